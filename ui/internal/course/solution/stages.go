package solution

import (
	"slices"

	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/session"
)

// inStages gives the page of the move to a node the stages that the stepper walks through, for slides.
// Where the move is chosen, the heading no longer names it, so that a class can be asked.
func (w Work) inStages(whole export.Page, n *session.Node) export.Page {
	arrival := n.Arrival()
	if w.options.Format != export.Beamer || arrival.Change != nil || step.IsSweepStep(arrival.Move) {
		return whole
	}
	p := step.At(n.Parent(), arrival.Strategy, w.Style)
	p.Planned = arrival.Move
	focus := step.FocusOn(arrival.Move)
	stages := prose.StagesAt(p, focus)
	if stages == nil || w.pricesOutAfter(n) {
		return whole
	}
	opening := beforeMove(p, n)
	if point := prose.Point(p); !point.Empty() {
		opening = append(opening, page.Sayf(page.Plain, "Now %s.", point))
	}
	if stages[0] == step.Pricing {
		whole.Stages = []export.Stage{{Blocks: append(layout.Tables(p, step.NoFocus()), opening...)}}
		whole.Heading = stepHeading(p, n, stepNumber(p))
	} else {
		blocks := slices.Concat(layout.Tables(p, focus), opening, prose.Reasons(p, focus))
		whole.Stages = []export.Stage{{Blocks: blocks}}
	}
	for _, stage := range stages {
		focus.Stage = stage
		name := phrase.Words(prose.StageName(w.Style.Notation, stage, p.Tableau.Method()))
		blocks := append(layout.Tables(p, focus), prose.Explain(p, focus)...)
		if stage == step.RowOperations {
			blocks = append(blocks, w.rowNames(p, n)...)
		}
		if warning := prose.Warning(p, focus); stage == step.RowOperations && arrival.Mistaken() && !warning.Empty() {
			blocks = append(blocks, page.Say(page.Bad, warning))
		}
		whole.Stages = append(whole.Stages, export.Stage{Name: name, Blocks: blocks})
	}
	return whole
}

// stepNumber is what a pivot or a flip at a position is called: "Pivot 3".
func stepNumber(p *step.Position) phrase.Text {
	return phrase.Format("%s %s", prose.StepName(p.Tableau).Capital(), phrase.Int(p.Tableau.Pivots()+1))
}

func stepHeading(p *step.Position, next *session.Node, title phrase.Text) phrase.Text {
	if next.Arrival().MovesParameter() { // it names its own value of the parameter
		return title
	}
	return heading(title, p)
}
