package grade_test

import (
	"bytes"
	"fmt"
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/grade"
	"pivotlab/ui/internal/course/source"
)

func TestWhatIsEvidenceOfCopying(t *testing.T) {
	a := setting(t, wyndorItem)
	const oneSlip = "x2 x5 x4 x1 x5 optimal one 2 6 36"
	for _, c := range []struct{ ada, id, answers, why string }{
		{perfect, "bob", perfect, ""},
		{"? " + perfect, "bob", "? " + perfect, ""},
		{oneSlip, "bob", oneSlip, ""},
		{"x2 x5 x5 x4", "bob", "x2 x5 x5 x4", ""},
		{twoSlips, "bob", "x2 x5 x4 x1 x5 optimal one 2 6 34 36", ""},
		{twoSlips, "ada", "x2 x5 x4", ""}, // an earlier save
		{twoSlips, "bob", twoSlips, "The same 2 wrong answers, in the same order, are in %s."},
		{twoSlips, "bob", "? " + twoSlips, "The same 2 wrong answers, in the same order, are in %s."},
		{perfect, "ada", perfect, "The file has the same content as %s."},
		{perfect, "ADA", oneSlip, " is in %s."},
	} {
		files := class{"a.json": working(t, a, "ada", c.ada), "b.json": working(t, a, c.id, c.answers)}
		results := files.mark(t, &grade.Set{Assignment: a})
		for k, r := range results {
			switch {
			case c.why == "" && len(r.Flags) == 0:
			case c.why != "" && len(r.Reasons) == 1 && r.Flags[0] == grade.Copy:
				wantText(t, r.Reasons[0].Why, fmt.Sprintf(c.why, results[1-k].File))
			default:
				t.Errorf("%+v: %s has %v", c, r.File, r.Reasons)
			}
		}
	}
}

func TestPlainSessionsWithTheSameRecord(t *testing.T) {
	problem := wyndor(t).Source
	problem.Title = "mine"
	right := practising(t, problem, tableau.Options{}, perfect)
	slipped := practising(t, problem, tableau.Options{}, "unbounded "+perfect)
	results := class{
		"a": right, "b": bytes.ReplaceAll(right, []byte("\n"), []byte("\r\n")), "c": edited(t, right, "mine", "other"),
		"d": slipped, "e": edited(t, slipped, "mine", "other"),
	}.mark(t, nil)
	wantMarks(t, results, "10 [copy]", "10 [copy]", "10 []", "19/2 [copy]", "19/2 [copy]")
	wantText(t, results[0].Reasons[0].Why, "same content as b.", "can be chance")
}

func TestAnotherIDsProblemFlagsOnlyTheOneWhoHandedItIn(t *testing.T) {
	a := setting(t, ownItem)
	adas := working(t, a, "ada", "?")
	bobs := edited(t, adas, `"id": "ada"`, `"id": "bob"`)
	results := class{"a": adas, "b": bobs}.mark(t, &grade.Set{Assignment: a})
	wantMarks(t, results, "0 []", "0 [copy other-problem]")
	wantText(t, fmt.Sprint(results[1].Reasons), "the id ada, whose file is a.")

	results = class{"b": bobs}.mark(t, &grade.Set{Assignment: a, Roster: rosterOf(t, "ada\nbob")})
	wantText(t, fmt.Sprint(results[0].Reasons), "the id ada.")

	seeded, err := source.Generated(exercise.Request{Kind: exercise.Optimal, Seed: exercise.Seed("ada")}, "ada")
	must(t, err)
	adas = practising(t, seeded.Source, tableau.Options{}, "?")
	files := class{"a": adas, "b": edited(t, adas, "Practice ada", "Practice bob")}
	results = files.mark(t, &grade.Set{Request: &exercise.Request{Kind: exercise.Optimal}})
	wantMarks(t, results, "0 []", "0 [copy other-problem]")
}

func TestWorkDoneUnderAClassmatesIDIsFlagged(t *testing.T) {
	a := setting(t, wyndorItem)
	adas := working(t, a, "ada", perfect)
	taken, err := assignment.ReadHandIn(adas)
	must(t, err)
	bob, err := assignment.ParseID("bob")
	must(t, err)
	taken.ChangeID(bob)
	bobs, err := taken.Encode()
	must(t, err)

	results := class{"a": adas, "b": bobs}.mark(t, &grade.Set{Assignment: a})
	wantMarks(t, results, "10 []", "10 [copy]")
	wantText(t, results[1].Reasons[0].Why, "under the id ada.")
	wantMarks(t, class{"b": bobs}.mark(t, &grade.Set{Assignment: a}), "10 []")
}
