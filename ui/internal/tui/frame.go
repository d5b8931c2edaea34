package tui

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
)

// View implements tea.Model. It never draws outside the terminal.
func (a *app) View() string {
	if !a.frameHolds {
		a.frame = a.shell.paint()
	}
	return a.frame
}

func (s *shell) paint() string {
	lines := s.lines()
	painted := make([]string, min(len(lines), s.size.Height))
	for k := range painted {
		painted[k] = s.styles.Paint(s.pen.Fit(lines[k], s.size.Width))
	}
	return strings.Join(painted, "\n")
}

// lines sets the top screen's frame between the title and the footer.
func (s *shell) lines() []draw.Line {
	if s.size.Width < kit.LeastWidth || s.size.Height < kit.LeastHeight {
		text := fmt.Sprintf("pivotlab needs a window of at least %d×%d. Enlarge this one, or press ctrl+c to quit.",
			kit.LeastWidth, kit.LeastHeight)
		return s.pen.Wrap(draw.Normal, text, s.size.Width)
	}
	room := s.Room()
	f := s.top().View(room)
	body := make([]draw.Line, room.Height)
	copy(body, f.Body)
	if s.message != nil {
		f.Hint = s.message
	}
	if s.job != nil {
		f.Hint = s.job.line()
	}
	below := append(s.hintLines(f.Hint, body), s.footer())
	body = body[:len(body)+footerLines-len(below)]
	return slices.Concat([]draw.Line{s.header(f)}, body, draw.Indented(below, kit.Margin))
}

// hintLines wraps a sentence that is too long for its line, if the end of the body is empty enough to take it.
func (s *shell) hintLines(hint draw.Line, body []draw.Line) []draw.Line {
	if len(hint) != 1 { // it has a field or keys in it
		return []draw.Line{hint}
	}
	wrapped := s.pen.Wrap(hint[0].Ink, hint[0].Text, s.size.Width-kit.Margin)
	isUsed := func(line draw.Line) bool { return line.String() != "" }
	if len(wrapped) < 2 || len(wrapped) > len(body) || slices.ContainsFunc(body[len(body)-len(wrapped)+1:], isUsed) {
		return []draw.Line{hint}
	}
	return wrapped
}

// header has the title, the longest subject that fits whole, and the status. The title gives way first.
func (s *shell) header(f kit.Frame) draw.Line {
	const leastTitle, gaps = 12, 5
	status := draw.Text(draw.Accent.On(draw.BarGround), f.Status+" ")
	room := s.size.Width - draw.Width(s.pen.Spell(f.Status)) - gaps
	title := draw.Text(draw.Bar, " "+f.Title)
	for _, subject := range f.Subjects {
		switch forTitle := room - draw.Width(s.pen.Spell(subject)); {
		case forTitle >= 0 && isObjective(f.Title):
			return s.pen.Spread(draw.Text(draw.Bar, " "+subject), status, s.size.Width, draw.Bar)
		case forTitle >= min(leastTitle, draw.Width(f.Title)):
			both := s.pen.Fit(title, forTitle+1).Add(draw.Faint.On(draw.BarGround), "  "+subject)
			return s.pen.Spread(both, status, s.size.Width, draw.Bar)
		}
	}
	return s.pen.Spread(title, status, s.size.Width, draw.Bar)
}

// isObjective reports whether a title only repeats an objective, as that of a problem from the editor does.
func isObjective(title string) bool {
	sense, rest, _ := strings.Cut(title, " ")
	return (sense == "max" || sense == "min") && strings.ContainsAny(rest, "=+-0123456789")
}

const footerGap = "  "

// footerActions lists the main keys. Where room is short it drops those from the end
// of the screen's own, and keeps the last few, which lead to all the others.
func (s *shell) footerActions() []kit.Action {
	kept := 3 // help, quit and the menu
	if s.top().Typing() || s.browser != nil {
		kept = 2
	}
	shown := slices.DeleteFunc(s.actions(), func(action kit.Action) bool { return !action.Footer })
	width := -len(footerGap)
	for _, action := range shown {
		width += s.footerWidth(action)
	}
	for width > s.size.Width-kit.Margin && len(shown) > kept {
		dropped := len(shown) - kept - 1
		width -= s.footerWidth(shown[dropped])
		shown = slices.Delete(shown, dropped, dropped+1)
	}
	return shown
}

// footerWidth includes the gap that follows.
func (s *shell) footerWidth(action kit.Action) int {
	return draw.Width(s.pen.Spell(action.Label()) + " " + action.Brief + footerGap)
}

func (s *shell) footer() (line draw.Line) {
	for k, action := range s.footerActions() {
		if k > 0 {
			line = line.Add(draw.Faint, footerGap)
		}
		line = line.Add(draw.Accent, action.Label()).Add(draw.Faint, " "+action.Brief)
	}
	return line
}

// click gives a click to the footer's key or the answer under it, or else to the top screen.
func (s *shell) click(x, y int) {
	if y == s.size.Height-1 {
		s.clickFooter(x)
	} else if answer, ok := s.answerAt(x, y); ok {
		answer.Do()
	} else {
		s.top().Click(x, y-titleLines)
	}
}

func (s *shell) answerAt(x, y int) (kit.Action, bool) {
	lines := s.lines()
	if y < 0 || y >= len(lines) {
		return kit.Action{}, false
	}
	digit, found := kit.AnswerAt(lines[y], x)
	for _, action := range s.actions() {
		if found && action.IsAnswer(digit) {
			return action, true
		}
	}
	return kit.Action{}, false
}

func (s *shell) clickFooter(x int) {
	x -= kit.Margin
	for _, action := range s.footerActions() {
		if x >= 0 && x < s.footerWidth(action)-len(footerGap) {
			action.Do()
			return
		}
		x -= s.footerWidth(action)
	}
}
