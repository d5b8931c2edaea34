package working

import (
	"context"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// A standing is what the last tableau shows, by the student's own numbers.
type standing struct {
	status    tableau.Status
	text      phrase.Text
	objective tableau.Amount // at an optimum
	values    []*big.Rat
}

func unfinished(format string, args ...phrase.Text) standing {
	return standing{status: tableau.Unfinished, text: phrase.Format(format, args...)}
}

func (g *reading) standing() standing {
	k := len(g.run.stages) - 1
	c := g.choiceAt(k, g.steering(k))
	s, name := c.stage, g.run.name
	last := phrase.Int(s.number)
	j := c.improving()
	switch {
	case c.row.unpriced:
		return unfinished("The work is not finished. Next, price out the cost row of tableau %s: "+
			"use the row of each basic variable to put 0 under it.", last)
	case c.negativeRow() != none:
		return c.infeasibleStanding()
	case c.row.goal == phaseOne && !s.needsArtificials():
		return s.endOfPhaseOne()
	case s.needsArtificials() && (j == none || c.leastRatio(j) == none && c.row.m == nil):
		i := s.positiveArtificial()
		return standing{status: tableau.Infeasible, text: phrase.Format(
			"In tableau %s the artificial variable %s is still %s, "+
				"and no column can lower the sum of the artificials. That says that the problem is infeasible.",
			last, name(c.basis[i]), exactly.Amount(c.rows[i].rhs()))}
	case j == none:
		return g.optimum(c)
	}
	for _, ray := range c.candidates() {
		if c.costs[ray].Sign() < 0 && c.leastRatio(ray) == none && !s.needsArtificials() {
			return standing{status: tableau.Unbounded, text: phrase.Format(
				"In tableau %s, %s improves the objective and no row limits it. "+
					"That says that the problem is unbounded.",
				last, name(ray))}
		}
	}
	if c.leastRatio(j) == none {
		return unfinished("The work is not finished: in tableau %s an artificial variable is still positive.", last)
	}
	i := c.leastRatio(j)
	return unfinished("The work is not finished: in tableau %s, %s has %s in the cost row, so it can enter. "+
		"Then %s leaves, with the least ratio, $%s$.", last, name(j), c.cost(j), name(c.basis[i]), c.ratioText(i, j))
}

func (s *stage) endOfPhaseOne() standing {
	if i := slices.IndexFunc(s.own.basis, s.run.isArtificial); i >= 0 {
		return unfinished("Phase I has reached 0 in tableau %s, but the artificial variable %s is still basic. "+
			"Next, pivot it out of the basis, or drop its row if that is 0 outside the artificial columns.",
			phrase.Int(s.number), s.run.name(s.own.basis[i]))
	}
	return unfinished("Phase I is finished in tableau %s. Next, bring back the real objective, "+
		"price it out, and go on with phase II.", phrase.Int(s.number))
}

func (c choice) infeasibleStanding() standing {
	s, name := c.stage, c.stage.run.name
	i := c.negativeRow()
	negative := phrase.Format("in tableau %s, %s is negative", phrase.Int(s.number), name(c.basis[i]))
	if x0 := c.x0(); x0 != none {
		return unfinished("The work is not finished: %s. Next, %s enters in that row.", negative, name(x0))
	}
	for k, r := range c.rows {
		if r.rhs().Sign() < 0 && c.leastDualRatio(k) == none && !slices.ContainsFunc(c.basis, s.run.isArtificial) {
			return standing{status: tableau.Infeasible, text: phrase.Format(
				"In tableau %s, %s is negative and no variable can raise it. That says that the problem is infeasible.",
				phrase.Int(s.number), name(c.basis[k]))}
		}
	}
	if j := c.leastDualRatio(i); c.improving() == none && j != none {
		return unfinished("The work is not finished: %s. In the dual simplex method it leaves next, and %s enters.",
			negative, name(j))
	}
	return unfinished("The work is not finished: %s, so the basis is not feasible.", negative)
}

func (g *reading) optimum(c choice) standing {
	r := g.run
	cost := numeral.Negated(c.costs.rhs())
	if g.dropConstant {
		cost = numeral.Minus(cost, r.costs.rhs())
	}
	if r.problem.Sense == tableau.Maximize {
		cost = numeral.Negated(cost)
	}
	values := make([]*big.Rat, len(r.problem.Variables))
	for k, v := range r.problem.Variables {
		values[k] = new(big.Rat)
		if v.Lower != nil {
			values[k].Set(v.Lower)
		} else if v.Upper != nil {
			values[k].Set(v.Upper)
		}
	}
	for i, basic := range c.basis {
		switch role, value := r.role(basic), c.rows[i].rhs()[0]; {
		case role.Variable == none:
		case role.Kind == tableau.Mirrored || role.Kind == tableau.NegativePart:
			values[role.Variable].Sub(values[role.Variable], value)
		default:
			values[role.Variable].Add(values[role.Variable], value)
		}
	}
	return standing{status: tableau.Optimal, objective: cost, values: values, text: phrase.Format(
		"Tableau %s is optimal: %s.", phrase.Int(c.stage.number), pointText(r.problem, cost, values))}
}

func pointText(p *tableau.Problem, objective tableau.Amount, values []*big.Rat) phrase.Text {
	return phrase.Format("$%s = %s$ at $%s = %s$", phrase.Name(notation.ObjectiveName(p)), exactly.Amount(objective),
		phrase.Tuple(notation.VariableNames(p)), phrase.Tuple(phrase.Each(values, exactly.Number)))
}

// answerTo solves the problem. It is unfinished if that takes long.
func answerTo(p *tableau.Problem) standing {
	const mostPivots = 2000
	t, err := tableau.New(p, tableau.Options{})
	if err != nil {
		return standing{status: tableau.Unfinished}
	}
	run := tableau.Run{Strategy: tableau.Strategy{Rule: tableau.Bland}, MaxPivots: mostPivots}
	result, err := tableau.Solve(context.Background(), t, run)
	switch {
	case err != nil:
	case result.Status == tableau.Optimal:
		objective, values := tableau.Amount{result.Final.Objective()}, result.Final.Values()
		text := phrase.Format("the optimum is %s", pointText(p, objective, values))
		return standing{result.Status, text, objective, values}
	case result.Status == tableau.Unbounded:
		return standing{status: result.Status, text: phrase.Words("the problem is unbounded")}
	case result.Status == tableau.Infeasible:
		return standing{status: result.Status, text: phrase.Words("the problem is infeasible")}
	}
	return standing{status: tableau.Unfinished}
}

// agrees reports whether the student's verdict is the true one. Their point may be another optimum.
func (g *reading) agrees(own, answer standing) bool {
	if own.status != tableau.Optimal || answer.status != tableau.Optimal {
		return own.status == answer.status
	}
	last := g.run.last()
	sameValues := slices.EqualFunc(own.values, answer.values, numeral.Same)
	isOtherOptimum := last.truth.rows != nil && g.trueOptimum(own, answer)
	return numeral.Equal(own.objective, answer.objective) && (sameValues || isOtherOptimum)
}

func (g *reading) trueOptimum(own, answer standing) bool {
	k := len(g.run.stages) - 1
	c := g.truthOf(g.choiceAt(k, g.steering(k)))
	truth := g.optimum(c)
	return c.negativeRow() == none && numeral.Equal(truth.objective, answer.objective) &&
		slices.EqualFunc(own.values, truth.values, numeral.Same)
}
