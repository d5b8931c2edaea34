package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/parametric"
)

// This file says for which values of a parameter a tableau's verdict holds, and what ends them.

// AtValue warns that the numbers after it hold at one value of the parameter. It is nil if there is none.
func AtValue(p *step.Position) []page.Block {
	if !p.Parametric() {
		return nil
	}
	return []page.Block{page.Sayf(page.Plain, "The numbers that follow are for %s.", p.View.ParameterValue())}
}

// withValue puts AtValue before blocks, unless they speak of the parameter themselves.
func withValue(p *step.Position, c step.Choice, blocks []page.Block) []page.Block {
	if len(blocks) == 0 || !p.Parametric() || c.Move.Kind == tableau.CrossPivot {
		return blocks
	}
	return append(AtValue(p), blocks...)
}

// ForValue opens sentences with the value of the parameter that they hold for, if there is one.
func ForValue(p *step.Position, text phrase.Text) phrase.Text {
	if !p.Parametric() || text.Empty() {
		return text
	}
	return phrase.Format("At %s: %s", p.View.ParameterValue(), text)
}

// ofPoint ends a remark on the basic solution with the value of the parameter, if it depends on that.
func ofPoint(p *step.Position, remark phrase.Text) phrase.Text {
	if !p.Parametric() || !variesRHS(p) || remark.Empty() {
		return remark
	}
	return phrase.Format("%s, for %s", remark, p.View.ParameterValue())
}

func variesRHS(p *step.Position) bool { return p.View.Problem.Parameter.RHS != nil }

func parameterName(p *step.Position) phrase.Text { return phrase.Name(p.View.Problem.Parameter.Name) }

func valueAt(p *step.Position, end *parametric.End) phrase.Text {
	return numeral.Equation(parameterName(p), p.View.Number(end.Value))
}

// beyond writes the values past an end: "t > 1".
func beyond(p *step.Position, end *parametric.End) phrase.Text {
	outside := tableau.Interval{Low: end.Value}
	if end.Direction == parametric.Down {
		outside = tableau.Interval{High: end.Value}
	}
	return algebra.Values(p.View.Numerals, p.View.Problem.Parameter.Name, outside, false)
}

// seeksOptimum reports whether the verdict is one that holds on an open half of the line, or on all of it.
func seeksOptimum(p *step.Position) bool {
	return p.Status == tableau.Infeasible || p.Status == tableau.Unbounded && !variesRHS(p)
}

// provedValues writes the values of the parameter for which the tableau proves its verdict.
func provedValues(p *step.Position) phrase.Text {
	if p.Onward().Kind == tableau.DropPenalty {
		return p.View.ParameterValue()
	}
	interval := parametric.Proved(p.Tableau, p.Strategy)
	return algebra.Values(p.View.Numerals, p.View.Problem.Parameter.Name, interval, !seeksOptimum(p))
}

// sayParametricVerdict is the verdict's first sentence.
func sayParametricVerdict(p *step.Position) phrase.Text {
	v := p.View
	switch p.Status {
	case tableau.Infeasible:
		return phrase.Format("Infeasible for %s.", provedValues(p))
	case tableau.Unbounded:
		return phrase.Format("Unbounded for %s.", provedValues(p))
	}
	point := listValues(v, func(k int) numeral.Linear {
		return p.Linear(func(q *step.Position) tableau.Amount { return tableau.Amount{q.Values()[k]} })
	})
	goal := p.Written(func(q *step.Position) tableau.Amount { return tableau.Amount{q.Tableau.Objective()} })
	return phrase.Format("Optimal for %s: %s at %s.", provedValues(p), numeral.Equation(v.Words.Goal, goal), point)
}

// parametricVerdict is Verdict for a problem with a parameter.
func parametricVerdict(p *step.Position) []page.Block {
	if p.Status == tableau.Unfinished || p.Status == tableau.Blocked {
		return nil
	}
	blocks := []page.Block{page.Say(page.Good, sayParametricVerdict(p))}
	if grounds := sayGrounds(p); !grounds.Empty() {
		blocks = append(blocks, page.Say(page.Plain, grounds))
	}
	if seeksOptimum(p) || p.Onward().Kind == tableau.DropPenalty {
		return blocks
	}
	for _, d := range []parametric.Direction{parametric.Down, parametric.Up} {
		if end := d.End(p.Tableau, p.Strategy); end != nil {
			blocks = append(blocks, page.Say(page.Plain, phrase.Sentences(sayEnd(p, end), sayDeadEnd(p, end))))
		}
	}
	return blocks
}

func sayGrounds(p *step.Position) phrase.Text {
	v, w := p.View, p.View.Words
	switch {
	case p.Status == tableau.Unbounded:
		j := p.Next.Column
		return phrase.Format("No %s in the column of %s is %s, so nothing stops it, and its %s, %s, is %s there.",
			w.Entry, v.Variable(j), w.LimitingSign, w.Cost, p.Written(step.CostOf(j)), w.EnteringSign)
	case p.Status != tableau.Infeasible:
		return nil
	case p.Dual:
		i := p.Next.Row
		return phrase.Format("%s is negative there, and no %s in its row is %s, so no variable can raise it.",
			basicValue(p, i), w.Entry, w.RaisingSign)
	}
	sum := p.Written(func(q *step.Position) (sum tableau.Amount) {
		for i, j := range q.Tableau.Basis() {
			if q.Tableau.Column(j).Kind == tableau.Artificial {
				sum = numeral.Plus(sum, tableau.Amount{q.Tableau.RHS(i)})
			}
		}
		return sum
	})
	return phrase.Format("No column can bring the sum of the artificials below %s, which is positive there. "+
		"At a feasible point it would be 0.", sum)
}

func basicValue(p *step.Position, i int) phrase.Text {
	return numeral.Equation(p.View.Basic(i), p.Written(step.RHSOf(i)))
}

// sayEnd names the entry that sets an end of the interval.
func sayEnd(p *step.Position, end *parametric.End) phrase.Text {
	v, w := p.View, p.View.Words
	switch {
	case end.Columns != nil:
		j := end.Columns[0]
		return phrase.Format("For %s, the %s of %s, %s, is %s.",
			beyond(p, end), w.Cost, v.Variable(j), p.Written(step.CostOf(j)), w.EnteringSign)
	case end.Rows != nil:
		return phrase.Format("For %s, %s is negative.", beyond(p, end), basicValue(p, endRow(p, end.Direction)))
	}
	return phrase.Format("For %s, the equations contradict one another, so the problem is infeasible.",
		beyond(p, end))
}

// endRow is the one that the rule would pivot in.
func endRow(p *step.Position, d parametric.Direction) int {
	m, _ := d.Move(p.Tableau, p.Strategy)
	return m.Row
}

// sayDeadEnd says what lies beyond an end that no pivot crosses.
func sayDeadEnd(p *step.Position, end *parametric.End) phrase.Text {
	w := p.View.Words
	switch _, crosses := end.Direction.Move(p.Tableau, p.Strategy); {
	case crosses:
	case end.Columns != nil:
		return phrase.Format("No %s in its column is %s, so there the problem is unbounded.", w.Entry, w.LimitingSign)
	case end.Rows != nil:
		return phrase.Format("No %s in its row is %s, so there the problem is infeasible.", w.Entry, w.RaisingSign)
	}
	return nil
}

// parametricSituation is the verdict, with the reason for a next move that is no pivot.
func parametricSituation(p *step.Position) []page.Block {
	blocks := parametricVerdict(p)
	if m := p.Planned; step.IsSweepStep(m) {
		blocks = slices.Concat(blocks, wordingOf(m.Kind).reason(p, step.Choice{Move: m}))
	}
	return blocks
}
