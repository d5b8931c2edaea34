package tui

import (
	"maps"
	"strings"
	"testing"
	"testing/fstest"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/grade"
	"pivotlab/ui/internal/render/export"
)

// The sample assignment has Wyndor for 4 points, and for 6 a problem of each student's own, with multipliers.
// A mistake costs 1 and a hint 0.5. On paper:
//
//	Ada  4 + 6                                               = 10
//	Ben  (4 - 2×1 - 0.5) + (6 - 1) × 5/15                    = 19/6
//	Cem  (4 - 2×1 - 0.5) + 0, from Ben's file with a new id  = 3/2
//
// Ben's second problem has 15 questions: for each of two pivots a column, a row and three multipliers,
// then the verdict, whether it is the only optimum, x1, x2 and z. He stops after the first pivot.
func TestAWholeWeek(t *testing.T) {
	// Her own is max 4x1 + x2; x1 + x2 <= 11; x1 - 2x2 <= 2.
	ada := newStudent(t)
	d := ada.opens("assignment").keys("s1 enter down enter " + solvesWyndor + " enter enter")
	d.keys("x1 enter x4 enter 4 enter -1 enter x2 enter x3 enter 1/3 enter 9 enter 2 enter")
	d.keys("1 1 8 enter 3 enter 35 enter s enter").shows("Saved week-3-s1.json")

	// His own is max 3x1 + 5x2; 2x1 + 4x2 <= 5; x1 + x2 <= 10.
	ben := newStudent(t)
	d = ben.opens("assignment").keys("s2 enter down enter x2 enter x5 enter tab x4 enter x1 enter x5 enter")
	d.keys("1 1 2 enter 6 enter -36 enter 36 enter enter enter")
	d.keys("x2 enter x3 enter 1/4 enter -5 enter ctrl+l 5 enter -1 enter s enter").shows("Saved week-3-s2.json")

	cem := newStudent(t)
	cem.files["work/bens.json"] = ben.files["work/week-3-s2.json"]
	cem.opens("bens").keys("end enter ctrl+l s3 enter y s ctrl+l week-3-s3.json enter").shows("Saved week-3-s3.json")

	instructor := &memory{files: fstest.MapFS{}}
	for _, s := range []student{ada, ben, cem} {
		maps.Copy(instructor.files, s.files)
	}
	set, err := assignment.Open(instructor, "week3.assignment")
	if err != nil {
		t.Fatal(err)
	}
	roster, err := assignment.ParseRoster([]byte("s1,Ada\ns2,Ben\ns3,Cem\ns4,Dee"), "")
	if err != nil {
		t.Fatal(err)
	}
	handedIn := []string{"week-3-s1.json", "week-3-s2.json", "week-3-s3.json"}
	class := &grade.Set{Assignment: set, Roster: roster}
	results := grade.Paths(instructor, handedIn, class)
	for k, want := range []string{"10", "19/6", "3/2"} {
		if got := results[k].Score.RatString(); got != want {
			t.Errorf("%s has %s, want %s: %+v", results[k].Name, got, want, results[k].Problems)
		}
	}

	var gradebook strings.Builder
	err = grade.Gradebook(results, class).Write(&gradebook, export.Options{Format: export.CSV})
	const (
		why    = `"[copy, problem 1] The same 2 wrong answers, in the same order, are in `
		chance = `. With so few mistakes, that can be chance.",1.5,1.67` + "\n"
		want   = "id,name,score,out_of,flags,status,file,remarks,problem_1,problem_2\n" +
			"s1,Ada,10,10,,finished,week-3-s1.json,,4,6\n" +
			"s2,Ben,3.17,10,copy,unfinished,week-3-s2.json," + why + "week-3-s3.json" + chance +
			"s3,Cem,1.5,10,copy,unfinished,week-3-s3.json," + why + "week-3-s2.json" +
			". With so few mistakes, that can be chance. [copy] Some of the work was done under the id s2.\",1.5,0\n" +
			"s4,Dee,,10,,missing,,,,\n"
	)
	if err != nil || gradebook.String() != want {
		t.Errorf("got (%v)\n%swant\n%s", err, &gradebook, want)
	}
}
