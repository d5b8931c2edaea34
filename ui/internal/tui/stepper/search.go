package stepper

import (
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/render/draw"
)

// branchAndBound goes on from a node's verdict to another node. On the tree a step solves a whole node.
type branchAndBound struct {
	method
	state *state
}

func (m branchAndBound) status() string {
	p := m.state.position
	if p.Tableau.Branches() == 0 {
		return m.method.status()
	}
	return fmt.Sprintf("node %d · %s", m.state.search.Current().Number, p.View.Goal())
}

func (m branchAndBound) hint() draw.Line {
	s := m.state
	way := "esc shows the tree."
	if s.display.plot { // there esc leads to the tableau
		way = ":tree shows the tree."
	}
	switch next := s.nextNode(); {
	case next != nil:
		upcoming := search.NewView(s.search.Search, s.style()).Upcoming(next)
		return advice(way + " n follows the rule: " + upcoming.String() + ".")
	case s.betweenNodes():
		return advice("No node is open. " + way)
	case s.position.Status == tableau.Unfinished && s.atOpening() && !s.position.Cycling():
		return advice("enter pivots at [ ]. " + way)
	}
	return m.method.hint()
}

func (m branchAndBound) whatIfRefusal() string {
	if m.state.position.Tableau.Branches() > 0 {
		return "This is one node of the search. Go to node 0 to change the problem."
	}
	return m.method.whatIfRefusal()
}

func (m branchAndBound) atEnd() bool {
	s := m.state
	if s.replaying {
		return m.method.atEnd() && s.search.recordedAfter(false) == nil
	}
	return (m.method.atEnd() || s.showsTree()) && s.nextNode() == nil
}

func (m branchAndBound) explainEnd(t *travel) {
	if m.state.betweenNodes() || m.state.showsTree() {
		nodeSteps{t}.explainEnd()
		return
	}
	m.method.explainEnd(t)
}

func (m branchAndBound) leaveTableau(t *travel, then func()) bool {
	if m.state.replaying {
		return m.replayOtherNode(t, then)
	}
	n, nodes := m.state.nextNode(), nodeSteps{t}
	switch {
	case n == nil:
		return false
	case m.state.showsTree():
		nodes.take(n, func() { nodes.solveNode(then) })
	default:
		nodes.take(n, then)
	}
	return true
}

func (m branchAndBound) replayOtherNode(t *travel, then func()) bool {
	n := m.state.search.recordedAfter(m.state.showsTree())
	if n == nil {
		return false
	}
	if m.state.search.returnsTo(n) {
		m.state.search.resumed = n
	}
	t.jumpThen(n, then)
	return true
}
