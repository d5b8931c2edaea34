package tableau

import "context"

// A Run says how Solve is to go on from a tableau.
type Run struct {
	Strategy  Strategy
	MaxPivots int // Solve stops rather than take Tableau.Pivots past it; 0 is no limit

	// Observe, if not nil, sees each move with the tableaux on either side of
	// it. An error ends the run, and Solve returns it.
	Observe func(before *Tableau, m Move, after *Tableau) error
}

// A Cycle says that the basis after Start pivots is the basis after Start + Length.
type Cycle struct {
	Start, Length int
}

// A Result is where a run ended.
type Result struct {
	Status Status
	Final  *Tableau
	Column int    // when Unbounded, the column for Final.Ray; else None
	Cycle  *Cycle // when Cycling; else nil
}

// Solve makes the moves that Next gives until there is none. It stops as
// Cycling only where the run would repeat for ever. If ctx ends first, it
// returns the Unfinished result so far together with ctx's error.
func Solve(ctx context.Context, t *Tableau, run Run) (Result, error) {
	result := Result{Status: Unfinished, Final: t, Column: None}
	if err := run.Strategy.Validate(); err != nil {
		return result, err
	}
	seen := stall{}
	for {
		m, status := t.Next(run.Strategy)
		if status != Unfinished {
			result.Status = status
			result.Column = m.Column
			return result, nil
		}
		result.Cycle = seen.visit(t, m)
		if result.Cycle != nil {
			result.Status = Cycling
			return result, nil
		}
		atLimit := run.MaxPivots > 0 && t.pivots >= run.MaxPivots
		if atLimit && (m.IsPivot() || m.isFlip()) {
			result.Status = Limit
			return result, nil
		}
		if err := ctx.Err(); err != nil {
			return result, err
		}
		// Next gives only moves that can be made, so the check, which would price again, is left out.
		next, err := lookUp(moves, m.Kind).apply(t, m, nil)
		if err != nil {
			return result, err
		}
		result.Final = next
		if run.Observe != nil {
			if err := run.Observe(t, m, next); err != nil {
				return result, err
			}
		}
		t = next
	}
}
