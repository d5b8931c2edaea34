package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// An Interval is the numbers from Low to High. A nil end is infinite.
type Interval struct {
	Low, High *big.Rat
}

// Ranges say how far one number of the problem can move, all the others held,
// while the basis stays optimal. What only the standard form brings in sets no
// limit: a free variable may change sign, and a column that is 0 at every
// feasible point may have any reduced cost.
type Ranges struct {
	Costs []Interval // by variable
	RHS   []Interval // by constraint, of Constraint.RHS
	// Degenerate lists the rows whose basic variable is 0, or at its Upper, and could be otherwise.
	Degenerate []int
}

// Ranges returns those of an optimal tableau.
func (t *Tableau) Ranges() Ranges {
	r := ranging{t, pinnedColumns(t.system)}
	ranges := Ranges{RHS: r.rhsRanges(), Degenerate: r.degenerateRows()}
	for k := range t.problem.Variables {
		ranges.Costs = append(ranges.Costs, r.costRange(k))
	}
	return ranges
}

// A ranging works out the Ranges of an optimal tableau.
type ranging struct {
	t      *Tableau
	pinned []bool // by column, whether it is 0 at every feasible point
}

func (r ranging) degenerateRows() []int {
	t := r.t
	var rows []int
	for i, j := range t.basis {
		atBound := t.body.Rows[i].Sign(exact.RHS) == 0 || t.isAtUpper(i)
		if atBound && !r.pinned[j] && !t.isFreePart(j) {
			rows = append(rows, i)
		}
	}
	return rows
}

func (r ranging) rhsRanges() []Interval {
	t := r.t
	all := *t.system
	all.restoreDropped()
	rows, places := solvedWith(t, all.rows, func(i int) (int, bool) {
		return all.sources[i].Constraint, all.sources[i].Negated
	})
	var ranges []Interval
	for k, c := range t.problem.Constraints {
		var room Interval
		for place, row := range rows {
			slope := row.At(len(t.columns) + k)
			switch i := slices.Index(places, place); {
			case i == None || t.isArtificial(t.basis[i]): // such a row must stay at 0
				room.keepNonNegative(new(big.Rat), negatedIf(true, slope))
			case t.isFreePart(t.basis[i]):
				continue
			default:
				r.keepBelowUpper(&room, i, slope)
			}
			room.keepNonNegative(row.At(exact.RHS), slope)
		}
		ranges = append(ranges, room.around(c.RHS()))
	}
	r.setBoundRanges(ranges)
	return ranges
}

// pinnedColumns marks the artificials, the slacks of an equation's two halves,
// and a fixed variable with its bound's slack.
func pinnedColumns(s *system) []bool {
	fixed := func(k int) bool {
		if k == None {
			return false
		}
		v := s.problem.Variables[k]
		return Constraint{Lower: v.Lower, Upper: v.Upper}.IsEquation()
	}
	pinned := make([]bool, len(s.columns))
	for j, column := range s.columns {
		pinned[j] = column.Kind == Artificial || fixed(column.Variable) || s.isFixed(j)
	}
	for _, source := range s.sources {
		if source.Slack != None {
			ofEquation := source.Constraint != None && s.problem.Constraints[source.Constraint].IsEquation()
			pinned[source.Slack] = ofEquation || fixed(source.Variable)
		}
	}
	return pinned
}

func (r ranging) costRange(variable int) Interval {
	t := r.t
	var unit []Term
	for j, column := range t.columns {
		if column.Variable == variable {
			negate := column.Kind.lowers() != (t.problem.Sense == Maximize)
			unit = append(unit, Term{j, negatedIf(negate, big.NewRat(1, 1))})
		}
	}
	var room Interval
	for _, e := range t.pricedOut(rowOf(unit, new(big.Rat)), nil).Entries() {
		j := e.Column
		// No finite change can outweigh a positive multiple of M.
		penalized := t.penalty != nil && t.penalty.Sign(j) != 0
		if j != exact.RHS && !r.pinned[j] && !penalized {
			room.keepNonNegative(t.reduced.At(j), e.Value)
		}
	}
	return room.around(t.problem.Variables[variable].Cost)
}

// keepNonNegative narrows an interval of changes δ to those with value + δ·slope ≥ 0.
func (room *Interval) keepNonNegative(value, slope *big.Rat) {
	if slope.Sign() == 0 {
		return
	}
	end := new(big.Rat).Quo(value, slope)
	end.Neg(end)
	switch {
	case slope.Sign() > 0 && (room.Low == nil || end.Cmp(room.Low) > 0):
		room.Low = end
	case slope.Sign() < 0 && (room.High == nil || end.Cmp(room.High) < 0):
		room.High = end
	}
}

func (room *Interval) around(centre *big.Rat) Interval {
	for _, end := range []*big.Rat{room.Low, room.High} {
		if end != nil {
			end.Add(end, centre)
		}
	}
	return *room
}

// solvedWith solves equations for the basis, with more columns after the
// tableau's own: equation i has a 1, or if negated a -1, in the one that extra
// names, which may be None.
func solvedWith(
	t *Tableau,
	equations []*exact.Row,
	extra func(i int) (column int, negated bool),
) (rows []*exact.Row, places []int) {
	rows = slices.Clone(equations)
	for i := range rows {
		if k, negated := extra(i); k != None {
			rows[i] = rows[i].With(len(t.columns)+k, negatedIf(negated, big.NewRat(1, 1)))
		}
	}
	solved, places := solvedFor(rows, t.basis, nil)
	return solved.Rows, places
}

// Inverse returns B⁻¹, where column i of B is that of row i's basic variable
// in StandardForm's equations.
func (t *Tableau) Inverse() [][]*big.Rat {
	rows, places := solvedWith(t, t.rows, func(i int) (int, bool) { return i, false })
	inverse := make([][]*big.Rat, len(places))
	for i, place := range places {
		for k := range places {
			inverse[i] = append(inverse[i], rows[place].At(len(t.columns)+k))
		}
	}
	return inverse
}

// Multipliers returns the p with Bᵀp = c_B for this phase's costs: one for
// each of StandardForm's equations.
func (t *Tableau) Multipliers() []Amount {
	var p []Amount
	for _, plain := range multipliers(t, t.phaseCost(), t.reduced) {
		p = append(p, Amount{plain})
	}
	if t.penalty != nil {
		for i, part := range multipliers(t, t.artificialCost(), t.penalty) {
			p[i] = append(p[i], part)
		}
	}
	return p
}
