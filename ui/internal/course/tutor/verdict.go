package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/prose"
)

// verdict marks a claim that the tableau is optimal, unbounded or infeasible.
func (j judge) verdict(claim tableau.Status) Mark {
	switch claim {
	case tableau.Optimal:
		return j.optimal()
	case tableau.Unbounded:
		return j.unbounded()
	}
	return j.infeasible()
}

func (j judge) optimal() Mark {
	columns, w := j.improving(), j.words
	isNoSlack := func(k int) bool { return j.t.Column(k).Kind != tableau.Slack }
	switch {
	case j.position.Status == tableau.Infeasible:
		return neither("It is true that the artificials can fall no further. But they are not all 0. " +
			"What does that tell you about the problem?")
	case len(columns) == 0 && j.t.Phase() == 1:
		return right("Phase I is optimal at %s, so the problem is feasible.", j.view.Goal())
	case len(columns) == 0:
		return right("No %s is %s.", w.Cost, w.EnteringSign)
	case j.t.Phase() == 1 && !j.hasPositiveArtificial():
		return neither("It is true that %s is the best value. But phase I goes on until no %s is %s, "+
			"so choose a column.",
			j.view.Goal(), w.Cost, w.EnteringSign)
	case !slices.ContainsFunc(columns, isNoSlack):
		return wrong(SlackReentry, "Not yet: a column still has %s as its %s. "+
			"A slack or a surplus can enter the basis, like any other variable.", j.cost(columns[0]), w.Cost)
	case j.ray() != tableau.None && len(columns) == 1:
		return wrong(MissedUnbounded,
			"There is still a %s %s, %s. No row can leave, but that does not mean optimal.",
			w.EnteringSign, w.Cost, j.cost(columns[0]))
	}
	return wrong(StoppedEarly, "Not yet: there is still a %s %s, %s. A tableau is optimal only when there is none.",
		w.EnteringSign, w.Cost, j.cost(columns[0]))
}

func (j judge) unbounded() Mark {
	w := j.words
	switch k := j.ray(); {
	case k != tableau.None:
		return right("%s No %s in its column is %s, so nothing stops it.",
			prose.Rate(j.view, k), w.Entry, w.LimitingSign)
	case j.t.Phase() == 1:
		return wrong(FalseUnbounded, "Phase I is never unbounded: %s cannot go beyond 0.", w.Goal)
	case slices.ContainsFunc(j.improving(), j.unlimited):
		return wrong(FalseUnbounded, "A column has no limit, but an artificial is still positive. "+
			"Until a feasible point is known, that proves nothing.")
	case len(j.improving()) == 0:
		return wrong(FalseUnbounded, "That needs a column that can %s %s, and no %s is %s.",
			w.Improve, w.Goal, w.Cost, w.EnteringSign)
	}
	return wrong(FalseUnbounded, "This tableau does not show that: each column that can %s %s has a %s %s, "+
		"which limits its step.", w.Improve, w.Goal, w.LimitingSign, w.Entry)
}

func (j judge) infeasible() Mark {
	switch {
	case j.position.Status == tableau.Infeasible:
		return right("The artificials can fall no further, and they are not all 0.")
	case j.hasPositiveArtificial():
		return wrong(FalseInfeasible, "Not yet: an artificial is positive, but there is still a %s %s, %s, "+
			"so the search goes on.", j.words.EnteringSign, j.words.Cost, j.cost(j.position.Next.Column))
	}
	return wrong(FalseInfeasible, "No right side is negative and no artificial is positive, "+
		"so this tableau's own point is feasible.")
}
