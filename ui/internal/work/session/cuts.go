package session

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
)

// cutKind describes a move of the method of cuts.
func cutKind(kind moveKind) moveKind {
	kind.ofCuts = true
	kind.keepsStrategy = true
	kind.needsVersion2 = true
	return kind
}

// OfCuts reports whether the move is one that only the method of cuts makes.
func (a Arrival) OfCuts() bool { return moveKinds[a.Kind].ofCuts }

// IsCut reports whether the move added a cut.
func (a Arrival) IsCut() bool { return integer.IsCut(a.Move) }

// ChangesCuts reports whether the move added a cut, or dropped one.
func (a Arrival) ChangesCuts() bool { return a.IsCut() || a.Kind == tableau.DropCut }

// BeforeCuts returns the last node on the way here whose problem has had no cut.
func (n *Node) BeforeCuts() *Node { return cmp.Or(n.beforeCuts, n) }

// withCutsOf returns the problem with the constraints that a tableau has once a cut has come or gone.
// It shares all the rest.
func withCutsOf(earlier *tableau.Problem, after *tableau.Tableau) *tableau.Problem {
	changed := *earlier
	rows := after.Problem().Constraints
	if len(rows) > len(earlier.Constraints) {
		changed.Constraints = append(slices.Clip(earlier.Constraints), rows[len(rows)-1])
		return &changed
	}
	gone := 0
	for gone < len(rows) && rows[gone].Name == earlier.Constraints[gone].Name {
		gone++
	}
	changed.Constraints = slices.Delete(slices.Clone(earlier.Constraints), gone, gone+1)
	return &changed
}

// leaveOtherMethod goes back to before the first branch if cuts are the method, and to before the first cut if not.
func (s *Session) leaveOtherMethod() {
	if s.Settings.Strategy.Integer != tableau.Cuts {
		s.current = s.current.BeforeCuts()
		return
	}
	s.current = s.current.Unbranched()
}
