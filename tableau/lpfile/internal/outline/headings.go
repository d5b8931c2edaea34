package outline

import (
	"unicode/utf8"

	"pivotlab/tableau/lpfile/internal/scan"
)

// headings finds those that have a line or a colon of their own.
type headings struct {
	*tokenList
	marks     *listMarks
	belowRows bool // a row has come before
}

// onLine returns the end of the line if from i on it holds only words, and heads something.
// Below the first row such a line might say "or", or give a sign in words. So there it must
// either stand above the signs or be like another heading.
func (h headings) onLine(i int) int {
	if !opensHeading(h.tokenList, i) {
		return i
	}
	end := h.lineEnd(i, sight)
	last := h.at(end - 1)
	if end == i || last.Kind == scan.Colon || h.at(end).Kind == scan.End {
		return i
	}
	isKnown := scan.IsHeading(h.written(i, end))
	for k := i; k < end; k++ {
		if h.mayBeAlgebra(k) || h.at(k).isAttribute() && !isKnown {
			return i
		}
	}
	sharesWord := h.at(i).isRepeated() || last.isWord() && last.isRepeated()
	isLikeAnother := sharesWord && end > i+1
	aboveSigns := h.signList(h.marks.end(end)).isSign
	if !h.belowRows || isKnown || isLikeAnother || aboveSigns {
		return end
	}
	return i
}

// opensHeading reports whether the token at i is a word, and not a lone letter that could be a variable after all.
func opensHeading(l *tokenList, i int) bool {
	next := l.at(i + 1)
	goesOn := next.isWord() && !next.Is("in", "is") || next.Kind == scan.Period
	return l.at(i).isWord() && (!l.at(i).isLetter() || goesOn && !next.StartsLine)
}

func (t *token) isLetter() bool { return utf8.RuneCountInString(t.Text) == 1 }

// mayBeAlgebra reports whether the token at i keeps its line from being a heading. Above the
// first row a variable's letter may be a word too, as in "sujeto a" or "con i vincoli".
func (h headings) mayBeAlgebra(i int) bool {
	t, prev, next := h.at(i), h.at(i-1), h.at(i+1)
	switch {
	case t.isVariable():
		afterWord := prev.Kind == scan.Name || prev.Kind == scan.Period || prev.Kind == scan.Open
		opensSum := next.Kind == scan.Plus || next.Kind == scan.Relation
		return h.belowRows || !afterWord || opensSum
	case t.touches(scan.Minus): // a hyphen
		return false
	case t.Is("in"):
		return next.Is("r", "z", "n")
	}
	return t.isOperator() || t.Kind == scan.Arrow || t.IsSense()
}

// inLabel returns the end of the label at i, if what follows shows that it names no row.
func (h headings) inLabel(i int) int {
	end := h.label(i)
	declares := end == i+2 && h.at(i).isAttribute() // as in "free: x, y"
	if end == i || declares {
		return i
	}
	next := h.at(end)
	opensPhrase := next.isWord() && h.at(end+1).Kind == scan.Name
	moreDecoration := next.IsSeparator() || max(h.marks.end(end), h.label(end), h.connective(end)) > end
	isKnown := next.StartsLine && h.at(i).isWord() && scan.IsHeading(h.written(i, end))
	if opensPhrase || moreDecoration || isKnown || headsSigns(h.tokenList, i, end) {
		return end
	}
	return i
}

// headsSigns reports whether a label heads the signs after it. If not, it makes a row of a limit like "x >= 0".
func headsSigns(l *tokenList, from, to int) bool {
	next, signs := l.at(to), l.signList(to)
	moreFollow := l.signList(signs.end).isSign || l.signList(signs.end+1).isSign
	switch {
	case signs.names > 1:
		return true
	case !signs.isSign, !l.at(from).isWord():
		return false
	case next.StartsLine:
		return signs.isZero || signs.inWords || moreFollow
	}
	isOnlySign := next.name != nil && next.name.signs == 1
	return signs.isZero && isOnlySign && moreFollow
}
