package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
)

// A Board is what may be shown while a question is open.
type Board struct {
	Before *step.Position // the tableau that a pivot is being worked from, or nil
	Pivot  step.Focus     // on Before
	Now    *notation.View // of the tableau that is asked about; nil while the multipliers are
	Column int            // that has been chosen to enter, or None
	Row    int            // that has been chosen to leave before the column, or to cut from, or None
	Target int            // the row that is being worked on, or CostRow
	Blank  step.Place     // the next, or None and None

	now     *step.Position // kept in, so that it is never drawn without its blanks
	blanks  layout.Blanks
	isDrill bool
}

// Grids sets out Now, with what is asked left blank.
func (b Board) Grids(f step.Focus) []*page.Grid { return layout.GridsWithBlanks(b.now, f, b.blanks) }

// Latest is the view of the last tableau that the student has whole.
func (b Board) Latest() *notation.View {
	if b.Before != nil {
		return b.Before.View
	}
	return b.Now
}

// Sources lists the rows of Now that the blank needs: its own, and the pivot row where the book divides that first.
func (b Board) Sources() []int {
	if dividesFirst(b.Now) {
		return []int{b.Target, b.Pivot.Row}
	}
	return []int{b.Target}
}

// Introduction says what must be known to read Now, if it is the first tableau.
func (b Board) Introduction() phrase.Text {
	if b.now == nil || b.isDrill || b.now.Node.Parent() != nil {
		return nil
	}
	return prose.Introduction(b.now)
}

// shown is the present position as the question needs it. Pricing out takes the whole tableau.
func (r *Round) shown() *step.Position {
	p := r.judge.position
	if r.Topic() == PriceOut && p.View.Form == notation.Revised {
		return p.Restyled(p.View.AsWholeTableau())
	}
	return p
}

// Board returns what may be shown with the open question.
func (r *Round) Board() Board {
	b := Board{Before: r.before, Column: r.column, Row: r.row}
	b.Blank = step.Place{Row: tableau.None, Column: tableau.None}
	b.isDrill = len(r.drills) > 0
	b.blanks = r.pending.inTableau()
	if b.blanks != nil {
		b.Blank = b.blanks[0]
	}
	if len(r.pending) > 0 {
		b.Target = r.pending[0].at.Row
	}
	arrival := r.Session.Current().Arrival()
	b.Pivot = step.Focus{Stage: step.AskingOperations, Row: arrival.Row, Column: arrival.Column}
	if r.Topic() == Multiplier {
		return b
	}
	b.Pivot.Stage = step.RowOperations
	b.now = r.shown()
	if r.before != nil && r.level() == Multipliers { // the solved equation could be read back from the others
		b.blanks = append(b.blanks, placesOutside(b.now, arrival.Row)...)
	}
	b.Now = b.now.View
	return b
}

// placesOutside lists the places that could be asked for in every row but one.
func placesOutside(p *step.Position, kept int) []step.Place {
	var places []step.Place
	for _, i := range append([]int{tableau.CostRow}, notation.AllRows(p.Tableau)...) {
		if i == kept {
			continue
		}
		for _, k := range askedColumns(p.View) {
			places = append(places, step.Place{Row: i, Column: k})
		}
	}
	return places
}
