// Package tutor asks a student for each step of the method, marks the answers,
// and names the mistakes. A round follows from its problem and its attempts alone.
package tutor

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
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

// A Topic is what a question asks for.
type Topic string

// The topics.
const (
	Entering   Topic = "entering" // a column, or a verdict
	Leaving    Topic = "leaving"  // a row, or that there is none
	Multiplier Topic = "multiplier"
	Label      Topic = "label"
	Cell       Topic = "cell"
	PriceOut   Topic = "price-out"
	Optima     Topic = "optima"
	Finished   Topic = ""
)

// The answers about the number of optima.
const (
	One  = "one"
	Many = "many"
)

// A task is one question about the move that is being worked through.
type task struct {
	topic Topic
	at    notation.Place
}

// A Round is a student's way through one problem.
type Round struct {
	Session  *session.Session
	Mistakes []Mistake
	Hints    int
	Verdict  tableau.Status   // Unfinished until the student has reached one
	Unaided  map[Topic][2]int // questions answered at the first try with no hint, and all that were answered
	// News says what happened by itself since the last answer.
	News []notation.Block

	required tableau.Strategy
	column   int    // that has been chosen to enter, or None
	tasks    []task // that remain; with none, the question is Entering or Leaving
	hinted   int    // hints given for this question
	stumbled bool
	judge    judge
	before   *notation.Position // while a move is worked through
}

// Begin starts a round on a problem. The practice's attempts, if any, are made again.
func Begin(source session.Source, settings session.Settings, practice session.Practice) (*Round, error) {
	r := &Round{Verdict: tableau.Unfinished, column: tableau.None, Unaided: map[Topic][2]int{}, required: tableau.Strategy{Rule: practice.Rule, Tie: practice.Tie}}
	if !slices.Contains(Levels(), Level(practice.Level)) {
		return nil, fmt.Errorf("the level %.30q is unknown", practice.Level)
	}
	settings.Strategy = tableau.Strategy{Rule: cmp.Or(practice.Rule, tableau.MostNegative), Tie: cmp.Or(practice.Tie, tableau.LowestIndex), Seed: settings.Strategy.Seed}
	attempts, err := practice.Attempts, r.required.Validate()
	if err == nil {
		r.Session, err = session.New(source, settings)
	}
	if err != nil {
		return nil, err
	}
	practice.Attempts, r.Session.Practice = nil, &practice
	if _, status := r.Session.Root().Tableau().Next(tableau.Strategy{}); status == tableau.Blocked || settings.Options.Method == tableau.Dual {
		return nil, errors.New("practice is of the primal method, from a feasible basis or by phase I")
	}
	r.look()
	r.openPhase()
	for k, a := range attempts {
		if err := r.repeat(a); err != nil {
			return nil, fmt.Errorf("attempt %d: %w", k+1, err)
		}
	}
	if r.CanRestyle() {
		r.Restyle(settings.Notation)
	}
	return r, nil
}

// Resume makes a saved round's attempts again. It takes nothing else from the session's moves.
func Resume(s *session.Session) (*Round, error) { return Begin(s.Source, s.Settings, *s.Practice) }

func (r *Round) repeat(a session.Attempt) error {
	if a.Notation != r.judge.Name && r.CanRestyle() {
		r.Restyle(a.Notation)
	}
	if Topic(a.Asked) != r.Topic() || a.Notation != r.judge.Name || r.Topic() == Finished {
		return fmt.Errorf("it answers a question (%.20s, in %.20s) that was not the one asked there", a.Asked, a.Notation)
	}
	if a.Hint {
		r.Hint()
		return nil
	}
	_, err := r.Answer(a.Variable, a.Said)
	return err
}

// CanRestyle reports whether the notation may change now: not while a tableau is half worked out.
func (r *Round) CanRestyle() bool {
	return r.before == nil
}

// Restyle changes the notation.
func (r *Round) Restyle(name string) {
	r.Session.Settings.Notation = notation.Named(name).Name
	r.look()
}

func (r *Round) position(n *session.Node) *notation.Position {
	return notation.At(n, r.Session.Settings.Strategy, notation.Style{Notation: notation.Named(r.Session.Settings.Notation)})
}

func (r *Round) look() { r.judge = newJudge(r.position(r.Session.Current()), r.required) }

// Topic returns what is being asked.
func (r *Round) Topic() Topic {
	switch {
	case len(r.tasks) > 0:
		return r.tasks[0].topic
	case r.Verdict != tableau.Unfinished:
		return Finished
	case r.column != tableau.None:
		return Leaving
	}
	return Entering
}

func (r *Round) record(a session.Attempt) {
	a.Asked, a.Notation = string(r.Topic()), r.judge.Name
	r.Session.Practice.Attempts = append(r.Session.Practice.Attempts, a)
}

// Answer marks a variable that was picked, or else what was said, and goes on
// if it is right. Its error is for an answer that does not fit the question.
func (r *Round) Answer(variable, said string) (Mark, error) {
	const longest = 200
	if len(said) > longest || len(r.Session.Practice.Attempts) >= session.MaxAttempts {
		return Mark{}, errors.New("the answer, or the round, is too long")
	}
	topic := r.Topic()
	mark, onward, err := r.mark(variable, said)
	if err != nil {
		return mark, err
	}
	r.record(session.Attempt{Variable: variable, Said: said})
	if mark.Mistake != "" {
		r.stumbled = true
		r.Mistakes = append(r.Mistakes, Mistake{mark.Mistake, cmp.Or(r.before, r.judge.Position).Tableau().Pivots(), mark.Why})
	}
	if !mark.Right {
		return mark, nil
	}
	count := r.Unaided[topic]
	r.Unaided[topic] = [2]int{count[0] + either(r.stumbled || r.hinted > 0, 0, 1), count[1] + 1}
	r.stumbled, r.hinted, r.News = false, 0, nil
	return mark, onward()
}

// mark also returns what a right answer leads to.
func (r *Round) mark(variable, said string) (Mark, func() error, error) {
	j, topic := r.judge, r.Topic()
	k, verdict := j.t.ColumnNamed(variable), tableau.Status(said)
	claims := variable == "" && slices.Contains(r.Verdicts(), verdict)
	switch {
	case claims && topic == Leaving && j.unlimited(r.column):
		return right("No %s in the column of %s is %s, so nothing stops it.", j.Vocabulary.Entry, j.name(r.column), j.LimitingSign), r.concluding(verdict), nil
	case claims:
		return j.verdict(verdict), r.concluding(verdict), nil
	case topic == Entering && k != tableau.None:
		return j.column(k), func() error { r.column = k; return nil }, nil
	case topic == Leaving && j.t.RowOf(k) != tableau.None:
		i := j.t.RowOf(k)
		onward := func() error { return r.pivot(j.t.ByHand(i, r.column, r.Session.Settings.Strategy)) }
		if j.Next.Kind == tableau.StartPivot {
			return j.startRow(i), onward, nil
		}
		return j.row(i, r.column), onward, nil
	case topic == Label && slices.Contains(r.Labels(), variable):
		return r.label(variable), r.nextTask, nil
	case topic == Optima && (said == One || said == Many):
		return j.optima(said == Many), r.nextTask, nil
	case (topic == Multiplier || topic == Cell || topic == PriceOut) && variable == "":
		return r.sum().mark(said), r.nextTask, nil
	}
	return Mark{}, nil, fmt.Errorf("%.40q is no answer to that question", variable+said)
}

// Verdicts lists those that may be claimed now.
func (r *Round) Verdicts() []tableau.Status {
	switch {
	case r.Topic() == Entering:
		return []tableau.Status{tableau.Optimal, tableau.Unbounded, tableau.Infeasible}
	case r.Topic() == Leaving && r.judge.Next.Kind != tableau.StartPivot:
		return []tableau.Status{tableau.Unbounded}
	}
	return nil
}

// Labels lists the two variables of the pivot, in index order.
func (r *Round) Labels() []string {
	a := r.Session.Current().Arrival()
	if r.judge.t.ColumnNamed(a.Leave) < a.Column {
		return []string{a.Leave, a.Enter}
	}
	return []string{a.Enter, a.Leave}
}

func (r *Round) label(variable string) Mark {
	a := r.Session.Current().Arrival()
	if variable == a.Enter {
		return right("%s has entered, and takes over the row of %s.", a.Enter, a.Leave)
	}
	return wrong(LabelUnchanged, "%s has left the basis, so it no longer labels a row. The label changes with every pivot.", a.Leave)
}

func (r *Round) sum() sum {
	task := r.tasks[0]
	if task.topic == PriceOut {
		return pricedOut(r.judge.Position, task.at.Column)
	}
	p := pivot{r.before, r.judge.Position, r.Session.Current().Arrival().Move}
	if task.topic == Multiplier {
		return p.multiplier(task.at.Row)
	}
	return p.cell(task.at)
}
