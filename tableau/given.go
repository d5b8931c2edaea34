package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// A Given says that a problem is written as a tableau already, and that the run begins at exactly that one.
// Each constraint must be an equation, and each variable bound only to be ≥ 0. No row is negated, so the
// basis need not be feasible, unless there are artificials. Those are in phase I, or under BigM cost M.
type Given struct {
	Basis       []string // by row; each has a unit column
	Artificials []GivenColumn
}

// A GivenColumn is an artificial variable's. It is no part of the problem, whose variables fill the other places.
type GivenColumn struct {
	Name    string
	Place   int        // among all the columns, from 0; it rises from one artificial to the next
	Entries []*big.Rat // by row
	Cost    *big.Rat   // in the real objective, without M; nil is 0
}

func startGiven(p *Problem, options Options, b *Budget) (*Tableau, error) {
	if len(options.Basis) > 0 || slices.Contains([]Start{AllArtificial, Auxiliary, DualPhase}, options.Start) {
		return nil, errors.New("a given tableau has its own basis; give no other start")
	}
	s, err := givenSystem(p, options, b)
	if err != nil {
		return nil, err
	}
	t, err := onWholeBasis(s, options.Given.Basis, b)
	if err != nil || !s.hasArtificials() {
		return t, err
	}
	switch {
	case !t.Feasible():
		return nil, errors.New("with artificial variables, no right side of a tableau may be negative")
	case options.Start == BigM:
		t.priceSymbolicM(b)
	default:
		t.phase = 1
		t.reduced = t.pricedOut(t.artificialCost(), b)
	}
	return t, nil
}

func givenSystem(p *Problem, options Options, b *Budget) (*system, error) {
	d := newDraft(p, options, b)
	artificials := options.Given.Artificials
	addArtificials := func() {
		for len(artificials) > 0 && artificials[0].Place == len(d.columns) {
			d.addColumn(d.names.fresh(artificials[0].Name), Artificial, None)
			artificials = artificials[1:]
		}
	}
	for k, v := range p.Variables {
		if v.Upper != nil || v.Lower == nil || v.Lower.Sign() != 0 {
			return nil, fmt.Errorf("in a tableau, %q must be non-negative and have no other bound", v.Name)
		}
		addArtificials()
		d.columnsOf = append(d.columnsOf, []int{d.addColumn(v.Name, Original, k)})
	}
	addArtificials()
	lacksEntry := func(a GivenColumn) bool { return len(a.Entries) != len(p.Constraints) }
	if len(artificials) > 0 || slices.ContainsFunc(options.Given.Artificials, lacksEntry) {
		return nil, errors.New("the artificial columns do not fit the tableau")
	}
	for i, c := range p.Constraints {
		if !c.IsEquation() {
			return nil, fmt.Errorf("in a tableau, %q must be an equation", c.Name)
		}
		terms, _ := d.substitute(c.Terms)
		for _, a := range options.Given.Artificials {
			terms = append(terms, Term{a.Place, copyOrZero(a.Entries[i])})
		}
		source := Source{Constraint: i, Variable: None, Slack: None, Artificial: None}
		d.equations = append(d.equations, Equation{source, terms, c.Lower})
	}
	s := d.system()
	for _, a := range options.Given.Artificials {
		s.cost = s.cost.With(a.Place, negatedIf(p.Sense == Maximize, copyOrZero(a.Cost)))
	}
	return s, nil
}

// redundantEquation returns an equation that the others imply, given an artificial whose row has no real entry.
// A given tableau does not say which equation an artificial was added to.
func redundantEquation(s *system, artificial int, b *Budget) (int, error) {
	if s.options.Given == nil {
		return slices.IndexFunc(s.sources, func(source Source) bool { return source.Artificial == artificial }), nil
	}
	solved, err := onBasis(s.withoutArtificials(), nil, b)
	if err != nil {
		return None, err
	}
	redundant := solved.droppedSources[len(solved.droppedSources)-1]
	return slices.Index(s.sources, redundant), nil
}
