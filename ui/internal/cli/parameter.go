package cli

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/source"
)

func (r *reader) addParameterFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&r.parameter, "parameter", "",
		"take `NAME` as a parameter of the costs or the right sides, not as a variable")
}

// withParameter reads again, with the flag's parameter, an input that was opened or refused without it.
func (r *reader) withParameter(cmd *cobra.Command, in source.Input, err error) (source.Input, error) {
	if !cmd.Flags().Changed("parameter") {
		return in, err
	}
	separates := func(c rune) bool { return unicode.IsSpace(c) || c == ',' }
	if r.parameter == "" || strings.ContainsFunc(r.parameter, separates) {
		return in, misuse("--parameter takes one name, such as t")
	}
	problem := in.Source
	if unread, _, refused := source.Unread(err); refused {
		problem = unread
	} else if err != nil {
		return in, err
	}
	again, err := source.WithParameter(problem, r.from, r.parameter)
	switch {
	case err != nil:
		return source.Input{}, err
	case in.Problem != nil && in.Problem.Parameter != nil: // it is the same one
		return in, nil
	case in.Saved != nil:
		r.warn(cmd, "the saved moves have no parameter, so the work starts again from the first tableau")
	}
	return source.Input{Source: again, Path: in.Path}, nil
}

// warnOfParameter is for a command that works at one value of a parameter.
func (r *reader) warnOfParameter(cmd *cobra.Command, in source.Input) {
	if in.Problem != nil && in.Problem.Parameter != nil {
		t := in.Problem.Parameter
		r.warn(cmd, fmt.Sprintf("this is for %s = %s only", t.Name, t.Value.RatString()))
	}
}
