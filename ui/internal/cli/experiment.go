package cli

import (
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/lab"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
)

type experimentOptions struct {
	printer
	pivotLimit
	seed         seed
	kind         exercise.Kind
	vars, trials int
	table        bool
}

func experimentCommand() *cobra.Command {
	o := &experimentOptions{printer: newPrinter(), seed: newSeed(new(uint64))}
	cmd := &cobra.Command{
		Use:   "experiment",
		Short: "Chart pivots against size, for each rule",
		Long: `Experiment counts each rule's pivots on random problems with n variables and 3n
rows, and on Klee-Minty cubes. It uses every core. Ctrl+C stops it, and prints
the sizes that are complete.`,
		Example: `  pivotlab experiment
  pivotlab experiment --kind klee-minty --vars 8 --table
  pivotlab experiment --kind random --vars 10 --trials 50 --format csv`,
		Args: cobra.NoArgs,
		RunE: action(o.experiment),
	}
	addChoice(cmd, &o.kind, "kind", "run only this kind", []exercise.Kind{exercise.Random, exercise.KleeMinty})
	addRuleFlag(cmd, new(tableau.Rule), "run only this rule")
	cmd.Flags().IntVar(&o.vars, "vars", 0, "go up to `N` variables (default 24 for random problems, 12 for cubes)")
	cmd.Flags().IntVar(&o.trials, "trials", 20, "take the mean of `N` runs at each size")
	cmd.Flags().BoolVar(&o.table, "table", false, "print the tables without the charts")
	o.seed.addTo(cmd)
	o.addLimitFlag(cmd)
	o.addASCIIFlag(cmd)
	addFormatFlag(cmd, &o.format, export.TableFormats())
	return cmd
}

func (o *experimentOptions) plan(cmd *cobra.Command) ([]*lab.Experiment, error) {
	const mostVars, mostTrials = 200, 100_000
	switch {
	case cmd.Flags().Changed("vars") && (o.vars < 1 || o.vars > mostVars):
		return nil, misuse("--vars must be from 1 to %d", mostVars)
	case o.trials < 1 || o.trials > mostTrials:
		return nil, misuse("--trials must be from 1 to %d", mostTrials)
	}
	if err := atLeastOne(cmd, "max-pivots"); err != nil {
		return nil, err
	}
	rules := tableau.Rules()
	if flag := cmd.Flags().Lookup("rule"); flag.Changed {
		rules = []tableau.Rule{tableau.Rule(flag.Value.String())}
	}
	var experiments []*lab.Experiment
	for _, kind := range []exercise.Kind{exercise.Random, exercise.KleeMinty} {
		if o.kind == "" || o.kind == kind {
			experiments = append(experiments, &lab.Experiment{
				Kind:      kind,
				Sizes:     lab.Sizes(kind, o.vars),
				Rules:     rules,
				Trials:    o.trials,
				Seed:      *o.seed.number,
				MaxPivots: o.maxPivots,
			})
		}
	}
	return experiments, nil
}

func (o *experimentOptions) experiment(cmd *cobra.Command, _ []string) error {
	experiments, err := o.plan(cmd)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer stop()
	bar := progress{out: cmd.ErrOrStderr(), shown: canRedraw(cmd.ErrOrStderr())}
	for _, e := range experiments {
		bar.all += e.Runs()
	}
	for _, e := range experiments {
		e.Run(ctx, bar.advance)
	}
	bar.clear()
	stopped := ctx.Err() != nil
	if stopped {
		leaveOutputFile(cmd)
	}
	report := o.report(cmd, experiments)
	hitLimit := func(c lab.Count) bool { return c.Unfinished > 0 && c.Most >= o.maxPivots }
	switch err := o.write(cmd, report.Write); {
	case err != nil:
		return err
	case stopped:
		notice(cmd, "stopped; only the sizes that were complete are shown")
		return tui.SignalError{Signal: syscall.SIGINT}
	case slices.ContainsFunc(report.Records, hitLimit):
		return o.limitError()
	}
	return nil
}

func (o *experimentOptions) report(cmd *cobra.Command, experiments []*lab.Experiment) export.Report[lab.Count] {
	report := export.Report[lab.Count]{
		Title:  "Pivots against size",
		Header: []string{"kind", "vars", "rule", "runs", "mean", "least", "most", "unfinished"},
		Fields: func(c lab.Count) []string {
			return []string{
				string(c.Kind),
				strconv.Itoa(c.Vars),
				string(c.Rule),
				strconv.Itoa(c.Runs),
				strconv.FormatFloat(c.Mean, 'f', 2, 64),
				strconv.Itoa(c.Least),
				strconv.Itoa(c.Most),
				strconv.Itoa(c.Unfinished),
			}
		},
	}
	for _, e := range experiments {
		if len(e.Sizes) == 0 {
			continue
		}
		sheet := export.Page{
			Heading: phrase.Words(e.Title()),
			Blocks:  []page.Block{page.Say(page.Plain, e.About()), page.Show(e.Table())},
		}
		switch {
		case o.table:
		case o.format == export.HTML:
			sheet.Picture = e.Chart().SVG()
		case o.format == export.LaTeX || o.format == export.LaTeXFragment:
			sheet.Figure = e.Chart().Figure()
		default:
			const widest, height = 76, 18
			var lines []string
			for _, line := range e.Chart().Lines(o.pen(cmd), min(textWidth(cmd)-2, widest), height) {
				lines = append(lines, line.String())
			}
			sheet.Blocks = append(sheet.Blocks, page.Quote(page.Plain, strings.Join(lines, "\n")))
		}
		report.Pages = append(report.Pages, sheet)
		report.Records = append(report.Records, e.Counts()...)
	}
	return report
}
