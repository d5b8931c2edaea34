package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau/lpfile"
)

func dualCommand() *cobra.Command {
	o, to := newOptions(), lpfile.Text
	cmd := &cobra.Command{
		Use:   "dual PROBLEM",
		Short: "Print a problem's dual",
		Long: `Dual prints the dual as a problem that solve reads. It has a variable y1, y2, ...
for each constraint in order, and a row named after each variable. A range counts
as two constraints, and a bound other than 0 as one more.`,
		Example: `  pivotlab dual three-variables
  pivotlab dual three-variables | pivotlab solve -`,
		Args:              oneArgument("PROBLEM"),
		ValidArgsFunction: completeProblem,
		RunE: action(func(cmd *cobra.Command, args []string) error {
			in, err := o.read(cmd, args[0])
			if err != nil {
				return err
			}
			return writeProblem(cmd, in.Latest().Dual(), to)
		}),
	}
	o.addFromFlag(cmd)
	addToFlag(cmd, &to)
	return cmd
}
