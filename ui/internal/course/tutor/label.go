package tutor

import (
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// A labelQuestion asks which variable is basic in the pivot row afterwards.
type labelQuestion struct {
	view    *notation.View
	arrival session.Arrival
}

// Labels lists the two variables of the pivot, in index order.
func (r *Round) Labels() []string {
	a := r.Session.Current().Arrival()
	if r.judge.t.ColumnNamed(a.Leave) < a.Column {
		return []string{a.Leave, a.Enter}
	}
	return []string{a.Enter, a.Leave}
}

func (q labelQuestion) text() phrase.Text {
	if q.view.Substitutes() {
		return phrase.Words("Which variable is the equation solved for?")
	}
	return phrase.Words("Which variable labels the pivot row in the new tableau?")
}

func (q labelQuestion) hints() hints {
	return hints{
		phrase.Words("A row is labelled with its basic variable."),
		phrase.Words("A pivot exchanges one basic variable for another, in the pivot row."),
		phrase.Format("It is %s.", phrase.Name(q.arrival.Enter)),
	}
}

func (q labelQuestion) mark(a session.Attempt) (Mark, sequel) {
	enter, leave := phrase.Name(q.arrival.Enter), phrase.Name(q.arrival.Leave)
	switch a.Variable {
	case q.arrival.Enter:
		return right("%s has entered, and takes over the row of %s.", enter, leave), nextBlank
	case q.arrival.Leave:
		return wrong(LabelUnchanged, "%s has left the basis, so it no longer labels a row. "+
			"The label changes with every pivot.", leave), nextBlank
	}
	return Mark{}, nil
}
