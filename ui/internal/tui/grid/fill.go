package grid

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
	"pivotlab/ui/internal/work/typed"
)

// spotsFor says where a line's cells go: over the whole row if they are just so many, and else from the cursor on.
// The row's label and the objective's column may be left out.
func (t Table) spotsFor(cells []string, cursor spot) []spot {
	row := t.spotsIn(cursor.row)
	isGoal := func(at spot) bool { return at.column == goalColumn && at != cursor }
	_, notNumber := sheet.ReadCell(cells[0])
	if cursor.row != namesRow && (notNumber == nil || !variableName().MatchString(strings.TrimPrefix(cells[0], "-"))) {
		row = row[1:]
	}
	withoutGoal := slices.DeleteFunc(slices.Clone(row), isGoal)
	switch {
	case len(cells) == 1:
		return []spot{cursor}
	case len(cells) == len(row):
		return row
	case len(cells) == len(withoutGoal):
		return withoutGoal
	}
	rest := withoutGoal[max(slices.Index(withoutGoal, cursor), 0):]
	return rest[:min(len(rest), len(cells))]
}

// fill writes a line into the cursor's row, as far as it fits, and returns the last cell written.
func (t Table) fill(line string, cursor spot) (last spot, err error) {
	const longest = 1200 // a fraction of two numbers of the greatest length
	cells := typed.Row(line)
	if len(cells) == 0 {
		return cursor, nil
	}
	if slices.ContainsFunc(cells, func(text string) bool { return len(text) > longest }) {
		return cursor, fmt.Errorf("a cell can have at most %d characters", longest)
	}
	spots := t.spotsFor(cells, cursor)
	oldNames := slices.Clone(t.Columns)
	for k, at := range spots {
		*t.text(at) = cells[k]
	}
	t.followRenaming(oldNames)
	switch {
	case len(spots) == len(cells):
	case len(cells) == len(t.Columns)+2 && !t.GoalColumn && cells[0] == t.goalAt(cursor.row):
		err = errors.New("you typed one number too many; if the first is in a column for z, leave it out")
	default:
		err = fmt.Errorf("you typed %s, but the row has room for %d from here",
			phrase.Count(len(cells), "cell"), len(spots))
	}
	return spots[len(spots)-1], err
}

// goalAt returns what a row would begin with if the objective had a column of its own, or else nothing.
func (t Table) goalAt(row int) string {
	if row == namesRow || t.isDictionary() || t.RHSFirst {
		return ""
	}
	return t.Rows[row].Goal
}

// followRenaming gives a row its basic variable's new name, where the old name is no column's any more.
func (t Table) followRenaming(oldNames []string) {
	if t.Form != sheet.Table {
		return
	}
	for i, row := range t.Rows {
		j := slices.Index(oldNames, row.Label)
		if j >= 0 && row.Label != "" && !row.Cost && !slices.Contains(t.Columns, row.Label) {
			t.Rows[i].Label = t.Columns[j]
		}
	}
}

// after returns the cell that follows another as one reads: a number, or among the names the next name.
func (t Table) after(at spot) spot {
	spots := t.spots()
	for _, next := range spots[slices.Index(spots, at)+1:] {
		isSkipped := next.column == labelColumn || next.column == goalColumn
		if t.isMissing(next) || !isSkipped && *t.text(next) != "" {
			return next
		}
	}
	return at
}

func (t Table) firstNumber() spot { return t.after(spot{0, labelColumn}) }

// withLines returns the table with pasted lines in the rows from the cursor's on, or else with a whole pasted tableau.
func (t Table) withLines(text string, cursor spot) (Table, spot, error) {
	filled, cursor, count, err := t.withRows(text, cursor)
	sheets, _ := sheet.ReadAll(text) // what is no tableau is taken as rows
	if len(sheets) == 0 {
		return filled, cursor, err
	}
	s := sheets[0]
	isWhole := s.Columns != nil || err != nil || count == len(t.Rows)
	switch {
	case len(s.Costs) == 0 || len(s.Rows) == 0 || !isWhole:
		return filled, cursor, err
	case len(sheets) > 1:
		return t, cursor, errors.New("the text has more than one tableau; paste one at a time")
	}
	whole := t.replacedBy(s)
	return whole, whole.firstNumber(), nil
}

// withRows sets lines one under another. Lines of one cell go from cell to cell, as if they were typed.
func (t Table) withRows(text string, cursor spot) (filled Table, next spot, count int, err error) {
	filled, next = t.clone(), cursor
	start, hasRoom := cursor, true
	for line := range strings.Lines(text) {
		if strings.Trim(line, " \t\n-─┼+|=") == "" {
			continue
		}
		if !hasRoom {
			return t, cursor, count, errors.New("the text has more rows than there are from here")
		}
		count++
		last, err := filled.fill(line, start)
		if err != nil {
			return t, cursor, count, fmt.Errorf("row %d of the text is too long for this grid", count)
		}
		next = filled.after(last)
		if len(typed.Row(line)) == 1 || start.row == namesRow {
			start, hasRoom = next, next != last
		} else {
			start.row++
			hasRoom = start.row < len(t.Rows)
		}
	}
	return filled, next, count, nil
}

// replacedBy returns a sheet's table. What the sheet does not say stays as it is.
func (t Table) replacedBy(s sheet.Sheet) Table {
	s.Sense = cmp.Or(s.Sense, t.Sense)
	if s.Columns == nil && s.Width() == len(t.Columns) {
		s.Columns = t.Columns
	}
	if costs := t.rowsWhere(true); len(costs) > 0 && len(s.Costs) == 1 {
		s.Costs[0].Label = cmp.Or(s.Costs[0].Label, costs[len(costs)-1].Label)
	}
	return Of(s)
}
