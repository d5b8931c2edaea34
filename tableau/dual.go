package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Method is a form of the simplex method.
type Method string

// The methods. The primal keeps the right sides non-negative and works on the
// reduced costs; the dual does the opposite. The dual has the rules whose Traits
// say so, and MostNegative stands in for every other. Its ties go to the lowest index.
const (
	Primal Method = "primal"
	Dual   Method = "dual"
)

// Methods lists both methods, the default first.
func Methods() []Method { return []Method{Primal, Dual} }

// Method returns the method that Next follows here. It is Dual from a start
// that asked for it, or from a change to the problem, for as long as the basis
// is dual feasible and not yet feasible.
func (t *Tableau) Method() Method {
	if t.dual && !t.Feasible() && t.DualFeasible() {
		return Dual
	}
	return Primal
}

// DualFeasible reports whether no reduced cost is negative.
func (t *Tableau) DualFeasible() bool { return t.firstImproving() == None }

// A DualRatioTest finds the column that can enter in a row without making a reduced cost negative.
type DualRatioTest struct {
	Ratios []*big.Rat // by column: reduced cost over minus the entry; nil unless the entry is negative
	Least  []int      // the columns with the least ratio. The first of them enters.
}

// DualRatioTest runs the dual method's ratio test on row i.
func (t *Tableau) DualRatioTest(i int) DualRatioTest {
	test := DualRatioTest{Ratios: make([]*big.Rat, len(t.columns))}
	for j, sign := range t.body.Rows[i].Signs {
		if sign > 0 {
			continue
		}
		ratio := t.reduced.At(j)
		test.Ratios[j] = ratio.Quo(ratio.Neg(ratio), t.Entry(i, j))
		test.Least = amongLeast(test.Least, j, func(a, b int) int { return test.Ratios[a].Cmp(test.Ratios[b]) })
	}
	if t.cuts.ordered && len(test.Least) > 1 {
		sortInOrder(t, test.Least, i)
	}
	return test
}

func nextDual(t *Tableau, s Strategy) (Move, Status) {
	rule := s.rule()
	if rule.compareDual == nil {
		rule = rules[0]
	}
	var rows []int
	for i, row := range t.body.Rows {
		if row.Sign(exact.RHS) < 0 {
			rows = amongLeast(rows, i, func(a, b int) int { return rule.compareDual(t, a, b) })
		}
	}
	i := lowestIndexRow(t.basis, rows)
	columns := t.DualRatioTest(i).Least
	if len(columns) == 0 {
		return Move{Row: i, Column: None}, Infeasible
	}
	followed := Strategy{Rule: rule.name, Tie: LowestIndex}
	return Move{Kind: RulePivot, Row: i, Column: columns[0], Strategy: followed}, Unfinished
}

// contradictoryRow returns a row that says that a sum of non-negative terms is negative, or None.
func contradictoryRow(body exact.Matrix) int {
	return slices.IndexFunc(body.Rows, func(row *exact.Row) bool {
		for _, sign := range row.Signs {
			if sign < 0 {
				return false
			}
		}
		return row.Sign(exact.RHS) < 0
	})
}
