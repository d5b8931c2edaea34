package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
)

// This file is the revised method's steps, numbered as in the lecture.

// sayRevisedSteps gives them all, for a pivot that the ratio test speaks for.
func sayRevisedSteps(p *step.Position, c step.Choice) []page.Block {
	blocks := []page.Block{
		page.Say(page.Plain, sayPrices(p)),
		sayColumn(p, c),
		page.Say(page.Plain, sayDirection(p, c)),
	}
	blocks = append(blocks, sayRow(p, c)...)
	if c.Step != nil && c.Move.IsPivot() {
		blocks = append(blocks, page.Say(page.Plain, phrase.Lines(sayNewPoint(p, c), sayUpdate(p.View, c))))
	}
	return append(blocks, sayComplementing(p, c)...)
}

func sayPrices(p *step.Position) phrase.Text {
	v, basis := p.View, p.Tableau.Basis()
	costs := phrase.Each(basis, func(j int) phrase.Text { return v.Amount(p.Price(j)) })
	prices := phrase.Each(p.ShownMultipliers(), v.Amount)
	return phrase.Lines(
		phrase.Format("1. $B$ is the part of $A$ for %s.", phrase.Vector(phrase.Each(basis, v.Variable))),
		phrase.Format("2. $Bᵀp = c_B = %s$ gives $p = %s$.", phrase.Vector(costs), phrase.Vector(prices)),
		phrase.Format("3. $c̄ = c - Aᵀp$."),
	)
}

func sayDirection(p *step.Position, c step.Choice) phrase.Text {
	v, rows := p.View, notation.AllRows(p.Tableau)
	column := phrase.Each(rows, func(i int) phrase.Text {
		return v.Number(numeral.Neg(p.ShownCoefficient(i, c.Column)))
	})
	direction := phrase.Each(rows, func(i int) phrase.Text { return v.Number(v.Entry(i, c.Column)) })
	text := phrase.Format("4. For %s, $B d_B = -A_j = %s$ gives $d_B = %s$.",
		v.Variable(c.Column), phrase.Vector(column), phrase.Vector(direction))
	switch {
	case bounded.Unlimited(*c.Ratio):
		return text
	case p.Bounded:
		return phrase.Lines(text, phrase.Format("5. %s", sayThreeLimits(p, c)))
	}
	least := numeral.Equation(phrase.Name("θ*"), v.Number(c.Ratio.Ratios[c.Ratio.Row]))
	return phrase.Lines(text, phrase.Format("5. The least of $-x_i/d_i$ over $d_i < 0$ is %s.", least))
}

func sayNewPoint(p *step.Position, c step.Choice) phrase.Text {
	_, n := p.Tableau.Size()
	x := slices.Repeat([]phrase.Text{phrase.Int(0)}, n)
	basis := p.Tableau.Basis()
	basis[c.Row] = c.Column
	for i, j := range basis {
		x[j] = p.View.Number(c.Step.RHS[i])
	}
	if c.Step.ToUpper {
		x[c.Stopped(p.Tableau)] = p.View.Number(p.Tableau.Upper(c.Stopped(p.Tableau)))
	}
	return phrase.Format("6. $x ← x + %s·d = %s$.", p.View.Factor(tableau.Amount{c.Step.Value}), phrase.Vector(x))
}

func sayUpdate(v *notation.View, c step.Choice) phrase.Text {
	return phrase.Format("The column of %s replaces that of %s in $B$. "+
		"Write $u = -d_B$ beside $B⁻¹$. The row operations that turn $u$ into a unit column, with its 1 in %s, "+
		"also give the new $B⁻¹$.",
		v.Variable(c.Column), v.Basic(c.Row), v.RowName(c.Row))
}
