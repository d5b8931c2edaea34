package tui

import (
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

// A twig is a node with the lines that tie it into the drawn tree.
type twig struct {
	node          *session.Node
	before, under string // on its own line, and on those of the moves after it
}

// twigs lists a tree from the top down. Only a fork indents, so that a long
// line of moves stays at the margin.
func twigs(root *session.Node) []twig {
	const deepest = 16
	var listed []twig
	for stack := []twig{{node: root}}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack, listed = stack[:len(stack)-1], append(listed, t)
		under := t.under
		if runes := []rune(under); len(runes) > deepest {
			under = "…" + string(runes[len(runes)-deepest+1:])
		}
		children := t.node.Children()
		for k, child := range slices.Backward(children) {
			switch {
			case len(children) == 1:
				stack = append(stack, twig{child, under, under})
			case k == len(children)-1:
				stack = append(stack, twig{child, under + "└ ", under + "  "})
			default:
				stack = append(stack, twig{child, under + "├ ", under + "│ "})
			}
		}
	}
	return listed
}

// showHistory opens the tree of moves. Its lines are worked out as they come into view.
func (s *stepper) showHistory() {
	var items []item
	here := 0
	for k, t := range twigs(s.session.Root()) {
		if t.node == s.session.Current() {
			here = k
		}
		items = append(items, item{
			text:    func() string { return s.historyLine(t) },
			preview: func() []notation.Block { return s.describe(t.node, t.node.Arrival().Strategy).Note() },
			choose: func() {
				s.back()
				s.session.Jump(t.node)
				s.refresh()
			},
		})
	}
	const width = 78
	l := s.newList("History", items, keys.history)
	l.width, l.hint = width, "enter jumps to a step. ● pivot  ○ degenerate  ✗ harmful  ◆ other step"
	l.selectNear(here, 1)
	s.push(l)
}

func (s *stepper) historyLine(t twig) string {
	const goalColumn, remarkColumn = 26, 42
	arrival := t.node.Arrival()
	p := s.describe(t.node, arrival.Strategy)
	line := draw.Text(draw.Normal, s.pen.Spell(t.before))
	if t.node.Parent() != nil {
		line = line.Add(draw.Normal, s.pen.Spell(moveMark(arrival).Text+" "))
	}
	line = line.Add(draw.Normal, notation.MoveName(t.node)+" ").Padded(goalColumn).Add(draw.Normal, p.Goal()+" ").Padded(remarkColumn)
	var remarks []string
	add := func(holds bool, remark string) {
		if holds {
			remarks = append(remarks, remark)
		}
	}
	add(t.node == s.session.Current(), "(here)")
	add(arrival.Kind == tableau.HandPivot, "by hand")
	add(arrival.Kind == tableau.RulePivot, p.RuleName(arrival.Strategy.Rule))
	add(arrival.LostFeasibility, "infeasible")
	add(arrival.Worsened, "worse")
	add(p.Status == tableau.Optimal, "optimal")
	add(p.Loop() != nil, "cycling")
	add(t.node.Note() != "", "note: "+t.node.Note())
	return line.Add(draw.Normal, strings.Replace(strings.Join(remarks, ", "), "(here),", "(here)", 1)).String()
}
