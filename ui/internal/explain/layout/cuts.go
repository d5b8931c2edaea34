package layout

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

// cutMargin marks the row under the cursor, and gives the fractional part of each integer variable that has one.
func cutMargin(p *step.Position, c step.Choice) margin {
	t := p.Tableau
	fractional := p.Fractional()
	return margin{note: func(i int) page.Cell {
		switch {
		case i == c.Row && c.Step == nil:
			return page.NoteCell(phrase.Words("no cut")).As(page.Violation)
		case i == c.Row:
			part := p.View.Number(c.Step.Cut.Least)
			return page.NoteCell(phrase.Format("$f = %s$  cut", part), phrase.Words("cut")).As(page.Chosen)
		case i < 0:
			return page.Cell{}
		}
		k := t.Column(t.Basic(i)).Variable
		if k == tableau.None || !slices.Contains(fractional, k) {
			return page.Cell{}
		}
		part := p.View.Number(numeral.FractionalPart(p.Values()[k]))
		return page.NoteCell(phrase.Format("$f = %s$", part), nil)
	}}
}
