package rules

import (
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/traits"
)

func TestEveryRuleHasAllItsWords(t *testing.T) {
	for _, rule := range tableau.Rules() {
		w, ruleTraits := wordings[rule], traits.Of(rule)
		for field, given := range map[string]bool{
			"name":   w.name != nil,
			"about":  w.about != nil,
			"task":   w.task != nil,
			"choice": w.choice != nil,
			"score":  w.score != nil || rule == tableau.MostNegative,
			"legend": (w.legend != nil) == (w.score != nil),
			"tie":    (w.tie != "") == ruleTraits.OwnTies,
			"dual":   (w.dual != nil) == ruleTraits.Dual,
		} {
			if !given {
				t.Errorf("the rule %s needs its %s in wordings.go", rule, field)
			}
		}
	}
	if len(wordings) > len(tableau.Rules()) {
		t.Error("wordings.go has a rule that the engine lacks")
	}
}

func TestEveryTieBreakHasAllItsWords(t *testing.T) {
	for _, tie := range tableau.Ties() {
		if w := tieWordings[tie]; w.about == "" || w.winner == "" {
			t.Errorf("the tie-break %s needs its words in ties.go", tie)
		}
	}
}
