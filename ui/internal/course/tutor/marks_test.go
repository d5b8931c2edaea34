package tutor_test

import (
	"slices"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// An answer that is no mistake is one of these.
const (
	accepted   tutor.Kind = "(right)"
	askedAgain tutor.Kind = "(neither right nor a mistake)"
)

// giveRight gives answers that must all be accepted.
func giveRight(t *testing.T, r *tutor.Round, answers string) {
	t.Helper()
	for answer := range strings.FieldsSeq(answers) {
		if mark := give(t, r, answer); !mark.Right {
			t.Fatalf("%s: %s is refused: %s", answers, answer, mark.Why)
		}
	}
}

func expectMark(t *testing.T, r *tutor.Round, answer string, want tutor.Kind, why string) {
	t.Helper()
	mark := give(t, r, answer)
	got := mark.Mistake
	if mark.Right {
		got = accepted
	} else if got == "" {
		got = askedAgain
	}
	if got != want || !strings.Contains(mark.Why.String(), why) {
		t.Errorf("%s is marked %s: %s\nwant %s: %s", answer, got, mark.Why, want, why)
	}
}

func TestOnlyADecimalWithinAHundredthCountsAsRounded(t *testing.T) {
	// The multipliers are 6/3 = 2, and then -2/3.
	for _, c := range []struct {
		before, answer string
		want           tutor.Kind
	}{
		{"x1 x3", "2.009", askedAgain},
		{"x1 x3", "2.01", tutor.OtherSlip},
		{"x1 x3", "1.99", tutor.OtherSlip},
		{"x1 x3 2", "-0.66", askedAgain},
		{"x1 x3 2", "-0,67", askedAgain},
		{"x1 x3 2", "-0.65", tutor.OtherSlip},
		{"x1 x3 2", "-0.68", tutor.OtherSlip},
		{"x1 x3 2", "-67/100", tutor.OtherSlip},
	} {
		r := begin(t, thirds, "multipliers")
		giveRight(t, r, c.before)
		expectMark(t, r, c.answer, c.want, "")
	}
}

func TestPricingOutIsMarkedAndShown(t *testing.T) {
	// x1 has 2 in the artificial's row. So its reduced cost is 0 - 1 × 2 in phase I, and 2 - 2M under big-M.
	expectMark(t, begin(t, phases, "multipliers"), "-2", accepted, "0 + (-1) × 2 = -2")

	r := begin(t, phases, "multipliers big-m")
	expectMark(t, r, "2+2M", tutor.SignSlip, "part with the wrong sign")
	expectMark(t, r, "2.0-3M", tutor.OtherSlip, "")
	expectMark(t, r, "2-2M", accepted, "")
}

func TestSlipsAroundThePivotRow(t *testing.T) {
	// The pivot is 3, in a row whose right side is 6.
	r := begin(t, thirds, "cells")
	giveRight(t, r, "x1 x3 2 -2/3 -1/3")
	expectMark(t, r, "1", tutor.NotDivided, "")
	expectMark(t, r, "3", tutor.WrongMultiplier, "the pivot itself")
	giveRight(t, r, "1/3 x1")
	expectMark(t, r, "18", tutor.WrongMultiplier, "6 × 3")
	giveRight(t, r, "2 2/3 1/3 12 3 2")
	// This is 10 - 6, but -1 is no row's multiplier.
	expectMark(t, r, "4", tutor.OtherSlip, "")
}

func TestChoicesAndVerdictsAtTheirBorders(t *testing.T) {
	const (
		level          = "max x1 + x2; x1 + x2 <= 1"
		levelButPinned = "max x1 + x2; x1 + x2 <= 1; x2 + x3 <= 0"
		threeTied      = "max x1; x1 + x3 = 2; x1 + x4 = 2; x1 + x2 = 2"
		rayTooSoon     = "max x1; -x1 + x2 + x3 <= 1; x2 + x3 >= 2"
		artificialAt0  = "max x1 + x2; x1 - x2 = 0; x1 + x2 <= 4"
		rayAndMore     = "max x1 + x2; -x1 + x2 <= 1"
		slackAndMore   = "max 3x1 + 5x2 + x3; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18; x3 <= 1"
	)
	for _, c := range []struct {
		name, problem, how, before, answer string
		want                               tutor.Kind
		why                                string
	}{
		{"either tied column", level, "most-negative", "", "x2", accepted, ""},
		{"a cost of 0 at the optimum", level, "", "x1 x3", "x2", askedAgain, ""},
		{"a cost of 0 and one optimum", levelButPinned, "", "x1 x4 optimal", "one", accepted, "no other point"},
		{"Bland's row", threeTied, "bland", "x1", "x2", accepted, ""},
		{"a middle row", threeTied, "bland", "x1", "x4", tutor.WrongTie, "lowest index"},
		{"a column with a limit", wyndor, "", "x1", "unbounded", tutor.FalseUnbounded, ""},
		{"a ray from no feasible point", rayTooSoon, "big-m", "", "unbounded", tutor.FalseUnbounded, "artificial"},
		{"phase I at 0", artificialAt0, "", "", "optimal", askedAgain, "phase I goes on"},
		{"feasible at 0", artificialAt0, "", "", "infeasible", tutor.FalseInfeasible, "point is feasible"},
		{"not only a ray", rayAndMore, "", "", "optimal", tutor.StoppedEarly, ""},
		{"not only a slack", slackAndMore, "", "x1 x4 x2 x6", "optimal", tutor.StoppedEarly, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := begin(t, c.problem, c.how)
			giveRight(t, r, c.before)
			expectMark(t, r, c.answer, c.want, c.why)
		})
	}
}

func TestAMistakeCountsOnlyThePivotsThatAreWorkedOut(t *testing.T) {
	r := begin(t, thirds, "multipliers")
	giveRight(t, r, "x1 x3")
	give(t, r, "-2")
	giveRight(t, r, "2 -2/3 -1/3 1/3")
	give(t, r, "unbounded")
	if len(r.Mistakes) != 2 || r.Mistakes[0].Pivots != 0 || r.Mistakes[1].Pivots != 1 {
		t.Errorf("got %+v, want one after 0 pivots and one after 1", r.Mistakes)
	}
}

func TestAnAnswerAfterAHintOrAMistakeIsNotPraised(t *testing.T) {
	r := begin(t, wyndor, "")
	r.Hint()
	giveRight(t, r, "x2 x4 x1")
	give(t, r, "x3")
	giveRight(t, r, "x5 optimal")
	const want = "columns and verdicts (2 of 3) and ratio tests (1 of 2)"
	if got := phrase.List(r.Praise()).String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheLastHintCountsTheOptima(t *testing.T) {
	for problem, want := range map[string]string{
		"max x1 + x2; x1 + x2 <= 1":  "many",
		"max 2x1 + x2; x1 + x2 <= 1": "only one",
	} {
		r := begin(t, problem, "")
		giveRight(t, r, "x1 x3 optimal")
		r.Hint()
		r.Hint()
		if hint, _ := r.Hint(); !strings.Contains(hint.String(), want) {
			t.Errorf("%s: got %q, want %q in it", problem, hint, want)
		}
	}
}

func TestAfterACycleTheRoundFollowsBland(t *testing.T) {
	const beale = "min -3/4 x1 + 20x2 - 1/2 x3 + 6x4; " +
		"1/4 x1 - 8x2 - x3 + 9x4 <= 0; 1/2 x1 - 12x2 - 1/2 x3 + 3x4 <= 0; x3 <= 1"
	const fourPivots = "x1 x5  x2 x6  x3 x1  x4 x2"
	r := begin(t, beale, "most-negative")
	giveRight(t, r, fourPivots+"  x5 x3  x6 x4  "+fourPivots)
	// The costs of x1 and x5 are -1/2 and -1 here. The first time round the rule took x5.
	expectMark(t, r, "x5", tutor.AgainstRule, "Bland")
}

func TestTheCommonestMistakeComesFirst(t *testing.T) {
	tallies := tutor.Tallies([]tutor.Mistake{{Kind: tutor.WrongSign}, {Kind: tutor.SignSlip}, {Kind: tutor.SignSlip}})
	if len(tallies) != 2 || tallies[0].Kind != tutor.SignSlip || tallies[0].Times != 2 {
		t.Errorf("got %+v", tallies)
	}
}

func TestPivotsByHandAreMarkedOnTheirColumnToo(t *testing.T) {
	for _, c := range []struct {
		problem     string
		method      tableau.Method
		row, column int
		want        []tutor.Kind
	}{
		{"min x1 - x2; x1 + x2 <= 1", tableau.Primal, 0, 0, []tutor.Kind{tutor.WrongSign}},
		{"min x1 - x2; x1 + x2 <= 1", tableau.Primal, 0, 1, nil},
		// The dual ratios are 2/1 and 3/2.
		{"min 2x1 + 3x2; -x1 + x2 >= 1; x1 + 2x2 >= 4", tableau.Dual, 1, 1, nil},
	} {
		settings := session.Settings{Options: tableau.Options{Method: c.method}}
		s, err := session.New(begin(t, c.problem, "").Session.Source, settings)
		if err != nil {
			t.Fatal(err)
		}
		if err := s.Play(s.Root().Tableau().ByHand(c.row, c.column, tableau.Strategy{})); err != nil {
			t.Fatal(err)
		}
		var got []tutor.Kind
		for _, mistake := range tutor.MistakesIn(s) {
			got = append(got, mistake.Kind)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s, column %d: got %v, want %v", c.problem, c.column, got, c.want)
		}
	}
}
