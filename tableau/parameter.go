package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Parameter is a number t on which the costs or the right sides depend linearly, but not both.
// The Problem's own numbers are those at one Value of t, and so is all that a Tableau says.
// The other numbers here are slopes: what one more unit of t adds.
// [Tableau.Critical] says how far a verdict holds, and [Tableau.Toward] goes on from there.
type Parameter struct {
	Name     string
	Value    *big.Rat   // nil is 0
	Constant *big.Rat   // of the objective; nil is 0
	Costs    []*big.Rat // by variable, or nil
	RHS      []*big.Rat // by constraint, or nil
}

func (t *Parameter) clone() *Parameter {
	if t == nil {
		return nil
	}
	copies := func(slopes []*big.Rat) (list []*big.Rat) {
		for _, slope := range slopes {
			list = append(list, copyOrZero(slope))
		}
		return list
	}
	return &Parameter{t.Name, copyOrZero(t.Value), copyOrZero(t.Constant), copies(t.Costs), copies(t.RHS)}
}

func (p *Problem) validateParameter() error {
	t := p.Parameter
	if t == nil {
		return nil
	}
	costsFit := len(t.Costs) == 0 || len(t.Costs) == len(p.Variables)
	sidesFit := len(t.RHS) == 0 || len(t.RHS) == len(p.Constraints)
	variesBoth := len(t.Costs) > 0 && len(t.RHS) > 0
	switch {
	case t.Name == "" || slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Name == t.Name }):
		return fmt.Errorf("the parameter needs a name of its own, not %q", t.Name)
	case !costsFit, !sidesFit, variesBoth:
		return errors.New("the parameter needs a slope for each cost, or else for each right side")
	}
	return nil
}

// At returns a copy of a valid problem with its Parameter at another value. It panics if there is none.
func (p *Problem) At(value *big.Rat) *Problem {
	moved := p.Clone()
	t := moved.Parameter
	by := new(big.Rat).Sub(value, t.Value)
	shift := func(x, slope *big.Rat) {
		if x != nil {
			x.Add(x, new(big.Rat).Mul(slope, by))
		}
	}
	t.Value.Set(value)
	shift(moved.Constant, t.Constant)
	for k, slope := range t.Costs {
		shift(moved.Variables[k].Cost, slope)
	}
	for i, slope := range t.RHS {
		shift(moved.Constraints[i].Lower, slope)
		shift(moved.Constraints[i].Upper, slope)
	}
	return moved
}

// dualParameter returns the parameter of p's dual: slopes of costs become slopes of right sides, and the reverse.
func (p *Problem) dualParameter() *Parameter {
	t := p.Parameter.clone()
	if t == nil {
		return nil
	}
	dual := &Parameter{Name: t.Name, Value: t.Value, Constant: t.Constant, RHS: t.Costs}
	if t.RHS == nil {
		return dual
	}
	here, beyond := p.At(t.Value), p.At(new(big.Rat).Add(t.Value, big.NewRat(1, 1)))
	here.Parameter, beyond.Parameter = nil, nil
	from, to := here.Dual().Variables, beyond.Dual().Variables
	for k := range from {
		dual.Costs = append(dual.Costs, new(big.Rat).Sub(to[k].Cost, from[k].Cost))
	}
	return dual
}

// At returns the tableau of the same basis and phase at another value of the Parameter, and panics
// if there is none. Its numbers are linear in that value. It need not be feasible.
func (t *Tableau) At(value *big.Rat) *Tableau { return t.at(value, nil) }

func (t *Tableau) at(value *big.Rat, b *Budget) *Tableau {
	by := new(big.Rat).Sub(value, t.problem.Parameter.Value)
	moved := *t
	if by.Sign() == 0 || !b.allowsSystem(t.system) {
		return &moved
	}
	moved.system = new(*t.system)
	moved.problem = t.problem.At(value)
	if !b.allowsRows(moved.problem, objectiveSum(moved.problem)) {
		return &moved
	}
	moved.cost = plusMultiple(t.cost, costSlopes(t.system), by)
	if t.variesRHS() {
		moved.rows = shiftedRows(t.rows, equationSlopes(t.problem.Parameter, t.sources), by)
		rows := shiftedRows(t.body.Rows, t.slopes.byRow, by)
		if !b.spend(exact.NewMatrixEffort(rows)) {
			return &moved
		}
		moved.body = exact.NewMatrix(rows)
	}
	if t.penalty != nil {
		moved.penalty = moved.pricedOut(t.artificialCost(), b)
	}
	moved.reduced = moved.pricedOut(moved.phaseCost(), b)
	return &moved
}

func (s *system) variesRHS() bool {
	return s.problem.Parameter != nil && len(s.problem.Parameter.RHS) > 0
}

func plusMultiple(row, other *exact.Row, factor *big.Rat) *exact.Row {
	var entries []exact.Entry
	for _, e := range row.Entries() {
		if other.Sign(e.Column) == 0 {
			entries = append(entries, e)
		}
	}
	for _, e := range other.Entries() {
		e.Value.Add(multiplyInPlace(e.Value, factor), row.At(e.Column))
		entries = append(entries, e)
	}
	return exact.NewRow(entries)
}

func shiftedRows(rows []*exact.Row, slopes []*big.Rat, by *big.Rat) []*exact.Row {
	rows = slices.Clone(rows)
	for i, slope := range slopes {
		if slope.Sign() != 0 {
			rhs := new(big.Rat).Mul(slope, by)
			rows[i] = rows[i].With(exact.RHS, rhs.Add(rhs, rows[i].At(exact.RHS)))
		}
	}
	return rows
}
