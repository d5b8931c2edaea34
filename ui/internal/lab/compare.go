// Package lab runs the rules against each other: on one problem, and on many.
package lab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/plot"
	"pivotlab/ui/internal/session"
)

// A Run is one strategy's way from the first tableau.
type Run struct {
	Strategy   tableau.Strategy
	Status     tableau.Status
	Pivots     int
	Degenerate int
	Path       []*big.Rat // the objective at each tableau, from the first that meets the constraints

	work *session.Session
	line []*session.Node
}

// Runs returns one for each rule under the session's tie-break, and one for the
// lexicographic tie-break. They share nothing with the session, and have yet to be made.
func Runs(s *session.Session) []*Run {
	var runs []*Run
	add := func(rule tableau.Rule, tie tableau.Tie) {
		if rule == tableau.Bland || rule == tableau.Random || tie == "" {
			tie = tableau.LowestIndex
		}
		r := &Run{Strategy: tableau.Strategy{Rule: rule, Tie: tie, Seed: s.Settings.Strategy.Seed}, work: s.ForkAt(s.Root())}
		r.work.Settings.Strategy, runs = r.Strategy, append(runs, r)
	}
	if s.Root().Tableau().Method() == tableau.Dual {
		add(tableau.MostNegative, "")
		add(tableau.Bland, "")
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
		if r.line = append(r.line, n); a.IsPivot() {
			r.Pivots++
			pivots.Add(1)
		}
		if a.Degenerate() {
			r.Degenerate++
		}
		if !n.Standing().Seeking && (a.IsPivot() || r.Path == nil) {
			r.Path = append(r.Path, n.Tableau().Objective())
		}
		return nil
	}
	_ = note(r.work.Root())
	outcome, err := r.work.Solving(ctx, maxPivots, false)(note)
	if r.Status = outcome.Status; errors.Is(err, session.ErrBlocked) {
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
		if x.Depth() != y.Depth() || x.Arrival().Row != y.Arrival().Row || x.Arrival().Column != y.Arrival().Column {
			return k
		}
	}
	return tableau.None
}

// Name names the run's strategy in a notation's words.
func (r *Run) Name(style notation.Style) string {
	if r.Strategy.Tie == tableau.Lexicographic {
		return string(r.Strategy.Tie)
	}
	return notation.At(r.work.Root(), r.Strategy, style).RealStrategyName()
}

// Verdict says how the run ended.
func (r *Run) Verdict() string {
	if r.Status == tableau.Limit {
		return "pivot limit"
	}
	return string(r.Status)
}

// PathText writes the objective's path within a width, with a value that stays counted.
func (r *Run) PathText(numerals notation.Numerals, width int) string {
	var stops []string
	for k := 0; k < len(r.Path); {
		same := 1
		for k+same < len(r.Path) && r.Path[k+same].Cmp(r.Path[k]) == 0 {
			same++
		}
		if stops = append(stops, numerals.Number(r.Path[k])); same > 1 {
			stops[len(stops)-1] += fmt.Sprintf(" (×%d)", same)
		}
		k += same
	}
	for kept := min(len(stops), width); ; kept-- {
		shown := stops
		if kept < len(stops) {
			shown = slices.Concat(stops[:kept], []string{"…"}, stops[len(stops)-1:])
		}
		if text := strings.Join(shown, " → "); (len([]rune(text)) <= width || kept == 0) && kept != len(stops)-1 || len(stops) < 3 {
			return text
		}
	}
}

// Table sets the runs one under another.
func Table(runs []*Run, style notation.Style, pathWidth int) *notation.Grid {
	rows := make([][]notation.Cell, len(runs))
	for k, r := range runs {
		rows[k] = []notation.Cell{
			{Text: r.Name(style), Role: notation.Label}, notation.WordCell(r.Verdict()), notation.NumberCell(fmt.Sprint(r.Pivots)),
			notation.NumberCell(fmt.Sprint(r.Degenerate)), notation.WordCell(r.PathText(style.Numerals, pathWidth)),
		}
	}
	return notation.TableOf([]string{"rule", "verdict", "pivots", "degenerate", "path of " + notation.ObjectiveName(runs[0].work.Source.Problem)}, rows)
}

// Chart draws the runs' objectives against their pivots.
func Chart(runs []*Run, style notation.Style) plot.Chart {
	chart := plot.Chart{Title: "The objective under each rule", XLabel: "pivots", YLabel: notation.ObjectiveName(runs[0].work.Source.Problem)}
	for _, r := range runs {
		series := plot.Series{Name: r.Name(style), Joined: true}
		for k, z := range r.Path {
			y, _ := z.Float64()
			series.Points = append(series.Points, plot.Point{X: float64(r.Pivots - len(r.Path) + 1 + k), Y: y})
		}
		chart.Series = append(chart.Series, series)
	}
	return chart
}
