package tui

import (
	"testing"

	"pivotlab/ui/internal/work/session"
)

func practising(level string) func(*Config) {
	return func(c *Config) { c.Opening.Practice = &session.Practice{Level: level} }
}

func TestPracticeGivesNothingAwayUntilTheLastHint(t *testing.T) {
	d := drive(t, wyndor, practising("choices")).lacks("score").lacks("ratio")
	d.keys("right enter").lacks("least").lacks("12/2")
	d.keys("tab").shows("Hint 1 of 3").lacks("x4 leaves").keys("tab").shows("Hint 2 of 3").lacks("x4 leaves")
	d.keys("tab").shows("x4 leaves")
}

func TestCellsAreFilledInOneByOne(t *testing.T) {
	d := drive(t, wyndor, practising("cells"))
	d.keys("right enter down enter 5/2 enter -1 enter 1/2 enter 1 6 enter 0 enter 1/2 enter -30 enter")
	d.lacks("30 │").golden("practice-cells")
	d.keys("v").shows("Finish this pivot first")
}

func TestARoundEndsWithTheLessonsOnItsMistakes(t *testing.T) {
	d := drive(t, wyndor).keys("P enter 2").clickOn("x2").keys("enter").clickOn("12")
	d.keys("enter enter down down enter 1 1 2 enter 6 enter 36 enter")
	d.golden("practice-summary")
	d.keys("1").shows("lesson: 1 of").keys("H down enter").shows("Done: the optimum is z = 36", "1 mistake")
	d.keys("R n").shows("replay: step 1 of 2")
}

func TestTheHomeScreenOffersAFreshProblem(t *testing.T) {
	drive(t, "").keys("P").clickOn("largest").keys("enter home enter").
		shows("Which variable enters under the largest-decrease rule?")
}

func TestASmallScreenKeepsTheRowsThatACellNeeds(t *testing.T) {
	d := drive(t, wyndor, practising("cells")).resize(80, 24)
	d.keys("v v v right enter down enter -1 enter 1/2 enter 1 0 enter 1/2 enter 6 enter")
	d.shows("R2 ← 1/2 R2", "R3 ← R3 - R2", "What number goes at [?]")
}

func TestANameMayBeginWithAKeyOfTheScreen(t *testing.T) {
	const problem = "max 3large + 5w1\nlarge <= 4\n2w1 <= 12\n3large + 2w1 <= 18"
	d := drive(t, problem, practising("choices")).keys("w 1").shows("Variable: w1", "Which variable enters?", "s3")
	d.keys("enter S 2 enter").typeOut("large").keys("enter s 3").shows("Variable: s3", "Which variable leaves?")
	d.keys("enter").shows("0 mistakes", "2 pivots so far")
}

func TestSavingIsNotTakenForAName(t *testing.T) {
	t.Chdir(t.TempDir())
	d := drive(t, "max 3x + 5y\nx <= 4\ny <= 6", practising("choices")).keys("s").shows("Save the session")
	d.typeOut("1234.json").shows("Save the session", "> 1234.json").keys("enter").shows("Saved 1234.json")
	d.keys("s").typeOut("a1.json").keys("enter").shows("Saved a1.json")
}

func TestTheNewLabelCanBeTyped(t *testing.T) {
	d := drive(t, wyndor, practising("cells")).keys("x2 enter x4 enter 5 enter -2 enter 1/2 enter")
	d.shows("labels the pivot row").keys("x2 enter").shows("x2 has entered")
}

func TestTheMenuNamesARuleAsTheStepperDoes(t *testing.T) {
	drive(t, needsArtificials).command("book taha").shows("most positive").keys("P").shows("most positive")
}

func TestAVariableCanBeAnsweredByItsName(t *testing.T) {
	d := drive(t, "first-pivots").keys("P enter x9 enter").shows("x9").keys("backspace 1 enter")
	d.shows("✓").keys("x4 enter")
	if attempts := d.session().Practice.Attempts; len(attempts) != 2 || d.session().Moves() != 1 {
		t.Errorf("the attempts are %v", attempts)
	}
}
