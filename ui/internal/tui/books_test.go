package tui

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
)

const tahaExample = "min 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4\n"

func (d driver) command(words string) driver { return d.keys(":").paste(words).keys("enter") }

func firstUse(c *Config) { c.FirstUse = true }

func TestGoldenBookScreens(t *testing.T) {
	drive(t, "").command("book").keys("down down").shows("winston").golden("books")
	drive(t, "").command("book").keys("end up up enter down enter down down").shows("Signs").golden("book-setting")
	drive(t, tahaExample).command("taha").golden("unpriced")
	drive(t, tahaExample).command("a-level").keys("space space space").golden("carried")
}

func TestABookRenamesTheWorkAndLosesNoMove(t *testing.T) {
	withSettings := func(c *Config) { c.Files = host.Disk{Folders: host.Places{Config: t.TempDir()}} }
	d := drive(t, tahaExample, withSettings).keys("n N").paste("mine").keys("enter n u").shows("x1 in, a1 out")
	d.command("taha").shows("x1 in, R1 out", "Basic", "Solution", "Note: mine").keys("ctrl+r").shows("x2 in, R2 out")
	if kept, _ := store.UserPreferences(d.space.Files).Load(); kept.Book != "taha" {
		t.Errorf("the settings have the book %q", kept.Book)
	}
	d.command("book: lecture").shows("x2 in, a2 out", "rhs")
	if version := d.session().Snapshot().Version(); version != 1 {
		t.Errorf("work in the default book has version %d", version)
	}
}

func TestEachPhaseOpensBeforePricingOutWhereTheBookDoes(t *testing.T) {
	d := drive(t, tahaExample).command("taha").shows("r │ 0 0 0 -1 -1 0 │ 0")
	d.keys("enter").shows("r │ 7 4 -1 0 0 0 │ 9").keys("pgup").shows("r-row ← r-row + R1-row")
	d.keys("n n n space").shows("z │ -4 -1 0 0 │ 0").keys("space").shows("z │ 0 0 1/5 0 │ 18/5")
}

func TestADetailOfABookCanBeChangedSavedAndOpened(t *testing.T) {
	inFolder(t)
	d := drive(t, "max 3x + 5y; x + y <= 4\n").command("book").keys("end up up enter down enter down down enter")
	d.keys("esc").shows("✓ your own").keys("end enter enter").shows("Saved course.book")
	d.keys("esc").shows("-z │ 0 │ 3 5 0")
	drive(t, "").keys("o").paste("course").shows("A book:").keys("enter").shows("Your book is set")
}

func TestABookIsOfferedOnlyOnFirstUse(t *testing.T) {
	const offer = ":book"
	drive(t, "", firstUse).shows(offer).command("taha").lacks(offer)
	drive(t, tahaExample, firstUse).shows(offer).keys("n").lacks(offer)
	drive(t, tahaExample).lacks(offer)
}

func TestALessonKeepsItsOwnBook(t *testing.T) {
	d := drive(t, "").command("taha").command("first pivots").keys("tab").shows("rhs").lacks("Solution")
	d.command("taha").shows("Solution")
}

func TestChoosingABookKeepsTheMethodAndTheBoundsOfTheRun(t *testing.T) {
	want := tableau.Options{Method: tableau.Dual, ImplicitBounds: true}
	d := drive(t, "", func(c *Config) { c.Settings.Options = want }).command("book taha")
	got := d.space.Options.Settings.Options
	if got.Method != want.Method || !got.ImplicitBounds || got.Artificials != "R" {
		t.Errorf("the options are %+v", got)
	}
	d = drive(t, "", starting(tableau.BigM)).command("book taha")
	if got := d.space.Options.Settings.Options; got.Start != tableau.BigM || got.M.RatString() != "100" {
		t.Errorf("the options are %+v", got)
	}
}

func TestTheOfferOfABookGivesWayToTheStages(t *testing.T) {
	drive(t, wyndor, firstUse).shows("not like your").keys("space").shows("row operations › result").lacks("not like")
}
