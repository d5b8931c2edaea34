package tui

import (
	"bytes"
	"slices"

	"pivotlab/ui/internal/export"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

func (s *stepper) annotate() {
	s.ask("Note", "A note on this step. It shows here, in a replay and in exports. Leave it empty to remove it.",
		s.session.Current().Note(), func(note string) error {
			s.session.Annotate(note)
			s.annotated = true
			return nil
		})
}

func (s *stepper) chooseExport() {
	var items []item
	for _, kind := range []struct {
		format                  export.Format
		label, extension, about string
	}{
		{export.HTML, "Web page", ".html", "One page that steps with buttons and arrow keys, needs no network, and prints every step."},
		{export.LaTeX, "LaTeX document", ".tex", "A whole document, for pdflatex."},
		{export.LaTeXFragment, "LaTeX fragment", "-fragment.tex", "With no preamble, to paste into homework."},
		{export.Markdown, "Markdown", ".md", "With tables, as GitHub and notebooks show them."},
		{export.Text, "Plain text", "-steps.txt", "As solve --steps prints it."},
		{export.Lesson, "Lesson", ".lesson", "A guided lesson with your notes as its text. It is plain text, to edit further."},
		{export.JSON, "JSON", "-steps.json", "Every tableau, for a script. To open the work again in pivotlab, save it with s instead."},
	} {
		items = append(items, item{label: kind.label, preview: describe(kind.about), choose: func() {
			s.back()
			s.saveAs(saving{
				title: "Export", suggested: fileName(s.session.Source.Title, kind.extension),
				content: func() ([]byte, error) { return s.exported(s.session, kind.format) },
			})
		}})
	}
	l := s.newList("Export", nil, keys.export)
	items = append(items, heading(""), heading("Add, for the last tableau"))
	for _, extra := range notation.Extras() {
		isIt := func(e notation.Extra) bool { return e.Name == extra.Name }
		k := len(items)
		items = append(items, item{label: extra.Name, mark: tick(slices.ContainsFunc(s.extras, isIt)), preview: describe(notation.Capital(extra.About) + "."), choose: func() {
			if s.extras = slices.DeleteFunc(s.extras, isIt); items[k].mark == "" {
				s.extras = append(s.extras, extra)
			}
			items[k].mark = tick(items[k].mark == "")
		}})
	}
	l.setItems(items)
	l.hint = "Exports the moves from the first tableau to this step, with their notes."
	s.push(l)
}

func (a *app) exported(work *session.Session, format export.Format) ([]byte, error) {
	var out bytes.Buffer
	_, err := export.Work{Session: work, Walk: work.Recorded(), Style: a.styleFor(work), Steps: true, Extras: a.extras}.
		Write(&out, export.Options{Format: format, ASCII: a.ASCII, Width: export.FileWidth})
	return out.Bytes(), err
}
