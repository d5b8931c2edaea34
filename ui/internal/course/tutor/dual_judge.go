package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/work/traits"
)

// A dualJudge marks the choices that can be made at one dual feasible tableau.
type dualJudge struct{ judge }

// rule is the one that the row must follow, or empty. As in the engine, the default stands in for a rule
// that the dual method lacks.
func (j dualJudge) rule() tableau.Rule {
	switch rule := j.required.Rule; {
	case rule == "" || traits.Of(rule).Seeded:
		return ""
	case traits.Of(rule).Dual:
		return rule
	}
	return tableau.MostNegative
}

func (j dualJudge) theRule() phrase.Text {
	if j.rule() == tableau.Bland {
		return rules.Of(tableau.Bland).InSentence(j.words)
	}
	return phrase.Words("the most-negative rule")
}

// ruleTask says which row the round asks for.
func (j dualJudge) ruleTask() phrase.Text {
	if j.rule() == tableau.Bland {
		return phrase.Words("Of those that are negative, take the one with the lowest index.")
	}
	if j.rule() == tableau.MostNegative {
		return phrase.Words("Take the most negative value.")
	}
	return phrase.Words("Any that is negative may leave.")
}

// breaksTies reports whether only the lowest index is accepted. The dual method has no other tie-break.
func (j dualJudge) breaksTies() bool { return j.requiredTie() == tableau.LowestIndex }

// allowedRows lists those that the rule lets leave, by the index of their variables.
func (j dualJudge) allowedRows() []int {
	rows := notation.RowsWithRHS(j.t, -1)
	slices.SortFunc(rows, func(a, b int) int { return j.t.Basic(a) - j.t.Basic(b) })
	if len(rows) == 0 {
		return nil
	}
	if j.rule() == tableau.Bland {
		return rows[:1]
	}
	byValue := func(a, b int) int { return j.t.RHS(a).Cmp(j.t.RHS(b)) }
	slices.SortStableFunc(rows, byValue)
	if j.rule() == "" {
		return rows
	}
	lowest := rows[0]
	return slices.DeleteFunc(rows, func(i int) bool { return byValue(i, lowest) > 0 })
}

// row marks the choice of a leaving row.
func (j dualJudge) row(i int) Mark {
	value, allowed := j.view.BasicValue(i), j.allowedRows()
	switch {
	case j.t.RHS(i).Sign() >= 0:
		return wrong(NotNegativeRow, "%s is not negative. "+
			"In the dual method, only a variable with a negative value can leave.", value)
	case !slices.Contains(allowed, i):
		return wrong(AgainstDualRule, "%s is negative, but you must follow %s. %s", value, j.theRule(), j.ruleTask())
	case j.rule() != "" && j.breaksTies() && i != allowed[0]:
		return wrong(AgainstDualRule,
			"%s ties for the most negative value, but here a tie goes to the lowest index.", value)
	}
	return right("%s is negative, so it can leave.", value)
}

// column marks the choice of column k to enter, when row i leaves.
func (j dualJudge) column(i, k int) Mark {
	v, w := j.view, j.words
	test := j.t.DualRatioTest(i)
	enter, leave, entry := v.Variable(k), v.Basic(i), v.Number(v.Entry(i, k))
	switch {
	case j.t.RowOf(k) != tableau.None:
		return j.judge.column(k)
	case len(test.Least) == 0:
		return wrong(MissedInfeasible, "This %s is %s, so %s does not rise as %s rises. Can any variable raise it? "+
			"If none can, no variable can enter.", w.Entry, entry, leave, enter)
	case j.t.Entry(i, k).Sign() == 0:
		return wrong(ZeroEntry, "This %s is 0, so %s does not change as %s rises, and the column has no ratio.",
			w.Entry, leave, enter)
	case test.Ratios[k] == nil:
		return wrong(DualEntry, "This %s is %s, so %s falls further below 0 as %s rises. "+
			"Only columns with a %s %s in this row have a ratio.", w.Entry, entry, leave, enter, w.RaisingSign, w.Entry)
	}
	ratio := v.Number(test.Ratios[k])
	switch {
	case !slices.Contains(test.Least, k):
		return wrong(DualRatio, "Without signs, the ratio of %s is %s, which is not the least. "+
			"A pivot here gives %s a %s %s.", enter, ratio, v.Variable(test.Least[0]), w.EnteringSign, w.Cost)
	case len(test.Least) == 1:
		return right("Its ratio, %s, is the least.", ratio)
	case j.breaksTies() && k != test.Least[0]:
		return wrong(DualTie, "%s ties for the least ratio, %s, but here a tie goes to the lowest index.",
			enter, ratio)
	}
	return right("Its ratio, %s, ties for the least.", ratio)
}

// contradiction returns a row that shows the problem infeasible, or None. It prefers the chosen row.
func (j dualJudge) contradiction(chosen int) int {
	rows := slices.DeleteFunc(notation.RowsWithRHS(j.t, -1), func(i int) bool {
		return len(j.t.DualRatioTest(i).Least) > 0
	})
	switch {
	case len(rows) == 0:
		return tableau.None
	case slices.Contains(rows, chosen):
		return chosen
	}
	return rows[0]
}

// verdict marks a claim, which may follow the choice of a row.
func (j dualJudge) verdict(claim tableau.Status, chosen int) Mark {
	w, negative, proof := j.words, notation.RowsWithRHS(j.t, -1), j.contradiction(chosen)
	switch {
	case claim == tableau.Unbounded:
		return wrong(FalseUnbounded, "No %s is %s, so no feasible point is better than %s. "+
			"The dual method ends with optimal or with infeasible.", w.Cost, w.EnteringSign, j.view.Goal())
	case claim == tableau.Optimal && len(negative) == 0:
		return right("No basic variable is negative, and no %s is %s.", w.Cost, w.EnteringSign)
	case claim == tableau.Optimal:
		return wrong(StoppedEarly, "Not yet: %s is negative, so this point is not feasible. "+
			"In the dual method the cost row always looks optimal.", j.view.BasicValue(negative[0]))
	case proof != tableau.None:
		return right("%s, and no %s in its row is %s. So no variable can raise it to 0.",
			j.view.BasicValue(proof), w.Entry, w.RaisingSign)
	case len(negative) == 0:
		return wrong(FalseInfeasible, "No basic variable is negative, so this tableau's own point is feasible.")
	}
	return wrong(FalseInfeasible, "This point is not feasible, but another may be: "+
		"each row with a negative value has a %s %s, so the dual method goes on.", w.RaisingSign, w.Entry)
}
