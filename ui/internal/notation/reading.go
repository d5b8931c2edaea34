package notation

import (
	"math/big"

	"pivotlab/tableau"
)

// These read single numbers off the tableau, with the notation's signs.

// GoalName names this phase's objective.
func (v voice) GoalName() string { return v.goal }

// GoalValue returns its value.
func (v voice) GoalValue() tableau.Amount { return v.goalValue() }

// GoalChange returns what raising column j by a step adds to it.
func (v voice) GoalChange(j int, step *big.Rat) tableau.Amount {
	return v.inGoalSense(v.t.Cost(j).Times(step))
}

// ShownCost returns column j's number in the cost row.
func (v voice) ShownCost(j int) tableau.Amount { return v.shown(v.t.Cost(j)) }

// ShownEntry returns an entry of the body.
func (v voice) ShownEntry(i, j int) *big.Rat { return v.shownEntry(i, j) }

// ShownRHS writes a right side, with its ε if that is shown.
func (p *Position) ShownRHS(i int) string { return p.rhsText(i) }

// ShownRatio writes a right side over its entry in column j, likewise.
func (p *Position) ShownRatio(i, j int) string { return p.perturbedOver(i, p.t.Entry(i, j)) }

// Dictionary writes row i, or CostRow, as a dictionary's equation.
func (p *Position) Dictionary(i int) string {
	if i != tableau.CostRow {
		return p.solvedEquation(i, p.t.Basic(i))
	}
	s := (&sum{Numerals: p.Numerals}).addAmount(p.goalValue(), "")
	_, n := p.t.Size()
	for j := range n {
		s.addAmount(p.inGoalSense(p.t.Cost(j)), p.name(j))
	}
	return p.goal + " = " + s.brief()
}

// StandardEquation writes an equation of the standard form.
func (p *Position) StandardEquation(i int) string {
	e, s := p.standard().Equations[i], sum{Numerals: p.Numerals}
	for _, term := range e.Terms {
		s.add(term.Coefficient, p.name(term.Variable))
	}
	return s.String() + " = " + p.Number(e.RHS)
}

// Constraint writes one of the problem's constraints.
func (v voice) Constraint(c tableau.Constraint) string { return v.between(c, v.sumOfTerms(c.Terms)) }
