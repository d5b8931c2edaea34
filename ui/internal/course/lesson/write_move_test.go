package lesson

import (
	"testing"

	"pivotlab/ui/internal/work/movetest"
)

func TestEveryKindOfMoveCanBeWritten(t *testing.T) {
	for _, kind := range movetest.Kinds(t) {
		if moveTexts[kind] == nil {
			t.Errorf("the move %s needs its text in write_move.go", kind)
		}
	}
}
