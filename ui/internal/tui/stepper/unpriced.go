package stepper

import (
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
)

// beforePricingOut holds any method back while a phase's first tableau is shown with the costs as they were given.
type beforePricingOut struct {
	method
	state *state
}

// status has no value, since the corner does not hold it yet.
func (m beforePricingOut) status() string { return m.state.position.View.PhaseName().String() }

func (beforePricingOut) hint() draw.Line { return advice("Press enter to price out the cost row.") }

func (s *state) canShowUnpriced() bool {
	return s.position.View.OpensUnpriced() && s.position.PricingOut() != nil
}

// priceOut goes on from a tableau that is shown before pricing out, and reports whether one was.
func (s *state) priceOut() bool {
	if s.focus.Stage != step.Unpriced {
		return false
	}
	s.pricedOut[s.node()] = true
	s.resetFocus()
	return true
}
