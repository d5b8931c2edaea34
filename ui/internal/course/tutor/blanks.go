package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/typed"
)

// This file lets the student fill in the blanks in any order, and a row of them at once.

// Blanks lists the places that may be answered now, the one that is asked for first.
// The solution's have None as their row, and as their column a variable of the problem or RHSColumn for the objective.
func (r *Round) Blanks() []step.Place {
	if len(r.drills) > 0 {
		return nil
	}
	return r.pending.places()
}

// Select asks for one of the blanks, and reports whether the place is one. Each keeps its own hints and mistakes.
func (r *Round) Select(at step.Place) bool {
	k := slices.Index(r.Blanks(), at)
	if k > 0 {
		r.pending[0].effort = r.effort
		r.pending = slices.Concat(r.pending[k:], r.pending[:k])
		r.effort = r.pending[0].effort
		r.selected = true
	}
	return k >= 0
}

func columnName(v *notation.View, at step.Place) phrase.Text {
	switch {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return v.Words.Goal
	case at.Row == tableau.None:
		return phrase.Name(v.Problem.Variables[at.Column].Name)
	case at.Column == step.RHSColumn && v.Substitutes():
		return phrase.Words("the constant")
	case at.Column == step.RHSColumn:
		return phrase.Words("the right side")
	case at.Column < 0:
		return phrase.Format("column %s of $B⁻¹$", phrase.Int(step.InverseColumn(at.Column)+1))
	}
	return v.Variable(at.Column)
}

// Row lists the places of a row from left to right, as the screen shows them.
func (r *Round) Row(row int) []step.Place { return rowPlaces(r.shown().View, row) }

func rowPlaces(v *notation.View, row int) []step.Place {
	if row == tableau.None {
		return solutionPlaces(v.Problem)
	}
	return placesIn(row, shownColumns(v, v.Columns()))
}

func placesIn(row int, columns []int) []step.Place {
	places := make([]step.Place, len(columns))
	for k, column := range columns {
		places[k] = step.Place{Row: row, Column: column}
	}
	return places
}

// AnswerLine marks what was typed for a number: that number alone, or the whole row of its blank.
// Each number of a row is an answer of its own. The first that is not right is then asked for again.
func (r *Round) AnswerLine(line string) (Mark, error) {
	numbers := typed.Row(line)
	if len(numbers) < 2 || r.Blanks() == nil {
		return r.Answer("", line)
	}
	row := r.pending[0].at.Row
	if row >= 0 && numbers[0] == r.judge.view.Basic(row).String() {
		numbers = numbers[1:]
	}
	reader := typedRow{r.shown(), row, r.Blanks()}
	places, refusal := reader.placesFor(numbers)
	beginsRightly := places != nil && reader.isRightAt(places[0], numbers[0])
	switch {
	case !beginsRightly && (typed.IsMixedNumber(line) || r.askedNumber().calculation().mark(line).Right):
		return r.Answer("", line)
	case places == nil:
		return refusal, nil
	}
	return r.answerRow(places, numbers)
}

// valueAt returns a number as a position shows it.
func valueAt(p *step.Position, at step.Place) tableau.Amount {
	switch {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return tableau.Amount{p.Tableau.Objective()}
	case at.Row == tableau.None:
		return tableau.Amount{p.Values()[at.Column]}
	}
	shown, _ := p.Shown(at)
	return shown
}

func (r *Round) answerRow(places []step.Place, numbers []string) (Mark, error) {
	var missed []step.Place
	var first Mark
	blanks := r.Blanks()
	for k, at := range places {
		if !slices.Contains(blanks, at) {
			continue
		}
		r.Select(at)
		mark, err := r.Answer("", numbers[k])
		if err != nil {
			return mark, err
		}
		if !mark.Right && missed == nil {
			first = mark
		}
		if !mark.Right {
			missed = append(missed, at)
		}
	}
	if missed == nil {
		return right("Every number that you typed is right."), nil
	}
	r.Select(missed[0])
	name := func(at step.Place) phrase.Text { return columnName(r.judge.view, at) }
	first.Why = phrase.Format("For %s: %s", name(missed[0]), first.Why)
	if len(missed) > 1 {
		first.Why = phrase.Format("%s Check %s too.", first.Why, phrase.List(phrase.Each(missed[1:], name)))
	}
	return first, nil
}
