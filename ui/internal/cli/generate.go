package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/duality"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/render/export"
)

type generateOptions struct {
	*options
	request exercise.Request
	count   int
	answers bool
	to      lpfile.Format
}

func generateCommand() *cobra.Command {
	o := &generateOptions{options: newOptions(), to: lpfile.Text}
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Print a problem of a given kind, or a worksheet",
		Long: `Generate prints a problem of the kind that you ask for, such as degenerate. The
kind describes what happens under the default rule, and the numbers stay small.
The same flags give the same problem on every machine and in every release; a
student's id makes a good seed.`,
		Example: `  pivotlab generate --kind degenerate --seed s1234567
  pivotlab generate --kind klee-minty --vars 5 | pivotlab solve -
  pivotlab generate --count 4 --seed 7 --output sheet.tex
  pivotlab generate --count 4 --seed 7 --answers --output key.tex`,
		Args: cobra.NoArgs,
		RunE: action(o.generate),
	}
	addRequestFlags(cmd, &o.request)
	o.seed.addTo(cmd)
	cmd.Flags().IntVar(&o.count, "count", 1, "make a worksheet of `N` problems")
	cmd.Flags().BoolVar(&o.answers, "answers", false, "write the worked solutions instead of the problems")
	addFormatFlag(cmd, &o.format, paperFormats)
	addToFlag(cmd, &o.to)
	o.setup.addTo(cmd)
	o.addNotationFlag(cmd)
	o.addASCIIFlag(cmd)
	return o.withPreferences(cmd)
}

func addRequestFlags(cmd *cobra.Command, r *exercise.Request) {
	r.Kind = exercise.Optimal
	addChoice(cmd, &r.Kind, "kind", "the kind of problem", exercise.Kinds())
	cmd.Flags().IntVar(&r.Vars, "vars", 0, "`N` variables (default 3; 5 for cycling, 2 for cut)")
	cmd.Flags().IntVar(&r.Rows, "rows", 0, "`N` constraints (default 3; 2 for cut)")
	cmd.Flags().IntVar(&r.Pivots, "pivots", 0, "exactly `N` pivots (default 2 to 4)")
}

// atLeastOne refuses a smaller number for any of the flags.
func atLeastOne(cmd *cobra.Command, flags ...string) error {
	for _, name := range flags {
		if n, err := cmd.Flags().GetInt(name); err == nil && n < 1 && cmd.Flags().Changed(name) {
			return misuse("--%s must be at least 1", name)
		}
	}
	return nil
}

func (o *generateOptions) generate(cmd *cobra.Command, _ []string) error {
	const mostProblems = 500
	sheet := o.count > 1 || o.answers || o.format != export.Text
	switch err := atLeastOne(cmd, "vars", "rows", "pivots", "count"); {
	case err != nil:
		return err
	case o.count > mostProblems:
		return fmt.Errorf("a worksheet has at most %d problems", mostProblems)
	case sheet && cmd.Flags().Changed("to"):
		return misuse("--to, or an .lp or .mps file, writes one problem for a solver, " +
			"so it cannot be used with --count, --answers or --format")
	}
	o.request.Seed = o.strategy.Seed
	problems, err := exercise.Sheet(o.request, o.count)
	if err != nil {
		return err
	}
	if text := o.request.Notice(); text != "" {
		notice(cmd, text)
	}
	worksheet := solution.Worksheet{Kind: o.request.Kind, Seed: o.seed.text, Problems: problems}
	switch settings := o.flagSettings(); {
	case sheet && duality.MakerFor(o.request.Kind) != nil:
		course := duality.Input{Options: settings.Options, Style: o.style(settings)}
		return o.write(cmd, worksheet.Drills(duality.MakerFor(o.request.Kind), course, o.answers).Write)
	case o.answers:
		key := worksheet.Answers(cmd.Context(), settings, o.style(settings), o.maxPivots)
		return o.write(cmd, key.Write)
	case sheet:
		return o.write(cmd, worksheet.Questions().Write)
	}
	return writeProblem(cmd, problems[0], o.to, o.request.Kind.IntegerMethod())
}

func hasRequestFlags(cmd *cobra.Command) bool {
	return slices.ContainsFunc([]string{"kind", "vars", "rows", "pivots"}, cmd.Flags().Changed)
}
