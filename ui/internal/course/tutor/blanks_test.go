package tutor_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/given"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

func answerWholeRow(t *testing.T, r *tutor.Round) {
	t.Helper()
	p := step.At(r.Session.Current(), tableau.Strategy{}, textbook.StyleOf(r.Session.Settings))
	if r.Topic() != tutor.Solution {
		p = p.Restyled(r.Board().Now.Style)
	}
	var numbers []string
	for _, at := range r.Row(r.Blanks()[0].Row) {
		numbers = append(numbers, numberAt(p, at).String())
	}
	if mark, err := r.AnswerLine(strings.Join(numbers, " ")); err != nil || !mark.Right {
		t.Fatalf("%s%v: %v, %s", r.Session.Source.Text, numbers, err, mark.Why)
	}
}

func after(t *testing.T, problem, how, answers string) *tutor.Round {
	t.Helper()
	r := begin(t, problem, how)
	for answer := range strings.FieldsSeq(answers) {
		if mark := give(t, r, answer); !mark.Right {
			t.Fatalf("%s: %s is refused: %s", answers, answer, mark.Why)
		}
	}
	return r
}

func TestAMultiplierIsTakenInEitherOrderUnlessTheBookSays(t *testing.T) {
	for _, c := range []struct{ how, answers, last, why string }{
		{"multipliers", "x1 x3", "2", "-(-6)/3 = 2. That is for R1 before it is divided."},
		{"multipliers", "x1 x3", "6", "6 is right for R1 after it is divided by the pivot."},
		{"multipliers taha", "x1 x3 1/3", "6", "6 is right."},
	} {
		if mark := give(t, after(t, thirds, c.how, c.answers), c.last); !mark.Right || mark.Why.String() != c.why {
			t.Errorf("%s: got %s, want %s", c.how, mark.Why, c.why)
		}
	}
}

func TestARowTypedForAMultiplierIsToldThatOneNumberIsWanted(t *testing.T) {
	for line, why := range map[string]string{
		"1 1/3 0 1/3 0 0 1": "You typed 7 numbers, but only one is wanted here.",
		"x1 | 2 | 1 2/3":    "You typed 3 numbers, but only one is wanted here.",
		"2, 3":              "You typed 2 numbers, but only one is wanted here.",
		"about 2":           `"about 2" is not a number`,
	} {
		r := begin(t, thirds, "multipliers")
		giveRight(t, r, "x1 x3")
		mark, err := r.AnswerLine(line)
		if err != nil || mark.Right || len(r.Mistakes) > 0 || !strings.HasPrefix(mark.Why.String(), why) {
			t.Errorf("%s: got %s, %v and %d mistakes, want %s", line, mark.Why, err, len(r.Mistakes), why)
		}
		if mark := give(t, reloaded(t, r), "2"); !mark.Right {
			t.Errorf("%s: afterwards 2 is refused: %s", line, mark.Why)
		}
	}
}

func TestARowIsMarkedNumberByNumber(t *testing.T) {
	// The pivot row is 6 | 3 2 1 0 0, and becomes 2 | 1 2/3 1/3 0 0.
	for _, c := range []struct {
		how, line, why string
		mistakes, left int
	}{
		{"", "2 1 2/3 1/3 0 0", "Every number", 0, 9},
		{"", "x1 | 2 | 1 2/3 1/3 0 0", "Every number", 0, 9},
		{"", "2 2/3 1/3", "Every number", 0, 9},
		{"z-top", "0 1 2/3 1/3 0 0 2", "Every number", 0, 9},
		{"", "2 2 1", "For x2: 2 is the old number. The whole pivot row is divided by 3. Check x3 too.", 2, 11},
		{"", "2 1 2/3 1/3", "You typed 4 numbers", 0, 12},
		{"", "1 2/3 1/3 0 0 2", "Number 2 of your row is 2/3, but 1 stands there already", 0, 12},
		{"", "1 3/3", "6/3 = 2", 0, 11},
		{"", "5 -3", "6/3 = 2", 0, 11},
	} {
		r := after(t, thirds, "cells "+c.how, toCells)
		mark, err := r.AnswerLine(c.line)
		if err != nil || !strings.Contains(mark.Why.String(), c.why) {
			t.Errorf("%s: got %s and %v, want %s", c.line, mark.Why, err, c.why)
		}
		if again := reloaded(t, r); len(again.Mistakes) != c.mistakes || len(again.Blanks()) != c.left {
			t.Errorf("%s: %d mistakes and %d blanks", c.line, len(again.Mistakes), len(again.Blanks()))
		}
	}
}

func TestARoundOnAGivenTableauEndsWithItsSolution(t *testing.T) {
	for _, text := range []string{
		"max\nBasic x1 x2 s1 s2 Solution\nz 0 -2/3 5/6 0 20\nx1 1 2/3 1/6 0 4\ns2 0 4/3 -1/6 1 2\n",
		"min\nBasic x1 x2 R1 s2 Solution\nz -4+3M -1+M 0 0 3M\nR1 3 1 1 0 3\ns2 1 2 0 1 4\n",
		"max\nx3 = 4 - x1 - x2\nz = 3x1 + 2x2\n",
	} {
		problem, err := source.Parse("given", []byte(text), source.Tableau)
		if err != nil {
			t.Fatal(err)
		}
		r, err := tutor.Begin(problem, given.Settings(problem, session.Settings{}), session.Practice{Level: "cells"})
		if err != nil {
			t.Fatal(err)
		}
		for rng := rand.New(rand.NewPCG(1, 2)); r.Topic() != tutor.Finished; {
			r.Hint()
			if mark := give(t, r, correct(rng, r)); !mark.Right {
				t.Fatalf("%s%s", text, mark.Why)
			}
		}
		if again := reloaded(t, r); again.Topic() != tutor.Finished || again.Verdict != tableau.Optimal {
			t.Errorf("%sends as %s", text, again.Verdict)
		}
	}
}

func TestACellKeepsItsHintsWhileAnotherIsAnswered(t *testing.T) {
	r := after(t, thirds, "cells", toCells)
	blanks := r.Blanks()
	r.Hint()
	r.Select(blanks[1])
	give(t, r, "2/3")
	r.Select(blanks[0])
	if _, number := r.Hint(); number != 2 {
		t.Errorf("the next hint is number %d", number)
	}
}

func savedRound(t *testing.T, name string) (*tutor.Round, []byte) {
	t.Helper()
	data, err := os.ReadFile("../../../../testdata/sessions/" + name)
	if err != nil {
		t.Fatal(err)
	}
	saved, err := session.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	r, err := tutor.Resume(saved)
	if err != nil {
		t.Fatal(err)
	}
	return r, data
}

func TestARoundOfTheFirstEditionStaysAsItWas(t *testing.T) {
	r, data := savedRound(t, "version-1-practice.json")
	again, err := r.Session.Snapshot().Encode()
	if err != nil || r.Topic() != tutor.Finished || len(r.Mistakes) != 2 || !bytes.Equal(again, data) {
		t.Errorf("it asks %q, has the mistakes %v, and is saved as\n%s", r.Topic(), r.Mistakes, again)
	}

	old := begin(t, thirds, "multipliers")
	give(t, old, "x1")
	if version := old.Session.Snapshot().Version(); version != 1 {
		t.Errorf("a round that has met nothing new has version %d", version)
	}
	give(t, old, "x3")
	give(t, old, "99")
	old.Session.Practice.Edition = 0
	r, err = tutor.Resume(old.Session)
	if err != nil {
		t.Fatal(err)
	}
	if mark := give(t, r, "6"); mark.Right || mark.Mistake != "" || r.Session.Snapshot().Version() != 1 {
		t.Errorf("the other order's multiplier gets %+v", mark)
	}
}

func TestARoundThatBeganMidwayIsDoneAgainFromThere(t *testing.T) {
	r, data := savedRound(t, "version-2-practice.json")
	if r.Topic() != tutor.Finished || r.Session.Practice.GivenMoves != 1 || len(r.Mistakes) != 1 {
		t.Errorf("it asks %q, and has the mistakes %v", r.Topic(), r.Mistakes)
	}
	edited := bytes.Replace(data, []byte(`"given_moves":1,`), nil, 1)
	if _, err := session.Load(edited); err == nil {
		t.Error("a round that hides its given moves is not noticed")
	}
}
