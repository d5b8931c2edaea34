package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tableau"
)

const needsArtificials = "min 4x1 + x2\n3x1 + x2 = 3\n4x1 + 3x2 >= 6\nx1 + 2x2 <= 4"

func TestTheMenuRestartsUnderBigMAndKeepsEarlierWork(t *testing.T) {
	d := drive(t, needsArtificials).shows("phase I", "Type :start").keys("n :")
	d.golden("menu")
	d.typeOut("big").keys("enter").shows("big M · z = 9M", "Your earlier work is kept")
	if got := d.session().Settings.Options.Start; got != tableau.BigM {
		t.Errorf("the start is %q", got)
	}
	d.keys("x enter").shows("homework-big-m.html").keys("esc")
	d.keys("H").shows("big-m, 0 pivots", "two-phase").keys("end").shows("Continue", "big-m, 0 pivots")
}

func TestARestartLeavesNoUntouchedWorkBehind(t *testing.T) {
	d := drive(t, needsArtificials).typeOut(":big").keys("enter").shows("big M")
	if open := len(d.space.Open()); open != 1 {
		t.Errorf("%d pieces of work are open", open)
	}
}

func TestTheStartInUseDoesNotBeginAgain(t *testing.T) {
	drive(t, needsArtificials).keys("n").typeOut(":start").keys("enter enter").shows("in use already", "pivot 1")
}

func TestTheStartsAreAList(t *testing.T) {
	d := drive(t, needsArtificials).typeOut(":start").keys("enter").lacks("in use already")
	d.shows("Choose a start", "two phases", "dual phase", "from a basis")
	d.keys("down down down enter").shows("big M · z = 9M")
}

func TestAStoryTakesNoDigitAndExplainsNoTableau(t *testing.T) {
	drive(t, "bakery", guided).keys("1").shows("lesson: 1 of").lacks("Bland").keys("w").lacks("reduced cost")
}

func TestTheMenuSetsTheBasisAndTheMethod(t *testing.T) {
	d := drive(t, wyndor).typeOut(":from a basis").keys("enter").typeOut("x1, x9").keys("enter").shows(`"x9"`)
	d.keys("ctrl+l").typeOut("x3, x2, x1").keys("enter").shows("Optimal: z = 36")
	drive(t, wyndor).typeOut(":dual simplex").keys("enter").shows("cannot start").keys("esc").shows("z = 0")
	drive(t, "min x + y\nx + 2y >= 4").typeOut(":dual simplex").keys("enter").shows("dual method · z = 0")
}

func TestTheMenuHasEveryNamedKeyAndTakesTheBestMatch(t *testing.T) {
	for _, action := range drive(t, wyndor).shell.actions() {
		if action.Name != "" {
			drive(t, wyndor).typeOut(":" + action.Name).shows("▶ " + action.Name + " " + action.Label())
		}
	}
	drive(t, wyndor).typeOut(":bland").keys("enter").shows("rule: Bland")
	drive(t, wyndor).typeOut(":zzz").shows("Nothing matches").keys("enter pgdown esc").shows("z = 0")
}

func TestTheMenuWorksByMouse(t *testing.T) {
	d := drive(t, wyndor).clickOn(": menu").shows("Find:")
	d.clickOn("Next step").clickOn("Next step").shows("pivot 1: x2 in")
	d.send(tea.KeyMsg{Type: tea.KeyCtrlP}).shows("Find:")
}

func TestTheHelpIsOnePage(t *testing.T) {
	drive(t, wyndor).keys("?").shows("everything else").lacks("more below")
	drive(t, "first-pivots", guided).keys("?").shows("everything else").lacks("more below")
}

func TestAPresenterShowsEachPivotOnlyWhenAsked(t *testing.T) {
	d := drive(t, wyndor).typeOut(":present").keys("enter").lacks("[2]").lacks("least").lacks("Enters")
	d.keys("n").shows("[2]", "least", "z = 0").lacks("Enters")
	d.keys("n").shows("z = 30").lacks("least").lacks("▼")
	d.keys("g").lacks("next: (").keys("space space").shows("next: (").keys("g esc").shows("Enters")
}

func TestAPresenterTriesAGuessWithoutGivingTheAnswerAway(t *testing.T) {
	d := drive(t, wyndor).typeOut(":class").keys("enter right").shows("▼").lacks("least").lacks("▶")
	d.keys("down").shows("[1]").lacks("least").keys("right enter").shows("12/2 = 6 least")
	drive(t, "beale", guided).typeOut(":hide").keys("enter tab tab").lacks("x1 enters").lacks("[1/4]")
}

func TestAWideScreenHasTheProblemThePlotAndTheTableauBefore(t *testing.T) {
	all := []string{"the problem", "3x1 + 2x2 <= 18", "the tableau before", "feasible region"}
	drive(t, wyndor).resize(160, 45).keys("n").shows(all...)
	d := drive(t, wyndor, practising("choices")).resize(160, 45)
	d.keys("right enter down enter").shows(all...).lacks("next: (")
	// While the cells are asked for, the plot must not give the new point away.
	drive(t, wyndor, practising("cells")).resize(160, 45).keys("right enter down enter").lacks("(0, 6)")
}

func TestTypingReplacesASuggestedFileName(t *testing.T) {
	drive(t, wyndor).keys("s").shows("homework.json").typeOut("mine.json").shows("> mine.json")
	drive(t, wyndor).keys("s left").typeOut("x").shows("homework.jsoxn")
}

func TestTheHomeScreensOfferOfABookLeadsToTheBooks(t *testing.T) {
	drive(t, "").keys(": book enter").shows("hillier", "taha").lacks("lesson: 1")
	drive(t, "").keys(": beales enter").shows("Beale's cycle", "lesson: 1")
}

func TestTheStepperOffersANewProblemAndAFile(t *testing.T) {
	drive(t, "beale").keys(": new enter").shows("New problem", "As understood")
	drive(t, "beale", func(c *Config) { c.Files = newMemory() }).keys(": open enter enter").shows("wyndor.txt", "z = 0")
}

func TestNewNamesKeepTheWorkAndHoldForTheNextProblem(t *testing.T) {
	d := drive(t, wyndor).keys("n")
	d.session().Checks.Working = "my tableaux"
	d.typeOut(":slack s1").keys("enter").shows("pivot 1: x2 in, s2 out", "z = 30").lacks("x5")
	d.keys("u").shows("s3", "z = 0").keys(": big enter")
	if got := d.session().Checks.Working; got != "my tableaux" {
		t.Errorf("the working is %q", got)
	}
	d.keys(": new enter ctrl+d").shows("s3").lacks("x5")
}

func TestSensitivitySaysHowToReachAnOptimum(t *testing.T) {
	d := drive(t, wyndor).typeOut(":dual price").keys("enter").shows("this is not one", "then a to play")
	d.keys("esc n n S").shows("3/2").lacks("then a to play")
}
