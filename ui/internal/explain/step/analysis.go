package step

import (
	"math/big"
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/work/parametric"
)

// An Analysis is what a strategy makes of a tableau: the costly facts behind a
// Position. It belongs to no session, so any goroutine may work it out.
type Analysis struct {
	Tableau  *tableau.Tableau
	Strategy tableau.Strategy

	// Next and Status are what the strategy does here.
	Next   tableau.Move
	Status tableau.Status
	sweep  tableau.Move // see Onward

	// These are the tableau's methods of the same names, each worked out at
	// most once. Their results are shared, so never change one.
	Pricing      func() tableau.Pricing
	StandardForm func() tableau.StandardForm
	Values       func() []*big.Rat
	Inverse      func() [][]*big.Rat
	Multipliers  func() []tableau.Amount
	OtherOptimum func() (point []*big.Rat, settled bool)
}

// Analyse finds the next move, and leaves the rest until it is wanted.
func Analyse(t *tableau.Tableau, strategy tableau.Strategy) *Analysis {
	a := unpriced(t, strategy)
	a.Next, a.Status = t.Next(strategy)
	if m, goesOn := parametric.Next(t, strategy); goesOn {
		a.sweep = m
	}
	return a
}

// unpriced is an analysis with no next move.
func unpriced(t *tableau.Tableau, strategy tableau.Strategy) *Analysis {
	return &Analysis{
		Tableau:      t,
		Strategy:     strategy,
		Pricing:      sync.OnceValue(func() tableau.Pricing { return t.Price(strategy) }),
		StandardForm: sync.OnceValue(t.StandardForm),
		Values:       sync.OnceValue(t.Values),
		Inverse:      sync.OnceValue(t.Inverse),
		Multipliers:  sync.OnceValue(t.Multipliers),
		OtherOptimum: sync.OnceValues(func() ([]*big.Rat, bool) {
			const cellBudget = 200_000
			rows, columns := t.Size()
			return t.OtherOptimum(cellBudget / ((rows + 1) * columns))
		}),
	}
}

// Prepare works out now all that drawing the tableau in a notation will need.
func (a *Analysis) Prepare(n notation.Notation) *Analysis {
	a.Pricing()
	if a.Status == tableau.Optimal {
		a.OtherOptimum()
	}
	if n.ShowsZj || n.Form == notation.Revised {
		a.StandardForm()
	}
	if n.Form == notation.Revised {
		a.Inverse()
		a.Multipliers()
	}
	return a
}

// For returns the analysis itself if it is of this tableau and strategy, and else a new one. It may be nil.
func (a *Analysis) For(t *tableau.Tableau, strategy tableau.Strategy) *Analysis {
	if a != nil && a.Tableau == t && a.Strategy == strategy {
		return a
	}
	return Analyse(t, strategy)
}

// Coefficient returns an entry of the standard form's matrix A.
func (a *Analysis) Coefficient(equation, j int) *big.Rat {
	for _, term := range a.StandardForm().Equations[equation].Terms {
		if term.Variable == j {
			return term.Coefficient
		}
	}
	return new(big.Rat)
}
