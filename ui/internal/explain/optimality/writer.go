package optimality

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// A Writer writes the formulas of one program as a working does, for those who ask about its steps.
type Writer struct{ side *side }

// WritersOf returns those of a problem and of its dual. Their numbers are exact.
func WritersOf(pair *slackness.Pair) (primal, dual Writer) {
	ofPrimal, ofDual := sidesOf(pair, numeral.Numerals{})
	return Writer{ofPrimal}, Writer{ofDual}
}

// Statement sets the program out.
func (w Writer) Statement() []page.Block { return statementOf(w.side) }

// Introduction sets the program out as the other's dual, with the reasons.
func (w Writer) Introduction() []page.Block { return dualStep(w.side).Blocks }

// Goal names the objective.
func (w Writer) Goal() phrase.Text { return w.side.goal }

// Variable names variable k.
func (w Writer) Variable(k int) phrase.Text { return w.side.name(k) }

// Sum writes some terms.
func (w Writer) Sum(terms []tableau.Term) phrase.Text {
	return w.side.addTerms(w.side.Sum(), terms).Text()
}

// Condition writes it as a formula.
func (w Writer) Condition(c slackness.Condition) phrase.Text { return w.side.condition(c) }

// Mention is what a sentence calls a condition.
func (w Writer) Mention(c slackness.Condition) phrase.Text { return w.side.mention(c) }

// LeftSide works out that of a condition at some values: "30 + 0 + 3 = 33".
func (w Writer) LeftSide(c slackness.Condition, values []*big.Rat) phrase.Text {
	return w.side.worked(c.Terms, new(big.Rat), values)
}

// Relation writes its sign.
func Relation(r tableau.Relation) phrase.Text { return relations[r] }
