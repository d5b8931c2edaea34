package working

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

func (s *stage) columnName(j int) string {
	switch j {
	case labelColumn:
		return "basis"
	case goalColumn:
		return cmp.Or(strings.TrimPrefix(s.costs[0].Label, "-"), notation.ObjectiveName(s.run.problem))
	case len(s.run.names):
		return RHSColumn
	}
	return s.run.names[j]
}

// grid sets the tableau out as the student did, with the cells of some faults marked.
func (s *stage) grid(faults []fault) *page.Grid {
	m := markedGrid{stage: s}
	for _, f := range faults {
		m.wrong = append(m.wrong, f.cells...)
	}
	return m.build()
}

// A markedGrid is a stage as it is shown to the student.
type markedGrid struct {
	*stage
	wrong []wrongCell
}

func (m markedGrid) build() *page.Grid {
	g := &page.Grid{Equations: m.Form == sheet.Dictionary}
	columns := m.shownColumns()
	isVariable := func(j int) bool { return j >= 0 && j < len(m.run.names) }
	for c, j := range columns {
		isNewPart := c > 0 && (!isVariable(j) || !isVariable(columns[c-1]))
		g.Columns = append(g.Columns,
			page.Band{Index: none, Header: c == 0, Body: isVariable(j), Ruled: isNewPart && !g.Equations})
	}
	var cells [][]page.Cell
	if !g.Equations {
		g.Rows = append(g.Rows, page.Band{Index: none, Header: true})
		cells = append(cells, m.headings(columns))
	}
	places := m.places()
	for k, p := range places {
		isNewPart := k == 0 && !g.Equations || k > 0 && (p.part == bodyPart) != (places[k-1].part == bodyPart)
		g.Rows = append(g.Rows, page.Band{Index: none, Body: p.part == bodyPart, Ruled: isNewPart})
		var line []page.Cell
		for _, j := range columns {
			isWrong := slices.ContainsFunc(m.wrong, func(w wrongCell) bool { return w.place == p && w.column == j })
			cell := m.cell(p, j, isWrong)
			if isWrong {
				cell.Role = page.Mistake
			}
			line = append(line, cell)
		}
		cells = append(cells, line)
	}
	g.At = func(r, c int) page.Cell { return cells[r][c] }
	return g
}

// shownColumns are the sheet's, and any that a dictionary should have had.
func (m markedGrid) shownColumns() []int {
	rhs := len(m.run.names)
	variables := slices.Clone(m.columns)
	for _, w := range m.wrong {
		if w.column >= 0 && w.column < rhs && !slices.Contains(variables, w.column) {
			variables = append(variables, w.column)
		}
	}
	columns := []int{labelColumn}
	if m.GoalColumn {
		columns = append(columns, goalColumn)
	}
	if m.RHSFirst || m.Form == sheet.Dictionary {
		return slices.Concat(columns, []int{rhs}, variables)
	}
	return slices.Concat(columns, variables, []int{rhs})
}

func (m markedGrid) headings(columns []int) []page.Cell {
	var cells []page.Cell
	for _, j := range columns {
		switch j {
		case labelColumn:
			cells = append(cells, page.WordCell(m.BasisHeading).As(page.Label))
		case len(m.run.names):
			cells = append(cells, page.WordCell(cmp.Or(m.RHSHeading, "rhs")).As(page.Label))
		default:
			cells = append(cells, page.NameCell(phrase.Name(m.columnName(j))))
		}
	}
	return cells
}

// places lists the lines from the top.
func (m markedGrid) places() []place {
	var places []place
	if m.cj != nil {
		places = append(places, place{part: cjPart})
	}
	if m.zj != nil {
		places = append(places, place{part: zjPart})
	}
	for i := range m.body {
		places = append(places, place{bodyPart, i})
	}
	for i := range m.costs {
		places = append(places, place{costsPart, i})
	}
	slices.SortStableFunc(places, func(a, b place) int { return cmp.Compare(m.lineAt(a).Line, m.lineAt(b).Line) })
	return places
}

func (m markedGrid) cell(p place, j int, isWrong bool) page.Cell {
	l := m.lineAt(p)
	isEquation := m.Form == sheet.Dictionary
	switch {
	case j == labelColumn:
		label := phrase.Name(l.Label)
		if p.part == bodyPart && m.labels[p.index] == none {
			label = m.run.name(m.own.basis[p.index])
		}
		if isEquation {
			return page.LabelCell(phrase.Concat(label, phrase.Signs(" =")))
		}
		return page.NameCell(label)
	case j == goalColumn && (p.part == bodyPart || !l.Goal.Blank()):
		return page.NumberCell(exactly.Amount(l.Goal.Value))
	case j == goalColumn || l.entries[j].value == nil:
		return page.Cell{}
	case !isEquation || j == len(m.run.names):
		return page.NumberCell(asWritten(l.entries[j]))
	case l.entries[j].value.Sign() == 0 && !isWrong:
		return page.Cell{}
	}
	numerals := numeral.Numerals{Decimals: l.entries[j].decimals > 0}
	return page.FormulaCell(numerals.Term(l.entries[j].value, m.run.name(j)))
}
