package tutor

import (
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/typed"
)

// This file lets the student fill in the blanks in any order, and a row of them at once.

// Blanks lists the places that may be answered now, the one that is asked for first.
// The solution's have None as their row, and as their column a variable of the problem or RHSColumn for the objective.
func (r *Round) Blanks() []step.Place {
	if topic := r.Topic(); topic != Cell && topic != PriceOut && topic != Solution {
		return nil
	}
	places := make([]step.Place, len(r.pending))
	for k, asked := range r.pending {
		places[k] = asked.at
	}
	return places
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

// recordedName is how a round's file names a place. Rows count from 1, and the cost row is 0.
func (r *Round) recordedName(at step.Place) string {
	column := r.columnName(at).String()
	switch {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return "the objective"
	case at.Row == tableau.None:
		return column
	case at.Column == step.RHSColumn:
		column = "right side"
	case at.Column < 0:
		column = fmt.Sprintf("inverse %d", step.InverseColumn(at.Column)+1)
	}
	return fmt.Sprintf("row %d, %s", max(at.Row+1, 0), column)
}

func (r *Round) selectRecorded(name string) error {
	for _, at := range r.Blanks() {
		if r.recordedName(at) == name {
			r.Select(at)
			r.selected = true
			return nil
		}
	}
	return fmt.Errorf("it answers a cell (%.40s) that was not asked for there", name)
}

func (r *Round) columnName(at step.Place) phrase.Text {
	v := r.judge.view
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
func (r *Round) Row(row int) []step.Place {
	if row == tableau.None {
		return solutionPlaces(r.judge.view.Problem)
	}
	v := r.Board().Now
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
	places, refusal := r.placesFor(numbers)
	beginsRightly := places != nil && r.isRightAt(places[0], numbers[0])
	switch {
	case !beginsRightly && (typed.IsMixedNumber(line) || r.calculation().mark(line).Right):
		return r.Answer("", line)
	case places == nil:
		return refusal, nil
	}
	return r.answerRow(places, numbers)
}

// readings lists the ways to type the row that is asked about, from the one that tells most.
func (r *Round) readings() [][]step.Place {
	row, blanks := r.pending[0].at.Row, r.Blanks()
	whole := r.Row(row)
	only := func(keeps func(step.Place) bool) []step.Place {
		return slices.DeleteFunc(slices.Clone(whole), func(at step.Place) bool { return !keeps(at) })
	}
	open := only(func(at step.Place) bool { return slices.Contains(blanks, at) })
	withoutRHS := only(func(at step.Place) bool { return at.Column != step.RHSColumn })
	if row == tableau.None {
		return [][]step.Place{whole, open, withoutRHS}
	}
	v := r.Board().Now
	readings := [][]step.Place{whole}
	if v.GoalColumn {
		readings = append(readings, withGoals(v, whole))
	}
	if v.ShowsZj && row == tableau.CostRow {
		readings = append(readings, withoutRHS)
	}
	return append(readings, open, placesIn(row, askedColumns(v)))
}

// goalColumn is an objective's own column. No question asks for it, and what is typed there is passed over.
const goalColumn = step.LabelColumn

func withGoals(v *notation.View, row []step.Place) []step.Place {
	goals := []step.Place{{Column: goalColumn}}
	if v.Carries() {
		goals = append(goals, goals[0])
	}
	at := slices.IndexFunc(row, func(at step.Place) bool { return at.Column != step.RHSColumn })
	if v.GoalLast {
		at += len(row) - 1
	}
	return slices.Insert(slices.Clone(row), at, goals...)
}

// placesFor finds where a row's numbers go, or else says why it cannot.
// Those that stand in the row already must agree, since otherwise the others may be out of place.
func (r *Round) placesFor(numbers []string) (places []step.Place, refusal Mark) {
	blanks, row := r.Blanks(), r.pending[0].at.Row
	open := len(slices.DeleteFunc(slices.Clone(blanks), func(at step.Place) bool { return at.Row != row }))
	refusal = neither("You typed %s. Type the one at [?], or the whole row from left to right: it has %s, with %s.",
		phrase.Count(len(numbers), "number"), phrase.Count(len(r.Row(row)), "number"), phrase.Count(open, "blank"))
	for _, reading := range r.readings() {
		if len(reading) != len(numbers) {
			continue
		}
		k := r.firstDisagreement(reading, numbers)
		if k < 0 {
			return reading, Mark{}
		}
		refusal = neither("Number %s of your row is %s, but %s stands there already. Nothing was marked.",
			phrase.Int(k+1), phrase.Words(numbers[k]), exactly.Amount(r.valueAt(reading[k])))
	}
	return nil, refusal
}

func (r *Round) firstDisagreement(places []step.Place, numbers []string) int {
	blanks := r.Blanks()
	for k, at := range places {
		if !slices.Contains(blanks, at) && !r.isRightAt(at, numbers[k]) {
			return k
		}
	}
	return -1
}

func (r *Round) valueAt(at step.Place) tableau.Amount {
	switch p := r.judge.position; {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return tableau.Amount{p.Tableau.Objective()}
	case at.Row == tableau.None:
		return tableau.Amount{p.Values()[at.Column]}
	}
	shown, _ := r.Board().now.Shown(at)
	return shown
}

func (r *Round) isRightAt(at step.Place, text string) bool {
	if at.Column == goalColumn {
		return true
	}
	given, err := typed.Amount(text)
	return err == nil && numeral.Equal(given, r.valueAt(at))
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
	first.Why = phrase.Format("For %s: %s", r.columnName(missed[0]), first.Why)
	if len(missed) > 1 {
		first.Why = phrase.Format("%s Check %s too.", first.Why, phrase.List(phrase.Each(missed[1:], r.columnName)))
	}
	return first, nil
}
