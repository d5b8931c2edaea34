package tableau

import (
	"errors"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// forcedMove returns the move that no rule has a say in, if one is due.
func forcedMove(t *Tableau) (Move, bool) {
	if rows := mostViolatedRows(t); len(rows) > 0 {
		return Move{Kind: StartPivot, Row: rows[0], Column: 0}, true
	}
	if needsSymbolicM(t) {
		return Move{Kind: SymbolicM, Row: None, Column: None}, true
	}
	if !t.phaseOneDone() {
		return Move{}, false
	}
	i := slices.IndexFunc(t.basis, t.isArtificial)
	if i == None {
		return Move{Kind: PriceOut, Row: None, Column: None}, true
	}
	if j := firstRealColumn(t, i); j != None {
		return Move{Kind: DriveOut, Row: i, Column: j}, true
	}
	return Move{Kind: DropRow, Row: i, Column: None}, true
}

// mostViolatedRows returns the rows that x0 may first be pivoted into: none,
// unless this is the first tableau of the auxiliary problem.
func mostViolatedRows(t *Tableau) []int {
	if !t.startPivotDue {
		return nil
	}
	var rows []int
	for i := range t.body.Rows {
		rows = amongLeast(rows, i, func(a, b int) int { return t.RHS(a).Cmp(t.RHS(b)) })
	}
	return rows
}

// phaseOneDone reports whether phase I has found a feasible point, and proved it its optimum.
func (t *Tableau) phaseOneDone() bool {
	if t.temporary != nil {
		return t.Feasible() // the temporary optimum does not matter
	}
	found := t.phase == 1 && t.reduced.Sign(exact.RHS) == 0 && t.Feasible()
	return found && (t.phaseOneProved || t.DualFeasible())
}

// firstRealColumn returns the lowest column that is not artificial and has a
// non-zero entry in row i, or None.
func firstRealColumn(t *Tableau, i int) int {
	for j := range t.body.Rows[i].Signs {
		if !t.isArtificial(j) {
			return j
		}
	}
	return None
}

// hasLeftoverArtificial reports whether phase I has ended with an artificial basic in row i.
func hasLeftoverArtificial(t *Tableau, i int) bool {
	return t.phaseOneDone() && t.isArtificial(t.basis[i])
}

func checkStartPivot(t *Tableau, m Move) error {
	if err := checkPivot(t, m); err != nil {
		return err
	}
	if m.Column != 0 || !slices.Contains(mostViolatedRows(t), m.Row) {
		return errors.New("that is not the first pivot of an auxiliary problem")
	}
	return nil
}

func checkDriveOut(t *Tableau, m Move) error {
	if err := checkPivot(t, m); err != nil {
		return err
	}
	if !hasLeftoverArtificial(t, m.Row) || t.isArtificial(m.Column) {
		return errors.New("that pivot does not drive out an artificial left at 0 by phase I")
	}
	return nil
}

func checkDropRow(t *Tableau, m Move) error {
	if err := checkRow(t, m); err != nil {
		return err
	}
	if !hasLeftoverArtificial(t, m.Row) || firstRealColumn(t, m.Row) != None {
		return errors.New("phase I has not shown that row to be redundant")
	}
	return nil
}

func applyDropRow(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	equation, err := redundantEquation(t.system, t.basis[m.Row], b)
	if err != nil {
		return nil, err
	}
	next := t.successor()
	next.system = t.withoutEquation(equation)
	next.body = t.body.Without(m.Row)
	next.basis = without(t.basis, m.Row)
	next.slopes = t.slopes.withoutRow(m.Row)
	next.reduced = next.pricedOut(next.artificialCost(), b)
	return next, nil
}

func checkPriceOut(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if !t.phaseOneDone() || slices.ContainsFunc(t.basis, t.isArtificial) {
		return errors.New("phase I has not ended with every artificial out of the basis")
	}
	return nil
}

func applyPriceOut(t *Tableau, _ Move, b *Budget) (*Tableau, error) {
	_, places := t.realColumns()
	next := t.successor()
	next.system = t.withoutArtificials()
	next.phase = 2
	next.temporary = nil
	next.phaseOneProved = false
	next.body = t.body.Narrowed(places)
	next.basis = make([]int, len(t.basis))
	for i, j := range t.basis {
		next.basis[i] = places[j]
	}
	next.reduced = next.pricedOut(next.cost, b)
	return next, nil
}

func inspectPriceOut(t *Tableau, _ Move) (Step, error) {
	var step Step
	for i, j := range t.basis {
		if cost := t.cost.At(j); cost.Sign() != 0 {
			step.Operations = append(step.Operations, RowOperation{CostRow, i, Amount{cost.Neg(cost)}})
		}
	}
	return step, nil
}
