package stepper

import (
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/session"
)

// A ringView draws a cycle in place of the tableau. The stepper's keys go on working.
type ringView struct {
	shell   kit.Shell
	state   *state
	pacer   *kit.Pacer
	display *display
	guide   *guide
	framer  *framer
}

func (v *ringView) toggle() {
	if v.display.ring != nil {
		v.display.ring = nil
		return
	}
	loop := v.state.session.LoopNear()
	switch {
	case loop != nil:
		*v.display = display{ring: loop}
		if v.state.presenting { // the ring shows every pivot
			v.state.presenting = false
			v.state.resetFocus()
		}
	case v.state.node().Stall() > 0:
		v.shell.Tell(draw.Normal, "No basis has come back, so this is stalling and not cycling.")
	default:
		v.shell.Tell(draw.Normal, "There is no cycle here. The lesson \"Beale's cycle\" has one.")
	}
}

func (v *ringView) view(room kit.Size) kit.Frame {
	const storyLines, mostWidth = 7, 90
	pen := v.shell.Pen()
	ring := ringOf(v.display.ring, v.state.node())
	body := []draw.Line{v.framer.topLine(room.Width), nil}
	body = append(body, ring.Lines(pen, min(room.Width, mostWidth), room.Height-2-storyLines)...)
	text := v.guide.text(room.Prose())
	if text == nil {
		text = v.story(ring.Now != tableau.None)
	}
	body = append(body, draw.Indented(kit.FitText(pen, room.ProseBelow(len(body)), nil, text), kit.Margin)...)
	ends := pen.Page(prose.CycleEnds(v.display.ring, v.state.position.View.Style), room.Width-2*kit.Margin)
	if len(body)+len(ends) < room.Height {
		body = slices.Concat(body, []draw.Line{nil}, draw.Indented(ends, kit.Margin))
	}
	f := v.framer.frame(body)
	switch {
	case v.framer.hintIsTaken():
	case v.display.ring.Stray() != nil, ring.Now == tableau.None:
		f.Hint = advice("Press esc to go back to the tableau.")
	default:
		f.Hint = advice("n goes round; 1 is Bland's rule; w: the first and the repeated tableau.")
	}
	return f
}

func ringOf(loop *session.Loop, now *session.Node) plot.Ring {
	const longestBasis = 26
	ring := plot.Ring{Now: loop.Place(now), Exit: loop.BlandLeaves()}
	for k, n := range loop.Nodes[:loop.Length()] {
		stop := notation.Basis(n.Tableau()).String()
		if draw.Width(stop) > longestBasis {
			stop = fmt.Sprintf("basis %d", k+1)
		}
		ring.Stops = append(ring.Stops, stop)
		ring.Edges = append(ring.Edges, edgeName(loop.Nodes[k+1]))
	}
	return ring
}

// edgeName names the move that led to a node.
func edgeName(n *session.Node) draw.Line {
	arrival := n.Arrival()
	if !arrival.IsPivot() {
		return draw.Text(draw.Normal, prose.MoveName(n).String())
	}
	return exchange(arrival.Enter, arrival.Leave)
}

// exchange names a pivot, in the inks that the tableau gives its variables.
func exchange(enter, leave string) draw.Line {
	return draw.Text(draw.Enters, enter).Add(draw.Normal, " in, ").Add(draw.Leaves, leave).Add(draw.Normal, " out")
}

func (v *ringView) story(onRing bool) []page.Block {
	text := prose.CycleStory(v.display.ring, v.state.position.View.Style)
	if len(text) > 1 {
		text[1].Text = phrase.Format("* %s", text[1].Text)
	}
	if onRing {
		return text
	}
	basis := notation.Basis(v.state.node().Tableau()).String()
	standing := "The present basis, " + basis + ", is not on the ring."
	if at := v.state.position; at.Status == tableau.Optimal && at.Tableau.Phase() == 2 {
		standing += " It is optimal."
	}
	return append(text, page.SayWords(page.Good, standing))
}

func (v *ringView) showEnds() {
	style := v.state.exactStyle()
	v.shell.Push(kit.NewPage(v.shell, "The cycle", keys.Why, slices.Concat(
		prose.CycleEnds(v.display.ring, style),
		prose.CycleStory(v.display.ring, style),
		v.guide.text(v.shell.Room().Prose()),
	)))
}

// actions must come before the stepper's own w and esc.
func (v *ringView) actions() []kit.Action {
	actions := []kit.Action{kit.On(keys.Cycle, v.toggle)}
	if v.display.ring == nil {
		return actions
	}
	actions = append(actions, kit.On(keys.Why, v.showEnds).
		Described("tableaux", "the first tableau of the cycle, over the one that repeats it"))
	if !v.pacer.Playing {
		actions = append(actions, kit.On(keys.Back, v.toggle))
	}
	return actions
}
