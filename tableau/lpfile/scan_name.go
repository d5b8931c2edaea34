package lpfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z'
	}
	return unicode.IsLetter(r)
}

// isWordRune reports whether r may continue a name in every dialect.
func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(r) || '0' <= r && r <= '9' || r == '_'
	}
	return unicode.IsLetter(r) || unicode.IsMark(r) || '₀' <= r && r <= '₉'
}

func (s *scanner) startsName(r rune) bool {
	switch {
	case isLetter(r), r == '_', r == '∞':
		return true
	case s.dialect == CPLEX:
		return strings.ContainsRune("\"#$%&?@`'{|~", r)
	}
	return s.dialect == Text && (r == '∈' || r == '∀')
}

// scanName scans the name at an offset and returns it in its plain spelling.
func (s *scanner) scanName(start int) (name string, end int) {
	switch r, width := s.runeAt(start); r {
	case '∞':
		return "inf", start + width
	case '∈':
		return "in", start + width
	case '∀':
		return "for", start + width
	case 's', 'S', 'u', 'U':
		if end := s.subjectToEnd(start); end > start {
			return "s.t.", end
		}
	}
	if s.dialect == Text {
		return s.boardName(start)
	}
	end = s.solverNameEnd(start)
	return plainLetters(s.text[start:end]), end
}

// plainLetters turns 𝑥₁ into x1 and the ligature of "proﬁt" into two letters.
func plainLetters(name string) string {
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return strings.ReplaceAll(norm.NFKC.String(name), " ", "_")
		}
	}
	return name
}

func (s *scanner) wordEnd(at int) int {
	for {
		r, width := s.runeAt(at)
		if !isWordRune(r) && r != '\'' && r != '′' && r != '’' {
			return at
		}
		at += width
	}
}

// boardName scans a name of plain text: a word, perhaps with an index as in
// x_{12}, x[1,2] or x(3). The subscript of x_1 and x_{1} is that of x1.
func (s *scanner) boardName(start int) (name string, end int) {
	end = s.wordEnd(start)
	name = plainLetters(s.text[start:end])
	if index, size := s.indexAt(end); size > 0 {
		_, isSense := senseOf(name)
		switch open := s.text[end]; {
		case open != '[' && strings.HasSuffix(name, "_"):
			name, end = name+strings.ReplaceAll(index, ",", "_"), end+size
		case open != '{' && !isSense && !isAnyOf(name, "st", "to", "and"):
			name, end = name+string(open)+index+s.text[end+size-1:end+size], end+size
		}
	}
	if _, width := utf8.DecodeRuneInString(name); len(name) > width && name[width] == '_' && allDigits(name[width+1:]) {
		name = name[:width] + name[width+1:]
	}
	return name, end
}

// indexAt scans a bracketed list of words, and returns it without its spaces.
func (s *scanner) indexAt(start int) (index string, size int) {
	open, _ := s.runeAt(start)
	if symbolKind(open) != tokOpen || s.text[start] >= utf8.RuneSelf {
		return "", 0
	}
	for at := start + 1; at-start < maxLabelBytes; {
		r, width := s.runeAt(at)
		if r == closerOf(open) && width == 1 {
			if index = strings.ReplaceAll(s.text[start+1:at], " ", ""); index == "" {
				break
			}
			return plainLetters(index), at + 1 - start
		}
		if !isWordRune(r) && r != ',' && r != ' ' {
			break
		}
		at += width
	}
	return "", 0
}

func closerOf(open rune) rune {
	switch open {
	case '[':
		return ']'
	case '{':
		return '}'
	}
	return ')'
}

// solverNameEnd finds the end of a name in a solver's format, where names hold
// most punctuation. A bracket that the name did not open is no part of it.
func (s *scanner) solverNameEnd(start int) int {
	end, round, square := start, 0, 0
	for at := start; ; {
		r, width := s.runeAt(at)
		switch {
		case isWordRune(r):
		case r == '[':
			square++
		case r == ']' && square > 0:
			square--
		case r == '(':
			round++
		case r == ')' && round > 0:
			round--
		case r == ',' && round+square > 0, r == '-' && square > 0:
		case !s.holdsInName(r, at):
			return end
		}
		at += width
		if r != ',' && r != ';' { // at a name's end these part one statement from the next
			end = at
		}
	}
}

func (s *scanner) holdsInName(r rune, at int) bool {
	next, _ := s.runeAt(at + 1)
	switch {
	case r == '/':
		return next != '/' && next != '*' && (s.dialect == CPLEX || isLetter(next))
	case r >= utf8.RuneSelf:
		return s.dialect == CPLEX && symbolKind(r) == tokOther && !unicode.IsSpace(r) && r != '≠' && r != utf8.RuneError
	case s.dialect == CPLEX:
		return strings.ContainsRune("!\"#$%&,.;?@`'{}|~", r)
	}
	return strings.ContainsRune("{}.&#$%~'@", r)
}
