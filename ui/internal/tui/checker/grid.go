package checker

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/working"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/tui/grid"
	"pivotlab/ui/internal/work/sheet"
)

// A slot is what a grid is for: a tableau, counted from 0, that is to be added or corrected.
type slot struct {
	tableau int
	isNew   bool
}

func textOf(sheets []sheet.Sheet) string {
	texts := make([]string, len(sheets))
	for k, one := range sheets {
		texts[k] = strings.TrimRight(one.String(), "\n") + "\n"
	}
	return strings.Join(texts, "\n")
}

// addInGrid asks for the next tableau, with the labels of the last one, or else as the student's book has the first.
func (s *Screen) addInGrid() {
	sheets, err := sheet.ReadAll(s.text())
	if err != nil {
		s.editAtError(err)
		return
	}
	settings := s.work.Settings
	table := grid.Like(step.At(s.work.Root(), settings.Strategy, textbook.StyleOf(settings)).View)
	note := "If your variables have other names, go up to the top row and type them there."
	var last sheet.Sheet
	if len(sheets) > 0 {
		last = sheets[len(sheets)-1]
		table = grid.Of(last).Blanked()
		note = "The labels are those of your last tableau. The pivot row gets its new label from your numbers."
		if last.Form != sheet.Table {
			note = "The labels are those of your last tableau. Move to those of the pivot, and change them."
		}
	}
	before := strings.TrimRight(s.text(), "\n")
	s.fillIn(slot{len(sheets), true}, table, note, func(typed sheet.Sheet) string {
		return strings.TrimLeft(before+"\n\n", "\n") + textOf([]sheet.Sheet{relabelled(typed, last)})
	})
}

// relabelled names the variable that has entered, if the student has left every label as the grid offered it.
func relabelled(typed, last sheet.Sheet) sheet.Sheet {
	sameLabel := func(a, b sheet.Row) bool { return a.Label == b.Label }
	if typed.Form != sheet.Table || !slices.EqualFunc(typed.Rows, last.Rows, sameLabel) {
		return typed
	}
	typed.Rows = slices.Clone(typed.Rows)
	for i, row := range typed.Rows {
		isOld := func(j int) bool {
			return slices.Contains(last.UnitColumns(i), slices.Index(last.Columns, typed.Columns[j]))
		}
		hasLeft := !slices.Contains(typed.UnitColumns(i), slices.Index(typed.Columns, row.Label))
		entered := slices.DeleteFunc(typed.UnitColumns(i), isOld)
		if row.Label != "" && hasLeft && len(entered) == 1 {
			typed.Rows[i].Label = typed.Columns[entered[0]]
		}
	}
	return typed
}

// correctInGrid opens a tableau at its mistake. It reports false if the text has more in it than grids would write.
func (s *Screen) correctInGrid(mistake working.Mistake) bool {
	k := mistake.Tableau - 1
	sheets, err := sheet.ReadAll(s.text())
	if err != nil || textOf(sheets) != s.text() {
		return false
	}
	opened := s.fillIn(slot{tableau: k}, grid.Of(sheets[k]), mistake.Headline, func(typed sheet.Sheet) string {
		return textOf(slices.Replace(slices.Clone(sheets), k, k+1, typed))
	})
	if mistake.Column != "" {
		opened.PointAt(rowsAbove(sheets[k], mistake.Line), mistake.Column, mistake.Column == working.RHSColumn)
	}
	return true
}

func rowsAbove(s sheet.Sheet, line int) (count int) {
	for _, row := range slices.Concat(s.Rows, s.Costs) {
		if row.Line < line {
			count++
		}
	}
	return count
}

// draft returns what was left unfinished in a slot. The session keeps a new tableau, so that it outlasts the run.
func (s *Screen) draft(at slot) (grid.Table, bool) {
	if !at.isNew {
		table, ok := s.corrections[at.tableau]
		return table, ok
	}
	table, err := grid.ReadDraft([]byte(s.work.Checks.Grid))
	return table, err == nil
}

func (s *Screen) keepDraft(at slot, table grid.Table) {
	if !at.isNew {
		s.corrections[at.tableau] = table
		return
	}
	data, _ := table.Draft() // a table holds only what JSON can
	s.work.Checks.Grid = string(data)
}

func (s *Screen) dropDraft(at slot) {
	if at.isNew {
		s.work.Checks.Grid = ""
	} else {
		delete(s.corrections, at.tableau)
	}
}

// fillIn opens a grid for a slot. The result of the text that it makes then takes its place.
func (s *Screen) fillIn(at slot, table grid.Table, note string, textWith func(sheet.Sheet) string) *grid.Screen {
	if draft, ok := s.draft(at); ok {
		table = draft
	}
	keep := func(draft grid.Table) { s.keepDraft(at, draft) }
	check := func(typed sheet.Sheet) error {
		text := textWith(typed)
		result, err := working.Check(s.work, text)
		if refusal, ok := errors.AsType[*sheet.Error](err); ok { // its line is none of the grid's
			return errors.New(refusal.Cause + "; " + refusal.Mend)
		}
		if err != nil {
			return err
		}
		s.keep(text)
		s.dropDraft(at)
		s.shell.Back()
		s.showResult(result)
		return nil
	}
	opened := grid.New(s.shell, s.router, grid.Request{
		Title: fmt.Sprintf("Your tableau %d", at.tableau+1), Table: table,
		Note:   []page.Block{page.SayWords(page.Plain, note)},
		Finish: "check", Done: check, Changed: keep,
	})
	s.shell.Push(opened)
	return opened
}
