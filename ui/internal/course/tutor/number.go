package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// A numberQuestion asks for a multiplier, a number of the tableau, or one of the solution.
type numberQuestion struct {
	blank
	position *step.Position
	arrival  session.Arrival
	before   *step.Position // the tableau that a pivot is being worked from, or nil
	edition  *edition
}

func (r *Round) askedNumber() numberQuestion {
	return numberQuestion{r.pending[0], r.judge.position, r.Session.Current().Arrival(), r.before, &r.edition}
}

func (q numberQuestion) pivot() pivot {
	order := q.position.View.RowOrder
	if q.edition.isFirst() {
		order = notation.OtherRowsFirst
	}
	return pivot{q.before, q.position, q.arrival.Move, order}
}

func (q numberQuestion) calculation() calculation {
	switch q.topic {
	case PriceOut:
		return pricedOut(q.position, q.at.Column)
	case Solution:
		return solutionAt(q.position, q.at.Column)
	case Multiplier:
		return q.pivot().multiplier(q.at.Row)
	}
	return q.pivot().cell(q.at)
}

func (q numberQuestion) text() phrase.Text {
	switch v := q.position.View; {
	case q.topic == PriceOut:
		return phrase.Format("Price out the cost row. Before that it has %s, and 0 elsewhere. "+
			"What is the new %s of %s?",
			prices(q.position), v.Words.Cost, v.Variable(q.at.Column))
	case q.topic == Solution:
		return phrase.Format("Give the solution that you have reached, in the problem's own variables. What is %s?",
			columnName(v, q.at))
	case q.topic == Multiplier && v.Form == notation.Revised:
		return phrase.Format("%s (The pivot column is $u = -d_B$.)", q.pivot().multiplierQuestion(q.at.Row))
	case q.topic == Multiplier:
		return q.pivot().multiplierQuestion(q.at.Row)
	case v.Substitutes():
		return phrase.Words("What number goes at [?] in the new dictionary?")
	}
	return phrase.Words("What number goes at [?] in the new tableau?")
}

// prices lists the costs that are not 0.
func prices(p *step.Position) phrase.Text {
	priced := notation.ColumnsWhere(p.Tableau, func(k int) bool { return p.Price(k).Sign() != 0 })
	return phrase.List(phrase.Each(priced, func(k int) phrase.Text {
		return phrase.Format("%s for %s", exactly.Amount(p.Price(k)), p.View.Variable(k))
	}))
}

func (q numberQuestion) hints() hints {
	c := q.calculation()
	h := hints{q.idea(), c.look, phrase.Format("It is %s.", exactly.Amount(c.result))}
	if h.look.Empty() {
		h.look = phrase.Format("Work out %s.", c.working)
	}
	return h
}

func (q numberQuestion) idea() phrase.Text {
	v, arrival := q.position.View, q.arrival
	switch {
	case q.topic == Solution:
		return solutionIdea(v, q.at.Column)
	case q.topic == Multiplier && dividesFirst(v) && q.at.Row != arrival.Row:
		return phrase.Words("The new pivot row has 1 in the pivot column. Every other row must get 0 there.")
	case q.topic == Multiplier:
		return phrase.Words("The pivot column must end with 1 in the pivot row, and 0 in every other.")
	case v.ShowsZj && q.at.Row == tableau.CostRow:
		return phrase.Format("$Zj$ is each row's $C_B$ times its number in the column, added up.")
	case q.topic == PriceOut && v.Substitutes():
		return phrase.Format("In %s, put each basic variable's equation in its place.", v.Words.Goal)
	case q.topic == PriceOut:
		return phrase.Words(howToPriceOut)
	case v.Substitutes():
		enter := phrase.Name(arrival.Enter)
		return phrase.Format("Solve the equation of %s for %s, and put that in place of %s in the others.",
			phrase.Name(arrival.Leave), enter, enter)
	case dividesFirst(v):
		return phrase.Words("First the pivot row is divided by the pivot. " +
			"Then every other row gets a multiple of that new row added.")
	}
	return phrase.Words("The pivot row is divided by the pivot. Every other row gets a multiple of it added.")
}

func (q numberQuestion) mark(a session.Attempt) (Mark, sequel) {
	if a.Variable != "" {
		return Mark{}, nil
	}
	return q.calculation().mark(a.Said), nextBlank
}
