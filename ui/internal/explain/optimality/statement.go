package optimality

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/work/slackness"
)

// statementOf sets the program out.
func statementOf(s *side) []page.Block {
	const mostAligned = 8
	head := phrase.Format("min $%s =$", s.goal)
	if s.Maximize {
		head = phrase.Format("max $%s =$", s.goal)
	}
	signs := page.Sayf(page.Plain, "with %s.", signsOf(s))
	if len(s.names) > mostAligned || len(s.Rows) > mostLines {
		objective := s.addTerms(s.Sum(), s.Costs).Add(s.Constant, nil).Brief()
		blocks := []page.Block{page.Display(phrase.Format("%s %s", head, objective))}
		return slices.Concat(blocks, display(s.Rows, s.labelled), []page.Block{signs})
	}
	lines := []report.SumLine{{Label: head, Terms: s.Costs}}
	if s.Constant.Sign() != 0 {
		lines[0].Tail = s.Term(tableau.Amount{s.Constant}, nil)
	}
	for _, row := range s.Rows {
		tail := phrase.Format("$%s %s$", relations[row.Relation], s.Number(row.Side))
		lines = append(lines, report.SumLine{Label: phrase.Format("%s:", label(row)), Terms: row.Terms, Tail: tail})
	}
	return []page.Block{report.Aligned(s.Numerals, s.names, lines), signs}
}

// signsOf writes "x1, x2 ≥ 0 and x3 free".
func signsOf(s *side) phrase.Text {
	var groups []phrase.Text
	for _, relation := range []tableau.Relation{tableau.AtLeast, tableau.AtMost} {
		signs := where(s.Signs, func(c slackness.Condition) bool { return c.Relation == relation })
		if len(signs) > 0 {
			names := phrase.Each(signs, func(c slackness.Condition) phrase.Text { return s.names[c.Index] })
			groups = append(groups, s.against(phrase.Series(names), signs[0]))
		}
	}
	if free := freeVariables(s.Program); free != nil {
		groups = append(groups, phrase.Format("%s free", phrase.Series(phrase.Each(free, s.name))))
	}
	return phrase.Join(groups, phrase.Words("; "))
}

// freeVariables lists those that may have either sign.
func freeVariables(p *slackness.Program) []int {
	signed := make([]bool, len(p.Names))
	for _, sign := range p.Signs {
		signed[sign.Index] = true
	}
	return indexes(len(signed), func(k int) bool { return !signed[k] })
}

// dualStep is the step that writes the dual, which s must be.
func dualStep(s *side) Step {
	primal := s.other
	owners := phrase.Each(primal.Rows, func(row slackness.Condition) phrase.Text {
		return phrase.Format("%s for %s", s.names[row.Index], primal.mention(row))
	})
	text := phrase.Format("The dual has a variable for each constraint: %s. "+
		"It has a constraint for each variable, with that variable's name on the left and its cost on the right.",
		phrase.List(owners))
	return Step{
		Title:  phrase.Words("Write the dual"),
		Task:   phrase.Words("Write the dual, with the sign of each of its variables."),
		Blocks: slices.Concat([]page.Block{page.Say(page.Plain, text)}, statementOf(s), signRules(s)),
	}
}

// signRules gives the reasons for the dual's signs and relations, unless all are the usual ones.
func signRules(s *side) []page.Block {
	sense, usual, opposite := phrase.Words("minimum"), relations[tableau.AtLeast], relations[tableau.AtMost]
	if s.other.Maximize {
		sense, usual, opposite = phrase.Words("maximum"), opposite, usual
	}
	var rules []phrase.Text
	if !allNonNegative(s.Program) {
		rules = append(rules, phrase.Format("In a %s, the dual variable of a %s constraint is $≥ 0$, "+
			"that of a %s constraint is $≤ 0$, and that of an equation is free.", sense, usual, opposite))
	}
	if !allNonNegative(s.other.Program) {
		rules = append(rules, phrase.Format("A variable that is $≥ 0$ gives a %s constraint, "+
			"one that is $≤ 0$ gives a %s constraint, and a free one gives an equation.", opposite, usual))
	}
	if rules == nil {
		return nil
	}
	return []page.Block{page.Say(page.Aside, phrase.Sentences(rules...))}
}

func allNonNegative(p *slackness.Program) bool {
	isNonPositive := func(c slackness.Condition) bool { return c.Relation == tableau.AtMost }
	return len(p.Signs) == len(p.Names) && !slices.ContainsFunc(p.Signs, isNonPositive)
}
