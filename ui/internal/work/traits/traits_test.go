package traits

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
)

func firstTableau(t *testing.T, text string, options tableau.Options) *tableau.Tableau {
	t.Helper()
	file, err := lpfile.Read([]byte(text), lpfile.Text)
	if err != nil {
		t.Fatal(err)
	}
	first, err := tableau.New(file.Problem, options)
	if err != nil {
		t.Fatal(err)
	}
	return first
}

func TestEveryRuleHasTheTraitsThatTheEngineShows(t *testing.T) {
	tied := firstTableau(t, "max x + y; x + y <= 1; 2x + 2y <= 2", tableau.Options{})
	infeasible := firstTableau(t, "min x + y; x >= 1; y >= 2", tableau.Options{Method: tableau.Dual})
	for _, rule := range tableau.Rules() {
		want, described := byRule[rule]
		if !described {
			t.Errorf("byRule lacks %q", rule)
		}
		leaving := func(tie tableau.Tie, seed uint64) int {
			return tied.RatioTest(0, tableau.Strategy{Rule: rule, Tie: tie, Seed: seed}).Row
		}
		got := Traits{OwnTies: leaving(tableau.TopRow, 0) == leaving(tableau.BottomRow, 0)}
		for seed := range uint64(20) {
			got.Seeded = got.Seeded || leaving("", seed) != leaving("", 0)
		}
		// A rule that the dual method lacks gives way to the default one.
		dual, _ := infeasible.Next(tableau.Strategy{Rule: rule})
		got.Dual = dual.Strategy.Rule == rule
		got.NeverCycles = want.NeverCycles // no run can show that
		if got != want {
			t.Errorf("%s: the engine shows %+v, and not %+v", rule, got, want)
		}
	}
}
