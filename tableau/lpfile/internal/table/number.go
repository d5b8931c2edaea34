package table

import (
	"fmt"
	"strings"
	"unicode"

	"pivotlab/tableau/lpfile/internal/number"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// number reads a numeric cell. An empty one is zero.
func (t *reader) number(c cell) (number.Number, error) {
	if c.text == "" {
		return number.Number{}, nil
	}
	if source.AllDigits(c.text) { // the usual cell, which needs none of the rewriting below
		return t.model.ReadNumber(c.text, c.at)
	}
	text := bareNumber(c.text)
	share, isPercentage := strings.CutSuffix(text, "%")
	if isPercentage && (cell{text: text}).isNumeric() && !strings.Contains(share, "%") {
		x, err := t.number(cell{text: strings.TrimSpace(share), at: c.at})
		if err != nil {
			return x, err
		}
		x = x.Times(number.Fraction(1, 100))
		return x, t.model.CheckSize(x, c.at)
	}
	if text != c.text && c.isText() && !c.isRowNumber() {
		return t.model.ReadNumber(c.text, c.at) // for its error, which quotes the cell as it was written
	}
	unsigned, sign := source.CutSign(text)
	if runes := []rune(unsigned); len(runes) == 1 {
		if x, ok := number.Vulgar(runes[0]); ok {
			return x.Times(number.Int(sign)), nil
		}
	}
	plain, err := t.withDecimalPoint(unsigned, c)
	if err != nil {
		return number.Number{}, err
	}
	return t.model.ReadNumber(text[:len(text)-len(unsigned)]+plain, c.at)
}

// bareNumber takes a spreadsheet's formatting off a number: a currency sign, the
// apostrophe that marks text, and the brackets of a negative amount.
func bareNumber(text string) string {
	if end := source.DigitsEnd(text, 0); end == len(text) || text[end] == '.' && source.AllDigits(text[end+1:]) {
		return text // the usual cell
	}
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Sc, r) {
			return -1
		}
		return scan.FoldSymbol(r)
	}, text)
	text = strings.TrimSpace(strings.TrimPrefix(text, "'"))
	if len(text) > len("()") && text[0] == '(' && text[len(text)-1] == ')' && !strings.Contains(text, "/") {
		text = "-" + strings.TrimSpace(text[1:len(text)-1]) // but algebra writes (1/2) for a positive half
	}
	if strings.HasPrefix(text, "- ") {
		return "-" + strings.TrimSpace(text[1:])
	}
	return text
}

// withDecimalPoint rewrites a number that has a decimal comma or separated thousands.
func (t *reader) withDecimalPoint(text string, c cell) (string, error) {
	i := strings.LastIndexAny(text, ".,")
	if i < 0 {
		return ungrouped(text), nil
	}
	mark, before, after := text[i], text[:i], text[i+1:]
	if strings.IndexByte(before, mark) >= 0 {
		return ungrouped(text), nil
	}
	if number.MayBeThousands(text, mark) {
		usesPoints := t.decimalPoints && t.delimiter != ';' || strings.ContainsAny(c.text, "$£")
		switch {
		case mark == ',' && usesPoints && !t.decimalCommas:
			t.model.Notes.Add(c.at, "the comma in %s is read as a thousands separator, not as a decimal mark", c.text)
			return before + after, nil
		case mark == ',' && t.delimiter != ';' && !t.decimalCommas, mark == '.' && t.decimalCommas:
			return "", report.Fail(c.at,
				fmt.Sprintf("%s could have a decimal mark or a thousands separator", report.Quote(c.text)),
				bothSpellings(before, after))
		case t.delimiter == ';' && !t.decimalCommas && (mark == ',' || !t.decimalPoints):
			t.model.Notes.Add(c.at, "the mark in %s is read as a decimal mark, not as a thousands separator", c.text)
		}
	}
	if !source.AllDigits(before) && before != "" && !source.AllDigits(ungrouped(before)) {
		return text, nil
	}
	return ungrouped(before) + "." + after, nil
}

// bothSpellings says how to write each reading of a number with three digits after its mark.
func bothSpellings(before, after string) string {
	decimal := strings.TrimSuffix(strings.TrimRight(before+"."+after, "0"), ".")
	if !strings.HasSuffix(after, "0") {
		decimal += "0" // four digits cannot be thousands
	}
	return fmt.Sprintf("write %s%s if it separates thousands, or else %s", before, after, decimal)
}

// ungrouped turns 1,234,567 and 1 234 into plain digits, and leaves all else alone.
func ungrouped(text string) string {
	isSeparator := func(r rune) bool { return r == ',' || r == '.' || r == '\'' || r == '’' || unicode.IsSpace(r) }
	groups := strings.FieldsFunc(text, isSeparator)
	for i, group := range groups {
		hasGroupSize := len(group) == 3 || i == 0 && len(group) < 3
		if !source.AllDigits(group) || !hasGroupSize || !source.IsDigit(text[0]) {
			return text
		}
	}
	return strings.Join(groups, "")
}

// learnDecimalMark notes a cell, such as 1,5 or 0.25, whose mark cannot separate thousands.
func (t *reader) learnDecimalMark(c cell) {
	if t.decimalPoints && !strings.Contains(c.text, ",") {
		return
	}
	text, _ := source.CutSign(strings.TrimRight(bareNumber(c.text), "% "))
	i := strings.LastIndexAny(text, ".,")
	if i < 0 || !source.AllDigits(text[i+1:]) || strings.IndexByte(text, text[i]) < i || !c.isNumeric() {
		return
	}
	if number.MayBeThousands(text, text[i]) {
		return
	}
	t.decimalCommas = t.decimalCommas || text[i] == ','
	t.decimalPoints = t.decimalPoints || text[i] == '.'
}
