// Package export writes pages out as documents, and a line of moves as JSON.
package export

import (
	"fmt"
	"io"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/drawing"
)

// A Format is a kind of output.
type Format string

// The formats.
const (
	Text          Format = "text"
	JSON          Format = "json"
	CSV           Format = "csv"
	Markdown      Format = "markdown"
	LaTeX         Format = "latex"
	LaTeXFragment Format = "latex-fragment" // with no preamble, to paste into a document
	Beamer        Format = "beamer"         // slides, in LaTeX
	HTML          Format = "html"
	Lesson        Format = "lesson" // a file for pivotlab itself to open
)

// Formats lists those that a line of moves can be written in, the default first.
func Formats() []Format {
	return []Format{Text, JSON, Markdown, LaTeX, LaTeXFragment, Beamer, HTML, Lesson}
}

// A Page is one part of a document: in a worked solution, the problem, one
// move, or the result. Its heading may be empty.
type Page struct {
	Heading phrase.Text
	Blocks  []page.Block
	Stages  []Stage // for slides, which show them in place of Blocks if there are any

	// Overleaf makes the page begin on a new side of paper.
	Overleaf bool

	// Together asks LaTeX to keep the page on one sheet with those that follow, up to the next that asks.
	Together bool

	// Picture is a whole <svg> element, or empty. Only HTML shows it, and writes it
	// unescaped. It can use currentColor, --accent, --good, --caution, --bad and --line1 to --line6.
	Picture string

	// Figure, if set, is what a LaTeX document draws after the blocks, over its caption.
	Figure drawing.Figure

	// FigureTitle, if set, takes the place of Heading on a slide that has only the figure.
	FigureTitle phrase.Text
}

// A Document is pages under a title.
type Document struct {
	Title string

	// Pages hands over each page as soon as it is known, so that a long run is
	// never held in memory. It can be called only once, and stops at write's error.
	Pages func(write func(Page) error) error

	Sheets bool // each page begins a new sheet of paper
}

// Options say how to write a document.
type Options struct {
	Format Format
	ASCII  bool // for Text
	Width  int  // for Text: a wider table comes in slices

	Notice func(string) // if set, it is told of whatever the format cannot show well
}

// FileWidth is the width of text that goes to a file, and not to a terminal.
const FileWidth = 120

// DocumentOf returns a document whose pages are all known.
func DocumentOf(title string, pages []Page) Document {
	return Document{Title: title, Pages: func(write func(Page) error) error {
		for _, p := range pages {
			if err := write(p); err != nil {
				return err
			}
		}
		return nil
	}}
}

// Write writes the document in any format but JSON.
func (d Document) Write(out io.Writer, o Options) error {
	d = d.withBreaks(out, o.Format)
	switch o.Format {
	case Text:
		return d.writeText(out, o)
	case Markdown:
		return d.writeMarkdown(out)
	case LaTeX:
		return d.writeLaTeX(out)
	case LaTeXFragment:
		return d.writeLaTeXFragment(out)
	case Beamer:
		return d.writeBeamer(out, o.Notice)
	case HTML:
		return d.writeHTML(out)
	}
	return fmt.Errorf("a document cannot be written as %s", o.Format)
}

// stream writes the opening, then each page as it arrives, then the closing.
func (d Document) stream(out io.Writer, opening string, set func(Page) string, closing string) error {
	write := func(text string) error {
		_, err := io.WriteString(out, text)
		return err
	}
	if err := write(opening); err != nil {
		return err
	}
	if err := d.Pages(func(p Page) error { return write(set(p)) }); err != nil {
		return err
	}
	return write(closing)
}

// headingLevel is the depth of the k-th block of withHeading, if that is a
// heading. The document's title is level 1.
func (p Page) headingLevel(k int) int {
	if k == 0 || p.Heading.Empty() {
		return 2
	}
	return 3
}

// withHeading returns the page's blocks, its heading first among them.
func (p Page) withHeading() []page.Block {
	if p.Heading.Empty() {
		return p.Blocks
	}
	return append([]page.Block{page.Title(p.Heading)}, p.Blocks...)
}
