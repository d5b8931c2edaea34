package branching

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// A Branch is the constraint on an edge of the tree.
type Branch struct {
	Variable int
	Up       bool // it is x ≥ Bound, and not x ≤ Bound
	Bound    *big.Rat
}

// BranchAt returns one of the two branches on a variable whose value is not whole.
func BranchAt(variable int, value *big.Rat, up bool) Branch {
	bound := floor(value)
	if up {
		bound.Add(bound, big.NewRat(1, 1))
	}
	return Branch{variable, up, bound}
}

// BranchOf returns the constraint that a branch's move adds.
func BranchOf(m tableau.Move) Branch {
	return Branch{m.Change.Index, m.Kind == tableau.BranchUp, m.Change.Value}
}

// Move returns the move that adds the constraint.
func (b Branch) Move() tableau.Move {
	kind := tableau.BranchDown
	if b.Up {
		kind = tableau.BranchUp
	}
	change := &tableau.Change{Index: b.Variable, Value: b.Bound}
	return tableau.Move{Kind: kind, Row: tableau.None, Column: tableau.None, Change: change}
}

func floor(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }

// A Relaxation is what a tableau says of a node's linear program.
type Relaxation struct {
	Status     tableau.Status // Optimal, Infeasible, Unbounded, or else Unfinished
	Objective  *big.Rat       // when Optimal
	Values     []*big.Rat     // when Optimal or Unbounded
	Ray        []*big.Rat     // when Unbounded
	Fractional []int          // the integer variables that are not whole in Values
}

// verdictAt is the tableau's Next under a rule that ends there, if any is likely to: the rule may have changed since.
func verdictAt(n *session.Node) (m tableau.Move, status tableau.Status) {
	own := n.Settings().Strategy
	own.Integer = tableau.Relax
	for _, strategy := range []tableau.Strategy{own, {Rule: tableau.MostNegative}, {Rule: tableau.Bland}} {
		m, status = n.Tableau().Next(strategy)
		if status != tableau.Unfinished {
			break
		}
	}
	return m, status
}

func relaxationAt(n *session.Node) Relaxation {
	t := n.Tableau()
	m, status := verdictAt(n)
	r := Relaxation{Status: status}
	if status == tableau.Blocked {
		r.Status = tableau.Unfinished
	}
	if status == tableau.Optimal {
		r.Objective = t.Objective()
	}
	if status == tableau.Unbounded {
		r.Ray = t.Ray(m.Column)
	}
	if status == tableau.Optimal || status == tableau.Unbounded {
		r.Values = t.Values()
		r.Fractional = integer.Fractional(n.Problem(), r.Values)
	}
	return r
}

// A Node is the problem with the branches on the way to it.
type Node struct {
	Number   int // in the order that the nodes were made, from 0; None until its branch has been made
	Depth    int
	Parent   *Node
	Children []*Node // none, or ≤ and then ≥
	Branch   Branch  // from its parent

	// First and Last are its first tableau and the one that gives its Relaxation, or else the latest.
	// They are nil until its branch has been made.
	First, Last *session.Node
	Relaxation
}

// Solved reports whether the node's linear program has a verdict.
func (n *Node) Solved() bool { return n.Status != tableau.Unfinished }

// Whole reports whether the node's optimum is a point of the integer problem.
func (n *Node) Whole() bool { return n.Status == tableau.Optimal && len(n.Fractional) == 0 }

// Splits reports whether the node has an optimum that can be branched on.
func (n *Node) Splits() bool { return n.Status == tableau.Optimal && len(n.Fractional) > 0 }

// Bound returns what no point of the node can beat: its optimum, or until it is solved its parent's. It may be nil.
func (n *Node) Bound() *big.Rat {
	if !n.Solved() && n.Parent != nil {
		return n.Parent.Objective
	}
	return n.Objective
}

// Line lists the node's tableaux from First to Last.
func (n *Node) Line() []*session.Node {
	if n.First == nil {
		return nil
	}
	line := make([]*session.Node, n.Last.Depth()-n.First.Depth()+1)
	for k, at := len(line)-1, n.Last; k >= 0; k, at = k-1, at.Parent() {
		line[k] = at
	}
	return line
}

// split gives the node its two children, neither of them made yet.
func (n *Node) split(variable int) {
	n.Children = nil
	for _, up := range []bool{false, true} {
		n.Children = append(n.Children, &Node{
			Number:     tableau.None,
			Depth:      n.Depth + 1,
			Parent:     n,
			Branch:     BranchAt(variable, n.Values[variable], up),
			Relaxation: Relaxation{Status: tableau.Unfinished},
		})
	}
}

// Child returns the one on the ≥ side, or else on the ≤ side. The node must have children.
func (n *Node) Child(up bool) *Node {
	if up {
		return n.Children[1]
	}
	return n.Children[0]
}
