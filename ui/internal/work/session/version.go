package session

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
)

// Version returns the lowest format version that holds the session, so that a class with
// mixed releases can exchange whatever uses nothing new.
func (s Snapshot) Version() int {
	needsSecond := []bool{
		s.settings.Book != "",
		s.settings.Options.Given != nil,
		encodeSetup(s.settings.Options) != fileSetup{},
		!slices.Contains([]string{"", "x", "s", "w"}, s.settings.Options.Slacks),
		!integer.Relaxes(s.settings.Strategy.Integer),
		s.settings.Options.ImplicitBounds,
		s.settings.Branching.stored() != BranchRule{},
		s.settings.Options.Start == tableau.DualPhase,
		s.nodes[0].problem.Parameter != nil,
		s.checks != Checks{},
		s.practice.needsVersion2(),
		slices.ContainsFunc(s.nodes[1:], func(n *Node) bool { return moveKinds[n.arrival.Kind].needsVersion2 }),
	}
	if slices.Contains(needsSecond, true) {
		return 2
	}
	return 1
}
