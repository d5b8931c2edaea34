package tutor

import (
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/work/session"
)

// An optimaQuestion asks whether an optimal tableau has another optimal point.
type optimaQuestion struct{ judge judge }

func (optimaQuestion) text() phrase.Text { return phrase.Words("Is this the only optimal point?") }

func (q optimaQuestion) hints() hints {
	j := q.judge
	h := hints{
		phrase.Format("Another optimum lies along an edge on which %s stays as it is.", j.words.Goal),
		phrase.Format("Look for a nonbasic variable whose %s is 0, and see whether it can move the point.",
			j.words.Cost),
		phrase.Words("It is the only one."),
	}
	if many, _ := j.manyOptima(); many {
		h.answer = phrase.Words("There are many.")
	}
	return h
}

func (q optimaQuestion) mark(a session.Attempt) (Mark, sequel) {
	if a.Said != One && a.Said != Many {
		return Mark{}, nil
	}
	return q.judge.optima(a.Said == Many), askForSolution
}

// manyOptima reports whether an optimal tableau has another optimal point, and whether that is known.
func (j judge) manyOptima() (many, known bool) {
	const budget = 200
	other, settled := j.t.OtherOptimum(budget)
	return other != nil, settled
}

// optima marks a claim about the number of optimal points.
func (j judge) optima(claimsMany bool) Mark {
	many, _ := j.manyOptima()
	w, zeros := j.words, notation.ZeroCostColumns(j.t)
	var why phrase.Text
	switch {
	case zeros == nil:
		why = phrase.Format("Every nonbasic variable would make %s worse.", w.Goal)
		if claimsMany {
			why = phrase.Format("%s A basic variable always has a 0 in the cost row, so that shows nothing.", why)
		}
	case many:
		why = phrase.Format("There are other optima. %s", prose.WayToOtherOptima(j.view))
	default:
		why = phrase.Format("%s is nonbasic with 0 as its %s, but here that leads to no other point.",
			j.view.Variable(zeros[0]), w.Cost)
	}
	switch {
	case many == claimsMany:
		return right("%s", why)
	case many:
		return wrong(MissedOptima, "%s", why)
	}
	return wrong(FalseOptima, "%s", why)
}
