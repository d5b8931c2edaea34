package tutor

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/work/traits"
)

// column marks the choice of an entering column.
func (j judge) column(k int) Mark {
	w, name, rate := j.words, j.view.Variable(k), prose.Rate(j.view, k)
	switch sign := j.t.Cost(k).Sign(); {
	case j.t.RowOf(k) != tableau.None:
		return wrong(BasicColumn, "%s is basic already: it labels a row. "+
			"Only a variable that is not in the basis can enter.", name)
	case sign > 0 && j.view.ShowsZj:
		return wrong(WrongSign, "$Cj-Zj$ is %s here. %s This row is $Cj-Zj$, not $Zj-Cj$: "+
			"a column enters on a %s number.", j.cost(k), rate, w.EnteringSign)
	case sign > 0:
		return wrong(WrongSign, "The %s of %s is %s. %s That is the wrong way: a column enters on a %s one.",
			w.Cost, name, j.cost(k), rate, w.EnteringSign)
	case sign == 0 && j.position.Status != tableau.Unfinished:
		return neither("%s It could enter, but first say what this tableau shows.", rate)
	case sign == 0:
		return wrong(NoGain, "%s Choose a column that %s %s, or say that the tableau is optimal.",
			rate, w.Improves, w.Goal)
	case j.position.Status == tableau.Infeasible || j.unlimited(k) && j.hasPositiveArtificial():
		return neither("%s can %s %s, but that proves nothing while an artificial is positive. "+
			"Look at the parts with $M$.", name, w.Improve, w.Goal)
	case j.required.Rule != "" && !slices.Contains(j.t.Price(j.required).Best, k):
		return wrong(AgainstRule, "%s would %s %s, but you must follow %s. %s",
			name, w.Improve, w.Goal, j.theRule(), j.ruleTask())
	}
	if j.required.Rule != "" {
		return right("%s", rate)
	}
	if usual := j.usualColumns(); !slices.Contains(usual, k) {
		return right("%s You may take it, though most books would take %s.", rate, j.view.Variable(usual[0]))
	}
	return right("%s", rate)
}

// usualColumns are those of the most-negative rule. There is one if any column can enter.
func (j judge) usualColumns() []int {
	return j.t.Price(tableau.Strategy{Rule: tableau.MostNegative}).Best
}

// row marks the choice of row i to leave, when column k enters.
func (j judge) row(i, k int) Mark {
	v, w := j.view, j.words
	test := j.t.RatioTest(k, j.required)
	enter, leave, entry := v.Variable(k), v.Basic(i), v.Number(v.Entry(i, k))
	switch {
	case test.Row == tableau.None:
		return wrong(MissedUnbounded, "This %s is %s, so %s does not fall as %s rises. Does any basic variable? "+
			"If none does, no row can leave.", w.Entry, entry, leave, enter)
	case j.t.Entry(i, k).Sign() == 0:
		return wrong(ZeroEntry, "This %s is 0, so %s does not change as %s rises, and the row has no ratio.",
			w.Entry, leave, enter)
	case test.Ratios[i] == nil:
		return wrong(NegativeEntry, "This %s is %s, so %s grows as %s rises, and sets no limit. "+
			"Only rows with a %s %s have a ratio.", w.Entry, entry, leave, enter, w.LimitingSign, w.Entry)
	case slices.Contains(test.Least, i):
		return j.tie(i, test)
	}
	ratio := v.Number(test.Ratios[i])
	fall := numeral.Mul(test.Ratios[i], j.t.Entry(test.Row, k))
	after := v.Number(new(big.Rat).Sub(j.t.RHS(test.Row), fall))
	if test.Ratios[test.Row].Sign() == 0 {
		return wrong(SkippedZeroRatio, "This row's ratio is %s, but at $%s = %s$, %s would be %s. "+
			"A ratio of 0 counts, as long as its %s is %s.",
			ratio, enter, ratio, v.Basic(test.Row), after, w.Entry, w.LimitingSign)
	}
	return wrong(NotLeastRatio, "This row's ratio is %s, which is not the least: at $%s = %s$, %s would be %s.",
		ratio, enter, ratio, v.Basic(test.Row), after)
}

// tie marks a row that has the least ratio.
func (j judge) tie(i int, test tableau.RatioTest) Mark {
	leave, ratio := j.view.Basic(i), j.view.Number(test.Ratios[i])
	anyTiedRow := j.requiredTie() == "" || traits.Of(j.required.Rule).Seeded
	switch {
	case len(test.Least) == 1:
		return right("Its ratio, %s, is the least.", ratio)
	case i == test.Row || anyTiedRow:
		return right("Its ratio, %s, ties for the least.", ratio)
	case j.required.Rule == tableau.Bland && i == test.Least[0]:
		return wrong(BlandByPosition, "%s is the top row of those that tie at %s. "+
			"But Bland's rule goes by the index of the basic variable, not by the position of its row.", leave, ratio)
	}
	return wrong(WrongTie, "%s ties for the least ratio, %s, but here a tie goes to the %s.",
		leave, ratio, rules.TieWinner(j.requiredTie()))
}

// startRow marks the row in which x0 enters.
func (j judge) startRow(i int) Mark {
	if j.t.ByHand(i, 0, j.required).Kind == tableau.StartPivot {
		return right("No right side is more negative.")
	}
	return wrong(NotMostViolated,
		"%s is not the most negative value, so a pivot here would leave the basis infeasible.",
		j.view.BasicValue(i))
}
