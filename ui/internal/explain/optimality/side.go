package optimality

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// A side writes the formulas of one program: the problem, or its dual.
type side struct {
	numeral.Numerals
	*slackness.Program
	other *side

	names      []phrase.Text
	goal       phrase.Text
	noun       phrase.Text // what one of its points is called
	stepLength phrase.Text // a letter that is free for it
}

func sidesOf(pair *slackness.Pair, numerals numeral.Numerals) (primal, dual *side) {
	const longestInLarge = 14
	if max(len(pair.Primal.Rows), len(pair.Dual.Rows)) > mostLines {
		numerals.Longest = longestInLarge
	}
	goal := notation.ObjectiveName(pair.Problem)
	sideOf := func(p *slackness.Program, goalName, noun string) *side {
		return &side{
			Numerals: numerals, Program: p,
			names: phrase.Each(p.Names, phrase.Name), goal: phrase.Name(goalName), noun: phrase.Words(noun),
			stepLength: phrase.Name(notation.UnusedName(pair.Problem, "t", goal)),
		}
	}
	primal = sideOf(pair.Primal, goal, "point")
	dual = sideOf(pair.Dual, notation.UnusedName(pair.Problem, "w", goal), "dual point")
	primal.other, dual.other = dual, primal
	return primal, dual
}

var relations = map[tableau.Relation]phrase.Text{
	tableau.Equal:   phrase.Signs("="),
	tableau.AtMost:  phrase.Signs("≤"),
	tableau.AtLeast: phrase.Signs("≥"),
}

func (s *side) addTerms(sum *numeral.Sum, terms []tableau.Term) *numeral.Sum {
	for _, term := range terms {
		sum.Add(term.Coefficient, s.names[term.Variable])
	}
	return sum
}

func (s *side) formula(f slackness.Formula) phrase.Text {
	return s.addTerms(s.Sum().Add(f.Constant, nil), f.Terms).Brief()
}

// against writes a condition with any left side.
func (s *side) against(left phrase.Text, c slackness.Condition) phrase.Text {
	return phrase.Format("$%s %s %s$", left, relations[c.Relation], s.Number(c.Side))
}

func (s *side) condition(c slackness.Condition) phrase.Text {
	return s.against(s.addTerms(s.Sum(), c.Terms).Brief(), c)
}

// whole returns a condition as the program has it, with the terms and the relation that a system changed.
func (s *side) whole(c slackness.Condition) slackness.Condition {
	if c.Origin == slackness.Sign {
		return c
	}
	return s.Rows[c.Index]
}

// label is what stands beside a condition in a table.
func label(c slackness.Condition) phrase.Text {
	switch c.Origin {
	case slackness.Bound:
		return phrase.Words("bound")
	case slackness.Sign:
		return phrase.Words("sign")
	case slackness.Row, slackness.RangeSide, slackness.DualRow:
	}
	return phrase.Name(c.Name)
}

// mention is what a sentence calls a condition.
func (s *side) mention(c slackness.Condition) phrase.Text {
	c = s.whole(c)
	switch c.Origin {
	case slackness.Row:
		return phrase.Name(c.Name)
	case slackness.RangeSide:
		return phrase.Format("the %s side of %s", relations[c.Relation], phrase.Name(c.Name))
	case slackness.DualRow:
		return phrase.Format("the dual constraint of %s", phrase.Name(c.Name))
	case slackness.Bound, slackness.Sign:
	}
	return s.condition(c)
}

// mentions is mention for each of several, but with the dual's constraints together.
func (s *side) mentions(conditions []slackness.Condition) []phrase.Text {
	isDualRow := func(c slackness.Condition) bool { return c.Origin == slackness.DualRow }
	dualRows := where(conditions, isDualRow)
	if len(dualRows) < 2 {
		return phrase.Each(conditions, s.mention)
	}
	others := phrase.Each(slices.DeleteFunc(slices.Clone(conditions), isDualRow), s.mention)
	return append(others, phrase.Format("the dual constraints of %s", phrase.List(phrase.Each(dualRows, label))))
}

func (s *side) mentionAll(tests []slackness.Test) phrase.Text {
	var conditions []slackness.Condition
	for _, test := range tests {
		conditions = append(conditions, test.Condition)
	}
	return phrase.List(s.mentions(conditions))
}

func (s *side) name(k int) phrase.Text { return s.names[k] }

func (s *side) value(k int, value *big.Rat) phrase.Text {
	return numeral.Equation(s.names[k], s.Number(value))
}

// valuesOf states the values of some variables.
func (s *side) valuesOf(variables []int, values []*big.Rat) phrase.Text {
	return phrase.List(phrase.Each(variables, func(k int) phrase.Text { return s.value(k, values[k]) }))
}

// point writes "(x1, x2) = (3, 0)". Of many values it gives the first that are not 0.
func (s *side) point(values []*big.Rat) phrase.Text {
	if len(values) <= phrase.MostListed+2 {
		return numeral.Equation(phrase.Tuple(s.names), phrase.Tuple(phrase.Each(values, s.Number)))
	}
	var shown []phrase.Text
	for k, value := range values {
		if value.Sign() != 0 {
			shown = append(shown, s.value(k, value))
		}
	}
	switch {
	case shown == nil:
		return phrase.Format("$%s = 0$", phrase.Vector(s.names))
	case len(shown) < len(values) && len(shown) <= phrase.MostListed:
		shown = append(shown, phrase.Words("the rest 0"))
	}
	return phrase.Vector(shown)
}

// worked writes the value of some terms, with the value of each if there are a few: "30 + 0 + 3 = 33".
func (s *side) worked(terms []tableau.Term, constant *big.Rat, values []*big.Rat) phrase.Text {
	const mostWorked = 6
	var parts []*big.Rat
	for _, term := range terms {
		if term.Coefficient.Sign() != 0 {
			parts = append(parts, numeral.Mul(term.Coefficient, values[term.Variable]))
		}
	}
	if constant.Sign() != 0 {
		parts = append(parts, constant)
	}
	total := new(big.Rat)
	for _, part := range parts {
		total.Add(total, part)
	}
	allZero := !slices.ContainsFunc(parts, func(x *big.Rat) bool { return x.Sign() != 0 })
	if len(parts) < 2 || len(parts) > mostWorked || allZero {
		return s.Number(total)
	}
	written := phrase.Each(parts, func(x *big.Rat) phrase.Text { return s.Term(tableau.Amount{x}, nil) })
	return numeral.Equation(numeral.Leading(phrase.Join(written, phrase.Signs(" "))), s.Number(total))
}

func (s *side) objective(p *slackness.Point) phrase.Text {
	return numeral.Equation(s.goal, s.Number(p.Objective))
}

func (s *side) labelled(c slackness.Condition) phrase.Text {
	return phrase.Format("%s:  %s", label(c), s.condition(c))
}

func (s *side) multiple(m slackness.Multiple, condition phrase.Text) phrase.Text {
	return phrase.Format("%s:  $%s × (%s)$", label(m.Condition), s.Number(m.Times), condition)
}
