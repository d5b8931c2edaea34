package prose

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// This file is how a row becomes a Gomory cut.

func cutName(n *session.Node) phrase.Text {
	number := phrase.Int(n.Tableau().Cutting().Made)
	if n.Arrival().Kind == tableau.RowCut {
		return phrase.Format("cut %s from %s", number, phrase.Name(n.Arrival().Leave))
	}
	if n.Arrival().Kind == tableau.ObjectiveCut {
		return phrase.Format("cut %s from the objective", number)
	}
	return phrase.Format("cut %s from a bound", number)
}

// briefCut is sayCut for the screen.
func briefCut(p *step.Position, c step.Choice) []page.Block {
	if c.Step == nil {
		_, refusal := p.Tableau.Inspect(c.Move)
		return []page.Block{page.Sayf(page.Caution, "Choose another row: %s.", phrase.Words(refusal.Error()))}
	}
	v, cut := p.View, c.Step.Cut
	row := phrase.Format("%s. %s", SourceEquation(v, cut), sayWhyThisRow(p, c))
	parts := phrase.Sentences(phrase.Format("%s.", splitEquation(v, cut)), sayMultiples(v, cut))
	if len(cut.Continuous) > 0 {
		parts = sayWhyMixed(p, cut)
	}
	own := algebra.Constraint(v.Numerals, v.Problem, cut.Constraint)
	return []page.Block{
		page.Say(page.Plain, row).About(page.SourceRow, nil),
		page.Say(page.Plain, parts).About(page.Parts, nil),
		page.Sayf(page.Plain, "%s, which is %s.", CutInequality(v, cut), own).About(page.Cut, nil),
	}
}

func sayCut(p *step.Position, c step.Choice) []page.Block {
	if c.Step == nil {
		return briefCut(p, c)
	}
	v, cut := p.View, c.Step.Cut
	blocks := []page.Block{
		page.Sayf(page.Plain, "%s %s With every variable on the left, the equation is:",
			sayNotWhole(p), sayWhyThisRow(p, c)),
		page.Display(SourceEquation(v, cut)),
	}
	switch {
	case len(cut.Multiples) > 0:
		blocks = append(blocks,
			page.Sayf(page.Plain, "%s %s So split each term into a part that is whole, and a remainder:",
				sayNeedNotBeWhole(p, NotWhole(cut)), sayMultiples(v, cut)),
			page.Display(splitEquation(v, cut)),
			page.Sayf(page.Plain, "At an integer point the remainders on the left add up to %s plus a whole number, "+
				"and their sum is not negative. That gives the cut:", v.Number(cut.Least)))
	case len(cut.Continuous) == 0:
		blocks = append(blocks,
			page.Sayf(page.Plain, "Write each number as a whole number plus a fractional part $f$, with $0 ≤ f < 1$:"),
			page.Display(splitEquation(v, cut)),
			page.Sayf(page.Plain, "At an integer point all of these variables are whole. So the fractional parts on "+
				"the left add up to %s plus a whole number, and their sum is not negative. That gives the cut:",
				v.Number(cut.Least)))
	default:
		blocks = append(blocks, page.Say(page.Plain, sayWhyMixed(p, cut)))
		blocks = append(blocks, sayTwoCases(v, cut)...)
		blocks = append(blocks, page.Say(page.Plain, sayMixedRule(v, cut)))
	}
	return append(blocks,
		page.Display(CutInequality(v, cut)),
		page.Sayf(page.Plain, "The present point breaks it, since the left side is 0 here. "+
			"In the problem's own variables the cut is %s.", algebra.Constraint(v.Numerals, v.Problem, cut.Constraint)))
}

func sayWhyThisRow(p *step.Position, c step.Choice) phrase.Text {
	fractional, source := p.Fractional(), sourceName(p.View, c.Step.Cut)
	part := numeral.FractionalPart(c.Step.Cut.Value)
	hasMore := func(k int) bool { return numeral.FractionalPart(p.Values()[k]).Cmp(part) > 0 }
	ties := func(k int) bool {
		return p.Node.Problem().Variables[k].Name != c.Step.Cut.Source &&
			numeral.FractionalPart(p.Values()[k]).Cmp(part) == 0
	}
	switch {
	case c.Move.Kind == tableau.BoundCut:
		return phrase.Format("%s stands at a bound that is not whole.", source)
	case !integer.IsCut(p.Next) || p.Next.Row != c.Move.Row:
		return phrase.Format("%s must be whole, so this row gives a cut too.", source)
	case p.Tableau.Cutting().Ordered:
		return phrase.Format("%s is the first in the order that is not whole.", source)
	case len(fractional) == 1:
		return phrase.Format("No other integer variable has a fractional part.")
	case slices.ContainsFunc(fractional, hasMore):
		return phrase.Format("%s has the largest fractional part among the rows that give a cut.", source)
	case slices.ContainsFunc(fractional, ties):
		return phrase.Format("%s ties for the largest fractional part.", source)
	}
	return phrase.Format("%s has the largest fractional part.", source)
}

// sourceName is what must be whole: a variable, or a multiple of the objective.
func sourceName(v *notation.View, cut *tableau.Cut) phrase.Text {
	if cut.Source != "" {
		return phrase.Name(cut.Source)
	}
	return phrase.Format("$%s$", v.Sum().Add(cut.Scale, v.Words.Goal).Text())
}

func overColumns(v *notation.View, sum *numeral.Sum, coefficients []*big.Rat) phrase.Text {
	for j, a := range coefficients {
		sum.Add(a, v.Variable(j))
	}
	return sum.Brief()
}

// SourceEquation writes the row that a cut comes from, with every variable on the left.
func SourceEquation(v *notation.View, cut *tableau.Cut) phrase.Text {
	left := overColumns(v, v.Sum().AddWritten(sourceName(v, cut)), cut.Entries)
	return phrase.Format("$%s = %s$", left, v.Number(cut.Value))
}

// splitEquation writes each number of the source's equation as its floor plus its fractional part.
func splitEquation(v *notation.View, cut *tableau.Cut) phrase.Text {
	split := func(a, part *big.Rat) phrase.Text {
		return phrase.Format("$%s + %s$", v.Number(new(big.Rat).Sub(a, part)), v.Number(part))
	}
	sum := v.Sum().AddWritten(sourceName(v, cut))
	for j, a := range cut.Entries {
		if a.Sign() != 0 {
			sum.AddWritten(phrase.Format("$(%s) %s$", split(a, cut.Coefficients[j]), v.Variable(j)))
		}
	}
	return phrase.Format("$%s = %s$", sum.Brief(), split(cut.Value, cut.Least))
}

// CutInequality writes a cut in the tableau's nonbasic variables.
func CutInequality(v *notation.View, cut *tableau.Cut) phrase.Text {
	return phrase.Format("$%s ≥ %s$", overColumns(v, v.Sum(), cut.Coefficients), v.Number(cut.Least))
}

// sayMultiples is empty for a cut that needs none.
func sayMultiples(v *notation.View, cut *tableau.Cut) phrase.Text {
	if len(cut.Multiples) == 0 {
		return nil
	}
	var wholes []phrase.Text
	for j, a := range cut.Entries {
		if a.Sign() != 0 {
			multiple := cmp.Or(cut.Multiples[j], big.NewRat(1, 1))
			wholes = append(wholes, phrase.Format("$%s$", v.Sum().Add(multiple, v.Variable(j)).Text()))
		}
	}
	return phrase.Format("At an integer point %s %s whole.",
		phrase.List(wholes), phrase.Agree(len(wholes), "is", "are"))
}

func sayWhyMixed(p *step.Position, cut *tableau.Cut) phrase.Text {
	return phrase.Format("%s So this is the mixed-integer cut.", sayNeedNotBeWhole(p, cut.Continuous))
}

// NotWhole lists the columns in a cut's equation that need not be whole. With none, the cut has plain fractional parts.
func NotWhole(cut *tableau.Cut) []int {
	return append(slices.Sorted(maps.Keys(cut.Multiples)), cut.Continuous...)
}

// sayNeedNotBeWhole gives the reason for the first of the columns.
func sayNeedNotBeWhole(p *step.Position, columns []int) phrase.Text {
	why := phrase.Format("%s.", WhyNotWhole(p, columns[0]))
	if rest := columns[1:]; len(rest) > 0 {
		return phrase.Format("%s %s need not be whole either.", why, p.View.Variables(rest))
	}
	return why
}

// WhyNotWhole says that a column's variable need not be whole, and why, with no full stop.
func WhyNotWhole(p *step.Position, j int) phrase.Text {
	return phrase.Format("%s need not be whole%s", p.View.Variable(j), whyContinuous(p, j))
}

// whyContinuous is a clause with its comma, or empty for a variable that has no integer restriction.
func whyContinuous(p *step.Position, j int) phrase.Text {
	problem, column := p.View.Problem, p.Tableau.Column(j)
	if k := column.Variable; k != tableau.None && problem.Variables[k].Integer {
		return phrase.Format(", as it is measured from a fractional bound of %s",
			phrase.Name(problem.Variables[k].Name))
	}
	if column.Kind != tableau.Slack {
		return nil
	}
	equations := p.StandardForm().Equations
	source := equations[slices.IndexFunc(equations, func(e tableau.Equation) bool { return e.Slack == j })]
	if source.Constraint == tableau.None {
		return phrase.Format(", as it is the gap between %s and its upper bound",
			phrase.Name(problem.Variables[source.Variable].Name))
	}
	if slices.Contains(p.Tableau.Cutting().Slacks, j) {
		return phrase.Words(", as it is the slack of a mixed-integer cut")
	}
	row := problem.Constraints[source.Constraint]
	quoted := quoteRow(p.View, row)
	for _, term := range row.Terms {
		if x := problem.Variables[term.Variable]; !x.Integer && term.Coefficient.Sign() != 0 {
			return phrase.Format(", as its constraint %s has the continuous variable %s",
				quoted, phrase.Name(x.Name))
		}
	}
	return phrase.Format(", as its constraint %s has a number that is not whole", quoted)
}

// quoteRow writes a constraint out, since a reader may count the rows in another way. A long one goes by its name.
func quoteRow(v *notation.View, row tableau.Constraint) phrase.Text {
	const mostTerms = 6
	if len(row.Terms) > mostTerms {
		return phrase.Name(row.Name)
	}
	return algebra.Constraint(v.Numerals, v.Problem, row)
}

// sayTwoCases is the reason that a mixed-integer cut holds.
func sayTwoCases(v *notation.View, cut *tableau.Cut) []page.Block {
	one := big.NewRat(1, 1)
	whole, rest := v.Sum().AddWritten(sourceName(v, cut)), v.Sum()
	for j, a := range cut.Entries {
		remainder := a
		if !slices.Contains(cut.Continuous, j) {
			remainder = numeral.FractionalPart(a)
			if remainder.Cmp(cut.Least) > 0 {
				remainder = new(big.Rat).Sub(remainder, one)
			}
		}
		whole.Add(new(big.Rat).Sub(a, remainder), v.Variable(j))
		rest.Add(remainder, v.Variable(j))
	}
	below, short := new(big.Rat).Sub(cut.Value, cut.Least), new(big.Rat).Sub(cut.Least, one)
	return []page.Block{
		page.Sayf(page.Plain, "At an integer point $%s$ is whole, so the equation leaves two cases:", whole.Brief()),
		page.Display(
			phrase.Format("$%s ≤ %s$, and so $%s ≥ %s$",
				whole.Brief(), v.Number(below), rest.Brief(), v.Number(cut.Least)),
			phrase.Format("$%s ≥ %s$, and so $%s ≤ %s$",
				whole.Brief(), v.Number(new(big.Rat).Add(below, one)), rest.Brief(), v.Number(short))),
		page.Sayf(page.Plain, "No variable here is negative. So in the first case the positive terms alone add up to "+
			"at least %s. In the second case the negative terms do, once they are multiplied by %s. "+
			"The cut has the terms of both kinds, so it holds in both cases.",
			v.Number(cut.Least), v.Number(new(big.Rat).Quo(cut.Least, short))),
	}
}

func sayMixedRule(v *notation.View, cut *tableau.Cut) phrase.Text {
	rule := phrase.Format("The right side has the fractional part $f = %s$. In the cut a positive number $a$ stays, "+
		"and a negative one becomes $a·f/(f - 1)$.", v.Number(cut.Least))
	whole := notation.ColumnsWhere(v.Tableau, func(j int) bool {
		return cut.Entries[j].Sign() != 0 && !slices.Contains(cut.Continuous, j)
	})
	if len(whole) == 0 {
		return rule
	}
	return phrase.Format("%s For %s, which must be whole, $a$ is first replaced by its fractional part. "+
		"If that part is above $f$, 1 is subtracted from it.", rule, v.Variables(whole))
}

func sayCutAdded(p *step.Position) page.Block {
	v, cut := p.View, p.LastCut()
	rows, _ := p.Tableau.Size()
	last := rows - 1
	row := algebra.DictionaryRow(p, last)
	if !v.Substitutes() {
		left := overColumns(v, v.Sum(), append(negatives(cut.Coefficients), big.NewRat(1, 1)))
		row = phrase.Format("$%s = %s$", left, v.Number(p.Tableau.RHS(last)))
	}
	return page.Sayf(page.Plain, "The cut %s is the new row %s. Its slack %s is negative, so the dual method goes on.",
		algebra.Constraint(v.Numerals, v.Problem, cut.Constraint), row, v.Basic(last))
}

func negatives(numbers []*big.Rat) (negated []*big.Rat) {
	for _, x := range numbers {
		negated = append(negated, numeral.Neg(x))
	}
	return negated
}
