package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/step"
)

// A blank is one of the questions about the move that is being worked through, or about the optimum.
type blank struct {
	topic  Topic
	at     step.Place
	effort effort // so far, while another question is being asked
}

// An agenda is the blanks that wait, the one that is asked for first.
type agenda []blank

// places lists them, if they may be answered in any order.
func (a agenda) places() []step.Place {
	if len(a) == 0 || !slices.Contains([]Topic{Cell, PriceOut, Solution}, a[0].topic) {
		return nil
	}
	places := make([]step.Place, len(a))
	for k, asked := range a {
		places[k] = asked.at
	}
	return places
}

// inTableau lists the places that the tableau must not show yet.
func (a agenda) inTableau() []step.Place {
	var places []step.Place
	for _, asked := range a {
		if asked.topic != Multiplier && asked.topic != Optima && asked.topic != Solution {
			places = append(places, asked.at)
		}
	}
	return places
}

// An effort is what a question has taken.
type effort struct {
	hinted int  // hints given
	erred  bool // a wrong answer was given
}

// pricingQuestions lists what a level asks at the start of a phase: the cost row,
// where a basic variable's cost must be priced out of it.
func pricingQuestions(level Level, p *step.Position) agenda {
	hasCost := func(k int) bool { return p.Price(k).Sign() != 0 }
	wasCarried := p.View.CarriesCosts && p.View.HasOnlyReducedCosts() && p.Node.Parent() != nil
	if level == Choices || wasCarried || !slices.ContainsFunc(p.Tableau.Basis(), hasCost) {
		return nil
	}
	var questions agenda
	for _, k := range nonbasicColumns(p.Tableau) {
		questions = append(questions, blank{topic: PriceOut, at: step.Place{Row: tableau.CostRow, Column: k}})
	}
	return questions
}

// pivotQuestions lists what a level asks about a pivot, given the tableau after it.
// A row that the pivot leaves alone is not asked for.
func pivotQuestions(level Level, v *notation.View, pivotRow int, operations []tableau.RowOperation) agenda {
	if level == Choices {
		return nil
	}
	var changed []int
	for _, op := range operations {
		if op.Target != tableau.CostRow || v.Form != notation.Revised {
			changed = append(changed, op.Target)
		}
	}
	if dividesFirst(v) {
		changed = inAskedOrder(v, pivotRow, changed)
	}
	var questions agenda
	for _, i := range changed {
		if !v.Substitutes() && (i != tableau.CostRow || !v.ShowsZj) {
			questions = append(questions, blank{topic: Multiplier, at: step.Place{Row: i}})
		}
	}
	switch {
	case level == Cells:
		return append(questions, cellQuestions(v, pivotRow, inAskedOrder(v, pivotRow, changed))...)
	case v.Substitutes(): // a dictionary has no multipliers; in their place stands the solved equation
		return cellQuestions(v, pivotRow, []int{pivotRow})
	}
	return questions
}

// inAskedOrder puts the pivot row first, and the other changed rows as they stand in the notation.
func inAskedOrder(v *notation.View, pivotRow int, changed []int) []int {
	rows := slices.DeleteFunc(slices.Clone(changed), func(i int) bool { return i == pivotRow })
	if len(rows) > 0 && rows[0] == tableau.CostRow && !v.CostsOnTop {
		rows = append(rows[1:], tableau.CostRow)
	}
	if v.Substitutes() || slices.Contains(changed, pivotRow) {
		return append([]int{pivotRow}, rows...)
	}
	return rows
}

// cellQuestions asks for the pivot row's new label, and then for the numbers of some rows.
func cellQuestions(v *notation.View, pivotRow int, rows []int) agenda {
	questions := []blank{{topic: Label, at: step.Place{Row: pivotRow, Column: step.LabelColumn}}}
	for _, i := range rows {
		for _, k := range askedColumns(v) {
			questions = append(questions, blank{topic: Cell, at: step.Place{Row: i, Column: k}})
		}
	}
	return questions
}

func nonbasicColumns(t *tableau.Tableau) []int {
	return notation.ColumnsWhere(t, func(k int) bool { return t.RowOf(k) == tableau.None })
}

// askedColumns leaves out the basic ones, which are unit columns.
func askedColumns(v *notation.View) []int { return shownColumns(v, nonbasicColumns(v.Tableau)) }

// shownColumns sets the right side beside some columns, as the notation does. The revised one has B⁻¹ in their place.
func shownColumns(v *notation.View, variables []int) []int {
	switch {
	case v.Form == notation.Revised:
		columns := []int{step.RHSColumn}
		for k := range v.Tableau.Basis() {
			columns = append(columns, step.InverseColumn(k))
		}
		return columns
	case v.RHSFirst:
		return append([]int{step.RHSColumn}, variables...)
	}
	return append(variables, step.RHSColumn)
}
