package report

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/parametric"
)

// StretchesTitle heads the answer for every value of a problem's parameter.
func StretchesTitle(problem *tableau.Problem) phrase.Text {
	return phrase.Format("The answer for every %s", phrase.Name(problem.Parameter.Name))
}

// Stretches is that answer as a table, with a row for each interval. With many
// variables it leaves out those that are 0 throughout.
func Stretches(n numeral.Numerals, problem *tableau.Problem, stretches []parametric.Stretch) []page.Block {
	name := problem.Parameter.Name
	shown := shownVariables(problem, stretches)
	header := []phrase.Text{phrase.Name(name), phrase.Name(notation.ObjectiveName(problem))}
	for _, k := range shown {
		header = append(header, phrase.Name(problem.Variables[k].Name))
	}
	rows := make([][]page.Cell, len(stretches))
	for i, s := range stretches {
		closed := s.Status == tableau.Optimal || s.Status == tableau.Unbounded && problem.Parameter.RHS != nil
		rows[i] = make([]page.Cell, len(header))
		rows[i][0] = page.FormulaCell(algebra.Values(n, name, s.Interval, closed))
		if s.Status != tableau.Optimal {
			rows[i][1] = page.WordCell(string(s.Status))
			continue
		}
		rows[i][1] = page.NumberCell(n.Linear(numeral.LinearOf(s.Objective, name)))
		for column, k := range shown {
			rows[i][column+2] = page.NumberCell(n.Linear(numeral.LinearOf(s.Values[k], name)))
		}
	}
	blocks := table(header, rows)
	if len(shown) > 0 && len(shown) < len(problem.Variables) {
		blocks = append(blocks, page.Sayf(page.Aside, "The other variables are 0 throughout."))
	}
	return blocks
}

func shownVariables(problem *tableau.Problem, stretches []parametric.Stretch) (shown []int) {
	isZero := func(x *big.Rat) bool { return x.Sign() == 0 }
	for k := range problem.Variables {
		matters := func(s parametric.Stretch) bool {
			return s.Values != nil &&
				(len(s.Values) <= phrase.MostListed || !isZero(s.Values[k].Constant) || !isZero(s.Values[k].Slope))
		}
		if slices.ContainsFunc(stretches, matters) {
			shown = append(shown, k)
		}
	}
	return shown
}

// showParameter writes into the rows of a standard form the costs and the right sides that vary.
func showParameter(v *notation.View, form tableau.StandardForm, names []phrase.Text, rows [][]phrase.Text) {
	t := v.Problem.Parameter
	beyond := v.Tableau.At(new(big.Rat).Add(t.Value, big.NewRat(1, 1))).StandardForm()
	varying := func(here, there *big.Rat, negate bool) numeral.Linear {
		if negate {
			here, there = numeral.Neg(here), numeral.Neg(there)
		}
		return algebra.Varying(t, here, new(big.Rat).Sub(there, here))
	}
	maximises := v.Signs.Maximize && !negatesMaximum(v)
	terms := make([]phrase.Text, len(names))
	for j, cost := range form.Costs {
		l := varying(cost, beyond.Costs[j], maximises)
		switch {
		case form.Columns[j].Kind == tableau.Artificial && v.HasM():
			terms[j] = rows[0][j+1]
		case l.Sign() != 0:
			terms[j] = v.CostTerm(l, names[j])
		}
	}
	if j := slices.IndexFunc(terms, func(term phrase.Text) bool { return !term.Empty() }); j >= 0 {
		terms[j] = numeral.Leading(terms[j])
	}
	var constant phrase.Text
	if l := varying(form.Constant, beyond.Constant, maximises); l.Sign() != 0 {
		constant = v.LinearTerm(l, nil)
	}
	rows[0] = formRow(rows[0][0], terms, constant)
	for i, e := range form.Equations {
		side := varying(e.RHS, beyond.Equations[i].RHS, signRestored(v, e))
		rows[i+1][len(names)+1] = phrase.Format("$= %s$", v.Linear(side))
	}
}
