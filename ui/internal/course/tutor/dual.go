package tutor

import (
	"errors"
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/work/session"
)

// This file is a round of the dual method, which asks for the row first and then for the column.

func dualPlan() plan {
	return plan{
		task:   DualMethod,
		about:  "You choose the leaving row, and then the entering column by the dual ratio test.",
		kind:   exercise.DualMethod,
		settle: exercise.DualMethod.Settle,
		open:   openDual,
		ahead:  pivotQuestionsAhead,
	}
}

// DualApplies reports whether the dual method is at work at a node, in a way that can be practised.
func DualApplies(n *session.Node) bool {
	t := n.Tableau()
	return t.Method() == tableau.Dual && hasRealCosts(t) && n.Unbranched() == n && n.Problem().Parameter == nil
}

func hasRealCosts(t *tableau.Tableau) bool { return t.Phase() == 2 && t.TemporaryColumns() == nil }

func openDual(r *Round) error {
	j := r.judge
	switch {
	case !hasRealCosts(j.t) || j.hasPositiveArtificial():
		return errors.New("this tableau needs phase I, so practise the primal method on it")
	case !j.t.DualFeasible():
		return fmt.Errorf("%s; practise the primal method on this problem, or use --kind dual-method",
			prose.WhyNoDualStart(j.position))
	}
	r.byDual = true
	return nil
}

// ChoosesRowFirst reports whether the round's pivots are the dual method's.
func (r *Round) ChoosesRowFirst() bool { return r.byDual }

// A dualChoice asks which variable leaves, and then which enters. A verdict may take the place of either.
type dualChoice struct {
	judge    dualJudge
	row      int // that has been chosen, or None
	verdicts []tableau.Status
}

func (q dualChoice) mark(a session.Attempt) (Mark, sequel) {
	j := q.judge
	verdict, claims := claimIn(a, q.verdicts)
	i, k := j.rowNamed(a.Variable), j.t.ColumnNamed(a.Variable)
	switch {
	case claims && j.t.Cutting().Made > 0:
		return j.verdict(verdict, q.row), concludeCut
	case claims:
		return j.verdict(verdict, q.row), concluding(verdict)
	case q.row == tableau.None && i != tableau.None:
		return j.row(i), func(r *Round) error {
			r.row = i
			return nil
		}
	case q.row != tableau.None && k != tableau.None:
		return j.column(q.row, k), pivoting(q.row, k)
	}
	return Mark{}, nil
}

func (q dualChoice) text() phrase.Text {
	j := q.judge
	switch {
	case q.row != tableau.None:
		return phrase.Format("%s leaves. Which variable enters?", j.view.Basic(q.row))
	case j.rule() != "":
		return phrase.Format("Which variable leaves under %s? Or is this the end of the dual method?", j.theRule())
	}
	return phrase.Words("Which variable leaves? Or is this the end of the dual method?")
}

func (q dualChoice) hints() hints {
	if q.row != tableau.None {
		return q.columnHints()
	}
	j := q.judge
	h := hints{
		idea: phrase.Words("The dual method works towards a feasible point. " +
			"The tableau is optimal once no basic variable is negative."),
		look:   phrase.Format("Look at the values of the basic variables. %s", j.ruleTask()),
		answer: phrase.Words("The tableau is optimal."),
	}
	switch rows := j.allowedRows(); {
	case len(rows) > 0 && j.rule() == "":
		h.answer = phrase.Format("%s may leave.", j.view.Basic(rows[0]))
	case len(rows) > 0:
		h.answer = phrase.Format("%s leaves.", j.view.Basic(rows[0]))
	}
	return h
}

func (q dualChoice) columnHints() hints {
	j, row := q.judge, q.row
	w := j.words
	h := hints{
		idea: phrase.Format("The entering variable must raise %s to 0, and no %s may become %s.",
			j.view.Basic(row), w.Cost, w.EnteringSign),
		look: phrase.Format("In each column with a %s %s in this row, divide the %s by that %s. "+
			"Ignore the signs, and take the least.", w.RaisingSign, w.Entry, w.Cost, w.Entry),
		answer: phrase.Words("No variable can enter: the problem is infeasible."),
	}
	if j.breaksTies() {
		h.look = phrase.Format("%s A tie goes to the %s.", h.look, rules.TieWinner(tableau.LowestIndex))
	}
	if least := j.t.DualRatioTest(row).Least; len(least) > 0 {
		h.answer = phrase.Format("%s enters.", j.view.Variable(least[0]))
	}
	return h
}
