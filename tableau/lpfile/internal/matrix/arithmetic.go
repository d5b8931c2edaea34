package matrix

import (
	"slices"

	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
)

// arithmetic makes values out of others, within the limits on their size.
type arithmetic struct {
	code
	model *model.Model
	cells int // that have been made or copied
}

// spend counts cells before they are made, since a short text can ask for very many.
func (a *arithmetic) spend(cells, at int) error {
	a.cells += cells
	if a.cells > limits.MaxCells {
		return limits.TooManyCells(at)
	}
	return nil
}

func (a *arithmetic) combine(left value, operator token, right value) (value, error) {
	if operator.is("*") && !right.isScalar {
		left, right = right, left
	}
	if !right.isScalar || right.cells[0].kind != numberCell {
		return left, a.notLiteral(operator)
	}
	factor := right.cells[0]
	count, isCount := factor.count()
	switch {
	case operator.is("*") && left.isList && isCount:
		return a.repeated(left, count)
	case left.isList:
	case operator.is("*"):
		return a.scaled(left, factor.Limit, operator)
	case operator.is("/") && factor.Sign() == 0:
		return left, report.DivisionByZero(operator.at)
	case operator.is("/") && factor.isFinite():
		return a.scaled(left, model.Finite(factor.Value.Inverse()), operator)
	case operator.is(":") && left.isScalar && isCount:
		if first, ok := left.cells[0].count(); ok && first <= count {
			return a.table(1, count-first+1, operator.at, func(_, j int) cell { return whole(first + j) })
		}
	}
	return left, a.notLiteral(operator)
}

func (a *arithmetic) table(rows, columns, at int, entry func(i, j int) cell) (value, error) {
	v := value{columns: columns, at: at}
	if err := a.spend(max(rows, 1)*max(columns, 1), at); err != nil {
		return v, err
	}
	for k := range rows * columns {
		v.cells = append(v.cells, entry(k/columns, k%columns))
	}
	return v, nil
}

// repeated repeats a list's items, which are its cells or its rows.
func (a *arithmetic) repeated(list value, count int) (value, error) {
	if err := a.spend(len(list.cells)*count, list.at); err != nil {
		return list, err
	}
	list.cells = slices.Repeat(list.cells, count)
	if !list.isNested {
		list.columns *= count
	}
	return list, nil
}

func (a *arithmetic) scaled(v value, factor model.Limit, operator token) (value, error) {
	if err := a.spend(len(v.cells), operator.at); err != nil {
		return v, err
	}
	v.cells = slices.Clone(v.cells)
	v.isList = false
	for k, c := range v.cells {
		sign := c.Sign() * factor.Sign()
		infinite := c.Infinite != 0 || factor.Infinite != 0
		switch {
		case c.kind != numberCell, infinite && sign == 0:
			return v, a.notLiteral(operator)
		case infinite:
			v.cells[k].Limit = model.Limit{Infinite: sign}
		default:
			v.cells[k].Value = c.Value.Times(factor.Value)
		}
		if err := a.model.CheckSize(v.cells[k].Value, operator.at); err != nil {
			return v, err
		}
	}
	return v, nil
}
