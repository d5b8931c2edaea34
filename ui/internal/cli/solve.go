package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/export"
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
	o.addWhatIfFlag(cmd)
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
	if err := o.askWhatIfs(cmd, s, plan); err != nil {
		return err
	}
	if branching.Applies(s) {
		return o.solveByBranching(cmd, s, plan)
	}
	outcome, err := o.printAndSave(cmd, s, s.Recorded().Then(s.Running(cmd.Context(), plan)))
	if err == nil && outcome.Status == tableau.Limit && s.Ending().Status == tableau.Limit {
		return errorAfterResult{errors.New("the cuts reached no verdict; try --integer branch")}
	}
	if err == nil && outcome.Status == tableau.Limit {
		return errorAfterResult{fmt.Errorf("no verdict after %s; raise --max-pivots, or try another --rule",
			phrase.Count(o.maxPivots, "pivot"))}
	}
	return err
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

func (o *options) print(cmd *cobra.Command, s *session.Session, walk session.Walk) (session.Outcome, error) {
	s.Source.Title = cmp.Or(o.title, s.Source.Title)
	work := solution.Work{Session: s, Walk: walk, Style: o.style(s.Settings), Steps: o.steps, Extras: o.chosenExtras()}
	work.Search = o.branch.search
	if o.format != export.Text && o.format != export.JSON && !cmd.Flags().Changed("steps") {
		work.Steps = true // a document is wanted for its working
	}
	if !work.Steps {
		s.KeepOnlyLatest()
	}
	if !work.NeedsPast(o.format) && !cmd.Flags().Changed("save") {
		s.KeepOnlyEnd()
	}
	var outcome session.Outcome
	err := o.write(cmd, func(out io.Writer, options export.Options) (err error) {
		outcome, err = work.Write(out, options)
		return err
	})
	isRanges := func(e report.Extra) bool { return e.Name == report.SensitivityExtra }
	if err == nil && o.format == export.JSON && slices.ContainsFunc(work.Extras, isRanges) {
		warnOfNoRanges(cmd, s, outcome)
	}
	return outcome, err
}

// warnOfNoRanges says why JSON has none, where that is because of the method.
func warnOfNoRanges(cmd *cobra.Command, s *session.Session, outcome session.Outcome) {
	switch final := outcome.Final; {
	case final.Problem().Parameter != nil:
		notice(cmd, "with a parameter, JSON has no ranges; put a number in its place to get them")
	case branching.Applies(s) || final.Tableau().UnderCuts(s.Settings.Strategy):
		notice(cmd, "an integer problem has no ranges; --integer relax gives those of the relaxation")
	}
}

// textWidth is the terminal's, or one that suits a file.
func textWidth(cmd *cobra.Command) int {
	const narrowest = 40
	if width := terminalWidth(cmd.OutOrStdout()); width > 0 {
		return max(width-1, narrowest)
	}
	return export.FileWidth
}
