package tableau

import (
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Status says where a run stands.
type Status string

// The statuses. Only Solve, which sees a whole run, reports the last two.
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
func (t *Tableau) Next(s Strategy) (Move, Status) {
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
	j := t.entering(s)
	switch {
	case j == None && t.needsArtificials():
		return stop, Infeasible
	case j == None:
		return stop, Optimal
	}
	i := t.leaving(j, t.leastRatioRows(j), s)
	if i == None {
		return Move{Row: None, Column: j}, Unbounded
	}
	return Move{Kind: RulePivot, Row: i, Column: j, Strategy: s}, Unfinished
}

// ByHand returns the move that pivots on row i and column j while s is in
// force: a HandPivot, unless that very pivot opens or tidies up phase I.
func (t *Tableau) ByHand(i, j int, s Strategy) Move {
	for _, kind := range []MoveKind{StartPivot, DriveOut} {
		if m := (Move{Kind: kind, Row: i, Column: j}); t.check(m) == nil {
			return m
		}
	}
	return Move{Kind: HandPivot, Row: i, Column: j, Strategy: s}
}

// forced returns the move of phase I that no rule has a say in, if one is due.
func (t *Tableau) forced() (Move, bool) {
	if rows := t.mostViolatedRows(); len(rows) > 0 {
		return Move{Kind: StartPivot, Row: rows[0], Column: 0}, true
	}
	if !t.phaseOneDone() {
		return Move{}, false
	}
	i := slices.IndexFunc(t.basis, t.isArtificial)
	if i == None {
		return Move{Kind: PriceOut, Row: None, Column: None}, true
	}
	if j := t.firstRealColumn(i); j != None {
		return Move{Kind: DriveOut, Row: i, Column: j}, true
	}
	return Move{Kind: DropRow, Row: i, Column: None}, true
}

// mostViolatedRows returns the rows that x0 may first be pivoted into: none,
// unless this is the first tableau of the auxiliary problem.
func (t *Tableau) mostViolatedRows() []int {
	if t.options.Start != Auxiliary || t.phase != 1 || t.pivots > 0 {
		return nil
	}
	var rows []int
	for i := range t.body.Rows {
		rows = amongLeast(rows, i, func(a, b int) int { return t.RHS(a).Cmp(t.RHS(b)) })
	}
	return rows
}

// phaseOneDone reports whether phase I has found a feasible point, and proved it its optimum.
func (t *Tableau) phaseOneDone() bool {
	return t.phase == 1 && t.reduced.Sign(exact.RHS) == 0 && t.Feasible() && (t.tidying || t.DualFeasible())
}

func (t *Tableau) isArtificial(j int) bool { return t.columns[j].Kind == Artificial }

// firstRealColumn returns the lowest column that is not artificial and has a
// non-zero entry in row i, or None.
func (t *Tableau) firstRealColumn(i int) int {
	for j := range t.body.Rows[i].Signs {
		if !t.isArtificial(j) {
			return j
		}
	}
	return None
}
