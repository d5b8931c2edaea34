package matrix

import (
	"cmp"
	"fmt"

	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/number"
	"pivotlab/tableau/lpfile/internal/report"
)

// A parser reads literals from tokens.
type parser struct {
	cursor
	language   language
	names      map[string]*binding
	model      *model.Model
	arithmetic arithmetic

	depth int // of brackets
}

// A binding is what a name or an argument stands for, or why that is not known.
// The error counts only if the problem needs the value.
type binding struct {
	value
	err  error
	used bool
}

// expression reads a value, with any factors and divisors, or a range such as 1:3.
func (p *parser) expression() (value, error) {
	at := p.peek().at
	v, err := p.signed()
	for first := true; err == nil && p.peek().is("*", "/", ":"); first = false {
		operator := p.take()
		var right value
		right, err = p.signed()
		if operator.is(":") && (!first || p.peek().is("*", "/")) { // R and MATLAB differ on which comes first
			return v, p.notLiteral(operator)
		}
		if err == nil {
			v, err = p.arithmetic.combine(v, operator, right)
		}
		v.at = at
	}
	return v, err
}

// signed reads a value with its sign and its marks of transposition.
func (p *parser) signed() (value, error) {
	sign := p.peek()
	if sign.is("-", "+") {
		p.take()
	}
	v, err := p.primary()
	for err == nil && p.peek().is("'") {
		err = p.arithmetic.spend(len(v.cells), p.take().at)
		v = v.transposed()
	}
	if err == nil && sign.is("-") {
		return p.arithmetic.scaled(v, model.Finite(number.Int(-1)), sign)
	}
	return v, err
}

var constants = map[string]cell{
	"None": {kind: noneCell}, "NULL": {kind: noneCell},
	"TRUE": whole(1), "True": whole(1), "T": whole(1), "FALSE": whole(0), "False": whole(0), "F": whole(0),
	"inf": {Limit: model.Limit{Infinite: 1}}, "Inf": {Limit: model.Limit{Infinite: 1}},
}

func (p *parser) primary() (value, error) {
	t := p.take()
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > limits.MaxNesting:
		return value{}, limits.TooDeep(t.at)
	case t.kind == numberToken:
		x, err := p.model.ReadNumber(t.text, t.at)
		return scalar(cell{Limit: model.Finite(x)}, t.at), err
	case t.kind == stringToken:
		return scalar(cell{kind: stringCell, text: t.text}, t.at), nil
	case t.is("["):
		return p.bracketed(t, "]")
	case t.is("("):
		return p.bracketed(t, ")")
	case t.kind != nameToken:
		return value{}, p.notLiteral(t)
	case p.peek().is("(") && (!p.peek().spaced || p.language == rLanguage):
		return p.function(t)
	}
	return p.lookUp(t)
}

func (p *parser) lookUp(name token) (value, error) {
	if bound := p.names[name.text]; bound != nil {
		bound.used = true
		return bound.value, cmp.Or(bound.err, p.arithmetic.spend(len(bound.cells), name.at))
	}
	if constant, ok := constants[withoutLibrary(name.text)]; ok {
		return scalar(constant, name.at), nil
	}
	return value{}, report.Fail(name.at, fmt.Sprintf("%s has no value here", report.Quote(name.text)),
		"write its numbers out on an earlier line, since pivotlab runs no code")
}

// bracketed reads the rest of a list, a table or a value in round brackets.
func (p *parser) bracketed(opening token, closing string) (value, error) {
	var rows []value
	for p.skip("\n", ";"); !p.peek().is(closing); p.skip("\n", ";") {
		row, err := p.row()
		if err != nil {
			return row, err
		}
		rows = append(rows, row)
	}
	hasComma := p.ahead(-1).is(",")
	p.take()
	if len(rows) == 1 && closing == ")" && !hasComma && rows[0].only != nil {
		return *rows[0].only, nil
	}
	v, err := joined(rows, stacked)
	v.at = opening.at
	v.isList = p.language == python
	v.isNested = len(rows) > 0 && rows[0].isNested
	return v, err
}

// row reads items with commas or spaces between them. Outside MATLAB, items that are lists are a table's rows.
func (p *parser) row() (value, error) {
	at := p.peek().at
	var items []value
	for {
		item, err := p.expression()
		if err != nil {
			return item, err
		}
		items = append(items, item)
		more, err := p.moreInRow()
		if err != nil {
			return item, err
		}
		if !more {
			break
		}
	}
	join := sideBySide
	nested := p.language != matlab && !items[0].isScalar
	if nested {
		join = stacked
	}
	v, err := joined(items, join)
	v.at, v.isNested = at, nested
	if len(items) == 1 {
		v.only = &items[0]
	}
	return v, err
}

// moreInRow goes to a row's next item, if it has one.
func (p *parser) moreInRow() (bool, error) {
	hasComma := p.peek().is(",")
	if hasComma {
		p.take()
	}
	if p.language == python || hasComma && p.language != matlab {
		p.skip("\n")
	}
	next := p.peek()
	isOperator := next.is("+", "-") && p.ahead(1).spaced
	switch {
	case next.is("\n", ";", "]", ")") || next.kind == endToken:
		return false, nil
	case hasComma, next.spaced && !isOperator && p.language != python:
		return true, nil
	}
	return false, p.notLiteral(next)
}

func joined(parts []value, join func([]value) (value, *value)) (value, error) {
	v, misfit := join(parts)
	if misfit != nil {
		return v, report.Fail(misfit.at, "this part of the matrix does not have the same size as the one before it",
			"give every row the same number of entries")
	}
	return v, nil
}
