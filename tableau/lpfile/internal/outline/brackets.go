package outline

import (
	"strings"

	"pivotlab/tableau/lpfile/internal/scan"
)

func (t *token) depthChange() int {
	switch t.Kind {
	case scan.Open:
		return 1
	case scan.Close:
		return -1
	}
	return 0
}

// dropOuterBrackets makes separators of the brackets around whole statements, such as a tall brace.
func dropOuterBrackets(l *tokenList, edit *editor) {
	var open []int
	outer := 0 // so many of the open brackets hold a statement
	for i := range l.tokens {
		t, last := l.at(i), len(open)-1
		switch {
		case t.Kind == scan.Open:
			open = append(open, i)
		case last < 0 && t.Text == "}":
			edit.makeSeparator(i)
		case last < 0:
		case showsStatement(l, i, open[last]):
			outer = len(open)
		case t.Kind == scan.Close && !closesListMark(l, i, open[last]):
			if last < outer && opensStatement(l, open[last]) {
				edit.makeSeparator(open[last])
				edit.makeSeparator(i)
			}
			open = open[:last]
			outer = min(outer, last)
		}
	}
	for _, i := range open {
		if isTall(l, i) && opensStatement(l, i) {
			edit.makeSeparator(i)
		}
	}
}

// showsStatement reports whether the token at i shows that the bracket at open holds more than a sum.
func showsStatement(l *tokenList, i, open int) bool {
	t := l.at(i)
	isEquation := t.Kind == scan.Relation && t.Spaced && isTall(l, open)
	givesSign := t.isAttribute() && l.at(open+1).isVariable() // as in "(y is free)"
	return t.isInequality() || isEquation || givesSign
}

// isTall reports whether the bracket at i may stand before several rows, and so need not be closed.
func isTall(l *tokenList, i int) bool {
	t := l.at(i)
	return t.Text == "{" || l.at(i+1).StartsLine || strings.HasSuffix(l.Pasted[:t.Start], `\left`)
}

// opensStatement reports whether the bracket at i is no factor of a term, nor a range like "(1 <= i <= 5)".
func opensStatement(l *tokenList, i int) bool {
	prev := l.at(i - 1)
	isFactor := !l.at(i).Spaced && (prev.isVariable() || prev.Kind == scan.Number)
	isRange := l.at(i+3).Is("i", "j", "k") && !isTall(l, i)
	return !prev.isOperator() && !prev.IsSense() && !isFactor && !isRange
}

// closesListMark reports whether the bracket at i is that of a "1)" under the tall bracket at open.
func closesListMark(l *tokenList, i, open int) bool {
	mayBeMark := l.at(i).Text == ")" && !l.at(i-2).isOperator()
	return mayBeMark && (l.at(i-1).StartsLine || l.at(open).Text == "{")
}
