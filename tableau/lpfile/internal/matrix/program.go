package matrix

import (
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/report"
)

// harmless are the first words of statements that change no number.
var harmless = []string{
	"import", "from", "library", "require", "install.packages", "print", "disp", "display", "show",
	"cat", "fprintf", "clc", "clear", "clearvars", "close", "format", "pkg", "colnames", "rownames",
	"names", "dimnames",
}

// controls are the first words of statements that decide which others are run.
var controls = []string{
	"for", "while", "if", "else", "def", "function", "with", "try", "switch", "repeat", "class",
}

// A program reads the statements of Python, MATLAB or R.
type program struct{ *parser }

// read goes up to a solver's call. Those after it only use the result.
func (p program) read() error {
	ends := []string{"\n", ";"}
	if p.language == matlab {
		ends = append(ends, ",")
	}
	for p.skip(ends...); p.peek().kind != endToken; p.skip(ends...) {
		first, end := p.peek(), p.endOf(ends...)
		if first.kind == nameToken && slices.Contains(controls, first.text) {
			return p.unreadStatement(first)
		}
		if at := p.findCall(end); at >= 0 {
			p.next = at
			return p.readCall()
		}
		if err := p.statement(end); err != nil {
			return err
		}
		p.next = end
	}
	return report.Fail(report.Nowhere, "the solver is named here, but it is not called",
		"add its call, such as linprog(c, A, b)")
}

// findCall returns the place of a solver's call before a token, or -1.
func (p program) findCall(end int) int {
	for k := p.next; k < end; k++ {
		if p.tokens[k+1].is("(") && toolNamed(p.language, p.tokens[k]) != nil {
			return k
		}
	}
	return -1
}

func (p program) readCall() error {
	name := p.take()
	solver := toolNamed(p.language, name)
	c, err := p.call(name)
	if err != nil {
		return err
	}
	bound, err := c.bind(solver.parameters)
	if err != nil {
		return err
	}
	if second := p.findCall(len(p.tokens) - 1); second >= 0 {
		return report.Fail(p.tokens[second].at, "this call states a second problem", "keep only one of the calls")
	}
	for _, t := range p.tokens[p.next:] {
		if t.kind == nameToken && strings.HasSuffix(t.text, "add_constraint") { // Sage's
			return p.unreadStatement(t)
		}
	}
	b := &builder{model: p.model, arguments: bound, at: name.at}
	solver.build(b)
	return b.err
}

// statement reads an assignment, or passes over what cannot change a number.
func (p program) statement(end int) error {
	first := p.peek()
	target := p.tokens[p.next:end]
	assignments := topLevelEquals(target)
	isHarmless := first.is("%", "!") || first.kind == nameToken && slices.Contains(harmless, first.text)
	switch {
	case len(assignments) > 1, slices.ContainsFunc(target, p.isMethodOfValue):
	case first.kind == nameToken && slices.Equal(assignments, []int{1}):
		p.next += 2
		bound := p.valueUpTo(end)
		p.names[first.text] = &bound
		return nil
	case isHarmless, len(target) == 1 && (first.kind != nameToken || p.hasValue(first)):
		return nil
	case len(assignments) == 1 && !slices.ContainsFunc(target[:assignments[0]], p.hasValue): // to several new names
		changed := &binding{err: p.unreadStatement(first)}
		for _, t := range target[:assignments[0]] {
			p.names[t.text] = changed
		}
		return nil
	}
	return p.unreadStatement(first)
}

// topLevelEquals returns the places of the equals signs that are outside brackets.
func topLevelEquals(statement []token) []int {
	var places []int
	rest := &cursor{tokens: append(slices.Clip(statement), token{})}
	for at := rest.endOf("="); at < len(statement); at = rest.endOf("=") {
		places = append(places, at)
		rest.next = at + 1
	}
	return places
}

func (p program) hasValue(t token) bool { return t.kind == nameToken && p.names[t.text] != nil }

// isMethodOfValue reports whether a token is like c.append, which may change c.
func (p program) isMethodOfValue(t token) bool {
	owner, method, _ := strings.Cut(t.text, ".")
	return p.language == python && t.kind == nameToken && p.names[owner] != nil && method != "" && method != "shape"
}
