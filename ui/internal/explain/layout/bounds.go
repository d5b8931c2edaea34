package layout

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
)

// These are the cells of the bounded-variable method. A row under the tableau has the upper bounds, and
// the cursor stands there for a flip. A notation without basic columns has their bounds beside the rows.

func (l *layout) upperCell(column columnPart, j int) page.Cell {
	v, c := l.view, l.choice
	switch {
	case column == labelsColumn:
		return page.NoteCell(phrase.Words("upper"))
	case column != bodyColumn:
		return page.Cell{}
	}
	upper := v.Tableau.Upper(j)
	if upper == nil {
		return page.Cell{}
	}
	cell := page.NumberCell(v.Number(upper))
	if v.Form == notation.Dictionary {
		cell = page.FormulaCell(v.UpperBound(j))
	}
	cell.Role = l.highlight(cell.Role, tableau.None, j)
	showsCursor := c.Stage == step.Choosing || c.Stage == step.RatioTest || c.Stage == step.RowOperations
	if showsCursor && bounded.IsFlip(c.Move) && j == c.Column {
		cell.Role = cursorRole(c)
	}
	return cell
}

func basicUpperCell(v *notation.View, row rowPart, i int) page.Cell {
	switch {
	case row == namesRow:
		return page.WordCell("upper").As(page.Label)
	case row != bodyRow || v.Tableau.Upper(v.Tableau.Basic(i)) == nil:
		return page.Cell{}
	}
	return page.FormulaCell(v.UpperBound(v.Tableau.Basic(i)))
}

// ownLimitNote is the third kind of limit in the ratio test: the entering variable's own bound.
func (l *layout) ownLimitNote() page.Cell {
	c := l.choice
	if l.margin.heading != ratioHeading || l.view.Tableau.Upper(c.Column) == nil {
		return page.Cell{}
	}
	bound := l.view.UpperBound(c.Column)
	return limitNote(c, phrase.Format("own bound %s", bound), bound, c.Ratio.Flips)
}

// ratioToUpper works out how far column j can rise before row i's basic variable reaches its upper bound.
func ratioToUpper(v *notation.View, i, j int) phrase.Text {
	t := v.Tableau
	rate := v.Factor(tableau.Amount{new(big.Rat).Abs(t.Entry(i, j))})
	return phrase.Format("$(%s - %s)/%s$", v.Number(t.Upper(t.Basic(i))), v.Number(t.RHS(i)), rate)
}

// flipMargin works out the right sides after a flip.
func flipMargin(v *notation.View, c step.Choice) margin {
	return margin{"new value", func(i int) page.Cell {
		if i < 0 {
			return page.Cell{}
		}
		entry := v.Tableau.Entry(i, c.Column)
		if entry.Sign() == 0 {
			return page.NoteCell(phrase.Words("unchanged"))
		}
		sign := phrase.Signs("-")
		if entry.Sign() < 0 {
			sign = phrase.Signs("+")
		}
		size, distance := v.Factor(tableau.Amount{entry.Abs(entry)}), v.Factor(tableau.Amount{c.Step.Value})
		worked := phrase.Format("$%s %s %s·%s$", v.Number(v.Tableau.RHS(i)), sign, size, distance)
		cell := page.FormulaCell(numeral.Equation(worked, v.Number(c.Step.RHS[i])))
		cell.Shorter = []phrase.Text{cell.Text, v.Number(c.Step.RHS[i])}
		return cell
	}}
}
