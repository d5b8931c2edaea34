package session

import (
	"context"
	"errors"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/parametric"
)

// A Plan says how far a run may go, and where it may change its strategy.
type Plan struct {
	MaxPivots   int  // 0 is no limit
	LeaveCycles bool // by Bland's rule
	LeaveStalls bool // by the lexicographic tie-break, if the run began under the default strategy
	Sweep       bool // it goes on from a verdict, over all values of a parameter
}

// ErrBlocked says that no rule can run, because the basis is not feasible.
var ErrBlocked = errors.New("the basis is not feasible")

// errStalled interrupts the engine's run, and goes no further.
var errStalled = errors.New("stalled")

// Solving is Running for a plan that leaves no stall, and a cycle only with escape.
func (s *Session) Solving(ctx context.Context, maxPivots int, escape bool) Walk {
	return s.Running(ctx, Plan{MaxPivots: maxPivots, LeaveCycles: escape})
}

// Running returns the walk that the session's strategy takes from the position, adding
// each move to the tree as it is made. A change of strategy is made in the session's settings.
func (s *Session) Running(ctx context.Context, plan Plan) Walk {
	return func(visit func(*Node) error) (Outcome, error) {
		r := runner{session: s, plan: plan, visit: visit}
		r.plan.LeaveStalls = plan.LeaveStalls && isDefault(s.Settings.Strategy)
		return r.run(ctx)
	}
}

func isDefault(s tableau.Strategy) bool {
	return (s.Rule == "" || s.Rule == tableau.MostNegative) && (s.Tie == "" || s.Tie == tableau.LowestIndex)
}

// A runner makes one run.
type runner struct {
	session *Session
	plan    Plan
	visit   func(*Node) error
	stall   *Stall // that it has left
}

func (r *runner) run(ctx context.Context) (Outcome, error) {
	strategy := &r.session.Settings.Strategy
	result, err := r.solve(ctx)
	cycle := result.Cycle
	if cycle != nil && r.plan.LeaveCycles {
		strategy.Rule = tableau.Bland
		result, err = r.solve(ctx)
	}
	if errors.Is(err, errStalled) {
		// Bland's rule is no way out: it tends to stall for longer still.
		strategy.Rule = tableau.MostNegative
		strategy.Tie = tableau.Lexicographic
		r.plan.LeaveStalls = false
		result, err = r.solve(ctx)
	}
	if err == nil && result.Status == tableau.Blocked {
		err = ErrBlocked
	}
	return Outcome{result.Status, r.session.current, result.Column, cycle, r.stall}, err
}

// solve goes on from the position under the session's present strategy.
func (r *runner) solve(ctx context.Context) (tableau.Result, error) {
	run := tableau.Run{Strategy: r.session.Settings.Strategy, MaxPivots: r.plan.MaxPivots, Observe: r.observe}
	for {
		result, err := tableau.Solve(ctx, r.session.current.Tableau(), run)
		stopped := result.Status == tableau.Cycling || result.Status == tableau.Limit
		if err != nil || stopped || !r.plan.Sweep {
			return result, err
		}
		m, goesOn := parametric.Next(result.Final, run.Strategy)
		if !goesOn {
			return result, nil
		}
		result.Column = tableau.None
		if m.IsPivot() && r.atLimit(result.Final) {
			result.Status = tableau.Limit
			return result, nil
		}
		if err := r.play(ctx, result.Final, m); err != nil {
			result.Status = tableau.Unfinished
			return result, err
		}
	}
}

// play makes a move at the position, whose tableau is t.
func (r *runner) play(ctx context.Context, t *tableau.Tableau, m tableau.Move) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	after, err := t.Apply(m)
	if err != nil {
		return err
	}
	return r.observe(t, m, after)
}

func (r *runner) atLimit(t *tableau.Tableau) bool {
	return r.plan.MaxPivots > 0 && t.Pivots() >= r.plan.MaxPivots
}

func (r *runner) observe(_ *tableau.Tableau, m tableau.Move, after *tableau.Tableau) error {
	s := r.session
	s.forgetPast()
	s.Record(m, after)
	if r.stall == nil {
		r.stall = s.current.StallLeft()
	}
	if err := r.visit(s.current); err != nil {
		return err
	}
	if r.plan.LeaveStalls && r.stalled(after) {
		return errStalled
	}
	return nil
}

// stalled reports whether the position, whose tableau is t, ends a long stall that is no cycle,
// and a rule's pivot is to follow. So the strategy never changes without a move that shows it.
func (r *runner) stalled(t *tableau.Tableau) bool {
	at := r.session.current
	if at.Stall() < LongStall || r.atLimit(t) || at.Revisits() {
		return false
	}
	next, _ := t.Next(r.session.Settings.Strategy)
	return next.Kind == tableau.RulePivot
}
