package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/traits"
)

// This file is the bounded-variable method: its three kinds of limit, the flip, and the substitution.

func introduceBounds(p *step.Position) phrase.Text {
	if !p.Bounded {
		return nil
	}
	return phrase.Words("The upper bounds are not rows of this tableau. " +
		"The ratio test keeps each variable within its own.")
}

func flipName(n *session.Node) phrase.Text {
	return phrase.Format("%s flips", phrase.Name(n.Arrival().Enter))
}

// StepName is the word that a numbered move goes by. Pivots and flips are counted together.
func StepName(t *tableau.Tableau) phrase.Text {
	if t.ImplicitBounds() {
		return phrase.Words("step")
	}
	return phrase.Words("pivot")
}

func sayThreeLimits(p *step.Position, c step.Choice) phrase.Text {
	enter := p.View.Variable(c.Column)
	return phrase.Format("Three things can stop %s: a basic variable falls to 0, a basic variable rises to its "+
		"upper bound, or %s reaches its own. The first to happen sets the step.", enter, enter)
}

// atLeastLimit reports whether the cursor is on a limit that no other comes before.
func atLeastLimit(c step.Choice) bool {
	if bounded.IsFlip(c.Move) {
		return c.Ratio.Flips
	}
	return slices.Contains(c.Ratio.Least, c.Row)
}

// sayLimits is sayRow where there are implicit bounds.
func sayLimits(p *step.Position, c step.Choice) []page.Block {
	var blocks []page.Block
	if bounded.Unlimited(*c.Ratio) {
		blocks = append(blocks, sayNoLimit(p, c.Column))
	}
	switch {
	case atLeastLimit(c):
		outcome := sayBoundedOutcome(p, c)
		text := phrase.Format("The least limit is %s, where %s.", leastLimit(p.View, c), eventsAtLimit(p.View, c))
		if c.Move.IsPivot() && len(c.Ratio.Least) == 1 && !c.Ratio.Flips {
			text = phrase.Format("%s So %s leaves.", text, p.View.Basic(c.Row))
		}
		return append(blocks, page.Say(outcome.Tone, phrase.Sentences(text, sayBoundedTie(p, c), outcome.Text)))
	case bounded.IsFlip(c.Move):
		return append(blocks, page.Sayf(page.Bad, "The bound of %s is not the least limit: %s sooner, at %s. "+
			"A flip makes %s, which is not feasible.", p.View.Variable(c.Column), eventsAtLimit(p.View, c),
			leastLimit(p.View, c), outsideAfter(p.View, c)))
	case c.Row == tableau.None:
		return blocks
	}
	return append(blocks, sayWrongRow(p, c))
}

// briefLimits is briefRow where there are implicit bounds, for a cursor on a least limit.
func briefLimits(p *step.Position, c step.Choice) []page.Block {
	v := p.View
	text := phrase.Format("the least limit is %s, where %s.", leastLimit(v, c), eventsAtLimit(v, c))
	stops := page.Say(page.Plain, phrase.Sentences(text, sayBoundedTie(p, c)))
	topic := page.Leaves
	if bounded.IsFlip(c.Move) {
		topic = page.Flips
	}
	return []page.Block{
		stops.About(topic, v.Variable(c.Stopped(p.Tableau))),
		sayBoundedOutcome(p, c).About(page.Then, nil),
	}
}

// leastLimit states how far the entering variable can rise: "x1 = 4".
func leastLimit(v *notation.View, c step.Choice) phrase.Text {
	limit := v.Tableau.Upper(c.Column)
	if !c.Ratio.Flips {
		limit = c.Ratio.Ratios[c.Ratio.Row]
	}
	return numeral.Equation(v.Variable(c.Column), v.Number(limit))
}

// eventsAtLimit lists the bounds that are met at the least limit.
func eventsAtLimit(v *notation.View, c step.Choice) phrase.Text {
	t := v.Tableau
	var events []phrase.Text
	if c.Ratio.Flips {
		events = append(events, phrase.Format("%s reaches its own upper bound", v.Variable(c.Column)))
	}
	for _, i := range c.Ratio.Least {
		event := phrase.Format("%s reaches 0", v.Basic(i))
		if t.Entry(i, c.Column).Sign() < 0 {
			event = phrase.Format("%s reaches its upper bound of %s", v.Basic(i), v.Number(t.Upper(t.Basic(i))))
		}
		events = append(events, event)
	}
	return phrase.List(events)
}

func sayBoundedTie(p *step.Position, c step.Choice) phrase.Text {
	chosenByTie := len(c.Ratio.Least) > 1 && c.Row == c.Ratio.Row && !traits.Of(p.Strategy.Rule).OwnTies
	switch {
	case c.Ratio.Flips && len(c.Ratio.Least) > 0:
		return phrase.Words("In a tie the rule flips, as that needs no pivot.")
	case c.Ratio.Flips:
		return nil
	case chosenByTie && p.Strategy.Tie == tableau.LargestPivot:
		return phrase.Format("The tie goes to the largest pivot, ignoring its sign, and then to the lowest index: "+
			"%s leaves.", p.View.Basic(c.Row))
	case chosenByTie && p.Strategy.Tie == tableau.Lexicographic:
		return phrase.Format("The lexicographic tie-break changes the values by tiny amounts, within their bounds. "+
			"Then %s is the first to reach a bound, and leaves.", p.View.Basic(c.Row))
	}
	return sayTie(p, c)
}

// sayBoundedOutcome says what a move to a least limit does.
func sayBoundedOutcome(p *step.Position, c step.Choice) page.Block {
	v := p.View
	var substitution phrase.Text
	switch {
	case bounded.IsFlip(c.Move):
		substitution = phrase.Format("There is no pivot: only substitute %s.", v.Substitution(c.Column))
	case c.Step.ToUpper:
		substitution = phrase.Format("After the pivot, substitute %s.", v.Substitution(c.Stopped(p.Tableau)))
	}
	if c.Step.Value.Sign() == 0 {
		still := phrase.Format("%s, as the step is 0: it is degenerate.", sayGoalAfter(v, c))
		return page.Say(page.Caution, phrase.Sentences(still, substitution))
	}
	text := phrase.Sentences(phrase.Format("%s.", sayGoalAfter(v, c)), substitution)
	if c.Harmful() {
		return page.Say(page.Bad, text)
	}
	return page.Say(page.Plain, text)
}

// outsideAfter lists the variables that a move leaves negative or above their bounds, with their values.
func outsideAfter(v *notation.View, c step.Choice) phrase.Text {
	return phrase.List(phrase.Each(c.Outside(), func(i int) phrase.Text {
		if i == c.Move.Row {
			return v.ValueOutside(c.Move.Column, c.Step.Value)
		}
		return v.ValueOutside(v.Tableau.Basic(i), c.Step.RHS[i])
	}))
}

// sayComplementing says how a variable at its upper bound is replaced, or nothing if the move has none.
func sayComplementing(p *step.Position, c step.Choice) []page.Block {
	if c.Step == nil || !c.Step.ToUpper {
		return nil
	}
	v, j := p.View, c.Stopped(p.Tableau)
	why := phrase.Format("%s is then nonbasic at its upper bound, but a nonbasic variable must be 0. "+
		"So substitute %s.", v.Variable(j), v.Substitution(j))
	if bounded.IsFlip(c.Move) {
		why = phrase.Format("%s goes to its upper bound and stays nonbasic, but a nonbasic variable must be 0. "+
			"So substitute %s.", v.Variable(j), v.Substitution(j))
	}
	upper := v.Number(p.Tableau.Upper(j))
	how := phrase.Format("Take %s times its column from the right side. Then change the column's signs, "+
		"and call it %s.", upper, v.Complement(j))
	switch {
	case v.Substitutes():
		how = phrase.Format("Each constant gains %s times the coefficient of %s, and %s gets that coefficient "+
			"with the opposite sign.", upper, v.Variable(j), v.Complement(j))
	case v.Form == notation.Revised:
		how = phrase.Format("Take %s times its column of $A$ from $b$. Then change the signs of that column and "+
			"of its cost, and call it %s.", upper, v.Complement(j))
	case v.ShowsZj || v.CostRow == notation.Gains: // their corner is no right side of the cost row
		how = phrase.Format("In each basic variable's row, take %s times its entry from the right side. "+
			"Then change the signs of its column and of its cost, and call it %s.", upper, v.Complement(j))
	}
	return plain(phrase.Sentences(why, how))
}

func sayFlipped(p *step.Position) page.Block {
	arrival, v := p.Node.Arrival(), p.View
	name, now := phrase.Name(arrival.Enter), v.Variable(arrival.Column)
	text := phrase.Format("%s flipped to its upper bound, %s, and the basis stayed. Its column is now $%s = %s - %s$.",
		name, v.Number(arrival.Step), now, v.Number(arrival.Step), name)
	if arrival.Degenerate() {
		return page.Sayf(page.Caution, "%s The point has not moved.", text)
	}
	text = phrase.Sentences(text, sayGoalChange(p))
	if arrival.Mistaken() {
		return page.Say(page.Bad, text)
	}
	return page.Say(page.Plain, text)
}

// sayLeftAtUpper says what became of a variable that a pivot took to its upper bound, or nothing if none.
func sayLeftAtUpper(p *step.Position) phrase.Text {
	arrival, v := p.Node.Arrival(), p.View
	if !arrival.ToUpper {
		return nil
	}
	j, name := p.Node.Parent().Tableau().Basic(arrival.Row), phrase.Name(arrival.Leave)
	return phrase.Format("%s is at its upper bound, so its column is now $%s = %s - %s$.",
		name, v.Variable(j), v.Number(p.Tableau.Upper(j)), name)
}

// sayNoBoundStops completes the grounds for a ray, where there are implicit bounds.
func sayNoBoundStops(p *step.Position) phrase.Text {
	if !p.Bounded {
		return nil
	}
	return phrase.Words("Neither it nor any variable that rises with it has an upper bound.")
}

// countSteps counts pivots and flips apart.
func countSteps(steps, flips int) phrase.Text {
	if flips == 0 {
		return phrase.Count(steps, "pivot")
	}
	return phrase.Format("%s (%s and %s)",
		phrase.Count(steps, "step"), phrase.Count(steps-flips, "pivot"), phrase.Count(flips, "bound flip"))
}
