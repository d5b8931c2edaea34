package prose

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/traits"
)

func sayLoop(p *step.Position) []page.Block {
	loop := p.Loop()
	if loop == nil {
		return nil
	}
	earlier := earlierBasis(p.Tableau, loop.Nodes[0].Tableau().Pivots())
	if !p.Cycling() {
		return []page.Block{page.Sayf(page.Caution, "You are back at %s. %s", earlier, sayNoCycle(loop))}
	}
	unit := StepName(p.Tableau).String()
	pivots := phrase.Count(loop.Length(), unit)
	if loop.Degenerate() {
		pivots = phrase.Count(loop.Length(), "degenerate "+unit)
	}
	return []page.Block{
		page.Sayf(page.Bad, "Cycling: %s have led back to %s. %s", pivots, earlier, sayWayOut(p)),
		page.Say(page.Plain, loopPath(loop)),
	}
}

// earlierBasis names the basis after so many pivots and flips on the way to a tableau.
func earlierBasis(t *tableau.Tableau, pivots int) phrase.Text {
	if pivots == 0 {
		return phrase.Words("the first basis")
	}
	return phrase.Format("the basis after %s %s", StepName(t), phrase.Int(pivots))
}

func sayNoCycle(loop *session.Loop) phrase.Text {
	stray := loop.Stray()
	return phrase.Format("This is not cycling, because no rule would make %s %s (%s).",
		StepName(stray.Tableau()), phrase.Int(stray.Tableau().Pivots()), MoveName(stray))
}

func sayWayOut(p *step.Position) phrase.Text {
	switch {
	case traits.Of(p.Strategy.Rule).NeverCycles && p.NeverCycles():
		return phrase.Format("From here %s chooses, and it never cycles.", rules.InForce(p))
	case p.NeverCycles():
		return phrase.Words("From here ties are broken lexicographically, which never cycles.")
	case p.Endless():
		return phrase.Format("%s will go round for ever. Bland's rule never cycles.", rules.InForce(p).Capital())
	}
	return phrase.Words("Bland's rule never cycles.")
}

func basisOf(n *session.Node) phrase.Text { return notation.Basis(n.Tableau()) }

// loopPath shows the bases of a loop, or its pivots if the bases are long.
func loopPath(loop *session.Loop) phrase.Text {
	const mostRows, mostPivots = 6, 12
	if rows, _ := loop.Nodes[0].Tableau().Size(); rows <= mostRows && loop.Length() <= mostPivots {
		return phrase.Join(phrase.Each(loop.Nodes, basisOf), phrase.Signs(" → "))
	}
	moves := phrase.Each(loop.Nodes[1:], func(n *session.Node) phrase.Text { return phrase.Bracketed(MoveName(n)) })
	return phrase.Format("The loop: %s.", phrase.List(moves))
}

// CycleStory says why a loop got nowhere, and where Bland's rule would have left it.
func CycleStory(loop *session.Loop, style notation.Style) []page.Block {
	first := loop.Nodes[0]
	goal := notation.NewView(first.Tableau(), first.Problem(), style).Goal()
	length := phrase.Int(loop.Length())
	var why phrase.Text
	switch {
	case loop.Stray() != nil:
		return plain(sayNoCycle(loop))
	case first.Tableau().ImplicitBounds():
		why = phrase.Format("Each of the %s steps is 0, so the point never moves, and %s throughout.", length, goal)
	case loop.Degenerate():
		why = phrase.Format("Each of the %s pivots is in a row whose right side is 0. So each step is 0, "+
			"and the point never moves: these are %s bases of one point, where %s.", length, length, goal)
	default:
		why = phrase.Format("Each of the %s pivots has a ratio of 0, so the dual point never moves, and %s throughout.",
			length, goal)
	}
	return append(plain(why), sayBlandLeaves(loop, style)...)
}

func sayBlandLeaves(loop *session.Loop, style notation.Style) []page.Block {
	k := loop.BlandLeaves()
	if k == tableau.None {
		return nil
	}
	p := step.At(loop.Nodes[k], tableau.Strategy{Rule: tableau.Bland}, style)
	instead := phrase.Format("stop, as the problem is %s", phrase.Words(string(p.Status)))
	if p.Next.IsPivot() {
		instead = phrase.Format("take %s in, %s out", p.View.Variable(p.Next.Column), p.View.Basic(p.Next.Row))
	}
	if bounded.IsFlip(p.Next) {
		instead = phrase.Format("flip %s", p.View.Variable(p.Next.Column))
	}
	return []page.Block{page.Sayf(page.Caution,
		"Bland's rule first differs at %s %s. From %s it would %s. The cycle took %s.",
		StepName(p.Tableau), phrase.Int(p.Tableau.Pivots()+1), basisOf(p.Node), instead, MoveName(loop.Nodes[k+1]))}
}

// CycleEnds sets the tableau that a loop began with over the one that repeats it.
func CycleEnds(loop *session.Loop, style notation.Style) []page.Block {
	show := func(n *session.Node, heading phrase.Text) []page.Block {
		grids := layout.Grids(step.At(n, tableau.Strategy{}, style), step.NoFocus())
		return append([]page.Block{page.Title(heading)}, page.ShowAll(grids)...)
	}
	first, last := loop.Nodes[0], loop.Nodes[loop.Length()]
	return append(show(first, when(first)), show(last, phrase.Format("%s: the same basis again", when(last)))...)
}

func when(n *session.Node) phrase.Text {
	if pivots := n.Tableau().Pivots(); pivots > 0 {
		return phrase.Format("After %s %s", StepName(n.Tableau()), phrase.Int(pivots))
	}
	return phrase.Words("The first tableau")
}

// sayStall tells a run of degenerate pivots from a cycle.
func sayStall(n *session.Node) phrase.Text {
	const least = 2
	stall, before := n.Stall(), n.Parent().Stall()
	unit := "degenerate " + StepName(n.Tableau()).String()
	switch {
	case stall >= least && !n.Revisits():
		return phrase.Format("That is %s in a row. This is stalling, not cycling: the basis is new.",
			phrase.Count(stall, unit))
	case stall == 0 && before >= least:
		return phrase.Format("That ends a stall of %s.", phrase.Count(before, unit))
	}
	return nil
}
