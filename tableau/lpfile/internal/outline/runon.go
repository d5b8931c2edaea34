package outline

import (
	"fmt"

	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
)

var asStatement = report.Sentence{
	One:  "%s is read as if it started a new line",
	Many: "%s are read as if each started a new line",
}

// runOns finds where a statement ends in the middle of its line.
type runOns struct {
	*tokenList
	edit    *editor
	marks   *listMarks
	remarks *remarks

	latest int // the start of the last statement that only space separates from the one before
}

func newRunOns(l *tokenList, edit *editor, marks *listMarks) *runOns {
	return &runOns{tokenList: l, edit: edit, marks: marks, remarks: &remarks{tokenList: l, edit: edit, marks: marks}}
}

// endsInLine decides whether a statement ends before i, though nothing but
// space marks that. If so it returns where the text goes on, and otherwise 0.
func (r *runOns) endsInLine(s *statement, i int) int {
	t, prev := r.at(i), r.at(i-1)
	needsMore := !prev.endsValue() || prev.Is("for", "all", "each", "every", "in", "is", "are", "to", "both", "non")
	if needsMore || t.StartsLine || s.depth > 0 || !s.isComplete() {
		return 0
	}
	switch end := r.remark(i); {
	case end > i && r.remarks.isRemark(s, i, end):
		return r.remarks.drop(i, end)
	case end > i:
		return 0
	case t.Spaced && r.startsHeading(s, i):
	case !r.startsStatement(s, i):
		return 0
	case prev.Text != "0":
		r.latest = i
	}
	r.edit.separateAt(i)
	return i
}

// startsHeading reports whether the words at i are a heading that shares its line with the statement before.
func (r *runOns) startsHeading(s *statement, i int) bool {
	t, end := r.at(i), wordsEnd(r.tokenList, r.marks, i)
	next := r.at(end)
	switch {
	case end == i, t.Is("for", "in", "is", "are", "non", "sign", "both", "variable", "variables"):
		return false
	case r.label(i) > i, r.signList(end).isSign && !next.StartsLine:
		return true
	case !s.objective, len(r.written(i, end)) < 2:
		return false
	case next.EndsLine():
		return r.at(i-1).Kind != scan.Number && next.Kind != scan.End
	}
	return r.marks.rowAhead(end) && (next.Kind != scan.Minus || t.wide)
}

// startsStatement decides whether another statement starts at i, after a space.
func (r *runOns) startsStatement(s *statement, i int) bool {
	t, prev := r.at(i), r.at(i-1)
	signs := r.signList(i)
	afterNumber := prev.Kind == scan.Number
	// As in "<= 4  x; y >= 0".
	isHalfList := t.wide && r.isRightSide(i-1) && r.at(i+1).IsSeparator() && s.hasUsed(i)
	mayFollowAnd := !t.wide && prev.isVariable() && prev.Spaced && r.isRightSide(i-2) // "y" is Spanish for "and"
	insideRange := s.openRange && s.relations == 1 && (afterNumber || !t.startsValue())
	switch {
	case signs.names > 1 && afterNumber:
		return r.listOwnsName(s, i, signs)
	case isHalfList && r.marks.end(i) == i:
		r.refuseOwner(i)
		return false
	case !t.Spaced, mayFollowAnd, insideRange, t.Is("for", "or"), s.indexed && !signs.isSign:
		return false
	case signs.names > 1, signs.isSign && !t.Is("in", "is", "are", "all"):
		return !afterNumber || t.wide || signs.inWords || r.isRightSide(i-1)
	case t.wide && r.isLabelled(i):
		return true
	case r.marks.end(i) > i && (t.wide || r.marks.seen):
		return r.marks.rowAhead(i)
	case t.wide:
		return r.startsDistantRow(s, i)
	}
	cannotGoOn := t.Kind == scan.Number && !t.isThousands() || s.hasUsed(i)
	return r.isRightSide(i-1) && !s.objective && cannotGoOn && r.relationAhead(i) > 0
}

// startsDistantRow reports whether a row starts at i, after the last wide space that could stand before it.
func (r *runOns) startsDistantRow(s *statement, i int) bool {
	t, relation := r.at(i), r.relationAhead(i)
	for k := i + 1; k < relation; k++ {
		mayEndHere := r.at(k-1).endsValue() || k == i+1 && t.IsSign()
		if mayEndHere && r.at(k).wide && r.at(k).startsValue() {
			return false
		}
	}
	namesObjective := s.objective && !r.at(relation).isInequality() // as in "max 3x  -2y = z"
	return relation > 0 && (t.startsValue() || t.Kind == scan.Minus && !namesObjective)
}

// listOwnsName decides the two readings of "<= 11 a, b >= 0": the list has a, or the right side is 11a.
func (r *runOns) listOwnsName(s *statement, i int, signs signList) bool {
	t := r.at(i)
	used := s.hasUsed(i)
	cannotBeTerm := used && t.Spaced && (s.objective || r.isRightSide(i-1))
	switch {
	case t.name == nil: // a family, which no number can multiply
		return t.Spaced
	case recurs(r.tokenList, i, i+1, signs.end):
		return false
	case used && t.wide:
		return true
	case t.name.signs > 0:
		return false
	case t.wide && !s.objective, cannotBeTerm:
		return true
	}
	isNewTerm := !used && (!t.Spaced || s.objective && !t.wide)
	if signs.isSign && !isNewTerm {
		r.refuseOwner(i)
	}
	return false
}

func (r *runOns) refuseOwner(i int) {
	r.edit.refuse(i, fmt.Sprintf("%s could belong to the number before it, or to the list after it", r.quoted(i, i+1)),
		"put the list on a line of its own")
}
