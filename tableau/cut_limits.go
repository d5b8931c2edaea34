package tableau

import (
	"slices"

	"pivotlab/tableau/internal/exact"
)

// When the choice of cuts changes, and where it gives up.
const (
	levelCutsToStall = 3  // in a row that leave the objective as it was
	cutsToStall      = 15 // in all
	cutBitsToStall   = 32 // in a denominator
	keptCuts         = 4  // with more than these, one whose slack is basic is dropped

	mostCuts        = 200    // where nothing promises an end
	mostOrderedCuts = 10_000 // where Gomory's proof applies
	mostCutBits     = 1000   // in a denominator: about 300 digits
)

func cutsStalled(t *Tableau) bool {
	grown := objectiveScale(t.problem) != nil && hasCutNumbersOver(t, cutBitsToStall)
	return grown || t.cuts.made >= cutsToStall || t.cuts.levelCuts(t.Objective()) >= levelCutsToStall
}

func hasTooManyCuts(t *Tableau) bool {
	if t.cuts.made < mostCuts {
		return false
	}
	proved := t.cuts.ordered && objectiveScale(t.problem) != nil && (!t.Feasible() || hasGreatestOptimum(t))
	return !proved || t.cuts.made >= mostOrderedCuts
}

// hasCutNumbersOver reports whether cuts have led to a denominator of more than so many bits.
// The first few are always allowed, as the problem's own numbers may be long.
func hasCutNumbersOver(t *Tableau, bits int) bool {
	if t.cuts.made < keptCuts {
		return false
	}
	isLong := func(row *exact.Row) bool { return row.At(exact.RHS).Denom().BitLen() > bits }
	return slices.ContainsFunc(t.body.Rows, isLong) || slices.ContainsFunc(t.rows, isLong)
}
