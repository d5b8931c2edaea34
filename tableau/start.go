package tableau

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Start is a way to find a first feasible basis.
type Start string

// The starts. Where one needs no artificial, the run begins in phase II.
const (
	TwoPhase      Start = "two-phase"      // an artificial in each row that has no unit column
	AllArtificial Start = "all-artificial" // an artificial in every row
	Auxiliary     Start = "auxiliary"      // one x0, taken from every inequality; an equation counts as two
	BigM          Start = "big-m"          // the artificials of TwoPhase, at the cost M: a symbol, or Options.M
	DualPhase     Start = "dual-phase"     // no artificials: the dual method, on a temporary objective
)

// starts describes every start, the default first.
var starts = []*startEntry{
	{name: TwoPhase, first: startTwoPhase, takesBasis: true, takesDual: true, takesBounds: true},
	{name: AllArtificial, first: startAllArtificial, takesBounds: true},
	{name: Auxiliary, first: startAuxiliary, takesBounds: true},
	{name: BigM, first: startBigM, takesBounds: true},
	{name: DualPhase, first: startDualPhase},
}

// A startEntry is all that the engine knows of a start.
type startEntry struct {
	name Start
	// first builds the first tableau of a valid problem, which it may keep.
	first func(p *Problem, options Options, b *Budget) (*Tableau, error)

	takesBasis  bool // it heeds Options.Basis
	takesDual   bool // it heeds Options.Method
	takesBounds bool // it allows ImplicitBounds
}

// Starts lists every start, the default first.
func Starts() []Start { return namesIn(starts) }

// Options say where a run begins. The zero value is the two-phase method.
type Options struct {
	Start Start

	// Basis names the first basic variable of each row, in place of a Start.
	// It must be a basis, but need not be feasible.
	Basis []string

	// Given, if it is not nil, is the first tableau. It takes the place of a Basis.
	Given *Given

	// Method Dual starts from the slacks, feasible or not, with ≥ rows negated.
	// An equation with no slack of its own counts as two inequalities.
	Method Method

	// ImplicitBounds is the bounded-variable method. Without it, the upper bound of a variable that has a lower
	// one too is a row. With it the ratio test keeps such bounds, and a constraint with a single variable is a
	// bound as well. Bounds that cross are still rows. It needs the primal method, and allows no Change and no cut.
	ImplicitBounds bool

	// Slacks is the letter of the slacks' names, as in s1 or w1. With none, or
	// with "x", they go on from x1…xn if the variables are so named, and are
	// otherwise s1, s2, ... A list such as "r,s,t" gives the names themselves:
	// it passes over any that is taken, and goes on through the alphabet up to w.
	Slacks string

	// Surpluses is the letter for the slacks of ≥ rows, as in e2. With none they are named as Slacks says.
	Surpluses string

	// Artificials is the letter of the artificials' names, as in R1. With none it
	// is "a". With "x" they go on from the last slack, and with "x̄" they are
	// numbered among the slacks, row by row: x3, x̄4, x5, x̄6. Both need variables
	// x1…xn, and are otherwise "a". No name changes the order of the columns.
	Artificials string

	// NumberByRow gives each of these the number of its row (s1, e2, a2, a3), and
	// not a count (s1, e1, a1, a2). Names that go on from x1…xn are always counted.
	NumberByRow bool

	// M is a positive number for BigM to use in place of the symbol. Other starts
	// ignore it. Where it leads to no sure verdict, the move SymbolicM is made.
	M *big.Rat
}

// New brings a problem to standard form and returns its first tableau, with
// the cost row already priced out. It keeps no reference to p.
func New(p *Problem, options Options) (*Tableau, error) { return firstTableau(p, options, nil) }

func firstTableau(p *Problem, options Options, b *Budget) (*Tableau, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	start := lookUp(starts, cmp.Or(options.Start, starts[0].name))
	switch {
	case start == nil:
		return nil, fmt.Errorf("unknown start %q", options.Start)
	case len(options.Basis) > 0 && !start.takesBasis:
		return nil, errors.New("give a start or a basis, not both")
	case options.Method != "" && !slices.Contains(Methods(), options.Method):
		return nil, fmt.Errorf("unknown method %q", options.Method)
	case options.Method == Dual && !start.takesDual:
		return nil, errors.New("the dual method starts from the slacks or from a named basis; give no other start")
	case p.Parameter != nil && (options.ImplicitBounds || options.Given != nil):
		return nil, errors.New("a problem with a parameter needs its bounds as rows, and no given tableau")
	case options.M != nil && options.M.Sign() <= 0:
		return nil, errors.New("the number for M must be positive")
	}
	if err := options.checkBounds(start); err != nil {
		return nil, err
	}
	if !b.allowsSlacks(p, options) || !b.allowsRows(p, p.Constraints...) || !b.allowsRows(p, objectiveSum(p)) {
		return nil, ErrOverBudget
	}
	options.Basis = slices.Clone(options.Basis)
	first := start.first
	if options.Given != nil {
		first = startGiven
	}
	t, err := first(p.Clone(), options, b)
	if err == nil {
		t.slopes = solveSlopes(t.system, t.basis, b)
	}
	return t, err
}

func startTwoPhase(p *Problem, options Options, b *Budget) (*Tableau, error) {
	d := newDraft(p, options, b)
	d.slacksBasic = options.Method == Dual && len(options.Basis) == 0
	d.standardize()
	if len(options.Basis) > 0 {
		return onWholeBasis(d.system(), options.Basis, b)
	}
	return d.phaseOneTableau(d.unitColumns()), nil
}

func startAllArtificial(p *Problem, options Options, b *Budget) (*Tableau, error) {
	d := newDraft(p, options, b)
	d.standardize()
	return d.phaseOneTableau(slices.Repeat([]int{None}, len(d.equations))), nil
}

func startAuxiliary(p *Problem, options Options, b *Budget) (*Tableau, error) {
	d := newDraft(p, options, b)
	d.slacksBasic = true
	d.standardize()
	if !slices.ContainsFunc(d.equations, func(e Equation) bool { return e.RHS.Sign() < 0 }) {
		return d.phaseOneTableau(d.unitColumns()), nil
	}
	// x0 is needed after all, and it comes first of the columns.
	d = newDraft(p, options, b)
	d.slacksBasic = true
	x0 := d.addColumn(d.names.fresh("x0"), Artificial, None)
	d.standardize()
	for i := range d.equations {
		d.attach(i, x0, -1)
	}
	t := d.phaseOneTableau(d.unitColumns())
	t.startPivotDue = true
	return t, nil
}

func startBigM(p *Problem, options Options, b *Budget) (*Tableau, error) {
	d := newDraft(p, options, b)
	d.standardize()
	t := d.tableau(d.unitColumns())
	switch {
	case !t.hasArtificials():
	case options.M == nil:
		t.priceSymbolicM(b)
	default:
		t.m = copyOrZero(options.M)
		t.reduced = t.pricedOut(t.statedCost(), b)
	}
	return t, nil
}

// tableau finishes the draft, with the real costs. The basis has for each row
// a unit column, or None, which gets the row an artificial.
func (d *draft) tableau(basis []int) *Tableau {
	d.addArtificials(basis)
	s := d.system()
	t := &Tableau{system: s, body: exact.NewMatrix(s.rows), basis: basis, phase: 2, dual: s.options.Method == Dual}
	t.reduced = t.pricedOut(s.cost, d.budget)
	return t
}

// phaseOneTableau is tableau, but begins in phase I if there is an artificial.
func (d *draft) phaseOneTableau(basis []int) *Tableau {
	t := d.tableau(basis)
	if t.hasArtificials() {
		t.phase = 1
		t.reduced = t.pricedOut(t.artificialCost(), d.budget)
	}
	return t
}

func (s *system) hasArtificials() bool {
	return slices.ContainsFunc(s.columns, func(c Column) bool { return c.Kind == Artificial })
}

// pricedOut clears the basic columns of a row of costs.
func (t *Tableau) pricedOut(costs *exact.Row, b *Budget) *exact.Row {
	for i, j := range t.basis {
		if !b.allowsElimination(costs, j, t.body.Rows[i]) {
			break
		}
		costs = costs.Eliminate(j, t.body.Rows[i])
	}
	return costs
}

// onWholeBasis is onBasis for names that must be a basis by themselves.
func onWholeBasis(s *system, names []string, b *Budget) (*Tableau, error) {
	wrongCount := func(rows int) error {
		return fmt.Errorf("the basis needs one variable for each row of the standard form: %d, not %d",
			rows, len(names))
	}
	if len(names) > len(s.rows) {
		return nil, wrongCount(len(s.rows))
	}
	t, err := onBasis(s, names, b)
	switch {
	case err != nil:
		return nil, err
	case len(t.basis) != len(names):
		return nil, wrongCount(len(t.basis))
	}
	t.dual = s.options.Method == Dual
	return t, nil
}
