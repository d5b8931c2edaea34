package lpfile

import (
	"strings"
	"unicode"
)

// tableNumber reads a numeric cell. An empty one is zero.
func (t *tableReader) tableNumber(c cell) (number, error) {
	if c.text == "" {
		return number{}, nil
	}
	if allDigits(c.text) {
		return t.field(c.text, c.at)
	}
	text := strings.Map(func(r rune) rune {
		if strings.ContainsRune("$€£", r) {
			return -1
		}
		return foldSymbol(r)
	}, c.text)
	text = strings.TrimSpace(strings.TrimPrefix(text, "'"))
	if share, isPercentage := strings.CutSuffix(text, "%"); isPercentage && c.isNumeric() && !strings.Contains(share, "%") {
		x, err := t.tableNumber(cell{strings.TrimSpace(share), c.at})
		if err != nil {
			return x, err
		}
		x = x.times(fraction(1, 100))
		return x, t.admit(x, c.at)
	}
	unsigned, sign := cutSign(text)
	if runes := []rune(unsigned); len(runes) == 1 {
		if x, ok := vulgarFraction(runes[0]); ok {
			return x.times(whole(sign)), nil
		}
	}
	plain, err := t.withDecimalPoint(unsigned, c)
	if err != nil {
		return number{}, err
	}
	return t.field(text[:len(text)-len(unsigned)]+plain, c.at)
}

// withDecimalPoint rewrites a number that has a decimal comma or separated thousands.
func (t *tableReader) withDecimalPoint(text string, c cell) (string, error) {
	i := strings.LastIndexAny(text, ".,")
	if i < 0 {
		return ungrouped(text), nil
	}
	mark, before, after := text[i], text[:i], text[i+1:]
	if strings.IndexByte(before, mark) >= 0 {
		return ungrouped(text), nil
	}
	if len(after) == 3 && allDigits(after) && allDigits(before) && len(before) <= 3 && before[0] != '0' {
		switch {
		case mark == ',' && t.delimiter != ';' && !t.decimalCommas, mark == '.' && t.decimalCommas:
			return "", fail(c.at, quote(c.text)+" could be a decimal or a number of thousands", "write "+before+after+" for thousands, or "+before+after+"/1000 for the decimal")
		case t.delimiter == ';' && !t.decimalCommas && (mark == ',' || !t.decimalPoints):
			t.notes.add(c.at, "the mark in %s is read as a decimal mark, not as a thousands separator", c.text)
		}
	}
	if !allDigits(before) && before != "" && !allDigits(ungrouped(before)) {
		return text, nil
	}
	return ungrouped(before) + "." + after, nil
}

// ungrouped turns 1,234,567 and 1 234 into plain digits, and leaves all else alone.
func ungrouped(text string) string {
	groups := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == '.' || r == '\'' || unicode.IsSpace(r) })
	for i, group := range groups {
		if !allDigits(group) || len(group) > 3 || i > 0 && len(group) < 3 || !isDigit(text[0]) {
			return text
		}
	}
	return strings.Join(groups, "")
}

// learnDecimalMark notes a cell, such as 1,5 or 0.25, whose mark cannot separate thousands.
func (t *tableReader) learnDecimalMark(c cell) {
	text, _ := cutSign(c.text)
	i := digitsEnd(text, 0)
	if i == len(text) || !allDigits(text[i+1:]) || len(text)-i == 4 && i <= 3 && text[0] != '0' {
		return
	}
	t.decimalCommas = t.decimalCommas || text[i] == ','
	t.decimalPoints = t.decimalPoints || text[i] == '.'
}
