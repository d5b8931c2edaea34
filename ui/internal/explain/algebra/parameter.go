package algebra

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/parametric"
)

// linearAddition adds a multiple of a row to a cost row. The factor has the book's signs.
// There is no operation if it is 0 for every value of the parameter.
func linearAddition(v *notation.View, target int, factor numeral.Linear, source phrase.Text) []Operation {
	if factor.Sign() == 0 {
		return nil
	}
	name, term := v.RowName(target), multiple(v, factor.Constant, source)
	if factor.Slope.Sign() != 0 {
		if source[0].Kind == phrase.KindWords || source[len(source)-1].Kind == phrase.KindWords {
			source = phrase.Bracketed(source)
		}
		term = v.LinearTerm(factor, source)
	}
	return []Operation{{target, name, phrase.Format("$%s %s$", name, term)}}
}

// withLinearCosts writes anew, with the parameter in their factors, a pivot's additions to the cost rows.
func withLinearCosts(p *step.Position, m tableau.Move, all []Operation, source phrase.Text, by *big.Rat) []Operation {
	v := p.View
	by = numeral.Neg(numeral.Mul(by, numeral.Inv(p.Tableau.Entry(m.Row, m.Column))))
	var costs, carried []Operation
	if v.Form != notation.Revised {
		factor := p.Linear(func(q *step.Position) tableau.Amount { return q.View.Cost(m.Column).Times(by) })
		costs = linearAddition(v, tableau.CostRow, factor, source)
	}
	if v.Carries() {
		factor := p.Linear(func(q *step.Position) tableau.Amount {
			return v.PhaseTwo().Signs.Cost(q.RealCost(m.Column)).Times(by)
		})
		carried = linearAddition(v, notation.CarriedRow, factor, source)
	}
	return slices.Concat(costs, slices.DeleteFunc(all, func(o Operation) bool { return o.Target < 0 }), carried)
}

// LinearPricingOut is PricingOut for costs that may have the parameter in them, given as a view shows them.
func LinearPricingOut(p *step.Position, v *notation.View, costOf func(j int) step.Reading) []phrase.Text {
	var operations []Operation
	for i, j := range p.Tableau.Basis() {
		factor := p.Linear(func(q *step.Position) tableau.Amount { return numeral.Negated(costOf(j)(q)) })
		operations = append(operations, linearAddition(v, tableau.CostRow, factor, v.RowName(i))...)
	}
	return phrase.Each(operations, Operation.Text)
}

// RealPriceOf reads a column's real cost, as phase II shows it.
func RealPriceOf(j int) step.Reading {
	return func(p *step.Position) tableau.Amount {
		return p.View.PhaseTwo().Signs.Cost(tableau.Amount{p.StandardForm().Costs[j]})
	}
}

// Varying returns a number of a problem as a function of its parameter, given its slope.
func Varying(t *tableau.Parameter, number, slope *big.Rat) numeral.Linear {
	constant := new(big.Rat).Sub(number, numeral.Mul(slope, t.Value))
	return numeral.LinearOf(parametric.Linear{Constant: constant, Slope: slope}, t.Name)
}

// Values writes an interval of the parameter: "1 ≤ t ≤ 3", "t > 2", "t = 4" or "every t".
func Values(n numeral.Numerals, parameter string, interval tableau.Interval, closed bool) phrase.Text {
	t, low, high := phrase.Name(parameter), interval.Low, interval.High
	less, more := phrase.Signs("<"), phrase.Signs(">")
	if closed {
		less, more = phrase.Signs("≤"), phrase.Signs("≥")
	}
	switch {
	case low == nil && high == nil:
		return phrase.Format("every %s", t)
	case low == nil:
		return phrase.Format("$%s %s %s$", t, less, n.Number(high))
	case high == nil:
		return phrase.Format("$%s %s %s$", t, more, n.Number(low))
	case low.Cmp(high) == 0:
		return numeral.Equation(t, n.Number(low))
	}
	return phrase.Format("$%s %s %s %s %s$", n.Number(low), less, t, less, n.Number(high))
}
