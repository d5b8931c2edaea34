package optimality

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

func isBroken(t slackness.Test) bool { return !t.Holds() }

// feasibilityStep is the step that tests a given point.
func feasibilityStep(s *side, p *slackness.Point) Step {
	blocks := testTable(s, slices.Concat(p.Rows, where(p.Signs, isBroken)), p.Values)
	if broken := p.Broken(); len(broken) > 0 {
		blocks = append(blocks, page.Sayf(page.Bad, "✗ The %s breaks %s. It is not feasible, so it cannot be optimal.",
			s.noun, s.mentionAll(broken)))
	} else {
		blocks = append(blocks, page.Sayf(page.Plain, "Every constraint holds, and no variable has a wrong sign. "+
			"So the %s is feasible, with %s.", s.noun, s.objective(p)))
	}
	return Step{
		Title:  phrase.Format("Test that the %s is feasible", s.noun),
		Task:   phrase.Format("Put the %s into each constraint. Does it hold, and is it tight?", s.noun),
		Blocks: blocks,
	}
}

func testTable(s *side, tests []slackness.Test, values []*big.Rat) []page.Block {
	header := phrase.Formats("", "constraint", "left side", "result")
	return table(header, tests, isBroken, func(t slackness.Test) []page.Cell {
		return []page.Cell{
			labelCell(label(t.Condition)),
			page.FormulaCell(s.condition(t.Condition)),
			page.FormulaCell(s.worked(t.Terms, new(big.Rat), values)),
			resultCell(s, t),
		}
	})
}

func resultCell(s *side, t slackness.Test) page.Cell {
	switch {
	case !t.Holds():
		return page.WordCell("fails").As(page.Violation)
	case t.Origin == slackness.Sign || t.Relation == tableau.Equal:
		return page.WordCell("holds")
	case t.Tight():
		return page.WordCell("tight")
	}
	return page.Cell{Text: phrase.Format("slack %s", s.Number(t.Slack()))}
}
