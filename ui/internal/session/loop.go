package session

import (
	"context"
	"slices"

	"pivotlab/tableau"
)

// A Loop is a line of pivots that came back to the basis it left.
type Loop struct {
	Nodes []*Node // the first and the last have the same basis
}

// Loop returns the loop that closes at this node, or nil.
//
// Once a loop has closed, the way out of it often runs through bases that were
// on it: Bland's rule retraces four of Beale's six. Those count as a loop again
// only while one strategy that can cycle has been in force all the way round.
func (n *Node) Loop() *Loop {
	first := n.earlierVisit()
	if first == nil {
		return nil
	}
	loop := &Loop{n.Line()[first.depth:]}
	strategy := n.arrival.Strategy
	changed := func(at *Node) bool { return at.arrival.Strategy != strategy }
	if n.parent.earlierVisit() != nil && (NeverCycles(strategy, n.arrival.Method) || slices.ContainsFunc(loop.Nodes[1:], changed)) {
		return nil
	}
	return loop
}

// NeverCycles reports whether no basis can come back while s alone chooses.
func NeverCycles(s tableau.Strategy, method tableau.Method) bool {
	return s.Rule == tableau.Bland || Lexicographic(s) && method != tableau.Dual
}

// Lexicographic reports whether that tie-break is really in force under s.
func Lexicographic(s tableau.Strategy) bool {
	return s.Rule != tableau.Bland && s.Rule != tableau.Random && s.Tie == tableau.Lexicographic
}

// earlierVisit returns the nearest node on the way here with the same basis.
func (n *Node) earlierVisit() *Node {
	for at := n; at.level || n.strayed && at.arrival.IsPivot(); at = at.parent {
		if at.parent.basisHash == n.basisHash && slices.Equal(sortedBasis(at.parent), sortedBasis(n)) {
			return at.parent
		}
	}
	return nil
}

func sortedBasis(n *Node) []int { return slices.Sorted(slices.Values(n.Tableau().Basis())) }

// hashBasis gives the same number whatever rows the basic variables stand in.
func hashBasis(t *tableau.Tableau) (hash uint64) {
	rows, _ := t.Size()
	for i := range rows {
		z := uint64(t.Basic(i)+1) * 0x9e3779b97f4a7c15
		hash += z * (z ^ z>>29)
	}
	return hash
}

// Length counts the loop's pivots.
func (l *Loop) Length() int { return len(l.Nodes) - 1 }

// Degenerate reports whether the point stood still all the way round.
func (l *Loop) Degenerate() bool {
	return !slices.ContainsFunc(l.Nodes[1:], func(n *Node) bool { return !n.arrival.Degenerate() })
}

// Endless reports whether the strategy would go round this very loop for ever.
func (l *Loop) Endless(s tableau.Strategy) bool {
	// The rows can need several rounds to come back to their first order.
	const rounds = 12
	t, made, same := l.Nodes[l.Length()].Tableau(), 0, true
	result, _ := tableau.Solve(context.Background(), t, tableau.Run{
		Strategy:  s,
		MaxPivots: t.Pivots() + rounds*l.Length(),
		Observe: func(_ *tableau.Tableau, _ tableau.Move, after *tableau.Tableau) error {
			made++
			if same = hashBasis(after) == l.Nodes[made%l.Length()].basisHash; !same {
				return context.Canceled
			}
			return nil
		},
	})
	return same && result.Status == tableau.Cycling
}
