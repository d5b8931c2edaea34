package tutor

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

func product(cost tableau.Amount, x *big.Rat) phrase.Text {
	return phrase.Format("$%s × %s$", exactly.Factor(cost), exactly.Factor(tableau.Amount{x}))
}

// pricedOut is a number of the cost row at the start of a phase.
func pricedOut(p *step.Position, column int) calculation {
	pricing := Pricing{Price: p.Price(column), Way: ByRowOperations}
	switch {
	case p.View.Signs.NegatesBody:
		pricing.Way = BySubstitution
	case p.View.ShowsZj:
		pricing.Way = ByZj
	}
	for i, basic := range p.Tableau.Basis() {
		pricing.Parts = append(pricing.Parts, PricedPart{p.Price(basic), p.View.Entry(i, column)})
	}
	c := pricing.calculation()
	c.result = p.View.Cost(column)
	zj := numeral.Minus(pricing.Price, c.result)
	if p.View.ShowsZj {
		c.slips = append(c.slips,
			slip{WrongSign, numeral.Negated(c.result), phrase.Format("is $Zj-Cj$. This row is $Cj-Zj$.")},
			slip{OtherSlip, zj, phrase.Format("is $Zj$ itself. Now subtract it from $Cj$.")},
		)
	}
	return c
}

// rightSideOfZj is a number that no row operation on the screen speaks of.
func rightSideOfZj(p *step.Position) calculation {
	result, _ := p.Shown(step.Place{Row: tableau.CostRow, Column: step.RHSColumn})
	var terms []phrase.Text
	constant := result
	for i, basic := range p.Tableau.Basis() {
		if price, value := p.Price(basic), p.Tableau.RHS(i); price.Sign() != 0 {
			terms = append(terms, product(price, value))
			constant = numeral.Minus(constant, price.Times(value))
		}
	}
	if constant.Sign() != 0 || terms == nil {
		terms = append(terms, exactly.Factor(constant))
	}
	return calculation{
		result:  result,
		working: phrase.Join(terms, phrase.Signs(" + ")),
		look: phrase.Format("Multiply each right side by its $C_B$, and add them up, " +
			"with any constant beside $Cj$."),
	}
}
