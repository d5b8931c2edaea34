package practice

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

var inBrief = map[tutor.Level]string{
	tutor.Choices:     "no arithmetic",
	tutor.Multipliers: "some",
	tutor.Cells:       "all arithmetic",
}

// aboutKind has the kinds of problem that the menu offers for the primal method.
var aboutKind = map[exercise.Kind]string{
	exercise.Optimal:    "Two to four pivots to one optimum.",
	exercise.Degenerate: "One pivot has a step of 0.",
	exercise.TwoPhase:   "It needs phase I first.",
	exercise.Unbounded:  "The objective has no limit.",
	exercise.Infeasible: "Phase I shows that there is no solution.",
	exercise.ManyOptima: "The optimum is not the only one.",
	exercise.Cycling:    "The most-negative rule cycles; Bland's rule does not.",
}

// rulesByHand are those that the menu offers: the ones that a student can follow on paper.
var rulesByHand = []tableau.Rule{tableau.MostNegative, tableau.Bland, tableau.LargestDecrease}

type menu struct {
	*kit.List
	router   Router
	options  *workspace.Options
	problems []kit.Item
	words    *notation.Vocabulary // of the given problem, if there is one
	tasks    []kit.Item           // the others than that of the problems
}

// NewMenu asks for the level and the rule, which it keeps in the options. It starts
// a round on the given problem, or else on a fresh one of a kind to be chosen.
func NewMenu(shell kit.Shell, router Router, options *workspace.Options, given *session.Session) kit.Screen {
	list := kit.NewList(shell, "Practice", keys.Practice, nil)
	list.Hint = "Choose a problem and press enter. ✓ marks the level and the rule."
	m := &menu{List: list, router: router, options: options}
	if given != nil {
		m.words = step.At(given.Root(), given.Settings.Strategy, options.StyleFor(given)).View.Words
		m.problems, m.tasks = m.givenProblem(given)
	} else {
		m.problems = m.freshProblems()
		m.tasks = otherTasks(tutor.Primal, func(task tutor.Task) { m.beginFresh(task, task.Kind(), tableau.TwoPhase) })
	}
	m.fill()
	if task := tutor.Task(options.NextRound.Task); given == nil && task != "" && task != tutor.Primal {
		m.SelectLabel(string(task))
	}
	return m
}

func (m *menu) fill() {
	next := &m.options.NextRound
	items := slices.Clone(m.problems)
	add := func(label, about string, set bool, apply func()) {
		items = append(items, kit.Option(label, about, set, func() {
			apply()
			m.fill()
		}))
	}
	items = append(items, kit.Heading("Level"))
	for _, level := range tutor.Levels() {
		add(string(level), level.About(), next.Level == string(level), func() { next.Level = string(level) })
		items[len(items)-1].Detail = inBrief[level]
	}
	items = append(items, kit.Heading("Rule to follow"))
	add("any", "Any column that improves the objective is accepted, and any tied row.",
		next.Rule == "", func() { next.Rule = "" })
	for _, rule := range rulesByHand {
		name, about := m.describe(rules.Of(rule))
		add(name, about, next.Rule == rule, func() { next.Rule = rule })
	}
	m.SetItems(append(items, m.tasks...))
}

func (m *menu) describe(rule rules.Rule) (name, about string) {
	if m.words == nil {
		return rule.DefaultName(), rule.DefaultAbout()
	}
	return rule.Name(m.words).String(), rule.About(m.words).String()
}

// nextRound has the level and the rule that are set, and a task.
func (m *menu) nextRound(task tutor.Task) session.Practice {
	round := m.options.NextRound
	round.Task = string(task)
	return round
}

func (m *menu) givenProblem(given *session.Session) (starts, tasks []kit.Item) {
	begin := func(task tutor.Task) {
		settings := given.Settings
		hasBasis := settings.Options.Basis != nil || settings.Options.Given != nil
		if hasBasis && !given.Root().Tableau().Feasible() && task != tutor.DualMethod {
			settings.Options = setup.Of(settings.Options)
		}
		m.router.ShowRound(beginUnder(given.Source, settings, m.nextRound(task)))
	}
	own := ownTask(given)
	about := "By the primal method, from its first tableau. Your work in the stepper stays open."
	if own == tutor.DualMethod {
		about = "By the dual method, from its first tableau. Your work in the stepper stays open."
	}
	if given.Settings.Options.ImplicitBounds {
		about += " The tutor makes rows of the upper bounds."
	}
	items := []kit.Item{kit.Heading("Start"), {
		Label:   "this problem",
		Preview: kit.Describe(about),
		Choose:  func() { begin(own) },
	}}
	if tutor.CanBeginMidway(given) {
		items = append(items, kit.Item{
			Label:   "from this tableau",
			Preview: kit.Describe("From where the stepper stands. A saved round says that it began midway."),
			Choose:  func() { m.router.ShowRound(tutor.BeginMidway(given, m.options.NextRound)) },
		})
	}
	return items, otherTasks(own, begin)
}

// otherTasks offers every task but one.
func otherTasks(offered tutor.Task, begin func(tutor.Task)) []kit.Item {
	items := []kit.Item{kit.Heading("Another task")}
	for _, task := range tutor.Tasks() {
		if task != offered {
			items = append(items, kit.Item{
				Label:   string(task),
				Preview: kit.Describe(task.About()),
				Choose:  func() { begin(task) },
			})
		}
	}
	return items
}

func (m *menu) freshProblems() []kit.Item {
	items := []kit.Item{kit.Heading("A fresh problem")}
	var surprises []exercise.Kind
	for _, kind := range exercise.Kinds() {
		about, offered := aboutKind[kind]
		if !offered {
			continue
		}
		items = append(items, m.freshProblem(string(kind), about, kind, m.startFor(kind)))
		if kind == exercise.TwoPhase && m.options.Settings.Options.Start == tableau.BigM {
			const about = "It needs artificial variables, and each has the cost M."
			items = append(items, m.freshProblem(string(tableau.BigM), about, kind, tableau.BigM))
		}
		if kind != exercise.Cycling {
			surprises = append(surprises, kind)
		}
	}
	return append(items, kit.Item{
		Label:   "a surprise",
		Preview: kit.Describe("Any of these except cycling. You are not told which."),
		Choose: func() {
			kind := surprises[rand.IntN(len(surprises))]
			m.beginFresh(tutor.Primal, kind, m.startFor(kind))
		},
	})
}

func (m *menu) freshProblem(label, about string, kind exercise.Kind, start tableau.Start) kit.Item {
	begin := func() { m.beginFresh(tutor.Primal, kind, start) }
	return kit.Item{Label: label, Preview: kit.Describe(about), Choose: begin}
}

// startFor returns the start that the user has set, unless a round would then not be what the menu says of its kind.
func (m *menu) startFor(kind exercise.Kind) tableau.Start {
	start := m.options.Settings.Options.Start
	hasPhaseOne := kind == exercise.TwoPhase || kind == exercise.Infeasible
	if hasPhaseOne && start != tableau.BigM && start != tableau.DualPhase {
		return start
	}
	return tableau.TwoPhase
}

func (m *menu) beginFresh(task tutor.Task, kind exercise.Kind, start tableau.Start) {
	const seeds = 100_000
	seed := rand.Uint64N(seeds)
	in, err := source.Generated(exercise.Request{Kind: kind, Seed: seed}, strconv.FormatUint(seed, 10))
	if err != nil {
		m.router.ShowRound(nil, err)
		return
	}
	settings := m.options.Settings
	settings.Options = setup.Starting(start, settings.Options)
	m.router.ShowRound(tutor.Begin(in.Source, settings, m.nextRound(task)))
}

// Begin starts a round on a session's problem. With no task it is by the method of the session's first tableau.
func Begin(work *session.Session, round session.Practice) (*tutor.Round, error) {
	round.Task = cmp.Or(round.Task, string(ownTask(work)))
	return beginUnder(work.Source, work.Settings, round)
}

func ownTask(work *session.Session) tutor.Task {
	if tutor.DualApplies(work.Root()) {
		return tutor.DualMethod
	}
	return tutor.Primal
}

func beginUnder(problem session.Source, settings session.Settings, round session.Practice) (*tutor.Round, error) {
	settings.Lesson = ""
	if beginsByDual(settings.Options) && tutor.Task(round.Task) != tutor.DualMethod {
		settings.Options = setup.Of(settings.Options)
	}
	return tutor.Begin(problem, settings, round)
}

func beginsByDual(o tableau.Options) bool {
	return o.Method == tableau.Dual || o.Start == tableau.DualPhase
}
