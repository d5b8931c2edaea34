package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// Progress counts the questions answered so far, and all of them as if the round went on by its rule
// from here. The two are equal only once the round is finished.
func (r *Round) Progress() (answered, total int) {
	answered = r.scores.answered()
	if r.Topic() == Finished {
		return answered, answered
	}
	left := len(r.drills) + len(r.pending)
	if r.plan.ahead != nil {
		left += r.plan.ahead(r)
	}
	return answered, answered + max(left, 1)
}

// pivotQuestionsAhead counts those of the remaining pivots, the verdict and the solution.
func pivotQuestionsAhead(r *Round) int {
	solution := len(solutionPlaces(r.judge.view.Problem))
	if r.Topic() == Optima {
		return solution
	}
	if r.Verdict != tableau.Unfinished {
		return 0
	}
	count, last := forecastFor(r).questionsToVerdict(r.judge.position)
	count -= choicesMade(r)
	if last.Status == tableau.Optimal {
		count += 1 + solution
	}
	return count
}

// choicesMade counts those of the next pivot's two choices that are made.
func choicesMade(r *Round) int {
	if r.column != tableau.None || r.row != tableau.None {
		return 1
	}
	return 0
}

// A forecast counts the questions that a round would ask if it went on by its rule.
type forecast struct {
	session  *session.Session
	level    Level
	onlyDual bool // the round ends where the dual method does
}

func forecastFor(r *Round) forecast { return forecast{r.Session, r.level(), r.Task() != Primal} }

// questionsToVerdict follows the rule from a position on a fork of the session, for a limited amount of work.
func (f forecast) questionsToVerdict(from *step.Position) (count int, last *step.Position) {
	const mostMoves, mostCells = 50, 20_000
	fork := f.session.ForkAt(from.Node)
	strategy := f.session.Settings.Strategy
	rows, columns := from.Tableau.Size()
	last = from
	for range min(mostMoves, mostCells/(rows*columns+1)) {
		before, m := last, last.Next
		if before.Status != tableau.Unfinished || f.onlyDual && !before.Dual {
			break
		}
		inspected, err := before.Tableau.Inspect(m)
		if err != nil || fork.Play(m) != nil {
			break
		}
		last = step.At(fork.Current(), strategy, from.View.Style)
		switch {
		case m.Kind == tableau.RulePivot || m.Kind == tableau.StartPivot:
			count += 2 + len(pivotQuestions(f.level, last.View, m.Row, inspected.Operations))
		case before.Tableau.Phase() != last.Tableau.Phase():
			count += 1 + len(pricingQuestions(f.level, last))
		}
		if last.Loop() != nil {
			strategy.Rule = tableau.Bland
			last = step.At(fork.Current(), strategy, from.View.Style)
		}
	}
	return count + 1, last
}
