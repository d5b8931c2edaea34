package tui

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/lessons"
	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/source"
)

// home is the first screen: the lessons, and the work that is open.
type home struct {
	menu
	open  []*stepper // latest first
	draft *editor    // the new problem, kept while it is being written
}

func newHome(a *app) *home { return &home{menu: menu{app: a}} }

// goHome closes every screen but the home screen. Their work stays listed there.
func (a *app) goHome() {
	a.screens = []screen{a.home}
	a.home.filter = nil
	a.home.list()
	if a.home.selectNear(0, 1); len(a.home.open) == 0 {
		a.home.selectLabel(lessons.All()[0].Title)
	}
}

func (h *home) list() {
	items := h.continueItems()
	items = append(items, heading("Your own problem"),
		item{label: "New problem", choose: h.write, preview: describe("Type a problem as on the board, or paste it from a PDF, from LaTeX or from a spreadsheet.")},
		item{label: "Open a file", choose: h.pickFile, preview: describe("Plain text, a CSV table, CPLEX LP, lp_solve, LINDO, MPS, or a saved session.")},
		heading("Lessons"))
	for _, lesson := range lessons.All() {
		items = append(items, h.lessonItem(lesson))
	}
	h.setItems(items)
}

func (h *home) lessonItem(lesson lessons.Lesson) item {
	return item{
		label: lesson.Title, keywords: lesson.Name + " " + lesson.Summary,
		preview: func() []notation.Block {
			return []notation.Block{
				notation.Say(notation.Plain, lesson.Summary),
				{Kind: notation.Verbatim, Text: strings.TrimRight(lesson.Problem, "\n")},
				notation.Say(notation.Aside, "From the shell: pivotlab "+lesson.Name),
			}
		},
		choose: func() { h.start(source.OfLesson(lesson)) },
	}
}

// show brings a stepper to the top, and to the head of the open work.
func (h *home) show(s *stepper) {
	h.open = slices.Insert(slices.DeleteFunc(h.open, func(other *stepper) bool { return other == s }), 0, s)
	s.refresh()
	h.push(s)
}

func (h *home) actions() []action {
	if h.typing() {
		return h.filterActions()
	}
	return append(h.filterActions(), on(keys.newProblem, h.write).inFooter(), on(keys.openFile, h.pickFile).inFooter(),
		on(keys.settings, h.showPreferences).inFooter())
}

func (h *home) write() {
	if h.draft == nil {
		h.draft = newEditor(h.app, "New problem", exampleProblem, h.Settings)
	}
	h.push(h.draft)
}

// paste takes text that was pasted where nothing is being typed.
func (a *app) paste(text string) {
	switch {
	case strings.TrimSpace(text) == "":
	case a.top() == screen(a.home):
		a.home.write()
		a.home.draft.typed(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	default:
		a.tell(draw.Normal, "That paste was ignored. To paste a problem, press e first.")
	}
}

func (h *home) view(room size) frame {
	const listWidth = 30
	return frame{
		title: "pivotlab", status: "the simplex method, one pivot at a time",
		body: h.body(room, listWidth),
		hint: h.filterLine(room, draw.Text(draw.Accent, "Choose a lesson and press enter, or press e to type a problem of your own.")),
	}
}
