package stepper

import (
	"context"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

// nodeSteps are the ways to travel among the nodes of a search.
type nodeSteps struct{ *travel }

// take goes to where work on an open node goes on, and makes the rule's branch if that needs one.
func (s nodeSteps) take(n *branching.Node, then func()) {
	from, branch := s.state.search.Step(n)
	if branch == nil {
		s.jumpThen(from, then)
		return
	}
	s.branch(from, *branch, then)
}

func (s nodeSteps) branch(from *session.Node, b branching.Branch, then func()) {
	s.jumpThen(from, func() { s.makeMove(b.Move(), then) })
}

// solveNode pivots by the rule until the position's node has a verdict.
func (s nodeSteps) solveNode(then func()) {
	p := s.state.position
	switch {
	case p.Status == tableau.Blocked:
		s.pacer.Pause()
		s.shell.Tell(draw.Caution, "No rule runs from this node's last tableau. Press enter to see it.")
	case p.Status == tableau.Unfinished && p.Cycling() && p.Endless():
		s.pacer.Pause()
		s.shell.Tell(draw.Caution, "The pivots cycle in this node. Press 1 to change to Bland's rule.")
	case p.Status == tableau.Unfinished:
		s.makeMove(p.Next, func() { s.solveNode(then) })
	case then != nil:
		then()
	}
}

// explainEnd gives the verdict. Where the relaxation is unbounded that takes more work.
func (s nodeSteps) explainEnd() {
	if s.state.search.Root().Status != tableau.Unbounded {
		s.state.display.showTree()
		s.shell.Tell(draw.Normal, "There is no next step: every node is closed.")
		return
	}
	copied, style := s.state.session.ForkAt(s.state.search.Root().Last), s.state.exactStyle()
	s.shell.Await("Working it out", func(ctx context.Context, _ *atomic.Int64) func() {
		found := branching.Of(copied)
		if err := found.Decide(ctx, branching.BriefPlan()); err != nil {
			return func() { s.refuse(err) }
		}
		return func() { s.shell.Push(searchPage(s.shell, search.NewView(found, style).Verdict())) }
	})
}

// undoNode takes the latest node out of the tree.
func (s nodeSteps) undoNode() {
	latest := s.state.search.Nodes[len(s.state.search.Nodes)-1]
	if latest.Parent == nil {
		s.shell.Tell(draw.Normal, "There is no branch to undo.")
		return
	}
	s.state.search.forgetAfter(s.state.session, latest.First.Number()-1)
	s.jumpThen(latest.Parent.Last, nil)
}
