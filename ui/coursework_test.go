//go:build unix

package ui_test

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestAnAssignmentIsWorkedInTwoRuns(t *testing.T) {
	home := t.TempDir()
	file, err := filepath.Abs("../testdata/assignments/version-1.assignment")
	must(t, err)
	u := start(t, command(t, home, file))
	u.expect("Type your student id")
	u.press("s1" + enter)
	u.expect("0 of 2 done")
	u.press(down + enter)
	u.expect("Which variable enters")
	u.press(right + enter + down + enter)
	u.expect("1 pivot so far")
	u.press("q")
	u.expectEnd(0)
	u.await("the reminder to save", func(_, raw string) bool {
		return strings.Contains(raw, "is not in a file to hand in yet")
	})

	u = start(t, command(t, home, "resume"))
	u.expect("2 questions answered")
	u.press(enter + enter + down + down + enter + "112" + enter + "6" + enter + "36" + enter)
	u.expect("Done: the optimum is z = 36")
	u.press("s" + enter)
	u.expect("Saved week-3-s1.json")

	out, err := command(t, home, "week-3-s1.json").Output()
	if err != nil || !strings.Contains(string(out), "Done, with 0 mistakes and 0 hints.") {
		t.Errorf("got %s (%v)", out, err)
	}
}
