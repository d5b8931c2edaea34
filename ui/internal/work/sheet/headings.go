package sheet

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/work/lazy"
)

// A role is what a column is for.
type role int

const (
	variable  role = iota
	rightSide      // these two have a number in every row
	aside          // numbers that are not part of the tableau: C_B, or the row's own number
	basis          // the rows' labels
	ratio          // anything
)

type heading struct {
	text string
	role role
}

// headings are a table's columns from the left.
type headings []heading

func roleOf(text string) role {
	word := folded(text)
	switch {
	case basisWord().MatchString(word):
		return basis
	case rhsWord().MatchString(word), word == "1":
		return rightSide
	case asideWord().MatchString(word):
		return aside
	case ratioWord().MatchString(word):
		return ratio
	}
	return variable
}

var likeVariable = lazy.Pattern(`^-?(\pL|.*\d)['′⁺⁻+-]?$`)

// isHeading reports whether the line is names, and no sentence.
func (l line) isHeading() bool {
	known, others := 0, 0
	for _, w := range l.words {
		switch {
		case w.isFiller():
		case w.isNumber() && w.text == "1" && known > 0:
		case !w.isName():
			return roleOf(l.words[len(l.words)-1].text) == ratio && known > 2 && !w.isNumber()
		case roleOf(w.text) != variable, likeVariable().MatchString(w.text):
			known++
		default:
			others++
		}
	}
	isColumns := len(l.barAt) > 0 || strings.Contains(l.text, "  ") || len(fields(l.text)) > 2
	return known+others >= 2 && (known > others || isColumns) && senseIn(l.text) == Unsaid
}

// headings names the table's columns, and finds the right side among them.
func (t table) headings() (headings, error) {
	if t.heading == nil {
		return t.unheaded(), nil
	}
	h := t.written().withOneRightSide(len(t.rows[0].labels)+len(t.rows[1].labels) > 0)
	// A heading in another language is told by the count of numbers under it.
	width := t.usualWidth()
	hasSpare := !h.has(basis) && (h.numbers() > width || h.numbers() == width && !h.has(rightSide) && !t.rhsElsewhere)
	if hasSpare && h[0].role == variable && !likeVariable().MatchString(h[0].text) {
		h[0].role = basis
	}
	last := len(h) - 1
	switch {
	case h.has(rightSide), t.rhsElsewhere:
	case h.numbers() == width && h[last].role == variable && !likeVariable().MatchString(h[last].text):
		h[last].role = rightSide
	case h.numbers() == width && !h.has(ratio): // a part of a wide tableau
	case h.has(ratio):
		h = slices.Insert(h, h.index(ratio), heading{role: rightSide})
	case t.unheaded()[0].role == rightSide:
		h = slices.Insert(h, 0, heading{role: rightSide})
	default:
		h = append(h, heading{role: rightSide})
	}
	names := h.variables()
	for j, column := range names {
		if slices.Index(names, column) < j {
			return nil, &Error{t.heading.number, fmt.Sprintf("two columns are called %.40s", column),
				"give each column a name of its own"}
		}
	}
	return h, nil
}

// written has a heading for each word, or for each cell where separators stand between all the numbers.
func (t table) written() headings {
	numbers := slices.DeleteFunc(slices.Clone(t.rows[0].words), func(w word) bool { return !w.isNumber() })
	numbers = numbers[:min(len(numbers), t.usualWidth())]
	hasCells := len(numbers) > 2 && !slices.ContainsFunc(numbers[1:], func(w word) bool { return w.follows })
	var h headings
	for _, w := range t.heading.words {
		last := len(h) - 1
		switch {
		case w.isFiller():
		case hasCells && w.follows && last >= 0 && !likeVariable().MatchString(h[last].text):
			h[last].text += " " + w.text
			h[last].role = max(h[last].role, roleOf(w.text))
		default:
			h = append(h, heading{w.text, roleOf(w.text)})
		}
	}
	return h
}

// withOneRightSide joins headings of several words, and settles those that may mean two things:
// B and xB may stand over the labels, and b may be a variable.
func (h headings) withOneRightSide(labelled bool) headings {
	var joined headings
	for k, next := range h {
		last := len(joined) - 1
		mayHeadLabels := labelled && !joined.has(basis) && !joined.has(variable)
		switch {
		case next.role == rightSide && mayHeadLabels && mayBeBasis(next.text):
			next.role = basis
		case next.role == rightSide && len(next.text) == 1 && !mayBeRightSide(joined, h[k+1:]):
			next.role = variable
		case last >= 0 && next.role == ratio && joined[last].role == aside: // "Row operation"
			joined = joined[:last]
		case last >= 0 && (joined[last].role == ratio || next.role != variable && next.role == joined[last].role):
			joined[last].text += " " + next.text
			continue
		}
		joined = append(joined, next)
	}
	return joined
}

// mayBeRightSide reports whether a column between those is at an end of a table that has no other right side.
func mayBeRightSide(before, after headings) bool {
	variableFollows := len(after) > 0 && after[0].role == variable && likeVariable().MatchString(after[0].text)
	variablePrecedes := len(before) > 0 && before[len(before)-1].role == variable
	if before.has(rightSide) {
		return !variableFollows && !variablePrecedes // the second word of its heading
	}
	return !after.has(rightSide) && (!variableFollows || !variablePrecedes)
}

func mayBeBasis(text string) bool { return text == "B" || folded(text) == "xb" }

// unheaded has the right side last, unless the first number is set apart.
func (t table) unheaded() headings {
	h := make(headings, max(t.usualWidth(), 1))
	r := t.rows[0]
	var bars []int
	for _, at := range r.barAt {
		before := len(line{words: r.words[:at]}.record().numbers)
		if before > 0 && before < len(r.numbers) {
			bars = append(bars, before)
		}
	}
	if slices.Equal(bars, []int{1}) && len(h) > 2 || slices.ContainsFunc(t.rows, record.beginsWithValue) {
		h[0].role = rightSide
	} else {
		h[len(h)-1].role = rightSide
	}
	return h
}

// beginsWithValue reports whether the row begins as "x4 = 20" does.
func (r record) beginsWithValue() bool { return solvedFor().MatchString(r.text) }

func (h headings) index(r role) int {
	return slices.IndexFunc(h, func(one heading) bool { return one.role == r })
}

func (h headings) has(r role) bool { return h.index(r) >= 0 }

// numbers counts the columns that have a number in each row of the body.
func (h headings) numbers() int {
	return len(slices.DeleteFunc(slices.Clone(h), func(one heading) bool { return one.role > aside }))
}

func (h headings) variables() []string {
	var names []string
	for _, one := range h {
		if one.role == variable && one.text != "" {
			names = append(names, strings.ReplaceAll(one.text, " ", "_"))
		}
	}
	return names
}

func (h headings) layout() Layout {
	var l Layout
	if k := h.index(rightSide); k >= 0 {
		l.RHSHeading = h[k].text
		l.RHSFirst = h[k+1:].has(variable)
	}
	if h.has(basis) {
		l.BasisHeading = h[h.index(basis)].text
	}
	return l
}

// row puts a record's numbers under the headings. A cost row may have nothing under C_B, and Cj-Zj no right side.
func (h headings) row(r record) (Row, error) {
	row := Row{Label: r.label(), Line: r.number}
	without := func(omitted role) {
		h = slices.DeleteFunc(slices.Clone(h), func(one heading) bool { return one.role == omitted })
	}
	mayLackAside := r.isCostRow() || row.Label == "" || rowNumber().MatchString(folded(row.Label))
	if len(r.numbers) < h.numbers() && mayLackAside {
		without(aside)
	}
	if len(r.numbers) == h.numbers()-1 && r.isCostRow() {
		r = r.withCorner()
	}
	endsThere := len(r.rest) == 0 || h.has(ratio) && rowNumber().MatchString(folded(r.rest[0].text))
	if len(r.numbers) == h.numbers()-1 && endsThere && costLabel().MatchString(folded(row.Label)) {
		without(rightSide)
	}
	err := h.check(r)
	if err != nil {
		return row, err
	}
	numbers := r.numbers
	for _, column := range h {
		switch column.role {
		case variable:
			row.Cells = append(row.Cells, numbers[0])
		case rightSide:
			row.RHS = numbers[0]
		case aside:
		case basis, ratio:
			continue
		}
		numbers = numbers[1:]
	}
	return row, nil
}

// check refuses a row that has too few numbers, or more than a ratio too many.
func (h headings) check(r record) error {
	has, needs := len(r.numbers), h.numbers()
	if has < needs {
		for _, w := range slices.Concat(r.rest, r.words[min(1, len(r.words)):]) {
			if !w.isNumber() && !w.isFiller() && (w.text != r.label() || len(r.rest) > 1) {
				cause := fmt.Sprintf("%.40q is not a number", w.text)
				return &Error{r.number, cause, "write one as 3, -2.5, 7/4 or 2M-3"}
			}
		}
	}
	isWorkedRatio := has == needs+2 && strings.Contains(r.numbers[needs].Text, "/") && strings.Contains(r.text, "=")
	isUnderRatio := h.has(ratio) && (has == needs+1 || has > needs && len(r.barAt) > 0)
	if has == needs || isWorkedRatio || isUnderRatio {
		return nil
	}
	return &Error{r.number, fmt.Sprintf("this row should have %d numbers, but it has %d", needs, has),
		"write one number for each column, 0 too, and one for the right side"}
}
