package tableau

import (
	"fmt"
	"slices"
)

// A Strategy settles every choice that the simplex method leaves open.
// An empty Rule, Tie or Integer is the default one.
type Strategy struct {
	Rule Rule
	Tie  Tie    // Bland and Random settle ties their own way
	Seed uint64 // for Random

	Integer IntegerMethod // what follows an optimum at which an integer variable is not whole
}

// Validate reports a rule, a tie-break or an integer method that does not exist.
func (s Strategy) Validate() error {
	if s.Rule != "" && lookUp(rules, s.Rule) == nil {
		return fmt.Errorf("unknown rule %q", s.Rule)
	}
	if s.Tie != "" && lookUp(ties, s.Tie) == nil {
		return fmt.Errorf("unknown tie-break %q", s.Tie)
	}
	if s.Integer != "" && !slices.Contains(integerMethods, s.Integer) {
		return fmt.Errorf("unknown integer method %q", s.Integer)
	}
	return nil
}

// rule returns the rule in force. Next, Price and RatioTest have no way to
// refuse a strategy that Validate would, and follow the default instead.
func (s Strategy) rule() *ruleEntry { return lookUpOrDefault(rules, s.Rule) }

// tie returns the tie-break in force. A rule that settles its own ties gets the default, whatever s.Tie says.
func (s Strategy) tie() *tieEntry {
	if s.rule().leave != nil {
		return ties[0]
	}
	return lookUpOrDefault(ties, s.Tie)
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
