package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/integer"
)

func (f *settingFlags) addBoundsFlag(cmd *cobra.Command) {
	addChoice(cmd, &f.bounds, "bounds", "make rows of upper bounds, or use the bounded-variable method",
		bounded.Treatments())
}

// checkOwnBounds refuses an integer method for a session or a lesson that keeps its bounds implicit.
func (f *settingFlags) checkOwnBounds(cmd *cobra.Command, in source.Input) error {
	own, _ := in.Start()
	if !own.ImplicitBounds || cmd.Flags().Changed("bounds") || integer.Relaxes(f.strategy.Integer) {
		return nil
	}
	return misuse("this work has implicit bounds, but cuts and branching need rows; add --bounds rows")
}

// checkBounds refuses the flags that do not go with implicit bounds.
func (f *settingFlags) checkBounds(cmd *cobra.Command) error {
	switch {
	case f.bounds != bounded.Implicit:
	case f.method == tableau.Dual:
		return misuse("--bounds implicit works only with the primal method; leave out --bounds or --method")
	case !integer.Relaxes(f.strategy.Integer):
		return misuse("cuts and branching need the bounds as rows; leave out --bounds or --integer")
	case cmd.Flags().Changed("what-if"):
		return misuse("a what-if question needs the bounds as rows; leave out --bounds or --what-if")
	case f.epsilon:
		return misuse("--epsilon needs the bounds as rows; leave out --bounds, or give --tie lexicographic instead")
	}
	return nil
}
