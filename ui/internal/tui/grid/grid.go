// Package grid is the screen on which a tableau is typed, a cell or a row at a time.
package grid

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/sheet"
	"pivotlab/ui/internal/work/textfile"
)

// A Router has the keys that work everywhere, which the root leaves to a screen that is typing.
type Router interface{ LetterActions() []kit.Action }

// A Request says what a grid is for.
type Request struct {
	Title  string
	Table  Table        // to begin with; it needs a row and a column
	Note   []page.Block // under the grid
	Finish string       // the footer's word for ctrl+d: "check"
	// Done gets the tableau once every cell can be read. The grid stays open, and shows any error.
	Done func(sheet.Sheet) error
	// Changed, if set, gets the table after every change, with what is half typed.
	Changed func(Table)
}

// A Screen is a grid being filled in.
type Screen struct {
	kit.Passive
	shell   kit.Shell
	router  Router
	request Request

	table      Table
	earlier    []Table // for undo
	cursor     spot
	entry      *kit.Field // what is typed at the cursor, and not in the table yet
	hasBadCell bool
	refusal    error // of the last attempt to go on

	window draw.Window
}

// New returns a grid with its cursor on the first blank, or else on the first number.
func New(shell kit.Shell, router Router, request Request) *Screen {
	s := &Screen{shell: shell, router: router, request: request, table: request.Table.clone()}
	s.entry = kit.NewField(shell, "")
	s.cursor = s.table.firstNumber()
	spots := s.table.spots()
	if k := slices.IndexFunc(spots, s.table.isMissing); k >= 0 {
		s.cursor = spots[k]
	}
	s.hasBadCell = s.table.hasBadCell()
	return s
}

// PointAt moves the cursor to a row, counted from the top, and to the variable of that name.
// With no such variable it goes to the row's right side if isRHS is set, and else to its label.
func (s *Screen) PointAt(row int, variable string, isRHS bool) {
	at := spot{row, slices.Index(s.table.Columns, variable)}
	switch {
	case at.column >= 0:
	case isRHS:
		at.column = rhsColumn
	default:
		at.column = labelColumn
	}
	if slices.Contains(s.table.spots(), at) {
		s.cursor = at
	}
}

// Table returns what is in the grid, with what is half typed.
func (s *Screen) Table() Table {
	if s.entry.Value() == "" {
		return s.table
	}
	t := s.table.clone()
	_, _ = t.fill(s.entry.Value(), s.cursor) // what does not fit is refused when it is entered
	return t
}

// Actions implements [kit.Screen].
func (s *Screen) Actions() []kit.Action {
	actions := []kit.Action{
		kit.On(keys.CellLeft, func() { s.moveAcross(-1) }).InFooter(),
		kit.On(keys.CellRight, func() { s.moveAcross(1) }),
		kit.On(keys.ArrowUp, func() { s.Scroll(-1) }),
		kit.On(keys.ArrowDown, func() { s.Scroll(1) }),
		kit.On(keys.Choose, s.enter).Described("next", "put in what you typed: one cell, or a row of them").InFooter(),
		kit.On(keys.NextCell, s.advance),
		kit.On(keys.StepThrough, s.finish).Described(s.request.Finish, "go on, once every cell is filled").InFooter(),
		kit.On(keys.UndoText, s.undo).Described("undo", "take the last change back").InFooter(),
		kit.On(keys.Back, s.leave).InFooter(),
	}
	for _, action := range s.router.LetterActions() {
		if action.Label() == keys.Help.Label() || action.Label() == keys.Menu.Label() { // no name has these
			actions = append(actions, action)
		}
	}
	return actions
}

// Typing implements [kit.Screen].
func (s *Screen) Typing() bool { return true }

// Type implements [kit.Screen].
func (s *Screen) Type(msg tea.KeyMsg) {
	s.refusal = nil
	text := textfile.Newlines(string(msg.Runes))
	switch isIdle := s.entry.Value() == ""; {
	case strings.ContainsAny(text, "\n\t"):
		s.paste(s.entry.Value() + text)
	case isIdle && (msg.Type == tea.KeyDelete || msg.Type == tea.KeyBackspace):
		s.entry = kit.NewField(s.shell, *s.table.text(s.cursor))
		s.change(func(t *Table) { *t.text(s.cursor) = "" })
		if msg.Type == tea.KeyDelete {
			s.entry.Clear()
		}
		s.entry.Type(msg)
	default:
		s.entry.Type(msg)
	}
	s.report()
}

func (s *Screen) paste(text string) {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		cells := strings.Split(line, "\t")
		for k, cell := range cells {
			cells[k] = kit.Typable(cell)
			if cell == "" && k > 0 && k < len(cells)-1 { // a spreadsheet's empty cell keeps its place
				cells[k] = "0"
			}
		}
		lines = append(lines, strings.Join(cells, "\t"))
	}
	table, cursor, err := s.table.withLines(strings.Join(lines, "\n"), s.cursor)
	if err != nil {
		s.refusal = err
		s.shell.Tell(draw.Bad, "Nothing was pasted.")
		return
	}
	s.entry.Clear()
	s.change(func(t *Table) { *t = table })
	s.cursor = cursor
}

// change edits a copy of the table, so that undo can bring back the one before.
func (s *Screen) change(edit func(*Table)) {
	const mostUndone = 100
	s.earlier = append(s.earlier[max(len(s.earlier)-mostUndone, 0):], s.table)
	s.table = s.table.clone()
	edit(&s.table)
	s.settle()
}

// settle follows a change of the table, which may have taken the cursor's cell away.
func (s *Screen) settle() {
	s.refusal = nil
	s.cursor.row = min(s.cursor.row, len(s.table.Rows)-1)
	s.cursor.column = min(s.cursor.column, len(s.table.Columns)-1)
	if !slices.Contains(s.table.spotsIn(s.cursor.row), s.cursor) {
		s.cursor.column = 0
	}
	s.hasBadCell = s.table.hasBadCell()
	s.report()
}

func (s *Screen) report() {
	if s.request.Changed != nil {
		s.request.Changed(s.Table())
	}
}

func (s *Screen) undo() {
	switch last := len(s.earlier) - 1; {
	case s.entry.Value() != "":
		s.entry.Clear()
	case last < 0:
		s.shell.Tell(draw.Normal, "There is no change to undo.")
	default:
		s.table = s.earlier[last]
		s.earlier = s.earlier[:last]
	}
	s.settle()
}

// commit puts what is typed into the table, and the cursor on the last of it. A line that does not fit stays as typed.
func (s *Screen) commit() (fits bool) {
	s.refusal = nil
	if s.entry.Value() == "" {
		return true
	}
	filled := s.table.clone()
	last, err := filled.fill(s.entry.Value(), s.cursor)
	if err != nil {
		s.refusal = err
		return false
	}
	s.entry.Clear()
	s.cursor = last
	s.change(func(t *Table) { *t = filled })
	return true
}

func (s *Screen) advance() {
	if s.commit() {
		s.cursor = s.table.after(s.cursor)
	}
}

// enter goes to the next cell. With nothing typed, and no blank left, it finishes.
func (s *Screen) enter() {
	atEnd := s.table.after(s.cursor) == s.cursor
	if s.entry.Value() == "" && (atEnd || s.blanks() == 0) {
		s.finish()
		return
	}
	s.advance()
}

func (s *Screen) blanks() int {
	t := s.Table()
	return len(slices.DeleteFunc(t.spots(), func(at spot) bool { return !t.isMissing(at) }))
}

func (s *Screen) finish() {
	if !s.commit() {
		return
	}
	if at, err := s.table.firstFault(); err != nil {
		s.cursor = at
		s.refusal = err
		return
	}
	s.refusal = s.request.Done(s.table.sheet())
}

func (s *Screen) leave() {
	s.commit()
	s.shell.Back()
}

func (s *Screen) moveAcross(by int) {
	if s.commit() {
		row := s.table.spotsIn(s.cursor.row)
		s.cursor = row[max(min(slices.Index(row, s.cursor)+by, len(row)-1), 0)]
	}
}

// Scroll moves the cursor up or down.
func (s *Screen) Scroll(rows int) {
	column := s.cursor.column
	if s.commit() {
		s.moveTo(spot{max(min(s.cursor.row+rows, len(s.table.Rows)-1), namesRow), column})
	}
}

// moveTo takes the nearest name in place of a heading that cannot be changed.
func (s *Screen) moveTo(at spot) {
	if at.row == namesRow && at.column < 0 {
		order := s.table.order()
		isBefore := slices.Index(order, at.column) < slices.Index(order, 0)
		at.column = len(s.table.Columns) - 1
		if isBefore {
			at.column = 0
		}
	}
	s.cursor = at
}

// Click moves the cursor.
func (s *Screen) Click(x, y int) {
	row, column, found := s.window.CellAt(x, y)
	if found && row <= len(s.table.Rows) && column < len(s.table.order()) && s.commit() {
		s.moveTo(spot{row + namesRow, s.table.order()[column]})
	}
}

func sentence(err error) string { return strings.TrimSuffix(phrase.Capital(err.Error()), ".") + "." }
