package exercise

import (
	"cmp"
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/session"
)

// The kinds that are searched for under another method than the primal.
const (
	DualMethod Kind = "dual-method" // one optimum, from slacks that are dual feasible and not feasible
	Cut        Kind = "cut"         // an integer problem, whose optimum one fractional cut reaches
)

// Settle returns the settings with the method that problems of the kind are for.
func (k Kind) Settle(s session.Settings) session.Settings {
	if k == DualMethod {
		s.Options.Method = tableau.Dual
		s.Options.Start = ""
	}
	if k == Cut {
		s.Strategy.Integer = tableau.Cuts
	}
	if k == DualMethod || k == Cut {
		s.Options.ImplicitBounds = false
	}
	return s
}

// IntegerMethod is the one that problems of the kind are for.
func (k Kind) IntegerMethod() tableau.IntegerMethod {
	if k == Cut {
		return tableau.Cuts
	}
	return tableau.Relax
}

// sizedForCut fills in what a request leaves open. One pivot follows the cut, and the others are the relaxation's.
func (r Request) sizedForCut() Request {
	r.Vars = cmp.Or(r.Vars, max(2, r.Pivots-1))
	r.Rows = cmp.Or(r.Rows, max(2, r.Pivots-1))
	r.Pivots = cmp.Or(r.Pivots, min(r.Vars, r.Rows)+1)
	return r
}

// A methodTrial is a trial with what matters only to these kinds.
type methodTrial struct {
	trial
	next         tableau.Move // at the Final tableau
	hasZeroCosts bool         // some nonbasic column on the way has
}

// pivotFrom follows the strategy for as long as it pivots.
func (t *methodTrial) pivotFrom(at *tableau.Tableau, strategy tableau.Strategy) {
	for range 2 * mostOnPaper {
		t.Final = at
		t.see(at)
		t.hasZeroCosts = t.hasZeroCosts || hasZeroCost(at)
		t.next, t.Status = at.Next(strategy)
		if t.Status != tableau.Unfinished || !t.next.IsPivot() {
			return
		}
		at, _ = at.Apply(t.next) // the engine's own move
	}
}

func hasNegativeFraction(t *tableau.Tableau, row int) bool {
	_, columns := t.Size()
	for j := range columns {
		if a := t.Entry(row, j); a.Sign() < 0 && !a.IsInt() {
			return true
		}
	}
	return false
}

func hasZeroCost(t *tableau.Tableau) bool {
	_, columns := t.Size()
	for j := range columns {
		if t.RowOf(j) == tableau.None && t.Cost(j).Sign() == 0 {
			return true
		}
	}
	return false
}

// methodFlaws is flaws for these kinds. A cut is costly, so it is tried only on a relaxation with no flaw.
func (r Request) methodFlaws(s sketch) int {
	const each, untriedCut = 10, 100
	settings := r.Kind.Settle(session.Settings{})
	first, _ := tableau.New(s.problem(), settings.Options) // a sketch is always valid
	var t methodTrial
	t.pivotFrom(first, settings.Strategy)
	flaws := s.oddities(r.Kind)
	if r.Kind == Cut {
		if before := each*r.departuresBeforeCut(t) + t.awkward + flaws + s.reducibleRows(); before > 0 {
			return untriedCut + before
		}
		withCut, _ := t.Final.Apply(t.next)
		t.pivotFrom(withCut, settings.Strategy)
	}
	fewest, most := r.pivotRange()
	pivots := t.Final.Pivots()
	departures := max(fewest-pivots, pivots-most, 0)
	departures += count(t.Status != tableau.Optimal, t.hasZeroCosts, pivots == 0, t.degenerate && r.Kind != Cut)
	return flaws + each*departures + t.awkward
}

// departuresBeforeCut asks for a negative fraction in the cut's row too, since that is where students slip.
func (r Request) departuresBeforeCut(t methodTrial) int {
	pivots := r.Pivots - 1
	cuts := t.next.Kind == tableau.RowCut
	hasNegative := cuts && hasNegativeFraction(t.Final, t.next.Row)
	gap := t.Final.Pivots() - pivots
	return max(gap, -gap) + count(!cuts, pivots > 1 && !hasNegative, t.hasZeroCosts, t.degenerate)
}

// reducibleRows counts those whose numbers have a common factor. A student would divide by it, and get another cut.
func (s sketch) reducibleRows() (n int) {
	for _, row := range s.rows {
		factor := new(big.Int)
		for _, a := range append([]int{row.side}, row.entries...) {
			factor.GCD(nil, nil, factor, big.NewInt(int64(a)))
		}
		n += count(factor.Int64() > 1)
	}
	return n
}

// suit turns a first sketch into one of these kinds.
func (s *sketch) suit(kind Kind, d *dice) {
	if kind == Cut {
		s.sense = tableau.Maximize
		s.integer = true
		return
	}
	s.sense = tableau.Minimize
	for i := range s.rows {
		s.rows[i].relation = tableau.AtLeast
	}
	if len(s.rows) > 2 && d.between(0, 1) == 0 {
		s.rows[len(s.rows)-1].relation = tableau.AtMost
	}
}

// gainFor draws a variable's gain. The dual method starts only if every variable is a loss.
func (d *dice) gainFor(kind Kind) int {
	if kind == DualMethod {
		return -d.between(1, 9)
	}
	if kind == Cut {
		return d.between(1, 9)
	}
	return d.gain()
}
