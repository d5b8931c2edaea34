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
	if t.problem.Parameter == nil {
		return nil, nil, nil
	}
	end := verdictAt(t, s).end(directionOf(sign))
	if end == nil {
		return nil, nil, nil
	}
	return end.value, end.rows, end.columns
}

// A verdict is what the simplex method says of a tableau, at the present value of its parameter.
type verdict struct {
	t      *Tableau
	stop   Move // see Tableau.Next
	status Status
}

func verdictAt(t *Tableau, s Strategy) verdict {
	stop, status := t.nextOfSimplex(s)
	return verdict{t, stop, status}
}

// end returns where the verdict ends in a direction, or nil if it does not.
func (v verdict) end(d direction) *critical {
	switch {
	case v.status == Infeasible && v.t.variesRHS():
		return v.endOfShortfall(d)
	case v.status == Unbounded && !v.t.variesRHS():
		return v.endOfRay(d)
	case v.status == Optimal || v.status == Unbounded:
		return v.endOfBasis(d)
	}
	return nil
}

// root returns the value of the parameter at which a number reaches 0, if it falls in the direction.
func (t *Parameter) root(number, slope *big.Rat, d direction) *big.Rat {
	if slope.Sign() != -int(d) {
		return nil
	}
	distance := new(big.Rat).Quo(number, slope)
	return distance.Sub(t.Value, distance)
}

// risingRoot is root for a number that rises to 0.
func (t *Parameter) risingRoot(number, slope *big.Rat, d direction) *big.Rat {
	return t.root(number, slope, -d)
}

// endOfBasis finds where a right side or a reduced cost first turns negative.
func (v verdict) endOfBasis(d direction) *critical {
	t := v.t
	if t.slopes.pinned {
		return &critical{value: copyOrZero(t.problem.Parameter.Value)}
	}
	roots := map[int]*big.Rat{}
	var first []int
	consider := func(k int, number, slope *big.Rat) {
		roots[k] = t.problem.Parameter.root(number, slope, d)
		if roots[k] != nil {
			first = amongLeast(first, k, func(a, b int) int { return int(d) * roots[a].Cmp(roots[b]) })
		}
	}
	for i, slope := range t.slopes.byRow {
		consider(i, t.RHS(i), slope)
	}
	slopes := t.pricedOut(costSlopes(t.system), nil)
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

// endOfRay finds where the column with no limit stops improving the objective.
func (v verdict) endOfRay(d direction) *critical {
	t, j := v.t, v.stop.Column
	slope := t.pricedOut(costSlopes(t.system), nil).At(j)
	value := t.problem.Parameter.risingRoot(t.reduced.At(j), slope, d)
	if value == nil {
		return nil
	}
	return &critical{value: value, columns: []int{j}}
}

// endOfShortfall finds where the contradictory row, or with none the least sum of the artificials, reaches 0.
func (v verdict) endOfShortfall(d direction) *critical {
	t, row := v.t, v.stop.Row
	var end critical
	if row != None {
		end.value = t.problem.Parameter.risingRoot(t.RHS(row), t.slopes.byRow[row], d)
		end.rows = []int{row}
	} else {
		slope := new(big.Rat)
		for i, j := range t.basis {
			if t.isArtificial(j) {
				slope.Sub(slope, t.slopes.byRow[i])
			}
		}
		end.value = t.problem.Parameter.risingRoot(t.artificialRow().At(exact.RHS), slope, d)
	}
	if end.value == nil {
		return nil
	}
	return &end
}
