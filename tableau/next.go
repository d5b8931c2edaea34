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
		return nextUnderCuts(t, m, status, s)
	}
	return m, status
}

func (t *Tableau) nextOfSimplex(s Strategy) (Move, Status) {
	if m, ok := forcedMove(t); ok {
		return m, Unfinished
	}
	stop := Move{Row: None, Column: None}
	if t.Method() == Dual {
		return nextDual(t, s)
	}
	if !t.Feasible() {
		return stop, Blocked
	}
	if j := knownRay(t); j != None {
		return Move{Row: None, Column: j}, Unbounded
	}
	j := enteringColumn(t, s)
	switch {
	case j == None && t.needsArtificials():
		return stop, Infeasible
	case j == None:
		return stop, Optimal
	}
	m := t.raise(j).move(s)
	if m.Kind == "" {
		return m, Unbounded
	}
	return m, Unfinished
}

// stepOf returns the value that a pivot or a flip gives its column.
func stepOf(t *Tableau, m Move) *big.Rat {
	r := t.raise(m.Column)
	switch {
	case m.isFlip():
		return t.Upper(m.Column)
	case r.leavesAtUpper(m.Row):
		return r.ratioToUpper(m.Row)
	}
	return r.ratio(m.Row)
}
