package prose

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
)

// This file is the move that gives up a number for M.

func symbolicMName(*session.Node) phrase.Text { return phrase.Format("$M$ becomes a symbol") }

func saySymbolicM(p *step.Position, _ step.Choice) []page.Block {
	return []page.Block{page.Sayf(page.Caution, "%s So the work goes on with $M$ as a symbol, larger than any number.",
		WhyNoNumberForM(p.View))}
}

func sayMIsSymbol(p *step.Position) page.Block {
	return page.Sayf(page.Plain, "The basis is the same, and the cost row is worked out again with the symbol $M$: %s.",
		p.View.Goal())
}

// WhyNoNumberForM says why the number for M proves nothing, at a tableau whose next move is SymbolicM.
func WhyNoNumberForM(v *notation.View) phrase.Text {
	t, w := v.Tableau, v.Words
	positive := notation.PositiveArtificials(t)
	rays := notation.ColumnsWhere(t, func(j int) bool {
		return t.Cost(j).Sign() < 0 && bounded.Unlimited(t.RatioTest(j, tableau.Strategy{}))
	})
	for _, j := range rays {
		if artificialsRate(t, j).Sign() > 0 {
			return phrase.Format("%s is too small: %s %s %s without limit, but only with an artificial above 0.",
				v.StatedM(), v.Variable(j), w.Improves, w.Goal)
		}
	}
	if len(rays) > 0 {
		return phrase.Format("%s %s %s without limit, but that proves nothing while %s. "+
			"No number for $M$ changes that.",
			v.Variable(rays[0]), w.Improves, w.Goal, v.BasicValues(positive))
	}
	lowering := notation.ColumnsWhere(t, func(j int) bool { return artificialsRate(t, j).Sign() < 0 })
	return phrase.Format("%s is too small: no %s is %s, yet %s, "+
		"and each unit of %s would lower the sum of the artificials.",
		v.StatedM(), w.Cost, w.EnteringSign, v.BasicValues(positive), v.Variable(lowering[0]))
}

// artificialsRate returns what a unit of column j adds to the sum of the artificials.
func artificialsRate(t *tableau.Tableau, j int) *big.Rat {
	rate := new(big.Rat)
	if t.Column(j).Kind == tableau.Artificial {
		rate.SetInt64(1)
	}
	for _, i := range notation.BasicArtificials(t) {
		rate.Sub(rate, t.Entry(i, j))
	}
	return rate
}
