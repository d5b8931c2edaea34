package tableau

import (
	"math/big"

	"pivotlab/tableau/internal/exact"
)

// CostRow stands for the row of reduced costs in a RowOperation.
const CostRow = -2

// A RowOperation adds Factor times row Source to row Target. If the two are
// one row, it multiplies that row by Factor.
type RowOperation struct {
	Target, Source int
	Factor         Amount
}

// A Step is what a move would do, worked out without making it.
type Step struct {
	// Operations are to be done in order. A pivot clears its column with the
	// pivot row as it stands, and divides that row last. PriceOut's start from
	// a cost row that holds the real costs.
	Operations []RowOperation

	// The rest describe a pivot.
	Value    *big.Rat   // the entering variable's new value; 0 if the pivot is degenerate
	Change   Amount     // in this phase's cost: negative is better
	RHS      []*big.Rat // the right sides afterwards
	Negative []int      // the rows in which they are negative
}

// Inspect works out what Apply would do, for a pivot at the cost of one column's arithmetic.
func (t *Tableau) Inspect(m Move) (Step, error) {
	if m.isChange() {
		_, err := t.changed(m)
		return Step{}, err
	}
	if err := t.check(m); err != nil {
		return Step{}, err
	}
	var step Step
	if m.Kind == PriceOut {
		for i, j := range t.basis {
			if t.cost.Sign(j) != 0 {
				step.Operations = append(step.Operations, RowOperation{CostRow, i, Amount{negatedIf(true, t.cost.At(j))}})
			}
		}
	}
	if !m.IsPivot() {
		return step, nil
	}
	inverse := new(big.Rat).Inv(t.Entry(m.Row, m.Column))
	eliminate := func(target int, entry Amount) {
		if entry.Sign() != 0 {
			step.Operations = append(step.Operations, RowOperation{target, m.Row, entry.Times(negatedIf(true, inverse))})
		}
	}
	step.Value = t.ratio(m.Row, m.Column)
	step.Change = t.Cost(m.Column).Times(step.Value)
	eliminate(CostRow, t.Cost(m.Column))
	for i, row := range t.body.Rows {
		rhs := row.At(exact.RHS)
		if i == m.Row {
			rhs.Set(step.Value)
		} else if entry := row.At(m.Column); entry.Sign() != 0 {
			eliminate(i, Amount{entry})
			rhs.Sub(rhs, entry.Mul(entry, step.Value))
		}
		if step.RHS = append(step.RHS, rhs); rhs.Sign() < 0 {
			step.Negative = append(step.Negative, i)
		}
	}
	if inverse.Cmp(big.NewRat(1, 1)) != 0 {
		step.Operations = append(step.Operations, RowOperation{m.Row, m.Row, Amount{inverse}})
	}
	return step, nil
}
