package cli

import (
	"cmp"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

// workFlags say how much of a worked solution is printed.
type workFlags struct {
	steps  bool
	extras map[string]*bool
}

func (f *workFlags) addWorkFlags(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.steps, "steps", false,
		"show every tableau (on by default for markdown, latex, beamer and html; --steps=false turns it off)")
	f.extras = map[string]*bool{}
	for _, extra := range report.Extras() {
		f.extras[extra.Name] = cmd.Flags().Bool(extra.Name, false, "add "+extra.About)
	}
}

func (f *workFlags) chosenExtras() []report.Extra {
	return slices.DeleteFunc(report.Extras(), func(e report.Extra) bool {
		return f.extras[e.Name] == nil || !*f.extras[e.Name]
	})
}

// printWork prints a session's moves or its search, as much of them as the flags ask for.
func (o *options) printWork(cmd *cobra.Command, work solution.Work) (session.Outcome, error) {
	s := work.Session
	s.Source.Title = cmp.Or(o.title, s.Source.Title)
	work.Style = o.style(s.Settings)
	work.Steps = o.steps
	work.Extras = o.chosenExtras()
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
