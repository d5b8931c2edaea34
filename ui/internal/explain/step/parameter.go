package step

import (
	"math/big"
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
)

// A Reading takes one number off a position.
type Reading func(p *Position) tableau.Amount

// Parametric reports whether the problem has a parameter.
func (p *Position) Parametric() bool { return p.View.Problem.Parameter != nil }

// Linear returns a number of the position as a function of the parameter, if there is one.
func (p *Position) Linear(read Reading) numeral.Linear {
	if !p.Parametric() {
		return numeral.Linear{Constant: read(p)}
	}
	atZero, atOne := p.samples()
	constant := read(atZero)
	slope := numeral.Minus(read(atOne), constant)
	return numeral.Linear{Constant: constant, Slope: slope, Parameter: p.View.Problem.Parameter.Name}
}

// Written writes that function.
func (p *Position) Written(read Reading) phrase.Text { return p.View.Linear(p.Linear(read)) }

// CostOf reads column j's number in the cost row.
func CostOf(j int) Reading { return func(p *Position) tableau.Amount { return p.View.Cost(j) } }

// PriceOf reads column j's Price.
func PriceOf(j int) Reading { return func(p *Position) tableau.Amount { return p.Price(j) } }

// RHSOf reads the right side of row i.
func RHSOf(i int) Reading {
	return func(p *Position) tableau.Amount { return tableau.Amount{p.Tableau.RHS(i)} }
}

// Goal reads the value of the phase's objective.
func Goal(p *Position) tableau.Amount { return p.View.GoalValue() }

// sampling returns a function that gives the same basis with the parameter at 0 and at 1.
func (p *Position) sampling() func() (atZero, atOne *Position) {
	at := func(value int64) *Position {
		t := p.Tableau.At(big.NewRat(value, 1))
		view := notation.NewView(t, t.Problem(), p.View.Style)
		return &Position{Analysis: unpriced(t, p.Strategy), Node: p.Node, View: view}
	}
	return sync.OnceValues(func() (*Position, *Position) { return at(0), at(1) })
}

// Onward returns the move that the rule makes here: Next, or after a verdict the parameter's.
func (a *Analysis) Onward() tableau.Move {
	if a.Sweeps() {
		return a.sweep
	}
	return a.Next
}

// Sweeps reports whether there is a verdict, from which the parameter has further to go.
func (a *Analysis) Sweeps() bool { return a.sweep.Kind != "" }

// IsSweepStep reports whether a move serves the parameter, and is no pivot.
func IsSweepStep(m tableau.Move) bool {
	return session.Arrival{Move: m}.MovesParameter() && !m.IsPivot()
}

// weighCrossing gives a pivot at a critical value its ratio test, there.
func (p *Position) weighCrossing(c *Choice) {
	end := parametric.Crossed(p.Tableau, c.Move)
	switch {
	case end == nil:
	case end.Columns != nil:
		c.Ratio = new(p.Tableau.RatioTest(c.Column, tableau.Strategy{Rule: tableau.Bland}))
	case p.Status == tableau.Optimal:
		c.DualRatio = new(p.Tableau.DualRatioTest(c.Row))
	}
}
