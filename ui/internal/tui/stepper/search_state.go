package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// A searchState is branch and bound as it stands at the position.
type searchState struct {
	*branching.Search // nil unless the work is a search

	reader branching.Reader
	undone int // so many of the session's latest moves do not count
	moves  int // that the session had when it was last read

	resumed *session.Node // the position, if a replay has come back to it to go on with its node
}

func (s *searchState) read(work *session.Session) {
	if work.Moves() != s.moves {
		s.undone = 0
	}
	s.moves = work.Moves()
	s.undone = min(s.undone, s.moves-work.Current().Number())
	if s.resumed != work.Current() {
		s.resumed = nil
	}
	s.Search = nil
	if branching.Applies(work) && integer.Required(work.Current().Problem()) {
		s.Search = s.reader.Read(work, s.moves-s.undone)
	}
}

// forgetAfter leaves the moves after a node's out of the search, until the position comes to them again.
func (s *searchState) forgetAfter(work *session.Session, number int) {
	s.moves = work.Moves()
	s.undone = s.moves - number
}

// undo leaves out the move to a node, if it is the latest that counts.
func (s *searchState) undo(n *session.Node) {
	if n.Parent() != nil && n.Number() == s.moves-s.undone {
		s.undone++
	}
}

// hidesNode reports whether a branch is among the moves that do not count.
func (s *searchState) hidesNode() bool {
	if s.Search == nil {
		return false
	}
	undone := s.Session.Nodes()[s.moves-s.undone+1:]
	return slices.ContainsFunc(undone, func(n *session.Node) bool { return n.Arrival().IsBranch() })
}

// recordedAfter returns the tableau that a replay shows after the position, if that is in another node or the
// whole of each node is wanted. Otherwise, and after the last move, it returns nil.
func (s *searchState) recordedAfter(whole bool) *session.Node {
	if s.Search == nil {
		return nil
	}
	all, at := s.reader.Read(s.Session, s.moves), s.Session.Current()
	visits := all.Visits()
	k := slices.IndexFunc(visits, func(v branching.Visit) bool {
		if s.resumed != nil {
			return v.Resumes() && v.Moves[0].Parent() == at
		}
		return slices.Contains(v.Moves, at)
	})
	if k < 0 { // the first tableau, or one that is off its node's line
		node := all.Current()
		k = slices.IndexFunc(visits, func(v branching.Visit) bool { return v.End() == node.Last })
	}
	switch end := visits[k].End(); {
	case at != end && whole:
		return end
	case at != end || k == len(visits)-1:
		return nil
	}
	next := visits[k+1]
	switch {
	case whole:
		return next.End()
	case next.Resumes():
		return next.Moves[0].Parent()
	}
	return next.Moves[0]
}

// returnsTo reports whether a replay that goes to a tableau comes back to it from later work.
func (s *searchState) returnsTo(n *session.Node) bool {
	return n.Number() < s.Session.Current().Number()
}

// betweenNodes reports whether the position ends a node of a search.
func (s *state) betweenNodes() bool {
	return s.search.Search != nil && s.position.Status != tableau.Unfinished && s.position.Status != tableau.Blocked
}

// nextNode returns the open node that the next step goes to, or nil if it stays where it is.
func (s *state) nextNode() *branching.Node {
	if s.replaying || !s.betweenNodes() && !s.showsTree() {
		return nil
	}
	return s.search.Next()
}

// atNodeLimit reports whether the next step would make one node more than play may.
func (s *state) atNodeLimit() bool {
	n := s.nextNode()
	if n == nil || s.options.MaxNodes == 0 {
		return false
	}
	_, branch := s.search.Step(n)
	return branch != nil && len(s.search.Nodes) >= s.options.MaxNodes
}

func (s *state) showsTree() bool { return s.display.tree && s.search.Search != nil }
