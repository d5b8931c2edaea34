package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/textfile"
)

// The limits of a text.
const (
	MaxBytes   = 256 << 10
	MaxRows    = 200
	MaxColumns = 400
)

// ReadAll reads every tableau in a text, which is UTF-8. Prose and headings may stand between them.
// If one cannot be read, it returns those before it and an *Error. A text may have none.
func ReadAll(text string) ([]Sheet, error) {
	if len(text) > MaxBytes {
		return nil, &Error{1, fmt.Sprintf("the text is over the limit of %d KB for tableaux", MaxBytes>>10),
			"give fewer or smaller tableaux"}
	}
	all := linesOf(text)
	lines := all
	var sheets []Sheet
	var unfinished error // a part of a tableau is a note on the way to the next one, unless none follows
	sense, phase, inDisplay := Unsaid, 0, false
	for len(lines) > 0 {
		first, err := readFirst(lines)
		s, length := first.Sheet, first.length
		if err == nil && (len(s.Rows) > MaxRows || s.Width() > MaxColumns) {
			err = errTooLarge(s.Line)
		}
		if err != nil {
			return sheets, err
		}
		if len(s.Rows) == 0 {
			if len(sheets) > 0 && !inDisplay {
				last := &sheets[len(sheets)-1]
				if err := last.misses(lines[0]); err != nil {
					return sheets, err
				}
				unfinished = cmp.Or(unfinished, first.begun.after(last, lines[0].number))
			}
			sense = cmp.Or(senseIn(lines[0].text), sense)
			phase = cmp.Or(phase, phaseIn(lines[0].text))
			inDisplay = inDisplay && !strings.ContainsAny(lines[0].text, ".=")
			inDisplay = inDisplay || display().MatchString(lines[0].text)
			lines = lines[max(length, 1):]
			continue
		}
		lines = lines[length:]
		if inDisplay && s.Form == Dictionary {
			inDisplay = false
			continue
		}
		s.Sense = cmp.Or(s.Sense, sense)
		s.Phase, phase = phase, 0
		sheets, unfinished = append(sheets, s), nil
		if s.Form == Table {
			lines = underHeading(first.heading, lines)
		}
	}
	if len(sheets) == 0 {
		return systemsIn(all)
	}
	return sheets, unfinished
}

// underHeading repeats a table's headings, if the rows of another tableau follow it directly.
func underHeading(heading *line, lines []line) []line {
	k := slices.IndexFunc(lines, func(l line) bool { return !l.isRule() })
	if heading == nil || k < 0 || !lines[k].isRow() || folded(lines[k].record().label()) == "cj" {
		return lines
	}
	repeated := *heading
	repeated.number = lines[k].number
	return append([]line{repeated}, lines[k:]...)
}

var (
	betweenParts    = lazy.Pattern(`^\s*(v|C_?j|\(continued\))\s*$`)
	underDictionary = lazy.Pattern(`^[\s|]*(score|ratio)\b[^=]*$`)
	// A worked solution says this before equations that only look like a dictionary: a part of one, or a ray.
	display = lazy.Pattern(`(^|\bits |\btheir )(equations?|bounds):$`)
	// It has these headings over its lists of values, ranges and dual values.
	listHeading = lazy.Pattern(`^[\s|]*(variable[\s|]+value|constraint[\s|]+left side)[\s|]+(\pL\pL|c ?-)\D*$`)
)

func errTooLarge(at int) error {
	return &Error{at, fmt.Sprintf("the tableau is over the limit of %d rows and %d columns", MaxRows, MaxColumns),
		"give the problem that it comes from"}
}

func linesOf(text string) []line {
	text = textfile.Newlines(text)
	var r latexReader
	for k, one := range strings.Split(text, "\n") {
		r.read(k+1, one)
	}
	r.endRow()
	return r.lines
}

// readFirst reads the tableau that begins at the first line, and counts its lines.
// It returns a sheet with no rows for lines that are something else.
func readFirst(lines []line) (part, error) {
	// A heading may name the right side in any part. Only if none does is it guessed.
	whole, err := partsAt(lines, table{rhsElsewhere: true})
	if err != nil || len(whole.Rows) > 0 && whole.Rows[0].RHS.Blank() {
		whole, err = partsAt(lines, table{})
	}
	if err != nil || len(whole.Rows) == 0 {
		return whole, err
	}
	if whole.Form == Table {
		whole.findCostRows(whole.ruleAt)
	}
	switch {
	case len(whole.Rows) == 0 || whole.Width() == 0:
		err = &Error{whole.Line, "the tableau has no constraint, or no variable", "give it a row and a column for each"}
	case whole.Rows[0].RHS.Blank():
		err = &Error{whole.Line, "the tableau has no right side", "add that column, or write rhs over it"}
	}
	return whole, err
}

// A part is a tableau, or some of its columns, since a wide one is printed in parts.
type part struct {
	Sheet
	ruleAt     []int
	length     int // in lines
	hasWorking bool
	heading    *line
	begun      beginning // if it has no rows
}

// partsAt joins the part that begins at the first line with those that go on from it.
func partsAt(lines []line, t table) (part, error) {
	whole, err := partAt(lines, t)
	if err != nil || len(whole.Rows) == 0 {
		return whole, err
	}
	for whole.Width() <= MaxColumns {
		rest := lines[whole.length:]
		gap := gapBetweenParts(rest)
		if gap == len(rest) {
			break
		}
		t.earlierRows = len(whole.Rows)
		t.rhsElsewhere = t.rhsElsewhere || !whole.Rows[0].RHS.Blank()
		next, ok := laterPartAt(rest[gap:], t)
		first := whole
		first.dropWorking(next)
		next.dropWorking(first)
		if first.Form == Table {
			first.findSetApart(first.ruleAt)
		}
		if !ok || !first.goesOnIn(next) {
			break
		}
		whole = first
		whole.widen(next.Sheet)
		whole.length += gap + next.length
	}
	return whole, nil
}

// laterPartAt reports false at an error, which is met again when the lines are read by themselves.
func laterPartAt(lines []line, t table) (part, bool) {
	p, err := partAt(lines, t)
	return p, err == nil
}

// gapBetweenParts counts the first lines, as far as they may stand between two parts.
func gapBetweenParts(lines []line) int {
	inWorking := false // whose cells may go on in the next line
	for k, l := range lines {
		inWorking = inWorking && !l.isEmpty() || underDictionary().MatchString(l.text)
		if !inWorking && !l.isEmpty() && !l.isRule() && !betweenParts().MatchString(l.text) {
			return k
		}
	}
	return len(lines)
}

// dropWorking takes out the last row, if another part shows that it is working.
func (p *part) dropWorking(other part) {
	if other.hasWorking && !p.hasWorking && len(p.Rows) == len(other.Rows)+1 {
		p.Rows, p.hasWorking = p.Rows[:len(other.Rows)], true
	}
}

// partAt reads the part that begins at the first line. If that is a table, it is gathered into t.
func partAt(lines []line, t table) (part, error) {
	if p, err := dictionaryAt(lines); p.length > 0 {
		return p, err
	}
	if listHeading().MatchString(lines[0].text) {
		return part{length: lengthOfBlock(lines)}, nil
	}
	length := t.gather(lines)
	if t.isBegun() {
		return part{length: 1, begun: beginning{t.rows[0].label()}}, nil
	}
	if !t.isTableau() {
		return part{length: len(t.rows)}, nil
	}
	s, err := t.sheet()
	return part{Sheet: s, ruleAt: t.ruleAt, length: length, hasWorking: t.hasWorking, heading: t.heading}, err
}

// lengthOfBlock counts the lines before the next empty one.
func lengthOfBlock(lines []line) int {
	if k := slices.IndexFunc(lines, line.isEmpty); k >= 0 {
		return k
	}
	return len(lines)
}

// goesOnIn reports whether another table has the same rows and right sides, and other columns.
func (s *Sheet) goesOnIn(part part) bool {
	sameRow := func(a, b Row) bool {
		mayLackRHS := s.Form == Dictionary || a.RHS.Blank() || b.RHS.Blank()
		return a.Label == b.Label && (mayLackRHS || a.RHS.Text == b.RHS.Text)
	}
	isRepeated := func(name string) bool { return s.hasColumn(name) && !s.isObjective(name) }
	sameRows := slices.EqualFunc(s.Rows, part.Rows, sameRow) && (len(s.Costs) == len(part.Costs) || part.Columns == nil)
	hasNames := s.Columns != nil && (part.Columns != nil || part.heading != nil && s.Rows[0].RHS.Blank())
	return sameRows && hasNames && !slices.ContainsFunc(part.Columns, isRepeated)
}

func (s *Sheet) widen(part Sheet) {
	s.RHSHeading = cmp.Or(s.RHSHeading, part.RHSHeading)
	for i, row := range part.Rows {
		if s.Rows[i].RHS.Blank() {
			s.Rows[i].RHS = row.RHS
		}
	}
	// Every part repeats an objective's own column, which stays at its end.
	isLeading := true
	for j, name := range part.Columns {
		k := slices.Index(s.Columns, name)
		isLeading = isLeading && k >= 0
		if isLeading {
			continue
		}
		if k >= 0 {
			s.removeColumn(k)
		}
		s.Columns = append(s.Columns, name)
		for i, row := range part.Rows {
			s.Rows[i].Cells = append(s.Rows[i].Cells, row.Cells[j])
		}
		for i, row := range part.Costs {
			s.Costs[i].Cells = append(s.Costs[i].Cells, row.Cells[j])
		}
	}
}
