package exact

import (
	"math/big"
	"slices"
)

// Solve returns a solution of consistent linear equations in n unknowns, each
// row saying that its columns sum to its RHS. Unknowns left open are 0.
func Solve(equations []*Row, n int) []*big.Rat {
	open := slices.Clone(equations)
	var triangle []*Row
	for {
		open = slices.DeleteFunc(open, func(r *Row) bool { return len(r.columns) == 0 || r.columns[0] == RHS })
		if len(open) == 0 {
			break
		}
		// The shortest equation causes the least fill in the others.
		shortest := slices.MinFunc(open, func(a, b *Row) int { return len(a.columns) - len(b.columns) })
		column := int(shortest.columns[0])
		unit := shortest.Unit(column)
		for i := range open {
			open[i] = open[i].Eliminate(column, unit)
		}
		triangle = append(triangle, unit)
	}
	x := make([]*big.Rat, n)
	for j := range x {
		x[j] = new(big.Rat)
	}
	for _, r := range slices.Backward(triangle) {
		value := x[r.columns[0]]
		for _, e := range r.Entries()[1:] {
			if e.Column == RHS {
				value.Add(value, e.Value)
			} else {
				value.Sub(value, e.Value.Mul(e.Value, x[e.Column]))
			}
		}
	}
	return x
}
