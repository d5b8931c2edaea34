package outline

import (
	"fmt"
	"strings"

	"pivotlab/tableau/lpfile/internal/scan"
)

// remark returns the end of what could be a remark at i, such as "(labour)", "..... (2)" or "②".
func (l *tokenList) remark(i int) int {
	open := i
	for open-i < 2*sight && l.at(open).isLeader() && !l.at(open+1).StartsLine {
		open++
	}
	if l.at(open).isPicture() && l.at(open+1).EndsLine() {
		return open + 1
	}
	if l.at(open).Kind != scan.Open {
		return i
	}
	for k := open + 1; k-open < sight && !l.at(k).EndsLine() && !isArithmetic(l, k); k++ {
		if l.at(k+1).Kind == scan.Close && !l.at(k+1).StartsLine {
			return k + 2
		}
	}
	return i
}

// isLeader reports whether t can be one of the dots or dashes that lead to an equation's number.
func (t *token) isLeader() bool {
	return t.Kind == scan.Minus || t.Kind == scan.Ellipsis || t.Kind == scan.Period || t.Kind == scan.Arrow
}

// isArithmetic reports whether the token at i has no place in a remark. Those of "man-hours" and "kg/day" have.
func isArithmetic(l *tokenList, i int) bool {
	t, next := l.at(i), l.at(i+1)
	isHyphen := t.touches(scan.Minus) && next.touches(scan.Name) && len(next.Text) > 3
	isPer := t.Kind == scan.Divide && next.Kind == scan.Name
	if isHyphen || isPer {
		return false
	}
	return t.isOperator() || t.depthChange() != 0 || t.Kind == scan.Frac || t.Kind == scan.Power
}

// remarks settles the brackets that follow a statement.
type remarks struct {
	*tokenList
	edit  *editor
	marks *listMarks

	subtracted bool // some row has ended like "4 - (2)"
}

// isRemark decides whether the brackets from one position to another, after a statement, are no part of it.
func (r *remarks) isRemark(s *statement, from, to int) bool {
	if !r.closesStatement(from, to) || s.describesVariables(from, to) {
		return false
	}
	first := r.at(from)
	if s.isFactor(from, to) {
		if first.Spaced && !s.objective && r.isRightSide(from-1) {
			r.edit.note(from, "a name in brackets is read as a factor in %s; put # before it if it is a remark",
				r.quoted(from-1, to))
		}
		return false
	}
	touchesRow := !first.Spaced && first.Kind != scan.Ellipsis && first.Kind != scan.Period
	subtracts := first.Kind == scan.Minus && first.Text != "—" && r.at(from+1).Kind == scan.Open
	switch {
	case !endsInBracketedNumber(r.tokenList, to):
	case first.touches(scan.Open) && r.isRightSide(from-1):
		r.edit.note(from, "a number in brackets is read as a factor in %s; put a space before a row's number",
			r.quoted(from-1, to))
	case subtracts && first.Spaced:
		r.noteSubtraction(from, to)
	}
	return !touchesRow && !subtracts
}

// endsInBracketedNumber reports whether something like "(2)" stands just before a position.
func endsInBracketedNumber(l *tokenList, to int) bool {
	return l.at(to-3).Kind == scan.Open && l.at(to-2).isDigits()
}

// drop takes out what follows a statement.
func (r *remarks) drop(from, to int) int {
	if endsInBracketedNumber(r.tokenList, to) {
		return r.edit.dropAs(asRowNumber, from, to)
	}
	return r.edit.dropAs(asRemark, from, to)
}

// noteSubtraction reports the first row that ends like "4 - (2)", and refuses a second.
func (r *remarks) noteSubtraction(from, to int) {
	if r.subtracted {
		r.edit.refuse(from, fmt.Sprintf("%s could be the number of this row, or a subtraction", r.quoted(from, to)),
			"remove the dash before a row's number, or the brackets of a subtraction")
	}
	r.subtracted = true
	r.edit.note(from, "%s is read as a subtraction; remove the dash if it is the number of the row",
		r.quoted(from, to))
}

// closesStatement reports whether nothing of the same statement can follow the brackets from one position to another.
func (r *remarks) closesStatement(from, to int) bool {
	next := r.at(to)
	if next.EndsLine() || next.separates() || next.isWord() || r.remark(to) > to {
		return true
	}
	minusStandsApart := next.Kind == scan.Minus && r.at(from).wide
	standsApart := next.wide || next.Spaced && (next.startsValue() || minusStandsApart)
	return standsApart && (r.marks.rowAhead(to) || r.signList(to).isSign)
}

// isFactor reports whether the brackets hold the variable of a term, as in "2 (x)", rather than a row's letter.
func (s *statement) isFactor(from, to int) bool {
	inside := s.at(from + 1)
	afterCoefficient := s.at(from-1).Kind == scan.Number && !s.at(from).wide
	if to-from != 3 || !inside.isVariable() || !afterCoefficient {
		return false
	}
	isShort := len(inside.Text) == 1 || strings.ContainsAny(inside.Text, "0123456789")
	isRowLetter := inside.Is("a", "b", "c", "d", "e", "f", "i", "v")
	isNewTerm := isShort && !isRowLetter && !s.hasUsed(from+1)
	return s.objective || s.openRange || isNewTerm
}

// describesVariables reports whether the brackets after a list of signs add to it, as "(integer)" does.
func (s *statement) describesVariables(from, to int) bool {
	first, last := s.at(from+1), s.at(to-2)
	switch {
	case s.hasSum:
		return false
	case first.isAttribute():
		return first == last || last.Is("sign", "variable", "variables")
	}
	isWhole := to-from == 4 && first.Is("whole") && last.Is("number", "numbers")
	return isWhole || first.Is("all", "and", "both", "is", "are", "sign") && last.isAttribute()
}
