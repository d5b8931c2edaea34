package lpfile

import (
	"strconv"
	"strings"
)

func isQuality(word string) bool { return new(condition).describe(word) }

// describe applies a word such as "free" or "integer", and reports whether it is one.
func (c *condition) describe(word string) bool {
	switch {
	case isAnyOf(word, "free", "urs", "unrestricted", "unconstrained", "unbounded", "arbitrary"):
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
		r.acceptWord("all", "both")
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
	if rest := r.text[r.prev.end:]; hasAnyPrefix(rest, "+", "^+", "₊", "⁺", "{+}", "^{+}") {
		r.skipTo(len(r.text) - len(strings.TrimLeft(rest, "^{+₊⁺}")))
		positive = true
	}
	c.integer = c.integer || !isAnyOf(set, "r")
	if positive {
		return c.describe("nonnegative")
	}
	c.free = c.free || isAnyOf(set, "r") && !c.sides.hasLower && !c.sides.hasUpper
	return true
}

// familyStem returns the x of xi, x_j or x_ij.
func familyStem(name string) (stem string, ok bool) {
	if open := strings.IndexAny(name, "[("); open > 0 {
		return name[:open], strings.Trim(name[open:], "[(ijkn,)]") == ""
	}
	stem = strings.TrimRight(name, "ijkn_")
	return stem, stem != name && stem != ""
}

// An indexSet is the subscripts that "i = 1, 3, ..., 6" lists.
type indexSet struct{ spans [][2]int }

func (s *indexSet) holds(digits string) bool {
	if s == nil {
		return true
	}
	n, err := strconv.Atoi(digits)
	for _, span := range s.spans {
		if err == nil && span[0] <= n && n <= span[1] {
			return true
		}
	}
	return false
}

// quantifier reads the "for all i" or ", j = 1, ..., 5" after a condition on xi or xj.
func (r *plainReader) quantifier(c *condition) error {
	if len(c.names) == 0 {
		return nil
	}
	name := c.names[len(c.names)-1].name
	stem, ok := familyStem(name)
	if !ok {
		return nil
	}
	subscripts := strings.Trim(name[len(stem):], "_[(,)]")
	for range subscripts {
		start := r.mark()
		r.accept(tokComma)
		bracketed := r.accept(tokOpen)
		for r.acceptWord("for", "all", "each", "every", "and") {
			continue
		}
		if r.tok.kind != tokName || len(r.tok.text) != 1 || !strings.Contains(subscripts, r.tok.text) {
			r.rewind(start)
			return nil
		}
		if r.advance(); r.tok.text == "=" || r.tok.is("in") {
			indices, err := r.indexList()
			if err != nil {
				return err
			}
			if len(subscripts) == 1 {
				c.indices = indices
			} else if !c.isNonNegativity() {
				return fail(start.tok.start, "ranges of two subscripts are not read", "list the variables by name")
			}
		}
		if bracketed {
			r.accept(tokClose)
		}
	}
	return nil
}

// indexList reads "= 1, 2, 3", "= 1..n" or "in {1, ..., 5}".
func (r *plainReader) indexList() (*indexSet, error) {
	const noEnd, mostSpans = 1 << 30, 100
	r.advance()
	braced := r.accept(tokOpen)
	set := &indexSet{}
	for through := false; len(set.spans) < mostSpans; {
		n, err := strconv.Atoi(strings.TrimSuffix(r.tok.text, "."))
		switch {
		case through && r.tok.is("n", "m"):
			set.spans[len(set.spans)-1][1] = noEnd
		case err != nil:
			return nil, r.unexpected(`list the subscripts, as in "i = 1, ..., 5"`)
		case through:
			set.spans[len(set.spans)-1][1] = n
		default:
			set.spans = append(set.spans, [2]int{n, n})
		}
		r.advance()
		last := r.mark()
		comma := r.accept(tokComma)
		if through = r.accept(tokEllipsis) || r.acceptWord("to"); through {
			r.accept(tokComma)
		} else if !comma || r.tok.kind != tokNumber || r.tok.startsLine || r.peek().kind == tokName && !r.peek().startsLine {
			r.rewind(last)
			break
		}
	}
	if braced {
		r.accept(tokClose)
	}
	return set, nil
}
