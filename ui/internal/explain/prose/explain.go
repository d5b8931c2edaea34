// Package prose says in sentences what there is to see at a position, and why.
package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
)

// Explain says what there is to see at the focus, the most pressing first.
func Explain(p *step.Position, f step.Focus) []page.Block {
	c := p.Weigh(f)
	switch {
	case !p.Parametric() || f.Stage == step.Result || f.Stage == step.Unpriced:
		return explain(p, c)
	case c.Move.Kind == tableau.CrossPivot && (f.Stage == step.Pricing || f.Stage == step.RatioTest):
		return crossingStage(p, c)
	case c.Move.Kind == tableau.CrossPivot && f.Stage == step.Choosing:
		return sayCrossing(p, c)
	case p.Status != tableau.Unfinished && p.Status != tableau.Blocked && f == step.FocusOn(p.Next):
		return Situation(p)
	}
	return withValue(p, c, explain(p, c))
}

func explain(p *step.Position, c step.Choice) []page.Block {
	f := c.Focus
	switch f.Stage {
	case step.Pricing:
		return sayPricing(p, c)
	case step.RatioTest:
		return sayRatioTest(p, c)
	case step.RowOperations:
		if bounded.IsFlip(c.Move) {
			return sayComplementing(p, c)
		}
		return append(sayOperations(p, c), sayComplementing(p, c)...)
	case step.Unpriced:
		return sayUnpriced(p)
	case step.Result:
		return append(Arrival(p), Situation(p)...)
	}
	switch {
	case speaksOfVerdict(p, f):
		return Situation(p)
	case speaksOfLoop(p, f):
		return append(sayDamage(p), sayLoop(p)...)
	}
	return append(sayDamage(p), sayChoice(p, c)...)
}

// speaksOfVerdict reports whether the run has ended, and the cursor has not been moved from where it shows that.
func speaksOfVerdict(p *step.Position, f step.Focus) bool {
	onVerdict := f.Column == p.Next.Column && (f.Row == tableau.None || p.Planned == p.Next)
	return p.Status != tableau.Unfinished && onVerdict
}

func speaksOfLoop(p *step.Position, f step.Focus) bool { return p.Loop() != nil && f == p.Opening() }

// ExplainFully is Explain with what the screen has no room for: all of the revised method's steps.
func ExplainFully(p *step.Position, f step.Focus) []page.Block {
	if p.View.Form != notation.Revised {
		return Explain(p, f)
	}
	if c := p.Weigh(f); c.Move.Kind == tableau.HandPivot && c.Ratio != nil && f.Stage == step.Choosing {
		return slices.Concat(AtValue(p), sayDamage(p), sayLoop(p), layout.Tables(p, f), sayRevisedSteps(p, c))
	}
	return append(Explain(p, f), layout.Tables(p, f)...)
}

// Reasons says why the move in focus is made, and what it will bring about.
func Reasons(p *step.Position, f step.Focus) []page.Block {
	c := p.Weigh(f)
	if p.View.Form == notation.Revised && c.Ratio != nil && c.Move.Kind != tableau.CrossPivot {
		return withValue(p, c, sayRevisedSteps(p, c))
	}
	return withValue(p, c, sayChoice(p, c))
}

// Situation gives the verdict, or the loop that closes here, or the reason
// that no rule can run; and nothing where the run simply goes on.
func Situation(p *step.Position) []page.Block {
	switch p.Status {
	case tableau.Unfinished:
		return sayLoop(p)
	case tableau.Blocked:
		return sayDamage(p)
	}
	if p.Parametric() {
		return parametricSituation(p)
	}
	return Verdict(p)
}

// Warning says what harm the pivot in focus would do, or nothing if none.
func Warning(p *step.Position, f step.Focus) phrase.Text {
	c := p.Weigh(f)
	if !c.Harmful() {
		return nil
	}
	if p.Dual {
		return phrase.Words("This pivot loses dual feasibility.")
	}
	var harms []phrase.Text
	if len(c.Outside()) > 0 {
		harms = append(harms, phrase.Words("loses feasibility"))
	}
	if c.Step.Change.Sign() > 0 {
		harms = append(harms, phrase.Format("makes %s worse", p.View.Words.Goal))
	}
	if bounded.IsFlip(c.Move) {
		return phrase.Format("This flip %s.", phrase.List(harms))
	}
	return phrase.Format("This pivot %s.", phrase.List(harms))
}

// sayPivot weighs a pivot that a rule or a hand may choose.
func sayPivot(p *step.Position, c step.Choice) []page.Block {
	switch {
	case p.Tableau.RowOf(c.Column) != tableau.None:
		return plain(phrase.Format("%s is basic already, so it cannot enter. Choose a column that is not in the basis.",
			p.View.Variable(c.Column)))
	case p.Dual:
		return append(plain(sayLeavingRow(p, c.Row)), sayDualColumn(p, c))
	case c.Ratio == nil:
		return plain(sayFreePivot(p, c))
	}
	return append([]page.Block{sayColumn(p, c)}, sayRow(p, c)...)
}

// plain makes a paragraph of each text.
func plain(texts ...phrase.Text) []page.Block {
	blocks := make([]page.Block, len(texts))
	for k, text := range texts {
		blocks[k] = page.Say(page.Plain, text)
	}
	return blocks
}
