package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// A question is the one that is open. Each kind words itself, gives its hints and marks its answers.
type question interface {
	text() phrase.Text
	hints() hints
	// mark also returns what a right answer leads to. That is nil if the attempt does not fit the question.
	mark(a session.Attempt) (Mark, sequel)
}

// A sequel takes a round on from a right answer.
type sequel func(*Round) error

// asked returns the open question.
func (r *Round) asked() question {
	j := r.judge
	switch r.Topic() {
	case Typed, Picked:
		return r.drills[0]
	case Entering, Leaving:
		switch {
		case r.byDual:
			return dualChoice{dualJudge{j}, r.row, r.Verdicts()}
		case r.column == tableau.None:
			return columnChoice{j, r.Verdicts()}
		}
		return rowChoice{j, r.column, r.Verdicts()}
	case CutRow:
		return cutRowChoice{cutJudge{j}}
	case Label:
		return labelQuestion{j.view, r.Session.Current().Arrival()}
	case Optima:
		return optimaQuestion{j}
	case Multiplier, Cell, PriceOut, Solution:
		return r.askedNumber()
	case Finished:
	}
	return noQuestion{}
}

// Question words what is being asked.
func (r *Round) Question() phrase.Text { return r.asked().text() }

// Verdicts lists those that may be claimed now.
func (r *Round) Verdicts() []tableau.Status {
	switch topic := r.Topic(); {
	case topic == Entering && r.byDual:
		return []tableau.Status{tableau.Infeasible}
	case topic == Entering, topic == Leaving && r.byDual:
		return []tableau.Status{tableau.Optimal, tableau.Unbounded, tableau.Infeasible}
	case topic == Leaving && !r.judge.entersX0():
		return []tableau.Status{tableau.Unbounded}
	}
	return nil
}

// claimIn returns the verdict that an attempt claims, if it is one of those allowed.
func claimIn(a session.Attempt, allowed []tableau.Status) (verdict tableau.Status, claims bool) {
	verdict = tableau.Status(a.Said)
	return verdict, a.Variable == "" && slices.Contains(allowed, verdict)
}

// noQuestion is what a finished round asks.
type noQuestion struct{}

func (noQuestion) text() phrase.Text                   { return nil }
func (noQuestion) hints() hints                        { return hints{} }
func (noQuestion) mark(session.Attempt) (Mark, sequel) { return Mark{}, nil }
