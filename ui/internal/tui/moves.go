package tui

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
)

// makeMove reports whether the move could be made.
func (s *stepper) makeMove(m tableau.Move) bool {
	if err := s.session.Play(m); err != nil {
		s.tell(draw.Caution, "No pivot: "+err.Error()+".")
		return false
	}
	s.refresh()
	return true
}

// askOrPivot pivots at the cursor, but asks first if that would do harm.
func (s *stepper) askOrPivot() {
	switch {
	case s.focus.Row == tableau.None || s.focus.Column == tableau.None:
		s.nextStep()
	case s.position.Warning(s.focus) != "":
		s.focus.Stage, s.asking = notation.Choosing, true
	default:
		s.pivot()
	}
}

func (s *stepper) pivot() {
	s.makeMove(s.position.Tableau().ByHand(s.focus.Row, s.focus.Column, s.session.Settings.Strategy))
}

// atEnd reports whether there is no next move, by the rule or in the replay.
func (s *stepper) atEnd() bool {
	if s.replaying {
		return s.session.Current().Onward() == nil
	}
	return s.position.Status != tableau.Unfinished
}

// declines is atEnd, and says why.
func (s *stepper) declines() bool {
	switch {
	case !s.atEnd():
		return false
	case s.replaying:
		s.tell(draw.Normal, "That is the end of the replay. Press home to start again, or enter to take over.")
	case s.position.Status == tableau.Blocked:
		s.tell(draw.Bad, "No rule runs while a basic variable is negative. "+s.wayOut())
	default:
		s.tell(draw.Normal, "There is no next step: the verdict is "+string(s.position.Status)+". Press w for the proof.")
	}
	s.focus = s.position.Opening()
	return true
}

func (s *stepper) wayOut() string {
	if s.session.Current().Parent() == nil {
		return "Pivot by hand."
	}
	return "Press u to undo."
}

func (s *stepper) nextStep() {
	switch {
	case s.declines():
	case s.replaying:
		s.makeMove(s.position.Planned)
	default:
		s.makeMove(s.position.Next)
	}
}

func (s *stepper) stages() []notation.Stage {
	return notation.Stages(s.position.Tableau(), s.position.Planned)
}

// nextStage walks the planned move on by one stage, and makes it after the last.
func (s *stepper) nextStage() {
	if s.declines() {
		return
	}
	if k := slices.Index(s.stages(), s.focus.Stage) + 1; k < len(s.stages()) {
		s.focus = s.position.Opening()
		s.focus.Stage = s.stages()[k]
	} else if s.makeMove(s.position.Planned) {
		s.focus.Stage = notation.Result
	}
}

// previousStage retraces nextStage.
func (s *stepper) previousStage() {
	node := s.session.Current()
	switch k := slices.Index(s.stages(), s.focus.Stage); {
	case k > 0:
		s.focus.Stage = s.stages()[k-1]
	case k == 0 && node.Parent() != nil:
		s.focus.Stage = notation.Result
	case node.Parent() == nil:
		s.focus = s.position.Opening()
	default:
		s.undo()
		s.position.Planned = node.Arrival().Move
		s.focus = s.position.Opening()
		if stages := s.stages(); len(stages) > 0 {
			s.focus.Stage = stages[len(stages)-1]
		}
	}
}

func (s *stepper) undo() {
	if !s.session.Undo() {
		s.tell(draw.Normal, "This is the first tableau: there is nothing before it.")
	}
	s.refresh()
}

func (s *stepper) redo() {
	if !s.session.Redo() {
		s.tell(draw.Normal, "There is nothing to redo.")
	}
	s.refresh()
}

func (s *stepper) goToStart() {
	s.session.Jump(s.session.Root())
	s.refresh()
}

func (s *stepper) goToEnd() {
	s.session.Jump(s.session.Current().End())
	s.refresh()
}
