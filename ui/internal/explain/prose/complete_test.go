package prose

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/movetest"
)

func TestEveryKindOfMoveHasAllItsWords(t *testing.T) {
	for _, kind := range movetest.Kinds(t) {
		if w := wordingOf(kind); w.name == nil || w.reason == nil || w.arrival == nil || w.stages == nil {
			t.Errorf("the move %s needs its wording in moves.go", kind)
		}
	}
}

func TestEveryStartHasAllItsWords(t *testing.T) {
	for _, start := range tableau.Starts() {
		w := startWordings[start]
		lacksAddition := w.addition == "" && start != tableau.DualPhase
		if w.name == "" || w.about == "" || w.introduction == nil || lacksAddition {
			t.Errorf("the start %s needs its wording in starts.go", start)
		}
	}
}
