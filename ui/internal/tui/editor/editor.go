// Package editor is the screen that takes a problem's text, and shows how it is understood.
package editor

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// Example is the text of a new problem.
const Example = `max z = 3x1 + 5x2
s.t.  x1 <= 4
      2x2 <= 12
      3x1 + 2x2 <= 18
      x1, x2 >= 0
`

// Untitled is the title of a problem that has no other.
const Untitled = "New problem"

// The text area redraws all its text for every key, so it takes only so much.
const (
	mostLines = 1000
	mostBytes = 64 << 10
)

// TooLong reports whether a text is more than the editor takes.
func TooLong(text string) bool {
	return len(text) > mostBytes || strings.Count(text, "\n") >= mostLines
}

// Limit says how much that is.
func Limit() string {
	return fmt.Sprintf("The editor allows %d lines and %d KB; keep a larger problem in a file.",
		mostLines, mostBytes>>10)
}

// Item is the way to a new problem, for a list or the menu.
func Item(open func() kit.Screen) kit.Item {
	return kit.Item{
		Label: Untitled,
		Preview: kit.Describe("Type a problem as on the board, " +
			"or paste it from a PDF, from LaTeX or from a spreadsheet."),
		Choose: func() { open() },
	}
}

// A Router takes the problem once it is written.
type Router interface {
	// SettleSigns may ask about variables that have no sign, and then calls the function with the problem.
	SettleSigns(problem session.Source, then func(session.Source))
	// AskAboutParameter asks whether a name is one, and calls the function of the answer.
	AskAboutParameter(name string, yes, no func())
	// StepThrough opens the session that an editor has made, and reports whether that is safely autosaved.
	StepThrough(from kit.Screen, work *session.Session) (autosaved bool)
}

// A Screen is an editor with its text.
type Screen struct {
	kit.Passive
	shell  kit.Shell
	router Router
	space  *workspace.Workspace

	area     *area
	document *document
	history  history
	cleared  version // what ctrl+l last took away
	settings session.Settings
	file     filedialog.OwnFile

	text       string // as last read
	problem    session.Source
	refusal    error
	understood string // the last problem that could be read, written out
}

// A Draft is what an editor begins with.
type Draft struct {
	Title, Text string
	Settings    session.Settings // for the session that it will make
	ResumedFrom string           // the autosave that the text came from, if any
	isCopy      bool             // of a session's problem, from which a changed text must be told
}

// DraftOf returns a session's problem, to be changed.
func DraftOf(work *session.Session) Draft {
	settings := work.Settings
	settings.Lesson = ""
	settings.Options.Basis = nil // it may be no basis of the new problem
	return Draft{Title: work.Source.Title, Text: work.Source.Text, Settings: settings, isCopy: true}
}

// New returns an editor on the draft.
func New(shell kit.Shell, router Router, space *workspace.Workspace, draft Draft) *Screen {
	e := &Screen{shell: shell, router: router, space: space, area: newArea(shell.Styles()), settings: draft.Settings}
	e.document = e.newDocument(draft.Title)
	if draft.ResumedFrom != "" {
		e.document.autosave.Succeeds(draft.ResumedFrom, []byte(draft.Text))
	}
	e.area.insert(editable(draft.Text))
	if draft.isCopy {
		e.document.original = e.area.text()
	}
	e.reread()
	return e
}

func (e *Screen) newDocument(title string) *document {
	return &document{title: title, autosave: e.space.NewAutosave(store.DraftFile)}
}

func (e *Screen) title() string {
	const edited = " (edited)"
	if e.document.original == "" || e.document.original == e.text {
		return e.document.title
	}
	return strings.TrimSuffix(e.document.title, edited) + edited
}

func (e *Screen) reread() {
	e.text = e.area.text()
	e.problem, e.refusal = source.Parse(e.title(), []byte(e.text), lpfile.Detect)
	if e.refusal == nil {
		e.understood, _, _ = lpfile.WriteInteger(e.problem.Problem, lpfile.Text) // plain text holds any problem
	}
}

// Actions implements [kit.Screen].
func (e *Screen) Actions() []kit.Action {
	redo := kit.On(keys.RedoText, e.redo)
	redo.Footer = len(e.history.future) > 0
	return []kit.Action{
		kit.On(keys.StepThrough, e.stepThrough).InFooter(),
		kit.On(keys.SaveText, e.save).InFooter(),
		kit.On(keys.UndoText, e.undo).InFooter(),
		redo,
		kit.On(keys.ClearText, e.clear).InFooter(),
		kit.On(keys.Back, e.shell.Back).InFooter(),
		kit.On(keys.Syntax, func() { e.shell.Push(syntaxPage(e.shell)) }).InFooter(),
	}
}

// Typing implements [kit.Screen].
func (e *Screen) Typing() bool { return true }

// Type implements [kit.Screen].
func (e *Screen) Type(msg tea.KeyMsg) {
	before := e.version()
	added := e.area.typed(msg)
	switch {
	case added == "":
		e.area.press(msg)
	case TooLong(e.text + added):
		e.shell.Tell(draw.Bad, Limit())
	case msg.Paste && e.text == Example && isWholeProblem(added):
		e.area.set(added, len(added))
	default:
		e.area.insert(added)
	}
	if e.history.follow(before, e.area.text(), msg, added) {
		e.keep()
	}
}

// isWholeProblem tells a paste that replaces the example from one that adds to it.
func isWholeProblem(text string) bool {
	if strings.Contains(strings.TrimSpace(text), "\n") {
		return true
	}
	file, err := lpfile.Read([]byte(text), lpfile.Detect)
	return err == nil && len(file.Problem.Constraints) > 0
}

func (e *Screen) version() version { return version{e.text, e.area.cursor(), e.document} }

// keep reads and autosaves the text once it has changed.
func (e *Screen) keep() {
	e.reread()
	text := e.text
	if text == "" || text == Example || text == e.document.original { // there is no work to keep
		e.document.autosave.Discard()
		return
	}
	e.document.autosave.Save(func() ([]byte, error) { return []byte(text), nil })
}

func (e *Screen) show(v version) {
	e.document = v.document
	e.understood = ""
	e.area.set(v.text, v.cursor)
	e.keep()
}

func (e *Screen) undo() {
	if earlier, ok := e.history.undo(e.version()); ok {
		e.show(earlier)
	} else {
		e.shell.Tell(draw.Normal, "There is no change to undo.")
	}
}

func (e *Screen) redo() {
	if later, ok := e.history.redo(e.version()); ok {
		e.show(later)
	} else {
		e.shell.Tell(draw.Normal, "There is no change to redo.")
	}
}

// Scroll moves the cursor.
func (e *Screen) Scroll(lines int) {
	e.history.endRun()
	if lines < 0 {
		e.area.CursorUp()
	} else {
		e.area.CursorDown()
	}
}

// clear empties the editor, or brings back what it last took away.
func (e *Screen) clear() {
	switch {
	case e.text != "":
		e.cleared = e.version()
		e.history.record(e.cleared, whole)
		e.show(version{document: e.newDocument(Untitled)})
		e.shell.Tell(draw.Normal, "Cleared. Press "+keys.UndoText.Label()+" to bring the text back.")
	case e.cleared.text != "":
		e.history.record(e.version(), whole)
		e.show(e.cleared)
	}
}

func (e *Screen) stepThrough() {
	if _, name, _ := source.Unread(e.refusal); name != "" {
		e.router.AskAboutParameter(name, func() { e.addParameter(name) }, func() {})
		return
	}
	if e.refusal != nil {
		e.shell.Tell(draw.Bad, "The problem cannot be read yet: see above. Your text is safe.")
		return
	}
	problem := e.problem
	if problem.Title == Untitled {
		problem.Title = e.madeUpTitle()
	}
	e.router.SettleSigns(problem, e.open)
}

// madeUpTitle tells a problem from other work by its objective. A tableau has none that its writer would know.
func (e *Screen) madeUpTitle() string {
	const longest = 28
	if e.problem.Tableau != nil {
		return "Given tableau"
	}
	first, _, _ := strings.Cut(e.understood, "\n")
	objective := draw.Text(draw.Normal, strings.Join(strings.Fields(first), " "))
	return e.shell.Pen().Fit(objective, longest).String()
}

// addParameter adds the line that names one, as a change that can be undone, and goes on to step through.
func (e *Screen) addParameter(name string) {
	changed := e.version()
	e.history.record(changed, whole)
	changed.text = source.ParameterLine(e.text, name)
	e.show(changed)
	e.stepThrough()
}

func (e *Screen) open(problem session.Source) {
	work, err := source.Input{Source: problem}.Session(e.settings)
	if err != nil {
		e.shell.Tell(draw.Bad, err.Error())
		return
	}
	autosaved := e.router.StepThrough(e, work)
	if autosaved {
		e.document.autosave.Discard()
	}
}

func (e *Screen) save() {
	e.shell.Push(filedialog.SaveAs(e.shell, e.space.Files, filedialog.Request{
		Title:     "Save the problem",
		Suggested: filedialog.FileName(e.title(), ".txt"),
		Own:       &e.file,
		Content:   func() ([]byte, error) { return []byte(strings.TrimRight(e.text, "\n") + "\n"), nil },
	}))
}
