package tutor

import (
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// This file keeps a round's attempts for its file, and makes them again from there.

func record(r *Round, a session.Attempt) {
	a.Asked = string(r.Topic())
	a.Notation = r.judge.view.Name
	if r.selected {
		a.At = recordedName(r.judge.view, r.pending[0].at)
		r.selected = false
	}
	r.Session.Practice.Attempts = append(r.Session.Practice.Attempts, a)
}

// recordedName is how a round's file names a place. Rows count from 1, and the cost row is 0.
func recordedName(v *notation.View, at step.Place) string {
	column := columnName(v, at).String()
	switch {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return "the objective"
	case at.Row == tableau.None:
		return column
	case at.Column == step.RHSColumn:
		column = "right side"
	case at.Column < 0:
		column = fmt.Sprintf("inverse %d", step.InverseColumn(at.Column)+1)
	}
	return fmt.Sprintf("row %d, %s", max(at.Row+1, 0), column)
}

func repeatAll(r *Round, attempts []session.Attempt) error {
	r.edition.repeating = true
	for k, a := range attempts {
		if err := repeat(r, a); err != nil {
			return fmt.Errorf("attempt %d: %w", k+1, err)
		}
	}
	r.edition.repeating = false
	return nil
}

func repeat(r *Round, a session.Attempt) error {
	if err := r.Session.ChargeReading(); err != nil {
		return err
	}
	if a.Notation != r.judge.view.Name && r.CanRestyle() {
		r.Restyle(a.Notation)
	}
	if Topic(a.Asked) != r.Topic() || a.Notation != r.judge.view.Name || r.Topic() == Finished {
		return fmt.Errorf("it answers a question (%.20s, in %.20s) that was not the one asked there",
			a.Asked, a.Notation)
	}
	if a.At != "" {
		if err := selectRecorded(r, a.At); err != nil {
			return err
		}
	}
	if a.Hint {
		r.Hint()
		return nil
	}
	_, err := r.Answer(a.Variable, a.Said)
	return err
}

func selectRecorded(r *Round, name string) error {
	for _, at := range r.Blanks() {
		if recordedName(r.judge.view, at) == name {
			r.Select(at)
			r.selected = true
			return nil
		}
	}
	return fmt.Errorf("it answers a cell (%.40s) that was not asked for there", name)
}
