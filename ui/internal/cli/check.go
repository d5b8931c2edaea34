package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/ui/internal/render/export"
)

// checkOptions are the flags of check.
type checkOptions struct {
	*options
	point, dualPoint string
}

func checkCommand() *cobra.Command {
	o := &checkOptions{options: newOptions()}
	cmd := &cobra.Command{
		Use:   "check PROBLEM [WORK]",
		Short: "Check your own tableaux, or whether a point is optimal",
		Long: `WORK is a file of your own tableaux, or - for standard input. Check finds the
first mistake and shows the arithmetic that gives the right number. It judges
each later tableau from your own numbers, so that one mistake counts once. Any
valid pivot, layout, signs and names are allowed.

With --point, check works complementary slackness step by step. It ends in a
proof that the point is optimal, in a direction that improves it, or in the
constraint that it breaks. --dual-point starts from the other side, and the two
together are tested against each other. It exits with 0 for any verdict.`,
		Example: `  pivotlab check homework.txt working.txt
  pivotlab check three-variables --point x1=4,x2=4,x3=4
  pivotlab check three-variables --point "(10, 0, 0)"
  pivotlab check three-variables --dual-point r1=-3.6,r2=-1.6,r3=-1.6`,
		Args:              checkArguments,
		ValidArgsFunction: completeProblem,
		RunE:              action(o.check),
	}
	cmd.Flags().StringVar(&o.point, "point", "", "test whether this `POINT` is optimal, as in x1=3,x2=0 or 3,0")
	cmd.Flags().StringVar(&o.dualPoint, "dual-point", "", "the same for a `POINT` of the dual, as in r1=0,r2=2")
	o.addProblemFlags(cmd)
	o.addStyleFlags(cmd)
	formats := []export.Format{
		export.Text, export.JSON, export.Markdown, export.LaTeX, export.LaTeXFragment, export.HTML,
	}
	addFormatFlag(cmd, &o.format, formats)
	o.addTitleFlag(cmd)
	return o.withPreferences(cmd)
}

func hasPointFlag(cmd *cobra.Command) bool {
	return cmd.Flags().Changed("point") || cmd.Flags().Changed("dual-point")
}

func checkArguments(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) == 0:
		return misuse("check needs a PROBLEM")
	case len(args) > 1 && hasPointFlag(cmd):
		return misuse("check takes a point or a WORK file, not both; put a point with spaces in quotes")
	case len(args) > 2:
		return misuse("check needs one PROBLEM and one WORK file; put a name with spaces in quotes")
	case len(args) == 1 && !hasPointFlag(cmd):
		return misuse("check needs something to check: a WORK file of tableaux, --point or --dual-point")
	}
	return nil
}

func (o *checkOptions) check(cmd *cobra.Command, args []string) error {
	if len(args) == 2 {
		return o.checkWorking(cmd, args[0], args[1])
	}
	return o.checkPoint(cmd, args[0])
}
