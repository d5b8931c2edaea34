package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/typed"
)

// A typedRow finds where the numbers go that were typed for a whole row.
type typedRow struct {
	position *step.Position // as it is shown
	row      int            // None for the solution
	blanks   []step.Place   // of every row
}

// readings lists the ways to type the row that is asked about, from the one that tells most.
func (t typedRow) readings() [][]step.Place {
	row, blanks, v := t.row, t.blanks, t.position.View
	whole := rowPlaces(v, row)
	only := func(keeps func(step.Place) bool) []step.Place {
		return slices.DeleteFunc(slices.Clone(whole), func(at step.Place) bool { return !keeps(at) })
	}
	open := only(func(at step.Place) bool { return slices.Contains(blanks, at) })
	withoutRHS := only(func(at step.Place) bool { return at.Column != step.RHSColumn })
	if row == tableau.None {
		return [][]step.Place{whole, open, withoutRHS}
	}
	readings := [][]step.Place{whole}
	if v.GoalColumn {
		readings = append(readings, withGoals(v, whole))
	}
	if v.ShowsZj && row == tableau.CostRow {
		readings = append(readings, withoutRHS)
	}
	return append(readings, open, placesIn(row, askedColumns(v)))
}

// placesFor finds where a row's numbers go, or else says why it cannot.
// Those that stand in the row already must agree, since otherwise the others may be out of place.
func (t typedRow) placesFor(numbers []string) (places []step.Place, refusal Mark) {
	blanks, row := t.blanks, t.row
	length := len(rowPlaces(t.position.View, row))
	open := len(slices.DeleteFunc(slices.Clone(blanks), func(at step.Place) bool { return at.Row != row }))
	refusal = neither("You typed %s. Type the one at [?], or the whole row from left to right: it has %s, with %s.",
		phrase.Count(len(numbers), "number"), phrase.Count(length, "number"), phrase.Count(open, "blank"))
	for _, reading := range t.readings() {
		if len(reading) != len(numbers) {
			continue
		}
		k := t.firstDisagreement(reading, numbers)
		if k < 0 {
			return reading, Mark{}
		}
		refusal = neither("Number %s of your row is %s, but %s stands there already. Nothing was marked.",
			phrase.Int(k+1), phrase.Words(numbers[k]), exactly.Amount(valueAt(t.position, reading[k])))
	}
	return nil, refusal
}

func (t typedRow) firstDisagreement(places []step.Place, numbers []string) int {
	for k, at := range places {
		if !slices.Contains(t.blanks, at) && !t.isRightAt(at, numbers[k]) {
			return k
		}
	}
	return -1
}

func (t typedRow) isRightAt(at step.Place, text string) bool {
	if at.Column == goalColumn {
		return true
	}
	given, err := typed.Amount(text)
	return err == nil && numeral.Equal(given, valueAt(t.position, at))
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
