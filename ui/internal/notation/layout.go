package notation

import (
	"slices"

	"pivotlab/tableau"
)

// A rowPart and a columnPart say what a band of a tableau's grid shows.
type (
	rowPart    int
	columnPart int
)

const (
	namesRow rowPart = iota
	costsRow
	bodyRow
	scoresRow
	realCostsRow // the costs that pricing out starts from
)

const (
	labelsColumn columnPart = iota
	rhsColumn
	bodyColumn
	marginColumn
)

// A layout sets out a position, with its focus, in the position's notation.
type layout struct {
	*Position
	choice
	grid    Grid
	rows    []rowPart
	columns []columnPart

	bandColumn, bandRow int // those highlighted, or None
	margin              margin
	scores              map[int]tableau.Amount
	realCosts           *tableau.StandardForm
}

// Grid sets out the tableau, with all that the focus highlights and notes.
func (p *Position) Grid(f Focus) *Grid {
	l := &layout{Position: p, choice: p.weigh(f), bandColumn: tableau.None, bandRow: tableau.None}
	l.placeBands()
	l.margin = p.marginFor(l.choice)
	if p.ruleChooses() && (f.Stage == Choosing || f.Stage == Pricing) {
		l.scores = make(map[int]tableau.Amount)
		for _, candidate := range p.pricing().Candidates {
			l.scores[candidate.Column] = candidate.Score
		}
	}
	if p.Next.Kind == tableau.PriceOut && f.Stage != Result && f.Column == tableau.None {
		form := p.t.StandardForm()
		l.realCosts = &form
	}
	l.arrangeRows()
	l.arrangeColumns()
	l.grid.At = l.cell
	return &l.grid
}

// placeBands puts the row band on the ratio test's row, or on the cursor's if
// that is one of a tie or no ratio test applies.
func (l *layout) placeBands() {
	if l.Stage == Result {
		return
	}
	l.bandColumn = l.Column
	switch {
	case l.Stage == Pricing:
	case l.ratio != nil && !slices.Contains(l.ratio.Least, l.Row):
		l.bandRow = l.ratio.Row
	case l.ratio != nil || l.step != nil:
		l.bandRow = l.Row
	}
}

func (l *layout) addRow(part rowPart, band Band) {
	if len(l.rows) > 0 && l.rows[len(l.rows)-1] != part {
		band.Ruled = true
	}
	l.rows, l.grid.Rows = append(l.rows, part), append(l.grid.Rows, band)
}

func (l *layout) arrangeRows() {
	fixed := Band{Index: tableau.None}
	l.addRow(namesRow, Band{Index: tableau.None, Header: true})
	if l.costsOnTop {
		l.addRow(costsRow, fixed)
	}
	rows, _ := l.t.Size()
	for i := range rows {
		l.addRow(bodyRow, Band{Index: i, Body: true, Pointed: i == l.bandRow})
	}
	if !l.costsOnTop {
		l.addRow(costsRow, fixed)
	}
	if l.scores != nil {
		l.addRow(scoresRow, fixed)
	}
	if l.realCosts != nil {
		l.addRow(realCostsRow, fixed)
	}
}

func (l *layout) addColumn(part columnPart, band Band) {
	if len(l.columns) > 0 && l.columns[len(l.columns)-1] != part {
		band.Ruled = true
	}
	l.columns, l.grid.Columns = append(l.columns, part), append(l.grid.Columns, band)
}

func (l *layout) arrangeColumns() {
	fixed := Band{Index: tableau.None}
	l.addColumn(labelsColumn, Band{Index: tableau.None, Header: true})
	if l.rhsFirst {
		l.addColumn(rhsColumn, fixed)
	}
	for _, j := range l.Columns() {
		l.addColumn(bodyColumn, Band{Index: j, Body: true, Pointed: j == l.bandColumn})
	}
	if !l.rhsFirst {
		l.addColumn(rhsColumn, fixed)
	}
	if l.margin.note != nil {
		l.addColumn(marginColumn, Band{Index: tableau.None, Left: true, Margin: true})
	}
}

// Columns returns the tableau's columns that the notation shows, in order.
func (p *Position) Columns() []int {
	_, n := p.t.Size()
	columns := make([]int, n)
	for j := range columns {
		columns[j] = j
	}
	return columns
}

func (l *layout) cell(r, c int) Cell {
	row, column := l.rows[r], l.columns[c]
	i, j := l.grid.Rows[r].Index, l.grid.Columns[c].Index
	if column == marginColumn {
		return l.marginCell(row, i)
	}
	var cell Cell
	switch row {
	case namesRow:
		cell = l.nameCell(column, j)
	case costsRow:
		cell = l.costCell(column, j)
	case bodyRow:
		cell = l.bodyCell(column, i, j)
	case scoresRow:
		return l.scoreCell(column, j)
	case realCostsRow:
		return l.realCostCell(column, j)
	}
	cell.Role = l.highlight(cell.Role, i, j)
	return cell
}

func (l *layout) highlight(role Role, i, j int) Role {
	underCursor := i != tableau.None && j != tableau.None && i == l.Row && j == l.Column
	switch {
	case underCursor && l.Stage == Result:
		return Cursor
	case underCursor && l.Stage != Pricing:
		return either(l.step == nil || l.harmful(), BadPivot, Pivot)
	case role == Violation:
		return role
	case j != tableau.None && j == l.bandColumn:
		return InColumn
	case i != tableau.None && i == l.bandRow:
		return InRow
	}
	return role
}

func (l *layout) nameCell(column columnPart, j int) Cell {
	switch column {
	case bodyColumn:
		return NameCell(l.name(j))
	case rhsColumn:
		return Cell{Text: "rhs", Role: Label}
	}
	return Cell{}
}

func (l *layout) costCell(column columnPart, j int) Cell {
	switch column {
	case labelsColumn:
		return Cell{Text: l.costLabel(), Content: Formula, Role: Label}
	case rhsColumn:
		return NumberCell(l.Amount(l.shown(l.t.Corner())))
	}
	return NumberCell(l.Amount(l.shown(l.t.Cost(j))))
}

func (l *layout) bodyCell(column columnPart, i, j int) Cell {
	switch column {
	case labelsColumn:
		return NameCell(l.basicName(i))
	case rhsColumn:
		rhs := l.t.RHS(i)
		return Cell{Text: l.Number(rhs), Content: Number, Role: either(rhs.Sign() < 0, Violation, Ordinary)}
	}
	return NumberCell(l.Number(l.shownEntry(i, j)))
}

// realCostCell shows the row that phase II starts from, before it is priced out.
func (l *layout) realCostCell(column columnPart, j int) Cell {
	second := l.phaseTwo()
	switch {
	case column == labelsColumn:
		return Cell{Text: second.costLabel(), Content: Formula, Role: Label}
	case column == rhsColumn:
		return NumberCell(l.Amount(second.shown(tableau.Amount{neg(l.realCosts.Constant)})))
	case l.t.Column(j).Kind == tableau.Artificial:
		return Cell{}
	}
	return NumberCell(l.Amount(second.shown(tableau.Amount{l.realCosts.Costs[j]})))
}

// phaseTwo returns the voice for the real objective, whatever the phase.
func (v voice) phaseTwo() voice {
	v.goal, v.maximize = ObjectiveName(v.problem), v.problem.Sense == tableau.Maximize
	return v
}
