package plain

import (
	"strconv"
	"strings"

	"pivotlab/tableau/lpfile/internal/algebra"
	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// A condition is a statement about variables one at a time: "x1, x2 >= 0",
// "x3 free", "x1 <= 4". Whether it makes signs, bounds or rows depends on the
// rest of the text, so it is kept until all has been read.
type condition struct {
	names      []listedName
	all        bool // it speaks of "all variables"
	others     bool // or of "all other variables"
	sides      model.Interval
	free       bool
	real       bool // it is free only by "in R", which gives way to any sign
	integer    bool
	continuous bool      // it says only that they need not be integer
	indices    *indexSet // from "for i = 1, ..., 3"; nil for all
	at         int
	rowsBefore int // how many ordinary rows precede it
}

// A conditionReader reads conditions, and keeps them in their written order.
type conditionReader struct {
	*algebra.Parser
	conditions    []condition
	named         int // how many names they hold, for the limit on that
	conditionRows int // how many rows they are sure to make
}

// A listedName is a name in a condition, which need not be a variable's.
type listedName struct {
	name string
	at   int
}

// condition reads a condition if the statement at hand is one. With a label,
// a relation on one variable is a row instead.
func (r *conditionReader) condition(label string) (found bool, err error) {
	start := r.Mark()
	for _, wholeList := range []bool{true, false} {
		c := condition{sides: model.Unlimited(), at: r.Tok.Start, rowsBefore: len(r.Model.Rows)}
		if isDeclaration(label) {
			c.applyWord(label)
		}
		found, err := r.conditionBody(&c, wholeList)
		if err != nil {
			return false, err
		}
		isRow := label != "" && !scan.IsHeading(label) && len(c.names) == 1 && !c.isDeclared()
		if found && !isRow {
			return true, r.keep(c)
		}
		listed := len(c.names) > 1
		if listed && !found && c.names[0].at == c.at {
			return false, r.badList()
		}
		r.Rewind(start)
		if !listed {
			break
		}
	}
	return false, nil
}

func (r *conditionReader) badList() error {
	const fix = `give the list one sign or limit, as in "x1, x2 >= 0" or "x1, x2 free"`
	if r.Tok.EndsLine() {
		return report.Fail(r.Prev.End, "this list of variables is not finished", fix)
	}
	return r.Unexpected(fix)
}

func (r *conditionReader) keep(c condition) error {
	r.named += len(c.names) + 1
	if r.named > limits.MaxMentions {
		return limits.TooManyMentions(c.at)
	}
	if c.isAlwaysRow() {
		r.conditionRows += len(c.names)
		if len(r.Model.Rows)+r.conditionRows > limits.MaxRows {
			return limits.TooManyRows(c.at)
		}
	}
	if len(c.names) > 1 && c.sides.HasLower && c.sides.HasUpper && !c.isDeclared() {
		r.Model.Notes.Add(c.at, "both limits are applied to every variable listed between them", "")
	}
	r.conditions = append(r.conditions, c)
	return c.sides.Check(c.at)
}

// conditionBody reads [limit relation] names [relation limit] [words] [indices].
func (r *conditionReader) conditionBody(c *condition, wholeList bool) (found bool, err error) {
	next := r.Peek()
	nameFollows := next.Kind == scan.Name && !next.StartsLine && !isAttribute(next.Text)
	if nameFollows && isDeclaration(r.Tok.Text) {
		c.applyWord(r.Tok.Text)
		r.Advance()
	}
	leading := r.Tok.Kind != scan.Name && r.Tok.Kind != scan.Family || r.Tok.IsInfinity()
	if leading && !r.leadingLimit(c) {
		return false, nil
	}
	if err := r.nameList(c, wholeList, leading); err != nil || len(c.names) == 0 && !c.all {
		return false, err
	}
	if r.Tok.Kind == scan.Relation && r.acceptPattern(zeroOrOne()) != "" {
		c.applyWord("binary")
	}
	if r.Tok.Kind == scan.Relation && !r.Tok.StartsLine && !r.trailingLimit(c) {
		return false, nil
	}
	r.attributes(c)
	limitComesLast := c.integer && !c.hasLimit() && r.Tok.Kind == scan.Relation && !r.Tok.StartsLine
	if limitComesLast && !r.trailingLimit(c) {
		return false, nil
	}
	saysNothing := !c.isDeclared() && !c.hasLimit()
	if saysNothing || leading && c.free {
		return false, nil
	}
	if err := r.quantifier(c); err != nil {
		return false, err
	}
	return r.atStatementEnd() && r.Tok.Kind != scan.Relation, nil
}

// limit reads a number or an infinity. Any fault in it is left for the reading
// of the statement as a row to report.
func (r *conditionReader) limit() (model.Limit, bool) {
	start := r.Mark()
	negative := r.Signs()
	if r.Tok.Kind == scan.Frac || r.Tok.Kind == scan.Open {
		x, ok := r.ConstantFactor()
		if negative {
			x = x.Neg()
		}
		return model.Finite(x), ok
	}
	r.Rewind(start)
	s, err := r.ConstantSide()
	return s.Limit(), err == nil
}

func (r *conditionReader) leadingLimit(c *condition) bool {
	l, ok := r.limit()
	if !ok || r.Tok.Kind != scan.Relation || r.Tok.Relation == model.Equal {
		return false
	}
	c.sides = c.sides.With(-r.RelationSign(), l)
	return true
}

func (r *conditionReader) trailingLimit(c *condition) bool {
	relation := r.Tok.Relation
	repeatsSide := relation == model.AtLeast && c.sides.HasLower || relation == model.AtMost && c.sides.HasUpper
	if relation == model.Equal || repeatsSide {
		return false
	}
	r.RelationSign()
	if r.Tok.StartsLine && r.LineHasRelation(&r.Tok) {
		return false
	}
	l, ok := r.limit()
	c.sides = c.sides.With(relation, l)
	return ok
}

// nameList reads "x1, x2 and x3", "x1, ..., x5" or "all variables".
func (r *conditionReader) nameList(c *condition, wholeList, oneLine bool) error {
	if r.Tok.Is("all") && !r.Peek().IsSign() && r.Peek().Kind != scan.Comma {
		r.Advance()
		c.others = r.AcceptWord("other")
		r.AcceptWord("decision")
		if r.AcceptWord("variables", "vars") || r.Tok.Kind != scan.Name || isAttribute(r.Tok.Text) {
			c.all = true
			return nil
		}
	}
	for r.atListedName() && !r.Tok.IsInfinity() {
		c.names = append(c.names, namesOf(&r.Tok)...)
		if len(c.names) > limits.MaxVariables {
			return limits.TooManyVariables(r.Tok.Start)
		}
		r.Advance()
		last := r.Mark()
		comma := r.Accept(scan.Comma)
		dots := r.Accept(scan.Ellipsis)
		if dots {
			r.Accept(scan.Comma)
		}
		and := r.AcceptWord("and")
		more := (comma || dots || and) && r.atListedName() && !isAttribute(r.Tok.Text)
		endsWithLine := r.Tok.StartsLine && (oneLine || c.isDeclared())
		if !wholeList || !more || endsWithLine {
			r.Rewind(last)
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

func (r *conditionReader) atListedName() bool {
	return r.Tok.Kind == scan.Family || r.Tok.Kind == scan.Name && !r.atKeywordName()
}

// fillEllipsis adds the names between the last one listed and the one at hand.
// After "x1, ..., xn" it is left to xn to stand for them all.
func (r *conditionReader) fillEllipsis(c *condition) error {
	prefix, from := source.SplitIndex(c.names[len(c.names)-1].name)
	lastPrefix, to := source.SplitIndex(r.Tok.Text)
	fromStart := c.names[0].name == prefix+"1" || c.names[0].name == prefix+"0"
	if stem, ok := indexedStem(r.Tok.Text); ok && fromStart && strings.EqualFold(stem, prefix) {
		return nil
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	oneFamily := firstErr == nil && to != "" && strings.EqualFold(prefix, lastPrefix)
	switch {
	case !oneFamily, lastErr == nil && last <= first:
		return report.Fail(r.Tok.Start, `it is not clear which variables "..." stands for`,
			`count upwards, as in "x1, ..., x5", or list them all`)
	case lastErr != nil || last-first > limits.MaxVariables-len(c.names):
		return limits.TooManyVariables(r.Tok.Start)
	}
	for n := first + 1; n < last; n++ {
		digits := strconv.Itoa(n)
		padding := strings.Repeat("0", max(len(from)-len(digits), 0))
		c.names = append(c.names, listedName{prefix + padding + digits, r.Prev.Start})
	}
	return nil
}

// isDeclared reports whether a word such as "free" or "integer" is said of the variables.
func (c *condition) isDeclared() bool { return c.free || c.integer || c.continuous }

func (c *condition) hasLimit() bool { return c.sides.HasLower || c.sides.HasUpper }

func (c *condition) isNonNegativity() bool {
	return c.sides.HasLower && !c.sides.HasUpper && c.sides.Lower.Sign() == 0
}

// isAlwaysRow reports whether c is like x1 <= 4 or x1 >= 2, which say nothing of a sign.
func (c *condition) isAlwaysRow() bool {
	s := c.sides
	return s.HasLower != s.HasUpper && (s.Lower.Sign() > 0 || s.Upper.Sign() > 0 && s.Upper.Infinite == 0)
}
