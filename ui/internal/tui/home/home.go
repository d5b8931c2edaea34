// Package home is the first screen: the work that is open, the ways to start, and the lessons.
package home

import (
	"slices"
	"strings"
	"sync"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/checker"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/newtableau"
	"pivotlab/ui/internal/tui/settings"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/link"
	"pivotlab/ui/internal/work/session"
)

// A Router opens the screens that the home screen leads to.
type Router interface {
	// Open shows what has just been read, or why it could not be.
	Open(in source.Input, err error)
	PickFile()
	OpenFile(path string)
	Show(workspace.Work)
	// NewProblem opens the editor, and returns it.
	NewProblem() kit.Screen
	TypeTableau()
	CheckLatestWork()
	ChoosePractice(given *session.Session)
	ShowSettings(settings.Target)
	Keeper(settings.Target) settings.Keeper
}

// A Screen is the home screen.
type Screen struct {
	kit.FilterMenu
	shell     kit.Shell
	router    Router
	space     *workspace.Workspace
	progress  store.ProgressFile
	course    func() []*lesson.Lesson
	continues bool // whether there is work to continue
}

// New returns the screen. It lists nothing until its first Refresh.
func New(shell kit.Shell, router Router, space *workspace.Workspace) *Screen {
	return &Screen{
		FilterMenu: kit.NewFilterMenu(shell),
		shell:      shell,
		router:     router,
		space:      space,
		progress:   store.UserProgress(space.Files),
		course:     sync.OnceValue(lesson.Outlines),
	}
}

// Refresh lists everything afresh, and selects the work that the user is in the middle of, or else the next lesson.
func (h *Screen) Refresh() {
	const mostPinned = 4
	earlier := h.space.Earlier()
	continued := h.continueItems(earlier)
	h.SetItems(slices.Concat(continued, h.startItems(), h.lessonItems()))
	h.Pin(min(len(continued), mostPinned))
	h.continues = continued != nil
	h.Select(0)
	if !h.hasWorkInHand(earlier) {
		h.SelectLessonAfter("")
	}
}

// hasWorkInHand reports whether any work is open, or the latest autosave is more than a visit to a lesson.
func (h *Screen) hasWorkInHand(earlier []store.Entry) bool {
	if len(h.space.Open()) > 0 || len(h.space.Assignments) > 0 {
		return true
	}
	return len(earlier) > 0 && !store.IsVisit(earlier[0].Path)
}

func (h *Screen) startItems() []kit.Item {
	item := func(label string, choose func(), about string) kit.Item {
		return kit.Item{Label: label, Preview: kit.Describe(about), Choose: choose}
	}
	return []kit.Item{
		kit.Heading("Start"),
		editor.Item(h.router.NewProblem),
		newtableau.Item(h.router.TypeTableau),
		filedialog.Item(h.router.PickFile),
		checker.Item(h.router.CheckLatestWork),
		item("Practice", h.practise,
			"You make each step on a fresh problem. A tutor checks it, names any mistake, and gives hints."),
		settings.BookItem(h.router.Keeper(settings.NoTarget), "Your textbook"),
		item("Settings", h.showSettings,
			"Your course's notation, the slacks' names, the rule and the theme."),
		h.instructorsItem(),
	}
}

func (h *Screen) instructorsItem() kit.Item {
	return kit.Item{
		Label:   "For instructors",
		Preview: kit.Describe("Replays, handouts, worksheets, marking, experiments, and lessons of your own."),
		Choose:  func() { h.shell.Push(instructorsPage(h.shell)) },
	}
}

// Commands implements [kit.Screen].
func (h *Screen) Commands() []kit.Item {
	items := []kit.Item{
		newtableau.Item(h.router.TypeTableau), checker.Item(h.router.CheckLatestWork), h.instructorsItem(),
	}
	options := settings.Commands(h.router.Keeper(settings.NoTarget))
	return slices.Concat(items, h.continueItems(h.space.Earlier()), h.lessonItems(), options)
}

func (h *Screen) newProblem() { h.router.NewProblem() }

func (h *Screen) practise() { h.router.ChoosePractice(nil) }

func (h *Screen) showSettings() { h.router.ShowSettings(settings.NoTarget) }

func (h *Screen) lessonItems() []kit.Item {
	var items []kit.Item
	done := h.progress.Done()
	chapter := ""
	for _, l := range h.course() {
		if l.Chapter != chapter {
			chapter = l.Chapter
			items = append(items, kit.Heading(chapter))
		}
		items = append(items, kit.Item{
			Label:    l.Title,
			Mark:     kit.Tick(slices.Contains(done, l.Name)),
			Keywords: l.Name + " " + l.Chapter + " " + l.Summary,
			Preview:  func() []page.Block { return h.previewLesson(l) },
			Choose:   func() { h.router.Open(source.OfLesson(l.Name, lesson.Builtin(l.Name))) },
		})
	}
	return items
}

func (h *Screen) previewLesson(l *lesson.Lesson) []page.Block {
	problem := strings.TrimRight(l.Problem, "\n")
	const gaps = 8
	if lipgloss.Width(problem) > h.shell.Room().Width-h.Shown.Width-gaps { // then its terms cannot line up
		problem = withSingleSpaces(problem)
	}
	directly := "From the shell: pivotlab " + l.Name
	if host.InBrowser(h.space.Files) {
		directly = "A link to it ends in #lesson=" + l.Name
	}
	return []page.Block{
		page.SayWords(page.Plain, l.Summary),
		page.Quote(page.Plain, problem),
		page.SayWords(page.Aside, directly),
	}
}

func withSingleSpaces(text string) string {
	lines := strings.Split(text, "\n")
	for k, line := range lines {
		lines[k] = strings.Join(strings.Fields(line), " ")
	}
	return strings.Join(lines, "\n")
}

// SelectLessonAfter selects the first lesson not yet done that comes after the named one, or after none.
func (h *Screen) SelectLessonAfter(name string) {
	course := h.course()
	done := h.progress.Done()
	named := slices.IndexFunc(course, func(l *lesson.Lesson) bool { return l.Name == name })
	for _, l := range course[named+1:] {
		if !slices.Contains(done, l.Name) {
			h.SelectFunc(func(item kit.Item) bool { return strings.HasPrefix(item.Keywords, l.Name+" ") })
			return
		}
	}
}

// Actions implements [kit.Screen].
func (h *Screen) Actions() []kit.Action {
	if h.Typing() {
		return h.FilterMenu.Actions()
	}
	return append(h.FilterMenu.Actions(),
		kit.On(keys.NewProblem, h.newProblem).InFooter(),
		kit.On(keys.OpenFile, h.router.PickFile).InFooter(),
		kit.On(keys.Practice, h.practise).Described("practice", "practise on a fresh problem").InFooter(),
		kit.On(keys.Settings, h.showSettings).InFooter(),
	)
}

// Paste opens a link, and takes any other text for a new problem.
func (h *Screen) Paste(text string) bool {
	if link.Is(text) {
		h.router.OpenFile(text)
		return true
	}
	h.router.NewProblem().Type(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	return true
}

// View implements [kit.Screen].
func (h *Screen) View(room kit.Size) kit.Frame {
	listWidth := 30
	if h.continues { // to have room for what tells pieces of work apart
		listWidth = max(38, room.Width/3)
	}
	hint := draw.Text(draw.Accent, "Choose a lesson and press enter, or press e to type a problem of your own.")
	if h.continues {
		hint = draw.Text(draw.Accent, "Choose your work or a lesson and press enter, or press e for a new problem.")
	}
	body := h.Body(room, listWidth)
	if h.space.Options.OffersBook() && !h.Typing() && strings.TrimSpace(body[0].String()) == "" {
		body[0] = draw.Text(draw.Faint, " Does your course use a textbook? Type :book to match its tableaux.")
	}
	return kit.Frame{
		Title:  "pivotlab",
		Status: "the simplex method, one pivot at a time",
		Body:   body,
		Hint:   h.Hint(room, hint),
	}
}

// instructorsPage names what is done from the shell, and so has no key.
func instructorsPage(shell kit.Shell) kit.Screen {
	return kit.NewPage(shell, "For instructors", keys.Choose, []page.Block{
		page.SayWords(page.Plain, "In the stepper, press : for the presenter's mode, the theme for projectors, "+
			"the cycle, notes, replay and export. With pivotlab installed on your computer:"),
		page.Quote(page.Plain, `pivotlab assignment new                   a week's work, to edit
pivotlab link FILE ADDRESS                a link that opens it in a browser
pivotlab grade FOLDER --assignment FILE   mark what they hand in
pivotlab assignment variants FILE         exam sheets, with their keys
pivotlab generate --count 4               a worksheet; --answers is its key
pivotlab lessons show NAME                a lesson; --format makes slides
pivotlab lessons check FILE               check a lesson of your own
pivotlab replay FILE                      play a saved session to a class
pivotlab experiment                       pivots against size, for each rule`),
		page.SayWords(page.Plain, "Add --help to any of them for its flags and examples."),
	})
}
