package tutor

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

func (r *Round) record(a session.Attempt) {
	a.Asked = string(r.Topic())
	a.Notation = r.judge.view.Name
	if r.selected {
		a.At = r.recordedName(r.pending[0].at)
		r.selected = false
	}
	r.Session.Practice.Attempts = append(r.Session.Practice.Attempts, a)
}

// Answer marks a variable that was picked, or else what was said, and goes on
// if it is right. Its error is for an answer that does not fit the question.
func (r *Round) Answer(variable, said string) (Mark, error) {
	const longest = 200
	if len(said) > longest || len(r.Session.Practice.Attempts) >= session.MaxAttempts {
		return Mark{}, errors.New("the answer, or the round, is too long")
	}
	said = strings.ToValidUTF8(said, "?") // as a file would keep it
	mark, advance, err := r.mark(variable, said)
	if err != nil {
		return mark, err
	}
	r.record(session.Attempt{Variable: variable, Said: said})
	if mark.Mistake != "" {
		r.effort.erred = true
		pivots := cmp.Or(r.before, r.judge.position).Tableau.Pivots()
		r.Mistakes = append(r.Mistakes, mark.mistakeAfter(pivots, session.Attempt{Variable: variable, Said: said}))
	}
	if !mark.Right {
		return mark, nil
	}
	r.closeQuestion()
	return mark, advance()
}

// mark also returns what a right answer leads to.
func (r *Round) mark(variable, said string) (Mark, func() error, error) {
	switch {
	case len(r.drills) > 0:
		return r.markDrill(variable, said)
	case r.isDualChoice():
		return r.markDual(variable, said)
	case r.Topic() == CutRow:
		return r.markCutRow(variable, said)
	}
	j, topic := r.judge, r.Topic()
	k, verdict := j.t.ColumnNamed(variable), tableau.Status(said)
	claims := variable == "" && slices.Contains(r.Verdicts(), verdict)
	switch {
	case claims && topic == Leaving && j.unlimited(r.column):
		mark := right("No %s in the column of %s is %s, so nothing stops it.",
			j.words.Entry, j.view.Variable(r.column), j.words.LimitingSign)
		return mark, r.concluding(verdict), nil
	case claims:
		return j.verdict(verdict), r.concluding(verdict), nil
	case topic == Entering && k != tableau.None:
		choose := func() error {
			r.column = k
			return nil
		}
		return j.column(k), choose, nil
	case topic == Leaving && j.t.RowOf(k) != tableau.None:
		i := j.t.RowOf(k)
		pivot := func() error { return r.pivot(j.t.ByHand(i, r.column, r.Session.Settings.Strategy)) }
		if j.entersX0() {
			return j.startRow(i), pivot, nil
		}
		return j.row(i, r.column), pivot, nil
	case topic == Label && slices.Contains(r.Labels(), variable):
		return markLabel(r.Session.Current().Arrival(), variable), r.nextQuestion, nil
	case topic == Optima && (said == One || said == Many):
		return j.optima(said == Many), r.askForSolution, nil
	case topic.AsksNumber() && variable == "":
		return r.calculation().mark(said), r.nextQuestion, nil
	}
	return Mark{}, nil, noAnswer(variable + said)
}

// Verdicts lists those that may be claimed now.
func (r *Round) Verdicts() []tableau.Status {
	switch {
	case r.Topic() == Entering && r.byDual:
		return []tableau.Status{tableau.Infeasible}
	case r.Topic() == Entering, r.Topic() == Leaving && r.byDual:
		return []tableau.Status{tableau.Optimal, tableau.Unbounded, tableau.Infeasible}
	case r.Topic() == Leaving && !r.judge.entersX0():
		return []tableau.Status{tableau.Unbounded}
	}
	return nil
}

// Labels lists the two variables of the pivot, in index order.
func (r *Round) Labels() []string {
	a := r.Session.Current().Arrival()
	if r.judge.t.ColumnNamed(a.Leave) < a.Column {
		return []string{a.Leave, a.Enter}
	}
	return []string{a.Enter, a.Leave}
}

func markLabel(a session.Arrival, variable string) Mark {
	if variable == a.Enter {
		return right("%s has entered, and takes over the row of %s.", phrase.Name(a.Enter), phrase.Name(a.Leave))
	}
	return wrong(LabelUnchanged, "%s has left the basis, so it no longer labels a row. "+
		"The label changes with every pivot.", phrase.Name(a.Leave))
}

// calculation returns the number that is being asked for.
func (r *Round) calculation() calculation {
	asked := r.pending[0]
	if asked.topic == PriceOut {
		return pricedOut(r.judge.position, asked.at.Column)
	}
	if asked.topic == Solution {
		return solutionAt(r.judge.position, asked.at.Column)
	}
	p := r.workedPivot()
	if asked.topic == Multiplier {
		return p.multiplier(asked.at.Row)
	}
	return p.cell(asked.at)
}
