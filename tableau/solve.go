package tableau

import (
	"context"
	"encoding/binary"
	"fmt"

	"pivotlab/tableau/internal/exact"
)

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
		if (m.IsPivot() || m.isFlip()) && run.MaxPivots > 0 && t.pivots >= run.MaxPivots {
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

// A stall remembers, by pivot count, the tableaux seen since the cost last
// moved. No earlier one can come back.
type stall map[string]int

// visit notes that m is about to be made at t, and returns the cycle if the
// run has been just here before.
func (s stall) visit(t *Tableau, m Move) *Cycle {
	rule, tie := m.Strategy.rule(), m.Strategy.tie()
	cannotRepeatForEver := rule.neverCycles || rule.seeded || tie.perturbs
	if m.Kind != RulePivot || cannotRepeatForEver {
		return nil
	}
	moves := t.body.Rows[m.Row].Sign(exact.RHS) != 0
	if t.bounds != nil {
		moves = t.stepOf(m).Sign() != 0
	}
	if moves && t.costSign(m.Column) != 0 {
		clear(s)
		return nil
	}
	key := t.state(tie)
	if t.bounds != nil {
		key += fmt.Sprint(t.atUpper())
	}
	if start, ok := s[key]; ok {
		return &Cycle{Start: start, Length: t.pivots - start}
	}
	s[key] = t.pivots
	return nil
}

// state encodes all that a rule's choices depend on.
func (t *Tableau) state(tie *tieEntry) string {
	key := make([]byte, 2, 256)
	key[0] = byte(t.phase)
	if t.penaltyOnly {
		key[1] = 1
	}
	if t.m != nil {
		key[1] = 2
	}
	if tie.byPosition {
		for _, j := range t.basis {
			key = binary.AppendUvarint(key, uint64(j))
		}
		return string(key)
	}
	key = append(key, make([]byte, len(t.columns)/8+1)...)
	for _, j := range t.basis {
		key[2+j/8] |= 1 << (j % 8)
	}
	return string(key)
}
