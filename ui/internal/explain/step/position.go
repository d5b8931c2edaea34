// Package step has the facts that cells and sentences are both made from: what
// the rule does at a position, and what a pivot anywhere else would do.
package step

import (
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
)

// A Position is a node as one strategy and one style see it. It works out
// each costly fact once, however often the focus moves.
type Position struct {
	*Analysis
	Node    *session.Node
	View    *notation.View
	Dual    bool // the dual method applies here
	Bounded bool // some column has an implicit upper bound

	// Planned is the move that the position opens on: Next, unless a replay sets another.
	Planned tableau.Move
	// Loop returns the loop that closes here, or nil.
	Loop func() *session.Loop
	// Endless reports whether the strategy would go round that loop for ever. There must be one.
	Endless func() bool

	weighed *Choice                          // the latest, which one frame asks for several times
	samples func() (atZero, atOne *Position) // see Linear
}

// At returns the position at a node.
func At(node *session.Node, strategy tableau.Strategy, style notation.Style) *Position {
	return Analyse(node.Tableau(), strategy).At(node, style)
}

// At returns the position at a node that has the analysed tableau.
func (a *Analysis) At(node *session.Node, style notation.Style) *Position {
	loop := sync.OnceValue(node.Loop)
	p := &Position{
		Analysis: a,
		Node:     node,
		View:     notation.NewView(a.Tableau, node.Problem(), style),
		Dual:     a.Tableau.Method() == tableau.Dual,
		Bounded:  notation.BoundedColumns(a.Tableau) != nil,
		Planned:  a.Onward(),
		Loop:     loop,
		Endless:  sync.OnceValue(func() bool { return loop().Endless(a.Strategy) }),
	}
	if p.Parametric() {
		p.samples = p.sampling()
	}
	return p
}

// Restyled returns the same position in another style.
func (p *Position) Restyled(style notation.Style) *Position {
	restyled := p.At(p.Node, style)
	restyled.Planned = p.Planned
	return restyled
}

// Opening returns the focus on the planned move.
func (p *Position) Opening() Focus {
	if IsSweepStep(p.Planned) { // the verdict is its reason
		return FocusOn(p.Next)
	}
	return FocusOn(p.Planned)
}

// RuleChooses reports whether pricing and the ratio test apply here.
func (p *Position) RuleChooses() bool {
	return p.Next.Kind == tableau.RulePivot && !p.Dual || bounded.IsFlip(p.Next) || p.Status == tableau.Unbounded
}

// Cycling reports whether a loop closes here that has only pivots that a rule could make.
func (p *Position) Cycling() bool { return p.Loop() != nil && p.Loop().Stray() == nil }

// NeverCycles reports whether no basis can come back while the strategy alone chooses.
func (p *Position) NeverCycles() bool { return session.NeverCycles(p.Strategy, p.Tableau.Method()) }

// Perturbed reports whether the right sides are shown with their ε.
func (p *Position) Perturbed() bool {
	return p.View.Epsilon && session.Lexicographic(p.Strategy) && p.Tableau.Feasible() && !p.Bounded &&
		!p.Parametric()
}

// RowFor returns the row that the cursor takes on coming to a column: the
// ratio test's, a basic column's own, or else the first that could be a pivot.
// It is None only if the tableau has no rows, or the column would flip.
func (p *Position) RowFor(j int) int {
	t := p.Tableau
	rows, _ := t.Size()
	switch {
	case j == p.Next.Column && p.Next.Row != tableau.None:
		return p.Next.Row
	case j == p.Planned.Column && p.Planned.Kind == tableau.CrossPivot:
		return p.Planned.Row
	case rows == 0:
		return tableau.None
	}
	if i := t.RowOf(j); i != tableau.None {
		return i
	}
	if test := t.RatioTest(j, p.Strategy); !bounded.Unlimited(test) {
		return test.Row
	}
	if usable := notation.RowsWhere(t, func(i int) bool { return t.Entry(i, j).Sign() != 0 }); len(usable) > 0 {
		return usable[0]
	}
	return 0
}

// ColumnFor returns the column that the dual ratio test picks in a row, or None.
func (p *Position) ColumnFor(i int) int {
	if p.Dual && p.Tableau.RHS(i).Sign() < 0 {
		if least := p.Tableau.DualRatioTest(i).Least; len(least) > 0 {
			return least[0]
		}
	}
	return tableau.None
}
