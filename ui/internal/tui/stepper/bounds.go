package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/integer"
)

// withinBounds is the bounded-variable method. A column's upper bound stands under its last row.
type withinBounds struct {
	method
	state *state
}

func (m withinBounds) hint() draw.Line {
	if m.state.position.Bounded && m.state.atFirstChoice() {
		return advice("enter pivots at [ ], or flips if [ ] is on an upper bound. ↑ and ↓ move it.")
	}
	return nil
}

func (withinBounds) whatIfRefusal() string {
	return "What-if questions need the bounds as rows. Type :rows to begin again that way."
}

func (m withinBounds) cursorBelow(by int) (row, column int, ok bool) {
	t, focus := m.state.position.Tableau, m.state.focus
	if focus.Column == tableau.None || t.Upper(focus.Column) == nil || m.state.presenting {
		return m.method.cursorBelow(by)
	}
	rows, _ := t.Size()
	row = focus.Row + by
	if focus.Row == tableau.None {
		row = rows + by
	}
	if row >= rows {
		return tableau.None, focus.Column, true
	}
	return min(max(row, 0), rows-1), focus.Column, true
}

func (m withinBounds) moveAtCursor() (tableau.Move, bool) {
	if m.state.onFlip() {
		return m.state.position.Tableau.ByHand(tableau.None, m.state.focus.Column, m.state.strategy()), true
	}
	return m.method.moveAtCursor()
}

func (m withinBounds) explainEnd(t *travel) {
	if p := m.state.position; p.Status == tableau.Blocked && p.Bounded {
		t.shell.Tell(draw.Bad, "No rule runs while a basic variable is outside its bounds. "+wayToFeasibility(m.state))
		return
	}
	m.method.explainEnd(t)
}

// onFlip reports whether the cursor is on a column's upper bound, and not on an entry.
func (s *state) onFlip() bool {
	return s.focus.Column != tableau.None && bounded.IsFlip(s.position.Weigh(s.focus).Move)
}

// boundItems begin again with the upper bounds out of the tableau, or back in it.
func (s starts) boundItems() []kit.Item {
	options := s.work.Settings.Options
	wasImplicit := options.ImplicitBounds
	options.Basis = nil // it has another size
	options.Method = ""
	options.ImplicitBounds = true
	if options.Start == tableau.DualPhase { // the dual method needs the bounds as rows
		options.Start = tableau.TwoPhase
	}
	implicit := s.option("Bounded-variable method", "Upper bounds stay out of the tableau, and the ratio test "+
		"looks after them. A row with one variable counts as a bound.", wasImplicit, options)
	implicit.Keywords = "bounds implicit"
	if !wasImplicit {
		return []kit.Item{implicit}
	}
	options.ImplicitBounds = false
	rows := s.option("Bounds as rows", "Each upper bound is a row of the tableau, with a slack.", false, options)
	return []kit.Item{implicit, rows}
}

// offersBounds reports whether bounds have become rows, and the bounded-variable method could take their place.
func offersBounds(p *step.Position) bool {
	isTwoSided := func(x tableau.Variable) bool { return x.Lower != nil && x.Upper != nil && x.Lower.Cmp(x.Upper) <= 0 }
	isPlainPrimal := !p.Tableau.ImplicitBounds() && p.Node.Options().Method != tableau.Dual && !p.Dual
	hasNoOtherMethod := integer.Relaxes(p.Strategy.Integer) && p.View.Problem.Parameter == nil
	return isPlainPrimal && hasNoOtherMethod && slices.ContainsFunc(p.View.Problem.Variables, isTwoSided)
}
