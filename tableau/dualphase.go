package tableau

import (
	"math/big"

	"pivotlab/tableau/internal/exact"
)

// startDualPhase starts from the slacks, as the dual method does. If either method can go on
// from there under the real costs, there is no phase I.
func startDualPhase(p *Problem, options Options, b *Budget) (*Tableau, error) {
	d := newDraft(p, options, b)
	d.slacksBasic = true
	d.standardize()
	t := d.tableau(d.unitColumns())
	t.dual = !t.Feasible()
	if t.Feasible() || t.DualFeasible() {
		return t, nil
	}
	var costs []exact.Entry
	for j := range t.columns {
		if t.RowOf(j) == None {
			costs = append(costs, exact.Entry{Column: j, Value: big.NewRat(1, 1)})
		}
	}
	t.phase = 1
	t.temporary = exact.NewRow(costs)
	t.reduced = t.temporary
	return t, nil
}

// TemporaryColumns returns the columns whose sum is the cost in phase I of DualPhase: those that are
// not basic in the first tableau, which that cost makes dual feasible. It is nil at any other tableau.
func (t *Tableau) TemporaryColumns() []int {
	if t.temporary == nil {
		return nil
	}
	var columns []int
	for j := range t.temporary.Signs {
		columns = append(columns, j)
	}
	return columns
}
