// Package working checks a student's own tableaux against their problem, as a marker does.
//
// It goes in four steps. The first tableau is fitted to the problem, which says what each column
// stands for. Each later body is compared with what the student's own numbers before it give. Every
// choice of signs is then tried on the cost rows and the pivots, and the one with the fewest mistakes
// is kept. Last, the mistakes are explained. So one mistake counts once, whatever follows from it.
package working

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/sheet"
)

// Limits on what is checked: far more than is done by hand.
const (
	mostTableaux  = 100
	mostRows      = 12
	mostVariables = 24
	mostDigits    = 40
	mostInAll     = 20000 // digits, in all the numbers together
)

// ErrNoTableau is the error for a text that has none.
var ErrNoTableau = errors.New("there is no tableau to check; " +
	"write each row on a line, with a blank line between tableaux")

// A Result is the verdict on a piece of working.
type Result struct {
	tableaux []marked
	standing standing
	answer   standing // the problem's own
	agrees   bool
	smallM   bool // the work is right, but its number for M leads to a false verdict
}

// marked is one tableau with all that was found in it.
type marked struct {
	*stage
	faults    []fault
	roundings []rounding
}

// Check judges the tableaux in a text against a session's problem, as it stands at the session's
// position. A mistake in them is no error: that is only for text that cannot be read,
// or that has not the shape of this problem's tableaux.
func Check(work *session.Session, text string) (*Result, error) {
	if len(text) > MaxBytes {
		return nil, errTooLong
	}
	problem := work.Current().BeforeCuts().Problem()
	sheets, err := sheet.ReadAll(text)
	if err != nil {
		return nil, err
	}
	decimals, err := survey(problem, sheets)
	if err != nil {
		return nil, err
	}
	models, err := modelsOf(problem)
	if err != nil {
		return nil, err
	}
	if size := models[0].longestNumber(); size > mostDigits {
		return nil, fmt.Errorf("the problem has a number of %d characters; working can be checked for up to %d",
			size, mostDigits)
	}
	if given := givenModel(work); given != nil {
		models = slices.Insert(models, 0, given)
	}
	m := marker{models, decimals, answerTo(problem), textbook.StyleOf(work.Settings).RowOrder}
	result, err := m.mark(sheets, 1)
	if given := work.Source.Tableau; err == nil && given != nil && !given.Unpriced && problem == work.Root().Problem() {
		result = m.afterGiven(given.Sheet, sheets, result)
	}
	return result, err
}

// A marker has all that it takes to judge the tableaux of one problem.
type marker struct {
	models   []*model
	decimals int
	answer   standing
	rowOrder notation.RowOrder // of the student's book
}

// mark numbers the sheets from first.
func (m marker) mark(sheets []sheet.Sheet, first int) (*Result, error) {
	var runs []*run
	for k, s := range sheets {
		if k > 0 && runs[len(runs)-1].add(s, first+k) {
			continue
		}
		f, err := fitFirst(m.models, s, m.decimals)
		if err != nil {
			return nil, err
		}
		r := newRun(f, first+k, sheets[k+1:])
		r.rowOrder = m.rowOrder
		runs = append(runs, r)
	}
	return resultOf(runs, m.answer), nil
}

// afterGiven judges the first pivot too, if the work goes on from a given tableau in its signs without copying it.
func (m marker) afterGiven(given sheet.Sheet, sheets []sheet.Sheet, alone *Result) *Result {
	result, err := m.mark(append([]sheet.Sheet{given}, sheets...), 0)
	if err != nil || len(result.tableaux[0].faults) > 0 || len(result.tableaux[1].exchanges) != 1 {
		return alone
	}
	result.tableaux = result.tableaux[1:]
	wrongNumbers := func(r *Result) int { return len(slices.DeleteFunc(r.faults(), fault.choseWrongly)) }
	if wrongNumbers(result) > wrongNumbers(alone) {
		return alone
	}
	return result
}

func resultOf(runs []*run, answer standing) *Result {
	result := &Result{answer: answer}
	var g *reading
	for _, r := range runs {
		g = r.bestReading()
		for k, s := range r.stages {
			faults := inOrderOfWork(slices.Concat(s.faults, g.faults[k]))
			result.tableaux = append(result.tableaux, marked{s, faults, slices.Concat(s.rounded, g.rounded[k])})
		}
	}
	result.standing = g.standing()
	result.agrees = g.agrees(result.standing, result.answer)
	usesNumber := g.steering(len(g.costs)-1).m != nil
	result.smallM = usesNumber && result.standing.status == tableau.Infeasible && !result.agrees
	return result
}

// inOrderOfWork puts the choice of the pivot first, then the pivot row, and then the rows from the top.
func inOrderOfWork(faults []fault) []fault {
	rank := func(f fault) int {
		s, cell := f.stage, f.cells[0]
		switch {
		case f.pivot:
			return -2
		case cell.part == bodyPart && len(s.exchanges) == 1 && s.own.basis[cell.index] == s.exchanges[0].column:
			return -1
		}
		return s.lineAt(cell.place).Line
	}
	slices.SortStableFunc(faults, func(a, b fault) int { return cmp.Compare(rank(a), rank(b)) })
	return faults
}

func (d *draft) lineAt(p place) line {
	switch p.part {
	case costsPart:
		return d.costs[p.index]
	case cjPart:
		return *d.cj
	case zjPart:
		return *d.zj
	}
	return d.body[p.index]
}

// Correct reports whether the work has no mistake. It need not be finished.
func (r *Result) Correct() bool { return len(r.faults()) == 0 }

func (r *Result) faults() []fault {
	var faults []fault
	for _, t := range r.tableaux {
		faults = append(faults, t.faults...)
	}
	return faults
}

// survey applies the limits, and returns the most decimals that a number has.
func survey(problem *tableau.Problem, sheets []sheet.Sheet) (decimals int, err error) {
	switch {
	case len(sheets) == 0:
		return 0, ErrNoTableau
	case len(sheets) > mostTableaux:
		return 0, fmt.Errorf("there are %d tableaux; at most %d can be checked at once", len(sheets), mostTableaux)
	case len(problem.Constraints) > mostRows || len(problem.Variables) > mostVariables:
		return 0, fmt.Errorf("working can be checked for a problem of at most %d constraints and %d variables",
			mostRows, mostVariables)
	}
	digits := 0
	for _, s := range sheets {
		for _, r := range slices.Concat(s.Rows, s.Costs) {
			for _, cell := range append(slices.Clone(r.Cells), r.RHS, r.Goal) {
				if len(cell.Value.String()) > mostDigits || cell.Decimals > mostDigits {
					return 0, &sheet.Error{Line: r.Line, Mend: "check it for a missing space",
						Cause: fmt.Sprintf("a number has more than %d characters", mostDigits)}
				}
				decimals = max(decimals, cell.Decimals)
				digits += len(cell.Value.String())
			}
		}
	}
	if digits > mostInAll {
		return 0, fmt.Errorf("the tableaux have more than %d digits in all; check them in parts", mostInAll)
	}
	return decimals, nil
}

// misfit says why a sheet cannot be a tableau of the problem.
func misfit(m *model, s sheet.Sheet) error {
	refusal := func(cause phrase.Text, mend string) error {
		return &sheet.Error{Line: s.Line, Cause: cause.String(), Mend: mend}
	}
	variables := len(namesOn(s))
	isCostRow := func(r sheet.Row) bool { return r.Kind() != sheet.Cj && r.Kind() != sheet.Zj }
	switch {
	case lineWithM(s) > 0:
		return &sheet.Error{Line: lineWithM(s), Cause: "this row has an M, but is not the cost row",
			Mend: "write M only in the cost row, and label that row z"}
	case !slices.ContainsFunc(s.Costs, isCostRow):
		return refusal(phrase.Words("this tableau has no cost row"), "add the row z, or the row Cj-Zj")
	case len(s.Rows) != len(m.equations):
		return refusal(phrase.Format("this tableau has %s besides its cost row, but the problem needs %s",
			phrase.Count(len(s.Rows), "row"), phrase.Int(len(m.equations))), "give it one row for each constraint")
	case variables < m.real || variables > m.real+len(m.equations):
		return refusal(phrase.Format("this tableau has %s, but the problem has %s with its slacks",
			phrase.Count(variables, "variable"), phrase.Int(m.real)),
			"give it a column for each of those, for any artificials, and for the right side")
	}
	return refusal(phrase.Words("the basic variables of this tableau are not a basis of the problem"),
		"check the labels of its rows, and that it belongs to this problem")
}
