// Package polytope lists every basis of a small problem, and the graph of its vertices.
package polytope

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// The limits of Survey.
const (
	MostChoices = 5000
	MostRows    = 30
)

// ErrNoBasis says that the equations contradict one another.
var ErrNoBasis = errors.New("the equations contradict one another, so there is no basis")

// A TooMany error gives the count that is past a limit.
type TooMany struct {
	Rows, Columns int
	Choices       *big.Int
}

func (e *TooMany) Error() string { return fmt.Sprintf("%s choices of columns are too many", e.Choices) }

// A Basis is a choice of independent columns.
type Basis struct {
	Names []string
	// Negative is a column that is below 0, or is empty if the basis is feasible.
	// At a feasible point it can only be a part of a free variable.
	Negative string
}

// A Point is a basic solution in the problem's own variables, with every basis that gives it.
type Point struct {
	Bases     []Basis    // the feasible ones first
	Values    []*big.Rat // of the problem's variables
	Objective *big.Rat
	Feasible  bool   // it meets every constraint and bound
	Negative  string // if it does not, a column that is below 0
	Optimal   bool

	// Vertex says that it is a corner of the feasible region. A feasible point can
	// fail to be one only if a free variable is nonbasic, and so held at 0 for no reason.
	Vertex bool

	neighbours []*Point
}

// A Polytope is the standard form of a problem, with every choice of columns tried.
type Polytope struct {
	Rows, Columns int      // independent rows, and columns that are not artificial
	FreeVariables int      // each of which has two of those columns
	Points        []*Point // the feasible ones, best first, and then the others
	Singular      [][]string

	byKey map[string]*Point
	faces map[string][]*Point // the vertices with a basis that has these columns, one more, and the free variables
}

// Rebase returns the move to the tableau of the named basis.
func Rebase(basis []string) tableau.Move {
	return tableau.Move{
		Kind:   tableau.Rebase,
		Row:    tableau.None,
		Column: tableau.None,
		Change: &tableau.Change{Basis: basis},
	}
}

// Survey tries every choice of columns of the tableau's problem.
func Survey(t *tableau.Tableau) (*Polytope, error) {
	if t.ImplicitBounds() {
		return nil, errors.New("the list of all bases needs the bounds as rows; begin again that way")
	}
	t, err := t.Apply(Rebase(nil))
	if err != nil {
		return nil, ErrNoBasis
	}
	p := &Polytope{byKey: map[string]*Point{}, faces: map[string][]*Point{}}
	p.Rows, p.Columns = t.Size()
	choices := new(big.Int).Binomial(int64(p.Columns), int64(p.Rows))
	if choices.Cmp(big.NewInt(MostChoices)) > 0 || p.Rows > MostRows {
		return nil, &TooMany{p.Rows, p.Columns, choices}
	}
	for j := range p.Columns {
		if t.Column(j).Kind == tableau.PositivePart {
			p.FreeVariables++
		}
	}
	var choose func(names []string, from int)
	choose = func(names []string, from int) {
		if len(names) == p.Rows {
			p.try(t, slices.Clone(names))
			return
		}
		for j := from; j <= p.Columns-p.Rows+len(names); j++ {
			choose(append(names, t.Column(j).Name), j+1)
		}
	}
	choose(nil, 0)
	p.rank(t.Problem().Sense)
	return p, nil
}

func (p *Polytope) try(t *tableau.Tableau, names []string) {
	t, err := t.Apply(Rebase(names))
	if err != nil {
		p.Singular = append(p.Singular, names)
		return
	}
	bounded := slices.DeleteFunc(t.Basis(), func(j int) bool { return IsFreePart(t, j) })
	point := p.pointOf(t, bounded)
	basis := Basis{Names: names, Negative: firstNegative(t, t.Basis())}
	at := len(point.Bases)
	for basis.Negative == "" && at > 0 && point.Bases[at-1].Negative != "" {
		at--
	}
	point.Bases = slices.Insert(point.Bases, at, basis)
	if !point.Feasible {
		return
	}
	point.Optimal = point.Optimal || t.DualFeasible()
	if len(bounded)+p.FreeVariables == p.Rows {
		point.Vertex = true
		p.connect(point, bounded)
	}
}

// pointOf finds or adds a tableau's point. bounded lists its basic columns that must not be negative.
func (p *Polytope) pointOf(t *tableau.Tableau, bounded []int) *Point {
	values := t.Values()
	point := p.byKey[key(values)]
	if point == nil {
		point = &Point{Values: values, Objective: t.Objective(), Negative: firstNegative(t, bounded)}
		point.Feasible = point.Negative == ""
		p.byKey[key(values)] = point
		p.Points = append(p.Points, point)
	}
	return point
}

// IsFreePart reports whether a column is one of the two that a free variable is split into.
func IsFreePart(t *tableau.Tableau, j int) bool {
	kind := t.Column(j).Kind
	return kind == tableau.PositivePart || kind == tableau.NegativePart
}

func firstNegative(t *tableau.Tableau, columns []int) string {
	if k := slices.IndexFunc(columns, func(j int) bool { return t.Value(j).Sign() < 0 }); k >= 0 {
		return t.Column(columns[k]).Name
	}
	return ""
}

func key(values []*big.Rat) string { return fmt.Sprint(values) }

func (p *Polytope) rank(sense tableau.Sense) {
	slices.SortStableFunc(p.Points, func(a, b *Point) int {
		switch {
		case a.Feasible && !b.Feasible:
			return -1
		case b.Feasible && !a.Feasible:
			return 1
		case !a.Feasible:
			return 0
		case sense == tableau.Maximize:
			return b.Objective.Cmp(a.Objective)
		}
		return a.Objective.Cmp(b.Objective)
	})
}

// PointAt returns the feasible point that a tableau of the same problem stands at, or nil.
func (p *Polytope) PointAt(t *tableau.Tableau) *Point {
	if point := p.byKey[key(t.Values())]; point != nil && point.Feasible {
		return point
	}
	return nil
}

// Vertices returns the corners of the region, best first. It has none if it is empty, or holds a whole line.
func (p *Polytope) Vertices() []*Point {
	return slices.DeleteFunc(slices.Clone(p.Points), func(point *Point) bool { return !point.Vertex })
}
