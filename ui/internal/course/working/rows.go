package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
)

const none = tableau.None

// A row has a number for each variable, and then the right side. Its signs are the engine's.
// The engine's own tableaux cannot serve here, as they never hold a wrong number.
type row []tableau.Amount

var (
	one      = big.NewRat(1, 1)
	minusOne = big.NewRat(-1, 1)
	zero     = tableau.Amount{new(big.Rat)}
)

func zeroRow(variables int) row { return slices.Repeat(row{zero}, variables+1) }

func (r row) rhs() tableau.Amount { return r[len(r)-1] }

func (r row) withRHS(rhs tableau.Amount) row { return append(slices.Clone(r[:len(r)-1]), rhs) }

// minus returns r - factor × other, where other has no M.
func (r row) minus(factor tableau.Amount, other row) row {
	if factor.Sign() == 0 {
		return r
	}
	result := slices.Clone(r)
	for j, x := range other {
		if x.Sign() != 0 {
			result[j] = numeral.Plus(r[j], factor.Times(numeral.Neg(x[0])))
		}
	}
	return result
}

// less returns r - other.
func (r row) less(other row) row {
	result := make(row, len(r))
	for j := range r {
		result[j] = numeral.Minus(r[j], other[j])
	}
	return result
}

func (r row) times(factor *big.Rat) row { return factors{factor, factor}.apply(r) }

// pick returns the numbers of some columns, and the right side.
func (r row) pick(columns []int) row {
	picked := make(row, 0, len(columns)+1)
	for _, j := range columns {
		picked = append(picked, r[j])
	}
	return append(picked, r.rhs())
}

// factors turn a row into the numbers that the student writes for it.
type factors struct{ cell, rhs *big.Rat }

func (f factors) ofColumn(j, width int) *big.Rat {
	if j == width-1 {
		return f.rhs
	}
	return f.cell
}

func (f factors) apply(r row) row {
	if r == nil || numeral.Same(f.cell, one) && numeral.Same(f.rhs, one) {
		return r
	}
	result := slices.Clone(r)
	for j, x := range r {
		if x.Sign() != 0 {
			result[j] = x.Times(f.ofColumn(j, len(r)))
		}
	}
	return result
}

func (f factors) inverse() factors { return factors{numeral.Inv(f.cell), numeral.Inv(f.rhs)} }

func (f factors) times(k *big.Rat) factors {
	return factors{numeral.Mul(f.cell, k), numeral.Mul(f.rhs, k)}
}

// A body is the rows of the constraints, each with its basic variable or none.
type body struct {
	basis []int
	rows  []row
}

// An exchange is one pivot, as all that another row needs to follow it.
type exchange struct {
	row, column int
	lead        row // the pivot row, divided
}

// carried returns a row after the exchanges.
func (r row) carried(exchanges []exchange) row {
	for _, e := range exchanges {
		r = r.minus(r[e.column], e.lead)
	}
	return r
}

// solvedFor pivots the variables into the basis. Rows keep their places, so
// any that are left over keep their old basic variables. It fails if a pivot would be 0.
func (b body) solvedFor(basis []int) (solved body, exchanges []exchange, ok bool) {
	solved = body{slices.Clone(b.basis), slices.Clone(b.rows)}
	for _, j := range basis {
		if slices.Contains(solved.basis, j) {
			continue
		}
		i := 0
		for i < len(solved.rows) && (slices.Contains(basis, solved.basis[i]) || solved.rows[i][j].Sign() == 0) {
			i++
		}
		if i == len(solved.rows) {
			return body{}, nil, false
		}
		lead := solved.rows[i].times(numeral.Inv(solved.rows[i][j][0]))
		for k, r := range solved.rows {
			if k != i {
				solved.rows[k] = r.minus(r[j], lead)
			}
		}
		solved.rows[i] = lead
		solved.basis[i] = j
		exchanges = append(exchanges, exchange{i, j, lead})
	}
	return solved, exchanges, true
}

// rowOf returns the row of a basic variable, or nil.
func (b body) rowOf(basic int) row {
	if i := slices.Index(b.basis, basic); i >= 0 {
		return b.rows[i]
	}
	return nil
}

// only returns the rows of these basic variables, in their order.
func (b body) only(basis []int) body {
	kept := body{basis: basis}
	for _, j := range basis {
		kept.rows = append(kept.rows, b.rowOf(j))
	}
	return kept
}

// pricedOut takes each basic variable's row off the costs, times that variable's cost.
func (b body) pricedOut(costs row) row {
	priced := costs
	for i, j := range b.basis {
		priced = priced.minus(costs[j], b.rows[i])
	}
	return priced
}

// negativeRow returns the row with the most negative right side, or none.
func (b body) negativeRow() int {
	found, least := none, new(big.Rat)
	for i, r := range b.rows {
		if r.rhs()[0].Cmp(least) < 0 {
			found, least = i, r.rhs()[0]
		}
	}
	return found
}

func (b body) ratio(i, j int) *big.Rat { return new(big.Rat).Quo(b.rows[i].rhs()[0], b.rows[i][j][0]) }

// leastRatio returns the first row with the least ratio among those with a positive entry, or none.
func (b body) leastRatio(j int) int {
	least := none
	for i, r := range b.rows {
		if r[j].Sign() > 0 && (least == none || b.ratio(i, j).Cmp(b.ratio(least, j)) < 0) {
			least = i
		}
	}
	return least
}
