package tui

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/plot"
	"pivotlab/ui/internal/session"
)

// A stepper shows one session's tableau, and makes its moves.
type stepper struct {
	holding
	outlook   *notation.Outlook // the latest that a job has worked out
	position  *notation.Position
	focus     notation.Focus
	board     board
	player    player
	guide     *guide        // of a lesson
	ring      *session.Loop // shown in place of the tableau
	editor    *editor       // made when first asked for, and kept with its text
	asking    bool          // whether a harmful pivot awaits its yes or no
	replaying bool          // whether steps follow the recorded line, and not the rule

	annotated bool

	geometry bool // whether the plot stands in place of the tableau
	plotter  plot.Plotter
}

func (s *stepper) onlyWatched() bool { return s.replaying && !s.annotated }

func newStepper(h holding) *stepper { return &stepper{holding: h, player: newPlayer()} }

// longestNumber is where an exact number gives way to a rounded one on the
// board. The page that says why always has it whole.
const longestNumber = 15

func (s *stepper) describe(n *session.Node, strategy tableau.Strategy) *notation.Position {
	style := s.style()
	style.Longest = longestNumber
	return s.outlook.For(n.Tableau(), strategy).At(n, style)
}

// refresh describes the position afresh, with the cursor on the rule's choice.
func (s *stepper) refresh() {
	node := s.session.Current()
	if onward := node.Onward(); s.replaying && onward != nil {
		move := onward.Arrival().Move
		s.position = s.describe(node, cmp.Or(move.Strategy, s.session.Settings.Strategy))
		s.position.Planned = move
	} else {
		s.position = s.describe(node, s.session.Settings.Strategy)
	}
	s.focus, s.asking = s.position.Opening(), false
	s.steady()
}

func (s *stepper) actions() []action {
	moves := s.moveActions()
	if s.replaying {
		moves = s.replayActions()
	}
	actions := slices.Concat(s.answers(), s.guideActions(), s.exploring(moves), s.travelActions(), s.ringActions(), s.geometryActions(), s.viewActions())
	for k, a := range actions {
		actions[k].footer = a.footer && (!s.asking || k < len(s.answers()))
		actions[k].do = func() {
			s.asking = false
			a.do()
		}
	}
	return actions
}

func (s *stepper) answers() []action {
	if !s.asking {
		return nil
	}
	return []action{on(keys.yes, s.pivot).worded("pivot anyway", "make the pivot").inFooter(), on(keys.no, func() {}).worded("cancel", "do not").inFooter()}
}

func (s *stepper) moveActions() []action {
	useRule := func(rule tableau.Rule) func() {
		return func() {
			strategy := s.session.Settings.Strategy
			strategy.Rule = rule
			s.setStrategy(strategy)
		}
	}
	return []action{
		on(keys.left, func() { s.moveColumn(-1) }).inFooter(),
		on(keys.right, func() { s.moveColumn(1) }),
		on(keys.up, func() { s.scroll(-1) }).worded("row", "move to another row; so does the mouse wheel").inFooter(),
		on(keys.down, func() { s.scroll(1) }),
		on(keys.pivot, s.byHand(s.askOrPivot)).inFooter(),
		on(keys.stage, s.byHand(s.nextStage)).inFooter(),
		on(keys.next, s.byHand(s.nextStep)).inFooter(),
		on(keys.undo, s.byHand(s.undo)).inFooter(),
		on(keys.redo, s.byHand(s.redo)),
		on(keys.play, s.togglePlay).inFooter(),
		on(keys.bland, useRule(tableau.Bland)),
		on(keys.mostNegative, useRule(tableau.MostNegative)),
		on(keys.largestDecrease, useRule(tableau.LargestDecrease)),
		on(keys.rules, s.byHand(s.chooseRule)).inFooter(),
	}
}

// byHand makes an action take over from automatic play.
func (s *stepper) byHand(do func()) func() {
	return func() {
		s.player.pause()
		do()
	}
}

// travelActions work alike in a replay and out of one.
func (s *stepper) travelActions() []action {
	return []action{
		on(keys.faster, func() { s.changeSpeed(1) }),
		on(keys.slower, func() { s.changeSpeed(-1) }),
		on(keys.pageUp, s.byHand(s.previousStage)).worded("stage", "a stage back or on, as a presenter's clicker sends"),
		on(keys.pageDown, s.byHand(s.nextStage)),
		on(keys.stageBack, s.byHand(s.previousStage)),
		on(keys.first, s.byHand(s.goToStart)).worded("", "the first tableau, or the last move made"),
		on(keys.last, s.byHand(s.goToEnd)),
		on(keys.history, s.showHistory).inFooter(),
		on(keys.replay, s.toggleReplay),
		on(keys.note, s.annotate),
		on(keys.save, s.save).inFooter(),
		on(keys.export, s.chooseExport),
	}
}

func (s *stepper) viewActions() []action {
	return []action{
		on(keys.problem, s.showProblem).inFooter(),
		on(keys.why, s.showWhy).inFooter(),
		on(keys.notation, func() { s.nextNotation(1) }).inFooter(),
		on(keys.notationBack, func() { s.nextNotation(-1) }),
		on(keys.decimals, s.toggleDecimals),
		on(keys.epsilon, s.toggleEpsilon),
		on(keys.practice, func() { s.choosePractice(s.session) }),
		on(keys.compare, s.compare),
		on(keys.bases, s.showBases),
		on(keys.duality, s.showExtra("The dual point", keys.duality, (*notation.Position).Duality)),
		on(keys.sensitivity, s.showExtra("Sensitivity", keys.sensitivity, (*notation.Position).Sensitivity)),
		on(keys.whatIf, s.whatIf),
		on(keys.factors, s.showExtra("B = PLU", keys.factors, (*notation.Position).Factors)),
		on(keys.settings, s.showPreferences),
		on(keys.edit, s.edit),
		on(keys.home, s.goHome),
		on(keys.back, s.escape),
	}
}

// escape drops whatever is under way. With nothing under way it goes back to
// the home screen, if that is where the work was opened from.
func (s *stepper) escape() {
	switch {
	case s.player.playing:
		s.player.pause()
	case s.focus != s.position.Opening() && !s.leading():
		s.focus = s.position.Opening()
	case len(s.screens) > 1:
		s.goHome()
	default:
		s.tell(draw.Normal, "Press H for the home screen, or q to quit.")
	}
}

func (s *stepper) setStrategy(strategy tableau.Strategy) {
	settings := s.session.Settings
	settings.Strategy, s.board.foreseen = strategy, false
	s.goTo(s.session.Current(), settings, nil)
}

// preview sums the work up for the home screen.
func (s *stepper) preview() []notation.Block {
	return []notation.Block{notation.Say(notation.Plain, s.status()), {Kind: notation.Verbatim, Text: firstLines(s.session.Source.Text)}}
}
