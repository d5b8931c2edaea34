package optimality

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// comparisonStep is the last step at an optimal point of s.
func comparisonStep(s *side, f *slackness.Finding) Step {
	objective := func(of *side, p *slackness.Point) phrase.Text {
		return numeral.Equation(of.goal, of.worked(of.Costs, of.Constant, p.Values))
	}
	limit := slackness.Condition{Relation: tableau.AtLeast, Side: f.Proof.Objective}
	if s.Maximize {
		limit.Relation = tableau.AtMost
	}
	return Step{
		Title: phrase.Words("Compare the objectives"),
		Task:  phrase.Words("Work out both objectives. What does that prove?"),
		Blocks: []page.Block{
			page.Display(objective(s, f.Given), objective(s.other, f.Proof)),
			page.Sayf(page.Plain, "They are equal. By weak duality, %s at every feasible %s, "+
				"and this one reaches that value.", s.against(s.goal, limit), s.noun),
			page.Sayf(page.Good, "✓ The %s is optimal, with %s. The %s %s proves it, and is optimal too.",
				s.noun, s.objective(f.Given), s.other.noun, s.other.point(f.Proof.Values)),
		},
	}
}

// An improvement is the last step at a feasible point of the side that is not optimal.
type improvement struct {
	*side
	finding *slackness.Finding
}

func (s improvement) step() Step {
	f := s.finding
	way := f.Improvement
	moves := func(k int) bool { return way.Direction[k].Sign() != 0 }
	path := display(indexes(len(s.names), moves), func(k int) phrase.Text {
		return numeral.Equation(s.names[k], s.along(f.Given.Values[k], way.Direction[k]))
	})
	lead := phrase.Format("No feasible %s makes every product 0, so the %s can be improved.",
		s.other.noun, s.noun)
	direction := phrase.Format("This gives the improving direction %s. After a step of length $%s ≥ 0$ along it:",
		s.direction(way.Direction), s.stepLength)
	blocks := slices.Concat(
		[]page.Block{page.Say(page.Plain, phrase.Sentences(lead, s.release(), direction))},
		path,
		[]page.Block{page.Sayf(page.Plain, "Then %s.", numeral.Equation(s.goal, s.along(f.Given.Objective, way.Gain)))},
		s.limits(way),
		[]page.Block{s.destination()},
	)
	return Step{
		Title:  phrase.Format("Find a better %s", s.noun),
		Task:   phrase.Words("Find a direction that improves the objective. How far can you go along it?"),
		Blocks: blocks,
	}
}

func (s improvement) direction(changes []*big.Rat) phrase.Text {
	if len(changes) > phrase.MostListed+2 {
		return phrase.Words("below")
	}
	return phrase.Tuple(phrase.Each(changes, s.Number))
}

// along writes a quantity that changes at a rate with the length of the step.
func (s improvement) along(start, rate *big.Rat) phrase.Text {
	return s.Sum().Add(start, nil).Add(rate, s.stepLength).Text()
}

// release says which tight conditions the direction leaves: those that go with the inequalities that clash.
func (s improvement) release() phrase.Text {
	var variables, releases []phrase.Text
	var rows []slackness.Condition
	for _, m := range inequalities(s.finding.Clash) {
		if m.Origin == slackness.Sign {
			rows = append(rows, s.Rows[m.Index])
		} else {
			variables = append(variables, s.names[m.Index])
		}
	}
	if variables != nil {
		releases = append(releases, phrase.Format("move %s away from 0", phrase.List(variables)))
	}
	if rows != nil {
		releases = append(releases, phrase.Format("give %s some slack", phrase.List(s.mentions(rows))))
	}
	if releases == nil {
		return phrase.Words("The equations that failed show the way: move the variables that they belong to, " +
			"and keep every tight constraint tight.")
	}
	return phrase.Format("What failed shows the way: %s, and keep all else that is tight as it is.",
		phrase.Join(releases, phrase.Words(", ")))
}

// limits is the ratio test along the direction.
func (s improvement) limits(way *slackness.Improvement) []page.Block {
	isLeast := func(l slackness.Limit) bool { return l.Step.Cmp(way.Step) == 0 }
	header := phrase.Formats("", "constraint", "becomes", "that is")
	return table(header, way.Limits, isLeast, func(l slackness.Limit) []page.Cell {
		return []page.Cell{
			labelCell(label(l.Condition)),
			page.FormulaCell(s.condition(l.Condition)),
			page.FormulaCell(s.against(s.along(l.Left, l.Rate), l.Condition)),
			page.FormulaCell(phrase.Format("$%s ≤ %s$", s.stepLength, s.Number(l.Step))),
		}
	})
}

func (s improvement) destination() page.Block {
	way := s.finding.Improvement
	switch {
	case way.Better != nil:
		return page.Sayf(page.Bad, "✗ The %s is not optimal. The longest step, %s, leads to %s. "+
			"That is feasible, and %s is better than %s.",
			s.noun, numeral.Equation(s.stepLength, s.Number(way.Step)), s.point(way.Better.Values),
			s.objective(way.Better), s.Number(s.finding.Given.Objective))
	case s.IsDual:
		return page.Sayf(page.Bad, "✗ The dual point is not optimal. Nothing limits %s, so the dual is unbounded, "+
			"and the problem has no feasible point.", s.stepLength)
	}
	return page.Sayf(page.Bad, "✗ The point is not optimal. Nothing limits %s, so the problem is unbounded, "+
		"and no point is optimal.", s.stepLength)
}
