package working

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// pricedOut explains a number of a cost row by the costs and the student's own body.
func (w wrongEntry) pricedOut(costs row) diagnosis {
	at, j := w.at, w.column
	factor := at.ofColumn(j, len(costs))
	pricing := tutor.Pricing{Price: at.shown(costs, j), Way: pricingWay(w.draft)}
	substitutes := pricing.Way == tutor.BySubstitution
	isRHS := j == len(costs)-1
	var added []phrase.Text
	for i, basic := range w.own.basis {
		priced := tutor.PricedPart{Price: costs[basic].Times(factor), Entry: w.own.rows[i][j][0]}
		switch {
		case substitutes && isRHS:
			priced.Price = numeral.Negated(priced.Price)
		case substitutes:
			priced.Entry = numeral.Neg(priced.Entry)
		}
		pricing.Parts = append(pricing.Parts, priced)
		if priced.Price.Sign() != 0 && priced.Entry.Sign() != 0 {
			added = append(added, phrase.Format("%s times row %s",
				exactly.Coefficient(numeral.Negated(priced.Price)), w.run.name(basic)))
		}
	}
	if added == nil {
		return w.fromObjective(costs)
	}
	found := tutor.Diagnose(pricing, at.entries[j].value)
	d := diagnosis{how: found.How, working: found.Working}
	switch {
	case found.Kind != tutor.OtherSlip:
	case pricing.Way == tutor.ByRowOperations:
		d.reason = phrase.Format("That is the number before pricing out, plus %s.", phrase.List(added))
	default:
		d.reason = phrase.Words("Each product is the cost of a basic variable, in this row's signs, " +
			"times its number in this column.")
	}
	return d
}

func pricingWay(d *draft) tutor.PricingWay {
	switch {
	case d.signs().cell.Sign() < 0:
		return tutor.BySubstitution
	case d.zj != nil || d.cj != nil:
		return tutor.ByZj
	}
	return tutor.ByRowOperations
}

// fromObjective explains a number that comes straight from the objective.
func (w wrongEntry) fromObjective(costs row) diagnosis {
	at, j := w.at, w.column
	d := diagnosis{how: at.signOnly(j)}
	if j == len(costs)-1 {
		d.reason = phrase.Words("The right side of this row starts as the objective's constant, or 0 if it has none.")
		return d
	}
	role := w.run.role(j)
	own := w.run.costs[w.run.cast[j]]
	switch {
	case role.Kind == tableau.Artificial:
		d.reason = phrase.Format("%s is an artificial variable, and this row starts with %s for each of those.",
			w.run.name(j), exactly.Amount(at.shown(costs, j)))
	case costs[j].Sign() == 0:
		d.reason = phrase.Format("%s is not in the objective that this row stands for.", w.run.name(j))
	default:
		if w.run.problem.Sense == tableau.Maximize {
			own = numeral.Negated(own)
		}
		d.reason = phrase.Format("In the objective, %s has the coefficient %s.", w.run.name(j), exactly.Amount(own))
		if own.Sign() != at.shown(costs, j).Sign() {
			d.reason = phrase.Sentences(d.reason, phrase.Words(
				"In this row it is on the other side of the equation, so its sign changes."))
		}
	}
	return d
}

// inZj explains a number of the row Zj.
func (w wrongEntry) inZj(costs row) diagnosis {
	at, j := w.at, w.column
	var terms []phrase.Text
	total := zero
	for i, basic := range w.own.basis {
		if price := costs[basic].Times(at.cell); price.Sign() != 0 {
			terms = append(terms, product(price, w.own.rows[i][j]))
			total = numeral.Plus(total, price.Times(w.own.rows[i][j][0]))
		}
	}
	if constant := numeral.Minus(at.shown(at.want, j), total); constant.Sign() != 0 {
		terms = append(terms, exactly.Factor(constant))
	}
	return diagnosis{at.signOnly(j), phrase.Join(terms, phrase.Signs(" + ")),
		phrase.Format("$Zj$ adds up each basic variable's $Cj$ times its number in this column.")}
}
