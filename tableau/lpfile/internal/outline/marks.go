package outline

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// listMarks finds and drops them. What counts as one depends on those that came before.
type listMarks struct {
	*tokenList
	edit *editor

	minusStartsLine bool // on some line of the text
	seen            bool // some statement has had a mark
	numbered        []listNumber
}

// end returns the end of the "1.", "b)", "(iv)", "[2]" or bullet at i.
func (m *listMarks) end(i int) int {
	t, second := m.at(i), m.at(i+1)
	isClosed := second.Text == ")" || second.Text == "）" || t.isDigits() && second.Text == "、"
	end := i
	switch {
	case isClosed && (t.Kind == scan.Number || t.Kind == scan.Name):
		return withDash(m.tokenList, i+2)
	case m.isBullet(i), t.endsInPoint():
		end = i + 1
	case t.isCounter() && second.touches(scan.Period):
		end = i + 2
	case t.Kind == scan.Open:
		end = m.remark(i)
	}
	if end == i || m.isTerm(i, end) || !m.standsBeforeRow(i, withDash(m.tokenList, end)) {
		return i
	}
	return withDash(m.tokenList, end)
}

// withDash passes over the dash of a "1.- " or "a)- ", if one stands at i.
func withDash(l *tokenList, i int) int {
	if l.at(i).touches(scan.Minus) && l.at(i+1).Spaced {
		return i + 1
	}
	return i
}

// isBullet reports whether the token at i is a picture, or a star or an arrow that starts a line.
// Where a line starts with a minus, a star could be a times sign.
func (m *listMarks) isBullet(i int) bool {
	t := m.at(i)
	isSymbol := t.Kind == scan.Arrow || t.Kind == scan.Times && !m.minusStartsLine
	return m.at(i+1).Spaced && (t.isPicture() || isSymbol && t.StartsLine)
}

// isPicture reports whether t is a circled number, a square or the like.
func (t *token) isPicture() bool {
	r, _ := utf8.DecodeRuneInString(t.Text)
	isUnusual := t.Kind == scan.Other && r >= utf8.RuneSelf && r != utf8.RuneError
	return isUnusual && unicode.In(r, unicode.So, unicode.Po, unicode.No, unicode.Co)
}

// isCounter reports whether t is one letter or a small Roman number.
func (t *token) isCounter() bool {
	return t.Kind == scan.Name && (t.isLetter() || strings.Trim(t.Text, "ivxIVX") == "")
}

// standsBeforeRow reports whether a row starts after a mark. One that touches its row, as in "(2)x",
// counts only if another mark came before it.
func (m *listMarks) standsBeforeRow(from, to int) bool {
	mark, next := m.at(from), m.at(to)
	opensRow := next.startsValue() || next.Kind == scan.Minus || next.Kind == scan.Plus && !m.at(from+1).isVariable()
	cannotMultiply := next.Kind == scan.Number || next.Kind == scan.Minus && mark.Kind != scan.Open || mark.Text == "（"
	return opensRow && !next.EndsLine() && (next.Spaced || cannotMultiply || m.seen)
}

// isTerm reports whether what is written like a list mark is a variable, a number
// below one, or a coefficient written as a later one of its row is: "(3) x + (2) y".
func (m *listMarks) isTerm(from, to int) bool {
	bracketed := m.at(from).Kind == scan.Open
	inside := m.at(from + 1)
	switch {
	case bracketed && inside.isVariable():
		return m.at(to).IsSign() && !m.seen && !inside.Is("a", "i")
	case !isNumberMark(m.tokenList, from), !m.at(to).isVariable():
		return false
	case bracketed && source.HasAnyPrefix(inside.Text, "0.", "0,", "."):
		return true
	}
	for k := m.relationAhead(to); k > to; k-- {
		isAlike := m.at(k).endsInPoint()
		if bracketed {
			isAlike = m.at(k).Kind == scan.Open && m.at(k+2).Kind == scan.Close
		}
		if isAlike && m.at(k-1).IsSign() {
			return true
		}
	}
	return false
}

// isNumberMark reports whether the mark at i is like "1." or "(1)".
func isNumberMark(l *tokenList, i int) bool {
	return l.at(i).Kind == scan.Number || l.at(i).Kind == scan.Open && l.at(i+1).Kind == scan.Number
}

// drop takes out the mark between two positions, which stands below so many rows.
func (m *listMarks) drop(from, to, rowsAbove int) int {
	m.seen = true
	if !isNumberMark(m.tokenList, from) {
		return m.edit.dropAs(asListMark, from, to)
	}
	m.numbered = append(m.numbered, listNumber{span{from, to}, rowsAbove + 1})
	return m.edit.dropAs(asNumber, from, to)
}

// dropInObjective drops the list mark at i, between "max" and its terms, and leaves no separator there.
func (m *listMarks) dropInObjective(i, rowsAbove int) int {
	end := m.drop(i, m.end(i), rowsAbove)
	m.edit.out[m.at(i).Start] = ' '
	return end
}

// rowAhead reports whether the line goes on at i with a relation in it, perhaps after a list mark.
func (m *listMarks) rowAhead(i int) bool { return m.relationAhead(m.end(i)) > 0 }
