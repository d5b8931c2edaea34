package tableau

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

	// Score is the quantity named beside the rule's constant, or c̄ for a rule
	// that names none. It is nil where it depends on a θ* that has no limit.
	Score Amount
}

// Price scores the columns under the strategy's rule. The choice has a meaning
// only if the tableau is feasible.
func (t *Tableau) Price(s Strategy) Pricing {
	pricing := Pricing{Column: None, PenaltyOnly: t.penaltyOnly}
	rule := s.rule()
	var best Candidate
	for j := range t.improving {
		candidate := Candidate{j, rule.score(t, j)}
		pricing.Candidates = append(pricing.Candidates, candidate)
		order := -1
		if pricing.Best != nil {
			order = rule.compare(candidate, best)
		}
		if order < 0 {
			best = candidate
			pricing.Best = nil
		}
		if order <= 0 {
			pricing.Best = append(pricing.Best, j)
		}
	}
	switch {
	case pricing.Best == nil:
	case rule.seeded:
		pricing.Column = s.draw(2*t.pivots, pricing.Best)
	default:
		pricing.Column = pricing.Best[0]
	}
	return pricing
}

// enteringColumn is Price's Column, found without building the scores where it can be.
func enteringColumn(t *Tableau, s Strategy) int {
	if enterFast := s.rule().enterFast; enterFast != nil {
		if j, ok := enterFast(t); ok {
			return j
		}
	}
	return t.Price(s).Column
}

// firstImproving returns the lowest column that a rule may choose, or None.
func (t *Tableau) firstImproving() int {
	for j := range t.improving {
		return j
	}
	return None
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
		lowersPenalty := t.penalty.Sign(j) < 0
		mayEnter := lowersPenalty || !t.penaltyOnly && t.costSign(j) < 0
		if mayEnter && !yield(j) {
			return
		}
	}
}
