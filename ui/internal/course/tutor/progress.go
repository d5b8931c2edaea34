package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
)

// Progress counts the questions answered so far, and all of them as if the round went on by its rule
// from here. The two are equal only once the round is finished.
func (r *Round) Progress() (answered, total int) {
	for _, s := range r.scores {
		answered += s.answered
	}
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
func (r *Round) pivotQuestionsAhead() int {
	solution := len(solutionPlaces(r.judge.view.Problem))
	if r.Topic() == Optima {
		return solution
	}
	if r.Verdict != tableau.Unfinished {
		return 0
	}
	count, last := r.questionsToVerdict(r.judge.position)
	count -= r.choicesMade()
	if last.Status == tableau.Optimal {
		count += 1 + solution
	}
	return count
}

// choicesMade counts those of the next pivot's two choices that are made.
func (r *Round) choicesMade() int {
	if r.column != tableau.None || r.row != tableau.None {
		return 1
	}
	return 0
}

// questionsToVerdict follows the rule from a position on a fork of the session, for a limited amount of work.
func (r *Round) questionsToVerdict(from *step.Position) (count int, last *step.Position) {
	const mostMoves, mostCells = 50, 20_000
	fork := r.Session.ForkAt(from.Node)
	strategy := r.Session.Settings.Strategy
	rows, columns := from.Tableau.Size()
	last = from
	for range min(mostMoves, mostCells/(rows*columns+1)) {
		before, m := last, last.Next
		if before.Status != tableau.Unfinished || r.Task() != Primal && !before.Dual {
			break
		}
		inspected, err := before.Tableau.Inspect(m)
		if err != nil || fork.Play(m) != nil {
			break
		}
		last = step.At(fork.Current(), strategy, from.View.Style)
		switch {
		case m.Kind == tableau.RulePivot || m.Kind == tableau.StartPivot:
			count += 2 + len(pivotQuestions(r.level(), last.View, m.Row, inspected.Operations))
		case before.Tableau.Phase() != last.Tableau.Phase():
			count += 1 + len(pricingQuestions(r.level(), last))
		}
		if last.Loop() != nil {
			strategy.Rule = tableau.Bland
			last = step.At(fork.Current(), strategy, from.View.Style)
		}
	}
	return count + 1, last
}
