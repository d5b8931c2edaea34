package tui

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pivotlab/lessons"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
)

func TestEveryLessonIsTrueAndFitsTheScreen(t *testing.T) {
	for _, name := range lessons.Names() {
		t.Run(name, func(t *testing.T) {
			script := scriptOf(t, name)
			if script.Unchecked != nil {
				t.Errorf("numbers that nothing checks: %v", script.Unchecked)
			}
			d := drive(t, name, guided)
			for k, scene := range script.Scenes {
				d.shows("lesson: " + strconv.Itoa(k+1) + " of").fitsWhole(scene)
				for choice := range scene.Choices {
					d.keys(strconv.Itoa(choice + 1)).fitsWhole(scene)
				}
				if last := len(scene.Choices) - 1; last >= 0 && !scene.Choices[last].Right {
					d.keys("tab")
				}
				d.keys("tab")
			}
			d.shows("the simplex method, one pivot at a time")
		})
	}
}

func TestEveryLessonShowsItsProblemBeforeItsTableau(t *testing.T) {
	for _, name := range lessons.Names() {
		scenes := scriptOf(t, name).Scenes
		first := slices.IndexFunc(scenes, func(s lesson.Scene) bool { return s.View != lesson.TextView })
		if first < 0 || scenes[first].View != lesson.ProblemView {
			t.Errorf("%s does not begin with its problem", name)
		}
		if scenes[0].Choices != nil {
			t.Errorf("%s begins with a question, which takes the keys that choose a rule", name)
		}
	}
}

func TestTheSteppersKeysActAtOnceFromALessonsProblem(t *testing.T) {
	drive(t, "beale", guided).shows("s.t.", "lesson: 1 of").lacks("rhs")
	for _, script := range []string{"n", "space", "enter", "left", "right", "up", "down", "1", "2", "3", "g", "g g"} {
		got, want := drive(t, "beale", guided).keys(script), drive(t, "beale").keys(script)
		if got.screen() != want.screen() {
			t.Errorf("%s gives\n%s\nwant\n%s", script, got.screen(), want.screen())
		}
		got.keys("tab").shows("s.t.", "lesson: 1 of")
	}
	drive(t, "dictionary", guided).keys("n").shows("x3 =").lacks("rhs")
}

func TestAReaderWhoPressesEnterIsToldTheWayBack(t *testing.T) {
	d := drive(t, "bakery", guided).lacks("pivot")
	d.keys("enter").shows("Press tab to go back").keys("tab").shows("Mina has a small bakery")
}

func scriptOf(t *testing.T, name string) *lesson.Script {
	t.Helper()
	in, err := source.OfLesson(name, lesson.Builtin(name))
	if err != nil {
		t.Fatal(err)
	}
	script, err := in.Script()
	if err != nil {
		t.Fatal(err)
	}
	return script
}

func (d driver) fitsWhole(scene lesson.Scene) {
	d.Helper()
	for _, cut := range []string{"for the rest", "columns 1-", "rows 1-"} {
		if strings.Contains(d.screen(), cut) {
			d.Errorf("line %d does not fit:\n%s", scene.Line, d.screen())
		}
	}
}

func guided(c *Config) { c.Opening.Exploring = false }

func TestALessonIsLeftAndComeBackTo(t *testing.T) {
	d := drive(t, "../../../testdata/lessons/version-1.lesson", guided)
	d.shows("We start at the origin", "lesson: 1 of 3")
	d.keys("tab").shows("Which variable leaves", "[1] x4 [2] x5").lacks("least")
	d.golden("lesson-question")
	d.keys("2").shows(`"x5" is not right`, "Its ratio is 9")
	d.keys("n n").shows("Optimal: z = 36", "tab: the lesson").keys("1").shows("rule: Bland")
	d.keys("tab").shows("Which variable leaves", "z = 0").lacks("Bland")
	d.keys("1").shows("✓ x4", "Its ratio, 6, is the least").keys("tab").shows("Now x2 = 6", "That is the end")
}

func TestTheHomeScreenRemembersWhatIsDone(t *testing.T) {
	files := host.Disk{Folders: host.Places{State: t.TempDir()}}
	remembering := func(c *Config) { c.Files = files }
	d := drive(t, "", remembering).keys("enter")
	for len(d.shell.screens) > 1 {
		d.keys("tab")
	}
	_ = d.finish()
	drive(t, "", remembering).shows("✓ A small bakery", "pivotlab "+lessons.Names()[1])
}

func TestALessonFromAFileComesBackWithItsSession(t *testing.T) {
	path, err := filepath.Abs("../../../testdata/lessons/version-1.lesson")
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t)
	drive(t, path, guided).keys("tab 1 tab s enter")
	drive(t, "a-first-pivot.json").shows("pivot 1").keys("tab").shows("Now x2 = 6", "lesson: 3 of 3")
}

func TestAClickGivesAnAnswer(t *testing.T) {
	byKey := drive(t, "bakery", guided).keys("tab 2")
	byClick := drive(t, "bakery", guided).keys("tab").clickOn("5 kg")
	if byClick.screen() != byKey.screen() || byKey.screen() == drive(t, "bakery", guided).keys("tab").screen() {
		t.Errorf("got\n%swant\n%s", byClick.screen(), byKey.screen())
	}
	drive(t, wyndor, practising("choices")).clickOn("unbounded").shows("1 mistake")
}

func TestALongHintIsWrappedWhereThereIsRoom(t *testing.T) {
	drive(t, wyndor).resize(50, 40).shows("enter pivots at [ ]; space goes stage by stage; g draws the region.")
}
