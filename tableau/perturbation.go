package tableau

import (
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A perturbation is what the lexicographic tie-break adds to the right side: ε times a column, ε² times
// the next, and so on. Each basic variable is perturbed into its bounds: down, if it is at the upper one.
type perturbation struct {
	columns []int // the basis at which the tie-break took over
	signs   []int // of each ε, for the column as it is when not complemented; nil unless bounds are implicit
}

// Perturbed returns the columns that the lexicographic tie-break compares, in
// order. Comparing on them is the same as adding ε times the first, ε² times
// the second, and so on, to the right side.
func (t *Tableau) Perturbed() []int { return slices.Clone(perturbationAt(t).columns) }

// perturbationAt returns the one that holds at t, or else the one that would begin there.
func perturbationAt(t *Tableau) perturbation {
	if t.perturbation != nil {
		return *t.perturbation
	}
	if t.bounds == nil {
		return perturbation{columns: t.basis}
	}
	signs := make([]int, len(t.basis))
	for i, j := range t.basis {
		signs[i] = 1
		if t.isAtUpper(i) != t.isComplemented(j) {
			signs[i] = -1
		}
	}
	return perturbation{t.basis, signs}
}

// perturbationAfter returns the one that holds after a pivot chosen by a rule or by hand. It is kept only while
// every pivot is one that the tie-break would make in its column, which is what its guarantee rests on.
// A fixed variable has no room for its ε, so the perturbation begins afresh when one leaves. It never comes back.
func perturbationAfter(t *Tableau, m Move) *perturbation {
	if !m.Strategy.tie().perturbs || !t.Feasible() || t.isFixed(t.basis[m.Row]) {
		return nil
	}
	if m.Row != t.raise(m.Column).move(m.Strategy).Row {
		return nil
	}
	return new(perturbationAt(t))
}

func compareLexicographically(t *Tableau, j, a, b int) int {
	p := perturbationAt(t)
	if t.bounds != nil {
		return p.compareWithinBounds(t, j, a, b)
	}
	for _, k := range p.columns {
		if order := exact.CompareQuotients(t.body.Rows[a], t.body.Rows[b], k, j); order != 0 {
			return order
		}
	}
	return 0
}

func (p perturbation) compareWithinBounds(t *Tableau, j, a, b int) int {
	for place, k := range p.columns {
		order := p.signs[place] * t.body.Rows[a].Quotient(k, j).Cmp(t.body.Rows[b].Quotient(k, j))
		if t.isComplemented(k) {
			order = -order
		}
		if order != 0 {
			return order
		}
	}
	return 0
}
