package stepper

import (
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
)

// A method is all that the stepper does differently from one way of solving to another.
// Each but simplex wraps another method, and leaves to that one whatever it does not change.
type method interface {
	// status is the right end of the header.
	status() string
	// hint is nil where the usual one holds.
	hint() draw.Line
	// whatIfRefusal says why "what if?" cannot be asked, and is empty if it can.
	whatIfRefusal() string

	// cursorBelow returns the place so many rows below the cursor, unless the cursor needs a column first.
	cursorBelow(rows int) (row, column int, ok bool)
	// moveAtCursor returns the move that enter makes, unless the cursor is on none.
	moveAtCursor() (tableau.Move, bool)

	// atEnd reports whether there is no next step, by the rule or in the replay.
	atEnd() bool
	// explainEnd says why the rule has none.
	explainEnd(t *travel)
	// leaveTableau makes the next step if that is no move from this tableau, and reports whether it is such a step.
	leaveTableau(t *travel, then func()) bool
}

// method returns the one in force at the position.
func (s *state) method() method {
	var m method = simplex{s}
	if s.position.Tableau.ImplicitBounds() {
		m = withinBounds{m, s}
	}
	switch {
	case s.search.Search != nil:
		m = branchAndBound{m, s}
	case s.position.Parametric():
		m = withParameter{m, s}
	case s.position.UnderCuts():
		m = cuttingPlanes{m, s}
	}
	if s.focus.Stage == step.Unpriced {
		m = beforePricingOut{m, s}
	}
	return m
}

// simplex is the plain method, primal or dual.
type simplex struct{ state *state }

func (m simplex) status() string {
	p := m.state.position
	if phase := prose.Phase(p.Node, p.View); !phase.Empty() {
		return fmt.Sprintf("%s · %s", phase, p.View.Goal())
	}
	return p.View.Goal().String()
}

func (simplex) hint() draw.Line { return nil }

func (m simplex) whatIfRefusal() string {
	if m.state.position.Status != tableau.Optimal {
		return "What-if questions start from an optimal tableau. Press a to get there."
	}
	return ""
}

func (m simplex) cursorBelow(by int) (row, column int, ok bool) {
	p, focus := m.state.position, m.state.focus
	rows, _ := p.Tableau.Size()
	row = min(max(focus.Row+by, 0), rows-1)
	switch {
	case focus.Column == tableau.None:
		return tableau.None, tableau.None, false
	case p.Dual && !m.state.presenting && p.ColumnFor(row) != tableau.None:
		return row, p.ColumnFor(row), true
	}
	return row, focus.Column, true
}

func (m simplex) moveAtCursor() (tableau.Move, bool) {
	focus := m.state.focus
	if focus.Row == tableau.None || focus.Column == tableau.None {
		return tableau.Move{}, false
	}
	return m.state.position.Tableau.ByHand(focus.Row, focus.Column, m.state.strategy()), true
}

func (m simplex) atEnd() bool {
	if m.state.replaying {
		return m.state.node().Next() == nil
	}
	return m.state.position.Status != tableau.Unfinished
}

func (m simplex) explainEnd(t *travel) {
	status := m.state.position.Status
	if status == tableau.Blocked {
		t.shell.Tell(draw.Bad, "No rule runs while a basic variable is negative. "+wayToFeasibility(m.state))
		return
	}
	t.shell.Tell(draw.Normal, "There is no next step: the verdict is "+string(status)+". Press w for the proof.")
}

func wayToFeasibility(s *state) string {
	if s.node().Parent() == nil {
		return "Pivot by hand."
	}
	return "Press u to undo."
}

func (simplex) leaveTableau(*travel, func()) bool { return false }
