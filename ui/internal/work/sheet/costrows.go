package sheet

import (
	"slices"
	"strings"
)

// findCostRows takes the cost rows out of Rows and the objectives' columns out of Columns, and finds the form.
func (s *Sheet) findCostRows(ruleAt []int) {
	isRoman, isFull := s.hasName("II"), s.isFull()
	for i, row := range s.Rows {
		label := folded(row.Label)
		isNumber := rowNumber().MatchString(label) && !costLabel().MatchString(label)
		countsRow := isNumber || isRoman && roman().MatchString(label)
		if countsRow && isFull && !s.hasColumn(row.Label) {
			s.Rows[i].Label = ""
		}
		j := slices.IndexFunc(s.Columns, func(name string) bool { return strings.EqualFold(name, row.Label) })
		if j >= 0 && !s.hasColumn(row.Label) && row.Cells[j].Is(1) && unitRow(s.Rows, j) == i {
			s.Rows[i].Label = s.Columns[j]
		}
	}
	s.findSetApart(ruleAt)
	s.takeGoalColumn(0)
	s.takeGoalColumn(0)
	s.takeGoalColumn(len(s.Columns) - 1)
	s.takeGoalColumn(len(s.Columns) - 1)
	s.takeLabelledCosts()
	if len(s.Costs) == 0 && len(s.Rows) > 1 {
		s.takeUnlabelledCosts(ruleAt)
	}
	s.findForm()
}

func (s *Sheet) hasColumn(label string) bool { return slices.Contains(s.Columns, label) }

// isFull reports whether the rows have their unit columns, but for the cost rows and perhaps a slip.
func (s *Sheet) isFull() bool {
	lacking := 0
	for i := range s.Rows {
		if len(s.UnitColumns(i)) == 0 {
			lacking++
		}
	}
	return lacking < len(s.Rows)
}

func (s *Sheet) hasName(name string) bool {
	return s.hasColumn(name) || slices.ContainsFunc(s.Rows, func(r Row) bool { return r.Label == name })
}

// takeGoalColumn takes column j out if it is an objective's, and labels its row.
func (s *Sheet) takeGoalColumn(j int) {
	if len(s.Columns) < 2 || !s.isObjective(s.Columns[j]) {
		return
	}
	i := unitRow(s.Rows, j)
	if i < 0 || i > 1 && i < len(s.Rows)-2 {
		return
	}
	// A lone a or r is a variable, if the objective has another row and no column.
	isBareCostRow := func(r Row) bool { return s.isObjective(r.Label) && !s.hasColumn(r.Label) }
	isLetter := isSmallLetter(s.Columns[j])
	if isLetter && !s.GoalColumn && s.Rows[i].Label == s.Columns[j] && slices.ContainsFunc(s.Rows, isBareCostRow) {
		return
	}
	last := len(s.Rows) - 1
	isAmongBasic := s.hasColumn(s.Rows[0].Label) && !s.isObjective(s.Rows[0].Label) && s.Rows[last].Label == ""
	if isAmongBasic && i < last && s.Rows[i].Label == s.Columns[j] {
		return
	}
	s.GoalColumn = true
	s.GoalLast = j > 0
	s.Rows[i].Goal = s.Rows[i].Cells[j]
	if !s.isObjective(s.Rows[i].Label) || rowNumber().MatchString(folded(s.Rows[i].Label)) {
		s.Rows[i].Label = s.Columns[j]
	}
	s.removeColumn(j)
}

func (s *Sheet) removeColumn(j int) {
	s.Columns = slices.Delete(s.Columns, j, j+1)
	for _, rows := range [][]Row{s.Rows, s.Costs} {
		for k := range rows {
			rows[k].Cells = slices.Delete(rows[k].Cells, j, j+1)
		}
	}
}

// takeLabelledCosts takes the rows at the top and at the bottom that are labelled as no variable is.
func (s *Sheet) takeLabelledCosts() {
	variables := 0
	for _, row := range s.Rows {
		if s.hasColumn(row.Label) || s.Columns == nil && row.Label != "" && !s.isObjective(row.Label) {
			variables++
		}
	}
	isCost := func(row Row) bool {
		switch {
		case !row.Goal.Blank():
			return true
		case s.hasColumn(row.Label):
			return false
		}
		isOddOneOut := variables == len(s.Rows)-1 && (row.Label == "" || !likeVariable().MatchString(row.Label))
		return isOddOneOut || s.isObjective(row.Label)
	}
	s.takeCosts(isCost)
}

// takeCosts takes the cost rows at the top and at the bottom out of Rows.
func (s *Sheet) takeCosts(isCost func(Row) bool) {
	top, bottom := 0, len(s.Rows)
	for top < bottom && isCost(s.Rows[top]) {
		top++
	}
	for bottom > top && isCost(s.Rows[bottom-1]) {
		bottom--
	}
	s.CostsOnTop = top > 0 && bottom == len(s.Rows)
	s.Costs = slices.Concat(s.Costs, s.Rows[:top], s.Rows[bottom:])
	s.Rows = s.Rows[top:bottom]
}

// takeUnlabelledCosts takes the first or the last row, if a rule sets it apart or it alone has no unit column.
func (s *Sheet) takeUnlabelledCosts(ruleAt []int) {
	last := len(s.Rows) - 1
	top, bottom := len(s.UnitColumns(0)) == 0, len(s.UnitColumns(last)) == 0
	if top == bottom && len(ruleAt) == 1 {
		top, bottom = ruleAt[0] == 1, ruleAt[0] == last
	}
	if top == bottom {
		top = slices.ContainsFunc(s.Rows[0].Cells, Cell.HasM)
		bottom = slices.ContainsFunc(s.Rows[last].Cells, Cell.HasM)
	}
	if top != bottom {
		*s = s.WithCostRow(top)
	}
}

// findForm tells a table without unit columns by its labels, of which none is a column's.
func (s *Sheet) findForm() {
	isDictionary := s.RHSHeading == "1" || strings.HasPrefix(folded(s.RHSHeading), "const")
	isInFull := func(r Row) bool {
		j := slices.Index(s.Columns, r.Label)
		return r.Label == "" || j >= 0 && (!isDictionary || !r.Cells[j].Is(0))
	}
	if s.Columns == nil || slices.ContainsFunc(s.Rows, isInFull) {
		return
	}
	s.Form = Tucker
	if strings.HasPrefix(s.Columns[0], "-") {
		for j, column := range s.Columns {
			s.Columns[j] = strings.TrimPrefix(column, "-")
		}
	} else if isDictionary {
		s.Form = Condensed
	}
}
