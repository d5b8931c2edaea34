package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// checkRow refuses a move whose strategy or row does not exist.
func checkRow(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if m.Row < 0 || m.Row >= len(t.body.Rows) {
		return errors.New("the tableau has no such row")
	}
	return nil
}

// checkNonbasic refuses a column that does not exist, or is basic.
func checkNonbasic(t *Tableau, j int) error {
	switch {
	case j < 0 || j >= len(t.columns):
		return errors.New("the tableau has no such column")
	case t.RowOf(j) != None:
		return fmt.Errorf("%s is already basic", t.columns[j].Name)
	}
	return nil
}

func checkPivot(t *Tableau, m Move) error {
	if err := checkRow(t, m); err != nil {
		return err
	}
	i, j := m.Row, m.Column
	if err := checkNonbasic(t, j); err != nil {
		return err
	}
	if t.body.Rows[i].Sign(j) == 0 {
		return fmt.Errorf("the entry of %s in the row of %s is 0", t.columns[j].Name, t.columns[t.basis[i]].Name)
	}
	return nil
}

func checkRulePivot(t *Tableau, m Move) error {
	if err := checkPivot(t, m); err != nil {
		return err
	}
	next, _ := t.nextOfSimplex(m.Strategy)
	if next.Kind != RulePivot || next.Row != m.Row || next.Column != m.Column {
		return errors.New("the rule does not choose that pivot here")
	}
	return nil
}

func applyPivot(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	if t.raise(m.Column).leavesAtUpper(m.Row) { // its complement leaves at 0
		if !b.allowsComplement(t, t.basis[m.Row]) {
			return nil, ErrOverBudget
		}
		t = t.complemented(t.basis[m.Row])
	}
	row := t.body.Rows[m.Row]
	if !b.allowsPivot(t.body, m.Row, m.Column) || !b.allowsElimination(t.reduced, m.Column, row) {
		return nil, ErrOverBudget
	}
	if t.penalty != nil && !b.allowsElimination(t.penalty, m.Column, row) {
		return nil, ErrOverBudget
	}
	return t.pivoted(m.Row, m.Column), nil
}

// applyChosenPivot is applyPivot for a pivot made while a tie-break was in force.
func applyChosenPivot(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	next, err := applyPivot(t, m, b)
	if err != nil {
		return nil, err
	}
	next.perturbation = perturbationAfter(t, m)
	return next, nil
}

func (t *Tableau) pivoted(i, j int) *Tableau {
	next := t.successor()
	next.pivots++
	next.body = t.body.Pivot(i, j)
	next.basis = slices.Clone(t.basis)
	next.basis[i] = j
	next.slopes = t.slopes.pivoted(t.body, i, j)
	next.reduced = t.reduced.Eliminate(j, next.body.Rows[i])
	if t.penalty != nil {
		next.penalty = t.penalty.Eliminate(j, next.body.Rows[i])
		next.penaltyOnly = meetsUnprovenRay(next)
	}
	return next
}

func inspectPivot(t *Tableau, m Move) (Step, error) {
	var step Step
	inverse := new(big.Rat).Inv(t.Entry(m.Row, m.Column))
	minusInverse := new(big.Rat).Neg(inverse)
	eliminate := func(target int, entry Amount) {
		if entry.Sign() != 0 {
			factor := entry.Times(minusInverse)
			step.Operations = append(step.Operations, RowOperation{target, m.Row, factor})
		}
	}
	step.Value = stepOf(t, m)
	step.ToUpper = t.raise(m.Column).leavesAtUpper(m.Row)
	step.Change = t.Cost(m.Column).Times(step.Value)
	eliminate(CostRow, t.Cost(m.Column))
	step.RHS = slices.Grow(step.RHS, len(t.body.Rows))
	for i, row := range t.body.Rows {
		rhs := row.At(exact.RHS)
		if i == m.Row {
			rhs.Set(step.Value)
		} else if entry := row.At(m.Column); entry.Sign() != 0 {
			eliminate(i, Amount{entry})
			rhs = subtractInPlace(rhs, multiplyInPlace(entry, step.Value))
		}
		step.RHS = append(step.RHS, rhs)
		if rhs.Sign() < 0 {
			step.Negative = append(step.Negative, i)
		}
	}
	step.Above = rowsAbove(t, m, step.RHS)
	if inverse.Cmp(big.NewRat(1, 1)) != 0 {
		step.Operations = append(step.Operations, RowOperation{m.Row, m.Row, Amount{inverse}})
	}
	return step, nil
}
