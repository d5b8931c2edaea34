package tableau

import (
	"errors"
	"slices"
)

// A sweep is how far the moves that led to a tableau have taken the parameter along the line.
type sweep struct {
	heading direction // 0 before the first such move
	turn    *Tableau  // where this heading began, if the other has yet to be tried from there
	ray     int       // one more than a column with no limit, while right sides vary; else 0
}

// Heading returns the sign of the direction that the latest move of the Parameter gave it, or 0 if there was none.
// To cover the whole line, go Toward that sign until no move is left, and then make a TurnBack if Apply allows it.
func (t *Tableau) Heading() int { return int(t.sweep.heading) }

// Toward returns the move that takes the Parameter past the tableau's Critical value of that sign.
// It reports false if there is none: beyond that value, if there is one, the problem is then unbounded
// if the costs vary, and infeasible if the right sides do. Ties go to the lowest index, so no basis comes back.
// While the tableau has big M's artificials, the move is DropPenalty, whatever the sign.
func (t *Tableau) Toward(sign int, s Strategy) (Move, bool) {
	m := Move{Row: None, Column: None, Strategy: s}
	if t.problem.Parameter == nil {
		return m, false
	}
	if checkDropPenalty(t, m) == nil {
		m.Kind = DropPenalty
		return m, true
	}
	v := verdictAt(t, s)
	end := v.end(directionOf(sign))
	if end == nil {
		return m, false
	}
	if v.awaitsSeek() {
		m.Kind = SeekParameter
		return m, true
	}
	m.Kind = CrossPivot
	switch {
	case end.columns != nil:
		m.Column = end.columns[0]
		m.Row = t.raise(m.Column).leavingRow(Strategy{Rule: Bland})
	case end.rows != nil:
		m.Row, m.Column = v.dualCrossing(end.rows)
	}
	return m, m.Row != None && m.Column != None
}

// dualCrossing chooses the pivot for some basic variables that are about to turn negative.
// Where the problem is unbounded, only feasibility matters. The rows that the ray does not raise come first,
// and leave its column as it is. In the others it enters, and the column that leaves is a ray again.
func (v verdict) dualCrossing(rows []int) (row, column int) {
	t := v.t
	if v.status == Unbounded {
		unraised := slices.DeleteFunc(slices.Clone(rows), func(i int) bool {
			return t.body.Rows[i].Sign(v.stop.Column) != 0
		})
		if len(unraised) == 0 {
			return lowestIndexRow(t.basis, rows), v.stop.Column
		}
		rows = unraised
	}
	row = lowestIndexRow(t.basis, rows)
	test := t.DualRatioTest(row)
	switch {
	case test.Least == nil:
		return row, None
	case v.status == Optimal:
		return row, test.Least[0]
	}
	for test.Ratios[column] == nil {
		column++
	}
	return row, column
}

// knownRay returns the column that a crossing has kept free of limits, or None.
func knownRay(t *Tableau) int {
	j := t.sweep.ray - 1
	if j == None || t.costSign(j) >= 0 || len(t.raise(j).leastRatioRows()) > 0 {
		return None
	}
	return j
}

// awaitsSeek reports whether the verdict is one that only another value of the parameter can lift.
func (v verdict) awaitsSeek() bool {
	if v.t.variesRHS() {
		return v.status == Infeasible
	}
	return v.status == Unbounded
}

// sweepAfter returns the sweep after a move in a direction.
func sweepAfter(t *Tableau, d direction) sweep {
	if t.sweep.heading == d {
		return sweep{heading: d, turn: t.sweep.turn}
	}
	turn := *t
	turn.sweep = sweep{ray: t.sweep.ray}
	return sweep{heading: d, turn: &turn}
}

var errNotOnSweep = errors.New("the parameter does not call for that move here")

// crossing returns the direction of a CrossPivot or a SeekParameter, and the value that it takes
// the Parameter to. It returns 0 and nil for any other move, and for one that cannot be made.
func crossing(t *Tableau, m Move) (direction, *critical) {
	seeks := m.Kind == SeekParameter
	if t.problem.Parameter == nil || !seeks && m.Kind != CrossPivot {
		return 0, nil
	}
	v := verdictAt(t, m.Strategy)
	isDue := seeks == v.awaitsSeek() && checkDropPenalty(t, m) != nil
	if !isDue || !seeks && checkPivot(t, m) != nil {
		return 0, nil
	}
	for _, d := range []direction{up, down} {
		end := v.end(d)
		if end != nil && (seeks || end.isCrossedBy(t, m)) {
			return d, end
		}
	}
	return 0, nil
}

// isCrossedBy reports whether a pivot keeps the verdict at the critical value, and takes out what ends it there.
func (end *critical) isCrossedBy(t *Tableau, m Move) bool {
	switch {
	case slices.Contains(end.columns, m.Column):
		return slices.Contains(t.raise(m.Column).leastRatioRows(), m.Row)
	case !slices.Contains(end.rows, m.Row):
		return false
	case t.DualFeasible():
		return slices.Contains(t.DualRatioTest(m.Row).Least, m.Column)
	}
	return t.body.Rows[m.Row].Sign(m.Column) < 0
}

func checkCrossing(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if _, end := crossing(t, m); end == nil {
		return errNotOnSweep
	}
	return nil
}

func applyCrossPivot(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	d, end := crossing(t, m)
	next, err := applyPivot(t.at(end.value, b), m, b)
	if err != nil {
		return nil, err
	}
	next.sweep = sweepAfter(t, d)
	if stop, status := t.nextOfSimplex(m.Strategy); status == Unbounded {
		next.sweep.ray = stop.Column + 1
		if stop.Column == m.Column {
			next.sweep.ray = t.basis[m.Row] + 1
		}
	}
	return next, nil
}

func inspectCrossPivot(t *Tableau, m Move) (Step, error) {
	_, end := crossing(t, m)
	return inspectPivot(t.At(end.value), m)
}

func applySeek(t *Tableau, m Move, b *Budget) (next *Tableau, err error) {
	d, end := crossing(t, m)
	if end.rows != nil || end.columns != nil {
		next = t.at(end.value, b)
	} else { // the artificials were chosen for the right sides as they were
		next, err = firstTableau(t.problem.At(end.value), t.options, b)
		if err != nil {
			return nil, err
		}
	}
	next.pivots = t.pivots
	next.sweep = sweep{heading: d}
	return next, nil
}

func checkTurnBack(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if t.sweep.turn == nil {
		return errNotOnSweep
	}
	if _, status := t.nextOfSimplex(m.Strategy); status == Unfinished || status == Blocked {
		return errNotOnSweep
	}
	if _, goesOn := t.sweep.turn.Toward(-t.Heading(), m.Strategy); !goesOn {
		return errNotOnSweep
	}
	return nil
}

func applyTurnBack(t *Tableau, _ Move, _ *Budget) (*Tableau, error) {
	next := *t.sweep.turn
	next.pivots = t.pivots
	next.sweep.heading = -t.sweep.heading
	return &next, nil
}

func checkDropPenalty(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if t.problem.Parameter == nil || !t.hasArtificials() {
		return errNotOnSweep
	}
	if _, status := t.nextOfSimplex(m.Strategy); status != Optimal && status != Unbounded {
		return errNotOnSweep
	}
	return nil
}

func applyDropPenalty(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	next, err := applyDropArtificials(t, m, b)
	if err == nil {
		next.sweep.heading = t.sweep.heading
	}
	return next, err
}
