package tui

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
)

// solvesWyndor answers the first problem of the sample assignment, with no mistake.
const solvesWyndor = "right enter down enter enter down down enter 1 1 2 enter 6 enter 36 enter"

// A student is a computer that has the sample assignment.
type student struct {
	t *testing.T
	*memory
}

func newStudent(t *testing.T) student {
	text, err := os.ReadFile("../../../testdata/assignments/version-1.assignment")
	if err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{"work/week3.assignment": {Data: text}}
	return student{t, &memory{files: files, places: host.Places{State: "/state"}}}
}

// opens starts the program, and opens the file whose name has this word in it.
func (s student) opens(word string, changes ...func(*Config)) driver {
	s.t.Helper()
	changes = append(changes, func(c *Config) { c.Files = s.memory })
	return drive(s.t, "", changes...).keys("o / " + word + " enter")
}

func (s student) quits(d driver) {
	s.t.Helper()
	if err := d.finish(); err != nil {
		s.t.Fatal(err)
	}
}

func (s student) handIn(name string) *assignment.HandIn {
	s.t.Helper()
	data, _ := host.Read(s.memory, name) // reading it reports that
	h, err := assignment.ReadHandIn(data)
	if err != nil {
		s.t.Fatal(err)
	}
	return h
}

func TestAStudentWorksAnAssignmentAndSavesOneFile(t *testing.T) {
	s := newStudent(t)
	d := s.opens("assignment").shows("Type your student id", "Your problems are made from it")
	d.keys("=1+1 enter").shows("an id begins with a letter or a digit")
	d.keys("ctrl+l S/123 enter").shows("Hand in your file by Friday.")
	d.keys("down enter").shows("Each mistake costs 1 point, and each hint costs 0.5 points.")
	d.keys("v").shows("The assignment sets the notation.")
	d.keys("tab 1 "+solvesWyndor).shows("Done: the optimum is z = 36", "enter for the list")
	d.keys("enter up").golden("assignment-list")
	d.keys("down enter").golden("assignment-round")
	d.keys("s enter").shows("Saved week-3-s-123.json")
	d.keys("esc").shows("All your work is in week-3-s-123.json")

	h := s.handIn("week-3-s-123.json")
	round, err := h.Rounds[0].Resume()
	if err != nil || h.ID.String() != "S/123" || len(round.Mistakes) != 1 || round.Hints != 1 || h.Rounds[1] != nil {
		t.Errorf("the file has %v and %+v (%v)", h.ID, round, err)
	}
}

func TestALongTitleLeavesRoomForTheProblemsNumber(t *testing.T) {
	s := newStudent(t)
	file := s.files["work/week3.assignment"]
	file.Data = bytes.Replace(file.Data, []byte("Week 3"), []byte(strings.Repeat("A long title ", 4)), 1)
	s.opens("assignment").keys("s1 enter down down enter").shows("Problem 2 minimise")
}

func TestAStudentsOwnSettingsDoNotChangeAnAssignment(t *testing.T) {
	own := func(c *Config) {
		c.Settings.Book = "chvatal"
		c.Settings.Notation = "dictionary"
		c.Settings.Strategy.Rule = tableau.Bland
		c.Settings.Options = tableau.Options{Start: tableau.AllArtificial, Slacks: "w"}
	}
	for _, keys := range []string{"s1 enter down enter", "s1 enter down down enter"} {
		usual := newStudent(t).opens("assignment").keys(keys).screen()
		if got := newStudent(t).opens("assignment", own).keys(keys).screen(); got != usual {
			t.Errorf("got\n%swant\n%s", got, usual)
		}
	}
}

func TestAnAssignmentGoesOnWhereItWasLeft(t *testing.T) {
	s := newStudent(t)
	d := s.opens("assignment").keys("s1 enter down enter right enter s enter down enter")
	s.quits(d)
	if reminder := d.space.Assignments[0].Reminder(); !strings.Contains(reminder, "not in a file to hand in") {
		t.Errorf("the reminder is %q", reminder)
	}

	d = s.opens("json").shows("Your autosave had later work", "2 questions answered")
	s.quits(d)
	d = s.opens("assignment").shows("> s1").keys("enter").shows("2 questions answered")
	d.keys("up").shows("not in week-3-s1.json yet")
	d.keys("H o / assignment enter enter").shows("2 questions answered")
	d.keys("H home").shows("0 of 2 done").keys("enter s enter").shows("Saved week-3-s1.json")
	s.quits(d)
	d = drive(t, "", func(c *Config) { c.Files = s.memory }).shows("Week 3 (s1)")
	s.quits(d.keys("home enter").shows("All your work is in").keys("enter").shows("1 pivot so far"))
	if autosaves := store.Autosaves(s.memory).Recent(); len(autosaves) != 1 {
		t.Errorf("the autosaves are %v", autosaves)
	}

	s.places.State = "/elsewhere"
	s.opens("assignment").keys("S1 enter").shows("2 questions answered")
}

func TestAnotherStudentOnTheSameComputerBeginsAnew(t *testing.T) {
	s := newStudent(t)
	s.quits(s.opens("assignment").keys("s1 enter down enter " + solvesWyndor))
	s.quits(s.opens("assignment").keys("s2 enter").shows("0 of 2 done"))
	s.opens("assignment").keys("s1 enter").shows("1 of 2 done")
}

func TestCorrectingAnIDLosesNothing(t *testing.T) {
	s := newStudent(t)
	d := s.opens("assignment").keys("s1 enter down enter " + solvesWyndor + " enter")
	d.keys("end enter ctrl+l s2 enter").shows("id s2", "1 of 2 done")
	d.keys("enter tab esc end enter ctrl+l S2 enter").shows("id S2", "1 hint")
	d.keys("end enter ctrl+l s3 enter").shows("You have worked on problem 2, which is made from the id S2.")
	d.keys("n").shows("id S2").keys("enter ctrl+l s3 enter y").shows("id s3", "1 of 2 done", "Not begun.")
	d.keys("s enter").shows("Saved week-3-s3.json")

	s.places.State = "/elsewhere"
	s.opens("json").keys("end enter ctrl+l s2 enter").shows("id s2", "1 hint")
}

func TestTheRightIDBringsBackItsEarlierWork(t *testing.T) {
	s := newStudent(t)
	s.quits(s.opens("assignment").keys("s1 enter down down enter tab"))
	s.opens("assignment").keys("s11 enter end enter backspace enter down").shows("id s1 ", "1 hint")
}

func TestADamagedRoundSpoilsNoOther(t *testing.T) {
	s := newStudent(t)
	s.quits(s.opens("assignment").keys("s1 enter down enter " + solvesWyndor + " enter enter tab s enter"))
	file := s.files["work/week-3-s1.json"]
	file.Data = []byte(strings.Replace(string(file.Data), `"hint": true`, `"hint": false`, 1))

	s.places.State = "/elsewhere"
	d := s.opens("json").shows("1 of 2 done", "damaged")
	d.keys("enter").shows("was edited after it was saved", "Begin the problem again?").keys("y").shows("0 hints")
}
