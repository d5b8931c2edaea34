package stepper

import (
	"fmt"
	"slices"

	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/board"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
)

// timeline draws the line of moves so far and those that redo would make, or,
// during a walk through one pivot, its stages.
func timeline(s *state, width int) draw.Line {
	if s.midStep() || s.focus.Stage == step.Result {
		return stageStrip(s)
	}
	node := s.node()
	label := "start"
	if t := s.position.Tableau; node.Arrival().IsStep() {
		label = fmt.Sprintf("%s %d: %s", prose.StepName(t).String(), t.Pivots(), prose.MoveName(node).String())
	} else if node.Parent() != nil {
		label = prose.MoveName(node).String()
	}
	const startAndGaps = 10
	ahead := movesAhead(node)
	line := pastMoves(node, width-draw.Width(label)-ahead.Width()-startAndGaps)
	return append(line.Add(draw.Strong, label), ahead...)
}

// movesAhead marks the first few of the moves that redo would make.
func movesAhead(node *session.Node) draw.Line {
	const most = 6
	line := draw.Text(draw.Faint, " ")
	ahead := node.Next()
	for k := 0; ahead != nil && k < most; k++ {
		line = line.Add(draw.Faint, "┄"+board.MoveMark(ahead.Arrival()).Text)
		ahead = ahead.Next()
	}
	if ahead != nil {
		line = line.Add(draw.Faint, "…")
	}
	return line
}

// pastMoves marks as many of the moves that led to the node as fit the width, at two cells each.
func pastMoves(node *session.Node, width int) draw.Line {
	var past []*session.Node
	for node.Parent() != nil && 2*len(past) < width {
		past = append(past, node)
		node = node.Parent()
	}
	line := draw.Text(draw.Faint, " ")
	if node.Parent() != nil {
		line = line.Add(draw.Faint, "… ")
	} else if len(past) > 0 {
		line = line.Add(draw.Faint, "start ")
	}
	for _, n := range slices.Backward(past) {
		line = append(line.Add(draw.Faint, "─"), board.MoveMark(n.Arrival()))
	}
	if len(past) > 0 {
		line = line.Add(draw.Normal, " ")
	}
	return line
}

func stageStrip(s *state) draw.Line {
	stages := s.stages()
	method, flips := s.position.Tableau.Method(), bounded.IsFlip(s.position.Planned)
	if s.focus.Stage == step.Result {
		node := s.node()
		stages = prose.Stages(node.Parent().Tableau(), node.Arrival().Move)
		method, flips = node.Arrival().Method, node.Arrival().IsFlip()
	}
	line := draw.Text(draw.Normal, " ")
	for k, stage := range append(stages, step.Result) {
		if k > 0 {
			line = line.Add(draw.Faint, " › ")
		}
		name := prose.StageName(s.position.View.Notation, stage, method)
		if flips && stage == step.RowOperations {
			name = "bound flip"
		}
		if stage == s.focus.Stage {
			line = line.Add(draw.Accent, "["+name+"]")
		} else {
			line = line.Add(draw.Faint, name)
		}
	}
	return line
}
