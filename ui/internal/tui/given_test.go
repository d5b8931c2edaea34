package tui

import "testing"

const midway = "Basic x1 x2 s1 s2 Solution\nz 0 -2/3 5/6 0 20\nx1 1 2/3 1/6 0 4\ns2 0 4/3 -1/6 1 2\n"

func TestATableauIsAskedItsSenseAndGoesOn(t *testing.T) {
	d := drive(t, midway)
	d.golden("given-sense")
	d.keys("enter").golden("given")
	d.keys("n").shows("z = 21")
	d.keys("p").shows("The problem that it stands for", "6 x1 + 4 x2 ≤ 24").lacks("Notice")
	drive(t, midway).keys("down enter n").shows("z = 0")
}

func TestATableauWithNoLabelsIsAskedOneThingAtATime(t *testing.T) {
	d := drive(t, "0 0 -5 0 0\n1 1 3 0 15\n0 0 2 1 10\n").shows("first row: z", "first row: -z").keys("enter")
	d.shows("Which is basic?").keys("down enter").shows("maximise or to minimise").keys("enter")
	if got := d.session().Root().Tableau().Basis(); got[0] != 0 || got[1] != 3 {
		t.Errorf("the basis is %v", got)
	}
}

func TestATableauThatIsFeasibleForNeitherMethodBeginsAgain(t *testing.T) {
	d := drive(t, "max\nx1 x2 x3 x4 b\nz -1 -2 0 0 3\nx3 -1 -1 1 0 -1\nx4 1 1 0 1 4\n")
	d.shows("x3 = -1", "begin again with two phases").keys(":").typeOut("two phases").keys("enter")
	d.shows("phase I")
}

func TestAnEditedTableauMayBecomeAProblem(t *testing.T) {
	d := drive(t, "max\n"+midway).keys("e").shows("A tableau with 4 variables").keys("ctrl+l")
	d.typeOut("max x; x <= 7").keys("ctrl+d n").shows("z = 7")
}

func TestATableauPastedOnTheHomeScreenIsPractised(t *testing.T) {
	d := drive(t, "").paste("max\n"+midway).keys("ctrl+d").shows("Solution", "z = 20")
	d.keys("P enter").shows("Solution", "-2/3", "enter")
	if d.session().Practice == nil || d.session().Settings.Options.Given == nil {
		t.Error("the round does not begin at the tableau")
	}
}

func TestAPastedTableauIsNotNamedByItsCostRow(t *testing.T) {
	d := drive(t, "").keys("e").paste("max\nx1 x2 s1 rhs\nz 0 -1/2 5/4 20\nx1 1 1/2 1/4 4").keys("ctrl+d")
	d.shows("Given tableau", "1/2 x2").keys("H").shows("Given tableau").lacks("0.5")
}
