package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/integer"
)

func (o *options) addBoundsFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.bounds, "bounds", "make rows of upper bounds, or use the bounded-variable method",
		bounded.Treatments())
}

// checkOwnBounds refuses an integer method for a session or a lesson that keeps its bounds implicit.
func (o *options) checkOwnBounds(cmd *cobra.Command, in source.Input) error {
	own, _ := in.Start()
	if !own.ImplicitBounds || cmd.Flags().Changed("bounds") || integer.Relaxes(o.strategy.Integer) {
		return nil
	}
	return misuse("this work has implicit bounds, but cuts and branching need rows; add --bounds rows")
}

// checkBounds refuses the flags that do not go with implicit bounds.
func (o *options) checkBounds() error {
	switch {
	case o.bounds != bounded.Implicit:
	case o.method == tableau.Dual:
		return misuse("--bounds implicit works only with the primal method; leave out --bounds or --method")
	case !integer.Relaxes(o.strategy.Integer):
		return misuse("cuts and branching need the bounds as rows; leave out --bounds or --integer")
	case len(o.whatIfs) > 0:
		return misuse("a what-if question needs the bounds as rows; leave out --bounds or --what-if")
	case o.epsilon:
		return misuse("--epsilon needs the bounds as rows; leave out --bounds, or give --tie lexicographic instead")
	}
	return nil
}
