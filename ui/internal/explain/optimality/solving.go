package optimality

import (
	"math/big"
	"slices"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// A solving is the step that solves a finding's equations, whose variables must be those of the side.
type solving struct {
	*side
	finding *slackness.Finding
}

func (s solving) step() Step {
	return Step{
		Title:  phrase.Format("Solve for the %s", s.noun),
		Task:   phrase.Words("Solve the equations that were forced. Is there one solution, or many, or none?"),
		Blocks: append(s.equations(s.finding.System), s.solution()...),
	}
}

func (s solving) equations(system *slackness.System) []page.Block {
	zero := indexes(len(system.Zero), func(k int) bool { return system.Zero[k] })
	zeros := phrase.Format("$%s = 0$", phrase.Series(phrase.Each(zero, s.name)))
	if len(zero) <= phrase.MostListed {
		zeros = phrase.Join(append(phrase.Each(zero, s.name), phrase.Int(0)), phrase.Signs(" = "))
	}
	count := len(system.Equations)
	lead := phrase.Format("%s must hold:", phrase.Agree(count, "this equation", "these equations"))
	if count == 0 {
		lead = phrase.Words("there is no equation to solve.")
	}
	if zero != nil {
		lead = phrase.Format("With %s, %s", zeros, lead)
	}
	blocks := []page.Block{page.Say(page.Plain, lead.Capital())}
	if count == 0 {
		return blocks
	}
	return append(blocks, display(system.Equations, s.labelled)...)
}

func (s solving) solution() []page.Block {
	f := s.finding
	system := f.System
	if system.Solution == nil {
		return append(s.conflict(f.Clash), page.Sayf(page.Aside,
			"This can happen only at a %s that is not a vertex, such as one inside an edge or a face.", s.other.noun))
	}
	unknowns := indexes(len(system.Zero), func(k int) bool { return !system.Zero[k] })
	if system.Free == nil {
		var agree phrase.Text
		if len(system.Equations) > len(unknowns) {
			agree = phrase.Words("There are more equations than unknowns, but they can all hold.")
		}
		only := phrase.Format("The only solution is %s.", s.point(f.Trial.Values))
		return []page.Block{page.Say(page.Plain, phrase.Sentences(agree, only))}
	}
	many := phrase.Format("The solution is not unique, as can happen when the %s is degenerate: %s %s left to choose.",
		s.other.noun, phrase.List(phrase.Each(system.Free, s.name)), phrase.Agree(len(system.Free), "is", "are"))
	fixed := slices.DeleteFunc(unknowns, func(k int) bool { return slices.Contains(system.Free, k) })
	if len(fixed) == 0 {
		return []page.Block{page.Say(page.Plain, many)}
	}
	return append([]page.Block{page.Sayf(page.Plain, "%s Then:", many)}, display(fixed, func(k int) phrase.Text {
		return numeral.Equation(s.names[k], s.formula(system.Solution[k]))
	})...)
}

// conflict shows that some equations have no solution.
func (s solving) conflict(clash []slackness.Multiple) []page.Block {
	if len(clash) == 1 {
		return []page.Block{page.Sayf(page.Caution, "There is no solution: %s becomes %s, which is false.",
			s.mention(clash[0].Condition), s.condition(clash[0].Condition))}
	}
	right := new(big.Rat)
	for _, m := range clash {
		right.Add(right, numeral.Mul(m.Times, m.Side))
	}
	return slices.Concat(
		[]page.Block{page.Sayf(page.Plain, "Multiply these equations as shown, and add them up:")},
		display(clash, func(m slackness.Multiple) phrase.Text { return s.multiple(m, s.condition(m.Condition)) }),
		[]page.Block{page.Sayf(page.Caution, "The sum is $0 = %s$, which is false. So there is no solution.",
			s.Number(right))},
	)
}
