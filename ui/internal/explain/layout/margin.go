package layout

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/integer"
)

// A margin is the column of notes beside the rows: ratios, or row operations.
type margin struct {
	heading string
	note    func(row int) page.Cell // takes CostRow and CarriedRow too; nil if there is no margin
}

const ratioHeading = "ratio"

func marginFor(p *step.Position, c step.Choice) margin {
	blank := margin{note: func(int) page.Cell { return page.Cell{} }}
	goesOnByPivot := p.Status == tableau.Unfinished && p.Next.Kind != tableau.PriceOut
	operates := c.Stage == step.RowOperations && c.Move.IsPivot()
	switch {
	case c.Stage.Asks() || c.Stage == step.Unpriced:
		return margin{}
	case c.Focus == step.NoFocus() && goesOnByPivot:
		return margin{}
	case c.Stage == step.Result:
		return arrivalMargin(p)
	case c.Stage == step.RowOperations && bounded.IsFlip(c.Move):
		return flipMargin(p.View, c)
	case c.OnCut() && integer.IsCut(c.Move):
		return cutMargin(p, c)
	case operates && p.View.Substitutes():
		enter := p.View.Variable(c.Column)
		solve, substitute := phrase.Format("solve for %s", enter), phrase.Format("substitute %s", enter)
		return substitutionMargin(p, c.Move, c.Step, solve, substitute)
	case operates:
		return operationsMargin(p, "row operations", c.Move, c.Step)
	case p.Dual:
		return margin{note: func(i int) page.Cell { return leavingNote(p, i) }}
	case c.Stage == step.Pricing:
		return blank
	case c.Ratio != nil && (c.Stage != step.Resting || p.Status == tableau.Unbounded):
		return margin{ratiosAt(p), func(i int) page.Cell { return ratioNote(p, c, i) }}
	case !p.Tableau.Feasible():
		return margin{note: func(i int) page.Cell { return violationNote(p.Tableau, i) }}
	case c.Stage == step.Choosing || c.Move.Kind == tableau.PriceOut:
		return blank
	}
	return margin{}
}

// ratiosAt is the ratios' heading, with the value of a parameter that the ratios depend on.
func ratiosAt(p *step.Position) string {
	if t := p.View.Problem.Parameter; t != nil && t.RHS != nil {
		return "ratio at " + p.View.ParameterValue().String()
	}
	return ratioHeading
}

func (m margin) headingCell() page.Cell { return page.WordCell(m.heading).As(page.Label) }

func (l *layout) marginCell(row rowPart, i int) page.Cell {
	w := l.view.Words
	switch {
	case row == scoresRow:
		return rules.Of(l.position.Strategy.Rule).Legend(w)
	case row == upperRow:
		return l.ownLimitNote()
	case row == dualRatiosRow:
		ratio := phrase.Format("$|%s / %s|$", w.CostSymbol, w.EntrySymbol)
		return page.NoteCell(phrase.Format("%s: least enters", ratio),
			phrase.Format("least %s", ratio), phrase.Words("least enters"))
	case row == realCostsRow:
		return page.NoteCell(phrase.Words("the real costs"), phrase.Words("real costs"))
	case l.view.Form == notation.Revised:
		return revisedNote(l.position, row)
	case row == namesRow:
		return l.margin.headingCell()
	case row == costsRow:
		return l.margin.note(tableau.CostRow)
	case row == carriedRow:
		return l.margin.note(notation.CarriedRow)
	case row == bodyRow:
		return l.margin.note(i)
	}
	return page.Cell{}
}

func ratioNote(p *step.Position, c step.Choice, i int) page.Cell {
	switch {
	case i < 0:
		return page.Cell{}
	case c.Ratio.Ratios[i] == nil:
		return noLimitNote(p.View, i, c.Column)
	case p.Perturbed() && i == c.Ratio.Row:
		return page.Cell{Text: phrase.Format("%s  least", algebra.Ratio(p, i, c.Column)), Role: page.Chosen}
	case p.Perturbed():
		return page.Cell{Text: algebra.Ratio(p, i, c.Column)}
	}
	value := p.View.Number(c.Ratio.Ratios[i])
	worked := value
	if quotient := p.View.Quotient(p.Tableau.RHS(i), p.Tableau.Entry(i, c.Column)); !quotient.Equal(value) {
		worked = numeral.Equation(quotient, value)
	}
	if p.Tableau.Entry(i, c.Column).Sign() < 0 {
		worked = numeral.Equation(ratioToUpper(p.View, i, c.Column), value)
	}
	return limitNote(c, worked, value, slices.Contains(c.Ratio.Least, i))
}

// limitNote gives a limit of the ratio test, and marks it if it is the least.
func limitNote(c step.Choice, worked, value phrase.Text, isLeast bool) page.Cell {
	if !isLeast {
		return page.Cell{Text: worked, Shorter: []phrase.Text{worked, value}, Content: page.Formula}
	}
	verdict, brief := phrase.Words("  least"), phrase.Words(" least")
	if len(c.Ratio.Least) > 1 || len(c.Ratio.Least) == 1 && c.Ratio.Flips {
		verdict, brief = phrase.Words("  least, tied"), phrase.Words(" tied")
	}
	return page.Cell{
		Text:    phrase.Concat(worked, verdict),
		Shorter: []phrase.Text{phrase.Concat(worked, brief), phrase.Concat(value, brief)},
		Content: page.Worked,
		Role:    page.Chosen,
	}
}

func noLimitNote(v *notation.View, i, j int) page.Cell {
	signs := map[int]string{-1: "< 0", 0: "is 0", 1: "> 0"}
	sign := phrase.Words(signs[v.Entry(i, j).Sign()])
	return page.NoteCell(phrase.Format("%s %s: no limit", v.Words.EntrySymbol, sign), phrase.Words("no limit"))
}

func isNegative(t *tableau.Tableau, i int) bool { return i >= 0 && t.RHS(i).Sign() < 0 }

func violationNote(t *tableau.Tableau, i int) page.Cell {
	if i >= 0 && notation.ComparesWithUpper(t, i, 1) {
		above := page.NoteCell(phrase.Words("above its bound: not feasible"), phrase.Words("too large"))
		return above.As(page.Violation)
	}
	if !isNegative(t, i) {
		return page.Cell{}
	}
	return page.NoteCell(phrase.Words("negative: not feasible"), phrase.Words("negative")).As(page.Violation)
}

func leavingNote(p *step.Position, i int) page.Cell {
	switch {
	case !isNegative(p.Tableau, i):
		return page.Cell{}
	case i != p.Next.Row:
		return page.NoteCell(phrase.Words("negative: may leave"), phrase.Words("negative"))
	}
	return rules.RowNote(p)
}
