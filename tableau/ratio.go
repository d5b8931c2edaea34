package tableau

import (
	"cmp"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A RatioTest finds how far an entering variable can rise, and which row stops it.
type RatioTest struct {
	Ratios []*big.Rat // by row: right side over entry; nil unless the entry is positive
	Least  []int      // the rows with the least ratio, from the top
	Row    int        // the one of them that leaves, or None if no row does: the column is a ray, or Flips

	// Under ImplicitBounds a row with a negative entry has a ratio too, if its basic variable has an Upper.
	// Flips says that the column's own Upper is the least limit. Least then has only the rows that tie with it.
	Flips bool
}

// RatioTest runs the ratio test on column j, and settles a tie as s does.
func (t *Tableau) RatioTest(j int, s Strategy) RatioTest {
	if t.bounds != nil {
		return t.boundedRatioTest(j, s)
	}
	test := RatioTest{Ratios: make([]*big.Rat, len(t.body.Rows)), Least: t.leastRatioRows(j)}
	for i, row := range t.body.Rows {
		if row.Sign(j) > 0 {
			test.Ratios[i] = t.ratio(i, j)
		}
	}
	test.Row = t.leaving(j, test.Least, s)
	return test
}

func (t *Tableau) ratio(i, j int) *big.Rat { return t.body.Rows[i].Quotient(exact.RHS, j) }

// amongLeast extends a list of equal least items by another item: in place of
// them if it is less, beside them if it is equal.
func amongLeast(least []int, item int, compare func(a, b int) int) []int {
	if len(least) == 0 {
		return []int{item}
	}
	switch order := compare(item, least[0]); {
	case order < 0:
		return append(least[:0], item)
	case order == 0:
		return append(least, item)
	}
	return least
}

func (t *Tableau) leastRatioRows(j int) []int {
	byRatio := func(a, b int) int { return exact.CompareQuotients(t.body.Rows[a], t.body.Rows[b], exact.RHS, j) }
	var least []int
	for i, row := range t.body.Rows {
		if row.Sign(j) > 0 {
			least = amongLeast(least, i, byRatio)
		}
	}
	return least
}

// leaving chooses among the rows that tie in column j.
func (t *Tableau) leaving(j int, tied []int, s Strategy) int {
	if len(tied) == 0 {
		return None
	}
	if leave := s.rule().leave; leave != nil {
		return leave(t, tied, s)
	}
	tie := s.tie()
	return slices.MinFunc(tied, func(a, b int) int {
		return cmp.Or(tie.compare(t, j, a, b), t.basis[a]-t.basis[b])
	})
}

// lowestIndexRow returns the one of the rows whose basic variable has the lowest index.
func (t *Tableau) lowestIndexRow(rows []int) int {
	return slices.MinFunc(rows, func(a, b int) int { return t.basis[a] - t.basis[b] })
}
