package lpfile

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tokEnd tokenKind = iota // of the text
	tokNumber
	tokName
	tokPlus
	tokMinus
	tokTimes
	tokDivide
	tokPower
	tokFrac // LaTeX's \frac
	tokOpen
	tokClose
	tokRelation
	tokComma
	tokSemicolon
	tokColon
	tokPeriod
	tokEllipsis
	tokArrow
	tokLongNumber // a number past the limit on digits
	tokOther
)

type token struct {
	kind       tokenKind
	relation   relation
	spaced     bool // something stands between it and the token before
	startsLine bool
	start, end int
	text       string // a name in its plain spelling, or else the source
	value      number
}

// is reports whether t is one of the words, which are in lower case.
func (t *token) is(words ...string) bool {
	return t.kind == tokName && isAnyOf(t.text, words...)
}

func isAnyOf(text string, words ...string) bool {
	for _, word := range words {
		if len(word) == len(text) && strings.EqualFold(word, text) {
			return true
		}
	}
	return false
}

func (t *token) isSign() bool { return t.kind == tokPlus || t.kind == tokMinus }

func (t *token) isSeparator() bool {
	return t.kind == tokComma || t.kind == tokSemicolon || t.kind == tokPeriod
}

// endsLine reports whether t lies past the line of the token before it.
func (t *token) endsLine() bool { return t.startsLine || t.kind == tokEnd }

// A scanner cuts the text of any algebraic dialect into tokens. It keeps no
// position, so looking ahead and going back are free. Dialects differ only in
// their comments and in the characters of their names.
type scanner struct {
	text    string
	dialect Format
}

// scan returns the first token at or after an offset.
func (s *scanner) scan(from int) token {
	start, newLine := s.skipBlanks(from)
	t := token{start: start, end: start, spaced: start > from, startsLine: newLine || from == 0}
	if start == len(s.text) {
		return t
	}
	r, width := s.runeAt(start)
	switch {
	case s.startsName(r):
		t.kind = tokName
		t.text, t.end = s.scanName(start)
		return t
	case s.number(&t, r):
	default:
		s.symbol(&t, r, width)
	}
	t.text = s.text[start:t.end]
	if r == '=' && t.end == start+width && s.dialect == Text {
		t.text = "="
	}
	return t
}

// runeAt returns the character at an offset, folded to ASCII if it has a twin there.
func (s *scanner) runeAt(at int) (r rune, width int) {
	if at >= len(s.text) {
		return 0, 0
	}
	if c := s.text[at]; c < utf8.RuneSelf {
		return rune(c), 1
	}
	r, width = utf8.DecodeRuneInString(s.text[at:])
	return foldSymbol(r), width
}

// skipBlanks passes over white space and comments.
func (s *scanner) skipBlanks(at int) (end int, newLine bool) {
	for at < len(s.text) {
		r, width := s.runeAt(at)
		switch {
		case r == '\n':
			newLine = true
		case r == ' ', r == '\t', r >= utf8.RuneSelf && unicode.IsSpace(r):
		case s.dialect == Text && s.isDecoration(r, at):
		case r == '/', r == '\\', r == '#', r == '!', r == '%':
			if width = s.commentSize(at); width == 0 {
				return at, newLine
			}
			newLine = newLine || strings.Contains(s.text[at:at+width], "\n")
		default:
			return at, newLine
		}
		at += width
	}
	return at, newLine
}

// isDecoration reports whether r only lays the text out. An "&" before a letter
// is not that: it stands for "and".
func (s *scanner) isDecoration(r rune, at int) bool {
	if r == '&' {
		next, _ := utf8.DecodeRuneInString(strings.TrimLeft(s.text[at+1:], " \t"))
		return !unicode.IsLetter(next)
	}
	return r == '$' || r == '•' || r == '`' || '⎧' <= r && r <= '⎭'
}

// commentSize returns the length of the comment at an offset, or 0 if none starts there.
func (s *scanner) commentSize(at int) int {
	rest := s.text[at:]
	opens := false
	switch {
	case strings.HasPrefix(rest, "/*"):
		if end := strings.Index(rest[2:], "*/"); end >= 0 {
			return end + len("/**/")
		}
	case strings.HasPrefix(rest, "//"):
		opens = true
	case s.dialect == LPSolve:
	case rest[0] == '\\':
		opens = s.dialect != Text || !strings.HasPrefix(rest, fracCommand)
	case s.dialect == CPLEX:
		opens = strings.HasPrefix(rest, "# ")
	case rest[0] == '%':
		opens = at == 0 || s.text[at-1] == '\n'
	default:
		opens = rest[0] == '#' || rest[0] == '!' && !strings.HasPrefix(rest, "!= ")
	}
	if !opens {
		return 0
	}
	return lineEnd(rest, 0)
}

// number scans the number that starts with r, if one does.
func (s *scanner) number(t *token, r rune) bool {
	if part, ok := vulgarFraction(r); ok {
		t.kind, t.value, t.end = tokNumber, part, t.start+utf8.RuneLen(r)
		return true
	}
	if r != '.' && (r < '0' || r > '9') {
		return false
	}
	n := numeralAt(s.text[t.start:], "eE")
	t.end = t.start + n.size
	if next, width := s.runeAt(t.end); width > 1 && '0' <= next && next <= '9' {
		n, t.end = s.styledNumeral(t.start)
	}
	if n.size == 0 {
		return false
	}
	var fits bool
	if t.value, fits = n.value(); !fits {
		t.kind = tokLongNumber
		return true
	}
	t.kind = tokNumber
	next, width := s.runeAt(t.end)
	if part, ok := vulgarFraction(next); ok && n.size == len(n.whole) {
		t.value, t.end = t.value.plus(part), t.end+width
	}
	return true
}

// styledNumeral scans a numeral with bold or full-width digits.
func (s *scanner) styledNumeral(at int) (n numeral, end int) {
	var plain []byte
	for point := false; len(plain) <= maxDigits+1; {
		r, width := s.runeAt(at)
		if (r < '0' || r > '9') && (r != '.' || point) {
			break
		}
		plain, point, at = append(plain, byte(r)), point || r == '.', at+width
	}
	return numeralAt(string(plain), ""), at
}

// symbol scans the operator or punctuation mark that starts with r.
func (s *scanner) symbol(t *token, r rune, width int) {
	t.kind, t.end = symbolKind(r), t.start+width
	next, nextWidth := s.runeAt(t.end)
	rest := s.text[t.start:]
	switch {
	case t.kind == tokRelation:
		s.relation(t, r)
	case r == '-' && next == '>':
		t.kind, t.end = tokArrow, t.end+nextWidth
	case r == '*' && next == '*':
		t.kind, t.end = tokPower, t.end+nextWidth
	case strings.HasPrefix(rest, ".."):
		t.kind, t.end = tokEllipsis, len(s.text)-len(strings.TrimLeft(rest, "."))
	case strings.HasPrefix(rest, ". . ."):
		t.kind, t.end = tokEllipsis, t.start+len(". . .")
	case strings.HasPrefix(rest, "···"):
		t.kind, t.end = tokEllipsis, t.start+len("···")
	case strings.HasPrefix(rest, fracCommand):
		t.kind, t.end = tokFrac, t.start+len(fracCommand)
	case strings.HasPrefix(rest, "/*"):
		t.kind, t.end = tokOther, len(s.text) // a comment that is never closed
	case hasAnyPrefix(rest, "!=", "/="):
		t.kind, t.end = tokOther, t.start+2
	}
}

// relation scans the rest of a relation, such as the "=" of "<=" or "< =".
func (s *scanner) relation(t *token, first rune) {
	t.relation = direction(first)
	at := t.end
	if at < len(s.text) && s.text[at] == ' ' {
		at++
	}
	second, width := s.runeAt(at)
	switch {
	case first == '<' && second == '>':
		t.kind, t.end = tokOther, at+width
	case first == '=' && (second == '<' || second == '>'):
		t.relation, t.end = direction(second), at+width
	case first < utf8.RuneSelf && second == '=':
		t.end = at + width
	}
}
