package menus

import (
	"io"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
)

var handoutKinds = []exportKind{
	{export.HTML, "Web page", ".html", "One screen of the lesson at a time. It prints as a handout."},
	{export.LaTeX, "LaTeX document", ".tex", "A handout, for pdflatex."},
	{export.Beamer, "Slides", "-slides.tex", "For pdflatex with beamer. Each answer comes after its question."},
	{export.Markdown, "Markdown", ".md", "With tables, as GitHub and notebooks show them."},
	{export.Text, "Plain text", ".txt", "A handout that any editor opens."},
}

// A handoutMenu exports a lesson itself, and not the moves made in it.
type handoutMenu struct {
	*kit.List
	exporter
	lesson  *lesson.Lesson
	answers bool
}

func newHandoutMenu(shell kit.Shell, files host.Files, work *workspace.Document) kit.Screen {
	m := &handoutMenu{
		List:     kit.NewList(shell, "Export the lesson", keys.Export, nil),
		exporter: exporter{shell, files, work},
		lesson:   work.Lesson,
	}
	m.Hint = "Exports the whole lesson, with its text and its questions."
	m.fill()
	return m
}

func (m *handoutMenu) fill() {
	items := m.kindItems(handoutKinds, m.export)
	answers := kit.Option("answers", "The answer after each question. Slides always have them.", m.answers, func() {
		m.answers = !m.answers
		m.fill()
	})
	m.SetItems(append(items, kit.Heading(""), kit.Heading("Add"), answers))
}

// export plays the lesson anew, so that the job shares nothing with the screen.
func (m *handoutMenu) export(kind exportKind) {
	handout := solution.Handout{Title: m.document.Session.Source.Title, Answers: m.answers}
	ending := "-handout"
	switch {
	case kind.format == export.Beamer:
		handout.Answers, ending = true, "-lesson"
	case m.answers:
		ending = "-answers"
	}
	m.write(kind.format, ending+kind.extension, func(out io.Writer, o export.Options) error {
		in, err := source.OfLesson(handout.Title, m.lesson)
		if err != nil {
			return err
		}
		handout.Script = m.lesson.Rehearse(in.Source)
		return handout.Write(out, o)
	})
}
