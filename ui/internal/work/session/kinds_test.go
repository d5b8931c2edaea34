package session

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/movetest"
)

func TestEveryKindOfMoveIsDescribed(t *testing.T) {
	for _, name := range movetest.Kinds(t) {
		kind, ok := moveKinds[name]
		isPivot := tableau.Move{Kind: name}.IsPivot()
		switch {
		case !ok:
			t.Errorf("moveKinds lacks %q", name)
		case isPivot && (!kind.enters || !kind.leaves):
			t.Errorf("%q is a pivot, so it names both of its variables", name)
		case (kind.writeChange == nil) != (kind.readChange == nil):
			t.Errorf("%q needs both writeChange and readChange, or neither", name)
		}
	}
	if len(moveKinds) > len(movetest.Kinds(t)) {
		t.Error("moveKinds has a kind that the engine lacks")
	}
}
