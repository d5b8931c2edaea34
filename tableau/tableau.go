package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Tableau is the standard form solved for one basis. It never changes.
// Methods that take a row or a column panic if it is out of range, as
// indexing a slice does; only those that take a Move check it.
type Tableau struct {
	*system
	body    exact.Matrix
	basis   []int      // by row, the basic column
	reduced *exact.Row // the reduced costs of this phase
	penalty *exact.Row // their coefficients of M; nil unless M is a symbol
	m       *big.Rat   // M while it is a number, and so a part of reduced; else nil
	phase   int
	pivots  int

	// perturbation is nil unless the lexicographic tie-break took over at an earlier tableau.
	perturbation *perturbation
	// phaseOneProved is set once phase I has been seen to be optimal at cost 0.
	// Driving out an artificial can bring negative reduced costs back.
	phaseOneProved bool
	// startPivotDue is set on the first tableau of the auxiliary problem, where x0 has yet to enter.
	startPivotDue bool
	// penaltyOnly: see Pricing.PenaltyOnly.
	penaltyOnly bool
	// dual: see Method.
	dual bool
	// temporary is the objective in phase I of DualPhase, and otherwise nil.
	temporary *exact.Row

	slopes rhsSlopes
	sweep  sweep
}

// Problem returns a copy of the problem that the tableau belongs to.
func (t *Tableau) Problem() *Problem { return t.problem.Clone() }

// Phase is 1 while the cost is the sum of the artificials or of TemporaryColumns, and 2 when it is
// the real one. The big-M method has only phase 2.
func (t *Tableau) Phase() int { return t.phase }

// Pivots counts the pivots that led here from the first tableau. A bound flip counts as one.
func (t *Tableau) Pivots() int { return t.pivots }

// Size returns the number of rows, without the cost row, and of columns,
// without the right side.
func (t *Tableau) Size() (rows, columns int) { return len(t.body.Rows), len(t.columns) }

// Column describes the variable of column j.
func (t *Tableau) Column(j int) Column { return t.columns[j] }

// Basis returns the basic column of each row.
func (t *Tableau) Basis() []int { return slices.Clone(t.basis) }

// Basic returns the basic column of row i.
func (t *Tableau) Basic(i int) int { return t.basis[i] }

// RowOf returns the row in which column j is basic, or None.
func (t *Tableau) RowOf(j int) int { return slices.Index(t.basis, j) }

// Entry returns the number in row i and column j.
func (t *Tableau) Entry(i, j int) *big.Rat { return t.body.Rows[i].At(j) }

// RHS returns the right side of row i, which is its basic variable's value.
func (t *Tableau) RHS(i int) *big.Rat { return t.body.Rows[i].At(exact.RHS) }

// Cost returns the reduced cost of column j.
func (t *Tableau) Cost(j int) Amount {
	if t.penalty == nil {
		return Amount{t.reduced.At(j)}
	}
	return Amount{t.reduced.At(j), t.penalty.At(j)}
}

// Corner returns minus the cost of this phase, with its constant.
func (t *Tableau) Corner() Amount { return t.Cost(exact.RHS) }

func (t *Tableau) costSign(j int) int {
	if t.penalty != nil && t.penalty.Sign(j) != 0 {
		return t.penalty.Sign(j)
	}
	return t.reduced.Sign(j)
}

// Value returns the value of column j's variable in the basic solution.
func (t *Tableau) Value(j int) *big.Rat {
	if i := t.RowOf(j); i != None {
		return t.RHS(i)
	}
	return new(big.Rat)
}

// Values returns the basic solution in the problem's own variables.
func (t *Tableau) Values() []*big.Rat {
	x := t.inVariables(t.Value)
	for k, start := range t.origins() {
		x[k].Add(x[k], start)
	}
	return x
}

// Objective returns the problem's own objective at Values, in its own sense
// and with its constant, whatever the phase.
func (t *Tableau) Objective() *big.Rat {
	costs := t.reduced
	if t.phase == 1 || t.m != nil {
		costs = t.pricedOut(t.cost, nil)
	}
	return negatedIf(t.problem.Sense == Minimize, costs.At(exact.RHS))
}

// Feasible reports whether no basic variable is negative, or above its Upper. The point meets the
// problem's own constraints only if the artificials are zero as well.
func (t *Tableau) Feasible() bool { return !hasRHS(t.body, -1) && !t.hasRowAtUpper(1) }

// Degenerate reports whether a basic variable is zero, or at its Upper.
func (t *Tableau) Degenerate() bool { return hasRHS(t.body, 0) || t.hasRowAtUpper(0) }

func hasRHS(body exact.Matrix, sign int) bool {
	return slices.ContainsFunc(body.Rows, func(r *exact.Row) bool { return r.Sign(exact.RHS) == sign })
}

// phaseCost is the objective of this phase, before any pricing out and without a symbolic M.
func (t *Tableau) phaseCost() *exact.Row {
	switch {
	case t.phase == 2:
		return t.statedCost()
	case t.temporary != nil:
		return t.temporary
	}
	return t.artificialCost()
}

// isOptimal reports whether the tableau proves its point optimal for the real costs.
func (t *Tableau) isOptimal() bool {
	return t.phase == 2 && t.Feasible() && t.DualFeasible() && !t.needsArtificials()
}

// artificialRow returns the reduced costs for the sum of the artificials, or
// nil if the tableau has no artificial column.
func (t *Tableau) artificialRow() *exact.Row {
	if t.phase == 1 && t.temporary == nil {
		return t.reduced
	}
	if t.m != nil {
		return t.pricedOut(t.artificialCost(), nil)
	}
	return t.penalty
}

// needsArtificials reports whether the artificials sum to anything but 0.
func (t *Tableau) needsArtificials() bool {
	row := t.artificialRow()
	return row != nil && row.Sign(exact.RHS) != 0
}
