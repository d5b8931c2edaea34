package matrix

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/report"
)

// A call is a function's name and its arguments.
type call struct {
	name      token
	arguments []argument
}

type argument struct {
	keyword token // has no text if there is none
	binding
}

// call reads the arguments that follow a name. One that is no literal keeps its error, since it may not matter.
func (p *parser) call(name token) (call, error) {
	c := call{name: name}
	p.take()
	for p.skip("\n"); !p.peek().is(")"); p.skip("\n") {
		var a argument
		if p.peek().kind == nameToken && p.ahead(1).is("=") {
			a.keyword = p.take()
			p.take()
			p.skip("\n")
		}
		end := p.endOf(",", ")")
		if p.tokens[end].kind == endToken {
			return c, p.notLiteral(p.tokens[end])
		}
		a.binding = p.valueUpTo(end)
		c.arguments = append(c.arguments, a)
		if p.peek().is(",") {
			p.take()
		}
	}
	p.take()
	return c, nil
}

// valueUpTo reads a value that must end at a token, and goes there in any case.
func (p *parser) valueUpTo(end int) binding {
	v, err := p.expression()
	for p.next < end && p.peek().is("\n") {
		p.take()
	}
	if err == nil && p.next != end {
		err = p.notLiteral(p.peek())
	}
	p.next = end
	return binding{value: v, err: err}
}

// arguments are a call's values by their parameters' names. One that was left out is absent.
type arguments map[string]value

// bind matches the arguments with parameters. A parameter in brackets has no bearing on the problem,
// and one after an exclamation mark is not read.
func (c call) bind(parameters []string) (arguments, error) {
	place := func(keyword string) int {
		return slices.IndexFunc(parameters, func(name string) bool { return strings.Trim(name, "()") == keyword })
	}
	given := make([]bool, len(parameters))
	bound := arguments{}
	named := slices.DeleteFunc(slices.Clone(c.arguments), func(a argument) bool { return a.keyword.text == "" })
	unnamed := slices.DeleteFunc(slices.Clone(c.arguments), func(a argument) bool { return a.keyword.text != "" })
	for _, a := range slices.Concat(named, unnamed) {
		k, at, name := place(a.keyword.text), a.keyword.at, report.Quote(a.keyword.text)
		if a.keyword.text == "" {
			k, at, name = slices.Index(given, false), max(a.at, c.name.at), "here"
		}
		switch {
		case k < 0 || given[k] || parameters[k][0] == '!':
			return nil, report.Fail(at,
				fmt.Sprintf("pivotlab cannot use the argument %s in this call of %s", name, report.Clip(c.name.text)),
				"check its name and its place, or remove it")
		case parameters[k][0] == '(':
		case a.err != nil:
			return nil, a.err
		default:
			bound[parameters[k]] = a.value
		}
		given[k] = true
	}
	return bound, nil
}
