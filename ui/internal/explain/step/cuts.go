package step

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
)

// UnderCuts reports whether the position is one of an integer problem that cuts are to solve.
func (a *Analysis) UnderCuts() bool { return a.Tableau.UnderCuts(a.Strategy) }

// ChoosesCut reports whether the cursor may pick a row to cut from.
func (p *Position) ChoosesCut() bool {
	t := p.Tableau
	optimal := t.Phase() == 2 && t.Feasible() && t.DualFeasible()
	return p.UnderCuts() && optimal && p.Status == tableau.Unfinished && !p.View.HasM()
}

// RelaxationUnbounded reports whether the verdict is the one that Tableau.IntegerPoint has reached.
func (p *Position) RelaxationUnbounded() bool {
	return p.UnderCuts() && p.Status != tableau.Unfinished && p.Next.Column != tableau.None
}

// CutFocus returns the focus on a row, which may be CostRow, as the source of a cut.
func CutFocus(row int) Focus { return Focus{Choosing, row, tableau.None} }

// OnCut reports whether the focus is one of CutFocus.
func (f Focus) OnCut() bool { return f.Row != tableau.None && f == CutFocus(f.Row) }

// CutFrom returns the move that cuts from a row, which may be CostRow.
func (p *Position) CutFrom(row int) tableau.Move {
	m := tableau.Move{Kind: tableau.RowCut, Row: row, Column: tableau.None, Strategy: p.Strategy}
	if row == tableau.CostRow {
		m.Kind = tableau.ObjectiveCut
	}
	return m
}

// LastCut returns the cut that the move to this position added. There must be one.
func (p *Position) LastCut() *tableau.Cut {
	made, _ := p.Node.Parent().Tableau().Inspect(p.Node.Arrival().Move) // it was possible when it was recorded
	return made.Cut
}

// Fractional lists the integer variables that are not whole here.
func (p *Position) Fractional() []int { return integer.Fractional(p.View.Problem, p.Values()) }
