package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/integer"
)

// boundItems begin again with the upper bounds out of the tableau, or back in it.
func (s starts) boundItems() []kit.Item {
	options := s.work.Settings.Options
	wasImplicit := options.ImplicitBounds
	options.Basis = nil // it has another size
	options.Method = ""
	options.ImplicitBounds = true
	if options.Start == tableau.DualPhase { // the dual method needs the bounds as rows
		options.Start = tableau.TwoPhase
	}
	implicit := s.option("Bounded-variable method", "Upper bounds stay out of the tableau, and the ratio test "+
		"looks after them. A row with one variable counts as a bound.", wasImplicit, options)
	implicit.Keywords = "bounds implicit"
	if !wasImplicit {
		return []kit.Item{implicit}
	}
	options.ImplicitBounds = false
	rows := s.option("Bounds as rows", "Each upper bound is a row of the tableau, with a slack.", false, options)
	return []kit.Item{implicit, rows}
}

// offersBounds reports whether bounds have become rows, and the bounded-variable method could take their place.
func offersBounds(p *step.Position) bool {
	isTwoSided := func(x tableau.Variable) bool { return x.Lower != nil && x.Upper != nil && x.Lower.Cmp(x.Upper) <= 0 }
	isPlainPrimal := !p.Tableau.ImplicitBounds() && p.Node.Options().Method != tableau.Dual && !p.Dual
	hasNoOtherMethod := integer.Relaxes(p.Strategy.Integer) && p.View.Problem.Parameter == nil
	return isPlainPrimal && hasNoOtherMethod && slices.ContainsFunc(p.View.Problem.Variables, isTwoSided)
}
