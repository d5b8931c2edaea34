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

func ExampleRule_Traits() {
	fmt.Printf("%+v\n", tableau.Bland.Traits())
	fmt.Printf("%+v\n", tableau.Random.Traits())
	fmt.Printf("%+v\n", tableau.Rule("").Traits())
	// Output:
	// {OwnTies:true Seeded:false NeverCycles:true Dual:true}
	// {OwnTies:true Seeded:true NeverCycles:false Dual:false}
	// {OwnTies:false Seeded:false NeverCycles:false Dual:true}
}

func ExampleMoveKinds() {
	for _, kind := range tableau.MoveKinds() {
		if (tableau.Move{Kind: kind}).IsPivot() {
			fmt.Println(kind)
		}
	}
	// Output:
	// hand
	// rule
	// start
	// drive-out
	// face-pivot
	// parameter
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
