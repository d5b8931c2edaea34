package cli

import (
	"bufio"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/export"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

func solveCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "solve PROBLEM",
		Short: "Print a problem's result, or every step to it",
		Long: `Solve prints the verdict of a problem, with its proof in numbers.

PROBLEM is a file, - for standard input, or the name of a lesson. If no --rule
is given and the run cycles, it says so and finishes with Bland's rule.`,
		Example: `  pivotlab solve first-pivots
  pivotlab solve homework.txt --steps --rule bland
  pivotlab solve beale --rule most-negative --format json
  echo "max 3x + 2y; x + y <= 4; x + 3y <= 6" | pivotlab solve -`,
		Args:              oneArgument("PROBLEM"),
		ValidArgsFunction: completeProblem,
		RunE:              action(o.solve),
	}
	o.addProblemFlags(cmd)
	o.addStrategyFlags(cmd)
	o.addStyleFlags(cmd)
	o.addLimitFlag(cmd)
	addChoice(cmd, &o.format, "format", "what to write", export.Formats())
	cmd.Flags().BoolVar(&o.steps, "steps", false, "show every tableau")
	return cmd
}

func (o *options) solve(cmd *cobra.Command, args []string) error {
	s, err := o.open(cmd, args[0])
	if err != nil {
		return err
	}
	if p := notation.At(s.Current(), s.Settings.Strategy, o.style()); p.Status == tableau.Blocked {
		return errors.New(p.Situation()[0].Text + " Name a feasible basis, or leave --basis out and phase I will find one.")
	}
	walk := s.Solving(cmd.Context(), o.maxPivots, !cmd.Flags().Changed("rule"))
	outcome, err := o.print(cmd, export.Work{Session: s, Walk: walk, Style: o.style(), Steps: o.steps})
	if err == nil && outcome.Status == tableau.Limit {
		return fmt.Errorf("no verdict after %s; raise --max-pivots, or try another --rule", notation.Count(o.maxPivots, "pivot"))
	}
	return err
}

func (o *options) print(cmd *cobra.Command, work export.Work) (outcome session.Outcome, err error) {
	out := bufio.NewWriter(cmd.OutOrStdout())
	if o.format != export.Text && o.format != export.JSON && !cmd.Flags().Changed("steps") {
		work.Steps = true // a document is wanted for its working
	}
	if outcome, err = work.Write(out, export.Options{Format: o.format, ASCII: o.ascii, Width: textWidth(cmd)}); err != nil {
		return outcome, err
	}
	return outcome, out.Flush()
}

// textWidth is the terminal's, or one that suits a file.
func textWidth(cmd *cobra.Command) int {
	const narrowest, inFiles = 40, 120
	if width := terminalWidth(cmd.OutOrStdout()); width > 0 {
		return max(width-1, narrowest)
	}
	return inFiles
}
