package menus

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync/atomic"

	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// An exportKind is a format as the menu offers it.
type exportKind struct {
	format                  export.Format
	label, extension, about string
}

var exportKinds = []exportKind{
	{export.HTML, "Web page", ".html",
		"One page that steps with buttons and arrow keys, needs no network, and prints every step."},
	{export.LaTeX, "LaTeX document", ".tex", "A whole document, for pdflatex."},
	{export.LaTeXFragment, "LaTeX fragment", "-fragment.tex", "With no preamble, to paste into homework."},
	{export.Markdown, "Markdown", ".md", "With tables, as GitHub and notebooks show them."},
	{export.Text, "Plain text", "-steps.txt", "As solve --steps prints it."},
	{export.Lesson, "Lesson", ".lesson",
		"A guided lesson with your notes as its text. It is plain text, to edit further."},
	{export.JSON, "JSON", "-steps.json",
		"Every tableau, for a script. To open the work again in pivotlab, save it with s instead."},
	{export.Beamer, "Slides", "-slides.tex", "One tableau on each, shown stage by stage. For pdflatex with beamer."},
}

type exportMenu struct {
	*kit.List
	exporter
	options *workspace.Options
}

// An exporter writes a document as a job, and then asks where it is to go.
type exporter struct {
	shell    kit.Shell
	files    host.Files
	document *workspace.Document
}

// Export returns the menu of formats and of extras. It keeps the extras chosen in the options.
func Export(shell kit.Shell, files host.Files, work *workspace.Document, options *workspace.Options) kit.Screen {
	list := kit.NewList(shell, "Export", keys.Export, nil)
	list.Hint = "Exports the moves from the first tableau to this step, with their notes."
	if at := work.Session.Current(); at.Next() != nil {
		list.Hint = "Exports only up to this step. For the later moves too, press esc and end."
	}
	m := &exportMenu{List: list, exporter: exporter{shell, files, work}, options: options}
	m.fill()
	return m
}

func (m *exportMenu) fill() {
	items := m.kindItems(exportKinds, m.export)
	if m.document.Lesson != nil {
		about := kit.Describe("Its own text, tableaux and questions, in place of your moves. Also as slides.")
		items = append(items, kit.Item{Label: "This lesson as a handout", Preview: about, Choose: func() {
			m.shell.Back()
			m.shell.Push(newHandoutMenu(m.shell, m.files, m.document))
		}})
	}
	items = append(items, kit.Heading(""), kit.Heading("Add, for the last tableau"))
	for _, extra := range report.Extras() {
		items = append(items, m.extraItem(extra))
	}
	m.SetItems(items)
}

func (m *exportMenu) extraItem(extra report.Extra) kit.Item {
	same := func(e report.Extra) bool { return e.Name == extra.Name }
	chosen := slices.ContainsFunc(m.options.Extras, same)
	return kit.Option(extra.Label, phrase.Capital(extra.About)+".", chosen, func() {
		if chosen {
			m.options.Extras = slices.DeleteFunc(m.options.Extras, same)
		} else {
			m.options.Extras = append(m.options.Extras, extra)
		}
		m.fill()
	})
}

// export writes from a copy of the session.
func (m *exportMenu) export(kind exportKind) {
	snapshot := m.document.Session.Snapshot()
	style := m.options.StyleFor(m.document.Session)
	work := solution.Work{Style: style, Steps: true, Extras: slices.Clone(m.options.Extras)}
	m.write(kind.format, kind.extension, func(out io.Writer, options export.Options) error {
		data, err := snapshot.Encode()
		if err == nil {
			work.Session, err = session.Load(data)
		}
		if err == nil {
			work.Walk = work.Session.Recorded()
			_, err = work.Write(out, options)
		}
		return err
	})
}

// kindItems lists formats. Choosing one closes the menu, and then calls the function.
func (e exporter) kindItems(kinds []exportKind, chosen func(exportKind)) []kit.Item {
	var items []kit.Item
	for _, kind := range kinds {
		items = append(items, kit.Item{Label: kind.label, Preview: kit.Describe(kind.about), Choose: func() {
			e.shell.Back()
			chosen(kind)
		}})
	}
	return items
}

// write suggests a name with the given ending for the file.
func (e exporter) write(format export.Format, ending string, writer func(io.Writer, export.Options) error) {
	options := export.Options{Format: format, ASCII: e.shell.Pen().ASCII, Width: export.FileWidth}
	name := e.document.FileName(ending)
	e.shell.Await("Exporting", func(ctx context.Context, _ *atomic.Int64) func() {
		out := boundedBuffer{ctx: ctx}
		notice := ""
		options.Notice = func(text string) { notice = text }
		if err := writer(&out, options); err != nil {
			return func() { e.shell.Tell(draw.Bad, "Not exported: "+err.Error()) }
		}
		content := func() ([]byte, error) { return out.data, nil }
		request := filedialog.Request{Title: "Export", Suggested: name, Content: content}
		return func() {
			e.shell.Push(filedialog.SaveAs(e.shell, e.files, request))
			if notice != "" {
				e.shell.Tell(draw.Caution, phrase.Capital(notice)+".")
			}
		}
	})
}

// A boundedBuffer ends a writing that has been cancelled, or that outgrows the memory fit for it.
type boundedBuffer struct {
	ctx  context.Context
	data []byte
}

func (b *boundedBuffer) Write(data []byte) (int, error) {
	const most = 50 << 20
	b.data = append(b.data, data...)
	if len(b.data) > most {
		return len(data), errors.New("it passes 50 MB. Save with s, and use pivotlab replay --format")
	}
	return len(data), b.ctx.Err()
}
