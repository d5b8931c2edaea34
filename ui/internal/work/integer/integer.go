// Package integer has what cuts and branching both ask about integer variables.
package integer

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// Methods lists the integer methods, the default first.
func Methods() []tableau.IntegerMethod {
	return []tableau.IntegerMethod{tableau.Relax, tableau.Cuts, tableau.Branch}
}

// Relaxes reports whether a method lets an integer variable take a fractional value.
func Relaxes(method tableau.IntegerMethod) bool { return method == "" || method == tableau.Relax }

// Required reports whether some variable must be a whole number.
func Required(p *tableau.Problem) bool {
	return slices.ContainsFunc(p.Variables, func(v tableau.Variable) bool { return v.Integer })
}

// Fractional lists the integer variables whose values are not whole.
func Fractional(p *tableau.Problem, values []*big.Rat) []int {
	var variables []int
	for k, v := range p.Variables {
		if v.Integer && !values[k].IsInt() {
			variables = append(variables, k)
		}
	}
	return variables
}

// IsCut reports whether a move adds a cut.
func IsCut(m tableau.Move) bool {
	return m.Kind == tableau.RowCut || m.Kind == tableau.ObjectiveCut || m.Kind == tableau.BoundCut
}
