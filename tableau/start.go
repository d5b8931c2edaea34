package tableau

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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
	}
	d := newDraft(p.Clone(), options, false)
	if len(options.Basis) > 0 {
		return onNamedBasis(d.system(), options.Basis)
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
	t := &Tableau{system: s, body: s.rows, basis: basis, phase: 2}
	t.reduced = t.pricedOut(s.cost)
	if first, end := s.realColumns(); end-first == len(s.columns) {
		return t
	}
	if s.start == BigM {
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
		costs = costs.Eliminate(j, t.body[i])
	}
	return costs
}

func onNamedBasis(s *system, names []string) (*Tableau, error) {
	t := &Tableau{system: s, phase: 2}
	for _, name := range names {
		j := t.ColumnNamed(name)
		switch {
		case j == None:
			return nil, fmt.Errorf("the basis names %q, which is not a variable of the standard form (%s)", name, t.someNames())
		case slices.Contains(t.basis, j):
			return nil, fmt.Errorf("the basis names %q twice; name each variable once", name)
		}
		t.basis = append(t.basis, j)
	}
	if len(names) != len(s.rows) {
		return nil, fmt.Errorf("the basis needs one variable for each row of the standard form: %d, not %d", len(s.rows), len(names))
	}
	var dependent int
	if t.body, dependent = solvedFor(s.rows, t.basis); dependent != None {
		return nil, fmt.Errorf("%s is not a basis: the column of %s is zero or a combination of those named before it",
			strings.Join(names, ", "), names[dependent])
	}
	t.reduced = t.pricedOut(s.cost)
	return t, nil
}

// solvedFor rearranges equations so that row i is solved for basis[i]. If the
// columns are dependent it returns the position of the first that is.
func solvedFor(equations []*exact.Row, basis []int) (rows []*exact.Row, dependent int) {
	rows = slices.Clone(equations)
	for i, j := range basis {
		below := slices.IndexFunc(rows[i:], func(r *exact.Row) bool { return r.Sign(j) != 0 })
		if below == None {
			return nil, i
		}
		rows[i], rows[i+below] = rows[i+below], rows[i]
		rows = pivoted(rows, i, j)
	}
	return rows, None
}

func (t *Tableau) someNames() string {
	const most = 12
	var names []string
	for _, column := range t.columns[:min(most, len(t.columns))] {
		names = append(names, column.Name)
	}
	if len(t.columns) > most {
		names = append(names, "...")
	}
	return strings.Join(names, ", ")
}
