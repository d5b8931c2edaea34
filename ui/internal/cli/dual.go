package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
)

func dualCommand() *cobra.Command {
	dual := func(in source.Input) *tableau.Problem { return in.Latest().Dual() }
	return new(rewriteOptions).asProblemWriter(dual, &cobra.Command{
		Use:   "dual PROBLEM",
		Short: "Print a problem's dual",
		Long: `Dual prints the dual as a problem that solve reads. It has a variable y1, y2, ...
for each constraint in order, and a row named after each variable. A range counts
as two constraints, and a bound other than 0 as one more. Integer restrictions
have no dual, so it is the dual of the relaxation.`,
		Example: `  pivotlab dual three-variables
  pivotlab dual three-variables | pivotlab solve -`,
	})
}
