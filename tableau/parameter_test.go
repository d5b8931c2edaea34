package tableau_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pivotlab/tableau"
)

func slopes(text string) (list []*big.Rat) {
	for _, field := range strings.Fields(text) {
		list = append(list, number(field))
	}
	return list
}

func tahaProblem(t tableau.Parameter) *tableau.Problem {
	p := problem("max 3 2 5; row 1 2 1 <= 40; row 3 0 2 <= 60; row 1 4 0 <= 30")
	t.Name = "t"
	p.Parameter = &t
	return p
}

// requireBoards compares a tableau at t = 0 and at t = 1, which together give every entry's constant and slope.
func requireBoards(t *testing.T, at *tableau.Tableau, zero, one string) {
	t.Helper()
	equal(t, "at t = 0", board(at.At(number("0"))), zero)
	equal(t, "at t = 1", board(at.At(number("1"))), one)
}

func crossUp(t *testing.T, at *tableau.Tableau, want string) *tableau.Tableau {
	t.Helper()
	m, ok := at.Toward(+1, tableau.Strategy{})
	if !ok {
		t.Fatal("no move upwards")
	}
	next, err := at.Apply(m)
	if err != nil {
		t.Fatal(err)
	}
	enter, leave := at.Column(m.Column).Name, at.Column(at.Basic(m.Row)).Name
	equal(t, "crossing", enter+">"+leave+" at "+next.Problem().Parameter.Value.RatString(), want)
	equal(t, "by hand", at.ByHand(m.Row, m.Column, tableau.Strategy{}), m)
	return next
}

func TestTahaParametricCosts(t *testing.T) {
	start := first(t, tahaProblem(tableau.Parameter{Costs: slopes("-6 -2 5")}), tableau.Options{})
	result, _ := solve(t, start, tableau.Strategy{})
	const rows = " / 5 | -1/4 1 0 1/2 -1/4 0 / 30 | 3/2 0 1 0 1/2 0 / 10 | 2 0 0 -2 1 1"
	// The cost row is 4+14t, 1-t and 2+3t, and z is 160+140t.
	requireBoards(t, result.Final, "160 | 4 0 0 1 2 0"+rows, "300 | 18 0 0 0 5 0"+rows)
	second := crossUp(t, result.Final, "x4>x2 at 1")
	const later = " / 10 | -1/2 2 0 1 -1/2 0 / 30 | 3/2 0 1 0 1/2 0 / 30 | 1 4 0 0 0 1"
	// It is (9+27t)/2, -2+2t and (5+5t)/2, and z is 150+150t.
	requireBoards(t, second, "150 | 9/2 -2 0 0 5/2 0"+later, "300 | 18 0 0 0 5 0"+later)
	if end, _, _ := second.Critical(+1, tableau.Strategy{}); end != nil {
		t.Errorf("the last basis ends at %v", end)
	}
}

func TestTahaParametricRightSides(t *testing.T) {
	start := first(t, tahaProblem(tableau.Parameter{RHS: slopes("-1 2 -7")}), tableau.Options{})
	result, _ := solve(t, start, tableau.Strategy{})
	const optimal = "%d | 4 0 0 1 2 0 / %d | -1/4 1 0 1/2 -1/4 0 / %d | 3/2 0 1 0 1/2 0 / %d | 2 0 0 -2 1 1"
	requireBoards(t, result.Final, fmt.Sprintf(optimal, 160, 5, 30, 10), fmt.Sprintf(optimal, 163, 4, 31, 7))
	second := crossUp(t, result.Final, "x4>x6 at 10/3")
	const later = "%s | 5 0 0 0 5/2 1/2 / %s | 1/4 1 0 0 0 1/4 / %s | 3/2 0 1 0 1/2 0 / %s | -1 0 0 1 -1/2 -1/2"
	requireBoards(t, second,
		fmt.Sprintf(later, "165", "15/2", "30", "-5"),
		fmt.Sprintf(later, "333/2", "23/4", "31", "-7/2"))
	end, rows, _ := second.Critical(+1, tableau.Strategy{})
	equal(t, "the last end", fmt.Sprint(end, rows), "30/7 [0]")
	_, goesOn := second.Toward(+1, tableau.Strategy{})
	equal(t, "a move beyond it", goesOn, false)
}

func TestNoParameterHasNoEnds(t *testing.T) {
	result, _ := solve(t, workshop(), tableau.Strategy{})
	end, _, _ := result.Final.Critical(-1, tableau.Strategy{})
	_, goesOn := result.Final.Toward(-1, tableau.Strategy{})
	equal(t, "an end or a move", end != nil || goesOn, false)
}
