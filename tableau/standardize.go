package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A draft is a standard form under construction.
type draft struct {
	budget    *Budget
	problem   *Problem
	options   Options
	names     namer
	columns   []Column
	columnsOf [][]int // by variable
	equations []Equation
	bounds    *implicitBounds // nil while they are rows

	// slacksBasic gives every row a slack with a 1, and leaves its right side negative if need be.
	slacksBasic bool
}

func newDraft(p *Problem, options Options, b *Budget) *draft {
	d := &draft{budget: b, problem: p, options: options, names: newNamer(p, options)}
	if options.ImplicitBounds {
		d.bounds = findBounds(p)
	}
	return d
}

// standardize substitutes the variables, and makes an equation of every row and
// of every upper bound that comes with a lower one, but for implicit bounds.
func (d *draft) standardize() {
	p := d.problem
	d.substituteVariables()
	uses := make([]int, len(p.Variables))
	for _, c := range p.Constraints {
		for _, term := range c.Terms {
			if term.Coefficient.Sign() != 0 {
				uses[term.Variable]++
			}
		}
	}
	byDual := d.options.Method == Dual || d.options.Start == DualPhase
	for i, c := range p.Constraints {
		source := Source{Constraint: i, Variable: None}
		switch own, hasOwn := d.ownSlack(c, uses); {
		case d.servesAsBound(i):
		case c.IsEquation() && !d.slacksBasic:
			d.addEquation(source, Equal, c.Terms, c.Lower)
		case c.IsEquation() && byDual && hasOwn:
			source.Negated = own.Coefficient.Sign() < 0
			d.addEquation(source, Equal, c.Terms, c.Lower)
		default:
			d.addInequalities(i)
		}
	}
	for k, v := range p.Variables {
		if d.needsBoundRow(k) {
			d.addEquation(Source{Constraint: None, Variable: k}, AtMost, []Term{{k, big.NewRat(1, 1)}}, v.Upper)
		}
	}
}

func (d *draft) addColumn(name string, kind ColumnKind, variable int) int {
	d.columns = append(d.columns, Column{name, kind, variable})
	return len(d.columns) - 1
}

func (d *draft) substituteVariables() {
	for k := range d.problem.Variables {
		v := d.variable(k)
		made := func(mark string, kind ColumnKind) int { return d.addColumn(d.names.fresh(v.Name+mark), kind, k) }
		var columns []int
		switch {
		case v.Lower != nil && v.Lower.Sign() == 0:
			columns = []int{d.addColumn(v.Name, Original, k)}
		case v.Lower != nil:
			columns = []int{made("'", Shifted)}
		case v.Upper != nil:
			columns = []int{made("'", Mirrored)}
		default:
			columns = []int{made("⁺", PositivePart), made("⁻", NegativePart)}
		}
		d.columnsOf = append(d.columnsOf, columns)
	}
}

// substitute rewrites a sum over the variables as one over the columns, plus a constant.
func (d *draft) substitute(terms []Term) ([]Term, *big.Rat) {
	rewritten := make([]Term, 0, len(terms)+2)
	constant := new(big.Rat)
	for _, term := range terms {
		columns := d.columnsOf[term.Variable]
		if d.columns[columns[0]].Kind != Original {
			shift := origin(d.variable(term.Variable))
			constant.Add(constant, shift.Mul(shift, term.Coefficient))
		}
		for _, j := range columns {
			if term.Coefficient.Sign() != 0 {
				rewritten = append(rewritten, Term{j, negatedIf(d.columns[j].Kind.lowers(), term.Coefficient)})
			}
		}
	}
	return rewritten, constant
}

// ownSlack returns the term of an equation whose variable already serves as its
// slack or surplus: in no other row, of no cost, and only bound to be ≥ 0.
func (d *draft) ownSlack(c Constraint, uses []int) (Term, bool) {
	terms := c.Terms
	isDefined := func(term Term) bool { return d.problem.Variables[term.Variable].Name == c.Defines }
	if k := slices.IndexFunc(terms, isDefined); k >= 0 && d.options.Start == DualPhase {
		terms = append(slices.Clip(terms), terms[k]) // it is tried first, so that a dictionary keeps its basis
	}
	for _, term := range slices.Backward(terms) {
		v := d.problem.Variables[term.Variable]
		unit := term.Coefficient.IsInt() && term.Coefficient.Num().BitLen() == 1
		onlyNonNegative := v.Upper == nil && v.Lower != nil && v.Lower.Sign() == 0
		unusedElsewhere := uses[term.Variable] == 1 && v.Cost.Sign() == 0
		if unit && unusedElsewhere && onlyNonNegative {
			return term, true
		}
	}
	return Term{}, false
}

// addInequalities adds each side of a constraint by itself, the lower first.
func (d *draft) addInequalities(i int) {
	c := d.problem.Constraints[i]
	source := Source{Constraint: i, Variable: None}
	if c.Lower != nil {
		d.addEquation(source, AtLeast, c.Terms, c.Lower)
	}
	if c.Upper != nil {
		d.addEquation(source, AtMost, c.Terms, c.Upper)
	}
}

func (d *draft) addEquation(source Source, relation Relation, terms []Term, side *big.Rat) {
	source.Relation = relation
	source.Slack = None
	source.Artificial = None
	terms, constant := d.substitute(terms)
	rhs := constant.Sub(side, constant)
	if relation != Equal {
		source.Slack = d.addColumn("", Slack, None)
		terms = append(terms, Term{source.Slack, negatedIf(relation == AtLeast, big.NewRat(1, 1))})
	}
	if d.slacksBasic {
		source.Negated = source.Negated || relation == AtLeast
	} else {
		source.Negated = rhs.Sign() < 0 || rhs.Sign() == 0 && relation == AtLeast
	}
	for k := range terms {
		terms[k].Coefficient = negatedIf(source.Negated, terms[k].Coefficient)
	}
	d.equations = append(d.equations, Equation{source, terms, negatedIf(source.Negated, rhs)})
}

// unitColumns returns each equation's first basic variable, or None: the one
// it was solved for, or else the highest-index unit column with its 1 there.
func (d *draft) unitColumns() []int {
	uses := make([]int, len(d.columns))
	for _, e := range d.equations {
		for _, term := range e.Terms {
			uses[term.Variable]++
		}
	}
	one := big.NewRat(1, 1)
	basis := make([]int, len(d.equations))
	for i, e := range d.equations {
		basis[i] = None
		for _, term := range e.Terms {
			if uses[term.Variable] != 1 || term.Coefficient.Cmp(one) != 0 || d.exceedsUpper(term.Variable, e.RHS) {
				continue
			}
			if d.slacksBasic && e.Relation == Equal && d.hasCost(term.Variable) {
				continue
			}
			if d.defines(e, term.Variable) {
				basis[i] = term.Variable
				break
			}
			basis[i] = max(basis[i], term.Variable)
		}
	}
	return basis
}

func (d *draft) hasCost(column int) bool {
	return d.problem.Variables[d.columns[column].Variable].Cost.Sign() != 0
}

func (d *draft) defines(e Equation, column int) bool {
	k := d.columns[column].Variable
	if e.Relation != Equal || k == None {
		return false
	}
	return d.problem.Constraints[e.Constraint].Defines == d.problem.Variables[k].Name
}

// addArtificials gives one to every row that has no basic variable.
func (d *draft) addArtificials(basis []int) {
	for i := range basis {
		if basis[i] == None {
			basis[i] = d.addColumn("", Artificial, None)
			d.attach(i, basis[i], 1)
		}
	}
}

func (d *draft) attach(equation, artificial int, coefficient int64) {
	e := &d.equations[equation]
	e.Artificial = artificial
	e.Terms = append(e.Terms, Term{artificial, big.NewRat(coefficient, 1)})
}

func (d *draft) system() *system {
	d.nameColumns()
	d.nameComplements()
	s := &system{problem: d.problem, options: d.options, columns: d.columns, cost: d.costRow()}
	s.nameCounts = d.names.counts
	s.bounds = d.bounds
	for _, e := range d.equations {
		s.sources = append(s.sources, e.Source)
		s.rows = append(s.rows, rowOf(e.Terms, e.RHS))
	}
	return s
}

func (d *draft) costRow() *exact.Row {
	maximize := d.problem.Sense == Maximize
	costs := make([]Term, len(d.problem.Variables))
	for k, v := range d.problem.Variables {
		costs[k] = Term{k, negatedIf(maximize, v.Cost)}
	}
	costs, constant := d.substitute(costs)
	constant.Add(constant, negatedIf(maximize, d.problem.Constant))
	return rowOf(costs, constant.Neg(constant))
}

func rowOf(terms []Term, rhs *big.Rat) *exact.Row {
	entries := make([]exact.Entry, 0, len(terms)+1)
	for _, term := range terms {
		entries = append(entries, exact.Entry{Column: term.Variable, Value: term.Coefficient})
	}
	return exact.NewRow(append(entries, exact.Entry{Column: exact.RHS, Value: rhs}))
}
