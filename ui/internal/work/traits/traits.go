// Package traits says what sets each pivot rule apart, beyond the column that it chooses.
package traits

import (
	"cmp"

	"pivotlab/tableau"
)

// Traits are those of one rule.
type Traits struct {
	OwnTies     bool // it ignores Strategy.Tie
	Seeded      bool // it uses Strategy.Seed, so it may leave a basis another way the second time
	NeverCycles bool // it never returns to an earlier basis
	Dual        bool // the dual method has this rule too
}

var byRule = map[tableau.Rule]Traits{
	tableau.MostNegative:    {Dual: true},
	tableau.Bland:           {OwnTies: true, NeverCycles: true, Dual: true},
	tableau.LargestDecrease: {},
	tableau.SteepestEdge:    {},
	tableau.Random:          {OwnTies: true, Seeded: true},
}

// Of describes a rule. The empty one is the default, and an unknown one has no traits.
func Of(rule tableau.Rule) Traits { return byRule[cmp.Or(rule, tableau.MostNegative)] }
