package session

import (
	"cmp"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
)

// A Node is a tableau in the tree, with the move that led to it.
type Node struct {
	session  *Session
	id       int
	depth    int
	parent   *Node
	children []*Node
	next     *Node // the child on the line last visited

	arrival     Arrival
	problem     *tableau.Problem
	beforeCuts  *Node // nil until there is a cut
	basisHash   uint64
	counts      Counts
	progress    *Progress
	level       bool // the move was a pivot that left the cost as it was
	stray       bool // the move was a pivot that no rule would make
	pastMistake bool // a move on the way here did harm, so any basis may come back
	slot
}

// An Arrival is a move together with the facts that a list of moves shows.
type Arrival struct {
	tableau.Move
	Phase        int            // in which it was made
	Method       tableau.Method // that applied where it was made
	Enter, Leave string         // empty where the move has none
	Step         *big.Rat       // a pivot's or a flip's value of the entering variable
	ToUpper      bool           // the variable that left or flipped ended at its implicit upper bound

	LostFeasibility bool // a feasible tableau, or a dual feasible one, became neither
	Worsened        bool // the cost of a feasible tableau rose
}

// Degenerate reports whether the move was a pivot that left the point where it was.
func (a Arrival) Degenerate() bool { return a.Step != nil && a.Step.Sign() == 0 && !a.MovesParameter() }

// IsFlip reports whether the move was a bound flip.
func (a Arrival) IsFlip() bool { return bounded.IsFlip(a.Move) }

// IsStep reports whether the move was a pivot or a bound flip, which are numbered together.
func (a Arrival) IsStep() bool { return a.Step != nil }

// Mistaken reports whether the move did harm.
func (a Arrival) Mistaken() bool { return a.LostFeasibility || a.Worsened }

// ChangesProblem reports whether the move asked "what if?".
func (a Arrival) ChangesProblem() bool { return moveKinds[a.Kind].changesProblem }

// Arrival returns the move that led here. The root's has no Kind.
func (n *Node) Arrival() Arrival { return n.arrival }

// Parent returns the node before this one, or nil at the root.
func (n *Node) Parent() *Node { return n.parent }

// Next returns the next node on the line last visited, or nil.
func (n *Node) Next() *Node { return n.next }

// Depth counts the moves from the root.
func (n *Node) Depth() int { return n.depth }

// Problem returns the problem of this node's tableau. It is shared: do not change it.
func (n *Node) Problem() *tableau.Problem { return n.problem }

// Line returns the nodes from the root to this one.
func (n *Node) Line() []*Node { return n.lastNodes(n.depth + 1) }

// lastNodes returns so many of the nodes that end at this one.
func (n *Node) lastNodes(count int) []*Node {
	line := make([]*Node, count)
	for k := range slices.Backward(line) {
		line[k] = n
		n = n.parent
	}
	return line
}

func (n *Node) childBy(m tableau.Move) *Node {
	if k := slices.IndexFunc(n.children, func(c *Node) bool { return c.arrival.repeats(m) }); k >= 0 {
		return n.children[k]
	}
	return nil
}

func (n *Node) newChild(m tableau.Move, after *tableau.Tableau) *Node {
	before := n.Tableau()
	arrival := Arrival{Move: m, Phase: before.Phase(), Method: before.Method()}
	kind := moveKinds[m.Kind]
	if kind.leaves {
		arrival.Leave = before.Column(before.Basic(m.Row)).Name
	}
	if kind.enters {
		arrival.Enter = before.Column(m.Column).Name
	}
	level := false
	if m.IsPivot() {
		arrival.Step = after.RHS(m.Row)
		dualDegenerate := arrival.Method == tableau.Dual && before.Cost(m.Column).Sign() == 0
		level = arrival.Degenerate() || dualDegenerate
		left := before.Basic(m.Row)
		arrival.ToUpper = after.Column(left).Kind != before.Column(left).Kind
	}
	if bounded.IsFlip(m) {
		arrival.Step = before.Upper(m.Column)
		arrival.ToUpper = true
		level = arrival.Degenerate()
	}
	if kind.mayHarm && before.Feasible() {
		arrival.LostFeasibility = !after.Feasible()
		arrival.Worsened = before.Cost(m.Column).Sign()*arrival.Step.Sign() > 0
	}
	if kind.mayHarm && arrival.Method == tableau.Dual {
		arrival.LostFeasibility = !after.DualFeasible() && !after.Feasible()
	}
	child := &Node{parent: n, depth: n.depth + 1, arrival: arrival, problem: n.problem, level: level}
	child.counts = n.counts.after(arrival)
	if kind.changesProblem || kind.movesParameter {
		child.problem = after.Problem()
		shareUnchanged(child.problem, n.problem)
	}
	child.beforeCuts = n.beforeCuts
	if arrival.ChangesCuts() {
		child.beforeCuts = n.BeforeCuts()
		child.problem = withCutsOf(n.problem, after)
	}
	child.stray = kind.mayHarm && !isSimplexPivot(before, m, after)
	unguided := kind.mayHarm && !before.Feasible()
	child.pastMistake = n.pastMistake && !kind.movesParameter || arrival.Mistaken() || unguided
	n.children = append(n.children, child)
	return child
}

// By names who chose the move: a rule, or else the kind of move that it is.
func (a Arrival) By() string {
	if a.Kind == tableau.RulePivot || a.Kind == tableau.RuleFlip {
		return string(cmp.Or(a.Strategy.Rule, tableau.MostNegative))
	}
	if a.Kind == tableau.HandFlip {
		return string(tableau.HandPivot)
	}
	return string(a.Kind)
}

// Children returns the nodes that moves from here have led to, oldest first. Do not change the list.
func (n *Node) Children() []*Node { return n.children }

// End returns the last node that Next leads to from here.
func (n *Node) End() *Node {
	for n.next != nil {
		n = n.next
	}
	return n
}

// Note returns what a person wrote about this step, if anything.
func (n *Node) Note() string { return n.session.notes[n] }

// Options returns those that the first tableau was made under.
func (n *Node) Options() tableau.Options { return n.session.Settings.Options }

// Settings returns those of the node's session.
func (n *Node) Settings() Settings { return n.session.Settings }

// HadPhaseOne reports whether the first tableau was one of phase I.
func (n *Node) HadPhaseOne() bool { return n.session.Root().Tableau().Phase() == 1 }

// Parallels reports whether the same pivots lead to both nodes, whoever chose them.
func (n *Node) Parallels(other *Node) bool {
	for ; n.depth == other.depth && n.parent != nil; n, other = n.parent, other.parent {
		if a, b := n.arrival, other.arrival; a.Row != b.Row || a.Column != b.Column || a.Change != b.Change {
			return false
		}
	}
	return n.depth == other.depth
}
