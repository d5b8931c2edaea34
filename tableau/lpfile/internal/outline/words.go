package outline

import (
	"fmt"
	"strings"
	"unicode"

	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// wordsEnd returns the end of the words at i, on their line. They stop before a list mark or a list of signs.
func wordsEnd(l *tokenList, marks *listMarks, i int) int {
	end := i
	for end-i < sight && l.signList(end).names == 0 {
		t, next := l.at(end), l.at(end+1)
		betweenWords := end > i && t.Kind == scan.Name && next.isWord() && !next.StartsLine // "con i vincoli"
		startsRow := end > i && (t.StartsLine || t.Spaced && marks.end(end) > end)
		if startsRow || !t.isWord() && !betweenWords {
			break
		}
		end++
		isHyphen := next.touches(scan.Minus) && l.at(end+1).isWord()
		if isHyphen || next.touches(scan.Period) {
			end++
		}
	}
	return end
}

// leadingWords settles the words that share their line with a statement after them.
type leadingWords struct {
	*tokenList
	edit      *editor
	marks     *listMarks
	belowRows bool // a row has come before
}

// drop takes out the words at i that head the rest of their line with no colon. They may stand
// before the first row, a list mark or a list of signs.
func (w leadingWords) drop(i int) int {
	end := wordsEnd(w.tokenList, w.marks, i)
	isLetter := end == i+1 && w.at(i).isLetter()
	switch {
	case runsIntoVariable(w.tokenList, i), mayBeBareLabel(w.tokenList, i):
		w.refuse(i)
	case end == i, w.at(end).EndsLine(), w.at(i).Is("non"):
	case w.at(end).Kind == scan.Minus && w.mayBeFirstTerm(i, end):
	case w.at(end).Kind == scan.Minus && (!isNegation(w.tokenList, end) || w.at(end-1).isRepeated()):
		w.refuse(end - 1)
	case w.at(end).isVariable() && isNegation(w.tokenList, end+1): // as in "soggetta a -2a"
		w.refuse(end)
	case w.signList(end).isSign:
		return w.edit.dropAs(asHeading, i, end)
	case isLetter, w.relationAhead(w.marks.end(end)) == 0:
	case !w.belowRows, w.marks.end(end) > end:
		return w.edit.dropAs(asHeading, i, end)
	default:
		w.refuse(end - 1)
	}
	return i
}

// isNegation reports whether the token at i is a minus that is spaced as in "a -2x", unlike a subtraction.
func isNegation(l *tokenList, i int) bool {
	return l.at(i).Kind == scan.Minus && l.at(i).Spaced && !l.at(i+1).Spaced
}

// mayBeFirstTerm reports whether the words before a minus are rather a variable, as in "surplus - x = 1".
func (w leadingWords) mayBeFirstTerm(from, minus int) bool {
	last := w.at(minus - 1)
	isOneWord := minus == from+1
	switch {
	case isOneWord && (last.isLetter() || last.isRepeated()):
		return true
	case isNegation(w.tokenList, minus):
		return false
	}
	isSlack := isOneWord && 'a' <= last.Text[0] && last.Text[0] <= 'z' && w.at(w.relationAhead(minus)).Text == "="
	headingIsPast := w.belowRows || w.at(from-1).Is("s.t.", "st", "to", "that")
	return isSlack || headingIsPast
}

// runsIntoVariable reports whether the name at i is a heading and a row's first term, in a script with no spaces.
func runsIntoVariable(l *tokenList, i int) bool {
	t := l.at(i)
	rest := strings.TrimLeftFunc(t.Text, func(r rune) bool {
		return unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Thai)
	})
	variable := strings.ToLower(strings.TrimLeft(rest, "0123456789"))
	return t.isUsedOnce() && rest != t.Text && l.names[variable] != nil
}

// mayBeBareLabel reports whether the name at i is like the R1 of "R1 x + y <= 4" or "R1 -x + y <= 4".
func mayBeBareLabel(l *tokenList, i int) bool {
	t, next := l.at(i), l.at(i+1)
	isNumbered := t.isUsedOnce() && !t.isVariable() && source.IsDigit(t.Text[len(t.Text)-1])
	minusStandsApart := next.Kind == scan.Minus && next.wide && !l.at(i+2).wide
	opensRow := next.isVariable() || next.Kind == scan.Number || isNegation(l, i+1) || minusStandsApart
	return isNumbered && opensRow && !next.StartsLine && l.at(l.relationAhead(i)).isInequality()
}

func (w leadingWords) refuse(i int) {
	w.edit.refuse(i, fmt.Sprintf("it is not clear whether %s belongs to this row", w.quoted(i, i+1)),
		`put ":" after a heading or a label, or a coefficient before a variable`)
}
