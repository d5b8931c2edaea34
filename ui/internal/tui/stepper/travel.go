package stepper

import (
	"context"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/traits"
)

// travel takes the state to another node of the tree. It does so as a job,
// since a large tableau takes a while. Where a method has a function then, it
// is called on arrival unless it is nil.
type travel struct {
	shell kit.Shell
	state *state
	pacer *kit.Pacer
}

func (t *travel) makeMove(m tableau.Move, then func()) {
	before := t.state.position.Tableau
	strategy := t.state.strategy()
	shown := t.state.style().Notation
	t.shell.Await("Pivoting", func(context.Context, *atomic.Int64) func() {
		after, err := before.Apply(m)
		if err != nil {
			return func() { t.refuse(err) }
		}
		analysis := step.Analyse(after, strategy).Prepare(shown)
		return func() {
			if err := t.state.session.Full(); err != nil {
				t.refuse(err)
				return
			}
			t.record(m, after)
			t.arrive(analysis, then)
		}
	})
}

// record adds a move, and says so if that takes other moves off the timeline.
func (t *travel) record(m tableau.Move, after *tableau.Tableau) {
	work := t.state.session
	if t.state.search.undone == 1 && !t.state.replaying {
		work.DropBareBranch() // or the node that was taken back would be in the tree again
	}
	displaced, moves := work.Current().Next(), work.Moves()
	hidesNode := t.state.search.hidesNode()
	work.Record(m, after)
	if hidesNode && work.Moves() > moves {
		t.shell.Tell(draw.Normal, "The work that you undid is kept, so its nodes are in the tree again.")
		return
	}
	samePivot := displaced != nil && displaced.Parallels(work.Current())
	if displaced != nil && !samePivot && !work.Current().Arrival().IsBranch() && !work.Current().Arrival().Mistaken() {
		t.shell.Tell(draw.Normal, "The moves that you undid are kept: press m to see them.")
	}
}

// play is makeMove with nothing to follow.
func (t *travel) play(m tableau.Move) { t.makeMove(m, nil) }

func (t *travel) refuse(err error) {
	t.pacer.Pause()
	t.shell.Tell(draw.Caution, "Not done: "+err.Error()+".")
}

func (t *travel) arrive(analysis *step.Analysis, then func()) {
	t.state.analysis = analysis
	t.state.refresh()
	if then != nil {
		then()
	}
}

// goTo goes to a node whose tableau may have to be worked out again. The
// settings take effect when it is ready.
func (t *travel) goTo(n *session.Node, settings session.Settings, then func()) {
	recomputation := n.Recomputation()
	shown := t.state.options.StyleUnder(settings).Notation
	t.shell.Await("Working out the tableau", func(ctx context.Context, pivots *atomic.Int64) func() {
		made := recomputation.Run(ctx, pivots)
		if made == nil {
			return nil
		}
		analysis := step.Analyse(made, settings.Strategy).Prepare(shown)
		return func() {
			recomputation.Keep()
			t.state.session.Settings = settings
			t.state.session.Jump(n)
			t.arrive(analysis, then)
		}
	})
}

func (t *travel) jumpThen(n *session.Node, then func()) { t.goTo(n, t.state.session.Settings, then) }

func (t *travel) jump(n *session.Node) { t.jumpThen(n, nil) }

func (t *travel) undo() {
	t.state.search.undo(t.state.node())
	t.jumpOr(t.state.node().Parent(), "This is the first tableau: there is nothing before it.")
}

func (t *travel) redo() { t.jumpOr(t.state.node().Next(), "There is nothing to redo.") }

func (t *travel) jumpOr(n *session.Node, otherwise string) {
	if n == nil {
		t.shell.Tell(draw.Normal, otherwise)
		n = t.state.node()
	}
	t.jump(n)
}

func (t *travel) goToStart() { t.jump(t.state.session.Root()) }

func (t *travel) goToEnd() { t.jump(t.state.node().End()) }

func (t *travel) setRule(rule tableau.Rule) {
	strategy := t.state.strategy()
	strategy.Rule = rule
	t.setStrategy(strategy)
}

func (t *travel) setStrategy(strategy tableau.Strategy) {
	settings := t.state.session.Settings
	settings.Strategy = strategy
	t.state.board.foreseen = false
	t.goTo(t.state.node(), settings, func() {
		if t.state.position.Dual && !traits.Of(strategy.Rule).Dual {
			t.shell.Tell(draw.Caution, "The dual method has two rules: Bland's, and most negative for any other.")
		}
	})
}
