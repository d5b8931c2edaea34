// Package checker has the screens of "Check my working": the ways to give the tableaux, and the result.
package checker

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"pivotlab/ui/internal/course/working"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/grid"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/sheet"
	"pivotlab/ui/internal/work/textfile"
)

const tooLong = "That is too long for the screen. Use the command pivotlab check."

const gridInHand = "Go on with your grid"

// Item is the line of a menu that leads here.
func Item(choose func()) kit.Item {
	return kit.Item{
		Label:    working.Title,
		Preview:  kit.Describe("Where did I go wrong? Give your own tableaux, and see the first mistake in them."),
		Keywords: "homework marking",
		Choose:   choose,
	}
}

// A Router leads out of the checker.
type Router interface {
	grid.Router
	GoHome()
	// CheckNewProblem asks for a problem, and then for the working.
	CheckNewProblem()
}

// A Screen offers the ways to give the working. The session keeps its text, and the other screens open above this one.
type Screen struct {
	*kit.List
	shell  kit.Shell
	router Router
	space  *workspace.Workspace
	work   *session.Session

	listed      session.Checks     // that the list was made for
	corrections map[int]grid.Table // that were left unfinished, by their tableau
}

// New returns the screen for a session's problem.
func New(shell kit.Shell, router Router, space *workspace.Workspace, work *session.Session) *Screen {
	s := &Screen{shell: shell, router: router, space: space, work: work, corrections: map[int]grid.Table{}}
	s.List = kit.NewList(shell, working.Title, keys.Back, s.items())
	s.SelectLabel(gridInHand) // if there is one
	return s
}

func (s *Screen) text() string { return s.work.Checks.Working }

func (s *Screen) keep(text string) {
	if strings.TrimSpace(text) == "" {
		text = ""
	}
	s.work.Checks.Working = text
}

func (s *Screen) items() []kit.Item {
	s.listed = s.work.Checks
	item := func(label string, choose func(), about string) kit.Item {
		preview := func() []page.Block {
			return []page.Block{page.SayWords(page.Plain, about), page.SayWords(page.Aside, "The problem is:"),
				kit.Excerpt(s.work.Source.Text)}
		}
		return kit.Item{Label: label, Preview: preview, Choose: choose}
	}
	edit := func() { s.edit(editor.Place{}, nil) }
	items := []kit.Item{
		item("Type or paste them", edit, "As plain text, a spreadsheet's cells, Markdown or LaTeX."),
		item("Fill in a grid", s.addInGrid, "One tableau at a time. Each is checked as soon as you finish it."),
	}
	if s.text() != "" {
		items = []kit.Item{
			item("See the result", s.checkOrEdit, "Check the tableaux that this session keeps."),
			item("Edit the text", edit, "Change your tableaux, add more, or clear them."),
			item("Add a tableau in a grid", s.addInGrid, "It goes after those that you have given."),
		}
	}
	if s.listed.Grid != "" {
		items[len(items)-1] = item(gridInHand, s.addInGrid, "It has the numbers that you typed last time.")
	}
	return append(items,
		item("Open a file", s.pickFile, "A text file of your tableaux. The file itself is never changed."),
		kit.Item{Label: "Another problem", Choose: s.router.CheckNewProblem,
			Preview: kit.Describe("Type the problem that your working belongs to.")})
}

// refresh lists the ways again, if the session has gained or lost a text or a grid.
func (s *Screen) refresh() {
	textChanged := (s.listed.Working == "") != (s.text() == "")
	if textChanged || (s.listed.Grid == "") != (s.work.Checks.Grid == "") {
		s.SetItems(s.items())
	}
	if textChanged {
		s.Select(0)
	}
}

// Actions implements [kit.Screen].
func (s *Screen) Actions() []kit.Action {
	s.refresh()
	return append(s.List.Actions(), kit.On(keys.Home, s.router.GoHome))
}

// View implements [kit.Screen].
func (s *Screen) View(room kit.Size) kit.Frame {
	s.refresh()
	s.Hint = "How will you give your tableaux?"
	if s.text() != "" {
		s.Hint = "Your tableaux are kept with this problem."
	}
	return s.List.View(room)
}

// Paste takes the text for more tableaux.
func (s *Screen) Paste(text string) bool {
	s.take(text, s.text())
	return true
}

// take keeps a new text after an old one, and checks them.
func (s *Screen) take(text, old string) {
	if old != "" {
		text = strings.TrimRight(old, "\n") + "\n\n" + text
	}
	if editor.TooLong(text) {
		s.shell.Tell(draw.Bad, tooLong)
		return
	}
	s.keep(textfile.Newlines(text))
	s.checkOrEdit()
}

func (s *Screen) pickFile() {
	s.shell.Push(filedialog.NewTextPicker(s.shell, s.space.Files, s.TakeFile))
}

// TakeFile checks the tableaux in a file. It implements [filedialog.Taker].
func (s *Screen) TakeFile(path string) {
	text, err := working.ReadFile(s.space.Files, path)
	if err != nil {
		s.shell.Tell(draw.Bad, fmt.Sprintf("%s: %v", filepath.Base(path), err))
		return
	}
	if s.text() == "" || s.text() == text {
		s.take(text, "")
		return
	}
	const question = "This session keeps other tableaux. Replace them with those in the file?"
	s.shell.Push(kit.NewQuestion(s.shell, working.Title, question, func() { s.take(text, "") }))
}

// checkOrEdit shows the result, or else the place in the text that cannot be read.
func (s *Screen) checkOrEdit() {
	result, err := working.Check(s.work, s.text())
	if err != nil {
		s.editAtError(err)
		return
	}
	s.showResult(result)
}

func placeOf(err error) editor.Place {
	if refusal, ok := errors.AsType[*sheet.Error](err); ok {
		return editor.EndOf(refusal.Line)
	}
	return editor.Place{}
}

func (s *Screen) editAtError(err error) {
	s.edit(placeOf(err), draw.Text(draw.Bad, "✗ "+err.Error()))
}

// editAtMistake puts the cursor just after the wrong number.
func (s *Screen) editAtMistake(mistake working.Mistake) {
	at := editor.Place{Line: mistake.Line}
	lines := strings.Split(s.text(), "\n")
	if at.Line >= 1 && at.Line <= len(lines) {
		at.Column = sheet.Locate(lines[at.Line-1], mistake.Texts)
	}
	s.edit(at, draw.Text(draw.Caution, mistake.Headline))
}

const example = `For example:
Basic  x1  x2  s1  s2  Solution
z      -3  -5   0   0      0
s1      1   2   1   0      6
s2      3   2   0   1     12`

// edit opens the text. The result then takes the editor's place.
func (s *Screen) edit(at editor.Place, remark draw.Line) {
	if editor.TooLong(s.text()) {
		s.shell.Tell(draw.Bad, tooLong)
		return
	}
	var notepad *editor.Notepad
	check := func() error {
		result, err := working.Check(s.work, s.text())
		if err != nil {
			notepad.PointAt(placeOf(err), nil)
			return err
		}
		s.shell.Back()
		s.showResult(result)
		return nil
	}
	notepad = editor.NewNotepad(s.shell, editor.Purpose{
		Title: working.Title, Finish: "check", Changed: s.keep, Done: check, Example: example,
		Advice: "Write each row on a line, with your own names and signs, " +
			"and leave a blank line between tableaux. Then press ctrl+d.",
	}, s.text())
	notepad.PointAt(at, remark)
	s.shell.Push(notepad)
}
