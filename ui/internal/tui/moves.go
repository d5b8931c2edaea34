package tui

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
)

func (s *stepper) makeMove(m tableau.Move) {
	if err := s.session.Play(m); err != nil {
		s.tell(draw.Caution, "No pivot: "+err.Error()+".")
		return
	}
	s.refresh()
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

// declines says why the rule has no move here, and reports whether that is so.
func (s *stepper) declines() bool {
	switch s.position.Status {
	case tableau.Unfinished:
		return false
	case tableau.Blocked:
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
	if !s.declines() {
		s.makeMove(s.position.Next)
	}
}

// nextStage walks the rule's move on by one stage, and makes it after the last.
func (s *stepper) nextStage() {
	if s.declines() {
		return
	}
	stages := notation.Stages(s.position.Next)
	if k := slices.Index(stages, s.focus.Stage) + 1; k < len(stages) {
		s.focus = s.position.Opening()
		s.focus.Stage = stages[k]
		return
	}
	s.makeMove(s.position.Next)
	s.focus.Stage = notation.Result
}

func (s *stepper) undo() {
	if !s.session.Undo() {
		s.tell(draw.Normal, "This is the first tableau: there is nothing to undo.")
	}
	s.refresh()
}

func (s *stepper) redo() {
	if !s.session.Redo() {
		s.tell(draw.Normal, "There is nothing to redo.")
	}
	s.refresh()
}
