package tableau

import (
	"math/big"
	"slices"
)

// A Pricing is a rule's choice of the entering column, with its grounds.
type Pricing struct {
	Candidates []Candidate // the columns that may enter, in order
	Best       []int       // the columns that the rule likes equally
	Column     int         // the one of them that it takes, or None

	// PenaltyOnly is set under big-M once a column has been seen to improve
	// without limit while an artificial is positive. That ray proves nothing
	// until the problem is known to be feasible, so until then only columns
	// that lower the coefficient of M are candidates.
	PenaltyOnly bool
}

// A Candidate is a column with a negative reduced cost, as a rule scores it.
type Candidate struct {
	Column int

	// Score is θ*·c̄ under LargestDecrease, c̄²/(1 + Σu²) under SteepestEdge,
	// and c̄ otherwise. It is nil where θ* has no limit.
	Score Amount
}

// Price scores the columns under the strategy's rule. The choice has a meaning
// only if the tableau is feasible.
func (t *Tableau) Price(s Strategy) Pricing {
	pricing := Pricing{Column: None, PenaltyOnly: t.penaltyOnly}
	var best Candidate
	for j := range t.improving {
		candidate := Candidate{j, t.score(s.Rule, j)}
		pricing.Candidates = append(pricing.Candidates, candidate)
		order := -1
		if pricing.Best != nil {
			order = preference(s.Rule, candidate, best)
		}
		if order < 0 {
			best, pricing.Best = candidate, nil
		}
		if order <= 0 {
			pricing.Best = append(pricing.Best, j)
		}
	}
	switch {
	case pricing.Best == nil:
	case s.Rule == Random:
		pricing.Column = s.draw(2*t.pivots, pricing.Best)
	default:
		pricing.Column = pricing.Best[0]
	}
	return pricing
}

// entering is Price's Column, found without building the scores where it can be.
func (t *Tableau) entering(s Strategy) int {
	if s.Rule != Bland && (s.Rule != MostNegative && s.Rule != "" || t.penalty != nil) {
		return t.Price(s).Column
	}
	best := None
	for j := range t.improving {
		if s.Rule == Bland {
			return j
		}
		if best == None || t.reduced.Compare(j, best) < 0 {
			best = j
		}
	}
	return best
}

// improving yields the columns that a rule may choose from, in order.
func (t *Tableau) improving(yield func(column int) bool) {
	if t.penalty == nil {
		for j, sign := range t.reduced.Signs {
			if sign < 0 && !yield(j) {
				return
			}
		}
		return
	}
	for j := range t.columns {
		if (t.penalty.Sign(j) < 0 || !t.penaltyOnly && t.costSign(j) < 0) && !yield(j) {
			return
		}
	}
}

func (t *Tableau) score(rule Rule, j int) Amount {
	switch rule {
	case LargestDecrease:
		rows := t.leastRatioRows(j)
		if len(rows) == 0 {
			return nil
		}
		return t.Cost(j).Times(t.ratio(rows[0], j))
	case SteepestEdge:
		length := big.NewRat(1, 1)
		for _, row := range t.body.Rows {
			if row.Sign(j) != 0 {
				u := row.At(j)
				length.Add(length, u.Mul(u, u))
			}
		}
		return t.Cost(j).squared().Times(length.Inv(length))
	}
	return t.Cost(j)
}

// preference is negative if the rule prefers a to b, and 0 if it cannot say.
func preference(rule Rule, a, b Candidate) int {
	switch {
	case rule == Random || a.Score == nil && b.Score == nil:
		return 0
	case rule == Bland:
		return a.Column - b.Column
	case a.Score == nil:
		return -1
	case b.Score == nil:
		return 1
	case rule == SteepestEdge:
		return b.Score.compare(a.Score)
	}
	return a.Score.compare(b.Score)
}

// meetsUnprovenRay reports whether Pricing.PenaltyOnly is to hold here, given
// in t.penaltyOnly whether it held in the tableau before. It must hold on once
// set: a choice of candidates that came and went could make Bland's rule cycle.
func (t *Tableau) meetsUnprovenRay() bool {
	if t.penalty == nil || !t.needsArtificials() || !t.Feasible() {
		return false
	}
	return t.penaltyOnly || slices.ContainsFunc(slices.Collect(t.improving), func(j int) bool { return len(t.leastRatioRows(j)) == 0 })
}
