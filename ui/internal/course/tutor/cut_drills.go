package tutor

import (
	"cmp"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/typed"
)

// cutDrills ask for the fractional parts of a row, and then for the cut in the problem's own variables,
// unless it has no others.
func cutDrills(p *step.Position, cut *tableau.Cut, then func(string) error) []drill {
	v := p.View
	row := page.Sayf(page.Plain, "With every variable on the left, the row is %s.", prose.SourceEquation(v, cut))
	var drills []drill
	for j, a := range cut.Entries {
		if a.Sign() != 0 {
			drills = append(drills, fractionDrill(a, phrase.Format("the coefficient of %s", v.Variable(j)), row))
		}
	}
	drills = append(drills, fractionDrill(cut.Value, phrase.Words("the right side"), row))
	if !addedVariables(p, cut).Empty() {
		drills = append(drills, ownCutDrill(p, cut))
	}
	drills[len(drills)-1].then = then
	return drills
}

func fractionDrill(a *big.Rat, place phrase.Text, row page.Block) drill {
	c := fractionalPart(a)
	return drill{
		subject:  "fractional parts",
		question: phrase.Format("What is the fractional part of %s, %s?", exactly.Number(a), place),
		beside:   []page.Block{row},
		check:    c.mark,
		help: hints{
			phrase.Words("Round the number down to a whole number. The fractional part is what remains, " +
				"so it is never negative."),
			phrase.Format("Work out %s.", c.working),
			phrase.Format("It is %s.", exactly.Amount(c.result)),
		},
	}
}

func fractionalPart(a *big.Rat) calculation {
	part := numeral.FractionalPart(a)
	floor := tableau.Amount{new(big.Rat).Sub(a, part)}
	c := calculation{
		result:  tableau.Amount{part},
		working: phrase.Format("$%s - %s$", exactly.Number(a), exactly.Factor(floor)),
	}
	if a.Sign() < 0 {
		ofSize := tableau.Amount{numeral.FractionalPart(numeral.Neg(a))}
		rule := phrase.Format("A negative number is rounded down too: %s goes to %s, and the fractional part is "+
			"the distance between them.", exactly.Number(a), exactly.Amount(floor))
		c.slips = []slip{
			{NegativeFraction, ofSize, phrase.Format("ignores the minus sign. %s", rule)},
			{NegativeFraction, numeral.Negated(ofSize), phrase.Format("is negative. %s", rule)},
		}
	}
	inRange := phrase.Words("cannot be a fractional part, which is at least 0 and less than 1.")
	c.slips = append(c.slips,
		slip{WrongFraction, floor, phrase.Words("is the whole part. The fractional part is what remains.")},
		slip{WrongFraction, tableau.Amount{a}, inRange},
		slip{WrongFraction, numeral.Negated(c.result), inRange},
	)
	return c
}

func ownCutDrill(p *step.Position, cut *tableau.Cut) drill {
	v := p.View
	answer := algebra.Constraint(v.Numerals, v.Problem, cut.Constraint)
	var names []string
	for _, x := range v.Problem.Variables {
		names = append(names, x.Name)
	}
	return drill{
		subject:  "the cut",
		question: phrase.Words("Write this cut in the problem's own variables."),
		prompt:   "Type it, with <= or >=: ",
		words:    names,
		beside: []page.Block{
			page.Sayf(page.Plain, "So the cut is %s.", prose.CutInequality(v, cut)),
			page.Say(page.Plain, addedVariables(p, cut)),
		},
		check: func(said string) Mark { return markCut(p, cut, said) },
		help: hints{
			phrase.Words("Each variable that was added to the problem can be written in the problem's own variables."),
			phrase.Words("Put those in, and collect the terms. If you multiply by a negative number, " +
				"turn the inequality round."),
			phrase.Format("It is %s.", answer),
		},
	}
}

// addedVariables gives the equations that define the slacks of a cut, and any variable that stands for another.
func addedVariables(p *step.Position, cut *tableau.Cut) phrase.Text {
	var equations []phrase.Text
	for j, a := range cut.Coefficients {
		if a.Sign() != 0 && p.Tableau.Column(j).Kind != tableau.Original {
			equations = append(equations, definition(p, j))
		}
	}
	if equations == nil {
		return nil
	}
	return phrase.Format("The standard form has %s.", phrase.List(equations))
}

func definition(p *step.Position, column int) phrase.Text {
	v := p.View
	if k := p.Tableau.Column(column).Variable; k != tableau.None {
		return numeral.Equation(phrase.Name(v.Problem.Variables[k].Name), report.InStandardForm(v, column))
	}
	equations := p.StandardForm().Equations
	i := slices.IndexFunc(equations, func(e tableau.Equation) bool { return e.Slack == column })
	sum := v.Sum()
	for _, term := range equations[i].Terms {
		sum.Add(term.Coefficient, v.Variable(term.Variable))
	}
	return numeral.Equation(sum.Text(), v.Number(equations[i].RHS))
}

// markCut accepts any inequality that the same points meet, given the problem's equations.
func markCut(p *step.Position, cut *tableau.Cut, said string) Mark {
	v := p.View
	given, err := typed.Constraint(v.Problem, said)
	switch {
	case err != nil:
		return neither("%s.", phrase.Words(err.Error()).Capital())
	case (given.Lower == nil) == (given.Upper == nil):
		return neither("A cut is one inequality. Write it with <= or >=.")
	}
	theirs, ours := slackOf(p.Tableau, given), slackOf(p.Tableau, cut.Constraint)
	written := algebra.Constraint(v.Numerals, v.Problem, given)
	factor := factorOf(theirs[1:], ours[1:])
	tighter := new(big.Rat).Sub(numeral.Mul(factor, ours[0]), theirs[0])
	switch {
	case factorOf(theirs, ours).Sign() > 0:
		return right("%s is the cut.", written)
	case factorOf(theirs, ours).Sign() < 0:
		return wrong(ReversedCut, "%s points the wrong way: it keeps the present point, which the cut must remove.",
			written)
	case factor.Sign() > 0 && isRounded(v.Problem, given, tighter):
		return neither("%s is a true cut, and a stronger one. Give this row's cut without rounding.", written)
	case factor.Sign() > 0:
		return wrong(WrongCut, "%s has the terms of this cut, but another constant.", written)
	case theirs[0].Sign() >= 0:
		return wrong(WrongCut, "%s holds at the present point, so it does not cut that point off.", written)
	}
	return wrong(WrongCut, "%s cuts off the present point, but it is not the cut from this row.", written)
}

// slackOf writes an inequality's slack in the tableau's terms: its value, and its rate for each nonbasic column.
func slackOf(t *tableau.Tableau, c tableau.Constraint) []*big.Rat {
	leftSide := func(point []*big.Rat) *big.Rat {
		sum := new(big.Rat)
		for _, term := range c.Terms {
			sum.Add(sum, numeral.Mul(term.Coefficient, point[term.Variable]))
		}
		return sum
	}
	slack := []*big.Rat{new(big.Rat).Sub(leftSide(t.Values()), cmp.Or(c.Lower, c.Upper))}
	for _, j := range nonbasicColumns(t) {
		slack = append(slack, leftSide(t.Ray(j)))
	}
	if c.Lower == nil {
		for _, x := range slack {
			x.Neg(x)
		}
	}
	return slack
}

// factorOf returns the number that b is multiplied by to give a, or 0 if there is none.
func factorOf(a, b []*big.Rat) *big.Rat {
	k := slices.IndexFunc(b, func(x *big.Rat) bool { return x.Sign() != 0 })
	if k < 0 {
		return new(big.Rat)
	}
	factor := new(big.Rat).Quo(a[k], b[k])
	if !slices.EqualFunc(a, b, func(x, y *big.Rat) bool { return x.Cmp(numeral.Mul(factor, y)) == 0 }) {
		return new(big.Rat)
	}
	return factor
}

// isRounded reports whether an inequality that is tighter than another by so much has the same integer points.
func isRounded(p *tableau.Problem, c tableau.Constraint, tighter *big.Rat) bool {
	mayBeFraction := func(t tableau.Term) bool { return !t.Coefficient.IsInt() || !p.Variables[t.Variable].Integer }
	isWhole := cmp.Or(c.Lower, c.Upper).IsInt() && !slices.ContainsFunc(c.Terms, mayBeFraction)
	return isWhole && tighter.Sign() > 0 && tighter.Cmp(big.NewRat(1, 1)) < 0
}
