package matrix

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
)

// A statement is what a line such as "max c'x, Ax <= b, x >= 0" says.
type statement struct {
	*parser
	*builder

	hasSense bool
	costs    string
	systems  []system
	bounds   []func() // to be set once the variables are known
}

// A system is "Ax <= b", by its names.
type system struct {
	matrix, sides string
	relation      model.Relation
}

// readBare reads matrices that have names, and among them any words that say what problem they make.
func (p *parser) readBare() error {
	var words []token
	for p.peek().kind != endToken {
		first := p.peek()
		switch {
		case first.kind == nameToken && (first.text == "import" || first.text == "from"):
			p.next = p.endOf("\n")
		case p.atAssignment():
			if err := p.bareAssignment(); err != nil {
				return err
			}
		default:
			words = append(words, p.take())
		}
	}
	words = append(words, p.peek())
	p.tokens, p.next = words, 0
	s := &statement{parser: p, builder: &builder{model: p.model, arguments: arguments{}, at: report.Nowhere}}
	for s.err == nil && p.peek().kind != endToken {
		s.clause()
	}
	s.build()
	return s.err
}

// atAssignment tells "b = [4, 12]" from "Ax = b" and "z = c'x".
func (p *parser) atAssignment() bool {
	equals := 1
	if p.ahead(1).is("'") {
		equals++
	}
	if p.peek().kind != nameToken || !p.ahead(equals).is("=") {
		return false
	}
	first := equals + 1
	if p.ahead(first).is("-") {
		first++
	}
	isCall := p.ahead(first + 1).is("(")
	return p.ahead(first).kind != nameToken || isCall
}

func (p *parser) bareAssignment() error {
	name := p.take()
	transposed := p.skip("'")
	p.take()
	p.skip("\n")
	v, err := p.bareValue()
	if transposed {
		v = v.transposed()
	}
	if err == nil && p.names[name.text] != nil {
		err = report.Fail(name.at, fmt.Sprintf("%s is given twice", report.Quote(name.text)), "keep only one")
	}
	v.at = name.at
	p.names[name.text] = &binding{value: v}
	return err
}

// bareValue reads a value, or a table whose rows stand on lines of their own with no bracket round them all.
func (p *parser) bareValue() (value, error) {
	startsItem := func(t token) bool { return t.kind == numberToken || t.is("-", "[", "(") }
	var rows []value
	for len(rows) == 0 || p.peek().is("\n") && startsItem(p.ahead(1)) && !p.ahead(2).is("<=") {
		p.skip("\n")
		var items []value
		for len(items) == 0 || startsItem(p.peek()) && p.peek().spaced {
			if p.peek().is("-") && p.ahead(1).spaced && len(items) > 0 {
				return value{}, p.notLiteral(p.peek())
			}
			item, err := p.expression()
			if err != nil {
				return item, err
			}
			items = append(items, item)
			if item.isScalar && p.peek().is(",") && startsItem(p.ahead(1)) {
				p.take()
			}
		}
		row, err := joined(items, sideBySide)
		if err != nil {
			return row, err
		}
		row.at = items[0].at
		rows = append(rows, row)
	}
	return joined(rows, stacked)
}

var fillers = []string{"subject", "to", "s.t", "st", "such", "that", "where", "with", "and", "let", "given"}

func (s *statement) clause() {
	first := s.peek()
	sense, isSense := scan.SenseOf(first.text)
	switch {
	case first.is("\n", ",", ";", ":", ".", "|", "{", "}"), slices.Contains(fillers, strings.ToLower(first.text)):
		s.take()
	case isSense && !s.hasSense:
		s.take()
		s.hasSense = true
		s.builder.model.Sense = sense
		s.skip(":", "{")
		if s.ahead(1).is("=") && s.names[s.peek().text] == nil {
			s.builder.model.ObjectiveName = s.take().text
			s.take()
		}
		s.costs = s.product()
	case first.text == "x" || s.ahead(2).text == "x" && s.ahead(1).is("<="):
		s.signClause()
	default:
		matrix := s.product()
		relation, isRelation := relationNamed[s.peek().text]
		if matrix == "" || !isRelation || s.ahead(1).kind != nameToken {
			s.misread(first)
			return
		}
		s.take()
		s.systems = append(s.systems, system{matrix, s.use(s.take()), relation})
	}
}

func (s *statement) misread(t token) {
	s.fail(t.at, fmt.Sprintf("%s is not a matrix or a part of the problem", s.quoteFrom(t)),
		`state the problem as "max c'x, Ax <= b, x >= 0"; pivotlab runs no code`)
}

// use makes a name's value available to the builder.
func (s *statement) use(name token) string {
	v, err := s.lookUp(name)
	s.keep(err)
	s.arguments[name.text] = v
	return name.text
}

// product reads "Ax", "A*x", "c'x" or "cTx", and returns the name of the factor. With no product it reads nothing.
func (s *statement) product() string {
	name := s.peek()
	if name.kind != nameToken {
		return ""
	}
	size, transposed := 1, false
	if stem, glued := strings.CutSuffix(name.text, "x"); glued && stem != "" && s.names[name.text] == nil {
		name.text = stem
	} else {
		for ; s.ahead(size).is("'", "*"); size++ {
			transposed = transposed != s.ahead(size).is("'")
		}
		if s.ahead(size).text != "x" {
			return ""
		}
		size++
	}
	if stem, marked := strings.CutSuffix(name.text, "T"); marked && s.names[stem] != nil {
		name.text, transposed = stem, !transposed
	}
	s.next += size
	s.use(name)
	if transposed && s.arguments[name.text].rows() > 1 && s.arguments[name.text].columns > 1 {
		s.arguments[name.text+"'"] = s.arguments[name.text].transposed()
		return name.text + "'"
	}
	return name.text
}

// signClause reads "x >= 0", "l <= x <= u", "x free" or "x integer".
func (s *statement) signClause() {
	first := s.peek()
	if len(s.bounds) > mostClauses {
		s.misread(first)
	}
	if first.text != "x" {
		s.bound(model.AtLeast, s.take())
		s.take()
	}
	s.take()
	switch next := s.peek(); {
	case next.is("<=", ">="):
		s.take()
		s.bound(relationNamed[next.text], s.take())
	case next.text == "free" || next.text == "unrestricted":
		s.take()
		s.bounds = append(s.bounds, s.makeFree)
	case next.text == "integer":
		s.take()
		s.bounds = append(s.bounds, func() {
			for j := range s.width() {
				s.builder.model.Relax(j, next.at)
			}
		})
	case first.text == "x":
		s.misread(first)
	}
}

func (s *statement) bound(side model.Relation, limit token) {
	switch limit.kind {
	case numberToken:
		x, err := s.parser.model.ReadNumber(limit.text, limit.at)
		s.keep(err)
		s.arguments[limit.text] = scalar(cell{Limit: model.Finite(x)}, limit.at)
	case nameToken:
		s.use(limit)
	case endToken, symbolToken, stringToken:
		s.misread(limit)
	}
	s.bounds = append(s.bounds, func() {
		cells := s.eachOrOne(limit.text, s.list(limit.text), s.width())
		isSign := side == model.AtMost && limit.text == "0" // x <= 0, in place of the usual sign
		if variables := s.builder.model.Variables; isSign && len(variables) > 0 && !variables[0].Bounds.HasLower {
			s.makeFree()
		}
		s.limit(side, cells)
	})
}

// mostClauses keeps a text from setting every variable's bounds over and over.
const mostClauses = 20

// usual takes the first of some names that has a value, or else the first.
func (s *statement) usual(names ...string) string {
	for _, name := range names {
		if s.names[name] != nil {
			return s.use(token{text: name})
		}
	}
	return names[0]
}

// build fills the model. A maximum goes with Ax <= b, and a minimum with Ax >= b, where only one of them is said.
func (s *statement) build() {
	if s.err != nil {
		return
	}
	m := s.builder.model
	if !s.hasSense {
		word := "minimum"
		if len(s.systems) == 0 || s.systems[0].relation == model.AtMost {
			m.Sense, word = tableau.Maximize, "maximum"
		}
		m.Notes.Add(report.Nowhere, `no sense is given, so this is read as a %s; `+
			`to say which, add the line "max c'x" or "min c'x"`, word)
	}
	if len(s.systems) == 0 {
		symbol := map[tableau.Sense]string{tableau.Maximize: "<=", tableau.Minimize: ">="}[m.Sense]
		s.systems = []system{{s.usual("A"), s.usual("b", "B"), relationNamed[symbol]}}
		m.Notes.Add(report.Nowhere, `no relation is given, so the rows are read as Ax %s b; `+
			`to say which, add the line "Ax <= b", "Ax >= b" or "Ax = b"`, symbol)
	}
	if s.costs == "" {
		s.costs = s.usual("c", "C", "f")
	}
	for _, name := range slices.Sorted(maps.Keys(s.names)) {
		if !s.names[name].used {
			s.fail(s.names[name].at, fmt.Sprintf("%s has no part in the problem", report.Quote(name)),
				`use it in a line such as "max c'x, Ax <= b", or add the solver's call`)
		}
	}
	s.objective(s.costs, nil)
	for _, rows := range s.systems {
		s.require(rows.matrix)
		s.rows(rows.matrix, rows.sides, always(rows.relation))
	}
	for _, set := range s.bounds {
		set()
	}
}
