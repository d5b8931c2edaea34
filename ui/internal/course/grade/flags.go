package grade

import (
	"cmp"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

// A Flag is something for the instructor to look at. All but Copy make a problem's score 0.
type Flag string

// The flags.
const (
	Copy         Flag = "copy"
	OtherStart   Flag = "other-start" // or another book, rule or task
	OtherProblem Flag = "other-problem"
	NotPractice  Flag = "not-practice"
	LowerLevel   Flag = "lower-level"
)

func allFlags() []Flag { return []Flag{Copy, OtherStart, OtherProblem, NotPractice, LowerLevel} }

// A Reason says what was seen that raised a flag.
type Reason struct {
	Flag    Flag   `json:"flag"`
	Problem int    `json:"problem,omitempty"` // its number, if it is about one of several
	Why     string `json:"why"`
}

// departures lists the ways in which a session is not the work that was set.
func (d requirement) departures(s *session.Session, isOtherProblem bool) []Reason {
	var reasons []Reason
	add := func(flag Flag, format string, args ...any) {
		reasons = append(reasons, Reason{Flag: flag, Why: fmt.Sprintf(format, args...)})
	}
	switch {
	case d.problem == noProblem:
		add(OtherProblem, "The file has no id or seed that gives a problem to compare with.")
	case isOtherProblem:
		add(OtherProblem, "The problem is not the one that was set.")
	}
	p := s.Practice
	if p == nil {
		add(NotPractice, "The file has no answers to practice questions, and work in the stepper gets no points.")
		return reasons
	}
	if task := cmp.Or(tutor.Task(p.Task), tutor.Primal); d.Task != "" && task != d.Task {
		add(OtherStart, "The task is %s, but %s was set.", task, d.Task)
		return reasons
	}
	if levels := tutor.Levels(); slices.Index(levels, tutor.Level(p.Level)) < slices.Index(levels, d.Level) {
		add(LowerLevel, "The level is %s, but %s was set.", p.Level, d.Level)
	}
	if p.Point != d.Point && d.settings != nil {
		add(OtherStart, "The student chose the point, in place of the one that the assignment gives.")
	}
	if p.GivenMoves > 0 {
		add(OtherStart, "The work began midway, after %s.", phrase.Count(p.GivenMoves, "move"))
	}
	if !isOtherProblem && !d.acceptsStart(s) {
		add(OtherStart, "The work began at the basis %s, and not at the first tableau that was set.",
			firstBasis(s.Root().Tableau()))
	}
	if d.settings != nil && textbook.Of(s.Settings).Storable() != textbook.Of(*d.settings).Storable() {
		add(OtherStart, "The work follows another book than the one that was set.")
	}
	if d.Rule != "" && p.Rule != d.Rule {
		add(OtherStart, "The work did not require the rule %s, which was set.", d.Rule)
	}
	if d.Tie != "" && p.Tie != d.Tie {
		add(OtherStart, "The work did not require the tie-break %s, which was set.", d.Tie)
	}
	return reasons
}

// acceptsStart goes by the first tableau, since on many problems several starts give the same one.
func (d requirement) acceptsStart(s *session.Session) bool {
	used := s.Settings.Options
	wanted := s.Settings
	switch {
	case d.settings != nil:
		wanted = *d.settings
	case used.Basis == nil && (used.Given == nil || d.problem == anyProblem):
		return true
	default:
		wanted.Options.Basis = d.own.Basis
		wanted.Options.Given = d.own.Given
	}
	if used.Given == nil && session.SameStart(used, wanted.Options) {
		return true
	}
	fresh, err := tutor.Begin(s.Source, wanted, session.Practice{Task: s.Practice.Task, Level: s.Practice.Level})
	return err == nil && sameStart(fresh.Session.Root().Tableau(), s.Root().Tableau())
}

// sameStart compares two first tableaux of one problem.
func sameStart(a, b *tableau.Tableau) bool {
	describe := func(t *tableau.Tableau) string {
		rows, columns := t.Size()
		return fmt.Sprint(rows, columns, t.Phase(), t.M(), slices.Sorted(slices.Values(t.Basis())))
	}
	return describe(a) == describe(b)
}

func firstBasis(t *tableau.Tableau) phrase.Text {
	return phrase.Vector(phrase.Each(t.Basis(), func(k int) phrase.Text { return phrase.Name(t.Column(k).Name) }))
}
