package tutor

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
)

// This file is a round's last question: the solution, in the problem's own variables.

func solutionPlaces(problem *tableau.Problem) []step.Place {
	var places []step.Place
	for k := range problem.Variables {
		places = append(places, step.Place{Row: tableau.None, Column: k})
	}
	return append(places, step.Place{Row: tableau.None, Column: step.RHSColumn})
}

// askForSolution follows the other questions at an optimal tableau.
func askForSolution(r *Round) error {
	r.pending = nil
	if !r.edition.isFirst() {
		for _, at := range solutionPlaces(r.judge.view.Problem) {
			r.pending = append(r.pending, blank{topic: Solution, at: at})
		}
	}
	return nil
}

// A Part is one number of the solution.
type Part struct {
	At    step.Place
	Name  phrase.Text
	Value phrase.Text // empty until the student has given it
}

// Parts lists the solution as far as it has been given, while it is being asked for.
func (r *Round) Parts() []Part {
	if r.Topic() != Solution {
		return nil
	}
	var parts []Part
	blanks := r.Blanks()
	for _, at := range r.Row(tableau.None) {
		part := Part{At: at, Name: columnName(r.judge.view, at)}
		if !slices.Contains(blanks, at) {
			part.Value = exactly.Amount(valueAt(r.judge.position, at))
		}
		parts = append(parts, part)
	}
	return parts
}

// solutionAt is the value of one of the problem's variables, or at RHSColumn that of the objective.
func solutionAt(p *step.Position, variable int) calculation {
	if variable == step.RHSColumn {
		return objectiveValue(p)
	}
	t := p.Tableau
	name := phrase.Name(p.View.Problem.Variables[variable].Name)
	columns := notation.ColumnsWhere(t, func(j int) bool { return t.Column(j).Variable == variable })
	c := calculation{result: tableau.Amount{p.Values()[variable]}, working: name}
	if len(columns) == 0 || t.Column(columns[0]).Kind == tableau.Original {
		c.look = phrase.Format("See whether %s is basic, and if so in which row.", name)
	} else {
		equation := numeral.Equation(name, report.InStandardForm(p.View, columns[0]))
		c.look = phrase.Format("The tableau has %s in place of %s, with %s.", p.View.Variables(columns), name, equation)
		for _, j := range columns {
			c.slips = append(c.slips, slip{StandardFormValue, tableau.Amount{t.Value(j)}, phrase.Format(
				"is the value of %s. The problem's own variable is %s.", p.View.Variable(j), equation)})
		}
	}
	for _, j := range columns {
		c.slips = append(c.slips, misreadings(p, j)...)
	}
	c.slips = append(c.slips, slip{MisreadValue, numeral.Negated(c.result), wrongSignOnly()})
	return c
}

// misreadings are the wrong places to look for the value of a column's variable.
func misreadings(p *step.Position, j int) []slip {
	t, v := p.Tableau, p.View
	name := v.Variable(j)
	var slips []slip
	rule := phrase.Format("%s is basic, so its value stands in its own row.", name)
	if t.RowOf(j) == tableau.None {
		rule = phrase.Format("%s is nonbasic, so it is 0.", name)
		slips = []slip{
			{CostAsValue, v.Cost(j), phrase.Format("is the %s of %s, and not its value. %s", v.Words.Cost, name, rule)},
			{CostAsValue, numeral.Negated(v.Cost(j)), phrase.Format(
				"is minus the %s of %s, and not its value. %s", v.Words.Cost, name, rule)},
		}
	} else if t.Column(j).Kind == tableau.Original {
		slips = []slip{{CostAsValue, wholeAmount(0), phrase.Format(
			"is the %s of %s, and not its value. %s", v.Words.Cost, name, rule)}}
	}
	for _, i := range notation.AllRows(t) {
		if t.Basic(i) != j {
			slips = append(slips, slip{MisreadValue, tableau.Amount{t.RHS(i)}, phrase.Format(
				"is the value of %s. %s", v.Basic(i), rule)})
		}
	}
	return slips
}

func objectiveValue(p *step.Position) calculation {
	v := p.View
	c := calculation{
		result:  tableau.Amount{p.Tableau.Objective()},
		working: v.Words.Goal,
		look:    phrase.Format("Put the variables' values into the objective."),
	}
	opposite := slip{CornerSign, numeral.Negated(c.result), wrongSignOnly()}
	corner, _ := p.Shown(step.Place{Row: tableau.CostRow, Column: step.RHSColumn})
	if v.Form != notation.Revised && !v.ShowsZj && !v.Substitutes() {
		holds := v.Words.Goal
		if !numeral.Equal(corner, c.result) {
			holds = phrase.Format("$-%s$", holds)
			opposite.how = phrase.Format("is the right side of the cost row, but that holds %s.", holds)
		}
		c.look = phrase.Format("The right side of the cost row holds %s.", holds)
	}
	c.slips = []slip{opposite}
	return c
}

func solutionIdea(v *notation.View, variable int) phrase.Text {
	if variable == step.RHSColumn {
		return phrase.Format("%s is the value of the problem's own objective at this point.", v.Words.Goal)
	}
	return phrase.Words("A nonbasic variable is 0. A basic variable has its value in its own row.")
}

func wholeAmount(n int64) tableau.Amount { return tableau.Amount{big.NewRat(n, 1)} }
