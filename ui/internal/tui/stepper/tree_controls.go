package stepper

import (
	"slices"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/branching"
)

func (d *display) showTree() { *d = display{tree: true} }

// treeControls are what can be done with the tree of a search, and with its selected node.
type treeControls struct {
	shell  kit.Shell
	state  *state
	view   *treeView
	nodes  nodeSteps
	steps  *steps
	player *player
}

// actions come before the moves on a tableau, while the tree is shown.
func (t *treeControls) actions(moves []kit.Action) []kit.Action {
	byHand := t.player.pausing
	const screenful = 10
	work := kit.On(keys.Stage, byHand(t.workOnNode)).Described("solve", "solve the selected node by the rule")
	switch n := t.view.node(); {
	case t.state.replaying:
		work = kit.On(keys.Stage, byHand(t.steps.next)).Unlisted()
	case n.Solved():
		work = work.Described("branch", "choose a branch from the selected node").InFooter()
	default:
		work = work.InFooter()
	}
	actions := []kit.Action{
		kit.On(keys.Up, func() { t.view.move(-1) }).Described("node", "select another node").InFooter(),
		kit.On(keys.Down, func() { t.view.move(1) }),
		kit.On(keys.Left, func() { t.view.move(-screenful) }).Described("", "select the node ten lines up or down"),
		kit.On(keys.Right, func() { t.view.move(screenful) }),
		kit.On(keys.Choose, byHand(t.enterNode)).Described("tableau", "show the selected node's tableau").InFooter(),
		work,
		kit.On(keys.Next, byHand(t.steps.next)).Described("next", "solve the rule's next node").InFooter(),
		kit.On(keys.Undo, byHand(t.nodes.undoNode)).Described("undo", "take the latest node back").InFooter(),
		kit.On(keys.Why, t.explain).Described("why", "the whole explanation of the selected node").InHelp(),
	}
	for _, move := range moves {
		taken := func(a kit.Action) bool { return a.Keys()[0] == move.Keys()[0] }
		if !slices.ContainsFunc(actions, taken) {
			actions = append(actions, move)
		}
	}
	return actions
}

func searchPage(shell kit.Shell, blocks []page.Block) kit.Screen {
	return kit.NewPage(shell, "Branch and bound", keys.Why, blocks)
}

func (t *treeControls) explain() {
	n := t.view.node()
	words := search.NewView(t.view.search, t.state.exactStyle())
	t.shell.Push(searchPage(t.shell, slices.Concat(words.About(n), words.Verdict(), words.Answer())))
}

// selectedNode is the selected node in the session's own search, which a lesson's scene may have shown only a part of.
func (t *treeControls) selectedNode() *branching.Node {
	var way []bool
	for n := t.view.node(); n.Parent != nil; n = n.Parent {
		way = append(way, n.Branch.Up)
	}
	n := t.state.search.Root()
	for _, up := range slices.Backward(way) {
		if n.Children != nil {
			n = n.Child(up)
		}
	}
	return n
}

// enterNode shows the selected node's tableau, and makes its branch first if that has not been done.
func (t *treeControls) enterNode() {
	n := t.selectedNode()
	show := func() { *t.state.display = display{} }
	if n.First == nil {
		t.state.replaying = false
		t.nodes.take(n, show)
		return
	}
	t.nodes.jumpThen(n.Last, show)
}

// workOnNode solves the selected node, or asks how to branch from it.
func (t *treeControls) workOnNode() {
	n := t.selectedNode()
	switch {
	case !n.Solved():
		t.nodes.take(n, func() { t.nodes.solveNode(nil) })
	case n.Splits():
		list := kit.NewList(t.shell, "Branch from "+search.Name(n).String(), keys.Stage, t.branchItems(n, t.shell.Back))
		list.Hint = "Choose the variable, and the side to take first."
		t.shell.Push(list)
	default:
		t.shell.Tell(draw.Normal, "This node has nothing to branch on.")
	}
}

// branchItems offer both branches on each variable that is not whole at a node, the rule's first.
func (t *treeControls) branchItems(n *branching.Node, chosen func()) []kit.Item {
	words := search.NewView(t.state.search.Search, t.state.exactStyle())
	_, ruled := words.Step(n)
	var items []kit.Item
	for _, k := range n.Fractional {
		about := []page.Block{page.Say(page.Plain, phrase.Sentences(words.Split(n, k), words.WhyVariable(n, k)))}
		if n.Children != nil && n.Children[0].Branch.Variable != k {
			about = append(about, page.SayWords(page.Caution,
				"This replaces the branches under this node. They stay in the history."))
		}
		for _, up := range []bool{false, true} {
			b := branching.BranchAt(k, n.Values[k], up)
			item := kit.Item{Label: "Branch " + words.Edge(b).String(), Preview: func() []page.Block { return about }}
			item.Choose = func() {
				chosen()
				t.nodes.branch(n.Last, b, nil)
			}
			at := len(items)
			if k == ruled.Variable && up == ruled.Up {
				at = 0
			}
			items = slices.Insert(items, at, item)
		}
	}
	return items
}
