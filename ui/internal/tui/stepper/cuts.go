package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/integer"
)

func (s *Screen) cutItems() []kit.Item {
	const about = "Solve in whole numbers: a row with a fractional value gives a new constraint, " +
		"and the dual method goes on."
	inUse := s.state.strategy().Integer == tableau.Cuts
	item := kit.Option("Gomory cuts", about, inUse, func() { s.useIntegerMethod(tableau.Cuts) })
	item.Keywords = "integer cutting"
	if integer.Relaxes(s.state.strategy().Integer) {
		return []kit.Item{item}
	}
	relax := kit.Option("Relax the integer restrictions", "Allow fractional values again.", false,
		func() { s.useIntegerMethod(tableau.Relax) })
	return []kit.Item{item, relax}
}

func (s *Screen) useIntegerMethod(method tableau.IntegerMethod) {
	work := s.state.session
	allInteger, err := work.UseIntegerMethod(method)
	if err != nil {
		s.travel.refuse(err)
		return
	}
	if allInteger {
		s.forgetNodes()
		s.shell.Tell(draw.Caution, "No variable was marked as integer, so all are taken as integer.")
	}
	s.state.board.foreseen = false
	s.travel.jump(work.Current())
}

// picksCut reports whether the cursor goes from row to row, to choose the source of a cut.
func (s *state) picksCut() bool { return s.position.ChoosesCut() && !s.presenting }

// rowForCut returns the row so far below the focus, with the cost row in its place.
func rowForCut(p *step.Position, f step.Focus, by int) int {
	rows := append(notation.AllRows(p.Tableau), tableau.CostRow)
	if p.View.CostsOnTop {
		rows = slices.Insert(notation.AllRows(p.Tableau), 0, tableau.CostRow)
	}
	return rows[max(min(slices.Index(rows, f.Row)+by, len(rows)-1), 0)]
}

// cutHint is the hint where cuts are the method, or nil if the usual one holds.
func cutHint(s *state) draw.Line {
	p := s.position
	switch {
	case !p.UnderCuts():
		return nil
	case s.focus.OnCut() && p.Weigh(s.focus).Step == nil:
		return advice("↑↓ choose another row. n follows the rule.")
	case s.focus.OnCut():
		return advice("enter adds this cut. ↑↓ choose another row. w shows why it holds.")
	case p.Status == tableau.Optimal:
		return advice("w: the proof. g: the picture. x: export.")
	case p.Status == tableau.Limit:
		return advice("Type :branch to solve it by branch and bound.")
	}
	return nil
}
