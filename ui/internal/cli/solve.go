package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

func solveCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "solve PROBLEM",
		Short: "Print a problem's result, or every step to it",
		Long: `Solve prints the verdict of a problem, and the numbers that prove it.

PROBLEM is a file, - for standard input, or the name of a lesson. If no --rule
is given and the run cycles, it says so and finishes with Bland's rule. If
neither --rule nor --tie is given and 1000 pivots in a row are degenerate, it
says so and finishes with the lexicographic tie-break.`,
		Example: `  pivotlab solve first-pivots
  pivotlab solve homework.txt --steps --rule bland
  pivotlab solve beale --rule most-negative --format json
  pivotlab solve beale --book taha --format beamer --output slides.tex
  pivotlab solve beale --save beale.json
  pivotlab solve cost-ranges --what-if "cost of x1 to 90" --steps
  echo "max 3x + 2y; x + y <= 4; x + 3y <= 6" | pivotlab solve -`,
		Args:              oneArgument("PROBLEM"),
		ValidArgsFunction: completeProblem,
		RunE:              action(o.solveToSave),
	}
	o.addProblemFlags(cmd)
	o.addMethodFlag(cmd)
	o.addStrategyFlags(cmd)
	o.addIntegerFlag(cmd)
	o.branch.addTo(cmd)
	o.addStyleFlags(cmd)
	o.addLimitFlag(cmd)
	o.addOutputFlags(cmd)
	cmd.Flags().StringVar(&o.save, "save", "", "write the run to `FILE` as a session, for replay")
	o.whatIfs.addTo(cmd)
	return o.withPreferences(cmd)
}

// solve goes on from a saved session's position, and otherwise from the first tableau.
func (o *options) solve(cmd *cobra.Command, args []string) error {
	stop := prepareHeapFor(args[0])
	defer stop()
	in, err := o.open(cmd, args[0])
	if err != nil {
		return err
	}
	s := in.Saved
	if err := o.branch.apply(cmd, s); err != nil {
		return err
	}
	if in.Content == nil && sameFile(in.Path, o.save) {
		return fmt.Errorf("--save %s would replace the problem itself; choose another name", o.save)
	}
	p := step.At(s.Current(), s.Settings.Strategy, o.style(s.Settings))
	if s.Settings.Options.Method == tableau.Dual && s.Current() == s.Root() && !prose.NoDualStart(p).Empty() {
		return errors.New(prose.ForValue(p, prose.NoDualStart(p)).String())
	}
	if p.Status == tableau.Blocked {
		advice := " Name a feasible basis, or leave --basis out and phase I will find one."
		if s.Settings.Options.Given != nil {
			advice = " Add --start two-phase."
		}
		if s.Current() != s.Root() {
			advice = " Open the session and undo that move."
		}
		return errors.New(prose.ForValue(p, prose.Situation(p)[0].Text).String() + advice)
	}
	if s.Current() != s.Root() {
		notice(cmd, "continuing from the saved position, after "+phrase.Count(s.Current().Depth(), "move").String())
	}
	given := cmd.Flags().Changed
	plan := session.Plan{
		MaxPivots:   o.maxPivots,
		LeaveCycles: !given("rule"),
		LeaveStalls: !given("rule") && !given("tie"),
		Sweep:       true,
	}
	if err := o.whatIfs.ask(cmd, s, plan); err != nil {
		return err
	}
	if branching.Applies(s) {
		return o.solveByBranching(cmd, s, plan)
	}
	walk := s.Recorded().Then(s.Running(cmd.Context(), plan))
	outcome, err := o.printAndSave(cmd, solution.Work{Session: s, Walk: walk})
	if err == nil && outcome.Status == tableau.Limit && s.Ending().Status == tableau.Limit {
		return errorAfterResult{errors.New("the cuts reached no verdict; try --integer branch")}
	}
	if err == nil && outcome.Status == tableau.Limit {
		return errorAfterResult{fmt.Errorf("no verdict after %s; raise --max-pivots, or try another --rule",
			phrase.Count(o.maxPivots, "pivot"))}
	}
	return err
}
