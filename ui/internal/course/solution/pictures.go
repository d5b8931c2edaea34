package solution

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// pictures adds plots to pages.
type pictures struct {
	format   export.Format // empty if none is wanted
	inSearch bool
	plotter  plot.Plotter
}

func (w Work) pictures() *pictures {
	if !w.Steps {
		return &pictures{}
	}
	return &pictures{format: w.options.Format, inSearch: w.Search != nil}
}

// add gives a page the picture of a node and of the move that is made there, if the format shows it.
// The move has no Kind at a last tableau.
func (d *pictures) add(p export.Page, n *session.Node, m tableau.Move) export.Page {
	switch {
	case d.format == export.HTML && d.suitsEveryStep(n, m):
		figure := d.plotter.Figure(n, m)
		p.Picture = figure.SVG()
		p.Blocks = append(p.Blocks, page.Asides(figure.Caption)...)
	case (d.format == export.LaTeX || d.format == export.Beamer) && d.suitsPaper(n, m):
		figure := d.plotter.Figure(n, m)
		if m.Kind != "" { // the words above it have gone on to the new problem
			figure.Caption = slices.Insert(figure.Caption, 0, sayBefore(m))
		}
		p.Figure = figure
		p.FigureTitle = d.title(n, m)
	}
	return p
}

func (d *pictures) title(n *session.Node, m tableau.Move) phrase.Text {
	switch {
	case d.plotter.Dimension(n) == 0:
		return phrase.Words("The run as a chart")
	case m.Kind == "":
		return phrase.Words("The run as a picture")
	}
	return phrase.Words("The picture so far")
}

func sayBefore(m tableau.Move) page.Block {
	if integer.IsCut(m) {
		return page.Sayf(page.Plain, "The picture shows the region before this cut.")
	}
	return page.Sayf(page.Plain, "The picture shows the problem before this change.")
}

// suitsEveryStep leaves a chart to the end: at every step of a long run it would grow with the square of its length.
func (d *pictures) suitsEveryStep(n *session.Node, m tableau.Move) bool {
	return m.Kind == "" || d.plotter.Dimension(n) > 0
}

// suitsPaper draws each region once, with the whole path through it: at a last tableau, or before the region changes.
func (d *pictures) suitsPaper(n *session.Node, m tableau.Move) bool {
	if m.Kind == "" {
		return !d.inSearch || d.plotter.Dimension(n) > 0
	}
	return (integer.IsCut(m) || m.Change != nil) && d.plotter.Dimension(n) > 0
}
