package lpfile

import (
	"strconv"
	"strings"
)

// noLastIndex stands for the n of "i = 1, ..., n".
const noLastIndex = 1 << 30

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
		for r.tok.is("for", "all", "each", "every", "and") {
			r.advance()
		}
		indices, found, err := r.subscriptRange(subscripts)
		switch {
		case err != nil:
			return err
		case !found:
			r.rewind(start)
			return nil
		case len(subscripts) == 1:
			c.indices = indices
		case indices != nil && !c.isNonNegativity():
			return fail(start.tok.start, "ranges of two subscripts are not read", "list the variables by name")
		}
		if bracketed {
			r.accept(tokClose)
		}
	}
	return nil
}

// subscriptRange reads "i", "i = 1, 2" or "1 <= i <= 5", where i is one of the subscripts.
func (r *plainReader) subscriptRange(subscripts string) (indices *indexSet, found bool, err error) {
	acceptAtMost := func() bool { return r.tok.relation == atMost && r.tok.text != "<" && r.accept(tokRelation) }
	first, notNumber := strconv.Atoi(r.tok.text)
	if notNumber == nil {
		if r.advance(); !acceptAtMost() {
			return nil, false, nil
		}
	}
	if len(r.tok.text) != 1 || !strings.Contains(subscripts, r.tok.text) || !r.accept(tokName) {
		return nil, false, nil
	}
	switch {
	case notNumber == nil:
		if !acceptAtMost() {
			return nil, false, nil
		}
		last, ok := r.lastIndex()
		r.advance()
		return &indexSet{[][2]int{{first, last}}}, ok, nil
	case r.tok.text == "=" || r.tok.is("in"):
		indices, err = r.indexList()
	}
	return indices, true, err
}

func (r *plainReader) lastIndex() (int, bool) {
	if r.tok.is("n", "m") {
		return noLastIndex, true
	}
	n, err := strconv.Atoi(strings.TrimSuffix(r.tok.text, "."))
	return n, err == nil
}

// indexList reads "= 1, 2, 3", "= 1..n" or "in {1, ..., 5}".
func (r *plainReader) indexList() (*indexSet, error) {
	const mostSpans = 30
	r.advance()
	braced := r.accept(tokOpen)
	set := &indexSet{}
	for through := false; len(set.spans) < mostSpans; {
		n, ok := r.lastIndex()
		switch {
		case !ok:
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
