package tutor

import (
	"errors"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/work/session"
)

// This file is a round of the primal method, which asks for the column first and then for the row.

func primalPlan() plan {
	return plan{
		task:  Primal,
		about: "You choose each pivot of the simplex method, and give the verdict.",
		kind:  exercise.Optimal,
		open:  openPrimal,
		ahead: pivotQuestionsAhead,
	}
}

func openPrimal(r *Round) error {
	isAtStart := r.Session.Practice.GivenMoves == 0
	beginsByDual := r.Session.Settings.Options.Method == tableau.Dual && isAtStart
	if beginsByDual || !allowsPractice(r.judge.t) {
		return errors.New("the primal method needs a feasible first basis or phase I")
	}
	if err := r.leaveNumberForM(); err != nil {
		return err
	}
	if isAtStart {
		r.openPhase()
	}
	return nil
}

// A columnChoice asks which variable enters, or for a verdict.
type columnChoice struct {
	judge    judge
	verdicts []tableau.Status
}

func (q columnChoice) text() phrase.Text {
	j := q.judge
	ending := phrase.Words("the method")
	if j.t.Phase() == 1 {
		ending = phrase.Words("phase I")
	}
	if j.required.Rule != "" {
		return phrase.Format("Which variable enters under %s? Or is this the end of %s?", j.theRule(), ending)
	}
	return phrase.Format("Which variable enters? Or is this the end of %s?", ending)
}

func (q columnChoice) hints() hints {
	j := q.judge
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

func (q columnChoice) mark(a session.Attempt) (Mark, sequel) {
	if verdict, claims := claimIn(a, q.verdicts); claims {
		return q.judge.verdict(verdict), concluding(verdict)
	}
	k := q.judge.t.ColumnNamed(a.Variable)
	if k == tableau.None {
		return Mark{}, nil
	}
	return q.judge.column(k), func(r *Round) error {
		r.column = k
		return nil
	}
}

// A rowChoice asks which variable leaves when a column enters, or whether none does.
type rowChoice struct {
	judge    judge
	column   int
	verdicts []tableau.Status
}

func (q rowChoice) text() phrase.Text {
	enter := q.judge.view.Variable(q.column)
	if q.judge.entersX0() {
		return phrase.Format("%s enters, to make the basis feasible. Which variable leaves?", enter)
	}
	return phrase.Format("%s enters. Which variable leaves?", enter)
}

func (q rowChoice) hints() hints {
	j, column := q.judge, q.column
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

func (q rowChoice) mark(a session.Attempt) (Mark, sequel) {
	j := q.judge
	verdict, claims := claimIn(a, q.verdicts)
	i := j.rowNamed(a.Variable)
	switch {
	case claims && j.unlimited(q.column):
		mark := right("No %s in the column of %s is %s, so nothing stops it.",
			j.words.Entry, j.view.Variable(q.column), j.words.LimitingSign)
		return mark, concluding(verdict)
	case claims:
		return j.verdict(verdict), concluding(verdict)
	case i == tableau.None:
		return Mark{}, nil
	case j.entersX0():
		return j.startRow(i), pivoting(i, q.column)
	}
	return j.row(i, q.column), pivoting(i, q.column)
}
