package tableau

import (
	"errors"
	"fmt"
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
	BigM          Start = "big-m"          // the artificials of TwoPhase, at the symbolic cost M
)

// Starts lists every start, the default first.
func Starts() []Start { return []Start{TwoPhase, AllArtificial, Auxiliary, BigM} }

// Options say where a run begins. The zero value is the two-phase method.
type Options struct {
	Start Start

	// Basis names the first basic variable of each row, in place of a Start.
	// It must be a basis, but need not be feasible.
	Basis []string

	// Method Dual starts from the slacks, feasible or not, with ≥ rows negated.
	// An equation with no slack of its own counts as two inequalities.
	Method Method

	// Slacks is the letter of the slacks' names, as in s1 or w1. With none, or
	// with "x", they go on from x1…xn if the variables are so named, and are
	// otherwise s1, s2, ...
	Slacks string
}

// New brings a problem to standard form and returns its first tableau, with
// the cost row already priced out. It keeps no reference to p.
func New(p *Problem, options Options) (*Tableau, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if options.Start == "" {
		options.Start = TwoPhase
	}
	switch {
	case !slices.Contains(Starts(), options.Start):
		return nil, fmt.Errorf("unknown start %q", options.Start)
	case len(options.Basis) > 0 && options.Start != TwoPhase:
		return nil, errors.New("give a start or a basis, not both")
	case options.Method != "" && !slices.Contains(Methods(), options.Method):
		return nil, fmt.Errorf("unknown method %q", options.Method)
	case options.Method == Dual && options.Start != TwoPhase:
		return nil, errors.New("the dual method starts from the slacks or from a named basis, and takes no other start")
	}
	options.Basis = slices.Clone(options.Basis)
	d := newDraft(p.Clone(), options, false)
	if len(options.Basis) > 0 {
		return onWholeBasis(d.system(), options.Basis)
	}
	basis := d.unitColumns()
	switch options.Start {
	case AllArtificial:
		basis = slices.Repeat([]int{None}, len(basis))
	case Auxiliary:
		if slices.ContainsFunc(d.equations, func(e Equation) bool { return e.RHS.Sign() < 0 }) {
			d = newDraft(d.problem, options, true)
			for i := range d.equations {
				d.attach(i, 0, -1)
			}
			basis = d.unitColumns()
		}
	}
	d.addArtificials(basis)
	return firstTableau(d.system(), basis), nil
}

// firstTableau needs each basic column to be a unit column of the system.
func firstTableau(s *system, basis []int) *Tableau {
	t := &Tableau{system: s, body: exact.NewMatrix(s.rows), basis: basis, phase: 2, dual: s.options.Method == Dual}
	t.reduced = t.pricedOut(s.cost)
	if first, end := s.realColumns(); end-first == len(s.columns) {
		return t
	}
	if s.options.Start == BigM {
		t.penalty = t.pricedOut(s.artificialCost())
		t.penaltyOnly = t.meetsUnprovenRay()
	} else {
		t.phase, t.reduced = 1, t.pricedOut(s.artificialCost())
	}
	return t
}

// pricedOut clears the basic columns of a row of costs.
func (t *Tableau) pricedOut(costs *exact.Row) *exact.Row {
	for i, j := range t.basis {
		costs = costs.Eliminate(j, t.body.Rows[i])
	}
	return costs
}

// onWholeBasis is onBasis for names that must be a basis by themselves.
func onWholeBasis(s *system, names []string) (*Tableau, error) {
	wrongCount := func(rows int) error {
		return fmt.Errorf("the basis needs one variable for each row of the standard form: %d, not %d", rows, len(names))
	}
	if len(names) > len(s.rows) {
		return nil, wrongCount(len(s.rows))
	}
	t, err := onBasis(s, names)
	switch {
	case err != nil:
		return nil, err
	case len(t.basis) != len(names):
		return nil, wrongCount(len(t.basis))
	}
	t.dual = s.options.Method == Dual
	return t, nil
}
