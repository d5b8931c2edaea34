package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// A choice is a tableau on which a pivot is to be chosen.
type choice struct {
	stage *stage
	body
	costs row
	row   *costRow // that the costs belong to
	signs factors  // of that row

	isTruth bool // its numbers are the problem's, and not the student's
}

// candidates lists the variables that may enter. An artificial that has left is never needed again.
func (c choice) candidates() []int {
	return slices.DeleteFunc(count(len(c.costs)-1), func(j int) bool {
		return slices.Contains(c.basis, j) || c.stage.run.isArtificial(j)
	})
}

// improving returns the column that improves the objective fastest, or none.
func (c choice) improving() int {
	best, least := none, zero
	for _, j := range c.candidates() {
		if numeral.Minus(c.costs[j], least).Sign() < 0 {
			best, least = j, c.costs[j]
		}
	}
	return best
}

func (c choice) dualRatio(i, j int) tableau.Amount {
	return c.costs[j].Times(numeral.Neg(numeral.Inv(c.rows[i][j][0])))
}

// leastDualRatio returns the column that the dual method takes in row i, or none.
func (c choice) leastDualRatio(i int) int {
	least := none
	for _, j := range c.candidates() {
		if c.rows[i][j].Sign() >= 0 {
			continue
		}
		if least == none || numeral.Minus(c.dualRatio(i, j), c.dualRatio(i, least)).Sign() < 0 {
			least = j
		}
	}
	return least
}

// x0 returns the artificial that all rows share, if it has yet to enter, or none.
func (c choice) x0() int {
	r := c.stage.run
	return slices.IndexFunc(count(len(r.names)), func(j int) bool {
		role := r.role(j)
		isShared := r.isArtificial(j) && (role.equation == none && role.Name == "" || folded(r.names[j]) == "x0")
		return isShared && !slices.Contains(c.basis, j) && slices.Contains(c.stage.columns, j)
	})
}

// mistake says what is wrong with a pivot, and is empty if it is valid.
func (c choice) mistake(i, j int) tutor.Kind {
	r, pivot := c.stage.run, c.rows[i][j]
	drivesOut := r.isArtificial(c.basis[i]) && c.rows[i].rhs().Sign() == 0
	switch {
	case pivot.Sign() == 0:
		return tutor.ZeroEntry
	case drivesOut:
		return ""
	case c.negativeRow() != none:
		return c.infeasibleMistake(i, j)
	case r.isArtificial(j) && c.row.goal == realCosts:
		return tutor.AgainstRule
	case c.costs[j].Sign() > 0:
		return tutor.WrongSign
	case pivot.Sign() < 0:
		return tutor.NegativeEntry
	case c.ratio(i, j).Cmp(c.ratio(c.leastRatio(j), j)) > 0:
		return tutor.NotLeastRatio
	}
	return ""
}

// infeasibleMistake judges the first pivot of x0 and the dual method. Books have other
// ways to a feasible basis too, so where neither applies any pivot is allowed.
func (c choice) infeasibleMistake(i, j int) tutor.Kind {
	isNegative := func(k *big.Rat) bool { return k.Sign() < 0 }
	switch {
	case j == c.x0() && !numeral.Equal(c.rows[i].rhs(), c.rows[c.negativeRow()].rhs()):
		return tutor.NotMostViolated
	case j == c.x0() || c.improving() != none || slices.ContainsFunc(c.stage.scales, isNegative):
		return ""
	case c.rows[i].rhs().Sign() >= 0 || c.rows[i][j].Sign() > 0 || c.leastDualRatio(i) == none:
		return tutor.DualRatio
	case numeral.Minus(c.dualRatio(i, j), c.dualRatio(i, c.leastDualRatio(i))).Sign() > 0:
		return tutor.DualRatio
	}
	return ""
}

// limiting is the sign, as the student sees it, of the entries that have a ratio.
func (c choice) limiting() phrase.Text { return signWord(c.stage.signs().cell.Sign()) }

// entering is the sign of the costs that improve the objective.
func (c choice) entering() phrase.Text { return signWord(-c.signs.cell.Sign()) }

func signWord(sign int) phrase.Text {
	if sign < 0 {
		return phrase.Words("negative")
	}
	return phrase.Words("positive")
}

func (c choice) cost(j int) phrase.Text { return exactly.Amount(c.costs[j].Times(c.signs.cell)) }

func (c choice) ratioText(i, j int) phrase.Text {
	quotient := exactly.Quotient(c.rows[i].rhs()[0], c.rows[i][j][0])
	if value := exactly.Number(c.ratio(i, j)); !value.Equal(quotient) {
		return numeral.Equation(quotient, value)
	}
	return quotient
}

// explain says why a pivot is wrong, and returns a right one if there is any.
func (c choice) explain(kind tutor.Kind, i, j int) (why phrase.Text, row, column int) {
	name := c.stage.run.name
	switch kind {
	case tutor.NotMostViolated:
		return phrase.Format("%s must enter in the row with the most negative right side, "+
			"or a right side stays negative.", name(j)), c.negativeRow(), j
	case tutor.DualRatio:
		return c.explainDual(i, j)
	case tutor.AgainstRule, tutor.WrongSign:
		return c.explainColumn(kind, j)
	}
	least := c.leastRatio(j)
	if kind == tutor.NotLeastRatio {
		after := numeral.Minus(c.rows[least].rhs(), c.rows[least][j].Times(c.ratio(i, j)))
		return phrase.Format("The ratio of row %s is $%s$, but that of row %s is less: $%s$. "+
			"So your pivot makes %s negative: it becomes %s.", name(c.basis[i]), c.ratioText(i, j),
			name(c.basis[least]), c.ratioText(least, j), name(c.basis[least]), exactly.Amount(after)), least, j
	}
	why = phrase.Format("Only rows with a %s number in the column of %s have a ratio.", c.limiting(), name(j))
	if least == none {
		why = phrase.Format("%s This column has none, so no row can leave.", why)
	}
	return why, least, j
}

func (c choice) explainColumn(kind tutor.Kind, j int) (why phrase.Text, row, column int) {
	name := c.stage.run.name(j)
	why = phrase.Format("%s has %s in the cost row, so it makes the objective worse. "+
		"With your signs, a column enters on a %s number.", name, c.cost(j), c.entering())
	if kind == tutor.AgainstRule {
		why = phrase.Format("%s is an artificial variable, so it must not enter in phase II.", name)
	}
	best := c.improving()
	if best == none {
		why = phrase.Format("%s No column improves the objective here, so there was no pivot to make.", why)
		return why, none, none
	}
	return why, c.leastRatio(best), best
}

func (c choice) explainDual(i, j int) (why phrase.Text, row, column int) {
	name := c.stage.run.name
	sign := signWord(-c.stage.signs().cell.Sign())
	switch least := c.leastDualRatio(i); {
	case c.rows[i].rhs().Sign() >= 0:
		i = c.negativeRow()
		why = phrase.Words("In the dual simplex method, the row that leaves has a negative right side.")
	case c.rows[i][j].Sign() > 0 || least == none:
		why = phrase.Format("In the dual simplex method, the pivot is a %s number.", sign)
	default:
		why = phrase.Format("In the dual simplex method, the column with the least ratio of cost to entry enters. "+
			"Leaving out the signs, it is %s for %s, but only %s for %s.",
			exactly.Amount(c.dualRatio(i, j)), name(j), exactly.Amount(c.dualRatio(i, least)), name(least))
	}
	return why, i, c.leastDualRatio(i)
}
