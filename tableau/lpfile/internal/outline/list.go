package outline

import (
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
)

// A tokenList is a text in tokens. Its methods say what stands at a position, whatever has been decided so far.
type tokenList struct {
	Text
	tokens []token             // the last one is the end of the text
	names  map[string]*nameUse // by name in lower case
}

// A span is the tokens from one position up to another.
type span struct{ from, to int }

// sight is how many tokens a decision may look ahead. It keeps the work linear.
const sight = 64

// at returns the token at a position, or the end of the text if there is none.
func (l *tokenList) at(i int) *token {
	if i < 0 || i >= len(l.tokens) {
		i = len(l.tokens) - 1
	}
	return &l.tokens[i]
}

// written returns the text of the tokens from one position up to another.
func (l *tokenList) written(from, to int) string { return l.Plain[l.at(from).Start:l.at(to-1).End] }

func (l *tokenList) quoted(from, to int) string { return report.Quote(l.written(from, to)) }

func (l *tokenList) cursor(i int) *scan.Cursor {
	return &scan.Cursor{Scanner: scan.Scanner{Text: l.Plain, Dialect: scan.Plain}, Tok: l.at(i).Token}
}

func (l *tokenList) removeEmptyTokens() {
	l.tokens = slices.DeleteFunc(l.tokens, func(t token) bool { return t.End == t.Start && t.Kind != scan.End })
}

// lineEnd returns the start of the line after the one that holds i, if that is within so many tokens.
func (l *tokenList) lineEnd(i, most int) int {
	for end := i + 1; end-i <= most; end++ {
		if l.at(end).EndsLine() {
			return end
		}
	}
	return i
}

// breaksLine reports whether the token at i starts a line that no operator ties to the one above.
func (l *tokenList) breaksLine(i int) bool {
	return l.at(i).StartsLine && l.at(i).Kind != scan.Relation && !l.at(i-1).isOperator()
}

// ruledLine returns the end of the rule at i, like the one above a dictionary's objective.
func (l *tokenList) ruledLine(i int) int {
	const rule = "-—–─_= "
	if t := l.at(i); !t.StartsLine || strings.Trim(t.Text, rule) != "" {
		return i
	}
	end := l.lineEnd(i, 3*sight)
	if end == i || len(l.written(i, end)) < len("---") || strings.Trim(l.written(i, end), rule) != "" {
		return i
	}
	return end
}

// connective returns the end of the "subject to the constraints:" or "where" at i.
func (l *tokenList) connective(i int) int {
	t := l.at(i)
	if t.Kind != scan.Name {
		return i
	}
	end := i + l.cursor(i).SubjectToWords(&t.Token)
	if t.Is("where", "with") || l.at(i-1).Is("and") && t.Is("the") {
		end++
	}
	if end == i {
		return i
	}
	for l.at(end).Is("the", "following", "constraints", "restrictions", "conditions") {
		end++
	}
	if l.at(end).Kind == scan.Colon {
		end++
	}
	return end
}

// label returns the position after the colon of the label at i.
func (l *tokenList) label(i int) int {
	cursor := l.cursor(i)
	if l.at(i).IsSense() || cursor.Label() == "" {
		return i
	}
	end := i
	for l.at(end).Start < cursor.Prev.End {
		end++
	}
	return end
}

// isLabelled reports whether a label starts at i with a name that is no variable.
func (l *tokenList) isLabelled(i int) bool {
	return l.at(i).Kind == scan.Name && !l.at(i).isVariable() && l.label(i) > i
}

// relationAhead returns the position of the first relation from i on in the same statement and line, or 0.
func (l *tokenList) relationAhead(i int) int {
	for k := i; k-i < 4*sight; k++ {
		t := l.at(k)
		switch {
		case t.EndsLine() && k > i, t.separates() && !l.isCommaInDigits(k), t.Kind == scan.Arrow, l.connective(k) > k:
			return 0
		case t.Kind == scan.Relation:
			return k
		}
	}
	return 0
}

// isRightSide reports whether the token at i ends a number or a fraction that stands alone after a relation.
func (l *tokenList) isRightSide(i int) bool {
	first := i
	if l.at(first-1).Kind == scan.Divide {
		first -= 2
	}
	if l.at(first-1).Kind == scan.Minus {
		first--
	}
	return l.at(i).Kind == scan.Number && l.at(first-1).Kind == scan.Relation
}

// recurs reports whether the name at i also stands from one position up to another.
func recurs(l *tokenList, i, from, to int) bool {
	name := l.at(i).name
	return name != nil && slices.ContainsFunc(l.tokens[from:to], func(t token) bool { return t.name == name })
}
