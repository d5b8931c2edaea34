package tableau_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"pivotlab/tableau"
)

// tahaBounded is the example of the bounded-variable method in Taha's Operations Research.
const tahaBounded = "max 3 5 2; row 1 1 2 <= 14; row 2 4 3 <= 43; bounds 0:4 7:10 0:3"

func implicit(start tableau.Start) tableau.Options {
	return tableau.Options{Start: start, ImplicitBounds: true}
}

func TestTahasBoundedVariables(t *testing.T) {
	asRows := "max 3 5 2; row 1 1 2 <= 14; row 2 4 3 <= 43; row 1 0 0 <= 4; row 0 1 0 in 7:10; row 0 0 1 <= 3"
	for _, text := range []string{tahaBounded, asRows} {
		at := first(t, problem(text), implicit(""))
		for _, want := range []struct{ names, board string }{
			{"x1 x2' x3 x4 x5 basis x4 x5", "35 | -3 -5 -2 0 0 / 7 | 1 1 2 1 0 / 15 | 2 4 3 0 1"},
			{"x1 x2'' x3 x4 x5 basis x4 x5", "50 | -3 5 -2 0 0 / 4 | 1 -1 2 1 0 / 3 | 2 -4 3 0 1"},
			{"x1 x2'' x3 x4 x5 basis x4 x1",
				"109/2 | 0 -1 5/2 0 3/2 / 5/2 | 0 1 1/2 1 -1/2 / 3/2 | 1 -2 3/2 0 1/2"},
			{"x1' x2'' x3 x4 x5 basis x4 x2''",
				"223/4 | 1/2 0 7/4 0 5/4 / 5/4 | -1/2 0 5/4 1 -1/4 / 5/4 | 1/2 1 -3/4 0 -1/4"},
		} {
			equal(t, "columns", names(at), want.names)
			equal(t, "tableau", board(at), want.board)
			if m, status := at.Next(tableau.Strategy{}); status == tableau.Unfinished {
				at, _ = at.Apply(m)
			}
		}
		equal(t, "point", written(at.Values()), "4 35/4 0")
		equal(t, "steps", at.Pivots(), 3)
	}
}

func TestHarmfulStepsWithinBoundsAreForetold(t *testing.T) {
	start := first(t, problem(tahaBounded), implicit(""))
	step, err := start.Inspect(start.ByHand(1, 1, tableau.Strategy{}))
	foretold := fmt.Sprint(step.Value, step.Negative, step.Above, err)
	equal(t, "a pivot past the column's own bound", foretold, "15/4 [] [1] <nil>")
	_, status := pivot(t, start, "x2'", "x5").Next(tableau.Strategy{})
	equal(t, "status", status, tableau.Blocked)

	flipped, _ := start.Apply(start.ByHand(tableau.None, 1, tableau.Strategy{}))
	step, err = flipped.Inspect(flipped.ByHand(tableau.None, 0, tableau.Strategy{}))
	equal(t, "a flip past a row's limit", fmt.Sprint(step.RHS, step.Negative, err), "[0/1 -5/1] [1] <nil>")
}

func TestComplementsTakeNoUsersName(t *testing.T) {
	p := problem("max 1 1 1; bounds 0:1 0:1 0:1")
	p.Variables[0].Name, p.Variables[1].Name, p.Variables[2].Name = "x", "x'", "z"
	result, _ := solve(t, first(t, p, implicit("")), tableau.Strategy{})
	equal(t, "columns", strings.TrimSpace(names(result.Final)), "x'' x''' z'' basis")
}

// randomBoundedProblem has many bounds, some of them fixed, fractional or crossed, and rows with one variable.
func randomBoundedProblem(rng *rand.Rand) (*tableau.Problem, string) {
	n := 1 + rng.IntN(5)
	picks := func(count int, options string) []string {
		fields := strings.Fields(options)
		picked := make([]string, count)
		for k := range picked {
			picked[k] = fields[rng.IntN(len(fields))]
		}
		return picked
	}
	lines := [][]string{append(picks(1, "min max"), picks(n, "-3 -1 0 0 1 2 5/2")...)}
	for range rng.IntN(5) {
		coefficients := picks(n, "-2 -1 0 1 1 2 1/3")
		if rng.IntN(3) == 0 {
			coefficients = picks(n, "0")
			coefficients[rng.IntN(n)] = picks(1, "1 1 -1 3")[0]
		}
		side := strings.Replace(picks(1, "<=_0 <=_2 <=_4 <=_7 >=_0 >=_1 >=_-2 =_0 =_2 in_-1:3")[0], "_", " ", 1)
		lines = append(lines, append(append([]string{"row"}, coefficients...), side))
	}
	bounds := picks(n, "0: 0: 0:1 0:1 0:2 0:2 0:5/3 -1:1 1/2:4 1:1 0:0 : :2")
	if rng.IntN(40) == 0 {
		bounds[0] = "2:1"
	}
	var text strings.Builder
	for _, line := range append(lines, append([]string{"bounds"}, bounds...)) {
		text.WriteString(strings.Join(line, " ") + ";")
	}
	return problem(text.String()), text.String()
}

func TestImplicitBoundsAgreeWithRows(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	smallM := implicit(tableau.BigM)
	smallM.M = big.NewRat(2, 1)
	starts := []tableau.Options{
		implicit(tableau.TwoPhase), implicit(tableau.AllArtificial), implicit(tableau.Auxiliary),
		implicit(tableau.BigM), smallM,
	}
	verdicts := map[tableau.Status]int{}
	for range 400 {
		p, text := randomBoundedProblem(rng)
		want, _ := solve(t, first(t, p, tableau.Options{}), tableau.Strategy{Rule: tableau.Bland})
		verdicts[want.Status]++
		for _, options := range starts {
			for _, rule := range tableau.Rules() {
				s := tableau.Strategy{Rule: rule, Tie: tableau.Ties()[rng.IntN(5)], Seed: rng.Uint64()}
				got, _ := solve(t, first(t, p, options), s)
				what := fmt.Sprintf("%s from %s by %v", text, options.Start, s)
				equal(t, what, verdict(got), verdict(want))
				if got.Status == tableau.Infeasible && strings.Contains(text, "bounds 2:1") {
					continue // the bounds are the proof
				}
				if err := certify(p, got); err != nil {
					t.Fatalf("%s: %v", what, err)
				}
			}
		}
	}
	for _, status := range []tableau.Status{tableau.Optimal, tableau.Unbounded, tableau.Infeasible} {
		if verdicts[status] < 20 {
			t.Errorf("only %d problems were %s", verdicts[status], status)
		}
	}
}

func TestStepsByHandWithinBoundsDoWhatWasForetold(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 2))
	for range 400 {
		p, text := randomBoundedProblem(rng)
		at := first(t, p, implicit(""))
		for range 10 {
			m, n := at.Size()
			move := at.ByHand(rng.IntN(m+1)-1, rng.IntN(n), tableau.Strategy{})
			step, err := at.Inspect(move)
			if err != nil {
				continue
			}
			cost := new(big.Rat).Sub(at.Corner().Coefficient(0), step.Change.Coefficient(0))
			at, _ = at.Apply(move)
			equal(t, text+" corner", at.Corner().String(), cost.RatString())
			equal(t, text+" feasible", at.Feasible(), len(step.Negative)+len(step.Above) == 0)
			equal(t, text+" objective", at.Objective().RatString(), dot(costs(p), at.Values()).RatString())
			for i, rhs := range step.RHS {
				equal(t, text+" right side", at.RHS(i).RatString(), rhs.RatString())
			}
		}
	}
}

func TestRangesAndOtherOptimaWithinBounds(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 3))
	ends := func(r tableau.Interval, now *big.Rat) []*big.Rat {
		far := big.NewRat(50, 1)
		if r.Low == nil {
			r.Low = new(big.Rat).Sub(now, far)
		}
		if r.High == nil {
			r.High = new(big.Rat).Add(now, far)
		}
		return []*big.Rat{r.Low.Sub(r.Low, now), r.High.Sub(r.High, now)}
	}
	for range 500 {
		p, text := randomBoundedProblem(rng)
		start := []tableau.Start{tableau.TwoPhase, tableau.BigM}[rng.IntN(2)]
		result, _ := solve(t, first(t, p, implicit(start)), tableau.Strategy{})
		if result.Status != tableau.Optimal {
			continue
		}
		optimum, ranges := result.Final, result.Final.Ranges()
		other, _ := optimum.OtherOptimum(1000)
		equal(t, text+" has one optimum", other == nil, hasOneOptimum(t, p, optimum))
		requireRate := func(changed *tableau.Problem, change, rate *big.Rat) {
			again, _ := solve(t, first(t, changed, tableau.Options{}), tableau.Strategy{Rule: tableau.Bland})
			want := new(big.Rat).Mul(change, rate)
			equal(t, text+" status", again.Status, tableau.Optimal)
			equal(t, text, again.Final.Objective().RatString(), want.Add(want, optimum.Objective()).RatString())
		}
		for i, c := range p.Constraints {
			for _, change := range ends(ranges.RHS[i], c.RHS()) {
				changed := p.Clone()
				for _, side := range []*big.Rat{changed.Constraints[i].Lower, changed.Constraints[i].Upper} {
					if side != nil {
						side.Add(side, change)
					}
				}
				requireRate(changed, change, optimum.Duals()[i])
			}
		}
		for k, v := range p.Variables {
			for _, change := range ends(ranges.Costs[k], v.Cost) {
				changed := p.Clone()
				changed.Variables[k].Cost.Add(v.Cost, change)
				requireRate(changed, change, optimum.Values()[k])
			}
		}
	}
}

func TestBealeCyclesWithinBounds(t *testing.T) {
	p := problem("min -3/4 20 -1/2 6; row 1/4 -8 -1 9 <= 0; row 1/2 -12 -1/2 3 <= 0; row 0 0 1 0 <= 1")
	result, _ := solve(t, first(t, p, implicit("")), tableau.Strategy{})
	equal(t, "cycle", fmt.Sprint(result.Status, result.Cycle), "cycling&{0 6}")
	for _, s := range []tableau.Strategy{{Rule: tableau.Bland}, {Tie: tableau.Lexicographic}} {
		result, _ = solve(t, first(t, p, implicit("")), s)
		equal(t, "optimum", result.Final.Objective().RatString(), "-5/4")
	}
}

// Beale's example again, with each slack s written as 100 - y, so that the ties are at upper bounds.
func TestCycleAtUpperBounds(t *testing.T) {
	p := problem("min -3/4 20 -1/2 6 0 0; row -1/4 8 1 -9 1 0 = 100; row -1/2 12 1/2 -3 0 1 = 100; " +
		"bounds 0: 0: 0:1 0: 0:100 0:100")
	result, _ := solve(t, first(t, p, implicit("")), tableau.Strategy{})
	equal(t, "cycle", fmt.Sprint(result.Status, result.Cycle), "cycling&{0 6}")
	for _, s := range []tableau.Strategy{{Rule: tableau.Bland}, {Tie: tableau.Lexicographic}} {
		result, _ = solve(t, first(t, p, implicit("")), s)
		equal(t, "optimum", result.Final.Objective().RatString(), "-5/4")
	}
}

func TestImplicitBoundsRefuseWhatTheyCannotDo(t *testing.T) {
	p := problem(tahaBounded)
	if _, err := tableau.New(p, tableau.Options{ImplicitBounds: true, Method: tableau.Dual}); err == nil {
		t.Error("the dual method began")
	}
	result, _ := solve(t, first(t, p, implicit("")), tableau.Strategy{})
	if _, err := result.Final.Apply(change(tableau.NewRHS, 0, big.NewRat(1, 1))); err == nil {
		t.Error("a right side was changed")
	}
}
