// Package parametric follows a problem's parameter along the whole line, by the engine's moves.
package parametric

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// A Direction is a way in which a parameter can go.
type Direction int

// The directions. Each is the sign of the change.
const (
	Down Direction = -1
	Up   Direction = 1
)

// Heading returns the direction in which Next takes the parameter from a tableau, or 0 if it has not moved yet.
func Heading(t *tableau.Tableau) Direction { return Direction(t.Heading()) }

// Move returns the move past the tableau's End in this direction, and reports whether there is one.
func (d Direction) Move(t *tableau.Tableau, s tableau.Strategy) (tableau.Move, bool) {
	return t.Toward(int(d), s)
}

// An End is a value of the parameter beyond which a tableau no longer proves its verdict.
type End struct {
	Direction     Direction
	Value         *big.Rat
	Rows, Columns []int // whose signs change there: see tableau.Tableau.Critical
}

// End returns the tableau's in this direction, or nil.
func (d Direction) End(t *tableau.Tableau, s tableau.Strategy) *End {
	value, rows, columns := t.Critical(int(d), s)
	if value == nil {
		return nil
	}
	return &End{d, value, rows, columns}
}

// Proved returns the interval between the ends of a tableau that has a verdict.
func Proved(t *tableau.Tableau, s tableau.Strategy) tableau.Interval {
	low, _, _ := t.Critical(int(Down), s)
	high, _, _ := t.Critical(int(Up), s)
	return tableau.Interval{Low: low, High: high}
}

// Crossed returns the end that a CrossPivot or a SeekParameter takes the parameter to, and nil for any other move.
// The move must be one that the tableau allows.
func Crossed(t *tableau.Tableau, m tableau.Move) *End {
	if m.Kind != tableau.CrossPivot && m.Kind != tableau.SeekParameter {
		return nil
	}
	for _, d := range []Direction{Up, Down} {
		end := d.End(t, m.Strategy)
		if end == nil {
			continue
		}
		if !m.IsPivot() || slices.Contains(end.Rows, m.Row) || slices.Contains(end.Columns, m.Column) {
			return end
		}
	}
	return nil
}

// Next returns the move that goes on from a verdict at one value of the parameter towards those
// for all values: upwards as far as any move leads, and then downwards from where that began.
// It reports false if there is no parameter or no verdict, or if the whole line has been covered.
func Next(t *tableau.Tableau, s tableau.Strategy) (tableau.Move, bool) {
	directions := []Direction{Heading(t)}
	if Heading(t) == 0 {
		directions = []Direction{Up, Down}
	}
	for _, d := range directions {
		if m, goesOn := d.Move(t, s); goesOn {
			return m, true
		}
	}
	turn := tableau.Move{Kind: tableau.TurnBack, Row: tableau.None, Column: tableau.None, Strategy: s}
	if _, err := t.Inspect(turn); err != nil {
		return tableau.Move{}, false
	}
	return turn, true
}
