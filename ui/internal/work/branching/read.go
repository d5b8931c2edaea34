package branching

import (
	"cmp"
	"errors"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/session"
)

// Applies reports whether the work at a session's position is a search.
func Applies(s *session.Session) bool {
	t, strategy := s.Current().Tableau(), s.Settings.Strategy
	chosen := strategy.Integer == tableau.Branch && !t.UnderCuts(strategy) && Possible(s) == nil
	return chosen || t.Branches() > 0
}

// Possible says why a session cannot have a search, if it cannot.
func Possible(s *session.Session) error {
	switch {
	case s.Root().Problem().Parameter != nil:
		return errors.New("branch and bound needs a problem with no parameter")
	case s.Settings.Options.ImplicitBounds:
		return errors.New("branch and bound needs the bounds as rows; begin again that way")
	}
	return nil
}

// Of returns the search that a session's position is in.
func Of(s *session.Session) *Search { return new(Reader).Read(s, s.Moves()) }

// A Reader derives searches, and remembers what it has seen of each tableau for the next time.
type Reader struct {
	seen map[*session.Node]Relaxation
	held []*tableau.Tableau // by depth
}

// Read returns the search that the position is in, as it stood after so many of the session's moves.
// It begins at the first tableau, or after the last change to the problem that is no branch.
// Where a node was branched on in several ways, the one last visited counts.
func (r *Reader) Read(s *session.Session, moves int) *Search {
	first := s.Current()
	for first.Parent() != nil && (first.Arrival().IsBranch() || !first.Arrival().ChangesProblem()) {
		first = first.Parent()
	}
	search := &Search{Session: s, Problem: first.Problem(), Nodes: []*Node{{First: first}}}
	for waiting := slices.Clone(search.Nodes); len(waiting) > 0; {
		n := waiting[len(waiting)-1]
		made := r.fill(n, moves)
		// The session keeps few tableaux. Those on the way here spare it the work of going back to the root.
		r.held = append(r.held[:n.Depth], n.Last.Kept())
		waiting = append(waiting[:len(waiting)-1], made...)
		search.Nodes = append(search.Nodes, made...)
	}
	slices.SortFunc(search.Nodes, func(a, b *Node) int { return cmp.Compare(a.First.Number(), b.First.Number()) })
	for k, n := range search.Nodes {
		n.Number = k
	}
	whole := slices.DeleteFunc(slices.Clone(search.Nodes), func(n *Node) bool { return !n.Whole() })
	slices.SortFunc(whole, func(a, b *Node) int { return cmp.Compare(a.Last.Number(), b.Last.Number()) })
	for _, n := range whole {
		search.consider(n)
	}
	return search
}

// fill works out the rest of a node from its First, and returns those of its children that have been made.
func (r *Reader) fill(n *Node, moves int) (made []*Node) {
	tableaux, branch := workFrom(n.First, moves)
	n.Last = tableaux[0]
	if branch != nil {
		n.Last = branch.Parent()
	} else if k := slices.IndexFunc(tableaux, r.hasVerdict); k >= 0 {
		n.Last = tableaux[k]
	}
	n.Relaxation = r.relaxation(n.Last)
	if branch == nil {
		return nil
	}
	variable := branch.Arrival().Change.Index
	n.split(variable)
	for _, first := range n.Last.Children() {
		if a := first.Arrival(); a.IsBranch() && a.Change.Index == variable && first.Number() <= moves {
			child := n.Child(a.Kind == tableau.BranchUp)
			child.First = first
			made = append(made, child)
		}
	}
	return made
}

// workFrom lists the tableaux of one linear program, with the line last visited at the front and each line from
// its end. It also returns the first tableau of a branch from them, if there is any.
func workFrom(first *session.Node, moves int) (tableaux []*session.Node, branch *session.Node) {
	// Everything is met in the reverse of the order wanted.
	for waiting := []*session.Node{first}; len(waiting) > 0; {
		at := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if at.Number() > moves || at.Arrival().IsCut() {
			continue
		}
		if at != first && at.Arrival().ChangesProblem() {
			if at.Arrival().IsBranch() {
				branch = at
			}
			continue
		}
		tableaux = append(tableaux, at)
		if at.Next() != nil {
			waiting = append(waiting, at.Next())
		}
		for _, child := range slices.Backward(at.Children()) {
			if child != at.Next() {
				waiting = append(waiting, child)
			}
		}
	}
	slices.Reverse(tableaux)
	return tableaux, branch
}

func (r *Reader) hasVerdict(n *session.Node) bool {
	return r.relaxation(n).Status != tableau.Unfinished
}

func (r *Reader) relaxation(n *session.Node) Relaxation {
	found, seen := r.seen[n]
	if seen {
		return found
	}
	if r.seen == nil {
		r.seen = map[*session.Node]Relaxation{}
	}
	r.seen[n] = relaxationAt(n)
	return r.seen[n]
}
