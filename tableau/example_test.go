package tableau_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"pivotlab/tableau"
)

// workshop is: maximise 3x + 2y with x + y ≤ 4 and 2x + y ≤ 6.
func workshop() *tableau.Tableau {
	n := func(k int64) *big.Rat { return big.NewRat(k, 1) }
	row := func(x, y int64) []tableau.Term {
		return []tableau.Term{{Variable: 0, Coefficient: n(x)}, {Variable: 1, Coefficient: n(y)}}
	}
	t, err := tableau.New(&tableau.Problem{
		Sense:     tableau.Maximize,
		Variables: []tableau.Variable{{Name: "x", Cost: n(3), Lower: n(0)}, {Name: "y", Cost: n(2), Lower: n(0)}},
		Constraints: []tableau.Constraint{
			{Name: "wood", Terms: row(1, 1), Upper: n(4)},
			{Name: "time", Terms: row(2, 1), Upper: n(6)},
		},
	}, tableau.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return t
}

func ExampleSolve() {
	result, err := tableau.Solve(context.Background(), workshop(), tableau.Run{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Final.Objective(), result.Final.Values(), result.Final.Duals())
	// Output: optimal 10/1 [2/1 2/1] [1/1 1/1]
}

func ExampleTableau_Next() {
	t := workshop()
	bland := tableau.Strategy{Rule: tableau.Bland}
	for {
		move, status := t.Next(bland)
		if status != tableau.Unfinished {
			fmt.Println(status)
			return
		}
		step, _ := t.Inspect(move)
		entering, leaving := t.Column(move.Column), t.Column(t.Basic(move.Row))
		fmt.Println(entering.Name, "enters at", step.Value.RatString(), "and", leaving.Name, "leaves")
		t, _ = t.Apply(move)
	}
	// Output:
	// x enters at 3 and s2 leaves
	// y enters at 2 and s1 leaves
	// optimal
}

func ExampleGiven() {
	// The tableau 2 x + a = 6, in which the artificial a is basic, for the cost x + M a.
	six := big.NewRat(6, 1)
	p := &tableau.Problem{
		Variables: []tableau.Variable{{Name: "x", Cost: big.NewRat(1, 1), Lower: new(big.Rat)}},
		Constraints: []tableau.Constraint{
			{Name: "r1", Terms: []tableau.Term{{Variable: 0, Coefficient: big.NewRat(2, 1)}}, Lower: six, Upper: six},
		},
	}
	a := tableau.GivenColumn{Name: "a", Place: 1, Entries: []*big.Rat{big.NewRat(1, 1)}}
	given := &tableau.Given{Basis: []string{"a"}, Artificials: []tableau.GivenColumn{a}}
	t, _ := tableau.New(p, tableau.Options{Start: tableau.BigM, Given: given})
	fmt.Println(t.Cost(0), t.Cost(1), t.Corner())
	// Output: -2M+1 0 -6M
}

func ExampleBudget() {
	p := &tableau.Problem{Variables: []tableau.Variable{{Name: "x", Cost: big.NewRat(1, 1), Lower: new(big.Rat)}}}
	for _, work := range []int64{1_000_000, 10} {
		budget := &tableau.Budget{Work: work, Bytes: 1 << 20}
		_, err := budget.New(p, tableau.Options{})
		fmt.Println(err)
	}
	// Output:
	// <nil>
	// over budget
}

func ExampleParameter() {
	p := workshop().Problem()
	p.Parameter = &tableau.Parameter{Name: "t", Costs: []*big.Rat{big.NewRat(1, 1), nil}} // x earns 3 + t
	first, _ := tableau.New(p, tableau.Options{})
	result, _ := tableau.Solve(context.Background(), first, tableau.Run{})
	for t := result.Final; ; {
		low, _, _ := t.Critical(-1, tableau.Strategy{})
		high, _, _ := t.Critical(+1, tableau.Strategy{})
		fmt.Println("from", low, "to", high, t.Values(), "is optimal")
		move, goesOn := t.Toward(+1, tableau.Strategy{})
		if !goesOn {
			fmt.Println("at t = 10 it earns", t.At(big.NewRat(10, 1)).Objective())
			return
		}
		t, _ = t.Apply(move)
	}
	// Output:
	// from -1/1 to 1/1 [2/1 2/1] is optimal
	// from 1/1 to <nil> [3/1 0/1] is optimal
	// at t = 10 it earns 39/1
}

func ExampleTableau_Upper() {
	p := workshop().Problem()
	p.Variables[0].Upper = big.NewRat(1, 1)
	t, _ := tableau.New(p, tableau.Options{ImplicitBounds: true})
	fmt.Println(t.Upper(0), t.RatioTest(0, tableau.Strategy{}).Flips, t.Complement(0).Name)
	move, _ := t.Next(tableau.Strategy{})
	t, _ = t.Apply(move)
	fmt.Println(move.Kind, t.Column(0).Name, t.Values())
	// Output:
	// 1/1 true x'
	// rule-flip x' [1/1 0/1]
}

// wholeWorkshop is the relaxation's optimum where x and y are integer, and the row wood is x + 2y ≤ 4.
func wholeWorkshop() *tableau.Tableau {
	p := workshop().Problem()
	p.Variables[0].Integer = true
	p.Variables[1].Integer = true
	p.Constraints[0].Terms[1].Coefficient = big.NewRat(2, 1)
	first, _ := tableau.New(p, tableau.Options{})
	relaxed, _ := tableau.Solve(context.Background(), first, tableau.Run{})
	return relaxed.Final
}

func ExampleCut() {
	t, cuts := wholeWorkshop(), tableau.Strategy{Integer: tableau.Cuts}
	move, _ := t.Next(cuts)
	step, _ := t.Inspect(move)
	fmt.Println(step.Cut.Source, "=", step.Cut.Value, "gives", step.Cut.Coefficients, "≥", step.Cut.Least)
	result, _ := tableau.Solve(context.Background(), t, tableau.Run{Strategy: cuts})
	fmt.Println(result.Final.Values(), "after", result.Final.Cutting().Made)
	// Output:
	// y = 2/3 gives [0/1 0/1 2/3 2/3] ≥ 2/3
	// [3/1 0/1] after 1
}

func ExampleTableau_Branches() {
	down := tableau.Move{Kind: tableau.BranchDown, Change: &tableau.Change{Index: 0, Value: big.NewRat(2, 1)}}
	node, _ := wholeWorkshop().Apply(down) // x ≤ 2
	result, _ := tableau.Solve(context.Background(), node, tableau.Run{})
	fmt.Println(result.Final.Branches(), result.Final.Values())
	// Output: 1 [2/1 1/1]
}

func ExampleChange() {
	result, _ := tableau.Solve(context.Background(), workshop(), tableau.Run{})
	one := big.NewRat(1, 1)
	product := &tableau.Change{Name: "w", Value: big.NewRat(5, 1), Column: []*big.Rat{one, one}}
	t, _ := result.Final.Apply(tableau.Move{Kind: tableau.NewVariable, Change: product})
	fmt.Println(t.Cost(t.ColumnNamed("w")))
	// Output: -3
}

func ExampleOptions() {
	p := workshop().Problem()
	p.Constraints[1].Lower, p.Constraints[1].Upper = big.NewRat(2, 1), nil // 2x + y ≥ 2
	t, _ := tableau.New(p, tableau.Options{
		Start: tableau.BigM, M: big.NewRat(100, 1), Surpluses: "e", Artificials: "R", NumberByRow: true,
	})
	fmt.Println(t.Column(2).Name, t.Column(3).Name, t.Column(4).Name, t.M(), t.Cost(0))
	t, _ = tableau.New(p, tableau.Options{Start: tableau.DualPhase})
	fmt.Println(t.Phase(), t.TemporaryColumns())
	// Output:
	// s1 e2 R2 100/1 -203
	// 1 [0 1]
}
