package report

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
)

// rowsAsBounds says which constraints the bounded-variable method takes for bounds.
func rowsAsBounds(v *notation.View) []phrase.Text {
	if !v.Tableau.ImplicitBounds() {
		return nil
	}
	isEquation := map[int]bool{}
	for _, e := range v.Tableau.StandardForm().Equations {
		isEquation[e.Constraint] = true
	}
	isZero := func(term tableau.Term) bool { return term.Coefficient.Sign() == 0 }
	byVariable := map[int][]tableau.Constraint{}
	for i, c := range v.Problem.Constraints {
		terms := slices.DeleteFunc(slices.Clone(c.Terms), isZero)
		if len(terms) == 1 && !isEquation[i] {
			byVariable[terms[0].Variable] = append(byVariable[terms[0].Variable], c)
		}
	}
	var changes []phrase.Text
	for k := range v.Problem.Variables {
		for _, c := range byVariable[k] {
			changes = append(changes, phrase.Format("%s has only one variable, so it is a bound and needs no row.",
				algebra.Constraint(v.Numerals, v.Problem, c)))
		}
	}
	return changes
}

// sayImplicitBounds lists the upper bounds that stay out of the equations, if any do.
func sayImplicitBounds(v *notation.View) phrase.Text {
	columns := notation.BoundedColumns(v.Tableau)
	if columns == nil {
		return nil
	}
	return phrase.Format("The ratio test also keeps %s.", phrase.List(phrase.Each(columns, v.UpperBound)))
}
