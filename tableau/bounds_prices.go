package tableau

import "math/big"

// This file has the multipliers and the ranges of the constraints that serve as implicit bounds.

// originRow returns the constraint whose side is the value that column j is measured from, or None.
func (s *system) originRow(j int) int {
	column := s.columns[j]
	switch {
	case column.Variable == None:
		return None
	case column.Kind.lowers():
		return s.bounds.limits[column.Variable].upperRow
	}
	return s.bounds.limits[column.Variable].lowerRow
}

// withBoundRows completes the equations' multipliers y. What they leave of a variable's
// coefficient in the target goes to the constraint that is its bound. It changes the target.
func withBoundRows(s *system, y, target []*big.Rat) []*big.Rat {
	for i, c := range s.problem.Constraints {
		for _, term := range c.Terms {
			rest := target[term.Variable]
			rest.Sub(rest, new(big.Rat).Mul(y[i], term.Coefficient))
		}
	}
	for j := range s.columns {
		if i := s.originRow(j); i != None {
			term, _ := s.problem.Constraints[i].onlyTerm()
			y[i].Quo(target[term.Variable], term.Coefficient)
		}
	}
	return y
}

func withBoundDuals(s *system, y []*big.Rat) []*big.Rat {
	if s.bounds == nil {
		return y
	}
	costs := make([]*big.Rat, len(s.problem.Variables))
	for k, v := range s.problem.Variables {
		costs[k] = copyOrZero(v.Cost)
	}
	return withBoundRows(s, y, costs)
}

func withBoundFarkas(s *system, y []*big.Rat) []*big.Rat {
	if s.bounds == nil {
		return y
	}
	return withBoundRows(s, y, zeros(len(s.problem.Variables)))
}

// keepBelowUpper narrows an interval of changes δ to those that keep row i's value + δ·slope within its upper bound.
func (r ranging) keepBelowUpper(room *Interval, i int, slope *big.Rat) {
	if u := r.t.upper(r.t.basis[i]); u != nil {
		room.keepNonNegative(new(big.Rat).Sub(u, r.t.RHS(i)), negatedIf(true, slope))
	}
}

// setBoundRanges gives the constraints that serve as bounds their ranges.
func (r ranging) setBoundRanges(ranges []Interval) {
	t := r.t
	if t.bounds == nil {
		return
	}
	values := t.Values()
	for j, column := range t.columns {
		if column.Variable == None {
			continue
		}
		for _, i := range t.bounds.limits[column.Variable].rows {
			ranges[i] = r.boundRange(i, j, values[column.Variable])
		}
	}
}

// boundRange returns the range of a constraint that bounds column j's variable, whose value is x.
// A nonbasic variable that stands at this bound moves with it, and the basic ones follow.
func (r ranging) boundRange(constraint, j int, x *big.Rat) Interval {
	t := r.t
	var room Interval
	c := t.problem.Constraints[constraint]
	term, _ := c.onlyTerm()
	rate := new(big.Rat) // of x, for a unit of the right side
	if t.RowOf(j) == None && t.originRow(j) == constraint {
		rate.Inv(term.Coefficient)
	}
	for i, basic := range t.basis {
		slope := negatedIf(!t.columns[j].Kind.lowers(), multiplyInPlace(t.Entry(i, j), rate))
		if t.isArtificial(basic) {
			room.keepNonNegative(new(big.Rat), negatedIf(true, slope))
		}
		if !t.isFreePart(basic) {
			room.keepNonNegative(t.RHS(i), slope)
			r.keepBelowUpper(&room, i, slope)
		}
	}
	v := t.problem.Variables[term.Variable]
	room.keepBetween(v.Lower, v.Upper, x, rate)
	for _, i := range t.bounds.limits[term.Variable].rows {
		other := t.problem.Constraints[i]
		only, _ := other.onlyTerm()
		slope := new(big.Rat).Mul(only.Coefficient, rate)
		if i == constraint { // its sides move too
			slope.Sub(slope, big.NewRat(1, 1))
		}
		room.keepBetween(other.Lower, other.Upper, new(big.Rat).Mul(only.Coefficient, x), slope)
	}
	return room.around(c.RHS())
}

// keepBetween narrows an interval of changes δ to those with lower ≤ value + δ·slope ≤ upper. A nil end is infinite.
func (room *Interval) keepBetween(lower, upper, value, slope *big.Rat) {
	if lower != nil {
		room.keepNonNegative(new(big.Rat).Sub(value, lower), slope)
	}
	if upper != nil {
		room.keepNonNegative(new(big.Rat).Sub(upper, value), negatedIf(true, slope))
	}
}
