package stepper

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/board"
)

// A steadyBoard widens its columns to what a small problem will need on the
// rule's path, so that they need not move when a longer fraction appears.
type steadyBoard struct {
	board.Board
	pen      draw.Pen
	foreseen bool // whether the widths allow for the rule's whole path
}

func (b *steadyBoard) reset() { *b = steadyBoard{pen: b.pen} }

func (b *steadyBoard) fit(s *state) {
	const stepsAhead = 12
	if !board.IsSmall(s.position.Tableau) {
		return
	}
	b.Widen(b.pen, s.grids())
	if b.foreseen {
		return
	}
	b.foreseen = true
	trial := s.session.Fork()
	for range stepsAhead {
		p := s.describe(trial.Current(), trial.Settings.Strategy)
		b.Widen(b.pen, layout.Grids(p, p.Opening()))
		if p.Status != tableau.Unfinished && !p.Sweeps() {
			return
		}
		if err := trial.Play(p.Onward()); err != nil {
			return
		}
	}
}
