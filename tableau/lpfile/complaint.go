package lpfile

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

func notLinear(at int, what string) error {
	return fail(at, what+" is not linear", "a term must be a number times one variable")
}

// productOfVariables explains the factor at an offset, which brings a second
// variable into a term.
func (p *parser) productOfVariables(at int) error {
	if before := strings.TrimRight(p.text[:at], " \t"); len(before) < at && !strings.HasSuffix(before, "*") {
		return fail(at, "two variables stand side by side, and their product is not linear",
			"put +, - or a comma between them; a name cannot hold a space")
	}
	return notLinear(at, "a product of two variables")
}

// missingTerm explains why the token at hand is not the term that must come next.
func (p *parser) missingTerm() error {
	dangling := p.prev.kind != tokEnd && (p.tok.kind == tokEnd || p.tok.startsLine && (p.prev.isSign() || p.prev.kind == tokRelation))
	switch {
	case dangling || p.tok.isSeparator() && p.prev.kind == tokRelation:
		return p.nothingAfter()
	case p.tok.kind == tokRelation && p.prev.kind != tokRelation:
		return fail(p.tok.start, "a term is missing before "+quote(p.tok.text), "add a number or a variable, or remove the sign before it")
	}
	return p.unexpected("put a number or a variable here")
}

// nothingAfter reports that a line stops short after the token just read.
func (p *parser) nothingAfter() error {
	if p.prev.kind == tokRelation {
		return fail(p.prev.end, "the right side is missing after "+quote(p.prev.text), "add a number")
	}
	return fail(p.prev.end, "nothing follows "+quote(p.prev.text), "add the next term, such as 2x1")
}

func (p *parser) missingRelation() error {
	const mend = `add <=, >= or = and a right side, as in "x1 + x2 <= 4"`
	if p.tok.endsLine() || p.tok.isSeparator() {
		return fail(p.prev.end, "this row has no relation", mend)
	}
	return p.unexpected(mend)
}

// unexpected explains the token at hand. It offers mend unless it knows better.
func (p *parser) unexpected(mend string) error {
	t := p.tok
	switch {
	case t.kind == tokEnd:
		return fail(p.prev.end, "the text stops short", mend)
	case t.kind == tokLongNumber:
		return tooManyDigits(t.start)
	case t.kind == tokOther:
		return strangeSymbol(t, mend)
	case t.text == "³" && t.spaced:
		return fail(t.start, `"³" may be a ≥ that was lost when the text was copied`, "type it again, as >=")
	case t.kind == tokPower && p.prev.kind == tokNumber:
		return fail(t.start, "powers are not worked out", "write the number in full, or as 1e6")
	case t.kind == tokPower:
		return notLinear(t.start, "a power of a variable")
	case t.kind == tokEllipsis:
		return fail(t.start, `"..." can stand only in a list of signs, as in "x1, ..., x5 >= 0"`, "write every term out")
	case t.kind == tokClose:
		return fail(t.start, "this bracket closes nothing", "remove it, or add the opening bracket")
	case t.startsLine:
	case (t.kind == tokNumber || t.kind == tokFrac) && p.prev.kind == tokNumber:
		return fail(t.start, "two numbers stand side by side", "put + or - between them; write 1 000 as 1000 and 1 1/2 as 3/2")
	case t.kind == tokNumber && p.prev.kind == tokName:
		return fail(t.start, "the number "+clip(t.text)+" follows "+clip(p.prev.text)+" with no sign between",
			"if it is a subscript, write "+clip(p.prev.text+t.text)+" with no space; else add +, - or a relation")
	}
	return fail(t.start, quote(t.text)+" is not expected here", mend)
}

func strangeSymbol(t token, mend string) error {
	r, _ := utf8.DecodeRuneInString(t.text)
	switch {
	case strings.HasPrefix(t.text, "/*"):
		return fail(t.start, "this comment is never closed", `end it with "*/"`)
	case isAnyOf(t.text, "!=", "/=", "<>", "< >", "≠"):
		return fail(t.start, `a linear program cannot say "not equal"`, "use <=, >= or =")
	case r == '|':
		return notLinear(t.start, "an absolute value")
	case r == '%':
		return fail(t.start, "percentages are not read", `write 5% as 0.05, and start a comment with "#"`)
	case r == '∑':
		return fail(t.start, "sums over an index are not read", "write every term out")
	case r == '?', r == '‰':
		return fail(t.start, quote(t.text)+" may be a sign that was lost when the file was saved in another encoding", "type it again, as <=, >= or -")
	case r == '£':
		return fail(t.start, `"£" is not read`, "remove it if it is money; type <= if it was ≤ before it was copied")
	case r == '≶', r == '≷', r == '⋛', r == '⋚':
		return fail(t.start, quote(t.text)+" is not read", `write "x free" for a variable of either sign`)
	case r == utf8.RuneError:
		return fail(t.start, "there is a control character or a damaged character here", "delete it, and type what was meant")
	case r >= utf8.RuneSelf && !unicode.IsGraphic(r):
		return fail(t.start, fmt.Sprintf("the character %U is not part of a linear program", r), "delete it, and type what was meant")
	}
	return fail(t.start, "the character "+quote(t.text)+" is not expected here", mend)
}

// commaInNumber names the doubt in 1,5 and 1,000, whose first part is at hand.
func (p *parser) commaInNumber() error {
	before := clip(p.tok.text)
	after := clip(p.text[p.tok.end+1 : digitsEnd(p.text, p.tok.end+1)])
	mend := fmt.Sprintf("write %s.%s for a decimal", before, after)
	if len(after) == 3 {
		mend = fmt.Sprintf("write %s%s for thousands or %[1]s.%[2]s for a decimal", before, after)
	}
	return fail(p.tok.end, fmt.Sprintf("the comma in %s,%s can be read in more than one way", before, after),
		mend+", or put a space after a comma that ends a row")
}
