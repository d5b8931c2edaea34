package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/work/session"
)

// HintSteps is how many hints a question has.
const HintSteps = 3

// hints are a question's, in the order that they are given.
type hints struct{ idea, look, answer phrase.Text }

// Hint gives the question's next hint, and its number. After the last it gives that again, uncounted.
func (r *Round) Hint() (text phrase.Text, number int) {
	if r.effort.hinted < HintSteps && len(r.Session.Practice.Attempts) < session.MaxAttempts {
		r.record(session.Attempt{Hint: true})
		r.effort.hinted++
		r.Hints++
	}
	h := r.hints()
	return [HintSteps]phrase.Text{h.idea, h.look, h.answer}[max(r.effort.hinted, 1)-1], r.effort.hinted
}

func (r *Round) hints() hints {
	j, arrival := r.judge, r.Session.Current().Arrival()
	if r.isDualChoice() {
		return dualJudge{j}.hints(r.row)
	}
	switch r.Topic() {
	case CutRow:
		return cutJudge{j}.hints()
	case Entering:
		return enteringHints(j)
	case Leaving:
		return leavingHints(j, r.column)
	case Label:
		return hints{
			phrase.Words("A row is labelled with its basic variable."),
			phrase.Words("A pivot exchanges one basic variable for another, in the pivot row."),
			phrase.Format("It is %s.", phrase.Name(arrival.Enter)),
		}
	case Optima:
		return optimaHints(j)
	case Multiplier, Cell, PriceOut, Solution:
		c := r.calculation()
		h := hints{calculationIdea(j.view, r.pending[0], arrival), c.look,
			phrase.Format("It is %s.", exactly.Amount(c.result))}
		if h.look.Empty() {
			h.look = phrase.Format("Work out %s.", c.working)
		}
		return h
	case Typed, Picked:
		return r.drills[0].hints
	case Finished:
	}
	return hints{}
}

func calculationIdea(v *notation.View, asked question, arrival session.Arrival) phrase.Text {
	switch {
	case asked.topic == Solution:
		return solutionIdea(v, asked.at.Column)
	case asked.topic == Multiplier && dividesFirst(v) && asked.at.Row != arrival.Row:
		return phrase.Words("The new pivot row has 1 in the pivot column. Every other row must get 0 there.")
	case asked.topic == Multiplier:
		return phrase.Words("The pivot column must end with 1 in the pivot row, and 0 in every other.")
	case v.ShowsZj && asked.at.Row == tableau.CostRow:
		return phrase.Format("$Zj$ is each row's $C_B$ times its number in the column, added up.")
	case asked.topic == PriceOut && v.Substitutes():
		return phrase.Format("In %s, put each basic variable's equation in its place.", v.Words.Goal)
	case asked.topic == PriceOut:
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

func enteringHints(j judge) hints {
	w, next, status := j.words, j.position.Next, j.position.Status
	var unless phrase.Text
	if j.hasPositiveArtificial() {
		unless = phrase.Words(" If an artificial is then still above 0, the problem is infeasible.")
	}
	if j.hasPositiveArtificial() && j.t.M() != nil {
		unless = phrase.Format(" If an artificial is then still above 0, " +
			"the problem is infeasible or $M$ is too small.")
	}
	h := hints{
		idea: phrase.Format("A variable may enter if each unit of it %s %s. If none does, the tableau is optimal.%s",
			w.Improves, w.Goal, unless),
		look: phrase.Format("Look for a %s %s. %s", w.EnteringSign, w.Cost, j.ruleTask()),
	}
	if j.position.Pricing().PenaltyOnly {
		h.idea = prose.PenaltyFirst(j.view)
		h.look = phrase.Format("Look at the multiples of $M$. If none is %s, the problem is infeasible.",
			w.EnteringSign)
	}
	switch {
	case next.Kind == tableau.RulePivot && j.required.Rule == "":
		h.answer = phrase.Format("%s may enter.", j.view.Variable(next.Column))
	case next.Kind == tableau.RulePivot:
		h.answer = phrase.Format("%s enters.", j.view.Variable(next.Column))
	case status == tableau.Optimal || status == tableau.Unfinished:
		h.answer = phrase.Words("The tableau is optimal.")
	case status == tableau.Unbounded:
		h.answer = phrase.Words("The problem is unbounded.")
	case status == tableau.Infeasible:
		h.answer = phrase.Words("The problem is infeasible.")
	}
	return h
}

func leavingHints(j judge, column int) hints {
	w, enter := j.words, j.view.Variable(column)
	if j.entersX0() {
		return hints{
			phrase.Format("%s must be large enough that no right side stays negative.", enter),
			phrase.Words("Look for the most negative right side."),
			phrase.Format("%s leaves.", j.view.Basic(j.position.Next.Row)),
		}
	}
	divisor := w.Entry
	if j.view.Signs.NegatesBody {
		divisor = phrase.Format("%s, without its sign", divisor)
	}
	h := hints{
		phrase.Format("As %s rises, some basic variables may fall. The first to reach 0 leaves.", enter),
		phrase.Format("In each row with a %s %s, divide the basic variable's value by that %s, and take the least.",
			w.LimitingSign, w.Entry, divisor),
		phrase.Words("No row leaves: the problem is unbounded."),
	}
	if tie := j.requiredTie(); tie != "" {
		h.look = phrase.Format("%s A tie goes to the %s.", h.look, rules.TieWinner(tie))
	}
	if i := j.t.RatioTest(column, j.required).Row; i != tableau.None {
		h.answer = phrase.Format("%s leaves.", j.view.Basic(i))
	}
	return h
}

func optimaHints(j judge) hints {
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
