package tableau

import (
	"math/big"

	"pivotlab/tableau/internal/exact"
)

// A direction is the sign of a change in the parameter.
type direction int

const (
	down direction = -1
	up   direction = 1
)

func directionOf(sign int) direction {
	if sign < 0 {
		return down
	}
	return up
}

// A critical is a value of the parameter beyond which a tableau no longer proves its verdict.
type critical struct {
	value         *big.Rat
	rows, columns []int // see Tableau.Critical
}

// Critical returns an end of the values of the Parameter for which the tableau proves what Next says of it:
// Optimal, Unbounded or Infeasible. It is the lower end if sign is negative, and else the upper.
// The value is nil if there is no such end, no such verdict or no Parameter.
// The end itself is one of those values, unless the verdict rests on a sign that is lost there: a reduced
// cost's if it is Unbounded and the costs vary, or a right side's if it is Infeasible.
//
// The rows have a basic variable, and the columns a reduced cost, that is 0 at the value and changes sign there.
// One of the two is nil. Both are if phase I proves the verdict, or if a dropped row holds at that value alone.
func (t *Tableau) Critical(sign int, s Strategy) (value *big.Rat, rows, columns []int) {
	end := t.critical(directionOf(sign), s)
	if end == nil {
		return nil, nil, nil
	}
	return end.value, end.rows, end.columns
}

func (t *Tableau) critical(d direction, s Strategy) *critical {
	if t.problem.Parameter == nil {
		return nil
	}
	stop, status := t.nextOfSimplex(s)
	switch {
	case status == Infeasible && t.variesRHS():
		return t.endOfShortfall(d, stop.Row)
	case status == Unbounded && !t.variesRHS():
		return t.endOfRay(d, stop.Column)
	case status == Optimal || status == Unbounded:
		return t.endOfBasis(d)
	}
	return nil
}

// root returns the value of the parameter at which a number reaches 0, if the direction
// makes it fall, or makes it rise where rising is true.
func (t *Tableau) root(number, slope *big.Rat, d direction, rising bool) *big.Rat {
	if slope.Sign() == 0 || (slope.Sign() == int(d)) != rising {
		return nil
	}
	distance := new(big.Rat).Quo(number, slope)
	return distance.Sub(t.problem.Parameter.Value, distance)
}

// endOfBasis finds where a right side or a reduced cost first turns negative.
func (t *Tableau) endOfBasis(d direction) *critical {
	if t.pinned {
		return &critical{value: copyOrZero(t.problem.Parameter.Value)}
	}
	roots := map[int]*big.Rat{}
	var first []int
	consider := func(k int, number, slope *big.Rat) {
		roots[k] = t.root(number, slope, d, false)
		if roots[k] != nil {
			first = amongLeast(first, k, func(a, b int) int { return int(d) * roots[a].Cmp(roots[b]) })
		}
	}
	for i, slope := range t.rhsSlopes {
		consider(i, t.RHS(i), slope)
	}
	slopes := t.pricedOut(t.costSlopes(), nil)
	for j := range slopes.Signs {
		consider(j, t.reduced.At(j), slopes.At(j))
	}
	switch {
	case first == nil:
		return nil
	case t.variesRHS():
		return &critical{value: roots[first[0]], rows: first}
	}
	return &critical{value: roots[first[0]], columns: first}
}

// endOfRay finds where a column with no limit stops improving the objective.
func (t *Tableau) endOfRay(d direction, j int) *critical {
	value := t.root(t.reduced.At(j), t.pricedOut(t.costSlopes(), nil).At(j), d, true)
	if value == nil {
		return nil
	}
	return &critical{value: value, columns: []int{j}}
}

// endOfShortfall finds where a contradictory row, or with None the least sum of the artificials, reaches 0.
func (t *Tableau) endOfShortfall(d direction, row int) *critical {
	var end critical
	if row != None {
		end = critical{value: t.root(t.RHS(row), t.rhsSlopes[row], d, true), rows: []int{row}}
	} else {
		slope := new(big.Rat)
		for i, j := range t.basis {
			if t.isArtificial(j) {
				slope.Sub(slope, t.rhsSlopes[i])
			}
		}
		end.value = t.root(t.artificialRow().At(exact.RHS), slope, d, true)
	}
	if end.value == nil {
		return nil
	}
	return &end
}
