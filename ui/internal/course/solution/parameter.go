package solution

import (
	"context"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
)

// stretches returns the answer for every value of the parameter. It is nil
// if there is no parameter, or if the work has stopped short of any verdict.
func (w Work) stretches(outcome session.Outcome) ([]parametric.Stretch, error) {
	verdicts := []tableau.Status{tableau.Optimal, tableau.Unbounded, tableau.Infeasible}
	if outcome.Final.Problem().Parameter == nil || !slices.Contains(verdicts, outcome.Status) {
		return nil, nil
	}
	return w.Session.Stretches()(context.Background())
}

// parametricPages take the place of the result's page.
func (w Work) parametricPages(p *step.Position, outcome session.Outcome, stretches []parametric.Stretch) []export.Page {
	problem := p.View.Problem
	answer := export.Page{
		Heading: report.StretchesTitle(problem),
		Blocks:  report.Stretches(p.View.Numerals, problem, stretches),
	}
	if figure, drawn := plot.Stretches(problem, stretches); drawn {
		answer.Picture = figure.SVG()
		answer.Figure = figure
		answer.FigureTitle = phrase.Words("The answer as a chart")
		answer.Blocks = append(answer.Blocks, w.inCharacters(figure)...)
	}
	answer.Blocks = append(answer.Blocks, page.Say(page.Plain, prose.Summary(p, outcome)))
	if !w.Steps {
		return []export.Page{answer}
	}
	last := export.Page{
		Heading: phrase.Words("Last tableau"),
		Blocks:  slices.Concat(prose.Note(p.Node), layout.Tables(p, step.FocusOn(p.Next)), prose.Verdict(p)),
	}
	return []export.Page{last, answer}
}

// inCharacters draws a figure for the formats that have no pictures, and can keep its spacing.
func (w Work) inCharacters(figure plot.Figure) []page.Block {
	const widest, height = 78, 18
	if w.options.Format != export.Text && w.options.Format != export.Markdown {
		return nil
	}
	width := widest
	if w.options.Format == export.Text && w.options.Width > 0 {
		width = min(width, w.options.Width-4)
	}
	var lines []string
	for _, line := range figure.Picture(draw.Pen{ASCII: w.options.ASCII}, width, height) {
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return []page.Block{page.Quote(page.Plain, strings.TrimRight(strings.Join(lines, "\n"), "\n"))}
}

// sweepPage shows the tableau that a move of the parameter is made on, where that is no pivot.
func (w Work) sweepPage(n *session.Node) export.Page {
	arrival := n.Arrival()
	p := step.At(n.Parent(), arrival.Strategy, w.Style)
	p.Planned = arrival.Move
	return export.Page{
		Heading: prose.MoveName(n).Capital(),
		Blocks:  slices.Concat(introduction(p), layout.Tables(p, p.Opening()), prose.Situation(p)),
	}
}
