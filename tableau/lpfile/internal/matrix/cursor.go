package matrix

import (
	"fmt"

	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/source"
)

// A cursor goes through the tokens of a text.
type cursor struct {
	code
	tokens []token
	next   int
}

func (c *cursor) peek() token { return c.ahead(0) }

func (c *cursor) ahead(n int) token { return c.tokens[min(c.next+n, len(c.tokens)-1)] }

func (c *cursor) take() token {
	t := c.peek()
	c.next = min(c.next+1, len(c.tokens)-1)
	return t
}

// skip takes any of the symbols that come next, and reports whether there was one.
func (c *cursor) skip(symbols ...string) bool {
	from := c.next
	for c.peek().is(symbols...) {
		c.take()
	}
	return c.next > from
}

// endOf finds the next of the symbols that is outside brackets, or else the end.
func (c *cursor) endOf(symbols ...string) int {
	depth := 0
	for k, t := range c.tokens[c.next:] {
		switch {
		case depth == 0 && t.is(symbols...):
			return c.next + k
		case t.is("(", "[", "{"):
			depth++
		case t.is(")", "]", "}"):
			depth = max(depth-1, 0)
		}
	}
	return len(c.tokens) - 1
}

// code is the text as it was given, which errors quote.
type code struct{ text string }

// notLiteral refuses what begins at a token.
func (c code) notLiteral(t token) error {
	if t.kind == endToken || t.is("\n") {
		return report.Fail(t.at, "a value or a closing bracket is missing here", "finish the matrix")
	}
	return report.Fail(t.at,
		fmt.Sprintf("%s is not a plain value, and pivotlab runs no code", c.quoteFrom(t)),
		"write the numbers out, as in A = [[1, 0], [0, 2]]")
}

func (c code) unreadStatement(first token) error {
	return report.Fail(first.at,
		fmt.Sprintf("%s may change the problem, and pivotlab runs no code", c.quoteFrom(first)),
		"remove it, and write the final numbers out")
}

func (c code) quoteFrom(t token) string {
	return report.Quote(c.text[t.at:source.LineEnd(c.text, t.at)])
}
