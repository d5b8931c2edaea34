package tableau

import (
	"cmp"
	"fmt"
)

// A MoveKind says what a move does, and on whose say. Later releases may add kinds.
type MoveKind string

// The kinds of move. The first four are pivots.
const (
	HandPivot  MoveKind = "hand"      // on any non-zero entry of a nonbasic column
	RulePivot  MoveKind = "rule"      // as Move.Strategy chose
	StartPivot MoveKind = "start"     // x0 enters in the most violated row
	DriveOut   MoveKind = "drive-out" // an artificial, basic at 0 after phase I, leaves
	DropRow    MoveKind = "drop-row"  // a row that phase I showed redundant goes
	PriceOut   MoveKind = "price-out" // the artificials go, and the real costs come back

	// SymbolicM makes a symbol of an M that was a number, where that has led to no sure verdict.
	SymbolicM MoveKind = "symbolic-m"

	// Under ImplicitBounds, these take a nonbasic column to its Upper, and put its Complement in its place.
	// A pivot does the same to a variable that leaves at its upper bound.
	HandFlip MoveKind = "hand-flip"
	RuleFlip MoveKind = "rule-flip"

	// These have a Change. The first three ask "what if?" at an optimal tableau,
	// and keep its basis; the last leaves any phase for the basis that it names.
	NewRHS        MoveKind = "new-rhs"
	NewCost       MoveKind = "new-cost"
	NewConstraint MoveKind = "new-constraint"
	Rebase        MoveKind = "rebase"

	// These too have a Change, and ask "what if?".
	NewNumbers         MoveKind = "new-numbers"          // several costs or right sides together
	NewVariable        MoveKind = "new-variable"         // it is ≥ 0, and its column comes last
	NewSlackConstraint MoveKind = "new-slack-constraint" // the problem gets it in its own variables

	// These split an optimum at which an integer variable x is not whole, and the dual method goes on.
	// Their Change has x as its Index, and as its Value the whole number just below x, or just above.
	BranchDown MoveKind = "branch-down" // x ≤ Value
	BranchUp   MoveKind = "branch-up"   // x ≥ Value

	// These go on from a verdict at one value of a Parameter: see Tableau.Toward.
	CrossPivot    MoveKind = "parameter"      // the pivot at a critical value, to which the parameter moves
	SeekParameter MoveKind = "seek-parameter" // it moves to where the proof of there being no optimum ends
	TurnBack      MoveKind = "turn-back"      // to the tableau from which it set out, to go the other way
	DropPenalty   MoveKind = "drop-penalty"   // big-M's artificials go, before it moves
)

// moves describes every kind of move.
var moves = []*moveEntry{
	{name: HandPivot, check: checkPivot, apply: applyChosenPivot, inspect: inspectPivot, pivot: true},
	{name: RulePivot, check: checkRulePivot, apply: applyChosenPivot, inspect: inspectPivot, pivot: true},
	{name: StartPivot, check: checkStartPivot, apply: applyPivot, inspect: inspectPivot, pivot: true, forced: true},
	{name: DriveOut, check: checkDriveOut, apply: applyPivot, inspect: inspectPivot, pivot: true, forced: true},
	{name: DropRow, check: checkDropRow, apply: applyDropRow, inspect: inspectNoOperation, forced: true},
	{name: PriceOut, check: checkPriceOut, apply: applyPriceOut, inspect: inspectPriceOut, forced: true},
	{name: NewRHS, check: checkWhatIf, apply: applyNewRHS, inspect: byTrying(applyNewRHS)},
	{name: NewCost, check: checkWhatIf, apply: applyNewCost, inspect: byTrying(applyNewCost)},
	{name: NewConstraint, check: checkWhatIf, apply: applyNewConstraint, inspect: byTrying(applyNewConstraint)},
	{name: Rebase, check: checkChange, apply: applyRebase, inspect: byTrying(applyRebase)},
	{name: RowCut, check: checkFractionalOptimum, apply: applyCut, inspect: inspectCut},
	{name: ObjectiveCut, check: checkFractionalOptimum, apply: applyCut, inspect: inspectCut},
	{name: BoundCut, check: checkFractionalOptimum, apply: applyCut, inspect: inspectCut},
	{name: DropCut, check: checkDropCut, apply: applyDropCut, inspect: inspectNoOperation},
	{name: OrderCuts, check: checkOrderCuts, apply: applyOrderCuts, inspect: inspectNoOperation},
	{name: FacePivot, check: checkFacePivot, apply: applyPivot, inspect: inspectPivot, pivot: true},
	{name: DropArtificials, check: checkFractionalOptimum, apply: applyDropArtificials, inspect: inspectNoOperation},
	{name: SymbolicM, check: checkSymbolicM, apply: applySymbolicM, inspect: byTrying(applySymbolicM), forced: true},
	{name: NewNumbers, check: checkWhatIf, apply: applyNewNumbers, inspect: byTrying(applyNewNumbers)},
	{name: NewVariable, check: checkWhatIf, apply: applyNewVariable, inspect: byTrying(applyNewVariable)},
	{name: NewSlackConstraint, check: checkWhatIf, apply: applyInSlacks, inspect: byTrying(applyInSlacks)},
	{name: HandFlip, check: checkFlip, apply: applyFlip, inspect: inspectFlip},
	{name: RuleFlip, check: checkRuleFlip, apply: applyFlip, inspect: inspectFlip},
	{name: BranchDown, check: checkBranch, apply: applyBranch, inspect: byTrying(applyBranch)},
	{name: BranchUp, check: checkBranch, apply: applyBranch, inspect: byTrying(applyBranch)},
	{name: CrossPivot, check: checkCrossing, apply: applyCrossPivot, inspect: inspectCrossPivot, pivot: true},
	{name: SeekParameter, check: checkCrossing, apply: applySeek, inspect: inspectNoOperation, forced: true},
	{name: TurnBack, check: checkTurnBack, apply: applyTurnBack, inspect: inspectNoOperation, forced: true},
	{name: DropPenalty, check: checkDropPenalty, apply: applyDropPenalty, inspect: inspectNoOperation, forced: true},
}

// A moveEntry is all that the engine knows of a kind of move.
type moveEntry struct {
	name MoveKind
	// check says why the move cannot be made. The other two see only moves that
	// passed it, and fail only where it takes the work itself to tell. What apply
	// returns after its budget has refused something is not to be used.
	check   func(t *Tableau, m Move) error
	apply   func(t *Tableau, m Move, b *Budget) (*Tableau, error)
	inspect func(t *Tableau, m Move) (Step, error)

	pivot  bool // it exchanges a basic variable for another
	forced bool // the method calls for it, and no rule has a say
}

// A Move leads from one tableau to the next.
type Move struct {
	Kind        MoveKind
	Row, Column int      // None where the kind has none
	Strategy    Strategy // in force when a rule or a hand chose the pivot
	Change      *Change
}

// IsPivot reports whether the move exchanges a basic variable for another.
func (m Move) IsPivot() bool {
	kind := lookUp(moves, m.Kind)
	return kind != nil && kind.pivot
}

// Apply returns the tableau after the move, or says why it cannot be made.
// A pivot may lose feasibility or worsen the objective: Inspect foretells both.
func (t *Tableau) Apply(m Move) (*Tableau, error) {
	kind, err := t.check(m)
	if err != nil {
		return nil, err
	}
	return kind.apply(t, m, nil)
}

// Inspect works out what Apply would do, for a pivot at the cost of one column's arithmetic.
func (t *Tableau) Inspect(m Move) (Step, error) {
	kind, err := t.check(m)
	if err != nil {
		return Step{}, err
	}
	return kind.inspect(t, m)
}

// check returns the entry of the move's kind, and says why the move cannot be made.
func (t *Tableau) check(m Move) (*moveEntry, error) {
	kind := lookUp(moves, m.Kind)
	if kind == nil {
		return nil, cmp.Or(m.Strategy.Validate(), fmt.Errorf("unknown kind of move %q", m.Kind))
	}
	knowsBounds := kind.pivot || kind.forced || m.isFlip()
	if t.bounds != nil && !knowsBounds {
		return nil, errNeedsBoundRows
	}
	return kind, kind.check(t, m)
}

// ByHand returns the move that pivots on row i and column j while s is in
// force: a HandPivot, unless that very pivot opens or tidies up phase I, or crosses a critical value.
// With None for the row of a column that has an Upper, it is a HandFlip.
func (t *Tableau) ByHand(i, j int, s Strategy) Move {
	if i == None && j >= 0 && j < len(t.columns) && t.upper(j) != nil {
		return Move{Kind: HandFlip, Row: None, Column: j, Strategy: s}
	}
	for _, kind := range moves {
		m := Move{Kind: kind.name, Row: i, Column: j}
		if kind.pivot && kind.forced && kind.check(t, m) == nil {
			return m
		}
	}
	m := Move{Kind: CrossPivot, Row: i, Column: j, Strategy: s}
	if _, end := crossing(t, m); end == nil {
		m.Kind = HandPivot
	}
	return m
}

// successor returns a copy of t, for a step of the method to make into the next tableau.
func (t *Tableau) successor() *Tableau {
	next := *t
	next.phaseOneProved = t.phaseOneDone()
	next.dual = t.dual && !t.Feasible()
	next.perturbation = nil
	next.startPivotDue = false
	return &next
}
