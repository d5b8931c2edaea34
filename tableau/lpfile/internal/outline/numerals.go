package outline

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/number"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// numerals settles the numbers that are written with a comma or a space.
type numerals struct {
	*tokenList
	edit *editor
}

// joinAll makes one token of 0,5 and of 1 250, wherever the comma or the
// space cannot be the end of a statement. Elsewhere the algebra names the doubt.
func (n numerals) joinAll() {
	var hasComma, hasVariable, related, listsIndices bool // all but the first are of the statement at hand
	for i := 0; i < len(n.tokens); i++ {
		t := n.at(i)
		if mayOpenStatement(n.tokenList, i) {
			hasVariable, related = false, false
			listsIndices = listsIndices && t.Kind == scan.Comma
		}
		hasVariable = hasVariable || t.isVariable()
		related = related || t.Kind == scan.Relation && !n.at(i-2).IsSense()
		listsIndices = listsIndices || opensIndices(n.tokenList, i)
		if t.Kind != scan.Number || listsIndices || n.isCommaInDigits(i-1) {
			continue
		}
		end := numeralEnd(n.tokenList, i, hasComma)
		if end == i+1 {
			continue
		}
		mayEndRow := hasVariable && related && !n.at(end).EndsLine() && n.relationAhead(end) > 0
		if !mayEndRow {
			hasComma = hasComma || n.at(end-2).Kind == scan.Comma
			n.join(i, end)
			i = end - 1
		}
	}
	n.removeEmptyTokens()
	if hasComma {
		n.checkPoints()
	}
}

func mayOpenStatement(l *tokenList, i int) bool {
	t := l.at(i)
	return l.breaksLine(i) || t.IsSeparator() || t.Kind == scan.Colon || t.IsSense() || l.connective(i) > i
}

// opensIndices reports whether a list like that of "j = 1,2" or "in {0,1}" may follow i.
func opensIndices(l *tokenList, i int) bool {
	return l.at(i).Is("in") || l.at(i).Is("i", "j", "k") && l.at(i+1).Text == "="
}

// isCommaInDigits reports whether the token at i is the comma of 0,5.
func (l *tokenList) isCommaInDigits(i int) bool {
	comma, next := l.at(i), l.at(i+1)
	return comma.Text == "," && !comma.Spaced && l.at(i-1).isDigits() && next.touches(scan.Number)
}

// isThousands reports whether t is three digits, and perhaps decimals, after a single space.
func (t *token) isThousands() bool {
	whole, _, _ := strings.Cut(t.Text, ".")
	afterOneSpace := t.Spaced && !t.wide && !t.StartsLine
	return afterOneSpace && len(whole) == 3 && source.AllDigits(whole)
}

// numeralEnd returns the end of the number that starts at i, with its thousands and its decimals.
func numeralEnd(l *tokenList, i int, commasAreDecimal bool) int {
	end := i + 1
	if first := l.at(i).Text; len(first) <= 3 && first[0] != '0' {
		for l.at(end-1).isDigits() && l.at(end).isThousands() {
			end++
		}
	}
	isList := l.isCommaInDigits(end + 2)
	if !l.isCommaInDigits(end) || !l.at(end+1).isDigits() || isList {
		return end
	}
	decimals := l.at(end + 1).Text
	mayBeThousands := end == i+1 && l.at(i).Text != "0" && len(decimals) == 3
	if mayBeThousands && (!commasAreDecimal || strings.HasSuffix(decimals, "0")) {
		return end
	}
	return end + 2
}

// join spells a number with no spaces or comma. Its first token takes it all, and the others are left empty.
func (n numerals) join(from, to int) {
	t := n.at(from)
	if n.at(to-2).Kind == scan.Comma {
		n.edit.note(from, "the comma in %s is read as a decimal point", n.quoted(from, to))
	}
	if n.at(from+1).Kind == scan.Number {
		n.edit.note(from, "the space in %s is read as a thousands separator", n.quoted(from, to))
	}
	plain := t.Text
	for k := from + 1; k < to; k++ {
		plain += strings.Replace(n.at(k).Text, ",", ".", 1)
		n.at(k).Start = n.at(k).End
	}
	t.Text = n.written(from, to)
	t.End = n.at(to - 1).End
	source.Overwrite(n.edit.out[t.Start:t.End], plain)
}

// checkPoints refuses a number like 1.250 in a text with decimal commas.
func (n numerals) checkPoints() {
	i := slices.IndexFunc(n.tokens, func(t token) bool { return number.MayBeThousands(t.Text, '.') })
	if i >= 0 {
		n.edit.refuse(i,
			fmt.Sprintf("the point in %s could separate thousands, since this text has decimal commas", n.at(i).Text),
			"remove the point, or write a comma for a decimal")
	}
}
