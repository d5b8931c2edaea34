// Package tutor asks a student for each step of the method, marks the answers,
// and names the mistakes. A round follows from its problem and its attempts alone.
package tutor

import (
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
	edition    edition
	required   tableau.Strategy
	scores     scorecard
	conclusion phrase.Text // see finish

	drills  []drill // that wait
	series  *series // nil unless the task makes no pivot
	pending agenda  // about this move; with none, the question is Entering or Leaving
	effort  effort  // on this question

	judge  judge
	column int            // that has been chosen to enter, or None
	row    int            // that has been chosen to leave before the column, or to cut from, or None
	before *step.Position // while a move is worked through

	selected      bool // the student has chosen this question's blank, and the record does not say so yet
	byDual        bool // a pivot begins with its row, and the verdict comes in place of that
	choosesCutRow bool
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

// finish ends a round once nothing waits. The conclusion follows "Done: " in the summary.
func (r *Round) finish(verdict tableau.Status, conclusion phrase.Text) {
	r.Verdict = verdict
	r.conclusion = conclusion
}

// Conclusion says what a finished round has found.
func (r *Round) Conclusion() phrase.Text {
	if !r.conclusion.Empty() {
		return r.conclusion
	}
	pivots := phrase.Count(r.judge.t.Pivots(), "pivot")
	if r.Verdict == tableau.Optimal {
		return phrase.Format("the optimum is %s, after %s.", r.judge.view.Goal(), pivots)
	}
	if r.Verdict == tableau.Unbounded {
		return phrase.Format("the problem is unbounded, after %s.", pivots)
	}
	return phrase.Format("the problem is infeasible, after %s.", pivots)
}
