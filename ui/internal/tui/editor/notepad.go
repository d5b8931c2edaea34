package editor

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// A Purpose says what a notepad is for.
type Purpose struct {
	Title   string
	Advice  string // under the text
	Example string // shown while there is no text
	Finish  string // the footer's word for ctrl+d
	// Changed gets the text after every change.
	Changed func(text string)
	// Done is called for ctrl+d. The notepad stays open, and shows any error.
	Done func() error
}

// A Notepad is an editor for any text but a problem. Whoever opened it keeps the text.
type Notepad struct {
	kit.Passive
	shell   kit.Shell
	purpose Purpose
	area    *area
	history history
	remark  draw.Line
}

// NewNotepad returns one on a text that is not too long, with the cursor at its end.
func NewNotepad(shell kit.Shell, purpose Purpose, text string) *Notepad {
	n := &Notepad{shell: shell, purpose: purpose, area: newArea(shell.Styles())}
	n.area.insert(editable(text))
	return n
}

// A Place is in a line, counted from 1, after so many characters. The zero Place is none.
type Place struct{ Line, Column int }

// EndOf returns the place at the end of a line.
func EndOf(line int) Place { return Place{line, math.MaxInt} }

// PointAt moves the cursor, and shows a remark in place of the advice.
func (n *Notepad) PointAt(at Place, remark draw.Line) {
	n.remark = remark
	lines := strings.Split(n.area.text(), "\n")
	if at.Line < 1 || at.Line > len(lines) {
		return
	}
	after := max(utf8.RuneCountInString(lines[at.Line-1])-at.Column, 0)
	n.area.set(n.area.text(), utf8.RuneCountInString(strings.Join(lines[:at.Line], "\n"))-after)
	n.area.jumped = true
}

// Actions implements [kit.Screen].
func (n *Notepad) Actions() []kit.Action {
	redo := kit.On(keys.RedoText, func() { n.travel(n.history.redo) })
	redo.Footer = len(n.history.future) > 0
	return []kit.Action{
		kit.On(keys.StepThrough, n.finish).Described(n.purpose.Finish, "").InFooter(),
		kit.On(keys.UndoText, func() { n.travel(n.history.undo) }).InFooter(),
		redo,
		kit.On(keys.ClearText, n.clear).InFooter(),
		kit.On(keys.Back, n.shell.Back).InFooter(),
	}
}

// Typing implements [kit.Screen].
func (n *Notepad) Typing() bool { return true }

// Type implements [kit.Screen].
func (n *Notepad) Type(msg tea.KeyMsg) {
	before := n.version()
	added := n.area.typed(msg)
	switch {
	case added == "":
		n.area.press(msg)
	case TooLong(before.text + added):
		n.shell.Tell(draw.Bad, "That is more text than the editor takes. Keep it in a file.")
	default:
		n.area.insert(added)
	}
	if n.history.follow(before, n.area.text(), msg, added) {
		n.purpose.Changed(n.area.text())
	}
}

// Scroll moves the cursor.
func (n *Notepad) Scroll(lines int) {
	if lines < 0 {
		n.Type(tea.KeyMsg{Type: tea.KeyUp})
	} else {
		n.Type(tea.KeyMsg{Type: tea.KeyDown})
	}
}

func (n *Notepad) version() version { return version{text: n.area.text(), cursor: n.area.cursor()} }

func (n *Notepad) travel(move func(version) (version, bool)) {
	if other, ok := move(n.version()); ok {
		n.area.set(other.text, other.cursor)
		n.purpose.Changed(other.text)
	}
}

func (n *Notepad) clear() {
	if n.area.text() == "" {
		return
	}
	n.history.record(n.version(), whole)
	n.area.set("", 0)
	n.remark = nil
	n.purpose.Changed("")
	n.shell.Tell(draw.Normal, "Cleared. Press "+keys.UndoText.Label()+" to bring the text back.")
}

func (n *Notepad) finish() {
	n.remark = nil
	if err := n.purpose.Done(); err != nil {
		n.remark = draw.Text(draw.Bad, "✗ "+err.Error())
	}
}

// View implements [kit.Screen].
func (n *Notepad) View(room kit.Size) kit.Frame {
	pen := n.shell.Pen()
	remarks := pen.Wrap(draw.Faint, n.purpose.Advice, room.Prose())
	if len(n.remark) > 0 {
		remarks = pen.Wrap(n.remark[0].Ink, n.remark.String(), room.Prose())
	}
	remarks = kit.CutTo(remarks, room.Height/3, "…")
	if n.area.text() == "" {
		example := pen.Block(page.Quote(page.Aside, n.purpose.Example), room.Prose())
		remarks = kit.CutTo(slices.Concat(remarks, []draw.Line{nil}, example), room.Height*2/3, "…")
	}
	lines := n.area.lines(pen, room.Width-kit.Margin, room.Height-1-len(remarks))
	body := slices.Concat(lines, []draw.Line{nil}, draw.Indented(remarks, kit.Margin))
	return kit.Frame{Title: n.purpose.Title, Status: "editor", Body: body}
}
