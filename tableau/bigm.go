package tableau

import (
	"errors"
	"math/big"

	"pivotlab/tableau/internal/exact"
)

// With a number for M, the tableau is that of another problem: one in which the
// artificials may be bought at that price. Its verdict is the real problem's
// only while they stay at 0. This file tells the two apart.

// M returns the number that stands for M here, or nil if M is a symbol or there is none.
func (t *Tableau) M() *big.Rat {
	if t.m == nil {
		return nil
	}
	return copyOrZero(t.m)
}

// statedCost returns the real costs, with M on each artificial while M is a number.
func (t *Tableau) statedCost() *exact.Row {
	if t.m == nil {
		return t.cost
	}
	entries := t.cost.Entries()
	for j := range t.artificialCost().Signs {
		entries = append(entries, exact.Entry{Column: j, Value: t.m})
	}
	return exact.NewRow(entries)
}

// priceSymbolicM gives a tableau that is being built its coefficients of M.
func (t *Tableau) priceSymbolicM(b *Budget) {
	t.penalty = t.pricedOut(t.artificialCost(), b)
	t.penaltyOnly = meetsUnprovenRay(t)
}

// needsSymbolicM reports whether the number for M has led to an end that proves nothing: a ray
// on which an artificial is positive, or an optimum at which the artificials could still fall.
func needsSymbolicM(t *Tableau) bool {
	if t.m == nil || !t.Feasible() {
		return false
	}
	for j := range t.improving {
		if t.raise(j).isRay() && (t.raise(j).raisesArtificial() || t.needsArtificials()) {
			return true
		}
	}
	if !t.DualFeasible() || !t.needsArtificials() {
		return false
	}
	for _, sign := range t.artificialRow().Signs {
		if sign < 0 {
			return true
		}
	}
	return false
}

func checkSymbolicM(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if !needsSymbolicM(t) {
		return errors.New("no number for M has failed at this tableau")
	}
	return nil
}

func applySymbolicM(t *Tableau, _ Move, b *Budget) (*Tableau, error) {
	next := t.successor()
	next.m = nil
	next.reduced = next.pricedOut(next.cost, b)
	next.priceSymbolicM(b)
	return next, nil
}

// meetsUnprovenRay reports whether Pricing.PenaltyOnly is to hold here, given
// in t.penaltyOnly whether it held in the tableau before. It must hold on once
// set: a choice of candidates that came and went could make Bland's rule cycle.
func meetsUnprovenRay(t *Tableau) bool {
	if t.penalty == nil || !t.needsArtificials() || !t.Feasible() {
		return false
	}
	if t.penaltyOnly {
		return true
	}
	for j := range t.improving {
		if t.raise(j).isRay() {
			return true
		}
	}
	return false
}
