// Package bounded has the terms of the bounded-variable method.
package bounded

import "pivotlab/tableau"

// A Treatment is a way to deal with upper bounds, as flags and files spell it.
type Treatment string

// The treatments.
const (
	AsRows   Treatment = "rows"
	Implicit Treatment = "implicit" // see tableau.Options.ImplicitBounds
)

// Treatments lists them, the default first.
func Treatments() []Treatment { return []Treatment{AsRows, Implicit} }

// Written returns the options' treatment as a file has it: empty for the default.
func Written(o tableau.Options) Treatment {
	if o.ImplicitBounds {
		return Implicit
	}
	return ""
}

// IsFlip reports whether a move takes a nonbasic variable to its other bound, and keeps the basis.
func IsFlip(m tableau.Move) bool { return m.Kind == tableau.HandFlip || m.Kind == tableau.RuleFlip }

// Unlimited reports whether neither a row nor its own bound stops the column of a ratio test.
func Unlimited(test tableau.RatioTest) bool { return len(test.Least) == 0 && !test.Flips }
