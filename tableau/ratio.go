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
func (t *Tableau) RatioTest(j int, s Strategy) RatioTest { return t.raise(j).test(s) }

// A rise is that of one column's variable from 0, while the basic variables follow it.
type rise struct {
	t      *Tableau
	column int
}

func (t *Tableau) raise(j int) rise { return rise{t, j} }

func (r rise) test(s Strategy) RatioTest {
	if r.t.bounds != nil {
		return r.boundedTest(s)
	}
	test := RatioTest{Ratios: make([]*big.Rat, len(r.t.body.Rows)), Least: r.leastRatioRows()}
	for i, row := range r.t.body.Rows {
		if row.Sign(r.column) > 0 {
			test.Ratios[i] = r.ratio(i)
		}
	}
	test.Row = r.breakTie(test.Least, s)
	return test
}

func (r rise) ratio(i int) *big.Rat { return r.t.body.Rows[i].Quotient(exact.RHS, r.column) }

// leastRatioRows heeds no upper bound.
func (r rise) leastRatioRows() []int {
	rows, j := r.t.body.Rows, r.column
	byRatio := func(a, b int) int { return exact.CompareQuotients(rows[a], rows[b], exact.RHS, j) }
	var least []int
	for i, row := range rows {
		if row.Sign(j) > 0 {
			least = amongLeast(least, i, byRatio)
		}
	}
	return least
}

// leavingRow chooses among leastRatioRows. It returns None if there are none.
func (r rise) leavingRow(s Strategy) int { return r.breakTie(r.leastRatioRows(), s) }

func (r rise) breakTie(tied []int, s Strategy) int {
	if len(tied) == 0 {
		return None
	}
	if leave := s.rule().leave; leave != nil {
		return leave(r.t, tied, s)
	}
	tie := s.tie()
	return slices.MinFunc(tied, func(a, b int) int {
		return cmp.Or(tie.compare(r.t, r.column, a, b), r.t.basis[a]-r.t.basis[b])
	})
}

// move returns the one that raises the column as far as it can go. It has no Kind if nothing limits the column.
func (r rise) move(s Strategy) Move {
	var test RatioTest
	if r.t.bounds != nil {
		test = r.boundedTest(s)
	} else {
		test.Row = r.leavingRow(s)
	}
	switch {
	case test.Flips:
		return Move{Kind: RuleFlip, Row: None, Column: r.column, Strategy: s}
	case test.Row != None:
		return Move{Kind: RulePivot, Row: test.Row, Column: r.column, Strategy: s}
	}
	return Move{Row: None, Column: r.column}
}

// decrease returns θ*·c̄, or nil where θ* has no limit.
func (r rise) decrease() Amount {
	if r.t.bounds != nil {
		return r.boundedDecrease()
	}
	rows := r.leastRatioRows()
	if len(rows) == 0 {
		return nil
	}
	return r.t.Cost(r.column).Times(r.ratio(rows[0]))
}

// isRay reports whether nothing limits the column.
func (r rise) isRay() bool {
	for i, row := range r.t.body.Rows {
		sign := row.Sign(r.column)
		risesToUpper := sign < 0 && r.t.upper(r.t.basis[i]) != nil
		if sign > 0 || risesToUpper {
			return false
		}
	}
	return r.t.upper(r.column) == nil
}

// raisesArtificial reports whether some artificial rises with the column.
func (r rise) raisesArtificial() bool {
	for i, basic := range r.t.basis {
		if r.t.isArtificial(basic) && r.t.body.Rows[i].Sign(r.column) < 0 {
			return true
		}
	}
	return r.t.isArtificial(r.column)
}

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

// lowestIndexRow returns the one of the rows whose basic variable has the lowest index.
func lowestIndexRow(basis, rows []int) int {
	return slices.MinFunc(rows, func(a, b int) int { return basis[a] - basis[b] })
}
