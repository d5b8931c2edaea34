package report

import (
	"math/big"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
)

// This file sets a system of equations with like terms one under another.

var subjectTo = phrase.Words("subject to")

// Statement sets a problem as a worksheet does.
// Its variables must all be non-negative, and its rows one-sided or equations.
func Statement(p *tableau.Problem) []page.Block {
	var exact numeral.Numerals
	names := notation.VariableNames(p)
	lines := []SumLine{{Label: objectiveHead(p), Terms: objectiveTerms(p)}}
	if p.Constant != nil && p.Constant.Sign() != 0 {
		lines[0].Tail = exact.Term(tableau.Amount{p.Constant}, nil)
	}
	label := subjectTo
	for _, c := range p.Constraints {
		lines = append(lines, SumLine{label, c.Terms, algebra.RightSide(exact, c)})
		label = nil
	}
	signs := page.Sayf(page.Plain, "with $%s ≥ 0$.", phrase.Series(names))
	if !slices.ContainsFunc(p.Variables, func(v tableau.Variable) bool { return !v.Integer }) {
		signs = page.Sayf(page.Plain, "with $%s ≥ 0$ and integer.", phrase.Series(names))
	}
	return []page.Block{Aligned(exact, names, lines), signs}
}

func objectiveHead(p *tableau.Problem) phrase.Text {
	goal := phrase.Name(notation.ObjectiveName(p))
	if p.Sense == tableau.Maximize {
		return phrase.Format("max $%s =$", goal)
	}
	return phrase.Format("min $%s =$", goal)
}

// A SumLine is some terms, with what stands before and after them.
type SumLine struct {
	Label phrase.Text
	Terms []tableau.Term
	Tail  phrase.Text
}

// Aligned sets sums in the named variables with like terms one under another.
func Aligned(n numeral.Numerals, names []phrase.Text, lines []SumLine) page.Block {
	var rows [][]page.Cell
	var system page.System
	for _, line := range lines {
		terms := termsByColumn(n, line.Terms, names)
		if phrase.Concat(terms...).Empty() {
			terms[len(terms)-1] = phrase.Int(0)
		}
		system = append(system, page.SystemLine{Head: line.Label, Terms: terms, Tail: line.Tail})
		cells := []page.Cell{{Text: line.Label}}
		for _, term := range terms {
			cells = append(cells, page.FormulaCell(term))
		}
		rows = append(rows, append(cells, page.FormulaCell(line.Tail)))
	}
	g := page.TableOf(nil, rows)
	g.Equations = true
	for c := range g.Columns {
		last := c == len(g.Columns)-1
		g.Columns[c].Left = last
		g.Columns[c].Body = c > 0 && !last
	}
	block := page.Show(g)
	block.System = system
	return block
}

// termsByColumn writes each term that is not 0 in the place of its variable.
func termsByColumn(n numeral.Numerals, terms []tableau.Term, names []phrase.Text) []phrase.Text {
	written := make([]phrase.Text, len(names))
	first := true
	for _, term := range terms {
		if term.Coefficient.Sign() == 0 {
			continue
		}
		text := n.Term(tableau.Amount{term.Coefficient}, names[term.Variable])
		if first {
			text = numeral.Leading(text)
		}
		written[term.Variable] = text
		first = false
	}
	return written
}

// showForm writes the standard form, with like terms one under another if there are few.
func showForm(v *notation.View, form tableau.StandardForm) page.Block {
	const mostAligned = 9
	names := phrase.Each(form.Columns, func(c tableau.Column) phrase.Text { return phrase.Name(c.Name) })
	rows := [][]phrase.Text{objectiveRow(v, form, names)}
	for _, e := range form.Equations {
		if signRestored(v, e) {
			e = negated(e)
		}
		terms := termsByColumn(v.Numerals, e.Terms, names)
		rows = append(rows, formRow(nil, terms, phrase.Format("$= %s$", v.Number(e.RHS))))
	}
	if v.Problem.Parameter != nil {
		showParameter(v, form, names, rows)
	}
	order := v.AllColumns()
	var system page.System
	for _, row := range rows {
		terms := row[1 : len(row)-1]
		copy(terms, phrase.Each(order, func(j int) phrase.Text { return terms[j] }))
		system = append(system, page.SystemLine{Head: row[0], Terms: terms, Tail: row[len(row)-1]})
	}
	if len(system) > 1 {
		system[1].Label = subjectTo
	}
	block := page.Display(linedUp(rows, len(names) <= mostAligned)...)
	block.System = system
	return block
}

func negated(e tableau.Equation) tableau.Equation {
	e.RHS = numeral.Neg(e.RHS)
	e.Terms = slices.Clone(e.Terms)
	for k, term := range e.Terms {
		e.Terms[k].Coefficient = numeral.Neg(term.Coefficient)
	}
	return e
}

func objectiveRow(v *notation.View, form tableau.StandardForm, names []phrase.Text) []phrase.Text {
	head, sign := phrase.Format("min $%s =$", v.Words.Goal), big.NewRat(1, 1)
	switch {
	case negatesMaximum(v):
		head = phrase.Format("min $-%s =$", v.Words.Goal)
	case v.Signs.Maximize:
		head = phrase.Format("max $%s =$", v.Words.Goal)
		sign.Neg(sign)
	}
	terms := make([]tableau.Term, len(form.Costs))
	for j, cost := range form.Costs {
		terms[j] = tableau.Term{Variable: j, Coefficient: numeral.Mul(cost, sign)}
	}
	var constant phrase.Text
	if form.Constant.Sign() != 0 {
		constant = v.Term(tableau.Amount{numeral.Mul(form.Constant, sign)}, nil)
	}
	row := formRow(head, termsByColumn(v.Numerals, terms, names), constant)
	if v.HasM() {
		for _, j := range notation.ColumnsOfKind(v.Tableau, tableau.Artificial) {
			row[j+1] = v.Term(v.Penalty().Times(sign), names[j])
		}
	}
	return row
}

// formRow has a label, the terms, and a tail. With no term it has a 0.
func formRow(label phrase.Text, written []phrase.Text, tail phrase.Text) []phrase.Text {
	if phrase.Concat(written...).Empty() {
		written[0] = phrase.Int(0)
	}
	return slices.Concat([]phrase.Text{label}, written, []phrase.Text{tail})
}

// linedUp makes a line of each row, with like columns one under another if
// aligned is set. The last column is flush left, and the others flush right.
func linedUp(rows [][]phrase.Text, aligned bool) []phrase.Text {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for c, cell := range row[:len(row)-1] {
			if aligned || c == 0 {
				widths[c] = max(widths[c], ansi.StringWidth(cell.String()))
			}
		}
	}
	return phrase.Each(rows, func(row []phrase.Text) phrase.Text {
		for row[len(row)-1].Empty() {
			row = row[:len(row)-1]
		}
		var cells []phrase.Text
		for c, cell := range row {
			if !cell.Empty() || widths[c] > 0 {
				gap := strings.Repeat(" ", max(widths[c]-ansi.StringWidth(cell.String()), 0))
				cells = append(cells, phrase.Concat(phrase.Signs(gap), cell))
			}
		}
		return phrase.Join(cells, phrase.Signs(" "))
	})
}
