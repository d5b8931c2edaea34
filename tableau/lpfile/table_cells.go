package lpfile

import (
	"strings"
	"unicode"
)

// maxCells leaves room beside the coefficients for labels, margins and remarks.
const maxCells = maxVariables + 20

type cell struct {
	text string
	at   int
}

// A cellReader cuts CSV and its kin into records. A space as the delimiter
// stands for any run of blanks.
type cellReader struct {
	text      string
	delimiter byte
	at        int
}

// next returns the next record that is not empty, a comment or a ruled line,
// without its trailing empty cells, or nil at the end.
func (r *cellReader) next() ([]cell, error) {
	var cells []cell
	for r.at < len(r.text) {
		if end := lineEnd(r.text, r.at); hasAnyPrefix(r.text[r.at:], "# ", "//", "sep=") || strings.Trim(r.text[r.at:end], "|-: ") == "" {
			r.at = end + 1
			continue
		}
		filled := 0
		cells = cells[:0]
		for last := false; !last; {
			var c cell
			c, last = r.cell()
			switch {
			case len(cells) < maxCells:
				if cells = append(cells, c); c.text != "" {
					filled = len(cells)
				}
			case c.text != "":
				return cells, tooManyVariables(c.at)
			}
		}
		if filled > 0 {
			return cells[:filled], nil
		}
	}
	return nil, nil
}

// cell reads one cell, and reports whether it ends its record.
func (r *cellReader) cell() (c cell, last bool) {
	for r.at < len(r.text) && r.text[r.at] == ' ' {
		r.at++
	}
	start, end := r.at, r.quoteEnd()
	quoted := end > start
	for end < len(r.text) && r.text[end] != r.delimiter && r.text[end] != '\n' {
		end++
	}
	text := strings.TrimSpace(r.text[start:end])
	if quoted {
		text = oneLine(strings.ReplaceAll(strings.TrimSuffix(text[1:], `"`), `""`, `"`))
	} else if strings.IndexByte(text, '\t') >= 0 {
		text = oneLine(text)
	}
	r.at = end + 1
	return cell{text, start}, end == len(r.text) || r.text[end] == '\n'
}

// quoteEnd returns the end of the quoted text at hand, or its start if there is none.
func (r *cellReader) quoteEnd() int {
	if !strings.HasPrefix(r.text[r.at:], `"`) {
		return r.at
	}
	for i := r.at + 1; i < len(r.text); i++ {
		if strings.HasPrefix(r.text[i:], `""`) {
			i++
		} else if r.text[i] == '"' {
			return i + 1
		}
	}
	return r.at
}

// isNumeric reports whether a cell is meant as a number, well formed or not.
func (c cell) isNumeric() bool {
	if c.text != "" && isDigit(c.text[0]) && digitsEnd(c.text, 1) == len(c.text) {
		return true
	}
	digits := false
	for _, r := range c.text {
		_, vulgar := vulgarFraction(r)
		switch r = foldSymbol(r); {
		case '0' <= r && r <= '9', vulgar:
			digits = true
		case digits && (r == 'e' || r == 'E'):
			digits = false
		case !strings.ContainsRune("+-.,/'$€£%", r) && !unicode.IsSpace(r):
			return false
		}
	}
	return digits
}

func (c cell) isText() bool { return c.text != "" && !c.isNumeric() }

// relation returns the relation that a cell holds, and the cell of any right
// side that follows it there. A spreadsheet may put ' before a leading =.
func (c cell) relation() (r relation, rest cell, ok bool) {
	s := scanner{strings.TrimPrefix(c.text, "'"), LPSolve}
	if first, _ := s.runeAt(0); symbolKind(first) != tokRelation {
		return equal, rest, false
	}
	t := s.scan(0)
	rest = cell{strings.TrimSpace(s.text[t.end:]), c.at}
	return t.relation, rest, t.kind == tokRelation && !rest.isText()
}

// senseWords parts a cell like "max z" or "Profit (max)" into its direction and its name.
func (c cell) senseWords() (sense, name string) {
	if len(c.text) < len("max") || len(c.text) > maxLabelBytes || strings.ContainsAny(c.text, "+*") {
		return "", ""
	}
	for word := range strings.FieldsFuncSeq(c.text, func(r rune) bool { return !isWordRune(r) }) {
		switch _, ok := senseOf(word); {
		case isDigit(word[0]):
			return "", ""
		case ok:
			sense = word
		default:
			name = word
		}
	}
	return sense, name
}

// tableDelimiter returns what parts the cells of text, or 0 if text is no table.
func tableDelimiter(text string) byte {
	const records, bytes = 30, 1 << 18
	head := text[:min(len(text), bytes)]
	for _, delimiter := range []byte("\t;,| ") {
		if strings.IndexByte(head, delimiter) < 0 {
			continue
		}
		r := cellReader{text: head, delimiter: delimiter}
		for range records {
			cells, err := r.next()
			if isTableRow(cells, delimiter) {
				return delimiter
			}
			if err != nil {
				r.at = lineEnd(head, min(r.at, len(head))-1) + 1
			} else if cells == nil {
				break
			}
		}
	}
	return 0
}

// isTableRow reports whether cells are labels and then numbers, with a max, a
// min or a relation among them. Algebra would have signs or variables between.
func isTableRow(cells []cell, delimiter byte) bool {
	if len(cells) == 0 || hasAnyPrefix(cells[0].text, "Title:", `\`) {
		return false
	}
	needed := 1
	if delimiter == ' ' {
		needed = 2
	}
	numbers, labels, directed := 0, 0, false
	for _, c := range cells {
		_, _, related := c.relation()
		switch sense, _ := c.senseWords(); {
		case c.text == "":
		case related:
			return numbers >= needed && (labels <= 1 || numbers > 1)
		case c.isNumeric():
			numbers++
		case numbers > 0 && sense == "", strings.ContainsAny(c.text, "+<>≤≥#!\\"), hasAnyPrefix(c.text, "-", "//", "/*"):
			return false
		case sense != "":
			directed = true
		default:
			labels++
		}
	}
	_, bare := senseOf(cells[0].text)
	return directed && (numbers > 1 || numbers == needed && bare && delimiter != '\t')
}
