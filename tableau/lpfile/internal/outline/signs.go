package outline

import (
	"strings"

	"pivotlab/tableau/lpfile/internal/scan"
)

// A signList is a statement about variables one at a time, such as "x, y >= 0" or "x free".
type signList struct {
	names   int // 0 if there is no such statement
	end     int
	isSign  bool // it says no more than a sign or a word would, unlike "x <= 4"
	isZero  bool // its limit is 0
	inWords bool // as "x free" is
}

// signList describes the list of signs at i.
func (l *tokenList) signList(i int) signList {
	names, end := nameList(l, i)
	t := l.at(end)
	switch {
	case names == 0, t.EndsLine(), l.at(end-1).Kind == scan.Comma:
		return signList{}
	case t.isAttribute(), t.Is("non"), t.Is("in", "is", "are") && !l.at(end-1).isLongWord():
		return signList{names: names, end: end + 1, isSign: true, inWords: true}
	case !t.isInequality():
		return signList{}
	}
	limit := end + 1
	negative := l.at(limit).Kind == scan.Minus
	if negative {
		limit++
	}
	if !isLoneNumber(l, limit) {
		return signList{}
	}
	isZero := !negative && strings.Trim(l.at(limit).Text, "0.") == ""
	return signList{names: names, end: limit + 1, isSign: isZero || negative, isZero: isZero}
}

// nameList counts the names in the "x, y and z" or "x1, ..., x5" at i.
func nameList(l *tokenList, i int) (names, end int) {
	wantsName := true
	for end = i; end-i < sight; end++ {
		switch t := l.at(end); {
		case names > 0 && (t.Kind == scan.Comma || t.Kind == scan.Ellipsis || t.Is("and")):
			wantsName = true
		case wantsName && t.isName() && !t.isAttribute():
			names++
			wantsName = false
		default:
			return names, end
		}
	}
	return names, end
}

// isLoneNumber reports whether the token at i is a number that starts no longer sum.
func isLoneNumber(l *tokenList, i int) bool {
	next := l.at(i + 1)
	goesOn := next.isOperator() && !next.wide || next.touches(scan.Name)
	return l.at(i).Kind == scan.Number && (next.StartsLine || !goesOn)
}

// isLongWord reports whether t is a word too long to stand for a family of variables.
func (t *token) isLongWord() bool { return t.isWord() && len(t.Text) > 3 }

// mayEndTerm reports whether a coefficient or an operator on its line could claim the name at i.
func (l *tokenList) mayEndTerm(i int) bool {
	prev := l.at(i - 1)
	return !l.at(i).StartsLine && (prev.isOperator() || prev.Kind == scan.Number)
}

// findSignedNames counts how often each name is certainly given a sign or two bounds.
func findSignedNames(l *tokenList) {
	for i := 0; i < len(l.tokens); i++ {
		if name := l.at(i).name; name != nil && l.at(i-1).isInequality() && l.at(i+1).isInequality() {
			name.signs++
		}
		if l.mayEndTerm(i) {
			continue
		}
		for list := l.signList(i); list.isSign && i < list.end-1; i++ {
			if name := l.at(i).name; name != nil {
				name.signs++
			}
		}
	}
}
