package tableau

import (
	"fmt"
	"slices"
)

// A Rule chooses the entering column among those with a negative reduced cost
// c̄. Equal scores go to the lowest index.
type Rule string

// The rules. θ* is a column's least ratio and u its entries.
const (
	MostNegative    Rule = "most-negative"    // the least c̄
	Bland           Rule = "bland"            // the lowest index, leaving too
	LargestDecrease Rule = "largest-decrease" // the least θ*·c̄; no limit beats all
	SteepestEdge    Rule = "steepest-edge"    // the greatest c̄²/(1 + Σu²)
	Random          Rule = "random"           // any column, and any tied row
)

// Rules lists every rule, the default first.
func Rules() []Rule { return []Rule{MostNegative, Bland, LargestDecrease, SteepestEdge, Random} }

// A Tie chooses the leaving row among those with the least ratio. The lowest
// variable index settles whatever it leaves open.
type Tie string

// The tie-breaks. Lexicographic compares the tied rows, each divided by its
// entry, on the columns that were basic when it took over in this phase.
const (
	LowestIndex   Tie = "lowest-index"
	TopRow        Tie = "top-row"
	BottomRow     Tie = "bottom-row"
	LargestPivot  Tie = "largest-pivot"
	Lexicographic Tie = "lexicographic"
)

// Ties lists every tie-break, the default first.
func Ties() []Tie { return []Tie{LowestIndex, TopRow, BottomRow, LargestPivot, Lexicographic} }

// A Strategy settles every choice that the simplex method leaves open.
// An empty Rule or Tie is the default one.
type Strategy struct {
	Rule Rule
	Tie  Tie    // Bland and Random settle ties their own way
	Seed uint64 // for Random
}

// Validate reports a rule or a tie-break that does not exist.
func (s Strategy) Validate() error {
	if s.Rule != "" && !slices.Contains(Rules(), s.Rule) {
		return fmt.Errorf("unknown rule %q", s.Rule)
	}
	if s.Tie != "" && !slices.Contains(Ties(), s.Tie) {
		return fmt.Errorf("unknown tie-break %q", s.Tie)
	}
	return nil
}

// tie returns the tie-break that is really in force; none, under Random.
func (s Strategy) tie() Tie {
	switch {
	case s.Rule == Random:
		return ""
	case s.Rule == Bland || s.Tie == "":
		return LowestIndex
	}
	return s.Tie
}

// draw picks one of the choices from the seed and the number of the draw
// alone, so that undo, redo and replay meet the same picks. It is SplitMix64,
// and must never change: users rely on a seed's pivots.
func (s Strategy) draw(number int, choices []int) int {
	z := s.Seed + uint64(number+1)*0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return choices[(z^z>>31)%uint64(len(choices))]
}
