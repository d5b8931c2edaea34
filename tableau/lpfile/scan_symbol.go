package lpfile

import "strings"

// foldSymbol returns the usual form of a character that word processors, PDFs
// and East Asian keyboards spell in other ways.
func foldSymbol(r rune) rune {
	switch r {
	case '−', '–', '—', '‐', '‑', '‒', '﹣', '\uf02d': // U+F0xx is Word's Symbol font
		return '-'
	case '\uf02b':
		return '+'
	case '\uf03d':
		return '='
	case '·', '⋅', '∙', '×', '∗':
		return '*'
	case '⁄', '∕', '÷':
		return '/'
	case '⩽', '≦', '\uf0a3':
		return '≤'
	case '⩾', '≧', '\uf0b3':
		return '≥'
	case '∶':
		return ':'
	}
	switch {
	case '！' <= r && r <= '～' && !strings.ContainsRune("！＃％＆＼", r):
		return r - '！' + '!'
	case '𝟎' <= r && r <= '𝟿':
		return '0' + (r-'𝟎')%10
	}
	return r
}

func symbolKind(r rune) tokenKind {
	switch r {
	case '+':
		return tokPlus
	case '-':
		return tokMinus
	case '*':
		return tokTimes
	case '/':
		return tokDivide
	case '^', '⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻':
		return tokPower
	case '(', '[', '{':
		return tokOpen
	case ')', ']', '}':
		return tokClose
	case '<', '>', '=', '≤', '≥':
		return tokRelation
	case ',', '&':
		return tokComma
	case ';':
		return tokSemicolon
	case ':':
		return tokColon
	case '.':
		return tokPeriod
	case '…', '⋯':
		return tokEllipsis
	case '→', '⟶':
		return tokArrow
	}
	return tokOther
}

func direction(r rune) relation {
	switch r {
	case '<', '≤':
		return atMost
	case '>', '≥':
		return atLeast
	}
	return equal
}

// vulgarFraction returns the value of a character such as ½.
func vulgarFraction(r rune) (number, bool) {
	const (
		characters = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
		numerators = "113111121234151357"
	)
	if r < '¼' || r > '⅞' {
		return number{}, false
	}
	denominators := [...]int64{4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8}
	for i, c := range []rune(characters) {
		if c == r {
			return fraction(int64(numerators[i]-'0'), denominators[i]), true
		}
	}
	return number{}, false
}
