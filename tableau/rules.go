package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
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

// rules describes every rule, the default first.
var rules = []*ruleEntry{
	{
		name:        MostNegative,
		score:       (*Tableau).Cost,
		compare:     byLeastScore,
		enterFast:   enterMostNegative,
		compareDual: func(t *Tableau, a, b int) int { return t.RHS(a).Cmp(t.RHS(b)) },
	},
	{
		name:        Bland,
		score:       (*Tableau).Cost,
		compare:     func(a, b Candidate) int { return a.Column - b.Column },
		enterFast:   func(t *Tableau) (int, bool) { return t.firstImproving(), true },
		leave:       func(t *Tableau, tied []int, _ Strategy) int { return lowestIndexRow(t.basis, tied) },
		compareDual: func(t *Tableau, a, b int) int { return t.basis[a] - t.basis[b] },
		neverCycles: true,
	},
	{
		name:         LargestDecrease,
		score:        decrease,
		compare:      byLeastScore,
		enterFast:    enterLargestDecrease,
		readsColumns: true,
	},
	{
		name:         SteepestEdge,
		score:        steepness,
		compare:      func(a, b Candidate) int { return b.Score.compare(a.Score) },
		enterFast:    enterSteepest,
		readsColumns: true,
	},
	{
		name:    Random,
		score:   (*Tableau).Cost,
		compare: func(_, _ Candidate) int { return 0 },
		leave:   func(t *Tableau, tied []int, s Strategy) int { return s.draw(2*t.pivots+1, tied) },
		seeded:  true,
	},
}

// A ruleEntry is all that the engine knows of a rule. The fields after compare are optional.
type ruleEntry struct {
	name  Rule
	score func(t *Tableau, column int) Amount
	// compare is negative if the rule prefers a to b, and 0 if it likes them equally.
	compare func(a, b Candidate) int

	// enterFast finds the column that Price would in a feasible tableau, with less work, or reports that it cannot.
	enterFast func(t *Tableau) (column int, ok bool)
	// leave chooses among the rows with the least ratio, in place of Strategy.Tie.
	leave func(t *Tableau, tied []int, s Strategy) int
	// compareDual orders two rows with negative right sides, of which the dual method takes the first.
	compareDual func(t *Tableau, a, b int) int

	seeded       bool // the entering column is drawn from among the equally liked
	neverCycles  bool
	readsColumns bool // its scores need the body, and not only the costs
}

// Rules lists every rule, the default first.
func Rules() []Rule { return namesIn(rules) }

// byLeastScore takes a nil score for minus infinity.
func byLeastScore(a, b Candidate) int {
	switch {
	case a.Score == nil && b.Score == nil:
		return 0
	case a.Score == nil:
		return -1
	case b.Score == nil:
		return 1
	}
	return a.Score.compare(b.Score)
}

func enterMostNegative(t *Tableau) (column int, ok bool) {
	if t.penalty != nil {
		return None, false
	}
	best := None
	for j := range t.improving {
		if best == None || t.reduced.Compare(j, best) < 0 {
			best = j
		}
	}
	return best, true
}

// enterLargestDecrease scores only the columns whose θ* is not 0. On a degenerate problem they are few.
func enterLargestDecrease(t *Tableau) (column int, ok bool) {
	stuck := make([]bool, len(t.columns))
	for _, row := range t.body.Rows {
		if row.Sign(exact.RHS) != 0 {
			continue
		}
		for j, sign := range row.Signs {
			stuck[j] = stuck[j] || sign > 0
		}
	}
	best := Candidate{Column: t.firstImproving(), Score: Amount{}}
	for j := range t.improving {
		if stuck[j] {
			continue
		}
		candidate := Candidate{j, decrease(t, j)}
		if byLeastScore(candidate, best) < 0 {
			best = candidate
		}
	}
	return best.Column, true
}

// enterSteepest scores only the columns that bounds cannot tell apart.
func enterSteepest(t *Tableau) (column int, ok bool) {
	columns := slices.Collect(t.improving)
	costs := t.reduced
	lowersPenalty := func(j int) bool { return t.penalty.Sign(j) < 0 }
	if t.penalty != nil && slices.ContainsFunc(columns, lowersPenalty) {
		// A score's term in M² outweighs the rest.
		columns = slices.DeleteFunc(columns, func(j int) bool { return !lowersPenalty(j) })
		costs = t.penalty
	}
	columns = t.body.MaybeSteepest(costs, columns)
	if len(columns) == 1 {
		return columns[0], true
	}
	best := Candidate{Column: None}
	for _, j := range columns {
		score := steepness(t, j)
		if best.Column == None || score.compare(best.Score) > 0 {
			best = Candidate{j, score}
		}
	}
	return best.Column, true
}

func decrease(t *Tableau, j int) Amount { return t.raise(j).decrease() }

// steepness returns c̄²/(1 + Σu²).
func steepness(t *Tableau, j int) Amount {
	length := big.NewRat(1, 1)
	for _, row := range t.body.Rows {
		if row.Sign(j) != 0 {
			u := row.At(j)
			length.Add(length, u.Mul(u, u))
		}
	}
	return t.Cost(j).squared().Times(length.Inv(length))
}
