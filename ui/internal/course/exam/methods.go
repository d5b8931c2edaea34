package exam

import (
	"context"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// This file has the tasks that use the dual method.

func dualMethodPaper(ctx context.Context, p assignment.Problem, round *tutor.Round) (paper, error) {
	s := round.Session.Fork()
	outcome, err := solve(ctx, s)
	if err != nil {
		return paper{}, err
	}
	task := phrase.Format("Solve by the dual simplex method, and show every %s.", formOf(s))
	return paper{
		question: append(statement(s), page.Say(page.Plain, phrase.Sentences(task, dualRuleToFollow(p.Terms)))),
		key:      slices.Concat(otherWays(p.Terms), moves(s, s.Root()), result(s)),
		pivots:   outcome.Final.Tableau().Pivots(),
		spare:    assignment.SparePivots(s),
	}, nil
}

func dualRuleToFollow(t assignment.Terms) phrase.Text {
	switch {
	case t.Rule == tableau.Bland:
		return phrase.Words("Of the negative basic variables, the one with the lowest index leaves. " +
			"Give every tie to the lowest index.")
	case t.Rule != "":
		return phrase.Words("The most negative basic variable leaves. Give every tie to the lowest index.")
	}
	return nil
}

// cutPaper names the row to cut from, so that there is one key.
func cutPaper(_ context.Context, p assignment.Problem, round *tutor.Round) (paper, error) {
	s := round.Session.Fork()
	relaxed := positionAt(s, s.Current())
	move := fractionalCut(relaxed)
	for range mostMoves {
		if err := s.Play(move); err != nil {
			return paper{}, err
		}
		var status tableau.Status
		move, status = s.Current().Tableau().Next(s.Settings.Strategy)
		if status != tableau.Unfinished || !move.IsPivot() {
			break
		}
	}
	cut := s.Current().Line()[relaxed.Node.Depth()+1]
	task := phrase.Format("This %s is optimal for the relaxation. Make a Gomory cut from the row of %s, add it, "+
		"and go on by the dual simplex method.", formOf(s), relaxed.View.Basic(cut.Arrival().Row))
	task = phrase.Sentences(task, dualRuleToFollow(p.Terms), phrase.Words("Do you end at an integer point?"))
	given := append(statement(s), layout.Tables(relaxed, step.NoFocus())...)
	return paper{
		question: append(given, page.Say(page.Plain, task)),
		key: slices.Concat(otherWays(p.Terms), prose.Reasons(relaxed, step.FocusOn(cut.Arrival().Move)),
			prose.Arrival(positionAt(s, cut)), moves(s, cut), resultOfCut(s)),
		pivots: s.Current().Tableau().Pivots() - relaxed.Tableau.Pivots(),
	}, nil
}

// fractionalCut returns the rule's if that is fractional, and otherwise that of the first row that gives one.
func fractionalCut(p *step.Position) tableau.Move {
	rows := notation.AllRows(p.Tableau)
	if p.Next.Kind == tableau.RowCut {
		rows = slices.Insert(rows, 0, p.Next.Row)
	}
	for _, i := range rows {
		move := tableau.Move{Kind: tableau.RowCut, Row: i, Column: tableau.None, Strategy: p.Strategy}
		if inspected, err := p.Tableau.Inspect(move); err == nil && len(inspected.Cut.Continuous) == 0 {
			return move
		}
	}
	return p.Next // the round has made sure that there is one
}

func resultOfCut(s *session.Session) []page.Block {
	last := positionAt(s, s.Current())
	if last.Status != tableau.Unfinished {
		return result(s)
	}
	point := phrase.Vector(phrase.Each(last.Tableau.Values(), last.View.Number))
	return append(layout.Tables(last, step.NoFocus()),
		page.Sayf(page.Good, "With this cut the optimum is %s, at $%s = %s$. That is not an integer point.",
			last.View.Goal(), notation.PointName(last.View.Problem), point))
}
