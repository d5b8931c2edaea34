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

// A trial asks whether a solution of a finding's equations is a feasible point of the side.
type trial struct {
	*side
	finding *slackness.Finding
}

func (s trial) step() Step {
	f := s.finding
	if f.System.Free != nil {
		return Step{
			Title:  phrase.Format("Look for a feasible %s", s.noun),
			Task:   phrase.Words("Put the solutions into the other constraints and the signs. Can they all hold?"),
			Blocks: slices.Concat(s.familyTable(), s.choice()),
		}
	}
	var tests []slackness.Test
	for _, c := range f.System.Rest {
		tests = append(tests, s.whole(c).At(f.Trial.Values))
	}
	ending := page.Sayf(page.Plain, "Nothing fails, so this %s is feasible.", s.noun)
	switch {
	case tests == nil:
		ending = page.Sayf(page.Plain, "No constraint or sign is left to test, so this %s is feasible.", s.noun)
	case !f.Optimal():
		ending = page.Sayf(page.Caution, "The only solution breaks %s, so it is not feasible.",
			s.mentionAll(where(tests, isBroken)))
	}
	return Step{
		Title:  phrase.Format("Test that this %s is feasible", s.noun),
		Task:   phrase.Words("Test the solution against the other constraints and the signs."),
		Blocks: append(testTable(s.side, tests, f.Trial.Values), ending),
	}
}

// inequalities lists those in a clash.
func inequalities(clash []slackness.Multiple) []slackness.Multiple {
	return where(clash, func(m slackness.Multiple) bool { return m.Relation != tableau.Equal })
}

// familyTable writes each remaining condition in the variables that are left to choose.
func (s trial) familyTable() []page.Block {
	f := s.finding
	clashes := func(c slackness.Condition) bool {
		isSame := func(m slackness.Multiple) bool { return m.Origin == c.Origin && m.Index == c.Index }
		return slices.ContainsFunc(f.Clash, isSame)
	}
	header := phrase.Formats("", "constraint", "becomes", "")
	return table(header, f.System.Rest, clashes, func(c slackness.Condition) []page.Cell {
		reduced := f.System.Reduced(c)
		becomes := s.against(s.formula(f.System.Left(c)), c)
		var meaning page.Cell
		switch {
		case len(reduced.Terms) > 0:
			if simpler := s.condition(reduced); !simpler.Equal(becomes) {
				meaning = page.FormulaCell(simpler)
			}
		case c.At(f.Trial.Values).Holds():
			meaning = page.WordCell("true")
		default:
			meaning = page.WordCell("false").As(page.Violation)
		}
		return []page.Cell{
			labelCell(label(c)),
			page.FormulaCell(s.condition(s.whole(c))),
			page.FormulaCell(becomes),
			meaning,
		}
	})
}

// choice gives a solution that works, or says why none does.
func (s trial) choice() []page.Block {
	f := s.finding
	system := f.System
	if f.Optimal() {
		take := phrase.Format("Take %s. Then %s meets every constraint and sign, so it is feasible.",
			s.valuesOf(system.Free, f.Proof.Values), s.point(f.Proof.Values))
		return []page.Block{page.Say(page.Plain, phrase.Sentences(s.interval(), take))}
	}
	clash := inequalities(f.Clash)
	switch {
	case len(clash) == 1:
		return []page.Block{page.Sayf(page.Caution, "Every solution breaks %s, so none is feasible.",
			s.mention(clash[0].Condition))}
	case len(system.Free) == 1:
		return []page.Block{page.Sayf(page.Caution, "%s and %s cannot both hold, so no solution is feasible.",
			s.condition(system.Reduced(*f.Low)), s.condition(system.Reduced(*f.High)))}
	}
	left, right := new(big.Rat), new(big.Rat)
	for _, m := range clash {
		left.Add(left, numeral.Mul(m.Times, m.At(f.Trial.Values).Left))
		right.Add(right, numeral.Mul(m.Times, m.Side))
	}
	return slices.Concat(
		[]page.Block{page.Sayf(page.Plain, "Multiply these as shown, and add them up. "+
			"A negative multiplier reverses an inequality.")},
		display(clash, func(m slackness.Multiple) phrase.Text {
			return s.multiple(m, s.against(s.formula(system.Left(m.Condition)), m.Condition))
		}),
		[]page.Block{page.Sayf(page.Caution, "The sum is $%s ≥ %s$, which is false. So no solution is feasible.",
			s.Number(left), s.Number(right))},
	)
}

// interval says which values will do, if just one variable is left to choose.
func (s trial) interval() phrase.Text {
	f := s.finding
	system := f.System
	var allowed phrase.Text
	switch {
	case len(system.Free) != 1:
		return nil
	case f.Low == nil && f.High == nil:
		return phrase.Format("Any value of %s works.", s.names[system.Free[0]])
	case f.Low == nil:
		allowed = s.condition(system.Reduced(*f.High))
	case f.High == nil:
		allowed = s.condition(system.Reduced(*f.Low))
	default:
		low, high := system.Reduced(*f.Low), system.Reduced(*f.High)
		if low.Side.Cmp(high.Side) == 0 {
			return phrase.Format("Only one value of %s works.", s.names[system.Free[0]])
		}
		allowed = phrase.Format("$%s ≤ %s$", s.Number(low.Side), s.condition(high))
	}
	return phrase.Format("Any value with %s works.", allowed)
}
