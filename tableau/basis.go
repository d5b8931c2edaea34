package tableau

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau/internal/exact"
)

// errContradiction is onBasis's error for equations that have no solution at all.
var errContradiction = errors.New("the equations contradict one another, so no point is feasible")

// onBasis solves a system without artificials for the named columns, in order.
// Rows left over take the lowest column that they can, or are dropped as redundant.
func onBasis(s *system, names []string, b *Budget) (*Tableau, error) {
	if !b.allowsSystem(s) {
		return nil, ErrOverBudget
	}
	t := &Tableau{system: s, phase: 2}
	for _, name := range names {
		j := t.ColumnNamed(name)
		switch {
		case j == None:
			return nil, fmt.Errorf("the basis names %q, which is not a variable of the standard form (%s)",
				name, someNames(t.columns))
		case slices.Contains(t.basis, j):
			return nil, fmt.Errorf("the basis names %q twice; name each variable once", name)
		}
		t.basis = append(t.basis, j)
	}
	body, equations := solvedFor(s.rows, t.basis, b)
	if len(equations) < len(names) {
		return nil, fmt.Errorf("%s is not a basis: the column of %s is zero or a combination of those named before it",
			strings.Join(names, ", "), names[len(equations)])
	}
	t.body = body
	for i := range s.rows {
		if slices.Contains(equations, i) {
			continue
		}
		if j := firstRealColumn(t, i); j != None {
			if !b.allowsPivot(t.body, i, j) {
				return nil, ErrOverBudget
			}
			t.body = t.body.Pivot(i, j)
			equations = append(equations, i)
			t.basis = append(t.basis, j)
		} else if t.body.Rows[i].Sign(exact.RHS) != 0 {
			return nil, errContradiction
		}
	}
	t.body = t.body.Select(equations)
	for i := len(s.rows) - 1; i >= 0; i-- {
		if !slices.Contains(equations, i) {
			t.system = t.withoutEquation(i)
		}
	}
	t.reduced = t.pricedOut(s.cost, b)
	return t, nil
}

// solvedFor pivots each column into the first unused row that has it, and
// returns the rows in their old places with the place of each column's. It
// stops at a column that depends on those before it, or that the budget refuses.
func solvedFor(equations []*exact.Row, columns []int, b *Budget) (solved exact.Matrix, places []int) {
	solved = exact.NewMatrix(equations)
	used := make([]bool, len(equations))
	for _, j := range columns {
		i := 0
		for i < len(used) && (used[i] || solved.Rows[i].Sign(j) == 0) {
			i++
		}
		if i == len(used) || !b.allowsPivot(solved, i, j) {
			break
		}
		solved = solved.Pivot(i, j)
		places = append(places, i)
		used[i] = true
	}
	return solved, places
}

func someNames(columns []Column) string {
	const most = 12
	var names []string
	for _, column := range columns[:min(most, len(columns))] {
		names = append(names, column.Name)
	}
	if len(columns) > most {
		names = append(names, "...")
	}
	return strings.Join(names, ", ")
}

// realBasisNames names the basic variables, by row, but for the artificials.
func realBasisNames(t *Tableau) []string {
	var names []string
	for _, j := range t.basis {
		if !t.isArtificial(j) {
			names = append(names, t.columns[j].Name)
		}
	}
	return names
}
