package stepper

import (
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/render/draw"
)

// cuttingPlanes is Gomory's method. At an optimum the cursor chooses a row to cut from.
type cuttingPlanes struct {
	method
	state *state
}

func (m cuttingPlanes) status() string {
	p := m.state.position
	if p.Tableau.Phase() != 2 || p.View.HasM() {
		return m.method.status()
	}
	return fmt.Sprintf("%s · %s", prose.CutStanding(p), p.View.Goal())
}

func (m cuttingPlanes) hint() draw.Line {
	p, focus := m.state.position, m.state.focus
	switch {
	case focus.OnCut() && p.Weigh(focus).Step == nil:
		return advice("↑↓ choose another row. n follows the rule.")
	case focus.OnCut():
		return advice("enter adds this cut. ↑↓ choose another row. w shows why it holds.")
	case p.Status == tableau.Optimal:
		return advice("w: the proof. g: the picture. x: export.")
	case p.Status == tableau.Limit:
		return advice("Type :branch to solve it by branch and bound.")
	}
	return m.method.hint()
}

func (cuttingPlanes) whatIfRefusal() string {
	return "What-if questions are about the relaxation. Type :relax first."
}

// cursorBelow has the cost row in its place among the others.
func (m cuttingPlanes) cursorBelow(by int) (row, column int, ok bool) {
	p, focus := m.state.position, m.state.focus
	if focus.Column != tableau.None || !m.state.picksCut() {
		return m.method.cursorBelow(by)
	}
	rows := append(notation.AllRows(p.Tableau), tableau.CostRow)
	if p.View.CostsOnTop {
		rows = slices.Insert(notation.AllRows(p.Tableau), 0, tableau.CostRow)
	}
	return rows[max(min(slices.Index(rows, focus.Row)+by, len(rows)-1), 0)], tableau.None, true
}

func (m cuttingPlanes) moveAtCursor() (tableau.Move, bool) {
	if focus := m.state.focus; focus.OnCut() && m.state.picksCut() {
		return m.state.position.CutFrom(focus.Row), true
	}
	return m.method.moveAtCursor()
}

func (m cuttingPlanes) explainEnd(t *travel) {
	if m.state.position.Status == tableau.Limit {
		t.shell.Tell(draw.Normal, "There is no next step: the cuts have reached no verdict. Type :branch to go on.")
		return
	}
	m.method.explainEnd(t)
}

// picksCut reports whether the cursor goes from row to row, to choose the source of a cut.
func (s *state) picksCut() bool { return s.position.ChoosesCut() && !s.presenting }
