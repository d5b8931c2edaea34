package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
)

// This file is the moves that take a parameter along the line.

// valueAfter states the parameter's value at a node, exactly.
func valueAfter(n *session.Node) phrase.Text {
	t := n.Problem().Parameter
	return numeral.Equation(phrase.Name(t.Name), numeral.Numerals{}.Number(t.Value))
}

func crossingName(n *session.Node) phrase.Text {
	return phrase.Format("%s at %s", pivotName(n), valueAfter(n))
}

// sayCrossing gives the verdict, and why the pivot under the cursor is the one past a critical value.
func sayCrossing(p *step.Position, c step.Choice) []page.Block {
	end := parametric.Crossed(p.Tableau, c.Move)
	blocks := []page.Block{page.Say(page.Good, sayParametricVerdict(p))}
	if end.Columns != nil {
		blocks = append(blocks, sayCriticalColumn(p, c, end), sayCrossingRow(p, c))
	} else {
		blocks = append(blocks, sayCriticalRow(p, c, end), sayCrossingColumn(p, c))
	}
	if other := (-end.Direction).End(p.Tableau, p.Strategy); other != nil && !p.Node.Arrival().MovesParameter() {
		text := phrase.Sentences(sayEnd(p, other), sayDeadEnd(p, other))
		blocks = append(blocks, page.Say(page.Plain, text).About(page.Also, nil))
	}
	return blocks
}

func sayCriticalColumn(p *step.Position, c step.Choice, end *parametric.End) page.Block {
	v, w := p.View, p.View.Words
	text := phrase.Format("The %s of %s, %s, is 0 at %s and %s for %s.", w.Cost, v.Variable(c.Column),
		p.Written(step.CostOf(c.Column)), valueAt(p, end), w.EnteringSign, beyond(p, end))
	if len(end.Columns) > 1 {
		text = phrase.Format("%s %s tie at this value, and any of them may enter.", text, v.Variables(end.Columns))
	}
	return page.Say(page.Plain, text).About(page.Enters, nil)
}

func sayCrossingRow(p *step.Position, c step.Choice) page.Block {
	v := p.View
	text := phrase.Format("%s has the least ratio, %s, among the rows with a %s %s.",
		v.Basic(c.Row), v.Number(c.Ratio.Ratios[c.Row]), v.Words.LimitingSign, v.Words.Entry)
	if len(c.Ratio.Least) > 1 {
		text = phrase.Format("%s %s tie, and the rule takes the lowest index.", text, v.Basics(c.Ratio.Least))
	}
	return page.Say(page.Plain, text).About(page.Leaves, nil)
}

func sayCriticalRow(p *step.Position, c step.Choice, end *parametric.End) page.Block {
	text := phrase.Format("%s is 0 at %s and negative for %s, so a dual pivot takes it out.",
		basicValue(p, c.Row), valueAt(p, end), beyond(p, end))
	if len(end.Rows) > 1 {
		text = phrase.Format("%s %s change sign together, and any of them may leave.", text, p.View.Basics(end.Rows))
	}
	return page.Say(page.Plain, text).About(page.Leaves, nil)
}

func sayCrossingColumn(p *step.Position, c step.Choice) page.Block {
	v, w := p.View, p.View.Words
	if c.DualRatio == nil {
		return page.Sayf(page.Plain, "%s has a %s %s in that row. The problem is unbounded wherever it is feasible, "+
			"so any such column will do.", v.Variable(c.Column), w.RaisingSign, w.Entry).About(page.Enters, nil)
	}
	text := phrase.Format("%s has the least ratio, %s, among the columns with a %s %s.",
		v.Variable(c.Column), v.Number(c.DualRatio.Ratios[c.Column]), w.RaisingSign, w.Entry)
	if len(c.DualRatio.Least) > 1 {
		text = phrase.Format("%s %s tie, and the rule takes the lowest index.", text, v.Variables(c.DualRatio.Least))
	}
	return page.Say(page.Plain, text).About(page.Enters, nil)
}

// crossingStage returns the part of sayCrossing that a stage shows: the critical entry, and then the ratio test.
func crossingStage(p *step.Position, c step.Choice) []page.Block {
	blocks := sayCrossing(p, c)
	if c.Stage == step.Pricing {
		return slices.Delete(blocks, 2, 3)
	}
	return blocks[1:3]
}

func sayCrossed(p *step.Position) page.Block {
	arrival := p.Node.Arrival()
	return page.Sayf(page.Plain, "%s entered and %s left at the critical value %s.",
		phrase.Name(arrival.Enter), phrase.Name(arrival.Leave), p.View.ParameterValue())
}

func seekName(n *session.Node) phrase.Text { return phrase.Format("go to %s", valueAfter(n)) }

func saySeek(p *step.Position, c step.Choice) []page.Block {
	end := parametric.Crossed(p.Tableau, c.Move)
	return plain(phrase.Format("This tableau proves that only as far as %s, so next solve the problem there.",
		valueAt(p, end)))
}

func saySought(p *step.Position) page.Block {
	text := phrase.Format("The work goes on at %s, from the same basis.", p.View.ParameterValue())
	if before := p.Node.Parent().Tableau(); variesRHS(p) && before.Method() != tableau.Dual {
		text = phrase.Format("The work begins again at %s, with a first tableau for the right sides there.",
			p.View.ParameterValue())
	}
	return page.Say(page.Plain, text)
}

func turnName(n *session.Node) phrase.Text { return phrase.Format("back to %s", valueAfter(n)) }

func heading(d parametric.Direction) phrase.Text {
	if d == parametric.Up {
		return phrase.Words("upwards")
	}
	return phrase.Words("downwards")
}

func sayTurn(p *step.Position, _ step.Choice) []page.Block {
	d := parametric.Heading(p.Tableau)
	return plain(phrase.Format("The work %s is done. The next step goes back, so that %s can move %s.",
		heading(d), parameterName(p), heading(-d)))
}

func sayTurned(p *step.Position) page.Block {
	return page.Sayf(page.Plain, "This is the earlier tableau again, from which %s now goes %s.",
		parameterName(p), heading(parametric.Heading(p.Tableau)))
}

func dropPenaltyName(*session.Node) phrase.Text { return phrase.Words("drop the artificials") }

func sayDropPenalty(p *step.Position, _ step.Choice) []page.Block {
	return plain(phrase.Format("The artificials are 0, and must stay 0 when %s moves. So their columns are dropped.",
		parameterName(p)))
}

func sayPenaltyDropped(*step.Position) page.Block {
	return page.Sayf(page.Plain, "The artificials have been dropped, and $M$ with them.")
}
