package parametric

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
)

// numbers reads fractions; any other word is nil.
func numbers(text string) (list []*big.Rat) {
	for _, field := range strings.Fields(text) {
		x, _ := new(big.Rat).SetString(field)
		list = append(list, x)
	}
	return list
}

// randomProblem is small, often degenerate, and has every kind of row and of bound.
func randomProblem(rng *rand.Rand) *tableau.Problem {
	pick := func(choices string) []*big.Rat {
		list := strings.Split(choices, ",")
		return numbers(list[rng.IntN(len(list))])
	}
	const coefficients = "0, 0, 0, 1, 1, 1, -1, -1, 2, -2, 3, 1/2"
	p := &tableau.Problem{Sense: tableau.Sense(rng.IntN(2))}
	for k := range 1 + rng.IntN(4) {
		bounds := pick("0 -, 0 -, 0 -, 0 -, 0 -, 0 -, - -, - 2, - 0, -3 -, 0 4, -2 5, 1 1")
		x := tableau.Variable{Name: fmt.Sprint("x", k+1), Lower: bounds[0], Upper: bounds[1]}
		x.Cost = pick(coefficients)[0]
		p.Variables = append(p.Variables, x)
	}
	for i := range rng.IntN(5) {
		sides := pick("- 0, - 0, - 1, - 2, - 4, - -1, 0 -, 2 -, -1 -, 0 0, 1 1, 4 4, 0 2, -1 3")
		c := tableau.Constraint{Name: fmt.Sprint("r", i+1), Lower: sides[0], Upper: sides[1]}
		for k := range p.Variables {
			c.Terms = append(c.Terms, tableau.Term{Variable: k, Coefficient: pick(coefficients)[0]})
		}
		p.Constraints = append(p.Constraints, c)
	}
	if len(p.Constraints) > 0 && rng.IntN(4) == 0 {
		again := p.Constraints[0]
		again.Name = "again"
		p.Constraints = append(p.Constraints, again)
	}
	return p
}

func first(t *testing.T, p *tableau.Problem, options tableau.Options) *tableau.Tableau {
	t.Helper()
	start, err := tableau.New(p, options)
	if err != nil {
		t.Fatal(err)
	}
	return start
}

func TestTahaParametricRightSides(t *testing.T) {
	file, err := lpfile.Read([]byte("max 3x1 + 2x2 + 5x3\nx1 + 2x2 + x3 <= 40 - t\n3x1 + 2x3 <= 60 + 2t\n"+
		"x1 + 4x2 <= 30 - 7t\nparameter t"), lpfile.Text)
	if err != nil {
		t.Fatal(err)
	}
	stretches, err := Stretches(t.Context(), first(t, file.Problem, tableau.Options{}), tableau.Run{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "10/3 30/7 optimal z=165,3/2 0,0 15/2,-7/4 30,1\n30/7 <nil> infeasible"
	if got := stretchesText(stretches[len(stretches)-2:]); got != want {
		t.Errorf("the last stretches are\n%s", got)
	}
}

func stretchesText(stretches []Stretch) string {
	linear := func(l Linear) string { return l.Constant.RatString() + "," + l.Slope.RatString() }
	var lines []string
	for _, s := range stretches {
		line := fmt.Sprint(s.Low, " ", s.High, " ", s.Status)
		if s.Status == tableau.Optimal {
			line += " z=" + linear(s.Objective)
		}
		for _, x := range s.Values {
			line += " " + linear(x)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func TestStretchesAgreeWithPlainSolves(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	starts := []tableau.Options{
		{}, {Start: tableau.AllArtificial}, {Start: tableau.Auxiliary}, {Start: tableau.BigM},
		{Start: tableau.BigM, M: big.NewRat(2, 1)}, {Method: tableau.Dual}, {Start: tableau.DualPhase},
	}
	seen := map[string]int{}
	for trial := range 1500 {
		p := randomProblem(rng)
		p.Parameter = &tableau.Parameter{Name: "t", Constant: big.NewRat(rng.Int64N(2), 1)}
		varying, count := &p.Parameter.Costs, len(p.Variables)
		if rng.IntN(2) == 0 {
			varying, count = &p.Parameter.RHS, len(p.Constraints)
		}
		for range count {
			*varying = append(*varying, big.NewRat(rng.Int64N(5)-2, 1))
		}
		options := starts[trial%len(starts)]
		strategy := tableau.Strategy{Rule: tableau.Rules()[rng.IntN(len(tableau.Rules()))]}
		stretches, err := Stretches(t.Context(), first(t, p, options), tableau.Run{Strategy: strategy, MaxPivots: 500})
		text, _, _ := lpfile.Write(p, lpfile.Text)
		if err != nil || stretches == nil {
			t.Fatalf("%s under %v: no stretches: %v", text, options, err)
		}
		if fault := disagreement(t, p, stretches); fault != "" {
			t.Fatalf("%s under %v: %s\n%s", text, options, fault, stretchesText(stretches))
		}
		for _, s := range stretches {
			isPoint := s.Low != nil && s.High != nil && s.Low.Cmp(s.High) == 0
			seen[fmt.Sprint(s.Status, isPoint, len(stretches) == 1)]++
		}
	}
	// Each status on a part of the line and on all of it, and a single point that is optimal or unbounded.
	if len(seen) != 8 {
		t.Errorf("kinds of stretch: %v", seen)
	}
}

// disagreement solves at each end, just beyond it on both sides, and far away.
func disagreement(t *testing.T, p *tableau.Problem, stretches []Stretch) string {
	samples := numbers("-1000 0 1000")
	if stretches[0].Low != nil || stretches[len(stretches)-1].High != nil {
		return "the line is not covered"
	}
	for k, s := range stretches[1:] {
		if s.Low.Cmp(stretches[k].High) != 0 || s.High != nil && s.High.Cmp(s.Low) < 0 {
			return "the stretches are out of order"
		}
		for _, step := range numbers("-1/10000 0 1/10000") {
			samples = append(samples, step.Add(step, s.Low))
		}
	}
	for _, value := range samples {
		plain := p.At(value)
		plain.Parameter = nil
		bland := tableau.Run{Strategy: tableau.Strategy{Rule: tableau.Bland}}
		result, err := tableau.Solve(t.Context(), first(t, plain, tableau.Options{}), bland)
		if err != nil {
			return err.Error()
		}
		status := tableau.Infeasible
		for _, s := range stretches {
			if s.Low != nil && value.Cmp(s.Low) < 0 || s.High != nil && value.Cmp(s.High) > 0 {
				continue
			}
			if s.Status == tableau.Optimal || status == tableau.Infeasible {
				status = s.Status
			}
			if s.Status == tableau.Optimal && !isOptimum(plain, s, value, result.Final.Objective()) {
				return "the point or its objective is wrong at " + value.RatString()
			}
		}
		if status != result.Status {
			return fmt.Sprintf("it is %s at %s", result.Status, value.RatString())
		}
	}
	return ""
}

func isOptimum(p *tableau.Problem, s Stretch, value, optimum *big.Rat) bool {
	within := func(x, lower, upper *big.Rat) bool {
		return (lower == nil || x.Cmp(lower) >= 0) && (upper == nil || x.Cmp(upper) <= 0)
	}
	z, feasible := new(big.Rat).Set(p.Constant), true
	for k, v := range p.Variables {
		x := s.Values[k].At(value)
		feasible = feasible && within(x, v.Lower, v.Upper)
		z.Add(z, x.Mul(x, v.Cost))
	}
	for _, c := range p.Constraints {
		sum := new(big.Rat)
		for _, term := range c.Terms {
			sum.Add(sum, new(big.Rat).Mul(term.Coefficient, s.Values[term.Variable].At(value)))
		}
		feasible = feasible && within(sum, c.Lower, c.Upper)
	}
	return feasible && z.Cmp(optimum) == 0 && s.Objective.At(value).Cmp(optimum) == 0
}
