package stepper

import (
	"cmp"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/tui/board"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// A state is where a stepper stands: the position, with its cursor and its stage.
type state struct {
	session *session.Session
	options *workspace.Options
	board   *steadyBoard
	display *display
	search  searchState

	analysis   *step.Analysis // the latest that a job has worked out
	position   *step.Position
	focus      step.Focus
	pricedOut  map[*session.Node]bool // the first tableaux of phases that have been seen before pricing out
	confirming bool                   // whether a harmful pivot awaits its yes or no
	presenting bool                   // whether the next pivot is hidden until it is asked for, and all words with it
	replaying  bool                   // whether steps follow the recorded line, and not the rule
}

func (s *state) node() *session.Node { return s.session.Current() }

func (s *state) strategy() tableau.Strategy { return s.session.Settings.Strategy }

// style is the program's, in the session's notation.
func (s *state) style() notation.Style { return s.options.StyleFor(s.session) }

// exactStyle is for pages, which have room for every digit.
func (s *state) exactStyle() notation.Style {
	style := s.style()
	style.Decimals = false
	return style
}

// describe returns any node's position, as the board shows it.
func (s *state) describe(n *session.Node, strategy tableau.Strategy) *step.Position {
	style := s.style()
	style.Longest = board.LongestNumber
	return s.analysis.For(n.Tableau(), strategy).At(n, style)
}

// refresh describes the position afresh, with the cursor on the rule's choice.
func (s *state) refresh() {
	node := s.node()
	if next := node.Next(); s.replaying && next != nil {
		move := next.Arrival().Move
		s.position = s.describe(node, cmp.Or(move.Strategy, s.strategy()))
		s.position.Planned = move
	} else {
		s.position = s.describe(node, s.strategy())
	}
	s.search.read(s.session)
	s.resetFocus()
	if !s.pricedOut[node] && s.canShowUnpriced() {
		s.focus = step.BeforePricingOut()
	}
	s.confirming = false
	s.board.fit(s)
}

// opening is the focus that a position opens on: the rule's choice, unless that is to be hidden.
func (s *state) opening() step.Focus {
	if s.presenting {
		return step.NoFocus()
	}
	return s.position.Opening()
}

func (s *state) resetFocus() { s.focus = s.opening() }

func (s *state) atOpening() bool { return s.focus == s.opening() }

// atFirstChoice reports whether the first tableau shows the rule's pivot, as it did when it opened.
func (s *state) atFirstChoice() bool {
	chooses := s.position.Status == tableau.Unfinished && s.focus.Column != tableau.None
	return chooses && s.node().Parent() == nil && s.atOpening()
}

// showStage puts the cursor on the planned move, at one of its stages.
func (s *state) showStage(stage step.Stage) {
	s.focus = s.position.Opening()
	s.focus.Stage = stage
}

// midStep reports whether a step is being walked through, and is not yet made.
func (s *state) midStep() bool {
	return s.focus.Stage >= step.Pricing && s.focus.Stage < step.Result
}

// stages lists those of the planned move.
func (s *state) stages() []step.Stage {
	v := s.position.View
	if s.position.Planned.Kind == tableau.PriceOut && (v.OpensUnpriced() || v.Carries()) { // it has no row operations
		return nil
	}
	return prose.Stages(s.position.Tableau, s.position.Planned)
}

func (s *state) atEnd() bool { return s.method().atEnd() }

func (s *state) grids() []*page.Grid { return layout.Grids(s.position, s.focus) }

// background is the history that the screen shows: not that of an ordinary pivot, which the timeline tells.
func (s *state) background(p *step.Position) []page.Block {
	if arrival := s.node().Arrival(); isOrdinary(arrival) && s.node().Parent().Stall() == 0 {
		return nil
	}
	return s.history(p)
}

func isOrdinary(a session.Arrival) bool { return a.IsPivot() && !a.Degenerate() && !a.ToUpper }

// history is what led to the position, in any style: worth saying, but the first to go.
func (s *state) history(p *step.Position) []page.Block {
	node := s.node()
	betweenSteps := s.focus.Stage == step.Choosing || s.focus.Stage == step.Resting
	if s.focus.Stage == step.Unpriced {
		betweenSteps = node.Parent() == nil
	}
	switch {
	case !betweenSteps || node.Arrival().Mistaken() || p.Loop() != nil:
		return nil
	case node.Parent() != nil:
		return prose.Arrival(p)
	}
	if introduction := prose.Introduction(p); !introduction.Empty() {
		return []page.Block{page.Say(page.Plain, introduction)}
	}
	return nil
}
