package lpfile

import "strings"

// An mpsField is a piece of a line, with its offset in the file.
type mpsField struct {
	text string
	at   int
}

// An mpsLine is a line and its first words.
type mpsLine struct {
	text  string
	at    int
	words [7]mpsField
	count int
}

// An mpsCard is a line of data, in the six fields of the fixed format.
type mpsCard struct {
	at, end    int
	kind, name mpsField
	entries    [2]struct{ name, value mpsField }
	marker     string // INTORG or INTEND, on a marker line
}

// blankAt returns the size of the space, tab or no-break space at an offset, or 0.
func blankAt(text string, i int) int {
	switch {
	case text[i] == ' ', text[i] == '\t':
		return 1
	case text[i] == 0xc2 && strings.HasPrefix(text[i:], "\u00a0"):
		return 2
	}
	return 0
}

func (l *mpsLine) split(text string, at int) {
	l.text, l.at, l.count = text, at, 0
	for i := 0; i < len(text) && l.count < len(l.words); {
		if size := blankAt(text, i); size > 0 {
			i += size
			continue
		}
		start := i
		for i < len(text) && blankAt(text, i) == 0 {
			i++
		}
		l.words[l.count] = mpsField{text[start:i], at + start}
		l.count++
	}
}

func isMPSComment(word string) bool { return word[0] == '$' || word[0] == '*' }

func (r *mpsReader) card(l *mpsLine) (mpsCard, error) {
	c := mpsCard{at: l.words[0].at, end: l.at + len(strings.TrimRight(l.text, " \t"))}
	for k := 0; k+1 < l.count && r.section == "COLUMNS"; k++ {
		if isAnyOf(l.words[k].text, "'marker'") {
			c.marker = strings.Trim(l.words[k+1].text, "'")
			return c, nil
		}
	}
	if r.fixed {
		return c, r.fillFixed(&c, l)
	}
	return c, r.fillFree(&c, l)
}

// fillFixed cuts a line at the columns of the fixed format. What follows a "$"
// in a name's field, or stands past column 72, is a comment.
func (r *mpsReader) fillFixed(c *mpsCard, l *mpsLine) error {
	fields := [...]*mpsField{&c.kind, &c.name, &c.entries[0].name, &c.entries[0].value, &c.entries[1].name, &c.entries[1].value}
	spans := [...][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}, {72, 72}}
	previous := 0
	for k, span := range spans {
		if (k == 2 || k == 4) && opensDollarComment(l.text, previous) {
			break
		}
		start, end := min(span[0], len(l.text)), min(span[1], len(l.text))
		if strings.TrimLeft(l.text[previous:start], " ") != "" || strings.IndexByte(l.text[start:end], '\t') >= 0 {
			return misfit(l)
		}
		text := strings.TrimLeft(l.text[start:end], " ")
		if k == len(fields) {
			break
		}
		*fields[k], previous = mpsField{strings.TrimRight(text, " "), l.at + end - len(text)}, end
	}
	hasKind := r.section == "ROWS" || r.section == "BOUNDS"
	if hasKind != (c.kind.text != "") || r.section == "ROWS" && c.entries[0].name.text != "" || r.section != "ROWS" && c.entries[0].name.text == "" {
		return misfit(l)
	}
	return nil
}

// opensDollarComment reports whether the next word from an offset starts with "$".
// One inside a name that overruns its field does not count.
func opensDollarComment(line string, from int) bool {
	rest := strings.TrimLeft(line[from:], " ")
	return strings.HasPrefix(rest, "$") && strings.HasSuffix(line[:len(line)-len(rest)], " ")
}

// misfit is reported only if the free reading failed on an earlier line.
func misfit(l *mpsLine) error {
	return fail(l.at, "this line is not in the fixed columns that the lines above it keep to",
		"start its fields in columns 2, 5, 15, 25, 40 and 50, or take the spaces out of all names")
}

// fillFree places a line's words by their count, since a name may be left out.
func (r *mpsReader) fillFree(c *mpsCard, l *mpsLine) error {
	words := l.words[:l.count]
	for k := 2; k < len(words); k++ {
		if isMPSComment(words[k].text) && !r.isName(words[k].text) {
			words = words[:k]
		}
	}
	fields := []*mpsField{&c.name, &c.entries[0].name, &c.entries[0].value, &c.entries[1].name, &c.entries[1].value}
	switch r.section {
	case "ROWS":
		c.kind, words, fields = words[0], words[1:], fields[:1]
	case "BOUNDS":
		c.kind, words, fields = words[0], words[1:], fields[:3]
		if r.boundLacksSet(c.kind.text, words) {
			fields = fields[1:]
		}
	default:
		if _, isRow := r.rowIndex[words[0].text]; isRow && len(words)%2 == 0 {
			fields = fields[1:]
		}
	}
	if len(words) > len(fields) {
		extra := words[len(fields)]
		return fail(extra.at, quote(extra.text)+" is one field too many for this line", "remove it; only a file in fixed columns can have spaces in names")
	}
	for k, word := range words {
		*fields[k] = word
	}
	return nil
}

func (r *mpsReader) isName(word string) bool {
	_, isRow := r.rowIndex[word]
	_, isColumn := r.index[word]
	return isRow || isColumn
}

func (r *mpsReader) boundLacksSet(kind string, words []mpsField) bool {
	if len(words) != 2 {
		return len(words) < 2
	}
	_, firstIsColumn := r.index[words[0].text]
	_, secondIsColumn := r.index[words[1].text]
	return firstIsColumn && (boundTakesValue(kind) || !secondIsColumn)
}
