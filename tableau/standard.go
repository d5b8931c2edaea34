package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// None stands for a row, column or index that does not exist.
const None = -1

// A ColumnKind says what a variable of the standard form stands for.
type ColumnKind int

// The kinds of column; x is one of the problem's variables.
const (
	Original     ColumnKind = iota // x itself
	Shifted                        // x less its lower bound
	Mirrored                       // x's upper bound less x
	PositivePart                   // x⁺ in a free x = x⁺ − x⁻
	NegativePart                   // x⁻
	Slack                          // the gap in an inequality
	Artificial                     // a helper that phase I or M must bring to 0
)

// A Column is a variable of the standard form.
type Column struct {
	Name     string
	Kind     ColumnKind
	Variable int // the index in Problem.Variables that it stands for, or None
}

// A Relation says how a row's left side compared with its right.
type Relation int

// The relations.
const (
	Equal Relation = iota
	AtMost
	AtLeast
)

// A Source says how an equation of the standard form came about.
type Source struct {
	Constraint int      // the index in Problem.Constraints, or None for a bound
	Variable   int      // for a bound, the index in Problem.Variables, else None
	Relation   Relation // before the slack was added
	Negated    bool     // whether it was then multiplied by -1
	Slack      int      // its slack column, or None
	Artificial int      // the artificial column that was added to it, or None
}

// An Equation is a row of Ax = b. Its terms index columns.
type Equation struct {
	Source
	Terms []Term
	RHS   *big.Rat
}

// A StandardForm is the problem as the engine solves it: minimise
// Costs·x + Constant subject to Equations and x ≥ 0.
type StandardForm struct {
	Columns   []Column
	Costs     []*big.Rat // the real costs, in every phase; 0 for an artificial, unless it is a GivenColumn
	Constant  *big.Rat
	Equations []Equation
}

// system is a standard form in the shape that pivots work on. Tableaux share
// one until they drop a row or the artificial columns.
type system struct {
	problem *Problem
	options Options
	columns []Column
	sources []Source
	rows    []*exact.Row
	cost    *exact.Row // the real costs, with minus the constant as right side

	nameCounts nameCounts
	bounds     *implicitBounds // nil while they are rows
	branches   int             // see Tableau.Branches
	cuts       cutHistory

	// The equations that were found redundant. A new right side or variable may end that.
	droppedSources []Source
	droppedRows    []*exact.Row
}

// StandardForm returns the equations that the tableau is a rearrangement of,
// with the columns and the rows that it still has.
func (t *Tableau) StandardForm() StandardForm {
	constant := t.cost.At(exact.RHS)
	form := StandardForm{Columns: slices.Clone(t.columns), Constant: constant.Neg(constant)}
	for j := range t.columns {
		form.Costs = append(form.Costs, t.cost.At(j))
	}
	for i, row := range t.rows {
		equation := Equation{Source: t.sources[i], RHS: row.At(exact.RHS)}
		for _, e := range row.Entries() {
			if e.Column != exact.RHS {
				equation.Terms = append(equation.Terms, Term{e.Column, e.Value})
			}
		}
		form.Equations = append(form.Equations, equation)
	}
	return form
}

func (s *system) isArtificial(j int) bool { return s.columns[j].Kind == Artificial }

func (s *system) isFreePart(j int) bool {
	return s.columns[j].Kind == PositivePart || s.columns[j].Kind == NegativePart
}

// artificialCost is the objective of phase I, and the coefficient of M.
func (s *system) artificialCost() *exact.Row {
	var entries []exact.Entry
	for j, column := range s.columns {
		if column.Kind == Artificial {
			entries = append(entries, exact.Entry{Column: j, Value: big.NewRat(1, 1)})
		}
	}
	return exact.NewRow(entries)
}

// realColumns returns the columns that are not artificial, and each column's place among them, or None.
func (s *system) realColumns() (columns []Column, places []int) {
	places = make([]int, len(s.columns))
	for j, column := range s.columns {
		places[j] = None
		if column.Kind != Artificial {
			places[j] = len(columns)
			columns = append(columns, column)
		}
	}
	return columns, places
}

// withoutArtificials returns a new system: the one that phase II works on.
func (s *system) withoutArtificials() *system {
	if !s.hasArtificials() {
		return new(*s)
	}
	columns, places := s.realColumns()
	narrowed := func(sources []Source, rows []*exact.Row) ([]Source, []*exact.Row) {
		sources = slices.Clone(sources)
		rows = slices.Clone(rows)
		for i := range sources {
			sources[i].Artificial = None
			if sources[i].Slack != None {
				sources[i].Slack = places[sources[i].Slack]
			}
			rows[i] = rows[i].Narrowed(places)
		}
		return sources, rows
	}
	rest := &system{
		problem: s.problem,
		options: s.options,
		columns: columns,
		cost:    s.cost.Narrowed(places),

		nameCounts: s.nameCounts,
		bounds:     s.bounds,
	}
	rest.sources, rest.rows = narrowed(s.sources, s.rows)
	rest.droppedSources, rest.droppedRows = narrowed(s.droppedSources, s.droppedRows)
	return rest
}

// withoutEquation sets a redundant equation aside.
func (s *system) withoutEquation(i int) *system {
	rest := *s
	rest.sources = without(s.sources, i)
	rest.droppedSources = append(slices.Clip(s.droppedSources), s.sources[i])
	rest.rows = without(s.rows, i)
	rest.droppedRows = append(slices.Clip(s.droppedRows), s.rows[i])
	return &rest
}

func without[T any](list []T, i int) []T { return slices.Concat(list[:i], list[i+1:]) }

// origin is the value that a variable has while its columns are all zero.
func origin(v Variable) *big.Rat {
	if v.Lower != nil {
		return copyOrZero(v.Lower)
	}
	return copyOrZero(v.Upper)
}

// lowers reports whether raising such a column lowers its variable.
func (k ColumnKind) lowers() bool { return k == Mirrored || k == NegativePart }

// inVariables turns a change in the columns into one in the problem's variables.
func (s *system) inVariables(change func(column int) *big.Rat) []*big.Rat {
	x := zeros(len(s.problem.Variables))
	for j, column := range s.columns {
		if k := column.Variable; k != None {
			x[k].Add(x[k], negatedIf(column.Kind.lowers(), change(j)))
		}
	}
	return x
}

func zeros(n int) []*big.Rat {
	list := make([]*big.Rat, n)
	for k := range list {
		list[k] = new(big.Rat)
	}
	return list
}

// negatedIf returns x itself, or a new number that is its negative.
func negatedIf(negate bool, x *big.Rat) *big.Rat {
	if negate {
		return new(big.Rat).Neg(x)
	}
	return x
}
