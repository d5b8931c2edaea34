package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/lazy"
)

// This file checks the answer key: that what a lesson marks as right agrees with what it goes on to do.

var (
	asksEntering = lazy.Pattern(`(?i)\benter|\bcomes? in`)
	asksLeaving  = lazy.Pattern(`(?i)\bleav|\bgo(es)? out`)
	asksOpposite = lazy.Pattern(`(?i)\b(not|cannot|never)\b|n['’]t\b`)
	trailingVerb = lazy.Pattern(`( (enters|leaves))?\.?$`)
	nameInText   = lazy.Pattern(`\pL[\pL\pN_'⁺⁻]*`)
)

// An answerKey is a question whose right answers wait for the next move.
type answerKey struct {
	position *step.Position
	question string
	column   int             // the cursor's, or None
	answers  []keyfile.Entry // the right ones that state no checked value
}

// checkKeys settles the waiting questions. next is the move about to be made, or the zero Move.
func (r *rehearsal) checkKeys(next tableau.Move) {
	for _, key := range r.keys {
		move := next
		if key.position.Node != r.work.Current() || !isSoundPivot(key.position, move) {
			move = tableau.Move{Row: tableau.None, Column: tableau.None}
		}
		for _, answer := range key.answers {
			switch checked, err := key.check(answer.Lines[0], move); {
			case err != nil:
				cause := fmt.Sprintf("the right answer is %s, but %v. If the question means something else, "+
					"put the answer in backticks", answer.Lines[0], err)
				r.Contradictions = append(r.Contradictions, keyfile.Fault{Line: answer.Line, Cause: cause})
			case checked:
				r.Checked++
			default:
				r.UncheckedAnswers = append(r.UncheckedAnswers, answer.Line)
			}
		}
	}
	r.keys = nil
}

// isSoundPivot is false for a pivot that a lesson makes to show what goes wrong.
func isSoundPivot(p *step.Position, m tableau.Move) bool {
	return m.IsPivot() && !p.Weigh(step.FocusOn(m)).Harmful()
}

// check judges an answer that names a variable to enter or to leave, or both. No other can be checked.
func (k *answerKey) check(answer string, next tableau.Move) (checked bool, err error) {
	t := k.position.Tableau
	name := variableIn(answer)
	j := t.ColumnNamed(name)
	if j == tableau.None {
		j = t.ColumnNamed(strings.ToLower(name))
	}
	asksForVariable := asksEntering().MatchString(k.question) || asksLeaving().MatchString(k.question)
	switch pivot := pivotPattern().FindStringSubmatch(answer); {
	case asksOpposite().MatchString(k.question):
	case pivot != nil && pivot[2] != "" && next.IsPivot() && t.ColumnNamed(pivot[1]) != tableau.None:
		if t.ColumnNamed(pivot[1]) != next.Column || t.ColumnNamed(pivot[2]) != t.Basic(next.Row) {
			return true, k.disagreement(next)
		}
		return true, nil
	case j == tableau.None && asksForVariable && indexed().MatchString(name):
		return true, errors.New("the tableau has no such variable")
	case j == tableau.None:
	case t.RowOf(j) != tableau.None && asksLeaving().MatchString(k.question):
		return k.checkLeaving(t.RowOf(j), next)
	case asksEntering().MatchString(k.question) && next.IsPivot():
		if j != next.Column && !k.accepts(next.Column) {
			return true, k.disagreement(next)
		}
		return j == next.Column, nil
	}
	return false, nil
}

// variableIn returns the name in an answer such as "x₅ leaves.", as the tableau writes it.
func variableIn(answer string) string {
	name := trailingVerb().ReplaceAllString(answer, "")
	return strings.Map(func(r rune) rune {
		if r >= '₀' && r <= '₉' {
			return r - '₀' + '0'
		}
		return r
	}, name)
}

func (k *answerKey) checkLeaving(i int, next tableau.Move) (checked bool, err error) {
	t, j := k.position.Tableau, k.enteringColumn(next)
	switch {
	case j == tableau.None:
		return false, nil
	case j == next.Column && i == next.Row:
		return true, nil
	case j == next.Column && !k.accepts(t.Basic(next.Row)):
		return true, k.disagreement(next)
	case !t.Feasible():
		return false, nil
	case !slices.Contains(t.RatioTest(j, k.position.Strategy).Least, i):
		return true, fmt.Errorf("its row does not have the least ratio in the column of %s", t.Column(j).Name)
	}
	return true, nil
}

// enteringColumn is the one that the question is about: the cursor's, the one that it names, or else the next move's.
func (k *answerKey) enteringColumn(next tableau.Move) int {
	t := k.position.Tableau
	var named []int
	for _, name := range nameInText().FindAllString(k.question, -1) {
		if j := t.ColumnNamed(name); j != tableau.None && t.RowOf(j) == tableau.None && !slices.Contains(named, j) {
			named = append(named, j)
		}
	}
	switch {
	case k.column != tableau.None:
		return k.column
	case len(named) == 1:
		return named[0]
	case len(named) == 0 || slices.Contains(named, next.Column):
		return next.Column
	}
	return tableau.None
}

// accepts reports whether some right answer names a column.
func (k *answerKey) accepts(j int) bool {
	name := k.position.Tableau.Column(j).Name
	return slices.ContainsFunc(k.answers, func(answer keyfile.Entry) bool {
		return slices.Contains(nameInText().FindAllString(answer.Lines[0], -1), name)
	})
}

func (k *answerKey) disagreement(next tableau.Move) error {
	t := k.position.Tableau
	return fmt.Errorf("the next move is %s in, %s out", t.Column(next.Column).Name, t.Column(t.Basic(next.Row)).Name)
}
