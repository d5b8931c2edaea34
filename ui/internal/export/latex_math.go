package export

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A box is LaTeX for one line, and a bound on its width in ems.
type box struct {
	tex   string
	width float64
}

func (b box) then(next box) box { return box{b.tex + next.tex, b.width + next.width} }

func (b box) within(before, after string, extra float64) box {
	return box{before + b.tex + after, b.width + extra}
}

const (
	scriptDigitWidth = 0.41
	signWidth        = 0.78
	signSpacing      = 0.56
)

var (
	mathToken = regexp.MustCompile(`(?s)[0-9]+/[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?|[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?` +
		`|[\pL_][\pL\pM0-9_.']*| +|.`)
	fractionToken   = regexp.MustCompile(`^([0-9]+)/([0-9]+)$`)
	scientificToken = regexp.MustCompile(`^([0-9.]+)e(-?[0-9]+)$`)

	// A fraction that is set as one needs no brackets to be a coefficient.
	bracketedCoefficient = regexp.MustCompile(`(^|[^/])\(([0-9]+/[0-9]+)\)(\pL)`)
)

// latexMath sets a number or a formula.
func latexMath(text string) box {
	tokens := mathToken.FindAllString(bracketedCoefficient.ReplaceAllString(text, "$1$2$3"), -1)
	var formula box
	if len(tokens) > 1 && isSign(tokens[0]) && tokens[1] == " " {
		formula = box{"{}", signSpacing} // it goes on from the cell before
	}
	for k, token := range tokens {
		switch {
		case token[0] == ' ':
			if k > 0 && k+1 < len(tokens) {
				formula = formula.then(mathSpace(tokens[k-1], tokens[k+1]))
			}
		case isSign(token):
			formula = formula.then(mathSign(token, k == 0, k+1 < len(tokens) && tokens[k+1] != " "))
		default:
			formula = formula.then(mathOperand(token))
		}
	}
	return formula.within("$", "$", 0)
}

func isSign(token string) bool {
	return utf8.RuneCountInString(token) == 1 && strings.Contains("+-=<>−≤≥≠≈×·←→↔", token)
}

func mathSign(sign string, first, attached bool) box {
	r, _ := utf8.DecodeRuneInString(sign)
	set := box{sign, signWidth}
	if symbol := latexSymbols[r]; symbol != "" {
		set = box{symbol + " ", symbolWidth}
	}
	switch {
	case r == '≈' && attached:
		return box{`\mathopen{\approx}`, signWidth}
	case first && attached && (r == '-' || r == '+'):
		return set
	}
	return set.within("", "", signSpacing)
}

// mathSpace is what a space between two tokens becomes. TeX spaces signs itself.
func mathSpace(before, after string) box {
	switch {
	case isSign(before) || isSign(after):
		return box{}
	case before == ")" || before[0] >= '0' && before[0] <= '9':
		return box{`\,`, 0.17}
	}
	return box{`\ `, asciiWidth(' ')}
}

func mathOperand(token string) box {
	if parts := fractionToken.FindStringSubmatch(token); parts != nil {
		digits := max(len(parts[1]), len(parts[2]))
		return box{`\frac{` + parts[1] + "}{" + parts[2] + "}", 0.25 + scriptDigitWidth*float64(digits)}
	}
	if parts := scientificToken.FindStringSubmatch(token); parts != nil {
		return box{parts[1] + `{\cdot}10^{` + parts[2] + "}", 1.6 + digitWidth*float64(len(token)-1)}
	}
	if variable, ok := asVariable(token); ok {
		return mathVariable(variable)
	}
	first, _ := utf8.DecodeRuneInString(token)
	set := unbroken(proseGlyphs(token))
	if first <= unicode.MaxASCII && unicode.IsDigit(first) || strings.Contains("()/,", token) {
		return box{token, set.width + 0.1}
	}
	return set.within(`\text{`, "}", 0)
}

func mathVariable(v span) box {
	letter := box{v.text, asciiWidth(rune(v.text[0])) + 0.2}
	if v.subscript == "" {
		return letter
	}
	return letter.then(box{"_{" + v.subscript + "}", 0.1 + scriptDigitWidth*float64(len(v.subscript))})
}
