package tutor

import (
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

// Question words what is being asked.
func (r *Round) Question() phrase.Text {
	j := r.judge
	if r.isDualChoice() {
		return dualJudge{j}.question(r.row)
	}
	switch r.Topic() {
	case CutRow:
		return cutJudge{j}.question()
	case Entering:
		return enteringQuestion(j)
	case Leaving:
		if j.entersX0() {
			return phrase.Format("%s enters, to make the basis feasible. Which variable leaves?",
				j.view.Variable(r.column))
		}
		return phrase.Format("%s enters. Which variable leaves?", j.view.Variable(r.column))
	case Multiplier:
		text := r.workedPivot().multiplierQuestion(r.pending[0].at.Row)
		if j.view.Form == notation.Revised {
			return phrase.Format("%s (The pivot column is $u = -d_B$.)", text)
		}
		return text
	case Label:
		if j.view.Substitutes() {
			return phrase.Words("Which variable is the equation solved for?")
		}
		return phrase.Words("Which variable labels the pivot row in the new tableau?")
	case Cell:
		if j.view.Substitutes() {
			return phrase.Words("What number goes at [?] in the new dictionary?")
		}
		return phrase.Words("What number goes at [?] in the new tableau?")
	case PriceOut:
		return phrase.Format("Price out the cost row. Before that it has %s, and 0 elsewhere. "+
			"What is the new %s of %s?",
			prices(j.position), j.words.Cost, j.view.Variable(r.pending[0].at.Column))
	case Optima:
		return phrase.Words("Is this the only optimal point?")
	case Solution:
		return phrase.Format("Give the solution that you have reached, in the problem's own variables. What is %s?",
			r.columnName(r.pending[0].at))
	case Typed, Picked:
		return r.drills[0].question
	case Finished:
	}
	return nil
}

func enteringQuestion(j judge) phrase.Text {
	ending := phrase.Words("the method")
	if j.t.Phase() == 1 {
		ending = phrase.Words("phase I")
	}
	if j.required.Rule != "" {
		return phrase.Format("Which variable enters under %s? Or is this the end of %s?", j.theRule(), ending)
	}
	return phrase.Format("Which variable enters? Or is this the end of %s?", ending)
}

// prices lists the costs that are not 0.
func prices(p *step.Position) phrase.Text {
	priced := notation.ColumnsWhere(p.Tableau, func(k int) bool { return p.Price(k).Sign() != 0 })
	return phrase.List(phrase.Each(priced, func(k int) phrase.Text {
		return phrase.Format("%s for %s", exactly.Amount(p.Price(k)), p.View.Variable(k))
	}))
}
