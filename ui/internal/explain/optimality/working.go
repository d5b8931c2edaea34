// Package optimality writes out, step by step, the test of a point by complementary slackness.
package optimality

import (
	"slices"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// Title is the question that a working answers.
const Title = "Is this point optimal?"

// A Working is a question and its answer. Its last block is the verdict.
type Working struct {
	Opening []page.Block
	Steps   []Step
}

// A Step is one part of the answer.
type Step struct {
	Title  phrase.Text
	Task   phrase.Text // what a student should do, to try the step before reading it
	Blocks []page.Block
}

// Heading is the title of step k, which is counted from 0, with its number.
func (w Working) Heading(k int) phrase.Text {
	return phrase.Format("Step %s: %s", phrase.Int(k+1), w.Steps[k].Title)
}

// WithNotices returns the working with the notices about how its points were read.
func (w Working) WithNotices(notices []string) Working {
	w.Opening = slices.Clone(w.Opening)
	for _, notice := range notices {
		w.Opening = append(w.Opening, page.Sayf(page.Caution, "Notice: %s.", phrase.Words(notice)))
	}
	return w
}

// Explain writes the working of an answer.
func Explain(a *slackness.Answer, numerals numeral.Numerals) Working {
	primal, dual := sidesOf(a.Pair, numerals)
	working := Working{Opening: statementOf(primal)}
	ask := func(question phrase.Text) { working.Opening = append(working.Opening, page.Say(page.Note, question)) }
	switch {
	case a.DualPoint == nil:
		ask(phrase.Format("Is the point %s optimal?", primal.point(a.Point.Values)))
		working.Steps = []Step{feasibilityStep(primal, a.Point)}
		if a.Point.Feasible() {
			working.Steps = slices.Concat(working.Steps, []Step{dualStep(dual)}, stepsFrom(primal, a.OfPoint))
		}
	case a.Point == nil:
		ask(phrase.Format("Is the dual point %s optimal?", dual.point(a.DualPoint.Values)))
		working.Steps = append([]Step{dualStep(dual), feasibilityStep(dual, a.DualPoint)},
			stepsFrom(dual, a.OfDualPoint)...)
	default:
		ask(phrase.Format("Are the point %s and the dual point %s both optimal?",
			primal.point(a.Point.Values), dual.point(a.DualPoint.Values)))
		working.Steps = stepsForBoth(a, primal, dual)
	}
	return working
}

// stepsFrom goes on from a point whose feasibility has been tested.
func stepsFrom(s *side, f *slackness.Finding) []Step {
	if !f.Given.Feasible() {
		return nil
	}
	steps := []Step{productsStep(s, f), solving{s.other, f}.step()}
	if f.System.Solution != nil {
		steps = append(steps, trial{s.other, f}.step())
	}
	if f.Optimal() {
		return append(steps, comparisonStep(s, f))
	}
	return append(steps, improvement{s, f}.step())
}

// stepsForBoth tests the two points against each other. If that fails, it finds out which is to blame.
func stepsForBoth(a *slackness.Answer, primal, dual *side) []Step {
	steps := []Step{feasibilityStep(primal, a.Point), dualStep(dual), feasibilityStep(dual, a.DualPoint)}
	if a.Point.Feasible() && a.DualPoint.Feasible() {
		steps = append(steps, productsOfBothStep(primal, a))
	}
	if a.ProveEachOther() {
		return append(steps, comparisonStep(primal, a.OfPoint))
	}
	steps = slices.Concat(steps, stepsFrom(primal, a.OfPoint), stepsFrom(dual, a.OfDualPoint))
	last := &steps[len(steps)-1]
	last.Blocks = append(last.Blocks, page.Sayf(page.Note, "In short: the point is %s, and the dual point is %s.",
		verdict(a.OfPoint), verdict(a.OfDualPoint)))
	return steps
}

func verdict(f *slackness.Finding) phrase.Text {
	switch {
	case f.Optimal():
		return phrase.Words("optimal")
	case f.Given.Feasible():
		return phrase.Words("feasible but not optimal")
	}
	return phrase.Words("not feasible")
}
