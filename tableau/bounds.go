package tableau

import (
	"errors"
	"math/big"
	"slices"
)

// This file has the standard form of the bounded-variable method: minimise c·x subject to Ax = b and 0 ≤ x ≤ u.
// A nonbasic column is always 0. Where its variable stands at its upper bound, the column is u − x, and Mirrored.

// limits are the bounds that the standard form gives one of the problem's variables.
type limits struct {
	lower, upper       *big.Rat // nil is infinite
	lowerRow, upperRow int      // the constraints that they come from, or None for the variable's own
	rows               []int    // all the constraints that serve as its bounds, and so are no equations
}

// implicitBounds is what a system knows of its bounds under ImplicitBounds. All its lists are by variable.
type implicitBounds struct {
	limits []limits
	widths []*big.Rat  // the upper bound of the variable's column, or nil
	forms  [][2]Column // that column as it is measured from the lower bound, and from the upper
}

var errNeedsBoundRows = errors.New("that does not work with implicit bounds; begin again with the bounds as rows")

// checkBounds refuses ImplicitBounds where they do not go with the other options.
func (o Options) checkBounds(start *startEntry) error {
	switch {
	case !o.ImplicitBounds:
		return nil
	case o.Given != nil:
		return errors.New("a given tableau has no upper bounds to keep implicit; keep the bounds as rows")
	case o.Method == Dual || !start.takesBounds:
		return errors.New("implicit bounds work only with the primal method; " +
			"keep the bounds as rows, or use two phases")
	}
	return nil
}

// ImplicitBounds reports whether the run began under that option.
func (t *Tableau) ImplicitBounds() bool { return t.options.ImplicitBounds }

// Bounds returns those that the standard form gives the variable at an index of Problem.Variables.
// They are its own, narrowed under ImplicitBounds by the constraints that have no other variable.
func (t *Tableau) Bounds(k int) Interval {
	v := t.problem.Variables[k]
	if t.bounds != nil {
		v = t.bounds.limits[k].over(v)
	}
	return Interval{copyOrNil(v.Lower), copyOrNil(v.Upper)}
}

// Upper returns the upper bound that the ratio test keeps column j within. It is nil if there is none,
// and so always without ImplicitBounds.
func (t *Tableau) Upper(j int) *big.Rat { return copyOrNil(t.upper(j)) }

// Complement returns the column that stands for Upper(j) less column j. It panics if that is nil.
func (t *Tableau) Complement(j int) Column { return t.complement(j) }

// upper is Upper, but shares its result.
func (s *system) upper(j int) *big.Rat {
	if s.bounds == nil || s.columns[j].Variable == None {
		return nil
	}
	return s.bounds.widths[s.columns[j].Variable]
}

func (s *system) complement(j int) Column {
	forms := s.bounds.forms[s.columns[j].Variable]
	if s.columns[j] == forms[0] {
		return forms[1]
	}
	return forms[0]
}

func (s *system) isFixed(j int) bool { return s.upper(j) != nil && s.upper(j).Sign() == 0 }

func (s *system) isComplemented(j int) bool {
	return s.upper(j) != nil && s.columns[j].Kind == Mirrored
}

// origins returns the values that the variables have while the columns are all zero.
func (s *system) origins() []*big.Rat {
	x := make([]*big.Rat, len(s.problem.Variables))
	for k, v := range s.problem.Variables {
		if s.bounds != nil {
			v = s.bounds.limits[k].over(v)
		}
		x[k] = origin(v)
	}
	for j, column := range s.columns {
		if s.isComplemented(j) {
			x[column.Variable].Add(x[column.Variable], s.upper(j))
		}
	}
	return x
}

// isAtUpper reports whether row i's basic variable is at its upper bound.
func (t *Tableau) isAtUpper(i int) bool {
	u := t.upper(t.basis[i])
	return u != nil && t.RHS(i).Cmp(u) == 0
}

// hasRowAtUpper reports whether some basic variable compares so with its upper bound: 0 is at it, and 1 above it.
func (t *Tableau) hasRowAtUpper(order int) bool {
	if t.bounds == nil {
		return false
	}
	for i, j := range t.basis {
		if u := t.upper(j); u != nil && t.RHS(i).Cmp(u) == order {
			return true
		}
	}
	return false
}

func ownLimits(v Variable) limits {
	return limits{lower: v.Lower, upper: v.Upper, lowerRow: None, upperRow: None}
}

// over returns the variable with these limits as its bounds.
func (l limits) over(v Variable) Variable {
	v.Lower = l.lower
	v.Upper = l.upper
	return v
}

func (l limits) cross() bool { return l.lower != nil && l.upper != nil && l.lower.Cmp(l.upper) > 0 }

// narrowedBy takes in constraint i, whose only term has the given coefficient.
func (l limits) narrowedBy(i int, c Constraint, coefficient *big.Rat) limits {
	divided := func(side *big.Rat) *big.Rat {
		if side == nil {
			return nil
		}
		return new(big.Rat).Quo(side, coefficient)
	}
	lower, upper := divided(c.Lower), divided(c.Upper)
	if coefficient.Sign() < 0 {
		lower, upper = upper, lower
	}
	if lower != nil && (l.lower == nil || lower.Cmp(l.lower) > 0) {
		l.lower, l.lowerRow = lower, i
	}
	if upper != nil && (l.upper == nil || upper.Cmp(l.upper) < 0) {
		l.upper, l.upperRow = upper, i
	}
	l.rows = append(l.rows, i)
	return l
}

// onlyTerm returns the constraint's term that is not 0, if it has just one.
func (c Constraint) onlyTerm() (only Term, ok bool) {
	count := 0
	for _, term := range c.Terms {
		if term.Coefficient.Sign() != 0 {
			only = term
			count++
		}
	}
	return only, count == 1
}

// findBounds gathers each variable's bounds. A constraint that would make them cross
// is left to be an equation, and so phase I proves the problem infeasible.
func findBounds(p *Problem) *implicitBounds {
	bounds := &implicitBounds{widths: make([]*big.Rat, len(p.Variables))}
	for _, v := range p.Variables {
		bounds.limits = append(bounds.limits, ownLimits(v))
	}
	for i, c := range p.Constraints {
		term, single := c.onlyTerm()
		if !single {
			continue
		}
		if narrowed := bounds.limits[term.Variable].narrowedBy(i, c, term.Coefficient); !narrowed.cross() {
			bounds.limits[term.Variable] = narrowed
		}
	}
	for k, l := range bounds.limits {
		if l.lower != nil && l.upper != nil && !l.cross() {
			bounds.widths[k] = new(big.Rat).Sub(l.upper, l.lower)
		}
	}
	return bounds
}

// variable returns one of the problem's, with the bounds that the standard form gives it.
func (d *draft) variable(k int) Variable {
	if d.bounds == nil {
		return d.problem.Variables[k]
	}
	return d.bounds.limits[k].over(d.problem.Variables[k])
}

// servesAsBound reports whether constraint i needs no equation.
func (d *draft) servesAsBound(i int) bool {
	if d.bounds == nil {
		return false
	}
	term, single := d.problem.Constraints[i].onlyTerm()
	return single && slices.Contains(d.bounds.limits[term.Variable].rows, i)
}

// needsBoundRow reports whether a variable's upper bound must be an equation.
func (d *draft) needsBoundRow(k int) bool {
	v := d.problem.Variables[k]
	return v.Lower != nil && v.Upper != nil && (d.bounds == nil || d.bounds.widths[k] == nil)
}

// exceedsUpper reports whether a value is too large for a column.
func (d *draft) exceedsUpper(column int, value *big.Rat) bool {
	k := d.columns[column].Variable
	return d.bounds != nil && k != None && d.bounds.widths[k] != nil && value.Cmp(d.bounds.widths[k]) > 0
}

// nameComplements is called once every column has its name.
func (d *draft) nameComplements() {
	if d.bounds == nil {
		return
	}
	d.names.fresh("z") // what the objective is called, if a variable has that name
	d.names.taken[d.problem.ObjectiveName] = true
	d.bounds.forms = make([][2]Column, len(d.problem.Variables))
	for _, column := range d.columns {
		if k := column.Variable; k != None && d.bounds.widths[k] != nil {
			d.bounds.forms[k] = [2]Column{column, {d.names.fresh(column.Name + "'"), Mirrored, k}}
		}
	}
}
