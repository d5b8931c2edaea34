package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/typed"
)

// whatIfs are the changes that --what-if names.
type whatIfs []string

func (w *whatIfs) addTo(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar((*[]string)(w), "what-if", nil,
		"at the optimum make this `CHANGE`, such as \"cost of x1 to 2\", and solve again; may be repeated")
}

// ask solves, and makes a change, for each --what-if. It prints nothing,
// so that a change that is refused leaves no half of a document.
func (w whatIfs) ask(cmd *cobra.Command, s *session.Session, plan session.Plan) error {
	for _, text := range w {
		outcome, err := s.Running(cmd.Context(), plan).Finish()
		if err != nil {
			return err
		}
		if err := change(s, outcome.Status, text); err != nil {
			return fmt.Errorf("--what-if %.60q: %w", text, err)
		}
	}
	return nil
}

func change(s *session.Session, status tableau.Status, text string) error {
	if status != tableau.Optimal {
		return fmt.Errorf("a change starts from an optimum, but the run before it ended as %q; "+
			"edit the problem itself instead", status)
	}
	m, err := typed.WhatIf(s.Current().Tableau(), text)
	if err != nil {
		return err
	}
	return s.Play(m)
}
