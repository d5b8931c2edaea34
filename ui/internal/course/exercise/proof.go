package exercise

import "pivotlab/tableau"

// ProvesNoOptimum reports whether a tableau shows its problem to be unbounded or infeasible, in any column
// or row. A rule looks only at the column that it takes, so it may pivot on from such a tableau.
func ProvesNoOptimum(t *tableau.Tableau) bool { return hasRay(t) || hasContradiction(t) }

// hasRay reports whether the point is feasible, and some column improves it without limit.
func hasRay(t *tableau.Tableau) bool {
	rows, columns := t.Size()
	for i := range rows {
		if sign := t.RHS(i).Sign(); sign < 0 || sign > 0 && isArtificial(t, t.Basic(i)) {
			return false
		}
	}
	for j := range columns {
		if t.Cost(j).Sign() < 0 && !hasPositiveEntry(t, j) {
			return true
		}
	}
	return false
}

func hasPositiveEntry(t *tableau.Tableau, column int) bool {
	rows, _ := t.Size()
	for i := range rows {
		if t.Entry(i, column).Sign() > 0 {
			return true
		}
	}
	return false
}

// hasContradiction reports whether some row cannot hold while the artificials are 0.
func hasContradiction(t *tableau.Tableau) bool {
	rows, _ := t.Size()
	for i := range rows {
		if t.RHS(i).Sign() != 0 && !canReachRHS(t, i) {
			return true
		}
	}
	return false
}

func canReachRHS(t *tableau.Tableau, row int) bool {
	_, columns := t.Size()
	for j := range columns {
		if !isArtificial(t, j) && t.Entry(row, j).Sign() == t.RHS(row).Sign() {
			return true
		}
	}
	return false
}

func isArtificial(t *tableau.Tableau, column int) bool {
	return t.Column(column).Kind == tableau.Artificial
}
