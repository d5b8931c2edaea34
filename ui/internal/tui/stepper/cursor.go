package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/tui/kit"
)

// A cursor moves the focus about the tableau. Moving it takes over from play, and from a replay.
type cursor struct {
	state  *state
	pacer  *kit.Pacer
	replay *replay
}

// moveColumn goes to a neighbouring column, and stops at the edges. With no
// cursor yet it goes to the first column that could enter.
func (c *cursor) moveColumn(by int) {
	if c.state.priceOut() {
		return
	}
	p := c.state.position
	columns := p.View.Columns()
	if len(columns) == 0 {
		return
	}
	if at := slices.Index(columns, c.state.focus.Column); at >= 0 {
		c.goToColumn(columns[max(min(at+by, len(columns)-1), 0)])
		return
	}
	nonbasic := func(j int) bool { return p.Tableau.RowOf(j) == tableau.None }
	c.goToColumn(columns[max(slices.IndexFunc(columns, nonbasic), 0)])
}

// goToColumn takes the column's ratio-test row, but under the dual method the row comes first, and stays.
func (c *cursor) goToColumn(j int) {
	p := c.state.position
	switch {
	case c.state.presenting: // the row is the class's to guess too
		c.place(tableau.None, j)
	case p.Dual && c.state.focus.Row != tableau.None:
		c.place(c.state.focus.Row, j)
	default:
		c.place(p.RowFor(j), j)
	}
}

// moveRow goes down by the given number of rows.
func (c *cursor) moveRow(by int) {
	if c.state.priceOut() {
		return
	}
	row, column, ok := c.state.method().cursorBelow(by)
	if !ok {
		c.moveColumn(0)
		return
	}
	c.place(row, column)
}

// moveTo goes to an entry, or to a column or a row if the other is None.
func (c *cursor) moveTo(row, column int) {
	switch {
	case column != tableau.None && row == tableau.None:
		c.goToColumn(column)
	case column != tableau.None || row != tableau.None && c.state.picksCut():
		c.place(row, column)
	case row != tableau.None && c.state.focus.Column != tableau.None:
		c.place(row, c.state.focus.Column)
	}
}

func (c *cursor) place(row, column int) {
	c.pacer.Pause()
	if c.state.replaying {
		c.replay.takeOver()
	}
	c.state.focus = step.Focus{Stage: step.Choosing, Row: row, Column: column}
	if c.state.presenting {
		c.state.focus.Stage = step.Asking
	}
	c.state.confirming = false
}
