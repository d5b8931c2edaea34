package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/export"
	"pivotlab/ui/internal/grade"
)

func gradeCommand() *cobra.Command {
	o, problem := newOptions(), ""
	cmd := &cobra.Command{
		Use:   "grade PATH...",
		Short: "Mark saved sessions, given as files or folders",
		Long: `Grade recomputes each session from its problem and the student's attempts or
pivots, and trusts no stored score. It checks the work; it cannot prove who did it.`,
		Example: `  pivotlab grade handed-in/
  pivotlab grade handed-in/ --problem exercise.txt --format csv > marks.csv`,
		RunE: action(func(cmd *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return misuse("grade needs a PATH: a saved session, or a folder of them")
			}
			var set *tableau.Problem
			if cmd.Flags().Changed("problem") {
				in, err := o.read(cmd, problem)
				if err != nil {
					return err
				}
				set = in.Problem
			}
			return o.write(cmd, grade.Report(grade.Paths(paths, set)).Write)
		}),
	}
	cmd.Flags().StringVar(&problem, "problem", "", "flag work on any other problem than the one in `FILE`")
	addChoice(cmd, &o.format, "format", "what to write", export.TableFormats())
	o.addASCIIFlag(cmd)
	return cmd
}
