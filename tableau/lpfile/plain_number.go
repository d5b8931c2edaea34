package lpfile

import (
	"strings"
	"unicode/utf8"
)

// checkNumberSpelling looks at what touches the number t in plain text. Other
// countries and other hands mean something else by some of it.
func (p *parser) checkNumberSpelling(t *token) error {
	if p.dialect != Text {
		return nil
	}
	if hasPointedThousands(t.text) {
		p.notes.add(t.start, "the point in %s is read as a decimal point, not as a thousands separator", t.text)
	}
	next, width := utf8.DecodeRuneInString(p.text[t.end:])
	digits := digitsEnd(p.text, t.end+width)
	switch hasDigits := digits > t.end+width; {
	case isLetter(next) && strings.ContainsAny(t.text, "+-"):
		p.notes.add(t.start, "an e between digits is read as a power of ten, not as a variable, in %s", t.text)
	case !hasDigits:
	case next == '\\':
		return fail(t.end, "a backslash starts a comment, which would cut this number short", `write a fraction with "/", or put a space before a comment`)
	case next == '(' && strings.Contains(t.text, ".") && strings.HasPrefix(p.text[digits:], ")"):
		return fail(t.end, "this could be a repeating decimal or a product", `write a fraction, as in 1/3, or put "*" before the bracket`)
	case next == '·' && allDigits(t.text):
		p.notes.add(t.start, "the raised dot in %s is read as times, not as a decimal point", p.text[t.start:digits])
	}
	return nil
}

// hasPointedThousands reports whether a number is like 1.200, whose last zero a decimal would not need.
func hasPointedThousands(text string) bool {
	point := len(text) - len(".000")
	return 0 < point && point <= 3 && text[point] == '.' && text[0] != '0' && strings.HasSuffix(text, "0") && allDigits(text[point+1:])
}
