package cli

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
)

func lessonsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lessons",
		Short: "List the built-in lessons, or check one of your own",
		Example: `  pivotlab lessons
  pivotlab lessons show beale --output mine.lesson
  pivotlab lessons check mine.lesson`,
		Args: cobra.NoArgs,
		RunE: action(func(cmd *cobra.Command, _ []string) error {
			pen := new(printer).pen(cmd)
			out := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, l := range lesson.Outlines() {
				fmt.Fprintf(out, "%s\t%s\n", l.Name, pen.Spell(l.Summary))
			}
			return out.Flush()
		}),
	}
	cmd.AddCommand(&cobra.Command{
		Use:               "check FILE",
		Short:             "Replay a lesson, and report each wrong move or value by its line",
		Args:              oneArgument("FILE"),
		ValidArgsFunction: completeProblem,
		RunE:              action(checkLesson),
	}, showLessonCommand())
	return cmd
}

func checkLesson(cmd *cobra.Command, args []string) error {
	in, err := new(reader).read(cmd, args[0])
	if err != nil {
		return err
	}
	if err := requireLesson(in, args[0]); err != nil {
		return err
	}
	script := in.Lesson.Rehearse(in.Source)
	if faults := slices.Concat(script.Faults, script.Contradictions); len(faults) > 0 {
		for _, fault := range faults {
			printMessage(cmd.ErrOrStderr(), args[0]+": "+fault.Error())
		}
		return fmt.Errorf("%s has %s", args[0], phrase.Count(len(faults), "error"))
	}
	var unchecked []string
	for _, number := range script.Unchecked {
		unchecked = append(unchecked, fmt.Sprintf("%s (line %d)", number.Cause, number.Line))
	}
	if unchecked != nil {
		notice(cmd, "nothing says what these numbers are, so they are not checked: "+strings.Join(unchecked, ", "))
	}
	if lines := script.UncheckedAnswers; lines != nil {
		notice(cmd, fmt.Sprintf("check the right %s on %s %s yourself: only values and pivots can be checked",
			phrase.Agree(len(lines), "answer", "answers"), phrase.Agree(len(lines), "line", "lines"),
			phrase.Join(phrase.Each(lines, phrase.Int), phrase.Words(", "))))
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s is sound: %s, %s, %s checked.\n", draw.Harmless(args[0]),
		phrase.Count(len(script.Scenes), "screen"),
		phrase.Count(script.Moves, "move"),
		phrase.Count(script.Checked, "value"))
	return err
}

func requireLesson(in source.Input, name string) error {
	if in.Lesson == nil || in.Saved != nil {
		return fmt.Errorf("%s is not a lesson: its first line must be \"pivotlab lesson 1\". "+
			"To turn a session into a lesson, use 'pivotlab replay FILE --format lesson'", name)
	}
	return nil
}
