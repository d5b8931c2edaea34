package exam

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

// This file has the primal method, and what every task with pivots needs.

const mostMoves = 200

func primalPaper(ctx context.Context, p assignment.Problem, round *tutor.Round) (paper, error) {
	s := round.Session.Fork()
	outcome, err := solve(ctx, s)
	if err != nil {
		return paper{}, err
	}
	first := positionAt(s, s.Root())
	task := phrase.Format("Solve by the simplex method, and show every %s.", formOf(s))
	task = phrase.Sentences(task, startToUse(s), ruleToFollow(p.Terms, first.View))
	if p.Rule != "" && slices.ContainsFunc(s.Nodes(), func(n *session.Node) bool { return n.Loop() != nil }) {
		task = phrase.Sentences(task, phrase.Words("If a basis comes back, go on with Bland's rule."))
	}
	return paper{
		question: append(statement(s), page.Say(page.Plain, task)),
		key:      slices.Concat(otherWays(p.Terms), moves(s, s.Root()), result(s)),
		pivots:   outcome.Final.Tableau().Pivots(),
		spare:    assignment.SparePivots(s),
	}, nil
}

func solve(ctx context.Context, s *session.Session) (session.Outcome, error) {
	outcome, err := s.Solving(ctx, mostMoves, true).Finish()
	if err == nil && outcome.Status == tableau.Limit {
		err = fmt.Errorf("the problem takes more than %d pivots; set a smaller one", mostMoves)
	}
	return outcome, err
}

func positionAt(s *session.Session, n *session.Node) *step.Position {
	return step.At(n, s.Settings.Strategy, textbook.StyleOf(s.Settings))
}

// statement sets a session's problem, or the tableau that was given in its place.
func statement(s *session.Session) []page.Block {
	p := s.Source.Problem
	isUnusual := func(v tableau.Variable) bool {
		return v.Lower == nil || v.Lower.Sign() != 0 || v.Upper != nil || v.Integer
	}
	isRange := func(c tableau.Constraint) bool { return c.Lower != nil && c.Upper != nil && !c.IsEquation() }
	switch {
	case slices.ContainsFunc(p.Variables, isUnusual), slices.ContainsFunc(p.Constraints, isRange):
		return report.Typeset(p)
	case s.Settings.Options.Given == nil:
		return report.Statement(p) // which is aligned in text too
	}
	sense := page.SayWords(page.Plain, "The objective is to be minimised, from this start:")
	if p.Sense == tableau.Maximize {
		sense = page.SayWords(page.Plain, "The objective is to be maximised, from this start:")
	}
	return append([]page.Block{sense}, layout.Tables(positionAt(s, s.Root()), step.NoFocus())...)
}

// startToUse is empty where the problem needs no artificial variable.
func startToUse(s *session.Session) phrase.Text {
	options := s.Settings.Options
	if options.Given != nil || notation.ColumnsOfKind(s.Root().Tableau(), tableau.Artificial) == nil {
		return nil
	}
	if options.Start == tableau.BigM && options.M != nil {
		return phrase.Format("Use the big-M method, with $M = %s$.", numeral.Numerals{}.Number(options.M))
	}
	return phrase.Format(startInstructions[cmp.Or(options.Start, tableau.TwoPhase)])
}

var startInstructions = map[tableau.Start]string{
	tableau.TwoPhase:      "Use the two-phase method.",
	tableau.AllArtificial: "Use two phases, with an artificial variable in every row.",
	tableau.Auxiliary:     "Use two phases, with one auxiliary variable for all the rows.",
	tableau.BigM:          "Use the big-M method.",
}

func ruleToFollow(t assignment.Terms, v *notation.View) phrase.Text {
	var rule, tie phrase.Text
	switch {
	case t.Rule == tableau.MostNegative: // its name and its sign may differ from one phase to the next
		rule = phrase.Words("Take the variable that improves the objective most for one unit, " +
			"or in a tie the lowest index.")
	case t.Rule != "":
		rule = phrase.Format("Follow %s. %s", rules.Of(t.Rule).InSentence(v.Words), rules.Of(t.Rule).Task(v.Words))
	}
	if t.Rule == tableau.Bland {
		t.Tie = tableau.LowestIndex
	}
	if t.Tie != "" {
		tie = phrase.Format("A tie in the ratio test goes to the %s.", rules.TieWinner(t.Tie))
	}
	return phrase.Sentences(rule, tie)
}

func otherWays(t assignment.Terms) []page.Block {
	if t.Rule != "" {
		return nil
	}
	return []page.Block{page.SayWords(page.Aside, "No rule was set, so other pivots may be right too.")}
}

// moves shows each tableau from a node to the session's position, with the move that was made on it.
func moves(s *session.Session, from *session.Node) []page.Block {
	var blocks []page.Block
	for _, n := range s.Current().Line()[from.Depth()+1:] {
		before := step.At(n.Parent(), n.Arrival().Strategy, textbook.StyleOf(s.Settings))
		blocks = append(blocks, layout.Tables(before, step.FocusOn(n.Arrival().Move))...)
		blocks = append(blocks, page.Sayf(page.Plain, "%s.", prose.MoveName(n).Capital()))
	}
	return blocks
}

func result(s *session.Session) []page.Block {
	last := positionAt(s, s.Current())
	return append(layout.Tables(last, step.NoFocus()), prose.Verdict(last)...)
}

// formOf names what the session's book writes at each step.
func formOf(s *session.Session) phrase.Text {
	if textbook.StyleOf(s.Settings).Form == notation.Dictionary {
		return phrase.Words("dictionary")
	}
	return phrase.Words("tableau")
}
