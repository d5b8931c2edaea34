package outline

import (
	"fmt"
	"strings"

	"pivotlab/tableau/lpfile/internal/scan"
)

// remark returns the end of what could be a remark at i, such as "(labour)", "..... (2)" or "②".
func (o *outliner) remark(i int) int {
	open := i
	for open-i < 2*sight && o.at(open).isLeader() && !o.at(open+1).StartsLine {
		open++
	}
	if o.at(open).isPicture() && o.at(open+1).EndsLine() {
		return open + 1
	}
	if o.at(open).Kind != scan.Open {
		return i
	}
	for k := open + 1; k-open < sight && !o.at(k).EndsLine() && !o.isArithmetic(k); k++ {
		if o.at(k+1).Kind == scan.Close && !o.at(k+1).StartsLine {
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
func (o *outliner) isArithmetic(i int) bool {
	t, next := o.at(i), o.at(i+1)
	isHyphen := t.touches(scan.Minus) && next.touches(scan.Name) && len(next.Text) > 3
	isPer := t.Kind == scan.Divide && next.Kind == scan.Name
	if isHyphen || isPer {
		return false
	}
	return t.isOperator() || t.depthChange() != 0 || t.Kind == scan.Frac || t.Kind == scan.Power
}

// isRemark decides whether the brackets from one position to another, after a statement, are no part of it.
func (o *outliner) isRemark(p *progress, from, to int) bool {
	if !o.closesStatement(from, to) || o.describesVariables(p, from, to) {
		return false
	}
	first := o.at(from)
	if o.isFactor(p, from, to) {
		if first.Spaced && !p.objective && o.isRightSide(from-1) {
			o.notes.Add(first.Start, "a name in brackets is read as a factor in %s; put # before it if it is a remark",
				o.quoted(from-1, to))
		}
		return false
	}
	touchesRow := !first.Spaced && first.Kind != scan.Ellipsis && first.Kind != scan.Period
	subtracts := first.Kind == scan.Minus && first.Text != "—" && o.at(from+1).Kind == scan.Open
	switch {
	case !o.endsInBracketedNumber(to):
	case first.touches(scan.Open) && o.isRightSide(from-1):
		o.notes.Add(first.Start, "a number in brackets is read as a factor in %s; put a space before a row's number",
			o.quoted(from-1, to))
	case subtracts && first.Spaced:
		o.noteSubtraction(from, to)
	}
	return !touchesRow && !subtracts
}

// endsInBracketedNumber reports whether something like "(2)" stands just before a position.
func (o *outliner) endsInBracketedNumber(to int) bool {
	return o.at(to-3).Kind == scan.Open && o.at(to-2).isDigits()
}

// dropRemark drops what follows a statement.
func (o *outliner) dropRemark(from, to int) int {
	if o.endsInBracketedNumber(to) {
		return o.dropAs(asRowNumber, from, to)
	}
	return o.dropAs(asRemark, from, to)
}

// noteSubtraction reports the first row that ends like "4 - (2)", and refuses a second.
func (o *outliner) noteSubtraction(from, to int) {
	if o.subtracted {
		o.refuse(from, fmt.Sprintf("%s could be the number of this row, or a subtraction", o.quoted(from, to)),
			"remove the dash before a row's number, or the brackets of a subtraction")
	}
	o.subtracted = true
	o.notes.Add(o.at(from).Start, "%s is read as a subtraction; remove the dash if it is the number of the row",
		o.quoted(from, to))
}

// closesStatement reports whether nothing of the same statement can follow the brackets from one position to another.
func (o *outliner) closesStatement(from, to int) bool {
	next := o.at(to)
	if next.EndsLine() || next.separates() || next.isWord() || o.remark(to) > to {
		return true
	}
	minusStandsApart := next.Kind == scan.Minus && o.at(from).wide
	standsApart := next.wide || next.Spaced && (next.startsValue() || minusStandsApart)
	return standsApart && (o.rowAhead(to) || o.signList(to).isSign)
}

// isFactor reports whether the brackets hold the variable of a term, as in "2 (x)", rather than a row's letter.
func (o *outliner) isFactor(p *progress, from, to int) bool {
	inside := o.at(from + 1)
	afterCoefficient := o.at(from-1).Kind == scan.Number && !o.at(from).wide
	if to-from != 3 || !inside.isVariable() || !afterCoefficient {
		return false
	}
	isShort := len(inside.Text) == 1 || strings.ContainsAny(inside.Text, "0123456789")
	isRowLetter := inside.Is("a", "b", "c", "d", "e", "f", "i", "v")
	isNewTerm := isShort && !isRowLetter && !o.hasUsed(p, from+1)
	return p.objective || p.openRange || isNewTerm
}

// describesVariables reports whether the brackets after a list of signs add to it, as "(integer)" does.
func (o *outliner) describesVariables(p *progress, from, to int) bool {
	first, last := o.at(from+1), o.at(to-2)
	switch {
	case p.hasSum:
		return false
	case first.isAttribute():
		return first == last || last.Is("sign", "variable", "variables")
	}
	isWhole := to-from == 4 && first.Is("whole") && last.Is("number", "numbers")
	return isWhole || first.Is("all", "and", "both", "is", "are", "sign") && last.isAttribute()
}

// standsAlone reports whether the brackets between two positions are all that stands in a statement's place.
func (o *outliner) standsAlone(from, to int) bool {
	next := o.at(to)
	isAlgebra := next.isOperator() || next.isVariable()
	return next.EndsLine() || o.at(from-1).Kind == scan.Comma && !isAlgebra
}
