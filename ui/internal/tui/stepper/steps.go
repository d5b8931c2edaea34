package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/bounded"
)

// steps decides what the next move or stage is: the cursor's, the rule's or the replay's.
type steps struct {
	shell  kit.Shell
	state  *state
	travel *travel
}

// askOrPivot makes the move at the cursor, but asks first if that would do harm.
func (s *steps) askOrPivot() {
	focus := s.state.focus
	_, onMove := s.state.method().moveAtCursor()
	switch {
	case focus.Stage.Asks() && focus.Row == tableau.None && s.state.presenting: // the ratio test of a guessed column
		s.state.focus.Stage = step.Choosing
		s.state.focus.Row = s.state.position.RowFor(focus.Column)
	case !onMove:
		s.next()
	case !prose.Warning(s.state.position, focus).Empty():
		s.state.focus.Stage = step.Choosing
		s.state.confirming = true
	default:
		s.pivot()
	}
}

func (s *steps) pivot() {
	if m, onMove := s.state.method().moveAtCursor(); onMove {
		s.travel.play(m)
	}
}

// explainEnd says why there is no next move.
func (s *steps) explainEnd() {
	if s.state.replaying {
		s.shell.Tell(draw.Normal, "That was the last step. home starts again; enter takes over.")
	} else {
		s.state.method().explainEnd(s.travel)
	}
	s.state.resetFocus()
}

// next makes one whole step. A presenter's hidden pivot is shown first.
func (s *steps) next() {
	if s.state.showsTree() {
		s.nextThen(nil)
		return
	}
	if s.state.priceOut() {
		return
	}
	hidden := s.state.focus.Column == tableau.None || s.state.focus.Stage.Asks()
	planned := s.state.position.Planned
	if s.state.presenting && hidden && (planned.IsPivot() || bounded.IsFlip(planned)) && !s.state.atEnd() {
		s.state.showStage(step.Choosing)
		return
	}
	s.nextThen(nil)
}

// nextThen makes one whole step, and calls then if there was one to make.
func (s *steps) nextThen(then func()) {
	s.state.priceOut()
	switch {
	case s.state.atEnd():
		s.explainEnd()
	case s.state.method().leaveTableau(s.travel, then):
	case s.state.replaying:
		s.travel.makeMove(s.state.position.Planned, then)
	default:
		s.travel.makeMove(s.state.position.Onward(), then)
	}
}

// nextStage walks the planned move on by one stage, and makes it after the last.
func (s *steps) nextStage() {
	if s.state.priceOut() {
		return
	}
	if s.state.atEnd() {
		s.explainEnd()
		return
	}
	if s.state.method().leaveTableau(s.travel, nil) {
		return
	}
	stages := s.state.stages()
	next := slices.Index(stages, s.state.focus.Stage) + 1
	if next == len(stages) {
		s.travel.makeMove(s.state.position.Planned, s.showResult)
		return
	}
	s.state.showStage(stages[next])
}

func (s *steps) showResult() {
	if s.state.focus.Stage != step.Unpriced {
		s.state.focus.Stage = step.Result
	}
}

// previousStage retraces nextStage.
func (s *steps) previousStage() {
	node := s.state.node()
	stages := s.state.stages()
	at := slices.Index(stages, s.state.focus.Stage)
	switch {
	case at > 0:
		s.state.focus.Stage = stages[at-1]
	case s.state.focus.Stage != step.Unpriced && at < 0 && s.state.canShowUnpriced():
		s.state.focus = step.BeforePricingOut()
	case node.Parent() == nil && at < 0 && s.state.canShowUnpriced(): // there is nothing before it
	case node.Parent() == nil:
		s.state.resetFocus()
	case at == 0:
		s.state.resetFocus()
		s.state.focus.Stage = step.Result
	default:
		s.travel.jumpThen(node.Parent(), func() { s.showLastStage(node.Arrival().Move) })
	}
}

// showLastStage shows a move as it stands just before it is made.
func (s *steps) showLastStage(move tableau.Move) {
	s.state.position.Planned = move
	s.state.resetFocus()
	if stages := s.state.stages(); len(stages) > 0 {
		s.state.showStage(stages[len(stages)-1])
	}
}
