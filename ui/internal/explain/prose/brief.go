package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/integer"
)

// Brief is Explain for the screen: a pivot under the cursor gets a few short labelled lines.
func Brief(p *step.Position, f step.Focus) []page.Block {
	c := p.Weigh(f)
	if integer.IsCut(c.Move) && f.Stage != step.Result && f.Stage != step.Unpriced {
		return briefCut(p, c)
	}
	weighsPivot := f.Stage == step.Choosing && c.ByHand()
	hasRatioTest := c.Ratio != nil || p.Dual && p.Tableau.RowOf(f.Column) == tableau.None
	if !weighsPivot || !hasRatioTest || speaksOfVerdict(p, f) || speaksOfLoop(p, f) {
		return Explain(p, f)
	}
	if p.Dual {
		return withValue(p, c, append(sayDamage(p),
			page.Say(page.Plain, sayLeavingRow(p, c.Row)).About(page.Leaves, nil),
			sayDualColumn(p, c).About(page.Enters, nil)))
	}
	return withValue(p, c, slices.Concat(sayDamage(p), []page.Block{briefColumn(p, c)}, briefRow(p, c)))
}

func briefColumn(p *step.Position, c step.Choice) page.Block {
	v := p.View
	if !p.RuleChooses() || !slices.Contains(candidates(p), c.Column) {
		return sayColumn(p, c).About(page.Enters, nil)
	}
	rate := phrase.Format("each unit of it %s %s by %s", v.Words.Improves, v.Words.Goal,
		v.Amount(numeral.Magnitude(p.Tableau.Cost(c.Column))))
	pricing := p.Pricing()
	var text phrase.Text
	switch {
	case c.Column != p.Next.Column:
		text = phrase.Format("%s. But %s takes %s.", rate, rules.InForce(p), v.Variable(p.Next.Column))
	case pricing.PenaltyOnly:
		text = phrase.Format("%s. %s", rate, sayRuleChoice(p))
	case len(pricing.Candidates) == 1:
		text = phrase.Format("%s. No other variable %s it.", rate, v.Words.Improves)
	case len(pricing.Best) == 1 && !rules.Of(p.Strategy.Rule).HasScores():
		text = phrase.Format("%s, the most of any variable.", rate)
	default:
		text = phrase.Format("%s. %s", rate, rules.WhyColumn(p))
	}
	return page.Say(page.Plain, text).About(page.Enters, v.Variable(c.Column))
}

func briefRow(p *step.Position, c step.Choice) []page.Block {
	v := p.View
	if p.Bounded && atLeastLimit(c) {
		return briefLimits(p, c)
	}
	if !slices.Contains(c.Ratio.Least, c.Row) || p.Perturbed() {
		blocks := sayRow(p, c)
		for k, topic := range []page.Topic{page.Leaves, page.Here}[:len(blocks)] {
			blocks[k].Topic = topic
		}
		if bounded.IsFlip(c.Move) {
			blocks[0].Topic = page.Flips
		}
		return blocks
	}
	stops := phrase.Format("it is the first to reach 0, at %s.", enteringValue(v, c))
	others := otherTiedRows(c)
	switch {
	case c.Step.Value.Sign() == 0:
		stops = phrase.Format("it is 0 already, so %s cannot rise.", v.Variable(c.Column))
		if len(others) > 0 {
			stops = phrase.Format("it is 0 already, like %s, so %s cannot rise.",
				v.Basics(others), v.Variable(c.Column))
		}
	case len(others) > 0:
		stops = phrase.Format("it reaches 0 together with %s, at %s.", v.Basics(others), enteringValue(v, c))
	}
	leaves := page.Say(page.Plain, phrase.Sentences(stops, sayTie(p, c))).About(page.Leaves, v.Basic(c.Row))
	return []page.Block{leaves, briefOutcome(p, c).About(page.Then, nil)}
}

func briefOutcome(p *step.Position, c step.Choice) page.Block {
	v := p.View
	before, change := v.GoalValue(), v.Signs.Goal(c.Step.Change)
	switch {
	case c.Step.Value.Sign() == 0:
		return page.Sayf(page.Caution, "%s stays %s. The pivot is degenerate: only the basis changes.",
			v.Words.Goal, v.Amount(before))
	case change.Sign() == 0:
		return page.Say(page.Plain, phrase.Sentences(phrase.Format("%s.", sayGoalAfter(v, c)), sayLeftAtZero(p, c)))
	}
	tone, moves := page.Plain, phrase.Words("falls")
	if change.Sign() > 0 {
		moves = phrase.Words("rises")
	}
	if c.Harmful() {
		tone = page.Bad
	}
	text := phrase.Format("%s %s from %s to %s.",
		v.Words.Goal, moves, v.Amount(before), v.Amount(numeral.Plus(before, change)))
	return page.Say(tone, phrase.Sentences(text, sayLeftAtZero(p, c)))
}
