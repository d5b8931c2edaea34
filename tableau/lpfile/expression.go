package lpfile

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// expression reads a linear expression:
//
//	sum     = product { ("+" | "-") product }
//	product = factor { ["*" | "/"] factor }
//	factor  = { "+" | "-" } ( number | name | "(" sum ")" | \frac factor factor )
//
// Each rule leaves its terms on the parser's stack and returns its constant.
func (p *parser) expression() (linear, error) {
	p.stack = p.stack[:0]
	constant, err := p.sum()
	return linear{slices.Clone(p.stack), constant}, err
}

func (p *parser) sum() (number, error) {
	base, start := len(p.stack), p.tok.start
	var constant number
	for first := true; first || p.tok.isSign() && p.continues(); first = false {
		at := p.tok.start
		part, err := p.product()
		if err != nil {
			return constant, err
		}
		if part.sign() != 0 {
			p.noteExponentTerm(first)
			constant = constant.plus(part)
			if err := p.admit(constant, at); err != nil {
				return constant, err
			}
		}
		if len(p.stack)-base > 2*maxVariables {
			if err := p.mergeStack(base, start); err != nil {
				return constant, err
			}
		}
	}
	return constant, p.mergeStack(base, start)
}

func (p *parser) continues() bool {
	return (!p.tok.startsLine || p.joinsLine()) && p.remarkEnd() == 0
}

func (p *parser) mergeStack(base, at int) error {
	merged, err := p.merge(p.stack[base:], at)
	p.stack = p.stack[:base+len(merged)]
	return err
}

// product reads factors of which at most one has variables. The others are
// multiplied together first, so that its terms are scaled only once.
func (p *parser) product() (number, error) {
	base, start := len(p.stack), p.tok.start
	scale, constant := whole(1), whole(1)
	for dividing, more := false, true; more; dividing, more = p.productOperator() {
		at, before := p.tok.start, len(p.stack)
		negative := p.signs()
		value, err := p.factor()
		switch {
		case err != nil:
			return value, err
		case len(p.stack) > before && dividing:
			return value, notLinear(at, "dividing by a variable")
		case len(p.stack) > before && before > base:
			return value, p.productOfVariables(at)
		case len(p.stack) > before:
			constant, value = value, whole(1)
		case dividing && value.sign() == 0:
			return value, divisionByZero(at)
		case dividing:
			value = value.inverse()
		}
		if negative {
			value = value.neg()
		}
		if !value.isOne() {
			scale = scale.times(value)
			if err := p.admit(scale, at); err != nil {
				return value, err
			}
		}
	}
	if p.tok.kind == tokPower {
		return constant, p.unexpected("")
	}
	return constant.times(scale), p.scaleStack(base, scale, start)
}

func (p *parser) scaleStack(base int, scale number, at int) error {
	if scale.isOne() {
		return nil
	}
	for i := base; i < len(p.stack); i++ {
		t := &p.stack[i]
		t.coefficient = t.coefficient.times(scale)
		if i > base || t.coefficient != scale {
			if err := p.admit(t.coefficient, at); err != nil {
				return err
			}
		}
	}
	return nil
}

// productOperator reads what joins the next factor to a product, if anything does.
func (p *parser) productOperator() (dividing, more bool) {
	switch p.tok.kind {
	case tokTimes, tokDivide:
		if p.tok.startsLine && p.dialect == Text {
			return false, false
		}
		dividing = p.tok.kind == tokDivide
		p.boardOnly = p.boardOnly || dividing || len(p.tok.text) > 1
		p.advance()
		return dividing, true
	case tokName:
		sameRow := !p.tok.startsLine || p.dialect != Text && p.prev.kind != tokName
		return false, sameRow && !p.atKeyword()
	case tokOpen:
		return false, !p.tok.startsLine && p.remarkEnd() == 0
	case tokFrac:
		return false, !p.tok.startsLine && p.prev.kind != tokNumber // 1\frac{1}{2} is no product
	}
	return false, false
}

// signs reads any run of signs, and reports whether it comes to a minus.
func (p *parser) signs() (negative bool) {
	for p.tok.isSign() {
		if negative && p.tok.kind == tokMinus && !p.tok.spaced && p.dialect == Text {
			p.notes.add(p.tok.start, `"--" is read as two minus signs, which make a plus`, "")
		}
		negative = negative != (p.tok.kind == tokMinus)
		p.boardOnly = p.boardOnly || len(p.tok.text) > 1
		p.advance()
	}
	return negative
}

func (p *parser) factor() (number, error) {
	switch {
	case p.tok.kind == tokNumber:
		return p.literal()
	case p.tok.kind == tokName && !p.atKeyword():
		if p.tok.isInfinity() {
			return number{}, fail(p.tok.start, "infinity cannot be part of a sum", "use it alone, as the limit of a variable")
		}
		j, err := p.variable(p.tok.text, p.tok.start)
		p.stack = append(p.stack, term{j, whole(1)})
		p.mentions++
		p.advance()
		return number{}, err
	case p.tok.kind == tokOpen:
		return p.bracket()
	case p.tok.kind == tokFrac:
		return p.frac()
	}
	return number{}, p.missingTerm()
}

func (t *token) isInfinity() bool { return t.is("inf", "infinity") }

// literal reads the number at hand.
func (p *parser) literal() (number, error) {
	t := &p.tok
	if t.end+1 < len(p.text) && p.text[t.end] == ',' && isDigit(p.text[t.end+1]) {
		return number{}, p.commaInNumber()
	}
	if err := p.checkNumberSpelling(t); err != nil {
		return number{}, err
	}
	if i := strings.IndexAny(t.text, "eE"); i >= 0 && len(p.exponents) < maxVariables {
		hidden := t.text[i:]
		if !isDigit(hidden[1]) {
			hidden = hidden[:1]
		}
		if _, met := p.exponents[hidden]; !met {
			p.exponents[hidden] = *t
		}
	}
	p.boardOnly = p.boardOnly || t.text[len(t.text)-1] >= utf8.RuneSelf
	p.advance()
	return p.prev.value, p.admit(p.prev.value, p.prev.start)
}

func (p *parser) bracket() (number, error) {
	open := p.tok
	if p.dialect == CPLEX && open.text == "[" {
		return number{}, unsupported(open.start, "a quadratic term")
	}
	if p.depth == maxNesting {
		return number{}, tooDeep(open.start)
	}
	p.boardOnly = true
	p.advance()
	p.depth++
	constant, err := p.sum()
	p.depth--
	switch {
	case err != nil || p.accept(tokClose):
		return constant, err
	case p.tok.endsLine() || p.tok.kind == tokRelation:
		return constant, fail(open.start, "this bracket is never closed", "add the closing bracket")
	}
	return constant, p.unexpected("close the bracket")
}

// frac reads \frac and its two brackets.
func (p *parser) frac() (number, error) {
	base, start := len(p.stack), p.tok.start
	p.advance()
	if digits := p.tok.text; len(digits) == 2 && allDigits(digits) && digits[1] != '0' {
		p.advance()
		return fraction(int64(digits[0]-'0'), int64(digits[1]-'0')), nil
	}
	var parts [2]number
	top := base
	for i := range parts {
		if p.tok.kind != tokOpen {
			return number{}, fail(start, `this \frac lacks a part`, `write it as \frac{3}{4}`)
		}
		top = len(p.stack)
		var err error
		if parts[i], err = p.bracket(); err != nil {
			return number{}, err
		}
	}
	switch {
	case len(p.stack) > top:
		return number{}, notLinear(start, "dividing by a variable")
	case parts[1].sign() == 0:
		return number{}, divisionByZero(start)
	}
	scale := parts[1].inverse()
	return parts[0].times(scale), p.scaleStack(base, scale, start)
}
