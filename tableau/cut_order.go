package tableau

import (
	"math/big"
	"slices"
)

// This file has the order of the optima in Gomory's lexicographic method, and the pivots between them.

// compareInOrder compares two points, or two directions, by the first integer variable in which they differ.
func compareInOrder(p *Problem, a, b []*big.Rat) int {
	for k, v := range p.Variables {
		if order := a[k].Cmp(b[k]); v.Integer && order != 0 {
			return order
		}
	}
	return 0
}

// sortInOrder sorts the columns that tie in the dual ratio test of row i, so that the first
// keeps the integer variables greatest.
func sortInOrder(t *Tableau, tied []int, i int) {
	changes := map[int][]*big.Rat{}
	for _, j := range tied {
		changes[j] = t.Ray(j)
		entry := negatedIf(true, t.Entry(i, j))
		for _, change := range changes[j] {
			change.Quo(change, entry)
		}
	}
	slices.SortStableFunc(tied, func(a, b int) int { return compareInOrder(t.problem, changes[b], changes[a]) })
}

// risingPivot follows Bland's rule towards the greatest optimum. The Row is None if there is no greatest.
func risingPivot(t *Tableau) (Move, bool) {
	still := zeros(len(t.problem.Variables))
	for j := range t.columns {
		if t.costSign(j) == 0 && t.RowOf(j) == None && compareInOrder(t.problem, t.Ray(j), still) > 0 {
			i := t.raise(j).leavingRow(Strategy{Rule: Bland})
			return Move{Kind: FacePivot, Row: i, Column: j}, true
		}
	}
	return Move{}, false
}

func hasGreatestOptimum(t *Tableau) bool {
	for {
		m, found := risingPivot(t)
		if !found || m.Row == None {
			return !found
		}
		t = t.pivoted(m.Row, m.Column)
	}
}

// freePartPivot makes a free variable basic. Its reduced cost is 0, as neither part's is negative.
// It takes another's place only if the point falls in the order, so these pivots cannot go round.
func freePartPivot(t *Tableau) (Move, bool) {
	still := zeros(len(t.problem.Variables))
	falls := func(i, j int) bool { return t.RHS(i).Sign() > 0 && compareInOrder(t.problem, t.Ray(j), still) < 0 }
	for j, column := range t.columns {
		if !t.isFreePart(j) || rowOfVariable(t, column.Variable) != None {
			continue
		}
		for _, i := range t.raise(j).leastRatioRows() {
			if !t.isFreePart(t.basis[i]) || falls(i, j) {
				return Move{Kind: FacePivot, Row: i, Column: j}, true
			}
		}
	}
	return Move{}, false
}
