package tui

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
)

const tahaCuts = "max 7x1 + 10x2\n-x1 + 3x2 <= 6\n7x1 + x2 <= 35\nx1, x2 >= 0\nx1, x2 integer\n"

func byCuts(c *Config) { c.Settings.Strategy.Integer = tableau.Cuts }

func TestCutsAreOfferedAndChosenByHand(t *testing.T) {
	d := drive(t, tahaCuts).keys("n n").shows("Type :cuts")
	d.keys(":cuts enter").golden("cut-row")
	d.keys("down").shows("(-1 + 21/22) x3", "3 x2 ≤ 10")
	d.keys("up up").shows("19/22 x3 + 9/22 x4 ≥ 1/2")
	d.keys("enter").shows("cut 1 from the objective")
	d.keys("u enter enter down").shows("x3 must be whole")
	d.keys("up up").shows("Choose another row: the value in this row is")
	d.keys("n g").golden("cuts-plot")
	d.keys("g n").shows("integer optimum · z = 58")
	d.keys(":relax enter").shows("Optimal: z = 133/2")
}

func TestCutsAreMadeInEveryNotation(t *testing.T) {
	d := drive(t, tahaCuts, byCuts)
	for range notation.Names() {
		d.keys("n n").shows("7/22 x3 + 1/22 x4 ≥ 1/2, which is x2 ≤ 3")
		d.keys("up down down n n n n").shows("Integer optimum: z = 58").keys("home v")
	}
}

func TestBranchingBeginsBeforeTheCuts(t *testing.T) {
	drive(t, tahaCuts, byCuts).keys("n n n n :branch enter").shows("133/2")
}

const fractionalSides = "min 3x1 + 2.5x2\n2x1 + x2 >= 3.5\nx1 + 3x2 >= 5\nx1, x2 integer\n"

func TestPricingOutComesBeforeAnyOtherMethod(t *testing.T) {
	implicit := func(c *Config) { c.Settings.Options.ImplicitBounds = true }
	inTaha := func(c *Config) { c.Settings.Book = "taha" }
	for _, d := range []driver{
		drive(t, fractionalSides, inTaha, byCuts),
		drive(t, fractionalSides, inTaha, byBranching),
		drive(t, fractionalSides+"x1 <= 9", inTaha, implicit),
		drive(t, "min (3+t)x1 + 2.5x2\n2x1 + x2 >= 3.5\nx1 + 3x2 >= 5\nparameter t", inTaha),
	} {
		d.keys("enter enter enter enter").shows("Price them out", "Press enter to price out").lacks("fractional part")
		d.keys("down").lacks("Price them out")
	}
}

func TestARowWithNoCutOffersNone(t *testing.T) {
	d := drive(t, "max 4x1 + 3x2\n3x1 + 2x2 <= 7.5\n-x1 + 2x2 <= 2\nx1 integer", byCuts).keys("n n")
	d.shows("enter adds this cut").keys("down").shows("x2 need not be a whole number").lacks("enter adds")
	d.keys("up w").resize(80, 60)
	d.shows("x1 ≤ 1, and so 1/4 x3 - 1/4 x4 ≥ 3/8", "x1 ≥ 2, and so 1/4 x3 - 1/4 x4 ≤ -5/8", "multiplied by -3/5")
}

func TestAReplayShowsTheCutThatWasChosen(t *testing.T) {
	drive(t, tahaCuts, byCuts).keys("n n down enter R n n").shows("3 x2 ≤ 10")
	saved := drive(t, "../../../testdata/sessions/version-2-cuts.json")
	saved.keys("R n n").shows("19/22 x3 + 9/22 x4 ≥ 1/2")
}

func TestCutsThatGiveUpClaimNoVerdict(t *testing.T) {
	d := drive(t, "max 7x1 - 2x2\n7x1 - 2x2 <= 3\nx1 free\nx2 free\nx1, x2 integer\n", byCuts)
	d.keys("n n n n n").shows("the cuts have reached no verdict")
}
