package notation

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// RowsWhere lists the rows for which something holds, from the top.
func RowsWhere(t *tableau.Tableau, holds func(i int) bool) []int {
	rows, _ := t.Size()
	return indicesWhere(rows, holds)
}

// ColumnsWhere lists the columns for which something holds, in index order.
func ColumnsWhere(t *tableau.Tableau, holds func(j int) bool) []int {
	_, columns := t.Size()
	return indicesWhere(columns, holds)
}

func indicesWhere(count int, holds func(int) bool) []int {
	var found []int
	for k := range count {
		if holds(k) {
			found = append(found, k)
		}
	}
	return found
}

// AllRows lists the rows of the body.
func AllRows(t *tableau.Tableau) []int { return RowsWhere(t, func(int) bool { return true }) }

// RowsWithRHS lists the rows whose right side has the given sign.
func RowsWithRHS(t *tableau.Tableau, sign int) []int {
	return RowsWhere(t, func(i int) bool { return t.RHS(i).Sign() == sign })
}

// ColumnsOfKind lists the columns of one kind.
func ColumnsOfKind(t *tableau.Tableau, kind tableau.ColumnKind) []int {
	return ColumnsWhere(t, func(j int) bool { return t.Column(j).Kind == kind })
}

// ZeroCostColumns lists the nonbasic columns with a reduced cost of 0, but for artificials.
func ZeroCostColumns(t *tableau.Tableau) []int {
	return ColumnsWhere(t, func(j int) bool {
		return t.RowOf(j) == tableau.None && t.Column(j).Kind != tableau.Artificial && t.Cost(j).Sign() == 0
	})
}

// LevelColumn returns a nonbasic column whose rise moves the point and leaves the cost as it is, or None.
func LevelColumn(t *tableau.Tableau) int {
	for _, j := range ZeroCostColumns(t) {
		test := t.RatioTest(j, tableau.Strategy{})
		if test.Row != tableau.None && test.Ratios[test.Row].Sign() == 0 || test.Flips && t.Upper(j).Sign() == 0 {
			continue
		}
		if slices.ContainsFunc(BasicArtificials(t), func(i int) bool { return t.Entry(i, j).Sign() < 0 }) {
			continue
		}
		// One part of a free variable can rise with the other, and then nothing moves.
		if slices.ContainsFunc(t.Ray(j), func(change *big.Rat) bool { return change.Sign() != 0 }) {
			return j
		}
	}
	return tableau.None
}

// BasicArtificials lists the rows whose basic variable is an artificial.
func BasicArtificials(t *tableau.Tableau) []int {
	return RowsWhere(t, func(i int) bool { return t.Column(t.Basic(i)).Kind == tableau.Artificial })
}

// PositiveArtificials lists the rows whose basic variable is an artificial above 0.
func PositiveArtificials(t *tableau.Tableau) []int {
	return RowsWhere(t, func(i int) bool {
		return t.Column(t.Basic(i)).Kind == tableau.Artificial && t.RHS(i).Sign() > 0
	})
}
