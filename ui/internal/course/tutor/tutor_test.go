package tutor_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pivotlab/lessons"
	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/duality"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

// begin reads settings such as "cells cj-zj bland".
func begin(t *testing.T, problem, how string) *tutor.Round {
	t.Helper()
	text, err := source.Parse("test", []byte(problem), lpfile.Text)
	if err != nil {
		t.Fatal(err)
	}
	settings, practice := session.Settings{}, session.Practice{Level: "choices"}
	for word := range strings.FieldsSeq(how) {
		switch {
		case slices.Contains(tutor.Levels(), tutor.Level(word)):
			practice.Level = word
		case slices.Contains(tutor.Tasks(), tutor.Task(word)):
			practice.Task = word
		case slices.Contains(tableau.Rules(), tableau.Rule(word)):
			practice.Rule = tableau.Rule(word)
		case slices.Contains(tableau.Ties(), tableau.Tie(word)):
			practice.Tie = tableau.Tie(word)
		case slices.Contains(tableau.Starts(), tableau.Start(word)):
			settings.Options.Start = tableau.Start(word)
		case slices.Contains(textbook.Names()[1:], word):
			settings.Book = word
		default:
			settings.Notation = word
		}
	}
	r, err := tutor.Begin(text, settings, practice)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func give(t *testing.T, r *tutor.Round, answer string) tutor.Mark {
	t.Helper()
	variable, said := "", answer
	if r.Session.Current().Tableau().ColumnNamed(answer) != tableau.None {
		variable, said = answer, ""
	}
	mark, err := r.Answer(variable, said)
	if err != nil {
		t.Fatal(err)
	}
	return mark
}

const (
	wyndor    = "max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18"
	zeroRatio = "max 2x1 + x2; x1 - x2 <= 0; x1 + x2 <= 4"
	ray       = "max x1; -x1 + x2 <= 1"
	phases    = "min 2x1 + 3x2; 2x1 + 3x2 >= 6; x1 + x2 <= 4"
	thirds    = "max 6x1 + x2; 3x1 + 2x2 <= 6; 2x1 + 5x2 <= 10; x1 + 7x2 <= 20"
	corner    = "max 3x1 - 2x2; x1 + x2 <= 4"
	toCells   = "x1 x3 2 -2/3 -1/3 1/3 x1 "
)

// A diagnosis is what the last of some answers must get.
type diagnosis struct {
	kind                       tutor.Kind
	problem, how, answers, why string
}

func TestEachMistakeGetsItsDiagnosis(t *testing.T) {
	covered := map[tutor.Kind]bool{}
	for _, c := range append([]diagnosis{
		{tutor.WrongSign, "min x1 - x2; x1 + x2 <= 1", "", "x1", "reduced cost of x1 is 1"},
		{tutor.WrongSign, "max x1 - 2x2; x1 + x2 <= 1", "cj-zj", "x2", "Cj-Zj is -2 here"},
		{tutor.BasicColumn, wyndor, "", "x3", "x3 is basic already"},
		{tutor.NoGain, "max x1 + 0x2; x1 + x2 <= 1", "", "x2", "its reduced cost is 0"},
		{tutor.AgainstRule, wyndor, "bland", "x2", "follow Bland's rule"},
		{tutor.NegativeEntry, zeroRatio, "", "x2 x3", "entry is -1, so x3 grows"},
		{tutor.NegativeEntry, zeroRatio, "dictionary", "x2 x3", "coefficient is 1, so x3 grows"},
		{tutor.ZeroEntry, wyndor, "", "x1 x4", "x4 does not change"},
		{tutor.SkippedZeroRatio, zeroRatio, "", "x1 x4", "ratio is 4, but at x1 = 4, x3 would be -4"},
		{tutor.NotLeastRatio, wyndor, "", "x2 x5", "at x2 = 9, x4 would be -6"},
		{tutor.BlandByPosition, "max x1; x1 + x3 = 2; x1 + x2 = 2", "bland", "x1 x3", "x3 is the top row"},
		{tutor.WrongTie, "max x1; x1 + x3 = 2; x1 + x2 = 2", "top-row", "x1 x2", "a tie goes to the top row"},
		{tutor.NotMostViolated, "min x1; x1 + x2 >= 1; 2x1 + x2 >= 5", "auxiliary", "x3",
			"x3 = -1 is not the most negative"},
		{tutor.StoppedEarly, wyndor, "", "x2 x4 optimal", "still a negative reduced cost, -3"},
		{tutor.SlackReentry, wyndor, "", "x1 x3 x2 x5 optimal", "a column still has -9/2"},
		{tutor.MissedUnbounded, ray, "", "x1 x3", "x3 does not fall"},
		{tutor.MissedUnbounded, ray, "", "optimal", "does not mean optimal"},
		{tutor.FalseUnbounded, wyndor, "", "unbounded", "has a positive entry"},
		{tutor.FalseInfeasible, phases, "", "infeasible", "the search goes on"},
		{tutor.MissedOptima, "max x1 + x2; x1 + x2 <= 1", "", "x1 x3 optimal one", "x2 is nonbasic with 0"},
		{tutor.FalseOptima, "max x1; x1 <= 1", "", "x1 x2 optimal many", "A basic variable always has a 0"},
		{tutor.NotPricedOut, phases, "multipliers", "0", "0 is the number before pricing out"},
		{tutor.SignSlip, thirds, "multipliers", "x1 x3 -2", "would double the -6"},
		{tutor.WrongMultiplier, thirds, "multipliers", "x1 x3 2 -3/2", "upside down"},
		{tutor.LabelUnchanged, thirds, "cells", "x1 x3 2 -2/3 -1/3 1/3 x3", "x3 has left the basis"},
		{tutor.NotDivided, thirds, "cells", toCells + "6", "6 is the old number"},
		{tutor.SignSlip, thirds, "cells", toCells + "2 2/3 1/3 12 3 2 14", "14 is 10 + (2/3) × 6"},
		{tutor.NotDivided, thirds, "cells", toCells + "2 2/3 1/3 12 3 2 -2", "-2 is 10 + (-2) × 6"},
		{tutor.WrongMultiplier, thirds, "cells", toCells + "2 2/3 1/3 12 3 2 8", "belongs to the row of x5"},
		{tutor.WrongSign, "max 3x1 + 2x2; 2x1 + x2 <= 8", "cells cj-zj", "x1 x3 1/2 x1 1/2 1/2 4 -1/2", "is Zj-Cj"},
		{tutor.OtherSlip, thirds, "cells", toCells + "2 2/3 1/3 12 3 2 7", "none of the usual mistakes"},
		{tutor.SignSlip, thirds, "cells dictionary", "x1 x3 x1 2 2/3", "right size, but the wrong sign"},
		{tutor.CostAsValue, corner, "", "x1 x3 optimal one 4 5", "5 is the reduced cost of x2, and not its value"},
		{tutor.CostAsValue, corner, "", "x1 x3 optimal one 0", "x1 is basic"},
		{tutor.MisreadValue, wyndor, "", "x2 x4 x1 x5 optimal one 6", "6 is the value of x2"},
		{tutor.CornerSign, "min -3x1; x1 <= 4", "", "x1 x2 optimal one 4 12", "but that holds -z"},
		{tutor.StandardFormValue, "max x1; x1 + x2 <= 7; 2 <= x1 <= 9", "", "x1' x3 optimal one 5", "x1 = 2 + x1'"},
		{tutor.StandardFormValue, "min x1 + 2x2; x1 + x2 >= -3; x1 free", "", "x1- x3 optimal one 3", "x1 = x1⁺ - x1⁻"},
		{tutor.SignSlip, thirds, "multipliers", "x1 x3 -6", "would double the -6"},
		{tutor.NotDivided, thirds, "cells taha", "x1 x3 1/3 6 -2 -1 x1 2/3 1/3 2 11", "11 is -1 + 6 × 2"},
		{tutor.SignSlip, thirds, "cells taha", "x1 x3 1/3 6 -2 -1 x1 2/3 1/3 2 -5", "-5 is -1 + (-6) × (2/3)"},
	}, methodMistakes...) {
		r, answers := begin(t, c.problem, c.how), strings.Fields(c.answers)
		for _, answer := range answers[:len(answers)-1] {
			if mark := give(t, r, answer); !mark.Right {
				t.Fatalf("%s: %s is refused: %s", c.answers, answer, mark.Why)
			}
		}
		mark := give(t, r, answers[len(answers)-1])
		if mark.Mistake != c.kind || !strings.Contains(mark.Why.String(), c.why) || len(r.Mistakes) != 1 {
			t.Errorf("%s: got %+v, want %s: %s", c.answers, mark, c.kind, c.why)
		}
		covered[c.kind] = true
	}
	for _, treatment := range duality.Treatments() { // which that package tests
		covered[tutor.Kind(treatment.Kind)] = true
	}
	for _, treatment := range tutor.Treatments() {
		if !covered[treatment.Kind] || !slices.Contains(lessons.Names(), treatment.Lesson) {
			t.Errorf("%s has no test, or no lesson", treatment.Kind)
		}
	}
}

func TestWhatIsTrueAsFarAsItGoesIsNoMistake(t *testing.T) {
	for _, c := range [][3]string{
		{thirds, "multipliers taha", "x1 x3 1/3 2"}, {thirds, "multipliers", "x1 x3 2 -0.667"}, {thirds, "multipliers",
			"x1 x3 2/"},
		{"max x1; x1 + x2 >= 2; x1 + x2 <= 1", "", "x1 x4 optimal"},
		{tahaCut, "cut", "x1 21/22 3/22 1/2 x2<=3"}, // the cut is 3x2 <= 10
	} {
		r := begin(t, c[0], c[1])
		var mark tutor.Mark
		for answer := range strings.FieldsSeq(c[2]) {
			mark = give(t, r, answer)
		}
		if mark.Right || r.Mistakes != nil {
			t.Errorf("%s: %+v", c[2], mark)
		}
	}
}

func spelled(rng *rand.Rand, a tableau.Amount) string {
	x := a.Coefficient(0)
	if a.Coefficient(1).Sign() != 0 {
		return fmt.Sprintf("%s + (%s)M", x.RatString(), a[1].RatString())
	}
	top, bottom := x.Num().Int64(), x.Denom().Int64()
	spellings := []string{x.RatString(), fmt.Sprintf("%d/%d", 3*top, 3*bottom), fmt.Sprintf(" %d / %d ", -top, -bottom),
		strings.ReplaceAll(x.RatString(), "-", "−")}
	if 100%bottom == 0 {
		spellings = append(spellings, x.FloatString(2), strings.ReplaceAll(x.FloatString(2), ".", ","))
	}
	if top/bottom != 0 && bottom > 1 {
		spellings = append(spellings, fmt.Sprintf("%d %d/%d", top/bottom, max(top, -top)%bottom, bottom))
	}
	return spellings[rng.IntN(len(spellings))]
}

// correct picks any of the right answers, from the tableaux and not from the tutor.
func correct(rng *rand.Rand, r *tutor.Round) string {
	node := r.Session.Current()
	t, b := node.Tableau(), r.Board()
	p := step.At(node, tableau.Strategy{}, textbook.StyleOf(r.Session.Settings))
	switch r.Topic() {
	case tutor.Entering:
		candidates := t.Price(tableau.Strategy{}).Candidates
		if len(candidates) == 0 || p.Status == tableau.Infeasible {
			return map[bool]string{true: "infeasible", false: "optimal"}[p.Status == tableau.Infeasible]
		}
		return t.Column(candidates[rng.IntN(len(candidates))].Column).Name
	case tutor.Leaving:
		rows := t.RatioTest(b.Column, tableau.Strategy{}).Least
		if p.Next.Kind == tableau.StartPivot {
			rows = []int{p.Next.Row}
		} else if rows == nil {
			return "unbounded"
		}
		return t.Column(t.Basic(rows[rng.IntN(len(rows))])).Name
	case tutor.Multiplier:
		step, _ := node.Parent().Tableau().Inspect(node.Arrival().Move)
		op := step.Operations[slices.IndexFunc(step.Operations,
			func(op tableau.RowOperation) bool { return op.Target == b.Target })]
		order := b.Before.View.RowOrder
		dividesFirst := order == notation.PivotRowFirst || order == notation.AnyRowOrder && rng.IntN(2) == 0
		if op.Target != op.Source && dividesFirst {
			op.Factor = op.Factor.Times(b.Before.Tableau.Entry(op.Source, node.Arrival().Column))
		}
		if op.Target == tableau.CostRow && b.Before.View.Signs.NegatesCosts {
			return spelled(rng, op.Factor.Times(big.NewRat(-1, 1)))
		}
		return spelled(rng, op.Factor)
	case tutor.Label:
		return node.Arrival().Enter
	case tutor.Optima:
		other, _ := t.OtherOptimum(1000)
		return map[bool]string{true: tutor.Many, false: tutor.One}[other != nil]
	}
	return spelled(rng, numberAt(p, r.Blanks()[0]))
}

func numberAt(p *step.Position, at step.Place) tableau.Amount {
	switch {
	case at.Row == tableau.None && at.Column == step.RHSColumn:
		return tableau.Amount{p.Tableau.Objective()}
	case at.Row == tableau.None:
		return tableau.Amount{p.Tableau.Values()[at.Column]}
	}
	shown, _ := p.Shown(at)
	return shown
}

func TestNoCorrectAnswerIsMarkedWrong(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 420 {
		in, err := source.Generated(exercise.Request{Kind: exercise.Kinds()[round%6], Seed: uint64(round)}, "")
		if err != nil {
			t.Fatal(err)
		}
		how := fmt.Sprint(tutor.Levels()[rng.IntN(3)], " ", notation.Names()[round%7], " ",
			tableau.Starts()[rng.IntN(4)])
		if round%3 == 0 {
			how += " " + textbook.Names()[round/3%8] + []string{"", " book"}[round/3%5%2]
		}
		r := begin(t, in.Text, how)
		for r.Topic() != tutor.Finished {
			if blanks := r.Blanks(); blanks != nil {
				r.Select(blanks[rng.IntN(len(blanks))])
				if rng.IntN(3) == 0 {
					answerWholeRow(t, r)
					continue
				}
			}
			question, answer := r.Question(), correct(rng, r)
			for range rng.IntN(8) - 4 {
				if hint, _ := r.Hint(); strings.Contains(phrase.Concat(hint, question).String(), "%!") {
					t.Fatal(question, hint)
				}
			}
			if mark := give(t, r, answer); mark.Mistake != "" {
				t.Fatalf("%s%s: %s %q: %s", in.Text, how, question, answer, mark.Why)
			}
		}
		first, _ := tableau.New(in.Problem, tableau.Options{})
		if want, _ := tableau.Solve(t.Context(), first, tableau.Run{}); r.Verdict != want.Status {
			t.Fatalf("%s%s: ends as %s", in.Text, how, r.Verdict)
		}
		again := reloaded(t, r)
		if again.Verdict != r.Verdict || again.Hints != r.Hints || !reflect.DeepEqual(again.Praise(), r.Praise()) {
			t.Fatalf("%s%s: differs when done again", in.Text, how)
		}
	}
}

func reloaded(t *testing.T, r *tutor.Round) *tutor.Round {
	t.Helper()
	data, err := r.Session.Snapshot().Encode()
	if err != nil {
		t.Fatal(err)
	}
	saved, err := session.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	again, err := tutor.Resume(saved)
	if err != nil {
		t.Fatal(err)
	}
	return again
}

func FuzzSavedRound(f *testing.F) {
	data, err := os.ReadFile("../../../../testdata/sessions/version-1-practice.json")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(data)
	f.Fuzz(func(t *testing.T, data []byte) {
		saved, err := session.Load(data)
		if err != nil || saved.Practice == nil {
			return
		}
		if r, err := tutor.Resume(saved); err == nil && len(reloaded(t, r).Mistakes) != len(r.Mistakes) {
			t.Error("the round is marked otherwise once it is saved again")
		}
	})
}
