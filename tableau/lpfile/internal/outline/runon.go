package outline

import (
	"fmt"

	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

var asStatement = report.Sentence{
	One:  "%s is read as if it started a new line",
	Many: "%s are read as if each started a new line",
}

// endsInLine decides whether a statement ends before i, though nothing but
// space marks that. If so it returns where the text goes on, and otherwise 0.
func (o *outliner) endsInLine(p *progress, i int) int {
	t, prev := o.at(i), o.at(i-1)
	needsMore := !prev.endsValue() || prev.Is("for", "all", "each", "every", "in", "is", "are", "to", "both", "non")
	if needsMore || t.StartsLine || p.depth > 0 || !p.isComplete() {
		return 0
	}
	switch end := o.remark(i); {
	case end > i && o.isRemark(p, i, end):
		return o.dropRemark(i, end)
	case end > i:
		return 0
	case t.Spaced && o.startsHeading(p, i):
	case !o.startsStatement(p, i):
		return 0
	case prev.Text != "0":
		o.runsOn = i
	}
	source.Overwrite(o.out[prev.End:t.Start], ";")
	return i
}

// startsHeading reports whether the words at i are a heading that shares its line with the statement before.
func (o *outliner) startsHeading(p *progress, i int) bool {
	t, end := o.at(i), o.words(i)
	next := o.at(end)
	switch {
	case end == i, t.Is("for", "in", "is", "are", "non", "sign", "both", "variable", "variables"):
		return false
	case o.label(i) > i, o.signList(end).isSign && !next.StartsLine:
		return true
	case !p.objective, len(o.written(i, end)) < 2:
		return false
	case next.EndsLine():
		return o.at(i-1).Kind != scan.Number && next.Kind != scan.End
	}
	return o.rowAhead(end) && (next.Kind != scan.Minus || t.wide)
}

// startsStatement decides whether another statement starts at i, after a space.
func (o *outliner) startsStatement(p *progress, i int) bool {
	t, prev := o.at(i), o.at(i-1)
	signs := o.signList(i)
	afterNumber := prev.Kind == scan.Number
	isHalfList := t.wide && o.isRightSide(i-1) && o.at(i+1).IsSeparator() && o.hasUsed(p, i) // as in "<= 4  x; y >= 0"
	mayFollowAnd := !t.wide && prev.isVariable() && prev.Spaced && o.isRightSide(i-2)        // "y" is Spanish for "and"
	insideRange := p.openRange && p.relations == 1 && (afterNumber || !t.startsValue())
	switch {
	case signs.names > 1 && afterNumber:
		return o.listOwnsName(p, i, signs)
	case isHalfList && o.listMark(i) == i:
		o.refuseOwner(i)
		return false
	case !t.Spaced, mayFollowAnd, insideRange, t.Is("for", "or"), p.indexed && !signs.isSign:
		return false
	case signs.names > 1, signs.isSign && !t.Is("in", "is", "are", "all"):
		return !afterNumber || t.wide || signs.inWords || o.isRightSide(i-1)
	case t.wide && o.isLabelled(i):
		return true
	case o.listMark(i) > i && (t.wide || o.listed):
		return o.rowAhead(i)
	case t.wide:
		return o.startsDistantRow(p, i)
	}
	cannotGoOn := t.Kind == scan.Number && !t.isThousands() || o.hasUsed(p, i)
	return o.isRightSide(i-1) && !p.objective && cannotGoOn && o.relationAhead(i) > 0
}

// startsDistantRow reports whether a row starts at i, after the last wide space that could stand before it.
func (o *outliner) startsDistantRow(p *progress, i int) bool {
	t, relation := o.at(i), o.relationAhead(i)
	for k := i + 1; k < relation; k++ {
		mayEndHere := o.at(k-1).endsValue() || k == i+1 && t.IsSign()
		if mayEndHere && o.at(k).wide && o.at(k).startsValue() {
			return false
		}
	}
	namesObjective := p.objective && !o.at(relation).isInequality() // as in "max 3x  -2y = z"
	return relation > 0 && (t.startsValue() || t.Kind == scan.Minus && !namesObjective)
}

// listOwnsName decides the two readings of "<= 11 a, b >= 0": the list has a, or the right side is 11a.
func (o *outliner) listOwnsName(p *progress, i int, signs signList) bool {
	t := o.at(i)
	used := o.hasUsed(p, i)
	cannotBeTerm := used && t.Spaced && (p.objective || o.isRightSide(i-1))
	switch {
	case t.name == nil: // a family, which no number can multiply
		return t.Spaced
	case o.recurs(i, i+1, signs.end):
		return false
	case used && t.wide:
		return true
	case t.name.signs > 0:
		return false
	case t.wide && !p.objective, cannotBeTerm:
		return true
	}
	isNewTerm := !used && (!t.Spaced || p.objective && !t.wide)
	if signs.isSign && !isNewTerm {
		o.refuseOwner(i)
	}
	return false
}

func (o *outliner) refuseOwner(i int) {
	o.refuse(i, fmt.Sprintf("%s could belong to the number before it, or to the list after it", o.quoted(i, i+1)),
		"put the list on a line of its own")
}
