package editor

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textarea"
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/textfile"
)

// tabMark stands for a tab in the text area, which would turn it into spaces
// and so lose the empty cells of a pasted table.
const tabMark = "⇥"

// An area is Bubbles' text area, with tabs, and with a cursor that can be put back.
type area struct {
	textarea.Model
	jumped bool // the cursor has been put where the user must read on, and that has not been drawn yet
}

func newArea(styles *kit.Styles) *area {
	a := &area{Model: textarea.New()}
	a.Prompt = ""
	a.MaxHeight = mostLines
	a.MaxWidth = 0
	a.FocusedStyle = textarea.Style{LineNumber: styles.Plain.Faint(true), CursorLineNumber: styles.Plain.Bold(true)}
	a.KeyMap.Paste.SetEnabled(false) // it would run a clipboard program; the terminal's paste needs none
	a.Cursor.Style = styles.Plain
	a.Cursor.SetMode(cursor.CursorStatic)
	a.Focus()
	return a
}

// editable makes any line end a newline, and marks control characters other than tabs.
func editable(text string) string {
	lines := strings.Split(strings.ReplaceAll(textfile.Newlines(text), "\t", tabMark), "\n")
	for k := range lines {
		lines[k] = strings.ReplaceAll(kit.Typable(lines[k]), tabMark, "\t")
	}
	return strings.Join(lines, "\n")
}

func (a *area) text() string { return strings.ReplaceAll(a.Value(), tabMark, "\t") }

func (a *area) insert(text string) { a.InsertString(strings.ReplaceAll(text, "\t", tabMark)) }

func (a *area) press(msg tea.KeyMsg) { a.Model, _ = a.Update(msg) }

// cursor counts the characters before the cursor.
func (a *area) cursor() int {
	info := a.LineInfo()
	count := info.StartColumn + info.ColumnOffset
	for _, line := range strings.Split(a.Value(), "\n")[:a.Line()] {
		count += utf8.RuneCountInString(line) + 1
	}
	return count
}

// set replaces the text, and puts the cursor after so many characters.
func (a *area) set(text string, cursor int) {
	characters := []rune(text)
	cursor = min(cursor, len(characters))
	a.Reset()
	a.insert(string(characters[cursor:]))
	a.press(tea.KeyMsg{Type: tea.KeyCtrlHome})
	a.insert(string(characters[:cursor]))
}

// typed returns the text that a key or a paste adds, which is none for a key that moves or deletes.
func (a *area) typed(msg tea.KeyMsg) string {
	m := a.KeyMap
	switch {
	case key.Matches(msg, m.InsertNewline):
		return "\n"
	case msg.Type == tea.KeyTab:
		return "\t"
	case msg.Alt && key.Matches(msg, m.WordForward, m.WordBackward, m.DeleteWordForward, m.InputBegin, m.InputEnd,
		m.UppercaseWordForward, m.LowercaseWordForward, m.CapitalizeWordForward):
		return ""
	}
	return editable(string(msg.Runes))
}

// lines returns those that are in view, as a pen can show them.
func (a *area) lines(pen draw.Pen, width, height int) []draw.Line {
	var lines []draw.Line
	for _, line := range a.draw(width, height) {
		if pen.ASCII {
			line = strings.ReplaceAll(line, tabMark, "|")
		}
		lines = append(lines, draw.Text(draw.Painted, line).Clipped(width, ""))
	}
	return lines
}

// draw returns the lines that are in view.
func (a *area) draw(width, height int) []string {
	// The text area allows four columns for line numbers that take six, and lets a wide character run
	// one column over. It would cut off what does not fit. Room for a prompt is the only way to allow more.
	a.Prompt = "   "
	a.SetWidth(width)
	a.Prompt = ""
	a.SetHeight(height)
	if a.jumped {
		a.jumped = false
		a.showBelowCursor(height / 2)
	}
	a.scrollToCursor()
	return strings.Split(a.View(), "\n")
}

// The text area scrolls only in an update, and only over text that it has drawn.
func (a *area) scrollToCursor() {
	a.View()
	a.Model, _ = a.Update(nil)
}

// showBelowCursor scrolls so that so many lines under the cursor are in view too.
func (a *area) showBelowCursor(lines int) {
	line, column := a.Line(), a.LineInfo().StartColumn+a.LineInfo().ColumnOffset
	for range lines {
		a.CursorDown()
	}
	a.scrollToCursor()
	for range lines {
		if a.Line() > line {
			a.CursorUp()
		}
	}
	a.SetCursor(column)
}
