package sheet

import (
	"slices"
	"strings"

	"pivotlab/ui/internal/work/lazy"
)

// What is no part of a tableau is taken for a note, and passed over. This file finds the lines for which that
// would silently leave out a constraint, or a tableau.

// unknown matches what stands in place of a number: ?, a letter, an underline.
var unknown = lazy.Pattern(`^[-+]?\d*\pL$|^[^\pL=<>≤≥]+$`)

// isUnfilledRow reports whether the line stands for a row, though it lacks numbers.
func (t table) isUnfilledRow(l line) bool {
	if len(t.rows) == 0 && t.heading == nil || strings.Contains(l.text, "=") {
		return false
	}
	cells := slices.DeleteFunc(slices.Clone(l.words), word.isFiller)
	isLabelled := len(cells) > 0 && t.hasHeading(cells[0].text)
	if len(cells) > 0 && cells[0].isName() {
		cells = cells[1:]
	}
	isOther := func(w word) bool { return !w.isNumber() && !unknown().MatchString(w.text) || t.hasHeading(w.text) }
	if len(cells) == 0 || slices.ContainsFunc(cells, isOther) {
		return false
	}
	isHeading := l.isHeading() && !isLabelled
	return strings.Contains(l.text, "?") || len(t.rows) > 0 && !isHeading && len(cells) >= max(t.usualWidth()-1, 3)
}

// isBegun reports whether the table has its headings and only one of its rows.
func (t table) isBegun() bool {
	return len(t.rows) == 1 && len(t.rows[0].numbers) > 2 && t.heading != nil &&
		(t.hasCostRow() || t.rows[0].label() != "" && t.hasHeading(t.rows[0].label()))
}

// A beginning is the names in some rows that are too few for a tableau.
type beginning []string

// after returns an error if the rows go on from a tableau, with no names but its own.
func (b beginning) after(s *Sheet, at int) error {
	isNew := func(name string) bool { return !s.hasName(name) && !s.isObjective(name) }
	if len(b) == 0 || slices.ContainsFunc(b, isNew) {
		return nil
	}
	return &Error{at, "this tableau is not finished", "write all its rows and the cost row, or take it out"}
}

// likeEquation matches a name and a sum of terms, with no word among them.
var likeEquation = lazy.Pattern(`^(\pL\d*) *[-+=](?:[-+=*/(). \d]*\pL\d*\b)+[-+=/. \d]*$`)

// misses returns an error if a line after the tableau, which was not read, looks like one of its rows.
func (s *Sheet) misses(l line) error {
	r := l.record()
	j := slices.Index(s.Columns, r.label())
	if s.Form == Table && j >= 0 && len(r.numbers) > s.Width() &&
		!slices.ContainsFunc(s.Rows, func(row Row) bool { return !row.Cells[j].Is(0) }) {
		return &Error{l.number, "this row stands apart from its tableau", "take out the lines between them"}
	}
	isNext := l.number == s.Line+len(s.Rows)+len(s.Costs)
	found := likeEquation().FindStringSubmatch(l.text)
	hasNewLabel := found != nil && !s.hasName(found[1]) && !s.isObjective(found[1])
	isOnLine := func(name string) bool { return strings.Contains(l.text, name) }
	if s.Form == Dictionary && isNext && hasNewLabel && slices.ContainsFunc(s.Columns, isOnLine) {
		return &Error{l.number, "this line is not an equation of the dictionary", "write it as x3 = 15 - 3x1 - x2"}
	}
	return nil
}
