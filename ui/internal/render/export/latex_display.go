package export

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
)

// A mathArray is formulas in columns, with no room between them but what TeX gives the signs.
type mathArray struct {
	alignments []byte // l, c or r
	rows       [][]box
}

// system sets sums with their signs and their like terms one under another.
func (paper latexPaper) system(system page.System) string {
	a := mathArray{alignments: []byte("r" + strings.Repeat("cr", len(system[0].Terms)) + "ll")}
	var lines []phrase.Text
	for _, line := range system {
		row := []box{mathHead(line.Label).then(mathHead(line.Head))}
		for _, term := range line.Terms {
			operator, size := numeral.Apart(term)
			row = append(row, mathBody(operator).unlessEmpty("{}", "{}", 0), mathBody(size))
		}
		a.rows = append(a.rows, append(row, mathBody(line.Tail), mathRowName(line.Name)))
		if !line.Label.Empty() {
			lines = append(lines, line.Label)
		}
		if line.Name.Empty() {
			lines = append(lines, line.Formula())
		} else {
			lines = append(lines, phrase.Format("%s:  %s", line.Name, line.Formula()))
		}
	}
	return paper.display(a, lines)
}

// mathRowName sets the name of a row in brackets, unless it has its own, as (1) does.
func mathRowName(name phrase.Text) box {
	if strings.HasPrefix(name.String(), "(") {
		return mathBody(name).within(`\qquad `, "", 2)
	}
	return mathBody(name).unlessEmpty(`\qquad(`, ")", 2.8)
}

// mathHead sets what stands before a sum.
func mathHead(head phrase.Text) box {
	tokens := slices.DeleteFunc(mathTokens(head), func(token phrase.Piece) bool { return token == space })
	if len(tokens) > 0 && isSign(tokens[len(tokens)-1]) {
		return mathBody(head).within("", "{}", 0)
	}
	return mathBody(head).unlessEmpty("", `\quad{}`, 1)
}

// formulas sets each on a line, with the labels in a column and the relations one under another.
func (paper latexPaper) formulas(lines []phrase.Text) string {
	if system := rowOperations(lines); system != nil {
		return paper.system(system)
	}
	a := mathArray{alignments: []byte("lrl")}
	for _, line := range lines {
		label, formula := cutLabel(line)
		left, right := cutAtRelation(formula)
		a.rows = append(a.rows, []box{mathBody(label).unlessEmpty("", `\quad{}`, 1), mathBody(left), mathBody(right)})
	}
	// A formula with no relation of its own, such as a multiple of an inequality, has nothing to line up with.
	if slices.ContainsFunc(a.rows, func(row []box) bool { return row[2].tex == "" }) {
		a.alignments = []byte("ll")
		for r, line := range lines {
			_, formula := cutLabel(line)
			a.rows[r] = []box{a.rows[r][0], mathBody(formula)}
		}
	}
	return paper.display(a, lines)
}

// rowOperations takes lines such as R2 ← R2 - 1/3 R1 apart, so that the multiples of the
// pivot row stand one under another. It returns nil if the lines are something else.
func rowOperations(lines []phrase.Text) page.System {
	const arrow = "←"
	var system page.System
	for _, line := range lines {
		isArrow := func(piece phrase.Piece) bool {
			return piece.Kind == phrase.KindSigns && strings.TrimSpace(piece.Text) == arrow
		}
		at := slices.IndexFunc(line, isArrow)
		if at < 0 {
			return nil
		}
		newRow := line[at+1:]
		terms := []phrase.Text{nil, newRow}
		for k := range newRow {
			if operator, _ := numeral.Apart(newRow[k:]); operator != nil {
				terms = []phrase.Text{newRow[:k], newRow[k:]}
			}
		}
		system = append(system, page.SystemLine{Head: line[:at+1], Terms: terms})
	}
	return system
}

// matrix sets one in brackets after its name, or as a table if it is too large for that.
func (paper latexPaper) matrix(g *page.Grid) string {
	const lineHeight, gap = 1.7, 1.0
	cells := cellsOf(g)
	a := mathArray{alignments: []byte(strings.Repeat("r", len(g.Columns)-1))}
	for _, row := range cells {
		var set []box
		for _, cell := range row[1:] {
			set = append(set, mathBody(cell.Text).within("", "", gap))
		}
		a.rows = append(a.rows, set)
	}
	name := mathBody(cells[0][0].Text)
	if name.width+sum(a.widths())+2*gap > paper.width || lineHeight*float64(len(cells)) > paper.height {
		return paper.table(g)
	}
	rows := joinEach(a.rows, func(row []box) string {
		return joinEach(row, func(cell box) string { return cell.tex }, " & ") + " \\\\\n"
	}, "")
	return fmt.Sprintf("\n{\\renewcommand{\\arraystretch}{1.25}\\centering\n"+
		"$%s\\left[\\begin{array}{%s}\n%s\\end{array}\\right]$\\par}\n", name.tex, a.alignments, rows)
}

// cutLabel cuts a line after its first words, if those end in a colon.
func cutLabel(line phrase.Text) (label, formula phrase.Text) {
	k := slices.IndexFunc(line, func(piece phrase.Piece) bool { return piece.Kind == phrase.KindWords })
	if k < 0 || !strings.HasSuffix(strings.TrimSpace(line[k].Text), ":") {
		return nil, line
	}
	return phrase.Concat(line[:k], phrase.Words(strings.TrimSpace(line[k].Text))), line[k+1:]
}

// cutAtRelation cuts a formula before its first relation or arrow outside brackets, if it has one.
func cutAtRelation(formula phrase.Text) (left, right phrase.Text) {
	depth := 0
	for k, piece := range formula {
		if piece.Kind != phrase.KindSigns {
			continue
		}
		for at, r := range piece.Text {
			switch {
			case r == '(':
				depth++
			case r == ')':
				depth--
			case depth == 0 && strings.ContainsRune("=≤≥<>←", r):
				left = phrase.Concat(formula[:k], phrase.Signs(piece.Text[:at]))
				return left, phrase.Concat(phrase.Signs(piece.Text[at:]), formula[k+1:])
			}
		}
	}
	return formula, nil
}

// display sets an array in the largest type that fits. If none does, it lets the same lines run on.
func (paper latexPaper) display(a mathArray, lines []phrase.Text) string {
	sizes := []latexSize{{scale: 1}, {command: `\small`, scale: 0.93}, {command: `\footnotesize`, scale: 0.86}}
	widths := a.widths()
	for _, size := range sizes {
		if sum(widths)*size.scale <= paper.width {
			return paper.arrays(a, widths, size)
		}
	}
	var tex strings.Builder
	tex.WriteString("\n\\medskip{\\parskip=2pt \\leftskip=4em\n")
	for _, line := range lines {
		// A negative \parindent would not do: LaTeX drops the indent after a heading.
		tex.WriteString(`\noindent\kern-2.5em{}` + latexProse(line) + "\\par\n")
	}
	return tex.String() + "}\n"
}

func (a mathArray) widths() []float64 {
	widths := make([]float64, len(a.alignments))
	for _, row := range a.rows {
		for c, cell := range row {
			widths[c] = max(widths[c], cell.width)
		}
	}
	return widths
}

// arrays leaves out the empty columns. An array cannot run over the end of a page, so a tall one is set as several.
func (paper latexPaper) arrays(a mathArray, widths []float64, size latexSize) string {
	const lineHeight = 1.7
	columns := slices.DeleteFunc(indices(len(widths)), func(c int) bool { return widths[c] == 0 })
	if len(columns) == 0 {
		return ""
	}
	alignments := joinEach(columns, func(c int) string { return string(a.alignments[c]) }, "")
	var tex strings.Builder
	heights := slices.Repeat([]float64{lineHeight}, len(a.rows))
	for _, rows := range sliced(heights, 0, paper.height*3/4) {
		fmt.Fprintf(&tex, "\n\\nopagebreak[3]{%s\\setlength{\\arraycolsep}{0pt}\\renewcommand{\\arraystretch}{1.25}"+
			"\\centering\n$\\begin{array}{%s}\n", size.command, alignments)
		for _, r := range rows {
			tex.WriteString(joinEach(columns, func(c int) string { return a.rows[r][c].tex }, " & ") + " \\\\\n")
		}
		tex.WriteString("\\end{array}$\\par}\n")
	}
	return tex.String()
}
