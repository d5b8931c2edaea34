package sheet

import (
	"cmp"
	"slices"
	"strings"
	"text/tabwriter"
)

// String writes the sheet as spaced text that ReadAll reads back. A dictionary is written as a condensed table.
func (s Sheet) String() string {
	var text strings.Builder
	text.WriteString([]string{Unsaid: "", Min: "min\n", Max: "max\n"}[s.Sense])
	text.WriteString([]string{"", "Phase I\n", "Phase II\n"}[s.Phase])
	var lines [][]string
	costs := s.Costs
	if len(costs) > 0 && costs[0].Kind() == Cj {
		lines = append(lines, s.rowTexts(costs[0]))
		costs = costs[1:]
	}
	if s.Columns != nil {
		lines = append(lines, s.arranged(known(s.BasisHeading, basis), s.goalName(), s.Columns, s.rhsHeading()))
	}
	above, below := s.Rows, costs
	if s.CostsOnTop {
		above, below = costs, s.Rows
	}
	needsRule := costs != nil && (costs[0].Label == "" || s.hasDoubtfulLabel())
	for i, row := range slices.Concat(above, below) {
		if needsRule && i > 0 && i == len(above) {
			lines = append(lines, slices.Repeat([]string{"--"}, len(lines[len(lines)-1])))
		}
		lines = append(lines, s.rowTexts(row))
	}
	var columns strings.Builder
	w := tabwriter.NewWriter(&columns, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, cells := range lines {
		_, _ = w.Write([]byte(strings.Join(cells, "\t") + "\t\n")) // a Builder does not fail
	}
	_ = w.Flush()
	for one := range strings.Lines(columns.String()) {
		text.WriteString(strings.TrimRight(strings.TrimPrefix(one, "  "), " \n") + "\n")
	}
	return text.String()
}

// hasDoubtfulLabel reports whether a basic variable could be taken for an objective, were there no rule.
func (s Sheet) hasDoubtfulLabel() bool {
	s.setApart = nil
	return slices.ContainsFunc(s.Rows, func(r Row) bool { return s.isObjective(r.Label) })
}

func (s Sheet) rhsHeading() string {
	switch s.Form {
	case Dictionary, Condensed:
		return "const"
	case Tucker:
		return "rhs"
	case Table:
	}
	return cmp.Or(known(s.RHSHeading, rightSide), "rhs")
}

// goalRow is the cost row whose column is written, or -1.
func (s Sheet) goalRow() int {
	if !s.GoalColumn || s.Columns == nil {
		return -1
	}
	return slices.IndexFunc(s.Costs, func(r Row) bool { return r.Kind() == Objective || r.Kind() == Negated })
}

func (s Sheet) goalName() string {
	if s.goalRow() < 0 {
		return ""
	}
	return cmp.Or(s.Costs[s.goalRow()].Label, "z")
}

func (s Sheet) rowTexts(row Row) []string {
	var cells []string
	for _, cell := range row.Cells {
		cells = append(cells, cell.String())
	}
	goal, rhs := "0", row.RHS.String()
	if row.Label == s.goalName() {
		goal = cmp.Or(row.Goal.Text, "1")
	}
	if row.RHS.Blank() && costLabel().MatchString(folded(row.Label)) {
		rhs = ""
	}
	return s.arranged(row.Label, goal, cells, rhs)
}

func (s Sheet) arranged(label, goal string, cells []string, rhs string) []string {
	switch {
	case s.goalRow() < 0:
	case s.GoalLast:
		cells = slices.Concat(cells, []string{goal})
	default:
		cells = slices.Concat([]string{goal}, cells)
	}
	if s.RHSFirst {
		return slices.Concat([]string{label, rhs, "|"}, cells)
	}
	return slices.Concat([]string{label}, cells, []string{rhs})
}

// known leaves out a heading of several words, if spaced text would not show that they belong together.
func known(heading string, r role) string {
	words := strings.Fields(heading)
	if len(words) > 1 && slices.ContainsFunc(words, func(word string) bool { return roleOf(word) != r }) {
		return ""
	}
	return heading
}
