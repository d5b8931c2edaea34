package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/export"
)

type showLessonOptions struct {
	printer
	answers bool
}

func showLessonCommand() *cobra.Command {
	o := &showLessonOptions{printer: printer{format: export.Lesson}}
	cmd := &cobra.Command{
		Use:   "show NAME",
		Short: "Print a lesson's file to start your own from, or a handout, or slides",
		Long: `Show prints a lesson's file. NAME is a built-in lesson, or a file of your own.

With --format it prints the lesson's text, tableaux and questions as a handout or
as slides. They keep the notation that the text was written for. For the problem
in another book, use 'pivotlab solve NAME --book BOOK' with the same --format.`,
		Example: `  pivotlab lessons show beale --output mine.lesson
  pivotlab lessons show first-pivots --output handout.tex
  pivotlab lessons show first-pivots --answers --output key.html
  pivotlab lessons show first-pivots --format beamer --output slides.tex`,
		Annotations:       map[string]string{ownFormat: string(export.Lesson)},
		Args:              oneArgument("NAME"),
		ValidArgsFunction: completeProblem,
		RunE:              action(o.show),
	}
	addFormatFlag(cmd, &o.format, append([]export.Format{export.Lesson}, solution.HandoutFormats()...))
	cmd.Flags().BoolVar(&o.answers, "answers", false,
		"give the answer after each question (on by default for beamer; --answers=false turns it off)")
	o.addTitleFlag(cmd)
	o.addASCIIFlag(cmd)
	cmd.Flags().String("book", "", "")
	cmd.Flags().Lookup("book").Hidden = true // it is only there to be refused with advice
	return cmd
}

func (o *showLessonOptions) show(cmd *cobra.Command, args []string) error {
	name := args[0]
	if !cmd.Flags().Changed("answers") {
		o.answers = o.format == export.Beamer
	}
	if book := cmd.Flags().Lookup("book"); book.Changed {
		return misuse("a lesson's text is true only in its own notation, so leave out --book, or solve its problem:\n"+
			"  pivotlab solve %s --book %s --format beamer --output slides.tex\n"+
			"That has about four slides for each pivot. For a short deck, add --steps=false\n"+
			"for the result alone, or --max-pivots 2 to stop after two pivots with no verdict.", name, book.Value)
	}
	if o.format == export.Lesson && (cmd.Flags().Changed("answers") || cmd.Flags().Changed("title")) {
		return misuse("--answers and --title are for a handout or slides; add a format, such as --format latex")
	}
	in, err := openLesson(cmd, name)
	if err != nil {
		return err
	}
	if o.format == export.Lesson {
		_, err := io.WriteString(cmd.OutOrStdout(), harmlessLines(in.Lesson.Text))
		return err
	}
	script := in.Lesson.Rehearse(in.Source)
	if len(script.Faults) > 0 {
		return fmt.Errorf("%s: %w; 'pivotlab lessons check %[1]s' lists every error", name, script.Faults[0])
	}
	for _, fault := range script.Contradictions {
		notice(cmd, name+": "+fault.Error())
	}
	handout := solution.Handout{Script: script, Title: cmp.Or(o.title, in.Title), Answers: o.answers}
	return o.write(cmd, handout.Write)
}

// openLesson reads a built-in lesson, or else a lesson's file.
func openLesson(cmd *cobra.Command, name string) (source.Input, error) {
	if builtin := lesson.Builtin(name); builtin != nil {
		return source.OfLesson(name, builtin)
	}
	in, err := source.Open(host.UserDisk(), name, cmd.InOrStdin(), lpfile.Detect)
	if errors.Is(err, source.ErrUnknown) {
		return in, fmt.Errorf("there is no lesson named %q%s", name, suggestion(name, lessons.Names()))
	}
	if err != nil {
		return in, err
	}
	return in, requireLesson(in, name)
}

// harmlessLines keeps a file's lines, and none of its other control characters.
func harmlessLines(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for k, line := range lines {
		lines[k] = draw.Harmless(line)
	}
	return strings.Join(lines, "\n")
}
