package outline

import (
	"fmt"
	"slices"

	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// dashes settles the "- " at the start of lines.
type dashes struct {
	*tokenList
	edit *editor
}

// dropBullets decides, for each run of lines that start with "- ", between a bullet and a minus.
func (d dashes) dropBullets() (minusIsLeft bool) {
	lists, hasOtherRows := dashLists(d.tokenList)
	var bullets []int
	for _, list := range lists {
		first := list[0]
		dash := d.quoted(first, first+1)
		allStatements := !slices.ContainsFunc(list, d.mayContinueSum)
		allRows := allStatements && !hasOtherRows
		mayBeList := allStatements && len(list) > 1
		showsBullets := slices.ContainsFunc(list, d.cannotBeMinus) ||
			allRows && mayBeList && slices.ContainsFunc(list, d.precedesSigns)
		switch {
		case showsBullets, allStatements && len(bullets) > 0:
			d.edit.note(first, "%s at the start of each line is read as a bullet, not as a minus", dash)
			bullets = append(bullets, list...)
			continue
		case allRows && mayBeList && slices.ContainsFunc(list, d.hasPositiveRightSide):
			d.edit.refuse(first, fmt.Sprintf("the %s that starts each row could be a bullet or a minus", dash),
				`remove a bullet, or write a minus with no space after it, as in "-2x"`)
		case allRows, mayBeList && d.at(first).Text != "−":
			d.edit.note(first, "%s at the start of a row is read as a minus; remove it if it is a bullet",
				dash)
		}
		minusIsLeft = true
	}
	for _, i := range bullets {
		d.edit.drop(i, i+1)
		d.at(i).Start = d.at(i).End
		d.at(i + 1).StartsLine = true
	}
	d.removeEmptyTokens()
	return minusIsLeft
}

// dashLists returns the positions of the dashes in each run of lines that start with "- ".
func dashLists(l *tokenList) (lists [][]int, hasOtherRows bool) {
	inList := false
	for i := range len(l.tokens) - 1 {
		t, next := l.at(i), l.at(i+1)
		if !t.StartsLine {
			continue
		}
		dashed := t.Kind == scan.Minus && next.Spaced && !next.EndsLine() && l.ruledLine(i) == i
		switch {
		case dashed && inList:
			lists[len(lists)-1] = append(lists[len(lists)-1], i)
		case dashed:
			lists = append(lists, []int{i})
		default:
			hasOtherRows = hasOtherRows || isRowLine(l, i)
		}
		inList = dashed
	}
	return lists, hasOtherRows
}

// isRowLine reports whether the line at i holds a row, rather than an objective or signs.
func isRowLine(l *tokenList, i int) bool {
	end := l.lineEnd(i, sight)
	for k := i; k < end; k++ {
		t := l.at(k)
		isObjective := t.IsSense() || t.Text == "=" && l.at(k-1).isUsedOnce()
		switch {
		case isObjective, !l.mayEndTerm(k) && l.signList(k).isSign:
			return false
		case t.Kind == scan.Relation:
			return true
		}
	}
	return end == i
}

func (d dashes) precedesSigns(dash int) bool { return d.signList(dash + 1).isSign }

// mayContinueSum reports whether the line of a dash is no statement by itself.
func (d dashes) mayContinueSum(dash int) bool {
	return d.relationAhead(dash) == 0 && !d.precedesSigns(dash)
}

// hasPositiveRightSide reports whether the row of a dash was not made by negating another.
func (d dashes) hasPositiveRightSide(dash int) bool {
	return d.at(d.relationAhead(dash)+1).Kind != scan.Minus
}

// opensMarkup matches mathematics or bold text that opens after a dash. A price such as $2y does not.
var opensMarkup = source.LazyPattern(`^\s+(?:\$[^$\n]*\$(?:\D|$)|\x60|\\\(|\*\*)`)

// cannotBeMinus reports whether what follows a dash shows it to be a bullet.
func (d dashes) cannotBeMinus(dash int) bool {
	i := dash + 1
	t, signs := d.at(i), d.signList(i)
	isKeyword := t.IsSense() || d.connective(i) > i
	isProse := t.isLongWord() && t.isUsedOnce() && d.at(i+1).Kind != scan.Minus
	isList := signs.names > 1 || signs.inWords
	return t.Kind == scan.Minus || isKeyword || d.isLabelled(i) || isProse || isList ||
		opensMarkup().MatchString(d.Pasted[d.at(dash).End:])
}
