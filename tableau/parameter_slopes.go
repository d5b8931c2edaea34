package tableau

import (
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// rhsSlopes say how a tableau's right sides follow the parameter. They are the zero value unless those vary.
type rhsSlopes struct {
	byRow  []*big.Rat // what a unit of the parameter adds
	pinned bool       // a row was dropped that holds at this value of the parameter alone
}

// solveSlopes works them out for a basis.
func solveSlopes(s *system, basis []int, b *Budget) rhsSlopes {
	if !s.variesRHS() {
		return rhsSlopes{}
	}
	rows := slices.Concat(s.rows, s.droppedRows)
	for i, slope := range equationSlopes(s.problem.Parameter, slices.Concat(s.sources, s.droppedSources)) {
		rows[i] = rows[i].With(exact.RHS, slope)
	}
	solved, places := solvedFor(rows, basis, b)
	slopes := rhsSlopes{byRow: zeros(len(basis))}
	for i, row := range solved.Rows {
		if k := slices.Index(places, i); k != None {
			slopes.byRow[k] = row.At(exact.RHS)
		} else if row.Sign(exact.RHS) != 0 {
			slopes.pinned = true
		}
	}
	return slopes
}

// pivoted returns them after a pivot in the given body.
func (s rhsSlopes) pivoted(body exact.Matrix, i, j int) rhsSlopes {
	if s.byRow == nil {
		return s
	}
	entering := new(big.Rat).Quo(s.byRow[i], body.Rows[i].At(j))
	byRow := make([]*big.Rat, len(s.byRow))
	for k, slope := range s.byRow {
		byRow[k] = new(big.Rat).Sub(slope, multiplyInPlace(body.Rows[k].At(j), entering))
	}
	byRow[i] = entering
	return rhsSlopes{byRow, s.pinned}
}

func (s rhsSlopes) withoutRow(i int) rhsSlopes {
	if s.byRow == nil {
		return s
	}
	return rhsSlopes{without(s.byRow, i), s.pinned || s.byRow[i].Sign() != 0}
}

// equationSlopes returns what a unit of the parameter adds to the right sides of some equations.
func equationSlopes(t *Parameter, sources []Source) []*big.Rat {
	slopes := zeros(len(sources))
	for i, source := range sources {
		if source.Constraint != None {
			slopes[i] = negatedIf(source.Negated, t.RHS[source.Constraint])
		}
	}
	return slopes
}

// costSlopes returns what a unit of the parameter adds to the row of real costs.
func costSlopes(s *system) *exact.Row {
	t, maximize := s.problem.Parameter, s.problem.Sense == Maximize
	constant := copyOrZero(t.Constant)
	for k, slope := range t.Costs {
		constant.Add(constant, multiplyInPlace(origin(s.problem.Variables[k]), slope))
	}
	var terms []Term
	for j, column := range s.columns {
		if column.Variable != None && len(t.Costs) > 0 {
			terms = append(terms, Term{j, negatedIf(maximize != column.Kind.lowers(), t.Costs[column.Variable])})
		}
	}
	return rowOf(terms, negatedIf(!maximize, constant))
}
