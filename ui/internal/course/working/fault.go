package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

var exactly numeral.Numerals

// A part is a kind of line of a draft.
type part int

const (
	bodyPart part = iota
	costsPart
	cjPart
	zjPart
)

// A place is a line of a draft.
type place struct {
	part  part
	index int
}

// The columns that are not a variable's or the right side.
const (
	labelColumn = -2
	goalColumn  = -3
)

// A fault is one mistake. A single mistake, such as a wrong multiplier, may spoil several cells of a row.
type fault struct {
	stage *stage
	kind  tutor.Kind // only of a label or a pivot
	cells []wrongCell
	// pivot is set if the pivot should not have been made. Its one cell then lies in the previous stage.
	pivot bool
	// whole says what went wrong with all the cells together, if there are several.
	whole phrase.Text
}

func (f fault) choseWrongly() bool { return f.pivot && f.kind != tutor.NotPricedOut }

type wrongCell struct {
	place
	column      int
	row         phrase.Text
	said, right phrase.Text
	// why is worked out only for the reading that is chosen.
	why func() phrase.Text
}

// A rounding is a number that is right but for its last decimals.
type rounding struct{ said, exact phrase.Text }

// A diagnosis explains one wrong number.
type diagnosis struct {
	how     phrase.Text // follows the wrong number; may be empty
	working phrase.Text // the arithmetic that gives the right one; may be empty
	reason  phrase.Text // where that arithmetic comes from
}

// judged is a line with what it was compared with, and what came of that.
type judged struct {
	stage *stage
	line
	place
	name phrase.Text
	comparison
	outcome
}

// shown returns a row's number in the student's signs.
func (at judged) shown(r row, j int) tableau.Amount { return r[j].Times(at.ofColumn(j, len(r))) }

// said writes the student's number as they did.
func (at judged) said(j int) phrase.Text { return asWritten(at.entries[j]) }

func asWritten(e entry) phrase.Text {
	if e.decimals > 0 && !numeral.HasM(e.value) && !e.value[0].IsInt() {
		return phrase.Number(e.value[0].FloatString(e.decimals))
	}
	return exactly.Amount(e.value)
}

// faults groups the wrong cells by the mistakes that they come from.
func (at judged) faults(diagnose func(j int) diagnosis) []fault {
	var cells []wrongCell
	for _, j := range at.inWrittenOrder(at.wrong) {
		right := exactly.Amount(at.shown(at.want, j))
		why := func() phrase.Text { return diagnose(j).sentences(at.said(j), right) }
		cells = append(cells, wrongCell{at.place, j, at.name, at.said(j), right, why})
	}
	if whole, ok := at.commonCause(); ok {
		return []fault{{stage: at.stage, cells: cells, whole: whole}}
	}
	var faults []fault
	for _, cell := range cells {
		faults = append(faults, fault{stage: at.stage, cells: []wrongCell{cell}})
	}
	return faults
}

func (at judged) inWrittenOrder(columns []int) []int {
	position := func(j int) int {
		switch c := slices.Index(at.stage.columns, j); {
		case c != none:
			return c
		case at.stage.RHSFirst:
			return -1
		}
		return len(at.entries)
	}
	return slices.SortedStableFunc(slices.Values(columns), func(a, b int) int { return position(a) - position(b) })
}

func (d diagnosis) sentences(said, right phrase.Text) phrase.Text {
	var how, working phrase.Text
	if !d.how.Empty() {
		how = phrase.Format("Your %s %s", said, d.how)
	}
	switch {
	case d.working.Equal(right):
		working = phrase.Format("It should be %s.", right)
	case !d.working.Empty():
		working = phrase.Format("It should be $%s = %s$.", d.working, right)
	}
	return phrase.Sentences(how, working, d.reason)
}

// commonCause reports whether one mistake explains several wrong cells.
func (at judged) commonCause() (phrase.Text, bool) {
	if len(at.wrong) < 2 {
		return nil, false
	}
	every := func(test func(j int) bool) bool {
		return !slices.ContainsFunc(at.wrong, func(j int) bool { return !test(j) })
	}
	if every(func(j int) bool { return at.entries[j].rounds(numeral.Negated(at.shown(at.want, j))) }) {
		return phrase.Sentences(phrase.Words("They all have the wrong sign."), at.otherLabel()), true
	}
	if len(at.stage.exchanges) != 1 {
		return nil, false
	}
	lead := at.stage.exchanges[0].lead
	if !every(func(j int) bool { return lead[j].Sign() != 0 }) {
		return nil, false
	}
	first := at.wrong[0]
	excess := numeral.Minus(at.want[first], at.own[first]).Times(new(big.Rat).Inv(lead[first][0]))
	off := at.want.minus(excess, lead)
	if !every(func(j int) bool { return at.entries[j].near(at.shown(off, j)) }) {
		return nil, false
	}
	if at.part == bodyPart && at.stage.own.basis[at.index] == at.stage.exchanges[0].column {
		return phrase.Words("They all come from not dividing the pivot row by the pivot."), true
	}
	return phrase.Words("They all come from one wrong multiplier."), true
}

// otherLabel says how to make a first cost row right, if it has another book's signs throughout.
func (at judged) otherLabel() phrase.Text {
	isFirstCostRow := at.part == costsPart && at.stage.previous == nil && at.stage.Form == sheet.Table
	isPlainlyLabelled := at.Kind() == sheet.Objective && at.Label != "" && !at.stage.GoalColumn
	if !isFirstCostRow || !isPlainlyLabelled || at.misses(at.apply(at.want).times(minusOne)) > 0 {
		return nil
	}
	return phrase.Format("If your book does use these signs, label the row $-%s$.", phrase.Name(at.Label))
}

func (at judged) roundings() []rounding {
	var roundings []rounding
	for _, j := range at.inWrittenOrder(at.rounded) {
		roundings = append(roundings, rounding{at.said(j), exactly.Amount(at.shown(at.own, j))})
	}
	return roundings
}

// goalFault is a wrong number in the objective's own column.
func (at judged) goalFault(right tableau.Amount) fault {
	why := func() phrase.Text {
		return phrase.Words("The objective's own column never changes: " +
			"it has 1 in the objective's row, and 0 in the others.")
	}
	cell := wrongCell{at.place, goalColumn, at.name, exactly.Amount(at.Goal.Value), exactly.Amount(right), why}
	return fault{stage: at.stage, cells: []wrongCell{cell}}
}
