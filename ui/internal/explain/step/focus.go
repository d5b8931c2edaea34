package step

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
)

// A Stage is how far the showing of one move has come.
type Stage int

// The stages. From Pricing to Result they are the walk through a pivot.
const (
	Resting  Stage = iota // nothing is selected
	Choosing              // everything about the entry under the cursor at once
	Pricing
	RatioTest
	RowOperations
	Result           // the new tableau, with what made it
	Asking           // a cursor, and no sign of whether it is right
	AskingOperations // the same, once the pivot has been chosen
	Unpriced         // the first tableau of a phase, with the costs as they are given
)

// Asks reports whether the stage must not give an answer away.
func (s Stage) Asks() bool { return s == Asking || s == AskingOperations }

// A Focus is the stage and the entry that a description is about.
type Focus struct {
	Stage       Stage
	Row, Column int // None where there is no cursor
}

// NoFocus shows a tableau with nothing selected.
func NoFocus() Focus { return Focus{Resting, tableau.None, tableau.None} }

// BeforePricingOut shows a tableau before Position.PricingOut.
func BeforePricingOut() Focus { return Focus{Unpriced, tableau.None, tableau.None} }

// FocusOn returns the focus that shows a move before it is made.
func FocusOn(m tableau.Move) Focus {
	if m.Kind == tableau.ObjectiveCut { // a session's file keeps no row for it
		return CutFocus(tableau.CostRow)
	}
	if integer.IsCut(m) && m.Row != tableau.None {
		return CutFocus(m.Row)
	}
	if m.Column == tableau.None {
		return Focus{Resting, m.Row, m.Column}
	}
	return Focus{Choosing, m.Row, m.Column}
}
