package lpfile

import "strings"

func isQuality(word string) bool { return new(condition).describe(word) }

// describe applies a word such as "free" or "integer", and reports whether it is one.
func (c *condition) describe(word string) bool {
	switch {
	case isFreeWord(word):
		c.free = true
	case isAnyOf(word, "nonnegative", "nonneg"):
		c.sides = c.sides.with(atLeast, limit{})
	case isAnyOf(word, "nonpositive"):
		c.sides = c.sides.with(atMost, limit{})
	case isAnyOf(word, "integer", "integers", "int", "integral"):
		c.integer = true
	case isAnyOf(word, "binary", "bin"):
		c.integer, c.sides = true, unitInterval()
	default:
		return false
	}
	return true
}

// qualities reads what is said of variables in words: "is free", "unrestricted
// in sign", "and integer", "in R".
func (r *plainReader) qualities(c *condition) {
	for !r.tok.endsLine() {
		start := r.mark()
		joined := r.accept(tokComma)
		joined = r.acceptWord("and") || joined
		bracketed := r.accept(tokOpen)
		r.acceptWord("is", "are")
		r.acceptWord("all", "both", "sign")
		before := *c
		found := !r.tok.startsLine && r.quality(c)
		if !found || bracketed && !r.accept(tokClose) || joined && !r.atStatementEnd() {
			*c = before
			r.rewind(start)
			return
		}
	}
}

func (r *plainReader) quality(c *condition) bool {
	word := r.tok.text
	switch {
	case r.acceptWord("in"):
		return r.numberSet(c)
	case r.acceptWord("non"):
		r.accept(tokMinus)
		word += r.tok.text
	case r.tok.is("u") && strings.HasPrefix(r.text[r.tok.end:], ".r.s"):
		r.skipTo(r.tok.end + len(".r.s"))
		return c.describe("urs")
	}
	if !c.describe(word) {
		return false
	}
	if r.advance(); r.tok.is("in") && r.peek().is("sign") {
		r.skipTo(r.peek().end)
	}
	if !r.tok.startsLine {
		r.acceptWord("variable", "variables")
	}
	return true
}

// setMarks matches the dimension and the plus of R^n_+ and ℝ₊², in either order.
var setMarks = lazyPattern(`^(?:[_^]?(?:\+|\{\+\})|\^(?:[\dnm]|\{[\dnm]+\})|[₊⁺²³⁴-⁹]){1,2}`)

// numberSet reads the R, Z, N or {0, 1} after "in".
func (r *plainReader) numberSet(c *condition) bool {
	if rest := r.text[r.tok.start:min(r.tok.start+16, len(r.text))]; strings.HasPrefix(strings.ReplaceAll(rest, " ", ""), "{0,1}") {
		r.skipTo(r.tok.start + strings.IndexByte(rest, '}') + 1)
		return c.describe("binary")
	}
	set := strings.TrimSuffix(r.tok.text, "_")
	if r.tok.kind != tokName || !isAnyOf(set, "r", "z", "n") {
		return false
	}
	r.advance()
	positive := isAnyOf(set, "n")
	if marks := setMarks().FindString(r.text[r.prev.end:]); marks != "" {
		r.skipTo(r.prev.end + len(marks))
		positive = positive || strings.ContainsAny(marks, "+₊⁺")
	}
	c.integer = c.integer || !isAnyOf(set, "r")
	if positive {
		return c.describe("nonnegative")
	}
	if !c.free && isAnyOf(set, "r") && !c.sides.hasLower && !c.sides.hasUpper {
		c.free, c.real = true, true
	}
	return true
}
