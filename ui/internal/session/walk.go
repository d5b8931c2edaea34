package session

import (
	"context"
	"errors"

	"pivotlab/tableau"
)

// An Outcome says how a line of moves ended.
type Outcome struct {
	Status tableau.Status
	Final  *Node
	Column int            // when Unbounded, the column without a limit
	Cycle  *tableau.Cycle // the cycle that was met, even if the run escaped it
}

// A Walk goes once along a line of moves from the first tableau, calls visit
// with each node that a move leads to, and returns how the line ended.
// An error from visit ends it.
type Walk func(visit func(*Node) error) (Outcome, error)

// Solving returns the walk that the session's strategy takes from the position,
// adding each move to the tree as it is made. With escape it goes on after a
// cycle, by Bland's rule.
func (s *Session) Solving(ctx context.Context, maxPivots int, escape bool) Walk {
	return func(visit func(*Node) error) (Outcome, error) {
		run := tableau.Run{Strategy: s.Settings.Strategy, MaxPivots: maxPivots}
		run.Observe = func(_ *tableau.Tableau, m tableau.Move, after *tableau.Tableau) error {
			s.Record(m, after)
			return visit(s.current)
		}
		result, err := tableau.Solve(ctx, s.current.Tableau(), run)
		cycle := result.Cycle
		if cycle != nil && escape {
			s.Settings.Strategy.Rule = tableau.Bland
			run.Strategy = s.Settings.Strategy
			result, err = tableau.Solve(ctx, result.Final, run)
		}
		if err == nil && result.Status == tableau.Blocked {
			err = ErrBlocked
		}
		return Outcome{result.Status, s.current, result.Column, cycle}, err
	}
}

// ErrBlocked says that no rule can run, because the basis is not feasible.
var ErrBlocked = errors.New("the basis is not feasible")
