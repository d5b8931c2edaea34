package tableau

import (
	"errors"
	"fmt"
	"slices"
)

// A MoveKind says what a move does, and on whose say.
type MoveKind string

// The kinds of move. The first four are pivots.
const (
	HandPivot  MoveKind = "hand"      // on any non-zero entry of a nonbasic column
	RulePivot  MoveKind = "rule"      // as Move.Strategy chose
	StartPivot MoveKind = "start"     // x0 enters in the most violated row
	DriveOut   MoveKind = "drive-out" // an artificial, basic at 0 after phase I, leaves
	DropRow    MoveKind = "drop-row"  // a row that phase I showed redundant goes
	PriceOut   MoveKind = "price-out" // the artificials go, and the real costs come back

	// These have a Change. The first three ask "what if?" at an optimal tableau,
	// and keep its basis; the last leaves any phase for the basis that it names.
	NewRHS        MoveKind = "new-rhs"
	NewCost       MoveKind = "new-cost"
	NewConstraint MoveKind = "new-constraint"
	Rebase        MoveKind = "rebase"
)

// A Move leads from one tableau to the next.
type Move struct {
	Kind        MoveKind
	Row, Column int      // None where the kind has none
	Strategy    Strategy // in force when a rule or a hand chose the pivot
	Change      *Change
}

// IsPivot reports whether the move exchanges a basic variable for another.
func (m Move) IsPivot() bool {
	return m.Kind == HandPivot || m.Kind == RulePivot || m.Kind == StartPivot || m.Kind == DriveOut
}

func (m Move) isChange() bool {
	return m.Kind == NewRHS || m.Kind == NewCost || m.Kind == NewConstraint || m.Kind == Rebase
}

// Apply returns the tableau after the move, or says why it cannot be made.
// A pivot may lose feasibility or worsen the objective: Inspect foretells both.
func (t *Tableau) Apply(m Move) (*Tableau, error) {
	if m.isChange() {
		return t.changed(m)
	}
	if err := t.check(m); err != nil {
		return nil, err
	}
	return t.after(m), nil
}

// after is Apply for a move that is known to be possible.
func (t *Tableau) after(m Move) *Tableau {
	next := *t
	next.tidying = t.phaseOneDone()
	next.dual = t.dual && !t.Feasible()
	next.anchor = t.anchorAfter(m)
	switch m.Kind {
	case DropRow:
		next.system = t.withoutEquation(slices.IndexFunc(t.sources, func(s Source) bool { return s.Artificial == t.basis[m.Row] }))
		next.body, next.basis = t.body.Without(m.Row), without(t.basis, m.Row)
		next.reduced = next.pricedOut(next.artificialCost())
	case PriceOut:
		first, end := t.realColumns()
		next.system, next.phase, next.tidying = t.withoutArtificials(), 2, false
		next.body, next.basis = t.body.Window(first, end), make([]int, len(t.basis))
		for i, j := range t.basis {
			next.basis[i] = j - first
		}
		next.reduced = next.pricedOut(next.cost)
	default:
		next.pivots++
		next.body, next.basis = t.body.Pivot(m.Row, m.Column), slices.Clone(t.basis)
		next.basis[m.Row] = m.Column
		next.reduced = t.reduced.Eliminate(m.Column, next.body.Rows[m.Row])
		if t.penalty != nil {
			next.penalty = t.penalty.Eliminate(m.Column, next.body.Rows[m.Row])
			next.penaltyOnly = next.meetsUnprovenRay()
		}
	}
	return &next
}

func (t *Tableau) check(m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if (m.IsPivot() || m.Kind == DropRow) && (m.Row < 0 || m.Row >= len(t.body.Rows)) {
		return errors.New("the tableau has no such row")
	}
	if m.IsPivot() {
		if err := t.checkPivot(m.Row, m.Column); err != nil {
			return err
		}
	}
	return t.checkKind(m)
}

func (t *Tableau) checkPivot(i, j int) error {
	switch {
	case j < 0 || j >= len(t.columns):
		return errors.New("the tableau has no such column")
	case t.RowOf(j) != None:
		return fmt.Errorf("%s is already basic", t.columns[j].Name)
	case t.body.Rows[i].Sign(j) == 0:
		return fmt.Errorf("the entry of %s in the row of %s is 0", t.columns[j].Name, t.columns[t.basis[i]].Name)
	}
	return nil
}

func (t *Tableau) checkKind(m Move) error {
	tidies := func() bool { return t.phaseOneDone() && t.isArtificial(t.basis[m.Row]) }
	switch m.Kind {
	case HandPivot:
	case RulePivot:
		if next, _ := t.Next(m.Strategy); next.Kind != RulePivot || next.Row != m.Row || next.Column != m.Column {
			return errors.New("the rule does not choose that pivot here")
		}
	case StartPivot:
		if m.Column != 0 || !slices.Contains(t.mostViolatedRows(), m.Row) {
			return errors.New("that is not the first pivot of an auxiliary problem")
		}
	case DriveOut:
		if !tidies() || t.isArtificial(m.Column) {
			return errors.New("that pivot does not drive out an artificial left at 0 by phase I")
		}
	case DropRow:
		if !tidies() || t.firstRealColumn(m.Row) != None {
			return errors.New("phase I has not shown that row to be redundant")
		}
	case PriceOut:
		if !t.phaseOneDone() || slices.ContainsFunc(t.basis, t.isArtificial) {
			return errors.New("phase I has not ended with every artificial out of the basis")
		}
	default:
		return fmt.Errorf("unknown kind of move %q", m.Kind)
	}
	return nil
}
