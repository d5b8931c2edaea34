package working

import (
	"slices"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

// RHSColumn is what the right side is called where a variable's name could stand.
const RHSColumn = "rhs"

// A Mistake says where the working must be corrected.
type Mistake struct {
	Tableau, Line int    // from 1
	Column        string // a variable's name, or RHSColumn; empty after a wrong pivot
	Headline      string
	// Texts are the row's numbers as they were written, up to the wrong one. For a wrong label they are that label.
	Texts []string
}

// FirstMistake is for work that is not correct. After a wrong pivot it is the next tableau that must change.
func (r *Result) FirstMistake() Mistake {
	f := r.faults()[0]
	s := f.shownOn()
	if f.choseWrongly() {
		advice := phrase.Format("Replace tableau %s: in tableau %s, the %s in %s is the wrong pivot.",
			phrase.Int(f.stage.number), phrase.Int(s.number), f.cells[0].said, s.where(f.cells[0]))
		return Mistake{Tableau: f.stage.number, Line: f.stage.Line, Headline: advice.String()}
	}
	cell := f.cells[0]
	return Mistake{
		Tableau: s.number, Line: s.lineAt(cell.place).Line, Column: s.columnName(cell.column),
		Headline: f.headline(true).String(), Texts: s.textsUpTo(cell),
	}
}

func (s *stage) textsUpTo(wrong wrongCell) []string {
	written := s.lineAt(wrong.place).Row
	if wrong.column == labelColumn {
		return []string{written.Label}
	}
	columns, cells := slices.Clone(s.columns), slices.Clone(written.Cells)
	insert := func(isFirst bool, column int, cell sheet.Cell) {
		at := len(cells)
		if isFirst {
			at = 0
		}
		columns, cells = slices.Insert(columns, at, column), slices.Insert(cells, at, cell)
	}
	insert(!s.GoalLast, goalColumn, written.Goal)
	insert(s.RHSFirst, len(s.run.names), written.RHS)
	var texts []string
	for _, cell := range cells[:slices.Index(columns, wrong.column)+1] {
		texts = append(texts, cell.Text)
	}
	return texts
}
