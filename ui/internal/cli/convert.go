package cli

import (
	"io"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// rewriteOptions are the flags of a command that reads a problem and writes one.
type rewriteOptions struct {
	reader
	integer tableau.IntegerMethod
}

func convertCommand() *cobra.Command {
	o := &rewriteOptions{}
	cmd := o.asProblemWriter(o.converted, &cobra.Command{
		Use:   "convert PROBLEM",
		Short: "Write a problem in another solver's format",
		Long: `Convert writes a problem as plain text, CPLEX LP or MPS, so that an answer can
be checked in another solver. Anything that it has to change is reported on
standard error. Integer restrictions are left out, unless you give --integer cuts
or --integer branch; the two write the same file.`,
		Example: `  pivotlab convert homework.txt --output homework.lp
  pivotlab convert table.csv --to text`,
	})
	addIntegerFlag(cmd, &o.integer)
	return cmd
}

// converted returns the problem that convert is to write.
func (o *rewriteOptions) converted(in source.Input) *tableau.Problem {
	return session.Source{Problem: in.Latest()}.Under(o.integer).Problem
}

// asProblemWriter makes a command read its PROBLEM, and write what derive makes of it.
func (o *rewriteOptions) asProblemWriter(
	derive func(source.Input) *tableau.Problem, cmd *cobra.Command,
) *cobra.Command {
	to := lpfile.Text
	cmd.Args = oneArgument("PROBLEM")
	cmd.ValidArgsFunction = completeProblem
	cmd.RunE = action(func(cmd *cobra.Command, args []string) error {
		in, err := o.read(cmd, args[0])
		if err != nil {
			return err
		}
		return writeProblem(cmd, derive(in), to, o.integer)
	})
	o.addFromFlag(cmd)
	addToFlag(cmd, &to)
	return cmd
}

func addToFlag(cmd *cobra.Command, to *lpfile.Format) {
	addChoice(cmd, to, "to", "the format to write", []lpfile.Format{lpfile.Text, lpfile.CPLEX, lpfile.MPS})
}

func writeProblem(cmd *cobra.Command, p *tableau.Problem, to lpfile.Format, method tableau.IntegerMethod) error {
	write := lpfile.WriteInteger
	if integer.Relaxes(method) {
		write = lpfile.Write
	}
	text, notices, err := write(p, to)
	if err != nil {
		return err
	}
	for _, n := range notices {
		notice(cmd, n.String())
	}
	_, err = io.WriteString(cmd.OutOrStdout(), text)
	return err
}
