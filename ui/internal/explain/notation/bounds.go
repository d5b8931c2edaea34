package notation

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// BoundedColumns lists the columns that have an implicit upper bound.
func BoundedColumns(t *tableau.Tableau) []int {
	if !t.ImplicitBounds() {
		return nil
	}
	return ColumnsWhere(t, func(j int) bool { return t.Upper(j) != nil })
}

// RowsAtUpper lists the rows whose basic variable compares so with an implicit upper bound: 0 is at it, 1 above it.
func RowsAtUpper(t *tableau.Tableau, order int) []int {
	if !t.ImplicitBounds() {
		return nil
	}
	return RowsWhere(t, func(i int) bool { return ComparesWithUpper(t, i, order) })
}

// ComparesWithUpper is RowsAtUpper for one row.
func ComparesWithUpper(t *tableau.Tableau, i, order int) bool {
	upper := t.Upper(t.Basic(i))
	return upper != nil && t.RHS(i).Cmp(upper) == order
}

// UpperBound states column j's: "x1 ≤ 4".
func (v *View) UpperBound(j int) phrase.Text {
	return phrase.Format("$%s ≤ %s$", v.Variable(j), v.Number(v.Tableau.Upper(j)))
}

// Complement names the variable that stands for column j's distance from its upper bound.
func (v *View) Complement(j int) phrase.Text { return phrase.Name(v.Tableau.Complement(j).Name) }

// Substitution writes column j by its complement: "x1 = 4 - x1'".
func (v *View) Substitution(j int) phrase.Text {
	return phrase.Format("$%s = %s - %s$", v.Variable(j), v.Number(v.Tableau.Upper(j)), v.Complement(j))
}

// ValueOutside states a value that column j may not take, with the bound if it is too large.
func (v *View) ValueOutside(j int, value *big.Rat) phrase.Text {
	stated := numeral.Equation(v.Variable(j), v.Number(value))
	if value.Sign() < 0 {
		return stated
	}
	return phrase.Format("%s (above its bound, %s)", stated, v.Number(v.Tableau.Upper(j)))
}

// Violations lists the basic variables that are negative or above their bounds, with their values.
func (v *View) Violations() phrase.Text {
	t := v.Tableau
	rows := append(RowsWithRHS(t, -1), RowsAtUpper(t, 1)...)
	return phrase.List(phrase.Each(rows, func(i int) phrase.Text { return v.ValueOutside(t.Basic(i), t.RHS(i)) }))
}
