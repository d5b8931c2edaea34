package tableau

import "math/big"

// A Status says where a run stands.
type Status string

// The statuses. Only Solve, which sees a whole run, reports Cycling and the Limit on pivots.
const (
	Unfinished Status = "unfinished" // there is a next move
	Optimal    Status = "optimal"
	Unbounded  Status = "unbounded"
	Infeasible Status = "infeasible" // the problem, not merely this basis
	Blocked    Status = "blocked"    // the basis is not feasible, so no rule applies
	Cycling    Status = "cycling"
	Limit      Status = "limit"
)

// Next returns what the strategy does at this tableau. The move can be made
// only if the status is Unfinished. If it is Unbounded, the move's Column is
// the one that improves without limit. If the dual method finds it Infeasible,
// the move's Row is the one that cannot be met.
//
// UnderCuts the status is the integer problem's, and is Limit where the method gives up.
// If the move has a Column then, the relaxation is unbounded and IntegerPoint has decided.
func (t *Tableau) Next(s Strategy) (Move, Status) {
	m, status := t.nextOfSimplex(s)
	if status != Unfinished && t.UnderCuts(s) {
		return t.nextUnderCuts(m, status, s)
	}
	return m, status
}

func (t *Tableau) nextOfSimplex(s Strategy) (Move, Status) {
	if m, ok := t.forced(); ok {
		return m, Unfinished
	}
	stop := Move{Row: None, Column: None}
	if t.Method() == Dual {
		return t.nextDual(s)
	}
	if !t.Feasible() {
		return stop, Blocked
	}
	if j := t.knownRay(); j != None {
		return Move{Row: None, Column: j}, Unbounded
	}
	j := t.entering(s)
	switch {
	case j == None && t.needsArtificials():
		return stop, Infeasible
	case j == None:
		return stop, Optimal
	}
	m := t.raising(j, s)
	if m.Kind == "" {
		return m, Unbounded
	}
	return m, Unfinished
}

// raising returns the move that the ratio test gives column j. It has no Kind if nothing limits the column.
func (t *Tableau) raising(j int, s Strategy) Move {
	if t.bounds != nil {
		return t.boundedMove(j, s)
	}
	i := t.leaving(j, t.leastRatioRows(j), s)
	if i == None {
		return Move{Row: None, Column: j}
	}
	return Move{Kind: RulePivot, Row: i, Column: j, Strategy: s}
}

// stepOf returns the value that a pivot or a flip gives its column.
func (t *Tableau) stepOf(m Move) *big.Rat {
	switch {
	case m.isFlip():
		return t.Upper(m.Column)
	case t.leavesAtUpper(m.Row, m.Column):
		return t.ratioToUpper(m.Row, m.Column)
	}
	return t.ratio(m.Row, m.Column)
}
