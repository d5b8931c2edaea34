package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/hosttest"
	"pivotlab/ui/internal/work/link"
)

const pageAddress = "https://example.edu/pivotlab.html"

func newBrowser() *hosttest.Browser {
	files := newMemory()
	files.places = host.Places{State: "/browser", Config: "/browser"}
	return &hosttest.Browser{Files: files, Page: pageAddress}
}

// inPage starts as the page does.
func inPage(t *testing.T, b *hosttest.Browser, path string) driver {
	d := drive(t, "", func(c *Config) {
		*c = KeptConfig(b)
		c.Opening.Path = path
	})
	t.Cleanup(func() { _ = d.finish() })
	return d
}

func TestAPageHasNoKeyThatQuits(t *testing.T) {
	d := inPage(t, newBrowser(), "wyndor.txt")
	d.golden("browser")
	if _, command := d.Update(keyNamed("q")); command != nil {
		t.Error("q does something")
	}
	d.shows("close this tab").keys("ctrl+z").lacks("suspend").keys("?").lacks("pivotlab resume")
}

func TestAFileFromTheBrowserGoesToTheScreenThatAskedForIt(t *testing.T) {
	b := newBrowser()
	d := inPage(t, b, "").keys("/ your space textbook enter").clickOn("Open a book file").keys("enter")
	d.send(host.Given{Path: "wyndor.txt"}).shows("That did not open").lacks("z = 0")
	if b.Pickers != 1 {
		t.Errorf("%d pickers were opened", b.Pickers)
	}
	d.keys("esc").send(host.Given{Path: pageAddress + "#lesson=beale"}).shows("Beale's cycle")
	d.send(host.Given{Path: "wyndor.txt"}).shows("wyndor.txt", "z = 0")
}

func TestADownloadReplacesNothingSoItAsksNothing(t *testing.T) {
	d := inPage(t, newBrowser(), "wyndor.txt")
	d.keys("s wyndor.txt enter").shows("Look for wyndor.txt in your browser's downloads.")
	d.keys("s /browser/settings.json enter").shows("with no folder")
}

func TestTheMenusLinksOpenWhatTheyName(t *testing.T) {
	b := newBrowser()
	d := inPage(t, b, "wyndor.txt").keys("n N hello enter")
	d.keys(": link space step enter").shows("The link is copied.")
	inPage(t, newBrowser(), b.Clipboard).shows("pivot 1", "z = 30", "hello")
	d.keys(": link space problem enter")
	inPage(t, newBrowser(), b.Clipboard).shows("wyndor.txt", "z = 0").lacks("hello")

	inPage(t, b, "beale").keys("n : link space lesson enter")
	if want := pageAddress + "#lesson=beale"; b.Clipboard != want {
		t.Errorf("got %s, want %s", b.Clipboard, want)
	}
}

func TestALinkToAnAssignmentHasNoneOfTheStudentsWork(t *testing.T) {
	b := &hosttest.Browser{Files: newStudent(t).memory, Page: pageAddress}
	d := inPage(t, b, "week3.assignment").keys("s1 enter down enter right enter")
	d.keys(": link enter").shows("The link is copied.")
	inPage(t, newBrowser(), b.Clipboard).shows("Type your student id").lacks("s1")
}

func TestInATerminalTheMenuAsksWhereThePageIs(t *testing.T) {
	files := newMemory()
	files.places = host.Places{Config: "/config"}
	var terminal strings.Builder
	d := drive(t, "beale", func(c *Config) { c.Files = files })
	d.shell.terminal = &terminal
	d.keys(": link space lesson enter p.html enter").shows("the whole address")
	d.keys("ctrl+l http://a.b/p enter : link enter").shows("> http://a.b/p")
	// printf 'http://a.b/p#lesson=beale' | base64
	if want := "\x1b]52;c;aHR0cDovL2EuYi9wI2xlc3Nvbj1iZWFsZQ==\a"; terminal.String() != want {
		t.Errorf("got %q, want %q", &terminal, want)
	}
}

func TestALinkPastedOnTheHomeScreenOpens(t *testing.T) {
	text, err := link.Make(pageAddress, link.Link{Kind: link.Problem, Content: strings.NewReader(wyndor)})
	if err != nil {
		t.Fatal(err)
	}
	paste := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text + "\n"), Paste: true}
	drive(t, "").send(paste).keys("n n").shows("Optimal: z = 36")
}

func TestThePageFollowsTheBackgroundInUse(t *testing.T) {
	b := newBrowser()
	d := inPage(t, b, "").send(host.Recoloured{Dark: true})
	if !b.Dark {
		t.Error("the page does not follow the system")
	}
	d.keys(": background space light enter").send(host.Recoloured{Dark: true})
	if b.Dark {
		t.Error("the page does not follow the setting")
	}
}

func TestLongWorkLetsThePageRun(t *testing.T) {
	b := newBrowser()
	inPage(t, b, "klee-minty").keys("n c").shows("most negative")
	const pivotsOfOneRule = 7
	if got := b.Yields.Load(); got < pivotsOfOneRule {
		t.Errorf("it yielded %d times", got)
	}
}

func TestAReloadForgetsWorkThatWasLeft(t *testing.T) {
	b := newBrowser()
	d := inPage(t, b, "wyndor.txt").keys("n ? esc")
	before := b.Forgotten
	d.keys("H down down")
	if before != 0 || b.Forgotten != 1 {
		t.Errorf("forgotten %d times in the work, and %d in all", before, b.Forgotten)
	}
}

func TestSettingsMadeInAPageHoldInTheNext(t *testing.T) {
	b := newBrowser()
	first := inPage(t, b, "").resize(80, 50).keys(": taha enter ,")
	for _, setting := range []string{"w1, w2", "Bland", "projector"} {
		first.clickOn(setting).keys("enter")
	}
	first.send(host.Given{Path: "wyndor.txt"}).shows("w1", "Bland", "Solution")
	next := inPage(t, b, "wyndor.txt").resize(80, 50)
	if first.View() != next.View() {
		t.Errorf("got\n%swant\n%s", next.screen(), first.screen())
	}
}

func TestAFileDroppedOnTheCheckIsChecked(t *testing.T) {
	b := newBrowser()
	for name, text := range map[string]string{"paint.txt": paint, "slip.txt": paintSlip, "start.txt": paintStart} {
		if err := b.Write(name, []byte(text), host.WriteOptions{}); err != nil {
			t.Fatal(err)
		}
	}
	d := inPage(t, b, "paint.txt").command("check my").send(host.Given{Path: "slip.txt"}).shows("10 should be 2")
	d.command("share").shows("The link is copied")
	d.send(host.Given{Path: "start.txt"}).keys("y").shows("Your tableau is right.")
	inPage(t, newBrowser(), b.Clipboard).shows("Type :check").command("check").keys("enter").shows("10 should be 2")
}

func TestATouchScreenHasAKeyboardOnlyWhileSomethingIsTyped(t *testing.T) {
	b := newBrowser()
	d := inPage(t, b, "").keys("e")
	inEditor := b.Keyboard
	d.keys("ctrl+d")
	if !inEditor || b.Keyboard {
		t.Errorf("it is %t in the editor, and %t in the stepper", inEditor, b.Keyboard)
	}
}

func TestTwoTabsOnOneAssignmentAreToldOfEachOther(t *testing.T) {
	const warning = "Another tab or window has other answers"
	b := &hosttest.Browser{Files: newStudent(t).memory, Page: pageAddress}
	answer := func(d driver, keys string) driver {
		d.keys(keys)
		if err := d.space.Flush(); err != nil {
			t.Fatal(err)
		}
		return d
	}
	first := answer(inPage(t, b, "week3.assignment"), "s1 enter down enter right enter").lacks(warning)
	second := answer(inPage(t, b, "week3.assignment"), "s1 enter enter down enter").lacks(warning)
	answer(first, "enter").shows(warning)
	answer(second, "enter").shows(warning)
	answer(second, "down down enter").lacks(warning)
	inPage(t, b, "").shows("It has 4 answers.").keys("down").shows("It has 2 answers.")
	inPage(t, b, "week3.assignment").keys("enter").shows("Another copy of this work has other answers")
}
