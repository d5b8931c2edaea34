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
	Row    int        // the one of them that leaves, or None if there is no limit
}

// RatioTest runs the ratio test on column j, and settles a tie as s does.
func (t *Tableau) RatioTest(j int, s Strategy) RatioTest {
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
	var least []int
	for i, row := range t.body.Rows {
		if row.Sign(j) > 0 {
			least = amongLeast(least, i, func(a, b int) int { return exact.CompareQuotients(t.body.Rows[a], t.body.Rows[b], exact.RHS, j) })
		}
	}
	return least
}

// leaving chooses among the rows that tie in column j.
func (t *Tableau) leaving(j int, tied []int, s Strategy) int {
	switch {
	case len(tied) == 0:
		return None
	case s.Rule == Random:
		return s.draw(2*t.pivots+1, tied)
	}
	return slices.MinFunc(tied, func(a, b int) int {
		return cmp.Or(t.tieOrder(s.tie(), j, a, b), t.basis[a]-t.basis[b])
	})
}

func (t *Tableau) tieOrder(tie Tie, j, a, b int) int {
	switch tie {
	case TopRow:
		return a - b
	case BottomRow:
		return b - a
	case LargestPivot:
		return t.Entry(b, j).Cmp(t.Entry(a, j))
	case Lexicographic:
		for _, k := range t.lexicographicColumns() {
			if order := exact.CompareQuotients(t.body.Rows[a], t.body.Rows[b], k, j); order != 0 {
				return order
			}
		}
	}
	return 0
}

// Perturbed returns the columns that the lexicographic tie-break compares, in
// order. Comparing on them is the same as adding ε times the first, ε² times
// the second, and so on, to the right side.
func (t *Tableau) Perturbed() []int { return slices.Clone(t.lexicographicColumns()) }

func (t *Tableau) lexicographicColumns() []int {
	if t.anchor != nil {
		return t.anchor
	}
	return t.basis
}

// anchorAfter returns the lexicographic columns that hold after a pivot. They
// are kept only while every pivot is one that the tie-break would make in its
// column, which is what its guarantee rests on.
func (t *Tableau) anchorAfter(m Move) []int {
	if m.Strategy.tie() != Lexicographic || m.Kind != RulePivot && m.Kind != HandPivot || !t.Feasible() {
		return nil
	}
	if m.Row != t.leaving(m.Column, t.leastRatioRows(m.Column), m.Strategy) {
		return nil
	}
	return t.lexicographicColumns()
}
