package lab

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/work/traits"
)

// An Experiment counts each rule's pivots on problems of one kind and of growing size.
type Experiment struct {
	Kind      exercise.Kind // Random or KleeMinty
	Sizes     []int
	Rules     []tableau.Rule
	Trials    int // for each size
	Seed      uint64
	MaxPivots int

	counts [][]tally // by size and rule
}

// A tally sums up one rule's runs at one size.
type tally struct {
	runs, pivots, least, most int
	unfinished                int // runs that cycled or met the pivot limit
}

func (t *tally) add(result tableau.Result) {
	pivots := result.Final.Pivots()
	if t.runs == 0 {
		t.least = pivots
	}
	t.runs++
	t.pivots += pivots
	t.least = min(t.least, pivots)
	t.most = max(t.most, pivots)
	if result.Status == tableau.Limit || result.Status == tableau.Cycling {
		t.unfinished++
	}
}

func (t tally) mean() float64 { return float64(t.pivots) / float64(t.runs) }

// trials is how often a rule is run at each size. A cube is the same every time, so only chance needs repeating.
func (e *Experiment) trials(rule tableau.Rule) int {
	if e.Kind == exercise.KleeMinty && !traits.Of(rule).Seeded {
		return 1
	}
	return e.Trials
}

// Runs counts all that the experiment makes.
func (e *Experiment) Runs() (runs int) {
	for _, rule := range e.Rules {
		runs += e.trials(rule) * len(e.Sizes)
	}
	return runs
}

// Run makes them on every core, the small sizes first, and calls done after each,
// one call at a time. If ctx ends, the sizes that are complete are kept.
func (e *Experiment) Run(ctx context.Context, done func()) {
	type trial struct{ size, rule, number int }
	trials := make(chan trial)
	var wait sync.WaitGroup
	var mu sync.Mutex
	e.counts = make([][]tally, len(e.Sizes))
	for k := range e.counts {
		e.counts[k] = make([]tally, len(e.Rules))
	}
	for range runtime.GOMAXPROCS(0) {
		wait.Go(func() {
			for t := range trials {
				if result, err := e.solve(ctx, e.Sizes[t.size], e.Rules[t.rule], t.number); err == nil {
					mu.Lock()
					e.counts[t.size][t.rule].add(result)
					done()
					mu.Unlock()
				}
			}
		})
	}
	for size := range e.Sizes {
		for rule := range e.Rules {
			for number := 0; number < e.trials(e.Rules[rule]) && ctx.Err() == nil; number++ {
				trials <- trial{size, rule, number}
			}
		}
	}
	close(trials)
	wait.Wait()
	for k, row := range e.counts {
		for rule, t := range row {
			if t.runs < e.trials(e.Rules[rule]) {
				e.Sizes, e.counts = e.Sizes[:k], e.counts[:k]
				return
			}
		}
	}
}

// solve runs trial k on the problem that generate prints for the seed plus k.
func (e *Experiment) solve(ctx context.Context, n int, rule tableau.Rule, k int) (tableau.Result, error) {
	seed, problem := e.Seed+uint64(k), exercise.KleeMintyCube(n)
	if e.Kind == exercise.Random {
		problem = exercise.RandomProblem(n, 3*n, seed)
	}
	first, err := tableau.New(problem, tableau.Options{})
	if err != nil {
		return tableau.Result{}, err
	}
	strategy := tableau.Strategy{Rule: rule, Seed: seed}
	return tableau.Solve(ctx, first, tableau.Run{Strategy: strategy, MaxPivots: e.MaxPivots})
}

// Sizes returns about a dozen up to the largest, for which 0 is the kind's usual one.
func Sizes(kind exercise.Kind, largest int) (sizes []int) {
	const steps, usualCube, usualRandom = 12, 12, 24
	step := (cmp.Or(largest, usualRandom) + steps - 1) / steps
	if kind == exercise.KleeMinty {
		largest = cmp.Or(largest, usualCube)
		step = 1
	}
	for n := cmp.Or(largest, usualRandom); n > 0; n -= step {
		sizes = append(sizes, n)
	}
	slices.Reverse(sizes)
	return sizes
}
