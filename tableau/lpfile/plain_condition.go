package lpfile

import (
	"strconv"
	"strings"
)

// A condition is a statement about variables one at a time: "x1, x2 >= 0",
// "x3 free", "x1 <= 4". Whether it makes signs, bounds or rows depends on the
// rest of the text, so it is kept until all has been read.
type condition struct {
	names   []mention
	all     bool // it speaks of "all variables"
	others  bool // or of "all other variables"
	sides   interval
	free    bool
	real    bool // it is free only by "in R", which gives way to any sign
	integer bool
	indices *indexSet // from "for i = 1, ..., 3"; nil for all
	at      int
	before  int // how many ordinary rows precede it
}

type mention struct {
	name string
	at   int
}

// condition reads a condition if the statement at hand is one. With a label,
// a relation on one variable is a row instead.
func (r *plainReader) condition(label string) (found bool, err error) {
	start := r.mark()
	if r.tok.kind == tokOpen && r.peek().kind == tokName && r.after(r.peek()).kind == tokComma {
		r.advance()
		if found, err := r.condition(label); err != nil || found && r.accept(tokClose) {
			return found, err
		}
		return false, r.unexpected("close the bracket")
	}
	for _, wholeList := range []bool{true, false} {
		c := condition{sides: unlimited(), at: r.tok.start, before: len(r.rows)}
		if isAnyOf(label, "free", "urs", "unrestricted", "int", "integer", "integers", "bin", "binary") {
			c.describe(label)
		}
		found, err := r.conditionBody(&c, wholeList)
		if err != nil {
			return false, err
		}
		isRow := label != "" && !isHeading(label) && len(c.names) == 1 && !c.free && !c.integer
		if found && !isRow {
			return true, r.keep(c)
		}
		listed := len(c.names) > 1
		if listed && !found && c.names[0].at == c.at {
			return false, r.badList()
		}
		if r.rewind(start); !listed {
			break
		}
	}
	return false, nil
}

func (r *plainReader) badList() error {
	const mend = `give the list one sign or limit, as in "x1, x2 >= 0" or "x1, x2 free"`
	if r.tok.endsLine() {
		return fail(r.prev.end, "this list of variables is not finished", mend)
	}
	return r.unexpected(mend)
}

func (r *plainReader) keep(c condition) error {
	if r.named += len(c.names) + 1; r.named > maxMentions {
		return tooManyMentions(c.at)
	}
	if c.isAlwaysRow() {
		if r.conditionRows += len(c.names); len(r.rows)+r.conditionRows > maxRows {
			return tooManyRows(c.at)
		}
	}
	if len(c.names) > 1 && c.sides.hasLower && c.sides.hasUpper && !c.free && !c.integer {
		r.notes.add(c.at, "both limits are read as holding for every variable listed between them", "")
	}
	r.conditions = append(r.conditions, c)
	return c.sides.check(c.at)
}

// conditionBody reads [limit relation] names [relation limit] [words] [indices].
func (r *plainReader) conditionBody(c *condition, wholeList bool) (found bool, err error) {
	if next := r.peek(); r.tok.is("free", "urs", "unrestricted", "int", "integer", "bin", "binary") &&
		next.kind == tokName && !next.startsLine && !isQuality(next.text) {
		c.describe(r.tok.text)
		r.advance()
	}
	leading := r.tok.kind != tokName || r.tok.isInfinity()
	if leading && !r.leadingLimit(c) {
		return false, nil
	}
	if err := r.nameList(c, wholeList, leading); err != nil || len(c.names) == 0 && !c.all {
		return false, err
	}
	if r.tok.kind == tokRelation && !r.tok.startsLine && !r.trailingLimit(c) {
		return false, nil
	}
	r.qualities(c)
	if !c.free && !c.integer && !c.sides.hasLower && !c.sides.hasUpper || leading && c.free {
		return false, nil
	}
	if err := r.quantifier(c); err != nil {
		return false, err
	}
	return r.atStatementEnd() && r.tok.kind != tokRelation || r.tok.kind == tokClose && len(c.names) > 1 || r.atNextSign() || r.remarkEnd() != 0, nil
}

// limit reads a number or an infinity. Any fault in it is left for the reading
// of the statement as a row to report.
func (r *plainReader) limit() (limit, bool) {
	start := r.mark()
	negative := r.signs()
	if r.tok.kind == tokFrac || r.tok.kind == tokOpen {
		r.stack = r.stack[:0]
		x, err := r.factor()
		if negative {
			x = x.neg()
		}
		return finite(x), err == nil && len(r.stack) == 0
	}
	r.rewind(start)
	s, err := r.constantSide()
	return limit{s.constant, s.infinite}, err == nil
}

func (r *plainReader) leadingLimit(c *condition) bool {
	l, ok := r.limit()
	if !ok || r.tok.kind != tokRelation || r.tok.relation == equal {
		return false
	}
	c.sides = c.sides.with(-r.relationSign(), l)
	return true
}

func (r *plainReader) trailingLimit(c *condition) bool {
	relation := r.tok.relation
	if relation == equal || relation == atLeast && c.sides.hasLower || relation == atMost && c.sides.hasUpper {
		return false
	}
	r.relationSign()
	if r.tok.startsLine && r.lineHasRelation(&r.tok) {
		return false
	}
	l, ok := r.limit()
	c.sides = c.sides.with(relation, l)
	return ok
}

// nameList reads "x1, x2 and x3", "x1, ..., x5" or "all variables".
func (r *plainReader) nameList(c *condition, wholeList, oneLine bool) error {
	if r.tok.is("all") && !r.peek().isSign() && r.peek().kind != tokComma {
		r.advance()
		c.others = r.acceptWord("other")
		r.acceptWord("decision")
		if r.acceptWord("variables", "vars") || r.tok.kind != tokName || isQuality(r.tok.text) {
			c.all = true
			return nil
		}
	}
	for r.tok.kind == tokName && !r.keyword() && !r.tok.isInfinity() {
		if c.names = append(c.names, mention{r.tok.text, r.tok.start}); len(c.names) > maxVariables {
			return tooManyVariables(r.tok.start)
		}
		r.advance()
		last := r.mark()
		comma := r.accept(tokComma)
		dots := r.accept(tokEllipsis)
		if dots {
			r.accept(tokComma)
		}
		and := r.acceptWord("and")
		more := (comma || dots || and) && r.tok.kind == tokName && !r.keyword() && !isQuality(r.tok.text)
		if !wholeList || !more || r.tok.startsLine && (oneLine || c.free || c.integer) {
			r.rewind(last)
			break
		}
		if dots {
			if err := r.fillEllipsis(c); err != nil {
				return err
			}
		}
	}
	return nil
}

// fillEllipsis adds the names between the last one listed and the one at hand.
// After "x1, ..., xn" it is left to xn to stand for them all.
func (r *plainReader) fillEllipsis(c *condition) error {
	prefix, from := splitIndex(c.names[len(c.names)-1].name)
	lastPrefix, to := splitIndex(r.tok.text)
	if stem, ok := familyStem(r.tok.text); ok && strings.EqualFold(stem, prefix) && (c.names[0].name == prefix+"1" || c.names[0].name == prefix+"0") {
		return nil
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	switch {
	case firstErr != nil || to == "" || !strings.EqualFold(prefix, lastPrefix) || lastErr == nil && last <= first:
		return fail(r.tok.start, `it is not clear which variables "..." stands for`, `count upwards, as in "x1, ..., x5", or list them all`)
	case lastErr != nil || last-first > maxVariables-len(c.names):
		return tooManyVariables(r.tok.start)
	}
	for n := first + 1; n < last; n++ {
		digits := strconv.Itoa(n)
		padding := strings.Repeat("0", max(len(from)-len(digits), 0))
		c.names = append(c.names, mention{prefix + padding + digits, r.prev.start})
	}
	return nil
}
