package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
)

func sayRatioTest(p *step.Position, c step.Choice) []page.Block {
	switch {
	case p.Dual:
		return append(plain(sayDualRatioMethod(p, c)), sayDualColumn(p, c))
	case p.View.Form == notation.Revised:
		return append(plain(sayDirection(p, c)), sayRow(p, c)...)
	case p.Bounded:
		return append(plain(sayThreeLimits(p, c)), sayRow(p, c)...)
	}
	enter, w := p.View.Variable(c.Column), p.View.Words
	method := phrase.Format("As %s rises, the basic variable of each row with a %s %s falls. "+
		"The least ratio among those rows is as far as %s can go.", enter, w.LimitingSign, w.Entry, enter)
	return append(plain(method), sayRow(p, c)...)
}

// sayRow weighs the cursor's row against the ratio test.
func sayRow(p *step.Position, c step.Choice) []page.Block {
	if p.Bounded {
		return sayLimits(p, c)
	}
	var blocks []page.Block
	if c.Ratio.Row == tableau.None {
		blocks = append(blocks, sayNoLimit(p, c.Column))
	}
	switch {
	case c.Row == tableau.None:
		return blocks
	case !slices.Contains(c.Ratio.Least, c.Row):
		return append(blocks, sayWrongRow(p, c))
	case c.Step.Value.Sign() == 0:
		text := phrase.Sentences(withoutEpsilon(p, sayStandstill(p.View, c)), sayTie(p, c))
		return append(blocks, page.Say(page.Caution, text))
	}
	text := phrase.Sentences(withoutEpsilon(p, sayStep(p.View, c)), sayTie(p, c), sayLeftAtZero(p, c))
	if c.Harmful() {
		return append(blocks, page.Say(page.Bad, text))
	}
	return append(blocks, page.Say(page.Plain, text))
}

// withoutEpsilon marks sentences that speak of the problem itself, beside numbers that are perturbed.
func withoutEpsilon(p *step.Position, text phrase.Text) phrase.Text {
	if p.Perturbed() {
		return phrase.Format("Without $ε$: %s", text)
	}
	return text
}

func sayNoLimit(p *step.Position, j int) page.Block {
	w := p.View.Words
	rises := phrase.Format("No %s in the column of %s is %s, so it can rise for ever",
		w.Entry, p.View.Variable(j), w.LimitingSign)
	if p.Bounded {
		rises = phrase.Format("No variable reaches a bound as %s rises, so it can rise for ever", p.View.Variable(j))
	}
	needsArtificial := notation.PositiveArtificials(p.Tableau) != nil || artificialsRate(p.Tableau, j).Sign() > 0
	if p.Tableau.Cost(j).Sign() >= 0 || needsArtificial {
		return page.Sayf(page.Plain, "%s, and no row leaves.", rises)
	}
	return page.Sayf(page.Good, "%s: the problem is unbounded.", rises)
}

// enteringValue states the value that the choice's variable enters at: "x1 = 4".
func enteringValue(v *notation.View, c step.Choice) phrase.Text {
	return numeral.Equation(v.Variable(c.Move.Column), v.Number(c.Step.Value))
}

func sayStep(v *notation.View, c step.Choice) phrase.Text {
	at, stopping := enteringValue(v, c), v.Basics(c.Ratio.Least)
	if len(c.Ratio.Least) == 1 {
		return phrase.Format("At %s, %s reaches 0 and leaves; %s.", at, stopping, sayGoalAfter(v, c))
	}
	return phrase.Format("At %s, %s reach 0; %s.", at, stopping, sayGoalAfter(v, c))
}

func sayGoalAfter(v *notation.View, c step.Choice) phrase.Text {
	value := v.Amount(numeral.Plus(v.GoalValue(), v.Signs.Goal(c.Step.Change)))
	if c.Step.Change.Sign() == 0 {
		return phrase.Format("%s stays %s", v.Words.Goal, value)
	}
	return phrase.Format("%s becomes %s", v.Words.Goal, value)
}

func sayStandstill(v *notation.View, c step.Choice) phrase.Text {
	return phrase.Format("%s %s 0 already, so %s cannot rise. "+
		"This pivot is degenerate: the basis changes, but not the point or %s.",
		v.Basics(c.Ratio.Least), phrase.Agree(len(c.Ratio.Least), "is", "are"), v.Variable(c.Column), v.Words.Goal)
}

// otherTiedRows lists the rows with the least ratio, but for the cursor's.
func otherTiedRows(c step.Choice) []int {
	return slices.DeleteFunc(slices.Clone(c.Ratio.Least), func(i int) bool { return i == c.Row })
}

func sayLeftAtZero(p *step.Position, c step.Choice) phrase.Text {
	others := otherTiedRows(c)
	if len(others) == 0 || p.Perturbed() {
		return nil
	}
	return phrase.Format("%s %s basic at 0, so the next tableau is degenerate.",
		p.View.Basics(others), phrase.Agree(len(others), "stays", "stay"))
}

// sayTie says how a tie in the ratio test is settled.
func sayTie(p *step.Position, c step.Choice) phrase.Text {
	switch {
	case len(c.Ratio.Least) == 1:
		return nil
	case c.Row != c.Ratio.Row:
		return phrase.Format("Any tied row may leave. The rule would take %s, not %s.",
			p.View.Basic(c.Ratio.Row), p.View.Basic(c.Row))
	}
	return rules.WhyTiedRow(p, c)
}

// sayWrongRow explains a row that the ratio test does not allow.
func sayWrongRow(p *step.Position, c step.Choice) page.Block {
	v := p.View
	enter, leave := v.Variable(c.Column), v.Basic(c.Row)
	var fault phrase.Text
	switch ratio := c.Ratio.Ratios[c.Row]; {
	case c.Step == nil:
		return page.Say(page.Caution, sayFreePivot(p, c))
	case ratio != nil && p.Bounded:
		fault = phrase.Format("The ratio here, %s, is not the least limit: %s sooner, at %s.",
			v.Number(ratio), eventsAtLimit(v, c), leastLimit(v, c))
	case ratio != nil:
		fault = phrase.Format("The ratio here, %s, is not the least: %s reaches 0 sooner, at %s.",
			v.Number(ratio), v.Basic(c.Ratio.Row), numeral.Equation(enter, v.Number(c.Ratio.Ratios[c.Ratio.Row])))
	case c.Step.Value.Sign() == 0:
		return page.Sayf(page.Caution, "The ratio test skips this row: its %s is not %s. "+
			"As %s is 0, a pivot here is degenerate and does no harm, but no rule makes it.",
			v.Words.Entry, v.Words.LimitingSign, leave)
	default:
		fault = phrase.Format("The ratio test skips this row: %s grows as %s rises, and never reaches 0.", leave, enter)
	}
	return page.Sayf(page.Bad, "%s A pivot here makes %s, which is not feasible.", fault, outsideAfter(v, c))
}

// sayFreePivot describes a pivot that no ratio test speaks for.
func sayFreePivot(p *step.Position, c step.Choice) phrase.Text {
	v := p.View
	if c.Step == nil {
		return phrase.Format("This %s is 0, so it cannot be a pivot: the row of %s cannot be solved for %s.",
			v.Words.Entry, v.Basic(c.Row), v.Variable(c.Column))
	}
	after := phrase.Words("The basis would be feasible.")
	if len(c.Outside()) > 0 {
		after = phrase.Format("The basis would still not be feasible: %s.", outsideAfter(v, c))
	}
	if bounded.IsFlip(c.Move) {
		return phrase.Format("A flip makes %s; %s. %s", enteringValue(v, c), sayGoalAfter(v, c), after)
	}
	return phrase.Format("A pivot here puts %s in the place of %s; %s. %s",
		enteringValue(v, c), v.Basic(c.Row), sayGoalAfter(v, c), after)
}
