package tutor

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// This file asks for the multipliers of a pivot's row operations, in the book's order.

// dividesFirst reports whether multipliers refer to the pivot row after it is divided.
func dividesFirst(v *notation.View) bool {
	return v.RowOrder == notation.PivotRowFirst && !v.Substitutes()
}

// ordersDiffer reports whether dividing the pivot row changes it.
func (p pivot) ordersDiffer() bool { return p.element().Cmp(big.NewRat(1, 1)) != 0 }

func (p pivot) multiplierQuestion(row int) phrase.Text {
	v := p.before.View
	target, source := v.RowName(row), v.RowName(p.Row)
	if row == p.Row {
		return phrase.Format("$%s ← ? × %s$. Which number makes the pivot 1?", algebra.PivotRowAfter(v, p.Move), source)
	}
	var advice phrase.Text
	switch {
	case !p.ordersDiffer():
	case p.order == notation.PivotRowFirst:
		source = algebra.NewPivotRow(v, p.Move)
		advice = phrase.Format("Here %s is the pivot row divided by %s.", source, exactly.Number(p.element()))
	case p.order == notation.OtherRowsFirst:
		advice = phrase.Format("Use %s before it is divided.", source)
	default:
		advice = phrase.Format("Use %s before or after it is divided.", source)
	}
	inWords := phrase.Words("the cost row")
	if row != tableau.CostRow {
		inWords = phrase.Format("the row of %s", v.Basic(row))
	}
	return phrase.Sentences(phrase.Format("$%s ← %s + ? × %s$. Which number puts a 0 in the pivot column of %s?",
		target, target, source, inWords), advice)
}

// multiplier is that of the pivot row in a row's operation.
func (p pivot) multiplier(row int) calculation {
	if row == p.Row {
		return p.ownMultiplier()
	}
	entry, source := p.inColumn(row), p.before.View.RowName(p.Row)
	undivided, divided := clearingWith(entry, p.element()), clearingWith(entry, big.NewRat(1, 1))
	switch {
	case !p.ordersDiffer():
		return undivided
	case p.order == notation.PivotRowFirst:
		divided.working = exactly.Amount(divided.result)
		divided.slips = divided.slips[:1] // nothing is divided here, so nothing can be upside down
		return divided.but(slip{"", undivided.result, phrase.Format(
			"would be right before %s is divided by the pivot. Your book divides it first.", source)})
	case p.order == notation.OtherRowsFirst:
		return undivided.but(slip{"", divided.result, phrase.Format(
			"would be right after %s is divided by the pivot. Here it is not divided yet.", source)})
	}
	undivided.remark = phrase.Format("That is for %s before it is divided.", source)
	undivided.alsoRight = []slip{{"", divided.result, phrase.Format(
		"is right for %s after it is divided by the pivot.", source)}}
	undivided.slips = append(undivided.slips, divided.slips[0])
	return undivided
}

// but adds the other order's multiplier, as the slip that comes next after a wrong sign.
func (c calculation) but(otherOrder slip) calculation {
	c.slips = slices.Insert(c.slips, 1, otherOrder)
	return c
}

// clearingWith is the multiple of a row that clears an entry, where that row has lead in the pivot column.
// Its first slip is the wrong sign.
func clearingWith(entry tableau.Amount, lead *big.Rat) calculation {
	element := tableau.Amount{lead}
	c := calculation{
		result:  numeral.Negated(entry).Times(numeral.Inv(lead)),
		working: phrase.Format("$-%s/%s$", exactly.Factor(entry), exactly.Factor(element)),
		look: phrase.Format("In the pivot column, $%s + ? × %s$ must be 0.",
			exactly.Amount(entry), exactly.Factor(element)),
	}
	c.slips = []slip{{SignSlip, numeral.Negated(c.result), phrase.Format(
		"has the wrong sign: it would double the %s in the pivot column, and not clear it.", exactly.Amount(entry))}}
	if c.result.Sign() < 0 {
		sign := &c.slips[0]
		sign.how = phrase.Sentences(sign.how, phrase.Words("To subtract a row, type a negative number."))
	}
	if !numeral.HasM(entry) {
		c.slips = append(c.slips, slip{WrongMultiplier, numeral.Negated(element).Times(numeral.Inv(entry[0])),
			phrase.Words("is upside down: the row's own entry is divided by the pivot.")})
	}
	return c
}

func (p pivot) ownMultiplier() calculation {
	element := tableau.Amount{p.element()}
	return calculation{
		result:  tableau.Amount{numeral.Inv(p.element())},
		working: phrase.Format("$1/%s$", exactly.Factor(element)),
		look:    phrase.Format("The pivot is %s. What times that is 1?", exactly.Amount(element)),
		slips: []slip{
			{WrongMultiplier, element,
				phrase.Words("is the pivot itself. The pivot must become 1, so the row is divided by it.")},
			{NotDivided, tableau.Amount{big.NewRat(1, 1)},
				phrase.Words("leaves the row as it is, but its pivot must become 1.")},
		},
	}
}
