package tui

import (
	"testing"

	"pivotlab/tableau"
)

func TestAHandPivotTheWrongWayIsNotCycling(t *testing.T) {
	d := drive(t, "max 3x1 + 9x2\nx1 + 4x2 <= 8; x1 + 2x2 <= 4").keys("n n right right right enter")
	d.shows("back at the basis after pivot 1", "not cycling, because no rule would make pivot 3 (x4 in, x1 out)")
	d.lacks("Cycling").lacks("Bland")
	d.keys("C").shows("This is not cycling").lacks("Bland")
	d.keys("esc m").lacks("cycling")
}

func TestAFreeVariableThatChangesSignLosesNoOptimum(t *testing.T) {
	d := drive(t, "max x + 2y\nx + y <= 4; y <= 3; x free").keys("n n i enter ctrl+l 1 enter")
	d.shows("Only a free variable has changed sign").lacks("no longer feasible")
}

func TestThePracticeMenuStartsTheMethodThatItNames(t *testing.T) {
	bigM := starting(tableau.BigM)
	drive(t, "", bigM).keys("P down down").shows("needs phase I").keys("enter").shows("phase I ·").lacks("big M")
	drive(t, "", bigM).keys("P down down down").shows("needs artificial variables").keys("enter").shows("big M")
	drive(t, "", starting(tableau.AllArtificial)).keys("P enter").lacks("phase I")
}

func TestAMultiplierQuestionIsWhole(t *testing.T) {
	d := drive(t, wyndor, practising("multipliers")).keys("right enter down enter")
	d.shows("pivot column of the cost row? Use R2 before or after it is divided. ").lacks("?the")
}

func TestPracticeNamesTheUsualColumnAfterAnother(t *testing.T) {
	drive(t, wyndor, practising("choices")).keys("x1 enter").shows("You may take it, though most books would take x2.")
	drive(t, wyndor, practising("choices")).keys("x2 enter").shows("raises z by 5").lacks("most books")
}

func TestAWrongPivotNamesTheTableauToReplace(t *testing.T) {
	wrongRow := paintStart + "\nx1 x2 s1 s2 rhs\nz 0 6 0 5 30\ns1 0 -8 1 -6 -12\nx1 1 2 0 1 6\n"
	d := drive(t, paint).command("check my").pasting(wrongRow).keys("enter")
	d.shows("Replace tableau 2: in tableau 1, the 1 in row s2, column x1 is the wrong pivot.")
}

func TestHilliersStandardFormIsAMaximum(t *testing.T) {
	drive(t, wyndor).command("hillier").keys("p").shows("max Z = 3 x1 + 5 x2").lacks("minimising")
}
