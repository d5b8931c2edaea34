package tutor

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"pivotlab/ui/internal/work/session"
)

// Answer marks a variable that was picked, or else what was said, and goes on
// if it is right. Its error is for an answer that does not fit the question.
func (r *Round) Answer(variable, said string) (Mark, error) {
	const longest = 200
	if len(said) > longest || len(r.Session.Practice.Attempts) >= session.MaxAttempts {
		return Mark{}, errors.New("the answer, or the round, is too long")
	}
	said = strings.ToValidUTF8(said, "?") // as a file would keep it
	attempt := session.Attempt{Variable: variable, Said: said}
	mark, next := r.asked().mark(attempt)
	if next == nil {
		return Mark{}, fmt.Errorf("%.40q is no answer to that question", variable+said)
	}
	record(r, attempt)
	if mark.Mistake != "" {
		r.effort.erred = true
		pivots := cmp.Or(r.before, r.judge.position).Tableau.Pivots()
		r.Mistakes = append(r.Mistakes, mark.mistakeAfter(pivots, attempt))
	}
	if !mark.Right {
		return mark, nil
	}
	if len(r.drills) > 0 {
		r.scores.addDrill(r.drills[0], r.effort)
	} else {
		r.scores.add(r.Topic(), r.effort)
	}
	r.effort = effort{}
	r.News = nil
	return mark, next(r)
}
