package outline

import (
	"strings"
	"unicode/utf8"

	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// A token knows how far it stands from the one before it, and what the text does with its name.
type token struct {
	scan.Token
	wide bool     // a tab or several spaces stand before it
	name *nameUse // of a Name
}

// A nameUse is what the whole text shows of one name.
type nameUse struct {
	variable  bool // it takes part in arithmetic
	attribute bool // it is "free" or the like
	indexed   bool // it is like xi
	count     int
	signs     int // how often it is given a sign or two bounds
}

var indexedName = source.LazyPattern(`^\pL[_(\[]?[ijk][_,]?[ijk]?[)\]]?$`)

func (t *token) isVariable() bool { return t.name != nil && t.name.variable }

func (t *token) isAttribute() bool { return t.name != nil && t.name.attribute }

func (t *token) isUsedOnce() bool { return t.name != nil && t.name.count == 1 }

func (t *token) isRepeated() bool { return t.name != nil && t.name.count > 1 }

// isWord reports whether t is a name that means nothing to the algebra.
func (t *token) isWord() bool {
	if t.Kind != scan.Name || t.isVariable() || strings.ContainsAny(t.Text, "0123456789_([") {
		return false
	}
	changesMeaning := t.Is("end", "all", "and", "or", "not", "if", "either", "minus", "twice", "half",
		"sum", "abs", "sqrt", "log", "ln", "exp", "sin", "cos", "tan")
	return !changesMeaning && !t.IsSense() && !t.isAttribute()
}

func (t *token) isDigits() bool { return t.Kind == scan.Number && source.AllDigits(t.Text) }

// endsInPoint reports whether t is a number like "2.".
func (t *token) endsInPoint() bool { return t.Kind == scan.Number && strings.HasSuffix(t.Text, ".") }

// touches reports whether t is of that kind, with no space before it.
func (t *token) touches(kind scan.Kind) bool { return t.Kind == kind && !t.Spaced }

func (t *token) isInequality() bool { return t.Kind == scan.Relation && t.Relation != model.Equal }

func (t *token) isOperator() bool {
	return t.IsSign() || t.Kind == scan.Times || t.Kind == scan.Divide || t.Kind == scan.Relation
}

func (t *token) isName() bool { return t.Kind == scan.Name || t.Kind == scan.Family }

func (t *token) startsValue() bool {
	return t.isName() || t.Kind == scan.Number || t.Kind == scan.Open || t.Kind == scan.Frac
}

func (t *token) endsValue() bool {
	return t.Kind == scan.Name || t.Kind == scan.Number || t.Kind == scan.Close
}

// tokenize scans the text, and finds its variables.
func tokenize(text Text) (*tokenList, error) {
	l := &tokenList{Text: text, names: map[string]*nameUse{}}
	scanner := scan.Scanner{Text: l.Plain, Dialect: scan.Plain}
	var prev token
	var sum longSum
	t := newToken(l, scanner.TokenAt(l.Start), l.Start)
	t.StartsLine = true
	for t.Kind != scan.End {
		next := newToken(l, scanner.TokenAt(t.End), t.End)
		if t.name != nil {
			t.name.variable = t.name.variable || inArithmetic(&prev, &t, &next)
		}
		l.tokens = append(l.tokens, t)
		sum.shorten(l)
		if len(l.tokens) > limits.MaxPieces {
			return nil, limits.TooManyPieces(t.Start)
		}
		prev, t = t, next
	}
	l.tokens = append(l.tokens, t)
	return l, nil
}

// newToken counts the use of its name. The token before it ends at from.
func newToken(l *tokenList, scanned scan.Token, from int) token {
	t := token{Token: scanned}
	gap := l.Plain[from:t.Start]
	if gap != "" && gap != " " {
		t.wide = utf8.RuneCountInString(gap) > 1 || strings.ContainsAny(gap, "\t\u2003\u3000")
	}
	if t.Kind == scan.Name {
		lower := strings.ToLower(t.Text)
		t.name = l.names[lower]
		if t.name == nil {
			t.name = &nameUse{attribute: l.IsAttribute(t.Text), indexed: indexedName().MatchString(t.Text)}
			l.names[lower] = t.name
		}
		t.name.count++
	}
	return t
}

// inArithmetic reports whether the neighbours of a name show it to be a variable.
// A minus after it shows nothing, since a row may start with one after a heading.
func inArithmetic(prev, name, next *token) bool {
	operatorFollows := next.isOperator() && next.Kind != scan.Minus && !next.StartsLine
	switch {
	case next.Kind == scan.Colon:
		return false
	case operatorFollows, next.Kind == scan.Relation:
		return true
	case prev.Kind == scan.Number:
		standsApart := name.wide || name.StartsLine || prev.endsInPoint()
		opensPhrase := next.Kind == scan.Name && !next.wide && !next.StartsLine
		return !name.Spaced || !standsApart && !opensPhrase
	case prev.Kind == scan.Minus && len(name.Text) > 3:
		return prev.Spaced && !prev.StartsLine // neither a hyphen nor a bullet
	}
	afterBullet := prev.Kind == scan.Times && prev.StartsLine
	return prev.isOperator() && !afterBullet
}
