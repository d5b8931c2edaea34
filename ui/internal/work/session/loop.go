package session

import (
	"context"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/traits"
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
	loop := &Loop{n.lastNodes(n.depth - first.depth + 1)}
	strategy := n.arrival.Strategy
	changed := func(at *Node) bool { return at.arrival.Strategy != strategy }
	if n.parent.earlierVisit() == nil {
		return loop
	}
	if NeverCycles(strategy, n.arrival.Method) || slices.ContainsFunc(loop.Nodes[1:], changed) {
		return nil
	}
	return loop
}

// NeverCycles reports whether no basis can come back while s alone chooses.
func NeverCycles(s tableau.Strategy, method tableau.Method) bool {
	ruleTraits := traits.Of(s.Rule)
	if method == tableau.Dual {
		// The dual method takes no tie-break, and another rule stands in for one that it lacks.
		return ruleTraits.NeverCycles && ruleTraits.Dual
	}
	return ruleTraits.NeverCycles || Lexicographic(s)
}

// Lexicographic reports whether that tie-break is really in force under s.
func Lexicographic(s tableau.Strategy) bool {
	return !traits.Of(s.Rule).OwnTies && s.Tie == tableau.Lexicographic
}

// earlierVisit returns the nearest node on the way here with the same basis.
func (n *Node) earlierVisit() *Node {
	for at := n; at.level || n.pastMistake && at.arrival.IsStep(); at = at.parent {
		if at.parent.basisHash == n.basisHash && slices.Equal(sortedBasis(at.parent), sortedBasis(n)) {
			return at.parent
		}
	}
	return nil
}

// sortedBasis is followed by the columns that stand at their upper bounds: with others there, it is another basis.
func sortedBasis(n *Node) []int {
	t := n.Tableau()
	return append(slices.Sorted(slices.Values(t.Basis())), atUpperBounds(t)...)
}

func atUpperBounds(t *tableau.Tableau) (columns []int) {
	if !t.ImplicitBounds() {
		return nil
	}
	_, count := t.Size()
	for j := range count {
		if t.Column(j).Kind == tableau.Mirrored && t.Upper(j) != nil && t.RowOf(j) == tableau.None {
			columns = append(columns, j)
		}
	}
	return columns
}

// hashBasis gives the same number whatever rows the basic variables stand in.
func hashBasis(t *tableau.Tableau) (hash uint64) {
	rows, _ := t.Size()
	for i := range rows {
		z := uint64(t.Basic(i)+1) * 0x9e3779b97f4a7c15
		hash += z * (z ^ z>>29)
	}
	for _, j := range atUpperBounds(t) {
		z := uint64(j+1) * 0xbf58476d1ce4e5b9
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

// Stray returns the first node on the loop that was reached by a pivot that no
// rule would make. A loop is a cycle only if there is none, and then it returns nil.
func (l *Loop) Stray() *Node {
	if k := slices.IndexFunc(l.Nodes[1:], func(n *Node) bool { return n.stray }); k >= 0 {
		return l.Nodes[k+1]
	}
	return nil
}

// isSimplexPivot reports whether the primal or the dual method allows a pivot, under some rule.
func isSimplexPivot(before *tableau.Tableau, m tableau.Move, after *tableau.Tableau) bool {
	if before.ImplicitBounds() {
		test := before.RatioTest(m.Column, m.Strategy)
		isLeast := bounded.IsFlip(m) && test.Flips || slices.Contains(test.Least, m.Row)
		return isLeast && before.Cost(m.Column).Sign() < 0 && before.Feasible()
	}
	pivot := before.Entry(m.Row, m.Column).Sign()
	if before.Method() == tableau.Dual {
		return before.RHS(m.Row).Sign() < 0 && pivot < 0 && after.DualFeasible()
	}
	improves := before.Cost(m.Column).Sign() < 0
	return improves && pivot > 0 && before.Feasible() && after.Feasible()
}

// Endless reports whether the strategy would go round this very loop for ever.
func (l *Loop) Endless(s tableau.Strategy) bool {
	// The rows can need several rounds to come back to their first order.
	const rounds = 12
	t := l.Nodes[l.Length()].Tableau()
	made := 0
	same := true
	result, _ := tableau.Solve(context.Background(), t, tableau.Run{
		Strategy:  s,
		MaxPivots: t.Pivots() + rounds*l.Length(),
		Observe: func(_ *tableau.Tableau, _ tableau.Move, after *tableau.Tableau) error {
			made++
			same = hashBasis(after) == l.Nodes[made%l.Length()].basisHash
			if !same {
				return context.Canceled
			}
			return nil
		},
	})
	return same && result.Status == tableau.Cycling
}

// Place returns which of the loop's nodes has the same basis as n, or None.
func (l *Loop) Place(n *Node) int {
	return slices.IndexFunc(l.Nodes[:l.Length()], func(at *Node) bool {
		return at.problem == n.problem && at.basisHash == n.basisHash && slices.Equal(sortedBasis(at), sortedBasis(n))
	})
}

// BlandLeaves returns the first of the loop's nodes at which Bland's rule would
// choose otherwise, or None if the loop is no cycle.
func (l *Loop) BlandLeaves() int {
	if l.Stray() != nil {
		return tableau.None
	}
	for k, n := range l.Nodes[:l.Length()] {
		m, _ := n.Tableau().Next(tableau.Strategy{Rule: tableau.Bland})
		if made := l.Nodes[k+1].arrival; m.Row != made.Row || m.Column != made.Column {
			return k
		}
	}
	return tableau.None
}

// LoopNear returns the latest loop on the way to the position, or else the one
// that the rule will soon close from there, or nil.
func (s *Session) LoopNear() *Loop {
	const reach, mostCells = 100, 5000
	for n := s.current; n != nil && s.current.depth-n.depth < reach; n = n.parent {
		if loop := n.Loop(); loop != nil {
			return loop
		}
	}
	// The loop may have begun already, at the start of the present stall.
	line := s.current.lastNodes(min(s.current.Stall(), reach/2) + 1)
	trial := s.ForkAt(line[0])
	for _, n := range line[1:] {
		trial.Record(n.arrival.Move, n.Tableau())
	}
	if rows, columns := trial.current.Tableau().Size(); rows*columns > mostCells {
		return nil
	}
	for trial.Moves() < reach {
		m, status := trial.current.Tableau().Next(s.Settings.Strategy)
		if status != tableau.Unfinished || trial.Play(m) != nil {
			break
		}
		if loop := trial.current.Loop(); loop != nil {
			return loop
		}
	}
	return nil
}

// Revisits reports whether the basis has been met before on the way here.
func (n *Node) Revisits() bool { return n.earlierVisit() != nil }
