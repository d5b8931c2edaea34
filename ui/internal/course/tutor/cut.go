package tutor

import (
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// This file is a round with one fractional cut: its row, its numbers, and the dual pivots after it.

func cutPlan() plan {
	return plan{
		task:   Cut,
		about:  "You make a Gomory cut from an optimal tableau, and go on by the dual method.",
		kind:   exercise.Cut,
		settle: exercise.Cut.Settle,
		open:   openCut,
		ahead:  cutQuestionsAhead,
	}
}

func openCut(r *Round) error {
	if err := solveRelaxation(r.Session); err != nil {
		return err
	}
	r.renewJudge()
	if err := (cutJudge{r.judge}).refusal(); err != nil {
		return err
	}
	r.choosesCutRow = true
	return nil
}

// solveRelaxation also makes the moves that ready its optimal tableau for a cut.
func solveRelaxation(s *session.Session) error {
	const mostMoves = 1000
	strategy := s.Settings.Strategy
	for range mostMoves {
		n := s.Current()
		if n.Loop() != nil {
			strategy.Rule = tableau.Bland
		}
		m, status := n.Tableau().Next(strategy)
		if status != tableau.Unfinished || integer.IsCut(m) || m.Kind == tableau.OrderCuts {
			return nil
		}
		if err := s.Play(m); err != nil {
			return err
		}
	}
	return fmt.Errorf("the relaxation takes more than %d pivots; practise a cut on a smaller problem", mostMoves)
}

// A cutJudge marks the choice of a row to cut from.
type cutJudge struct{ judge }

func (j cutJudge) move(row int) tableau.Move {
	return tableau.Move{Kind: tableau.RowCut, Row: row, Column: tableau.None, Strategy: j.position.Strategy}
}

func (j cutJudge) cut(row int) (*tableau.Cut, error) {
	inspected, err := j.t.Inspect(j.move(row))
	return inspected.Cut, err
}

// usualRow is the rule's row if that gives a fractional cut, or else the first that does, or None.
func (j cutJudge) usualRow() int {
	rows := notation.AllRows(j.t)
	if next := j.position.Next; next.Kind == tableau.RowCut {
		rows = slices.Insert(rows, 0, next.Row)
	}
	for _, i := range rows {
		if cut, err := j.cut(i); err == nil && len(prose.NotWhole(cut)) == 0 {
			return i
		}
	}
	return tableau.None
}

// refusal says why the end of the relaxation gives nothing to practise, if so.
func (j cutJudge) refusal() error {
	const advice = "try --kind cut"
	switch {
	case j.position.Status == tableau.Blocked:
		return errors.New("the first basis is not feasible, so the relaxation cannot be solved from it; " +
			"leave out --basis")
	case j.position.Status == tableau.Infeasible || !j.t.DualFeasible():
		return fmt.Errorf("the relaxation has no optimum, so there is nothing to cut off; %s", advice)
	case j.position.Status == tableau.Optimal:
		return fmt.Errorf("the relaxation's optimum is an integer point already, so it needs no cut; %s", advice)
	case j.usualRow() != tableau.None:
		return nil
	}
	for _, i := range notation.AllRows(j.t) {
		if cut, err := j.cut(i); err == nil {
			return fmt.Errorf("practice asks only for the plain fractional cut, which does not hold here: "+
				"%s; 'pivotlab solve --integer cuts --steps' shows a cut that does", j.whyMixed(cut))
		}
	}
	return errors.New("no row of the relaxation's optimal tableau gives a cut; " +
		"'pivotlab solve --integer cuts --steps' shows what is done instead")
}

func (j cutJudge) whyMixed(cut *tableau.Cut) phrase.Text {
	return prose.WhyNotWhole(j.position, prose.NotWhole(cut)[0])
}

func (j cutJudge) row(i int) Mark {
	cut, err := j.cut(i)
	column := j.t.Column(j.t.Basic(i))
	isContinuous := column.Variable != tableau.None && !j.view.Problem.Variables[column.Variable].Integer
	switch {
	case err != nil && isContinuous:
		return wrong(NoCutRow, "%s need not be whole, so its row gives no cut.", j.view.Basic(i))
	case err != nil && j.t.RHS(i).IsInt():
		return wrong(NoCutRow, "%s is whole already, so its row gives no cut.", j.view.BasicValue(i))
	case err != nil:
		return neither("Choose another row: %s.", phrase.Words(err.Error()))
	case len(prose.NotWhole(cut)) > 0:
		return neither("%s. So the plain fractional cut does not hold for this row. Choose another row.",
			j.whyMixed(cut))
	}
	return right("%s must be whole, but it is %s.", phrase.Name(cut.Source), j.view.Number(cut.Value))
}

// A cutRowChoice asks which row to cut from.
type cutRowChoice struct{ judge cutJudge }

func (cutRowChoice) text() phrase.Text {
	return phrase.Words("This tableau is optimal for the relaxation, but its point is not an integer point. " +
		"Which row do you cut from?")
}

func (q cutRowChoice) hints() hints {
	return hints{
		phrase.Words("A cut comes from the row of a variable that must be whole, and is not."),
		phrase.Words("Look for a basic variable whose value is a fraction. The largest fractional part is usual."),
		phrase.Format("The row of %s gives a cut.", q.judge.view.Basic(q.judge.usualRow())),
	}
}

func (q cutRowChoice) mark(a session.Attempt) (Mark, sequel) {
	j := q.judge
	i := j.rowNamed(a.Variable)
	if i == tableau.None {
		return Mark{}, nil
	}
	return j.row(i), func(r *Round) error {
		cut, err := j.cut(i)
		if err != nil {
			return err
		}
		r.choosesCutRow = false
		r.row = i
		r.ask(cutDrills(j.position, cut, func(string) error { return addCut(r, cut) })...)
		return nil
	}
}

func addCut(r *Round, cut *tableau.Cut) error {
	if err := r.play(cutJudge{r.judge}.move(r.row)); err != nil {
		return err
	}
	r.row = tableau.None
	r.byDual = true
	v := r.judge.view
	rows, _ := v.Tableau.Size()
	r.tell("The cut %s is the new row, with the slack %s.",
		algebra.Constraint(v.Numerals, v.Problem, cut.Constraint), v.Basic(rows-1))
	return nil
}

// concludeCut ends a round at the dual method's verdict. That is the integer problem's only if no cut is due.
func concludeCut(r *Round) error {
	j := r.judge
	r.row = tableau.None
	fractional := j.position.Fractional()
	switch {
	case !j.t.Feasible():
		r.finish(tableau.Infeasible, phrase.Words("no feasible point is left after the cut, "+
			"so the problem has no integer point."))
	case len(fractional) == 0:
		r.finish(tableau.Optimal, phrase.Format("the integer optimum is %s, at $%s = %s$.", j.view.Goal(),
			notation.PointName(j.view.Problem), phrase.Vector(phrase.Each(j.t.Values(), j.view.Number))))
	default:
		k := fractional[0]
		value := numeral.Equation(phrase.Name(j.view.Problem.Variables[k].Name), j.view.Number(j.t.Values()[k]))
		r.finish(Done, phrase.Format("with this cut the optimum is %s. %s is not whole, so another cut would follow.",
			j.view.Goal(), value))
	}
	return nil
}

func cutQuestionsAhead(r *Round) int {
	if r.byDual {
		count, _ := forecastFor(r).questionsToVerdict(r.judge.position)
		return count - choicesMade(r)
	}
	j, row, count := cutJudge{r.judge}, r.row, 0
	if r.choosesCutRow {
		row = j.usualRow()
		cut, _ := j.cut(row) // the round was refused if there is none
		count = 1 + len(cutDrills(j.position, cut, nil))
	}
	fork := r.Session.Fork()
	if fork.Play(j.move(row)) != nil {
		return count
	}
	after, _ := forecastFor(r).questionsToVerdict(step.At(fork.Current(), j.position.Strategy, j.view.Style))
	return count + after
}
