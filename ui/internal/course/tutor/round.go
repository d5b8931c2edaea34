// Package tutor asks a student for each step of the method, marks the answers,
// and names the mistakes. A round follows from its problem and its attempts alone.
package tutor

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

// A Level says how much of a step the student does.
type Level string

// The levels. Each adds to the one before.
const (
	Choices     Level = "choices"
	Multipliers Level = "multipliers"
	Cells       Level = "cells"
)

// Levels lists them, the default first.
func Levels() []Level { return []Level{Choices, Multipliers, Cells} }

var aboutLevel = map[Level]string{
	Choices:     "You choose each pivot and give the verdict. The arithmetic is done for you.",
	Multipliers: "You also give the multiplier of each row operation, and price out the cost row.",
	Cells:       "You also work out each cell of the next tableau.",
}

// About says what the student does at the level.
func (l Level) About() string { return aboutLevel[l] }

// A Topic is what a question asks for.
type Topic string

// The topics.
const (
	Entering   Topic = "entering" // a column, or a verdict
	Leaving    Topic = "leaving"  // a row, or that there is none
	CutRow     Topic = "cut-row"
	Multiplier Topic = "multiplier"
	Label      Topic = "label"
	Cell       Topic = "cell"
	PriceOut   Topic = "price-out"
	Optima     Topic = "optima"
	Solution   Topic = "solution" // a variable's value, or the objective's
	Typed      Topic = "typed"    // a drill: a number, a row of them or a formula
	Picked     Topic = "picked"   // a drill with numbered choices
	Finished   Topic = ""
)

// AsksNumber reports whether the answer is a number to be typed.
func (t Topic) AsksNumber() bool {
	return t == Multiplier || t == Cell || t == PriceOut || t == Solution || t == Typed
}

// AsksRow reports whether the answer is a basic variable, for its row.
func (t Topic) AsksRow() bool { return t == Leaving || t == CutRow }

// The answers about the number of optima.
const (
	One  = "one"
	Many = "many"
)

// A Round is a student's way through one problem.
type Round struct {
	Session  *session.Session
	Mistakes []Mistake
	Hints    int
	Verdict  tableau.Status // Unfinished until the student has reached one
	// News says what happened by itself since the last answer.
	News []page.Block

	plan       plan
	drills     []drill     // that wait
	subjects   []Topic     // of the drills that were answered
	conclusion phrase.Text // see finish
	series     *series     // nil unless the task makes no pivot

	scores   map[Topic]score
	required tableau.Strategy
	column   int        // that has been chosen to enter, or None
	row      int        // that has been chosen to leave before the column, or to cut from, or None
	pending  []question // about this move; with none, the question is Entering or Leaving
	effort   effort     // on this question
	selected bool       // the student has chosen this question's blank, and the record does not say so yet
	judge    judge
	before   *step.Position // while a move is worked through

	byDual        bool // a pivot begins with its row, and the verdict comes in place of that
	choosesCutRow bool

	repeating    bool // saved attempts are being made again
	firstEdition bool // see isFirstEdition
}

// edition is that of the questions that a new round asks. The second
// ends with the solution, and takes a multiplier for either order of row operations.
const edition = 2

// isFirstEdition is asked only where the editions differ. A round has none until it comes to such a place, so
// that the first release can open it for as long as possible. One that was saved beyond it with none is of the first.
func (r *Round) isFirstEdition() bool {
	practice := r.Session.Practice
	r.firstEdition = r.firstEdition || r.repeating && practice.Edition == 0
	if !r.firstEdition {
		practice.Edition = edition
	}
	return r.firstEdition
}

// Begin starts a round on a problem. Its bounds are rows: the tutor knows only the plain ratio test.
func Begin(source session.Source, settings session.Settings, practice session.Practice) (*Round, error) {
	if settings.Options.ImplicitBounds {
		settings.Options.ImplicitBounds = false
		settings.Options.Basis = nil
	}
	return begin(source, settings, practice, nil, session.OpeningLimits())
}

// CanBeginMidway reports whether a session has moved on to a tableau that can be practised from.
// Only the dual method goes on from a change to the problem.
func CanBeginMidway(s *session.Session) bool {
	n := s.Current()
	return n != s.Root() && (DualApplies(n) || n.Problem() == s.Root().Problem() && allowsPractice(n.Tableau()))
}

func allowsPractice(t *tableau.Tableau) bool {
	_, status := t.Next(tableau.Strategy{})
	isPrimal := t.Method() != tableau.Dual && t.TemporaryColumns() == nil
	return status != tableau.Blocked && isPrimal && !t.ImplicitBounds()
}

// BeginMidway starts a round at a session's position, by the method that applies there.
func BeginMidway(s *session.Session, practice session.Practice) (*Round, error) {
	settings := s.Settings
	settings.Lesson = ""
	given := s.Current().Line()[1:]
	practice.GivenMoves = len(given)
	practice.Task = string(Primal)
	if DualApplies(s.Current()) {
		practice.Task = string(DualMethod)
	}
	return begin(s.Source, settings, practice, given, session.OpeningLimits())
}

// begin makes the moves that lead to the given nodes, and then the practice's attempts.
func begin(
	source session.Source, settings session.Settings, practice session.Practice,
	given []*session.Node, limits session.Limits,
) (*Round, error) {
	r := &Round{
		Verdict:  tableau.Unfinished,
		column:   tableau.None,
		row:      tableau.None,
		scores:   map[Topic]score{},
		required: tableau.Strategy{Rule: practice.Rule, Tie: practice.Tie},
	}
	if !slices.Contains(Levels(), Level(practice.Level)) {
		return nil, fmt.Errorf("the level %.30q is unknown", practice.Level)
	}
	if practice.Edition != 0 && practice.Edition != edition {
		return nil, fmt.Errorf("this pivotlab does not have edition %d of the tutor's questions; upgrade it",
			practice.Edition)
	}
	if source.Problem.Parameter != nil {
		return nil, session.ErrParameter
	}
	if err := r.required.Validate(); err != nil {
		return nil, err
	}
	if settings.Options.ImplicitBounds {
		return nil, errors.New("practice needs the bounds as rows; begin a new round")
	}
	settings.Strategy.Rule = cmp.Or(practice.Rule, tableau.MostNegative)
	settings.Strategy.Tie = cmp.Or(practice.Tie, tableau.LowestIndex)
	settings.Strategy.Integer = "" // the tutor asks only about the relaxation
	var err error
	r.plan, err = planOf(Task(practice.Task))
	if err != nil {
		return nil, err
	}
	practice.Task = r.plan.task.stored()
	if r.plan.settle != nil && len(given) == 0 {
		settings = r.plan.settle(settings)
	}
	r.Session, err = session.NewWithin(source, settings, limits)
	if err != nil {
		return nil, err
	}
	defer r.Session.EndLimits()
	attempts := practice.Attempts
	practice.Attempts = nil
	r.Session.Practice = &practice
	for _, n := range given {
		if err := r.Session.Play(n.Arrival().Move); err != nil {
			return nil, err
		}
	}
	r.renewJudge()
	if err := r.plan.open(r); err != nil {
		return nil, err
	}
	r.repeating = true
	for k, a := range attempts {
		if err := r.repeat(a); err != nil {
			return nil, fmt.Errorf("attempt %d: %w", k+1, err)
		}
	}
	r.repeating = false
	if r.CanRestyle() {
		r.Restyle(settings.Notation)
	}
	return r, nil
}

// Resume makes a saved round's attempts again. Of the session's moves it takes only those made before the round.
func Resume(s *session.Session) (*Round, error) { return ResumeWithin(s, session.OpeningLimits()) }

// ResumeWithin is Resume under other limits of work than those for opening a file.
func ResumeWithin(s *session.Session, limits session.Limits) (*Round, error) {
	count := s.Practice.GivenMoves
	if count < 0 || count > s.Moves() || !mayBeginAt(s, s.Nodes()[count]) {
		return nil, errors.New("the moves that were made before the round are missing or changed")
	}
	return begin(s.Source, s.Settings, *s.Practice, s.Nodes()[count].Line()[1:], limits)
}

func mayBeginAt(s *session.Session, n *session.Node) bool {
	return n.Problem() == s.Root().Problem() || Task(s.Practice.Task) == DualMethod && DualApplies(n)
}

func (r *Round) repeat(a session.Attempt) error {
	if err := r.Session.ChargeReading(); err != nil {
		return err
	}
	if a.Notation != r.judge.view.Name && r.CanRestyle() {
		r.Restyle(a.Notation)
	}
	if Topic(a.Asked) != r.Topic() || a.Notation != r.judge.view.Name || r.Topic() == Finished {
		return fmt.Errorf("it answers a question (%.20s, in %.20s) that was not the one asked there",
			a.Asked, a.Notation)
	}
	if a.At != "" {
		if err := r.selectRecorded(a.At); err != nil {
			return err
		}
	}
	if a.Hint {
		r.Hint()
		return nil
	}
	_, err := r.Answer(a.Variable, a.Said)
	return err
}

// CanRestyle reports whether the notation may change now: not while a tableau is half worked out, or a drill waits.
func (r *Round) CanRestyle() bool {
	return r.before == nil && len(r.drills) == 0
}

// Restyle changes the notation.
func (r *Round) Restyle(name string) {
	r.Session.Settings.Notation = textbook.StyleOf(session.Settings{Book: r.Session.Settings.Book, Notation: name}).Name
	r.renewJudge()
}

// renewJudge follows a move, or a change of the notation or the rule.
func (r *Round) renewJudge() {
	settings := r.Session.Settings
	style := textbook.StyleOf(settings)
	r.judge = newJudge(step.At(r.Session.Current(), settings.Strategy, style), r.required)
}

// Topic returns what is being asked.
func (r *Round) Topic() Topic {
	switch {
	case len(r.drills) > 0:
		return r.drills[0].topic()
	case len(r.pending) > 0:
		return r.pending[0].topic
	case r.Verdict != tableau.Unfinished:
		return Finished
	case r.choosesCutRow:
		return CutRow
	case r.column != tableau.None, r.byDual && r.row == tableau.None:
		return Leaving
	}
	return Entering
}
