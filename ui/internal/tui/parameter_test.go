package tui

import (
	"testing"

	"pivotlab/ui/internal/explain/notation"
)

const (
	tahaCosts = "max (3-6t)x1 + (2-2t)x2 + (5+5t)x3\nx1 + 2x2 + x3 <= 40\n3x1 + 2x3 <= 60\nx1 + 4x2 <= 30\n"
	tahaSides = "max 3x1 + 2x2 + 5x3\nx1 + 2x2 + x3 <= 40 - t\n3x1 + 2x3 <= 60 + 2t\nx1 + 4x2 <= 30 - 7t\n"
)

func TestParameterIsTakenBothWays(t *testing.T) {
	d := drive(t, tahaCosts+"parameter t\n").shows("are for t = 0")
	d.keys(":raise enter").shows("First solve the problem for t = 0")
	d.keys("n n").golden("critical-value")
	d.keys("enter").shows("Optimal for t ≥ 1: z = 150+150t")
	d.keys(":raise enter").shows("No step leads any further")
	d.keys("u :lower enter").shows("Optimal for -5/13 ≤ t ≤ -2/7: z = 140+70t")
	d.keys("u left left left enter").shows("x1 in, x6 out at t = -2/7")
	d.keys("n n n").shows("The whole line is done")
	d.keys(":table enter").golden("every-parameter")
}

func TestVariableOfTheRightSidesIsTakenAsParameter(t *testing.T) {
	d := drive(t, tahaSides).keys(":parameter enter n n")
	for range notation.Names() {
		d.shows("Optimal for -30 ≤ t ≤ 10/3")
		d.keys("space space space space").shows("165+(3/2)t").keys("u v")
	}
	d.keys("n").shows("so there the problem is infeasible")
	d.keys("i").shows("needs a problem with no parameter")
	d.keys(":branch enter").shows("with no parameter")
}

func TestEditorAsksAboutParameter(t *testing.T) {
	d := drive(t, tahaSides).keys("e ctrl+l").paste(tahaCosts)
	d.keys("ctrl+d").shows("t multiplies a variable. Is it a parameter?")
	d.keys("down enter ctrl+d enter").shows("(3-6t) x1", "are for t = 0")
}

func TestOnlyADirectionThatLeadsOnIsOffered(t *testing.T) {
	d := drive(t, "min (t-2)x1 + (1-2t)x2\nx1 - x2 <= 2\nx1 + x2 >= 1\nx1 <= 4\nparameter t").shows("(t-2) x1")
	d.keys("n n").shows("Phase II starts").lacks("At t = 0:")
	d.keys("n n").shows("Optimal for -1 ≤ t ≤ 1/2", "or type :lower.").lacks(":raise")
}

func TestParameterIsSetToAValue(t *testing.T) {
	d := drive(t, tahaSides+"parameter t\n").keys(":value enter").shows("Which number is t?")
	d.keys("four enter").shows("is not a number")
	d.keys("ctrl+u 4 enter").shows("<= 36", "<= 68")
	d.keys("ctrl+d enter n n").shows("Optimal: z = 171", ", t = 4")
	if open := len(d.space.Open()); open != 2 {
		t.Errorf("%d works are open", open)
	}
}
