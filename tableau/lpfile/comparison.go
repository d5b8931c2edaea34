package lpfile

// A side is what stands on one side of a relation.
type side struct {
	linear
	infinite int
	at       int
	bare     bool // it is one name and nothing else
}

func (s side) isConstant() bool { return len(s.terms) == 0 }

// A comparison is a row or a bound, with its terms moved left and its constants right.
type comparison struct {
	terms  []term
	sides  interval
	at     int
	bare   bool   // it compares one name with constants
	solved string // the variable that it is an equation solved for, if any

}

func (c comparison) row(name string) row {
	return row{name: name, at: c.at, terms: c.terms, sides: c.sides}
}

// side reads an expression or an infinity.
func (p *parser) side() (side, error) {
	first := p.mark()
	s := side{at: p.tok.start}
	negative := p.signs()
	if p.tok.isInfinity() {
		p.advance()
		if s.infinite = 1; negative {
			s.infinite = -1
		}
		return s, nil
	}
	p.rewind(first)
	var err error
	s.linear, err = p.expression()
	s.bare = p.prev.start == s.at && p.prev.kind == tokName
	return s, err
}

// constantSide reads one signed number, fraction or infinity, and stops there
// whatever follows.
func (p *parser) constantSide() (side, error) {
	first := p.mark()
	s := side{at: p.tok.start}
	negative := p.signs()
	if p.tok.isInfinity() {
		p.rewind(first)
		return p.side()
	}
	if p.tok.kind != tokNumber {
		if p.tok.kind == tokName && !p.tok.startsLine {
			return s, fail(p.tok.start, "in this format the right side is one number", "move the variables to the left side")
		}
		return s, p.missingTerm()
	}
	var err error
	if s.constant, err = p.literal(); err != nil {
		return s, err
	}
	if p.accept(tokDivide) {
		if p.tok.kind != tokNumber {
			return s, p.missingTerm()
		}
		divisor, err := p.literal()
		if err != nil {
			return s, err
		}
		if divisor.sign() == 0 {
			return s, divisionByZero(p.prev.start)
		}
		s.constant = s.constant.times(divisor.inverse())
	}
	if negative {
		s.constant = s.constant.neg()
	}
	return s, p.admit(s.constant, s.at)
}

// relationSign reads the relation at hand.
func (p *parser) relationSign() relation {
	if p.dialect == Text && (p.tok.text == "<" || p.tok.text == ">") {
		p.notes.add(p.tok.start, "a linear program has no strict inequalities: %s", p.tok.text+" is read as "+p.tok.text+"=")
	}
	p.boardOnly = p.boardOnly || len(p.tok.text) > 2
	p.advance()
	return p.prev.relation
}

// comparison reads two or three sides with relations between them. Once the
// variables have been met, each further side is read by later.
func (p *parser) comparison(later func() (side, error)) (comparison, error) {
	left, err := p.side()
	if err != nil {
		return comparison{}, err
	}
	if p.tok.kind != tokRelation {
		return comparison{}, p.missingRelation()
	}
	first := p.relationSign()
	readMiddle := later
	if left.isConstant() && p.dialect != Text {
		readMiddle = p.side
	}
	middle, err := readMiddle()
	if err != nil {
		return comparison{}, err
	}
	if p.tok.kind != tokRelation || p.tok.startsLine && !left.isConstant() {
		return p.compare(left, first, middle)
	}
	if !left.isConstant() {
		return comparison{}, secondRelation(p.tok.start)
	}
	at := p.tok.start
	second := p.relationSign()
	right, err := later()
	switch {
	case err != nil:
		return comparison{}, err
	case !right.isConstant() || middle.infinite != 0:
		return comparison{}, secondRelation(at)
	case first != second || first == equal:
		return comparison{}, fail(at, "the two relations of a range must point the same way", `write it as "1 <= x + y <= 5"`)
	}
	c := comparison{terms: middle.terms, at: left.at, bare: middle.bare}
	c.sides = unlimited().with(-first, left.beyond(middle)).with(second, right.beyond(middle))
	return c, p.admitSides(c)
}

func secondRelation(at int) error {
	return fail(at, "this is a second relation in one row", `give each row a line of its own; a range has numbers outside, as in "1 <= x + y <= 5"`)
}

// beyond returns the constant of s once that of other has been moved over to it.
func (s side) beyond(other side) limit {
	return limit{s.constant.minus(other.constant), s.infinite}
}

func (p *parser) compare(left side, r relation, right side) (comparison, error) {
	c := comparison{at: left.at}
	if left.bare && r == equal {
		c.solved = p.variables[left.terms[0].variable].name
		for _, t := range right.terms {
			if t.variable == left.terms[0].variable {
				c.solved = ""
			}
		}
	}
	if left.isConstant() && !right.isConstant() || left.infinite != 0 {
		left, r, right = right, -r, left
	}
	if left.infinite != 0 {
		return c, fail(c.at, "this compares two infinities", "put a variable on one side")
	}
	moved, err := p.difference(left.linear, right.linear, c.at)
	if err != nil {
		return c, err
	}
	c.terms, c.bare = moved.terms, left.bare && right.isConstant()
	c.sides = unlimited().with(r, limit{moved.constant.neg(), right.infinite})
	return c, p.admitSides(c)
}

func (p *parser) admitSides(c comparison) error {
	if err := p.admit(c.sides.lower.value, c.at); err != nil {
		return err
	}
	return p.admit(c.sides.upper.value, c.at)
}

// bound returns what a comparison with one term, whose coefficient is not
// zero, says of that term's variable.
func (c comparison) bound() interval {
	scale := c.terms[0].coefficient.inverse()
	divided := func(l limit) limit { return limit{l.value.times(scale), l.infinite * scale.sign()} }
	bounds := unlimited()
	if c.sides.hasLower {
		bounds = bounds.with(atLeast*relation(scale.sign()), divided(c.sides.lower))
	}
	if c.sides.hasUpper {
		bounds = bounds.with(atMost*relation(scale.sign()), divided(c.sides.upper))
	}
	return bounds
}

func (c comparison) isBound() bool {
	return len(c.terms) == 1 && c.terms[0].coefficient.sign() != 0
}
