package tui

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
)

// Where the tableau lies in the stepper's body.
const (
	boardLeft = 0
	boardTop  = 1
)

// A board is what the stepper remembers of its own drawing, so that the
// picture holds still from one step to the next.
type board struct {
	panes    [2]pane // one for each of a notation's grids
	foreseen bool    // whether the widths allow for the rule's whole path
}

type pane struct {
	draw.Window
	needed int // the most lines that its grid has needed
}

// mostSteadyCells is the largest tableau whose every cell is measured.
const mostSteadyCells = 200

func (b *board) widen(pen draw.Pen, grids []*notation.Grid) {
	const leastWidth = 4
	for k, grid := range grids {
		steady := &b.panes[k].Steady
		steady.Body, steady.Fixed = max(steady.Body, leastWidth), max(steady.Fixed, leastWidth-1)
		*steady = pen.Widths(grid, *steady)
	}
}

// draw sets the grids one under another, leaving some of the room for an explanation.
func (b *board) draw(pen draw.Pen, grids []*notation.Grid, f notation.Focus, room size) (lines []draw.Line, hidden string) {
	const leastExplanation = 6
	return b.drawIn(pen, grids, f, size{room.width, max(room.height-boardTop-1-leastExplanation, room.height/2+2)})
}

// drawIn may take all of the room.
func (b *board) drawIn(pen draw.Pen, grids []*notation.Grid, f notation.Focus, room size) (lines []draw.Line, hidden string) {
	for k, grid := range grids {
		p := &b.panes[k]
		p.needed = max(p.needed, draw.FullHeight(grid))
		p.Width, p.Height = room.width-boardLeft, min(p.needed, room.height-len(lines))
		drawn, out := p.Draw(pen, grid, f.Row, f.Column)
		p.Height, hidden = max(p.Height, len(drawn)), cmp.Or(hidden, out)
		lines = slices.Concat(lines, drawn, make([]draw.Line, p.Height-len(drawn)))
	}
	return lines, hidden
}

// at returns the tableau's row and column at a cell of what was last drawn.
func (b *board) at(x, y int) (row, column int) {
	if first := &b.panes[0]; y < first.Height {
		return first.At(x, y)
	}
	return b.panes[1].At(x, y-b.panes[0].Height)
}

// steady widens the columns to what a small problem will need on the rule's
// path, so that they need not move when a longer fraction appears.
func (s *stepper) steady() {
	const stepsAhead = 12
	if rows, columns := s.position.Tableau().Size(); rows*columns > mostSteadyCells {
		return
	}
	s.board.widen(s.pen, s.position.Grids(s.focus))
	if s.board.foreseen {
		return
	}
	s.board.foreseen = true
	for trial, steps := s.session.Fork(), 0; steps < stepsAhead; steps++ {
		p := s.describe(trial.Current(), trial.Settings.Strategy)
		s.board.widen(s.pen, p.Grids(p.Opening()))
		if p.Status != tableau.Unfinished || trial.Play(p.Next) != nil {
			return
		}
	}
}

func (s *stepper) tableauView(room size) frame {
	lines, hidden := s.board.draw(s.pen, s.position.Grids(s.focus), s.focus, room)
	body := slices.Concat([]draw.Line{s.topLine(room.width)}, s.withPrevious(lines, room), []draw.Line{s.caption(room.width, hidden)})
	body = append(body, draw.Indented(s.explanation(size{room.prose(), room.height - len(body)}), margin)...)
	return frame{title: s.session.Source.Title, status: s.status(), body: body, hint: s.hint()}
}

// topLine is the timeline, and a reminder of what the reader assumed.
func (s *stepper) topLine(width int) draw.Line {
	var reminder draw.Line
	if s.leading() {
		reminder = draw.Text(draw.Accent, s.guide.progress()+" ")
	} else if s.guide != nil && !s.replaying {
		reminder = draw.Text(draw.Accent, "tab: the lesson ")
	} else if s.replaying {
		reminder = draw.Text(draw.Accent, s.progress()+" ")
	} else if count := len(s.session.Source.Notices); count > 0 {
		reminder = draw.Text(draw.Caution, notation.Count(count, "notice")+": press p ")
	}
	return s.pen.Spread(s.timeline(width-reminder.Width()), reminder, width, draw.Normal)
}

func (s *stepper) status() string {
	p := s.position
	return strings.Join([]string{p.PhaseName(), "rule: " + p.StrategyName(), p.Goal()}, " · ")
}

// withPrevious sets the tableau before this one beside it, if there is room for both whole.
func (s *stepper) withPrevious(lines []draw.Line, room size) []draw.Line {
	const wide = 120
	node, half := s.session.Current(), room.width/2
	if node.Parent() == nil || room.width < wide || slices.ContainsFunc(lines, func(l draw.Line) bool { return l.Width() >= half }) {
		return lines
	}
	p := s.describe(node.Parent(), node.Arrival().Strategy)
	focus := p.FocusOn(node.Arrival().Move)
	focus.Stage = notation.RatioTest
	before := s.board
	previous, hidden := before.draw(s.pen, p.Grids(focus), focus, size{half, room.height})
	if hidden != "" {
		return lines
	}
	for k, line := range previous {
		previous[k] = draw.Text(draw.Faint, line.String())
	}
	previous[0] = draw.Text(draw.Faint, "  the tableau before")
	return draw.Beside(lines, half, previous)
}

// caption stands under the tableau: the point, and what the eye could miss.
func (s *stepper) caption(width int, hidden string) draw.Line {
	right := draw.Text(draw.Caution, s.position.Degeneracy())
	left := draw.Text(draw.Accent, " "+hidden)
	if hidden == "" {
		left = s.pen.Fit(draw.Text(draw.Normal, " "+s.position.Point()), 2*width)
	}
	right = s.pen.Fit(right, width)
	if left.Width()+right.Width()+2*margin >= width && right.Width() > 0 {
		right = draw.Text(draw.Caution, "degenerate")
	}
	if hidden == "" && left.Width()+right.Width()+2*margin >= width {
		left = nil // a point cut short would be a wrong point
	}
	return left.Add(draw.Normal, "   ").Add(draw.Caution, right.String())
}

// background is what led to this tableau: worth saying, but the first to go.
func (s *stepper) background(p *notation.Position) []notation.Block {
	node := s.session.Current()
	switch {
	case s.focus.Stage != notation.Choosing && s.focus.Stage != notation.Resting || node.Arrival().Mistaken() || p.Loop() != nil:
		return nil
	case node.Parent() != nil:
		return p.Arrival()
	case p.Introduction() != "":
		return []notation.Block{notation.Say(notation.Plain, p.Introduction())}
	}
	return nil
}

func (s *stepper) explanation(room size) []draw.Line {
	if text := s.sceneText(room.width); text != nil {
		return s.fitted(room, nil, text)
	}
	main, background := s.position.Explain(s.focus), s.background(s.position)
	if s.focus == s.position.Opening() || s.focus.Stage == notation.Result {
		main = append(s.position.Note(), main...)
	}
	if s.session.Current().Parent() == nil && s.focus == s.position.Opening() {
		main = append(notation.Notices(s.session.Source), main...)
	}
	return s.fitted(room, background, main)
}

// fitted fits sentences to the room, giving up spacing first, then the
// background, and only then the end of the main text itself.
func (a *app) fitted(room size, background, main []notation.Block) []draw.Line {
	all := slices.Concat(notation.Asides(background), main)
	if lines := a.pen.Page(all, room.width); len(lines) < room.height-1 {
		return append([]draw.Line{nil}, lines...)
	}
	var lines []draw.Line
	for _, blocks := range [][]notation.Block{all, main} {
		lines = nil
		for _, block := range blocks {
			lines = append(lines, a.pen.Block(block, room.width)...)
		}
		if len(lines) < room.height {
			return append([]draw.Line{nil}, lines...)
		}
		if len(lines) == room.height {
			break
		}
	}
	return cutTo(lines, room.height, "… press w for the rest")
}

// firstLines returns as much of a text as any preview could show.
func firstLines(text string) string {
	const most = 60
	lines := strings.SplitN(strings.TrimRight(text, "\n"), "\n", most+1)
	return strings.Join(lines[:min(len(lines), most)], "\n")
}

func (s *stepper) marks() [][2]string {
	return [][2]string{
		{"▼ ▶", "the entering column, and the row that the ratio test picks"},
		{"[3]", "the cursor: the entry that enter pivots on"},
		{"score", "how the rule rates each column that may enter; * marks its choice"},
		{"c̄, θ*", "a column's reduced cost, and its least ratio"},
		{"R0, R1 …", "the cost row, and the other rows from the top"},
		{"!", "a negative value: the basis is not feasible"},
		{notation.RoundedMark, "a rounded number; w gives it exactly"},
		{"● ○ ✗ ◆", "a pivot, a degenerate one, a harmful one, and any other step"},
	}
}
