package step

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/work/bounded"
)

// A Choice is an entry under the cursor, weighed as a pivot.
type Choice struct {
	Focus
	Move  tableau.Move       // with no cursor, the position's next
	Step  *tableau.Step      // nil if no move can be made there
	Ratio *tableau.RatioTest // nil where the ratio test does not apply

	DualRatio *tableau.DualRatioTest // nil where the dual one does not
	Spoiled   []int                  // under the dual method, the reduced costs that would turn negative
}

// Weigh works out what a pivot at the focus would do.
func (p *Position) Weigh(f Focus) Choice {
	if p.weighed == nil || p.weighed.Row != f.Row || p.weighed.Column != f.Column || p.weighed.OnCut() != f.OnCut() {
		p.weighed = new(p.weighAfresh(f))
	}
	c := *p.weighed
	c.Focus = f
	return c
}

func (p *Position) weighAfresh(f Focus) Choice {
	t := p.Tableau
	c := Choice{Focus: f, Move: p.Next}
	followsCuts := p.Next.Kind == tableau.FacePivot && f.Row == p.Next.Row && f.Column == p.Next.Column
	if f.OnCut() && p.ChoosesCut() {
		c.Move = p.CutFrom(f.Row)
	}
	if f.Column != tableau.None && !followsCuts {
		c.Move = t.ByHand(f.Row, f.Column, p.Strategy)
		if c.ByHand() && t.RowOf(f.Column) == tableau.None && t.Feasible() {
			c.Ratio = new(t.RatioTest(f.Column, p.Strategy))
		}
	}
	p.weighCrossing(&c)
	if step, err := t.Inspect(c.Move); err == nil {
		c.Step = &step
	}
	if p.Dual && f.Row != tableau.None && t.RHS(f.Row).Sign() < 0 {
		c.DualRatio = new(t.DualRatioTest(f.Row))
	}
	if p.Dual && c.Step != nil && c.Move.IsPivot() {
		c.Spoiled = spoiledBy(t, c.Move.Row, c.Move.Column)
	}
	return c
}

// spoiledBy returns the columns whose reduced cost a pivot would make negative.
func spoiledBy(t *tableau.Tableau, i, j int) []int {
	rate := t.Cost(j).Times(numeral.Inv(t.Entry(i, j)))
	return notation.ColumnsWhere(t, func(k int) bool {
		return numeral.Minus(t.Cost(k), rate.Times(t.Entry(i, k))).Sign() < 0
	})
}

// ByHand reports whether the choice is a pivot or a flip that the method leaves open.
func (c Choice) ByHand() bool {
	return c.Move.Kind == tableau.HandPivot || c.Move.Kind == tableau.HandFlip
}

// Outside lists the rows whose basic variables the move would leave negative, or above their bounds.
func (c Choice) Outside() []int { return slices.Concat(c.Step.Negative, c.Step.Above) }

// Stopped returns the column that the move leaves nonbasic: the one that leaves, or flips.
func (c Choice) Stopped(t *tableau.Tableau) int {
	if bounded.IsFlip(c.Move) {
		return c.Move.Column
	}
	return t.Basic(c.Move.Row)
}

// Harmful reports whether the choice is a pivot that loses feasibility or
// worsens the cost. Where feasibility is lost already, any pivot may be the way back.
func (c Choice) Harmful() bool {
	if c.Step == nil {
		return false
	}
	infeasible := len(c.Outside()) > 0
	if len(c.Spoiled) > 0 {
		return infeasible
	}
	return c.Ratio != nil && (infeasible || c.Step.Change.Sign() > 0)
}
