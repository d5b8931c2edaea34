package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// A Cut is an inequality that every integer point meets and the present point breaks.
// It comes from one equation of an optimal tableau,
//
//	source + Σ Entries[j]·x_j = Value,
//
// whose source is whole at every integer point, and whose Value is not. The source is one of the problem's
// variables, or a slack, or Scale times the objective.
type Cut struct {
	Source  string     // the variable's name, or empty for the objective
	Scale   *big.Rat   // whole, and negative for a minimum; 1 unless the source is the objective
	Entries []*big.Rat // by column; 0 for a basic one
	Value   *big.Rat

	// Continuous lists the columns in the equation that need not be whole. With none this is
	// Gomory's fractional cut, and otherwise his mixed-integer cut.
	Continuous []int
	// Multiples takes the place of Continuous, if each such column has a multiple that is whole.
	// The fractional cut is made in those, since mixed cuts soon have huge numbers.
	Multiples map[int]*big.Rat

	// The cut is Σ Coefficients[j]·x_j ≥ Least.
	Coefficients []*big.Rat
	Least        *big.Rat
	// Constraint is the cut in the problem's variables, with only an upper side and the same slack.
	Constraint Constraint
}

// cutSource writes the equation that a move cuts from, or says why it gives no cut.
// The Constraint has only the source so far, unless that is a slack.
func cutSource(t *Tableau, m Move) (*Cut, error) {
	switch m.Kind {
	case ObjectiveCut:
		return objectiveSource(t)
	case BoundCut:
		fractional := fractionalVariables(t)
		k := slices.IndexFunc(fractional, func(k int) bool { return rowOfVariable(t, k) == None })
		if k == None {
			return nil, errors.New("no integer variable stands at a fractional bound")
		}
		return variableSource(t, fractional[k]), nil
	}
	if err := checkRow(t, m); err != nil {
		return nil, err
	}
	basic := t.columns[t.basis[m.Row]]
	switch {
	case basic.Kind != Slack && t.problem.Variables[basic.Variable].Integer:
		return variableSource(t, basic.Variable), nil
	case basic.Kind != Slack || !isWhole(t.system, t.basis[m.Row]):
		return nil, fmt.Errorf("%s need not be a whole number, so its row gives no cut", basic.Name)
	}
	entries := nonbasicEntries(t, func(j int) *big.Rat { return t.Entry(m.Row, j) })
	return &Cut{Source: basic.Name, Scale: big.NewRat(1, 1), Entries: entries, Value: t.RHS(m.Row)}, nil
}

// variableSource is about the variable itself, and not a column that is shifted from it or is a part of it.
func variableSource(t *Tableau, k int) *Cut {
	i := rowOfVariable(t, k)
	entry := func(j int) *big.Rat {
		a := new(big.Rat)
		if i != None {
			a = negatedIf(t.columns[t.basis[i]].Kind.lowers(), t.Entry(i, j))
		}
		if column := t.columns[j]; column.Variable == k {
			a.Sub(a, negatedIf(column.Kind.lowers(), big.NewRat(1, 1)))
		}
		return a
	}
	return &Cut{
		Source:     t.problem.Variables[k].Name,
		Scale:      big.NewRat(1, 1),
		Entries:    nonbasicEntries(t, entry),
		Value:      t.Values()[k],
		Constraint: Constraint{Terms: []Term{{k, big.NewRat(1, 1)}}},
	}
}

func objectiveSource(t *Tableau) (*Cut, error) {
	size := objectiveScale(t.problem)
	if size == nil {
		return nil, errors.New("a variable in the objective need not be a whole number, so its row gives no cut")
	}
	c := &Cut{Scale: negatedIf(t.problem.Sense == Minimize, size)}
	c.Entries = nonbasicEntries(t, func(j int) *big.Rat { return product(size, t.reduced.At(j)) })
	c.Value = product(c.Scale, t.Objective())
	for k, v := range t.problem.Variables {
		c.Constraint.Terms = append(c.Constraint.Terms, Term{k, product(c.Scale, v.Cost)})
	}
	return c, nil
}

func nonbasicEntries(t *Tableau, entry func(column int) *big.Rat) []*big.Rat {
	entries := zeros(len(t.columns))
	for j := range entries {
		if t.RowOf(j) == None {
			entries[j] = entry(j)
		}
	}
	return entries
}

// rowOfVariable returns the row in which a column of the variable is basic, or None.
func rowOfVariable(t *Tableau, k int) int {
	return slices.IndexFunc(t.basis, func(j int) bool { return t.columns[j].Variable == k })
}

// cutInColumns works out all of a move's cut but its Constraint.
func cutInColumns(t *Tableau, m Move) (*Cut, error) {
	c, err := cutSource(t, m)
	if err != nil {
		return nil, err
	}
	if c.Value.IsInt() {
		return nil, errors.New("the value in this row is a whole number already, so it gives no cut")
	}
	c.Least = fractionalPart(c.Value)
	for j, a := range c.Entries {
		if a.Sign() == 0 {
			continue
		}
		column, whole := t.columns[j], isWhole(t.system, j)
		// A cut would be met by raising both parts of a free variable, which leaves the point where it is.
		if column.Kind == PositivePart && (!whole || !a.IsInt()) {
			return nil, fmt.Errorf("this row gives no cut until the free variable %s is basic",
				t.problem.Variables[column.Variable].Name)
		}
		if !whole {
			c.Continuous = append(c.Continuous, j)
		}
	}
	lacksScale := func(j int) bool { return columnScale(t.system, j) == nil }
	takesMultiples := t.cuts.ordered || m.Kind != BoundCut // at a bound, the mixed cut reaches the next whole number
	if takesMultiples && len(c.Continuous) > 0 && !slices.ContainsFunc(c.Continuous, lacksScale) {
		c.Multiples = map[int]*big.Rat{}
		for _, j := range c.Continuous {
			c.Multiples[j] = columnScale(t.system, j)
		}
		c.Continuous = nil
	}
	for j := range c.Entries {
		c.Coefficients = append(c.Coefficients, c.coefficient(j))
	}
	return c, nil
}

// coefficient returns what a column's entry becomes in the cut.
func (c *Cut) coefficient(j int) *big.Rat {
	a, one := c.Entries[j], big.NewRat(1, 1)
	if multiple := c.Multiples[j]; multiple != nil {
		return product(multiple, fractionalPart(new(big.Rat).Quo(a, multiple)))
	}
	if !slices.Contains(c.Continuous, j) {
		a = fractionalPart(a)
		if len(c.Continuous) > 0 && a.Cmp(c.Least) > 0 {
			a.Sub(a, one)
		}
	}
	if a.Sign() >= 0 {
		return copyOrZero(a)
	}
	return new(big.Rat).Quo(product(a, c.Least), difference(c.Least, one))
}

// fractionalPart returns a − floor(a).
func fractionalPart(a *big.Rat) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).Mod(a.Num(), a.Denom()), a.Denom())
}

// cutOf works out a move's cut. Its Constraint is the source's equation less the cut: for a
// fractional cut, that equation with every number rounded down.
func cutOf(t *Tableau, m Move, b *Budget) (*Cut, error) {
	if err := b.Read(t); err != nil {
		return nil, err
	}
	c, err := cutInColumns(t, m)
	if err != nil {
		return nil, err
	}
	upper := difference(c.Value, c.Least)
	coefficients, slacks := zeros(len(t.problem.Variables)), map[string]*big.Rat{}
	for _, term := range c.Constraint.Terms {
		coefficients[term.Variable] = term.Coefficient
	}
	switch {
	case m.Kind == ObjectiveCut:
		upper = difference(upper, product(c.Scale, t.problem.Constant))
	case c.Constraint.Terms == nil:
		slacks[c.Source] = big.NewRat(1, 1)
	}
	for j, column := range t.columns {
		rest := difference(c.Entries[j], c.Coefficients[j])
		switch k := column.Variable; {
		case rest.Sign() == 0 || column.Kind == NegativePart: // the positive part speaks for both
		case column.Kind == Slack:
			slacks[column.Name] = rest
		default:
			rest = negatedIf(column.Kind.lowers(), rest)
			coefficients[k] = new(big.Rat).Add(coefficients[k], rest)
			upper = new(big.Rat).Add(upper, product(rest, origin(t.problem.Variables[k])))
		}
	}
	name := newConstraintName(t.problem, "cut", t.cuts.made+1)
	inSlacks := Constraint{Name: name, Terms: nonZeroTerms(coefficients), Upper: upper}
	c.Constraint, err = withoutSlacks(t.system, inSlacks, slacks, b)
	return c, err
}

func product(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }

func difference(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
