// Package lab runs the rules against each other: on one problem, and on many.
package lab

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/traits"
)

// A Run is one strategy's way from the first tableau.
type Run struct {
	Strategy   tableau.Strategy
	Status     tableau.Status
	Pivots     int
	Degenerate int

	path  path
	first *session.Node
	work  *session.Session
	line  []*session.Node // nil after KeepOnlyPath

	onlyPath bool
}

// KeepOnlyPath says that the run, which has yet to be made, will not be stepped through.
func (r *Run) KeepOnlyPath() {
	r.onlyPath = true
	r.work.KeepOnlyEnd()
}

// KeepOnlyRow is KeepOnlyPath for a run that only a Table will show, with its path in at most that width.
// Its memory then does not grow with its pivots.
func (r *Run) KeepOnlyRow(pathWidth int) {
	r.KeepOnlyPath()
	r.path.most = pathWidth + 2 // a stop takes a character at least, so this many never fit
}

// Path returns the objective at each tableau, from the first that meets the constraints.
func (r *Run) Path() []*big.Rat {
	var values []*big.Rat
	for _, stop := range r.path.stops {
		values = append(values, slices.Repeat([]*big.Rat{stop.value}, stop.times)...)
	}
	return values
}

// Runs returns one for each rule under the session's tie-break, and one for the
// lexicographic tie-break. They share nothing with the session, and have yet to be made.
func Runs(s *session.Session) []*Run {
	var runs []*Run
	add := func(rule tableau.Rule, tie tableau.Tie) {
		if traits.Of(rule).OwnTies || tie == "" {
			tie = tableau.LowestIndex
		}
		work := s.ForkAt(s.Root())
		work.Settings.Strategy = tableau.Strategy{Rule: rule, Tie: tie, Seed: s.Settings.Strategy.Seed}
		runs = append(runs, &Run{Strategy: work.Settings.Strategy, first: work.Root(), work: work})
	}
	if s.Root().Tableau().Method() == tableau.Dual {
		for _, rule := range tableau.Rules() {
			if traits.Of(rule).Dual {
				add(rule, "")
			}
		}
		return runs
	}
	tie := s.Settings.Strategy.Tie
	if tie == tableau.Lexicographic {
		tie = tableau.LowestIndex
	}
	for _, rule := range tableau.Rules() {
		add(rule, tie)
	}
	add(tableau.MostNegative, tableau.Lexicographic)
	return runs
}

// Make makes the runs side by side, and counts their pivots as they go.
func Make(ctx context.Context, runs []*Run, maxPivots int, pivots *atomic.Int64) error {
	var wait sync.WaitGroup
	errs := make([]error, len(runs))
	for k, r := range runs {
		wait.Go(func() { errs[k] = r.make(ctx, maxPivots, pivots) })
	}
	wait.Wait()
	return cmp.Or(errs...)
}

func (r *Run) make(ctx context.Context, maxPivots int, pivots *atomic.Int64) error {
	note := func(n *session.Node) error {
		a := n.Arrival()
		if !r.onlyPath {
			r.line = append(r.line, n)
		}
		if a.IsStep() {
			r.Pivots++
			pivots.Add(1)
		}
		if a.Degenerate() {
			r.Degenerate++
		}
		if !n.Progress().Artificial && (a.IsStep() || r.path.stops == nil) {
			r.path.add(n.Tableau().Objective())
		}
		return nil
	}
	_ = note(r.work.Root())
	outcome, err := r.work.Solving(ctx, maxPivots, false)(note)
	r.Status = outcome.Status
	if errors.Is(err, session.ErrBlocked) {
		return errors.New("the first basis is not feasible, so no rule can run from it")
	}
	return err
}

// Steps counts the run's moves.
func (r *Run) Steps() int { return len(r.line) - 1 }

// At returns the node after so many moves. A cycling run goes on round; any other stays at its end.
func (r *Run) At(step int) *session.Node {
	for r.Status == tableau.Cycling && len(r.line) <= step {
		if m, _ := r.work.Current().Tableau().Next(r.Strategy); r.work.Play(m) != nil {
			break
		}
		r.line = append(r.line, r.work.Current())
	}
	return r.line[min(step, r.Steps())]
}

// Parting returns after how many moves two runs first choose differently, or None.
func Parting(a, b *Run) int {
	for k := range max(a.Steps(), b.Steps()) {
		x, y := a.At(k+1), b.At(k+1)
		samePivot := x.Arrival().Row == y.Arrival().Row && x.Arrival().Column == y.Arrival().Column
		if x.Depth() != y.Depth() || !samePivot {
			return k
		}
	}
	return tableau.None
}
