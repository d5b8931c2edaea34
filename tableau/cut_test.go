package tableau_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pivotlab/tableau"
)

var byCuts = tableau.Strategy{Integer: tableau.Cuts}

// wholeProblem is problem, with every variable an integer but those listed.
func wholeProblem(text string, continuous ...int) *tableau.Problem {
	p := problem(text)
	for k := range p.Variables {
		p.Variables[k].Integer = !slices.Contains(continuous, k)
	}
	return p
}

func writtenCut(c *tableau.Cut, variables int) string {
	row := slices.Repeat([]*big.Rat{new(big.Rat)}, variables)
	for _, term := range c.Constraint.Terms {
		row[term.Variable] = term.Coefficient
	}
	return fmt.Sprintf("%s >= %s is %s <= %s",
		written(c.Coefficients), c.Least.RatString(), written(row), c.Constraint.Upper.RatString())
}

const tahaCuts = "max 7 10; row -1 3 <= 6; row 7 1 <= 35"

func TestTahasCutsTableauByTableau(t *testing.T) {
	relaxed, _ := solve(t, first(t, wholeProblem(tahaCuts), tableau.Options{}), tableau.Strategy{})
	at := relaxed.Final
	equal(t, "relaxation", board(at), "133/2 | 0 0 63/22 31/22 / 7/2 | 0 1 7/22 1/22 / 9/2 | 1 0 -1/22 3/22")
	for _, want := range []struct{ cut, board string }{
		{"x2: 0 0 7/22 1/22 >= 1/2 is 0 1 <= 3", "133/2 | 0 0 63/22 31/22 0 / 7/2 | 0 1 7/22 1/22 0 / " +
			"9/2 | 1 0 -1/22 3/22 0 / -1/2 | 0 0 -7/22 -1/22 1"},
		{"", "62 | 0 0 0 1 9 / 3 | 0 1 0 0 1 / 32/7 | 1 0 0 1/7 -1/7 / 11/7 | 0 0 1 1/7 -22/7"},
		{"x1: 0 0 0 1/7 6/7 >= 4/7 is 1 1 <= 7", "62 | 0 0 0 1 9 0 / 3 | 0 1 0 0 1 0 / " +
			"32/7 | 1 0 0 1/7 -1/7 0 / 11/7 | 0 0 1 1/7 -22/7 0 / -4/7 | 0 0 0 -1/7 -6/7 1"},
		{"", "58 | 0 0 0 0 3 7 / 3 | 0 1 0 0 1 0 / 4 | 1 0 0 0 -1 1 / 1 | 0 0 1 0 -4 1 / 4 | 0 0 0 1 6 -7"},
	} {
		m, _ := at.Next(byCuts)
		step, err := at.Inspect(m)
		if err != nil {
			t.Fatal(err)
		}
		if want.cut != "" {
			equal(t, "cut", step.Cut.Source+": "+writtenCut(step.Cut, 2), want.cut)
		}
		at, _ = at.Apply(m)
		equal(t, "tableau", board(at), want.board)
	}
	_, status := at.Next(byCuts)
	equal(t, "status", status, tableau.Optimal)
	equal(t, "relaxation", at.Cutting().Relaxation.RatString(), "133/2")
}

func TestCutsFromChosenRows(t *testing.T) {
	row := func(i int) tableau.Move { return tableau.Move{Kind: tableau.RowCut, Row: i} }
	objective := tableau.Move{Kind: tableau.ObjectiveCut}
	for _, c := range []struct {
		p    *tableau.Problem
		m    tableau.Move
		want string
	}{
		{wholeProblem(tahaCuts), row(1), "0 0 21/22 3/22 >= 1/2 is 0 3 <= 10"},
		{wholeProblem(tahaCuts), objective, "0 0 19/22 9/22 >= 1/2 is 2 3 <= 19"},
		{wholeProblem(tahaCuts, 1), row(1), "0 0 1/22 3/22 >= 1/2 is 10/11 3/11 <= 50/11"},
		{wholeProblem(tahaCuts, 1), row(0), "x2 need not be a whole number, so its row gives no cut"},
		{wholeProblem(tahaCuts, 1), objective,
			"a variable in the objective need not be a whole number, so its row gives no cut"},
		{wholeProblem("min 1; row 1 <= 9; bounds 1/3:"), tableau.Move{Kind: tableau.BoundCut},
			"1/2 0 >= 1/3 is -1/2 <= -1/2"},
	} {
		relaxed, _ := solve(t, first(t, c.p, tableau.Options{}), tableau.Strategy{})
		step, err := relaxed.Final.Inspect(c.m)
		if err != nil {
			equal(t, "refusal", err.Error(), c.want)
			continue
		}
		equal(t, "cut", writtenCut(step.Cut, len(c.p.Variables)), c.want)
	}
}

func TestCutsReachEveryVerdict(t *testing.T) {
	for text, want := range map[string]tableau.Status{
		"max 1 1; row 2 2 = 3":                            tableau.Infeasible,
		"max 1 1; row 2 -2 = 1":                           tableau.Infeasible, // the relaxation is unbounded
		"max 1 1; row 2 -2 <= 1":                          tableau.Unbounded,
		"max 0 1; row 3 2 <= 6; row -3 2 <= 0":            tableau.Optimal,
		"max 2 1; row 2 1 <= 1; row 0 1 <= 3; bounds : :": tableau.Optimal,
	} {
		result, path := solve(t, first(t, wholeProblem(text), tableau.Options{}), byCuts)
		equal(t, text+": "+path, result.Status, want)
	}
}

// integerBox is how far from 0 a variable of boxedProblem can be.
const integerBox = 3

// boxedProblem has up to three variables of every kind of bound, and rows that keep them within integerBox.
func boxedProblem(rng *rand.Rand) (*tableau.Problem, string) {
	n := 2 + rng.IntN(2)
	pick := func(options string, count int) (text string) {
		fields := strings.Fields(options)
		for range count {
			text += " " + fields[rng.IntN(len(fields))]
		}
		return text
	}
	numbers := "0 1 2 3 4 5 7 -1 -2 -3 -5" + pick("0 0 1/2 -4/3", 1)
	lines := []string{pick("min max", 1) + pick(numbers, n)}
	for range 1 + rng.IntN(3) {
		lines = append(lines, "row"+pick(numbers, n)+pick("<= <= <= <= >= =", 1)+pick("1 2 3 5 7 9 7/2", 1))
	}
	for k := range n {
		unit := strings.Repeat(" 0", k) + " 1" + strings.Repeat(" 0", n-k-1)
		lines = append(lines, fmt.Sprintf("row%s in -%d:%[2]d", unit, integerBox))
	}
	text := strings.Join(append(lines, "bounds"+pick("0: 0: 0: 0: : :2 :3/2 -1/2: -2:5/2 0:1", n)), "; ")
	if rng.IntN(3) == 0 {
		return wholeProblem(text, n-1), text + "; the last is continuous"
	}
	return wholeProblem(text), text
}

func sumAt(terms []tableau.Term, x []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, term := range terms {
		sum.Add(sum, new(big.Rat).Mul(term.Coefficient, x[term.Variable]))
	}
	return sum
}

func meetsAll(p *tableau.Problem, x []*big.Rat) bool {
	between := func(value, low, high *big.Rat) bool {
		return (low == nil || value.Cmp(low) >= 0) && (high == nil || value.Cmp(high) <= 0)
	}
	for k, v := range p.Variables {
		if !between(x[k], v.Lower, v.Upper) || v.Integer && !x[k].IsInt() {
			return false
		}
	}
	breaks := func(c tableau.Constraint) bool { return !between(sumAt(c.Terms, x), c.Lower, c.Upper) }
	return !slices.ContainsFunc(p.Constraints, breaks)
}

// boxedPoints lists the integer points of a boxedProblem. A continuous variable takes each value at which
// a row or a bound is tight, which gives both ends of each segment.
func boxedPoints(p *tableau.Problem) [][]*big.Rat {
	points := [][]*big.Rat{nil}
	for k, v := range p.Variables {
		var longer [][]*big.Rat
		for _, x := range points {
			values := []*big.Rat{v.Lower, v.Upper}
			for value := int64(-integerBox); value <= integerBox; value++ {
				values = append(values, big.NewRat(value, 1))
			}
			for _, c := range p.Constraints {
				side := c.RHS()
				if a := c.Terms[k].Coefficient; !v.Integer && a.Sign() != 0 {
					values = append(values, side.Quo(side.Sub(side, sumAt(c.Terms[:k], x)), a))
				}
			}
			for _, value := range slices.DeleteFunc(values, func(x *big.Rat) bool { return x == nil }) {
				longer = append(longer, append(slices.Clip(x), value))
			}
		}
		points = longer
	}
	return slices.DeleteFunc(points, func(x []*big.Rat) bool { return !meetsAll(p, x) })
}

// checkEveryCut tries each row of a tableau, and not only the one that the rule takes.
func checkEveryCut(t *testing.T, text string, at *tableau.Tableau, points [][]*big.Rat) {
	t.Helper()
	choices := []tableau.Move{{Kind: tableau.ObjectiveCut}, {Kind: tableau.BoundCut}}
	for i := range at.Basis() {
		choices = append(choices, tableau.Move{Kind: tableau.RowCut, Row: i})
	}
	for _, m := range choices {
		step, err := at.Inspect(m)
		if err != nil {
			continue
		}
		c := step.Cut.Constraint
		excess := sumAt(c.Terms, at.Values())
		equal(t, text+": the point breaks the cut by", excess.Sub(excess, c.Upper).String(), step.Cut.Least.String())
		for _, x := range points {
			if sumAt(c.Terms, x).Cmp(c.Upper) > 0 {
				t.Fatalf("%s: %s removes %s", text, writtenCut(step.Cut, len(x)), written(x))
			}
		}
	}
}

func TestCutsKeepEveryIntegerPointAndFindTheBest(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	for trial := range 250 {
		p, text := boxedProblem(rng)
		points := boxedPoints(p)
		options := tableau.Options{Start: tableau.Starts()[trial%len(tableau.Starts())]}
		observe := func(before *tableau.Tableau, m tableau.Move, _ *tableau.Tableau) error {
			if step, _ := before.Inspect(m); step.Cut != nil && before.Cutting().Made < 6 {
				checkEveryCut(t, text, before, points)
			}
			_, err := before.Apply(m)
			return err
		}
		result, err := tableau.Solve(t.Context(), first(t, p, options), tableau.Run{Strategy: byCuts, Observe: observe})
		if err != nil {
			t.Fatal(text, err)
		}
		if len(points) == 0 {
			equal(t, text, result.Status, tableau.Infeasible)
			continue
		}
		var costs []tableau.Term
		for k, v := range p.Variables {
			costs = append(costs, tableau.Term{Variable: k, Coefficient: v.Cost})
		}
		byObjective := func(a, b []*big.Rat) int { return sumAt(costs, a).Cmp(sumAt(costs, b)) }
		best := slices.MinFunc(points, byObjective)
		if p.Sense == tableau.Maximize {
			best = slices.MaxFunc(points, byObjective)
		}
		equal(t, text, result.Status, tableau.Optimal)
		equal(t, text, result.Final.Objective().RatString(), sumAt(costs, best).RatString())
		equal(t, text+": its point is feasible", meetsAll(p, result.Final.Values()), true)
	}
}
