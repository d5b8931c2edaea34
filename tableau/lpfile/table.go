package lpfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A tableReader reads a problem laid out as a spreadsheet.
type tableReader struct {
	*model
	text                         string
	delimiter                    byte
	decimalCommas, decimalPoints bool // some cell shows that the table uses them

	preamble [][]cell // the rows of text above the numbers
	costs    []cell   // the objective's row
	limits   []tableRow
}

// A tableRow is a constraint's cells.
type tableRow struct {
	left     []cell // all before the relation
	relation relation
	right    cell
	at       int // of the relation
}

func readTable(text string) (*model, error) {
	t := &tableReader{model: newModel(), text: text, delimiter: tableDelimiter(text)}
	if t.delimiter == 0 {
		t.delimiter = ','
	}
	records, err := t.records()
	if err != nil {
		return nil, err
	}
	if err := t.sort(records); err != nil {
		return nil, err
	}
	l, err := t.layout()
	if err != nil {
		return nil, err
	}
	if err := t.fill(l); err != nil {
		return nil, err
	}
	t.noteNegativeRows()
	return t.model, nil
}

// records returns the table's rows without the empty columns at its left.
func (t *tableReader) records() ([][]cell, error) {
	const spareRecords = 50
	var records [][]cell
	margin := maxCells
	for r := (cellReader{text: t.text, delimiter: t.delimiter}); ; {
		cells, err := r.next()
		switch {
		case err != nil:
			return nil, err
		case len(records) > maxRows+spareRecords:
			return nil, tooManyRows(records[maxRows][0].at)
		case cells == nil:
			for i, record := range records {
				records[i] = record[min(margin, firstFilled(record)):]
			}
			return records, nil
		}
		if slices.ContainsFunc(cells, cell.isNumeric) {
			margin = min(margin, firstFilled(cells))
		}
		for _, c := range cells {
			t.learnDecimalMark(c)
		}
		records = append(records, slices.Clone(cells))
	}
}

func firstFilled(cells []cell) int {
	return slices.IndexFunc(cells, func(c cell) bool { return c.text != "" })
}

func relationColumn(cells []cell) int {
	return slices.IndexFunc(cells, func(c cell) bool {
		_, _, ok := c.relation()
		return ok
	})
}

func senseColumn(cells []cell) int {
	return slices.IndexFunc(cells, func(c cell) bool {
		sense, _ := c.senseWords()
		return sense != ""
	})
}

// objectiveRecord finds the row marked max or min. One with no relation is
// preferred, since a constraint may well be called "min protein".
func objectiveRecord(records [][]cell) int {
	best, bestRank := -1, 0
	for i, cells := range records {
		k := senseColumn(cells)
		if k < 0 {
			continue
		}
		_, name := cells[k].senseWords()
		rank, related := 0, relationColumn(cells)
		switch numbers := slices.ContainsFunc(cells, cell.isNumeric); {
		case numbers && related < 0:
			rank = 3
		case numbers && cells[related].text == "=":
			rank = 2
		case !numbers && name == "" && k == len(cells)-1 && k == firstFilled(cells):
			rank = 1
		}
		if rank > bestRank {
			best, bestRank = i, rank
		}
	}
	return best
}

// sort tells the preamble, the objective and the constraints apart.
func (t *tableReader) sort(records [][]cell) error {
	objective := objectiveRecord(records)
	if objective < 0 {
		return fail(nowhere, "the table has no objective row", `add a row that starts with "max" or "min" and then gives each variable's cost`)
	}
	for i, cells := range records {
		first, last := cells[firstFilled(cells)], cells[len(cells)-1]
		k, numbers := relationColumn(cells), slices.ContainsFunc(cells, cell.isNumeric)
		switch started := t.costs != nil || t.limits != nil; {
		case i == objective:
			t.costs = cells
		case k >= 0 && (numbers || started):
			if err := t.addLimit(cells, k); err != nil {
				return err
			}
		case !started && (!numbers || first.isText() && len(cells) <= 2 && i == 0):
			t.preamble = append(t.preamble, cells)
		case numbers && senseColumn(cells) >= 0 && t.costs != nil && len(cells) == len(t.costs):
			return fail(first.at, "this is a second objective", "keep one row marked max or min, or give this row a relation")
		case numbers || first != last || strings.ContainsAny(first.text, "<>=≤≥") || strings.Contains(first.text, "free"):
			return fail(last.at, "this row has no cell with a relation", "give it coefficients, then <=, >= or = in a cell of its own, then the right side")
		case !isHeading(first.text) && !hasAnyPrefix(strings.ToLower(first.text), "subject to", "s.t"):
			t.notes.add(first.at, "a row that holds only text is passed over: %s", quote(first.text))
		}
	}
	return nil
}

func (t *tableReader) addLimit(cells []cell, k int) error {
	r := tableRow{left: cells[:k], at: cells[k].at}
	r.relation, r.right, _ = cells[k].relation()
	rest := cells[k+1:]
	if filled := firstFilled(rest); r.right.text == "" && filled >= 0 {
		r.right, rest = rest[filled], rest[filled+1:]
	}
	if extra := slices.IndexFunc(rest, cell.isNumeric); extra >= 0 {
		return fail(rest[extra].at, "there is a second number after the right side", "remove it; where commas part the cells, write decimals with a point")
	}
	t.limits = append(t.limits, r)
	return nil
}

// fill makes the variables, the objective and the rows.
func (t *tableReader) fill(l layout) error {
	taken := nameSet{}
	for _, name := range l.names {
		taken[name.text] = true
	}
	for k := range l.width {
		name := cellAt(l.names, k)
		if name.text == "" {
			name.text = taken.claim("x" + strconv.Itoa(k+1))
			if l.names != nil {
				t.notes.add(nowhere, "a column of coefficients that the header does not name is read as a variable: %s", name.text)
			}
		}
		j, err := t.variable(plainLetters(name.text), max(name.at, 0))
		if err != nil {
			return err
		}
		if j != k {
			return fail(name.at, "two columns are named "+quote(name.text), "give each variable a name of its own")
		}
		t.variables[j].at = k
	}
	var err error
	if t.objective.terms, err = t.terms(t.costs[min(l.first, len(t.costs)):], l.width); err != nil {
		return err
	}
	for _, r := range t.limits {
		if err := t.fillRow(r, l); err != nil {
			return err
		}
	}
	return nil
}

func (t *tableReader) fillRow(r tableRow, l layout) error {
	start := l.start(r)
	if count := len(r.left) - start - l.ignored; count != l.width {
		return fail(r.at, fmt.Sprintf("the number of coefficients is %d in this row but %d in the rest of the table", max(count, 0), l.width),
			"give each variable a cell, even if it is empty or 0; write decimals with a point")
	}
	terms, err := t.terms(r.left[start:], l.width)
	if err != nil {
		return err
	}
	right, err := t.tableNumber(r.right)
	if err != nil {
		return err
	}
	if r.right.text == "" {
		t.notes.add(r.at, "nothing follows the relation, so the right side is read as 0", "")
	}
	label := ""
	for _, c := range r.left[:start] {
		if c.text != "" && !isAnyOf(strings.TrimSuffix(c.text, ":"), "s.t.", "st", "subject to") {
			label = strings.TrimSpace(strings.TrimSuffix(c.text, ":"))
		}
	}
	return t.addRow(row{name: label, at: r.at, terms: terms, sides: unlimited().with(r.relation, finite(right))})
}

func (t *tableReader) terms(cells []cell, width int) ([]term, error) {
	var terms []term
	for j, c := range cells[:min(width, len(cells))] {
		x, err := t.tableNumber(c)
		if err != nil {
			return nil, err
		}
		if x.sign() != 0 {
			terms = append(terms, term{j, x})
		}
	}
	return terms, nil
}

// cellAt returns an empty cell past the end of a row.
func cellAt(cells []cell, k int) cell {
	if k < len(cells) {
		return cells[k]
	}
	return cell{at: nowhere}
}
