package stepper

import (
	"slices"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/tui/checker"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/newtableau"
	"pivotlab/ui/internal/tui/point"
	"pivotlab/ui/internal/tui/settings"
	"pivotlab/ui/internal/work/session"
)

// Commands implements [kit.Screen].
func (s *Screen) Commands() []kit.Item {
	restart := func(fresh *session.Session) { s.router.Restart(s, fresh) }
	starts := starts{shell: s.shell, work: s.state.session, restart: restart}
	showMarks := func() { s.shell.Push(kit.NewGlossary(s.shell, "The marks", keys.Back, marks())) }
	items := []kit.Item{{
		Label:    "What the marks mean",
		Preview:  kit.Describe("The arrows, brackets and other symbols on the screen."),
		Keywords: "help symbols",
		Choose:   showMarks,
	}, {
		Label: "Presenter's mode",
		Mark:  kit.Tick(s.state.presenting),
		Preview: kit.Describe("Only the tableau or the picture. " +
			"The next pivot is hidden until you ask for it, so that a class can be asked first."),
		Keywords: "projector hide",
		Choose:   s.togglePresenting,
	}}
	points := point.Asker{Shell: s.shell, Session: s.state.session, Numerals: s.state.exactStyle().Numerals}
	items = append(items, editor.Item(s.router.NewProblem), filedialog.Item(s.router.PickFile))
	items = append(items, newtableau.Item(s.router.TypeTableau))
	items = append(items, checker.Item(func() { s.router.CheckWorking(s.state.session) }))
	items = append(items, points.Items()...)
	keeper := s.router.Keeper(s.looks)
	names := nameMenu{starts: starts, looks: s.looks, keeper: keeper}
	items = slices.Concat(items, starts.items(), names.items(), settings.BookCommands(keeper), s.notationItems())
	items = append(items, kit.Heading("More methods"))
	integers := integerMenu{state: s.state, travel: s.travel, tree: s.treeControls, forgetNodes: s.forgetNodes}
	parameter := parameterMenu{
		shell: s.shell, state: s.state, travel: s.travel, restart: restart, newEditor: s.router.NewEditor,
	}
	items = slices.Concat(items, integers.cutItems(), integers.searchItems(), starts.boundItems(), parameter.items())
	if s.state.replaying { // the recorded moves choose
		return items
	}
	strategies := strategyMenu{shell: s.shell, state: s.state, travel: s.travel}
	return slices.Concat(items, strategies.ruleItems(), strategies.tieItems())
}

func (s *Screen) notationItems() []kit.Item {
	items := []kit.Item{kit.Heading("Notation")}
	for _, n := range textbook.Notations(s.state.session.Settings) {
		set := n.Name == s.state.style().Name
		items = append(items, kit.Option("Notation: "+n.Name, n.About, set, func() { s.looks.showIn(n) }))
	}
	return items
}

func marks() []kit.Term {
	return []kit.Term{
		{Name: "▼ ▶", Meaning: "the entering column, and the row that the ratio test picks"},
		{Name: "[3]", Meaning: "the cursor: the entry that enter pivots on"},
		{Name: "green", Meaning: "a number that the last pivot changed; underlined where there is no colour"},
		{Name: "score", Meaning: "how the rule rates each column; * marks its choice"},
		{Name: "c̄, θ*", Meaning: "a column's reduced cost, and its least ratio"},
		{Name: "R0, R1 …", Meaning: "the cost row, and the other rows from the top"},
		{Name: "!", Meaning: "a negative value: the basis is not feasible"},
		{Name: numeral.RoundedMark, Meaning: "a rounded number; w gives it exactly"},
		{Name: "● ○ ✗ ◆", Meaning: "a pivot, a degenerate one, a harmful one, and any other step"},
	}
}
