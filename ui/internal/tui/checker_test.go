package tui

import (
	"strings"
	"testing"

	"pivotlab/ui/internal/work/session"
)

const (
	paint      = "max z = 5x1 + 4x2\n6x1 + 4x2 <= 24\nx1 + 2x2 <= 6"
	paintStart = "x1 x2 s1 s2 rhs\nz -5 -4 0 0 0\ns1 6 4 1 0 24\ns2 1 2 0 1 6\n"
	paintSlip  = paintStart + "\nx1 x2 s1 s2 rhs\nz 0 -2/3 5/6 0 20\nx1 1 2/3 1/6 0 4\ns2 0 4/3 -1/6 1 10\n"
)

func TestWorkingIsPastedCorrectedAndCheckedAgain(t *testing.T) {
	d := drive(t, paint).command("check my").shows("Type or paste them", "6x1 + 4x2 <= 24")
	d.keys("enter").paste(paintSlip).keeps(session.Checks{Working: paintSlip})
	d.keys("ctrl+d").golden("check-result")
	d.keys("enter").shows("10 should be 2").keys("backspace backspace").typeOut("2").keys("ctrl+d")
	d.shows("Both tableaux are right.").keeps(session.Checks{Working: strings.Replace(paintSlip, "10", "2", 1)})
	d.keys("esc").shows("See the result")
}

func TestWorkingThatCannotBeReadStaysInTheEditor(t *testing.T) {
	text := strings.Replace(paintStart, "6 4 1 0", "6 4 1", 1)
	d := drive(t, paint).command("check my").pasting(text).shows("line 3", "s1 6 4 1 24")
	d.keys("left left").typeOut("0 ").keys("ctrl+d").shows("Your tableau is right.")
	d.keys("enter ctrl+l").keeps(session.Checks{})
}

func TestWorkingIsTypedIntoOneGridAfterAnother(t *testing.T) {
	d := drive(t, paint).command("check my").keys("down enter").shows("Your tableau 1")
	d.lines("0 -5 -4 0 0", "24 6 4 1 0").keys("esc enter").shows("24")
	d.keys("down down").lines("6 1 3 0 1").keys("ctrl+d").shows("row x4, column x2: 3 should be 2")
	d.keys("enter").shows("Your tableau 1", "3 should be 2").keys("down down").lines("6 1 2 0 1")
	d.keys("ctrl+d").shows("Your tableau is right.").keys("enter").shows("Your tableau 2")
	d.lines("20 0 -2/3 5/6 0", "x1 4 1 2/3 1/6 0", "2 0 4/3 -1/6 1").keys("ctrl+d").shows("Both tableaux are right.")
}

func TestTheHomeScreenAsksForTheProblemOfTheWorking(t *testing.T) {
	d := drive(t, "").command("check my").shows("First type or paste the problem")
	d.paste(paint).keys("ctrl+d").shows("Fill in a grid").pasting(paintSlip).shows("10 should be 2")
	d.keys("esc esc H").command("check my").shows("See the result")
}

func TestCorrectingInTheGridBeginsAtTheWrongCell(t *testing.T) {
	d := drive(t, "max 3x1 + 5x2\nx1 + x2 <= 4\n").command("check my").keys("down enter")
	d.paste("0 -3 -5 0").keys("enter").paste("4 1 2 1").keys("enter enter").shows("2 should be 1")
	d.keys("tab").shows("Your tableau 2").keys("esc enter enter").shows("Row 1, x2:")
	d.keys("1 enter enter").lacks("should be").keys("H").shows("Continue")
}

func TestCorrectingTheTextBeginsJustAfterTheWrongNumber(t *testing.T) {
	slip := paintStart + "\nx1 x2 s1 s2 rhs\nz 0 −2/3 5/6 0 20\nx1 1 2/3 1/6 0 4\ns2 0  4/3 −1/6 2 2\n"
	d := drive(t, paint).command("check my").pasting(slip).shows("column s2: 2 should be 1")
	d.keys("enter backspace 1 ctrl+d").shows("Both tableaux are right.").keys("tab").shows("ctrl+d check")
}

func TestTheGridFollowsTheStudentsNamesAndPivot(t *testing.T) {
	d := drive(t, paint).command("book taha").command("check my").keys("down enter up").lines("x1 x2 s1 s2")
	d.lacks("x3").lacks("x4").lines("1 -5 -4 0 0 0").shows("a column for z, leave it out").keys("ctrl+o")
	d.lines("-5 -4 0 0 0", "6 4 1 0 24", "1 2 0 1 6").keys("enter").shows("Your tableau is right.").keys("enter")
	d.lines("0 -2/3 5/6 0 20", "1 2/3 1/6 0 4", "0 5/3 -1/6 1 2").keys("enter").lacks("the label")
	d.shows("The first mistake is in tableau 2, row s2, column x2", "2 + (-1) × (2/3) = 4/3",
		"the new pivot row (row x1 of tableau 2)", "1 + (-1) × 1 = 0")
}

func TestAMistakeIsToldFromTheOldPivotRowIfTheNewOneIsWrongThere(t *testing.T) {
	slips := paintStart + "\nx1 x2 s1 s2 rhs\nz 0 -2/3 5/6 0 20\nx1 1 2/3 1/6 0 5\ns2 0 4/3 -1/6 1 7\n"
	d := drive(t, paint).resize(80, 50).command("book taha").command("check my").pasting(slips)
	d.shows("6 + (-1/6) × 24 = 2", "row s1 of tableau 1")
}

func TestTheRowsUnderAMistakeAreInView(t *testing.T) {
	slip := strings.Repeat("\n", 30) + strings.Replace(paintStart, "-4", "-7", 1)
	d := drive(t, paint).command("check my").pasting(slip).keys("enter").shows("z -5 -7", "s2 1 2 0 1 6")
	d.keys("backspace 4 ctrl+d").shows("Your tableau is right.")
}

func TestAHalfTypedGridComesBackWithItsProblem(t *testing.T) {
	files := newMemory()
	files.places.State = "/state"
	kept := func(c *Config) { c.Files = files }
	d := drive(t, paint, kept).command("check my").keys("down enter").lines("0 -5 -4 0 0", "24 6 4 1 0")
	if err := d.finish(); err != nil {
		t.Fatal(err)
	}
	d = drive(t, "", kept).lacks("Unfinished tableau").keys("enter").shows("Type :check").command("check my")
	d.shows("▶ Go on with your grid").keys("enter").shows("Your tableau 1", "ctrl+d check")
	d.keys("down down").lines("6 1 2 0 1").keys("ctrl+d").shows("Your tableau is right.")
	d.keys("esc").lacks("Go on with")
}
