package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// Actions implements [kit.Screen]. Where two have the same key, the earlier wins.
func (s *Screen) Actions() []kit.Action {
	moves := s.moveActions()
	if s.state.replaying {
		moves = s.replayActions()
	}
	if s.state.showsTree() {
		moves = s.treeControls.actions(moves)
	}
	answers := s.answerActions()
	actions := slices.Concat(
		answers,
		kit.Under("The lesson", s.guide.actions()),
		kit.Under("Step", s.guide.standingBackFor(moves)),
		kit.Under("Go back, save and share", s.travelActions()),
		kit.Under("See", slices.Concat(s.plot.actions(), s.ring.actions(), s.viewActions())),
		kit.Under("Ask", s.inquiries.actions()),
		kit.Under("Go elsewhere", s.leavingActions()),
	)
	// While a pivot awaits its yes or no, the footer has only those, and any action ends the question.
	for k, action := range actions {
		if s.state.confirming && k >= len(answers) {
			actions[k].Footer = false
		}
		actions[k].Do = func() {
			s.state.confirming = false
			action.Do()
		}
	}
	return actions
}

func (s *Screen) answerActions() []kit.Action {
	if !s.state.confirming {
		return nil
	}
	return []kit.Action{
		kit.On(keys.Yes, s.steps.pivot).Described("pivot anyway", "make the pivot").InFooter(),
		kit.On(keys.No, func() {}).Described("cancel", "do not").InFooter(),
	}
}

func (s *Screen) moveActions() []kit.Action {
	byHand := s.player.pausing
	useRule := func(rule tableau.Rule) func() {
		return func() { s.travel.setRule(rule) }
	}
	return []kit.Action{
		kit.On(keys.Left, func() { s.cursor.moveColumn(-1) }).InFooter(),
		kit.On(keys.Right, func() { s.cursor.moveColumn(1) }),
		kit.On(keys.Up, func() { s.cursor.moveRow(-1) }).
			Described("row", "move to another row; so does the mouse wheel").InFooter(),
		kit.On(keys.Down, func() { s.cursor.moveRow(1) }),
		kit.On(keys.Pivot, byHand(s.steps.askOrPivot)).InFooter(),
		kit.On(keys.Stage, byHand(s.steps.nextStage)).InFooter(),
		kit.On(keys.Next, byHand(s.steps.next)).InHelp(),
		kit.On(keys.Undo, byHand(s.travel.undo)).InFooter(),
		kit.On(keys.Redo, byHand(s.travel.redo)),
		kit.On(keys.Play, s.player.toggle),
		kit.On(keys.Bland, useRule(tableau.Bland)),
		kit.On(keys.MostNegative, useRule(tableau.MostNegative)),
		kit.On(keys.LargestDecrease, useRule(tableau.LargestDecrease)),
		kit.On(keys.Rules, byHand(s.inquiries.chooseRule)),
	}
}

// replayActions stand in place of moveActions during a replay.
func (s *Screen) replayActions() []kit.Action {
	byHand := s.player.pausing
	return []kit.Action{
		kit.On(keys.Stage, byHand(s.steps.nextStage)).Described("stage", "the next stage").InFooter(),
		kit.On(keys.Left, byHand(s.travel.undo)).
			Described("pivot", "a whole step back or on; so do u and n").InFooter(),
		kit.On(keys.Right, byHand(s.steps.next)),
		kit.On(keys.Next, byHand(s.steps.next)).Unlisted(),
		kit.On(keys.Undo, byHand(s.travel.undo)).Unlisted(),
		kit.On(keys.Redo, byHand(s.steps.next)).Unlisted(),
		kit.On(keys.Play, s.player.toggle).
			Described("play", "play or pause; it stops at a note, a cycle or the end").InFooter(),
		kit.On(keys.Choose, s.replay.toggle).
			Described("take over", "take over from here; so does moving the cursor").InFooter(),
		kit.On(keys.Up, func() { s.cursor.moveRow(-1) }).Unlisted(),
		kit.On(keys.Down, func() { s.cursor.moveRow(1) }),
	}
}

// travelActions work alike in a replay and out of one.
func (s *Screen) travelActions() []kit.Action {
	byHand := s.player.pausing
	return []kit.Action{
		kit.On(keys.Faster, func() { s.player.speedUp(1) }),
		kit.On(keys.Slower, func() { s.player.speedUp(-1) }),
		kit.On(keys.PageDown, byHand(s.steps.nextStage)),
		kit.On(keys.StageBack, byHand(s.steps.previousStage)),
		kit.On(keys.FirstMove, byHand(s.travel.goToStart)),
		kit.On(keys.LastMove, byHand(s.travel.goToEnd)),
		kit.On(keys.History, s.inquiries.showHistory),
		kit.On(keys.Replay, s.replay.toggle),
		kit.On(keys.Note, s.inquiries.annotate),
		kit.On(keys.Save, func() { s.shell.Push(s.document.SavePrompt(s.shell)) }).InFooter(),
		kit.On(keys.Export, s.inquiries.chooseExport),
	}
}

func (s *Screen) viewActions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Problem, func() { s.shell.Push(s.document.ProblemPage(s.shell, s.state.style())) }),
		kit.On(keys.Why, s.inquiries.showWhy).InFooter(),
		kit.On(keys.Notation, func() { s.looks.nextNotation(1) }),
		kit.On(keys.NotationBack, func() { s.looks.nextNotation(-1) }),
		kit.On(keys.Decimals, s.looks.toggleDecimals),
		kit.On(keys.Epsilon, s.looks.toggleEpsilon),
	}
}

func (s *Screen) leavingActions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Edit, s.edit).InHelp(),
		kit.On(keys.Practice, func() { s.router.ChoosePractice(s.document.Session) }),
		kit.On(keys.Settings, func() { s.router.ShowSettings(s.looks) }),
		kit.On(keys.Home, s.router.GoHome),
		kit.On(keys.Back, s.escape),
	}
}
