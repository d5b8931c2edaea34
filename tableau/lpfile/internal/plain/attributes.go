package plain

import (
	"regexp"
	"strings"

	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

func isAttribute(word string) bool { return new(condition).applyWord(word) }

// isDeclaration reports whether an attribute may also stand before its variables, as in "free x, y".
func isDeclaration(word string) bool {
	return source.IsAnyOf(word, "free", "urs", "unrestricted", "int", "integer", "integers", "bin", "binary")
}

// applyWord applies a word such as "free" or "integer", and reports whether it is one.
func (c *condition) applyWord(word string) bool {
	switch {
	case isFreeWord(word):
		c.free = true
	case source.IsAnyOf(word, "nonnegative", "nonneg"):
		c.sides = c.sides.With(model.AtLeast, model.Limit{})
	case source.IsAnyOf(word, "nonpositive"):
		c.sides = c.sides.With(model.AtMost, model.Limit{})
	case source.IsAnyOf(word, "integer", "integers", "int", "integral"):
		c.integer = true
	case source.IsAnyOf(word, "binary", "bin", "boolean"):
		c.integer = true
		c.sides = model.UnitInterval()
	default:
		return false
	}
	return true
}

// attributes reads what is said of variables in words: "is free", "unrestricted
// in sign", "and integer", "in R".
func (r *conditionReader) attributes(c *condition) {
	for !r.Tok.EndsLine() {
		start := r.Mark()
		joined := r.Accept(scan.Comma)
		joined = r.AcceptWord("and") || joined
		bracketed := r.Accept(scan.Open)
		if bracketed {
			r.AcceptWord("and")
		}
		r.acceptVerb()
		r.AcceptWord("all", "both", "sign")
		before := *c
		found := !r.Tok.StartsLine && r.attribute(c)
		isComplete := found && (!bracketed || r.Accept(scan.Close))
		if !isComplete || joined && !r.atStatementEnd() && !r.Tok.Is("for") {
			*c = before
			r.Rewind(start)
			return
		}
	}
}

// acceptVerb passes over "is", "are", "must be" or "is an".
func (r *conditionReader) acceptVerb() {
	if r.Tok.Is("must") && r.Peek().Is("be") {
		r.Advance()
	}
	if r.AcceptWord("is", "are", "be") {
		r.AcceptWord("a", "an")
	}
}

func (r *conditionReader) attribute(c *condition) bool {
	word := r.Tok.Text
	switch {
	case r.AcceptWord("in"):
		return r.numberSet(c)
	case r.Tok.Is("whole") && r.Peek().Is("number", "numbers"):
		r.SkipTo(r.Peek().End)
		return c.applyWord("integer")
	case r.AcceptWord("continuous"):
		c.continuous = true
		return true
	case r.AcceptWord("non"):
		r.Accept(scan.Minus)
		word += r.Tok.Text
	case r.Tok.Is("u") && strings.HasPrefix(r.Text[r.Tok.End:], ".r.s"):
		r.SkipTo(r.Tok.End + len(".r.s"))
		return c.applyWord("urs")
	}
	if !c.applyWord(word) {
		return false
	}
	r.Advance()
	if r.Tok.Is("in") && r.Peek().Is("sign") {
		r.SkipTo(r.Peek().End)
	}
	if r.Tok.Kind == scan.Minus && r.Peek().Is("valued") {
		r.Advance()
	}
	if !r.Tok.StartsLine {
		r.AcceptWord("variable", "variables", "valued")
	}
	return true
}

// setMarks matches the dimension and the plus of R^n_+ and ℝ₊², in either order.
var setMarks = source.LazyPattern(`^(?:[_^]?(?:\+|\{\+\})|\^(?:[\dnm]|\{[\dnm]+\})|[₊⁺²³⁴-⁹]){1,2}`)

var (
	// fromZero matches what makes N₀, Z≥0 or Z^+_0 of a set.
	fromZero = source.LazyPattern(`^(?:_?(?:0|₀|\{0\})|_?\{? *(?:≥|>=) *0 *\}?)`)
	// zeroOrOne matches what follows the names in "x1, x2 = 0 or 1".
	zeroOrOne = source.LazyPattern(`^ *= *0 +or +1\b`)
	// countedOut matches {0, 1, 2, ...}.
	countedOut = source.LazyPattern(`^\{ *0 *, *1 *(?:, *[23] *){0,2}, *(?:\.\.\.|…) *\}`)
)

// numberSet reads the R, Z, N, {0, 1} or {0, 1, 2, ...} after "in".
func (r *conditionReader) numberSet(c *condition) bool {
	rest := r.Text[r.Tok.Start:min(r.Tok.Start+16, len(r.Text))]
	if strings.HasPrefix(strings.ReplaceAll(rest, " ", ""), "{0,1}") {
		r.SkipTo(r.Tok.Start + strings.IndexByte(rest, '}') + 1)
		r.acceptPattern(setMarks())
		return c.applyWord("binary")
	}
	if counted := countedOut().FindString(r.Text[r.Tok.Start:]); counted != "" {
		r.SkipTo(r.Tok.Start + len(counted))
		c.integer = true
		return c.applyWord("nonnegative")
	}
	set := strings.TrimSuffix(r.Tok.Text, "_")
	if source.IsAnyOf(set, "n0", "n_0") {
		set = "n"
	}
	if r.Tok.Kind != scan.Name || !source.IsAnyOf(set, "r", "z", "n") {
		return false
	}
	r.Advance()
	marks := r.acceptPattern(setMarks()) + r.acceptPattern(fromZero())
	positive := source.IsAnyOf(set, "n") || strings.ContainsAny(marks, "+₊⁺≥>")
	c.integer = c.integer || !source.IsAnyOf(set, "r")
	if positive {
		return c.applyWord("nonnegative")
	}
	if !c.free && source.IsAnyOf(set, "r") && !c.hasLimit() {
		c.free = true
		c.real = true
	}
	return true
}

// acceptPattern passes over the text that a pattern matches just after the last token, and returns it.
func (r *conditionReader) acceptPattern(pattern *regexp.Regexp) string {
	text := pattern.FindString(r.Text[r.Prev.End:])
	if text != "" {
		r.SkipTo(r.Prev.End + len(text))
	}
	return text
}

func isFreeWord(word string) bool {
	return source.IsAnyOf(word, "free", "urs", "unrestricted", "unconstrained", "unbounded", "arbitrary",
		"libre", "libres", "livre", "livres", "libera", "frei", "irrestricta", "irrestrita", "quelconque")
}
