package prose

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/polytope"
	"pivotlab/ui/internal/work/session"
)

// These are the moves that the method of cuts makes between its cuts.

func dropCutName(n *session.Node) phrase.Text {
	return phrase.Format("row of %s dropped", phrase.Name(n.Arrival().Leave))
}

func sayDropCut(p *step.Position, c step.Choice) []page.Block {
	return plain(phrase.Format("%s is the slack of a cut, and it is basic. So this tableau is optimal without "+
		"that cut too. Its row and its column are dropped, to keep the tableau small.", p.View.Basic(c.Move.Row)))
}

func sayCutDropped(p *step.Position) page.Block {
	return page.Sayf(page.Plain, "The cut with the slack %s was dropped. The point is the same.",
		phrase.Name(p.Node.Arrival().Leave))
}

func orderCutsName(*session.Node) phrase.Text { return phrase.Words("lexicographic cuts") }

func sayOrderCuts(p *step.Position, _ step.Choice) []page.Block {
	v, cutting := p.View, p.Tableau.Cutting()
	why := phrase.Format("The usual choice of rows has not reached an integer point after %s.",
		phrase.Count(cutting.Made, "cut"))
	if cutting.Made == 0 {
		why = phrase.Words("No row of a variable gives a cut at this basis.")
	} else if cutting.Level > 1 {
		why = phrase.Format("The last %s did not change %s.", phrase.Count(cutting.Level, "cut"), v.Words.Goal)
	}
	promise := phrase.Words("It must end if the region is bounded.")
	if hasContinuousCost(v.Problem) {
		promise = phrase.Format("Even so it may not end, as %s depends on a continuous variable.", v.Words.Goal)
	}
	return []page.Block{
		page.Sayf(page.Caution, "%s Gomory's lexicographic method takes over. %s", why, promise),
		page.Say(page.Plain, sayOrder(v)),
	}
}

func hasContinuousCost(p *tableau.Problem) bool {
	for _, x := range p.Variables {
		if !x.Integer && x.Cost.Sign() != 0 {
			return true
		}
	}
	return false
}

func integerNames(p *tableau.Problem) (names []phrase.Text) {
	for _, x := range p.Variables {
		if x.Integer {
			names = append(names, phrase.Name(x.Name))
		}
	}
	return names
}

func sayOrder(v *notation.View) phrase.Text {
	order := integerNames(v.Problem)
	if !hasContinuousCost(v.Problem) {
		order = append([]phrase.Text{v.Words.Goal}, order...)
	}
	return phrase.Format("The order is %s. Among optimal points it makes each integer variable in turn "+
		"as great as it can be. It cuts from the first in the order that is not whole.", phrase.List(order))
}

func sayCutsOrdered(*step.Position) page.Block {
	return page.Sayf(page.Plain, "Gomory's lexicographic method chooses from here on.")
}

func sayFacePivot(p *step.Position, c step.Choice) []page.Block {
	v := p.View
	why := phrase.Words("The next cut needs this free variable in the basis.")
	if p.Tableau.Cutting().Ordered && !polytope.IsFreePart(p.Tableau, c.Move.Column) {
		why = phrase.Words("The lexicographic method needs the optimum at which the integer variables, " +
			"in their order, are greatest.")
	}
	return plain(phrase.Format("%s has 0 as its %s, so it can enter without changing %s, and %s leaves. %s",
		v.Variable(c.Move.Column), v.Words.Cost, v.Words.Goal, v.Basic(c.Move.Row), why))
}

func dropArtificialsName(*session.Node) phrase.Text { return phrase.Words("artificials dropped") }

func sayDropArtificials(p *step.Position, _ step.Choice) []page.Block {
	return plain(phrase.Format("%s Every artificial is 0, so their columns are dropped before the first cut.",
		sayNotWhole(p)))
}

func sayArtificialsDropped(*step.Position) page.Block {
	return page.Sayf(page.Plain, "The artificials are gone, and $M$ with them. The point is the same.")
}

// sayDualTie says which of the columns that tie in the dual ratio test enters.
func sayDualTie(v *notation.View, tied []int) phrase.Text {
	if v.Tableau.Cutting().Ordered {
		return phrase.Format("%s tie. The lexicographic method takes %s, which keeps the integer variables greatest, "+
			"in their order.", v.Variables(tied), v.Variable(tied[0]))
	}
	return phrase.Format("%s tie, and the rule takes the lowest index.", v.Variables(tied))
}
