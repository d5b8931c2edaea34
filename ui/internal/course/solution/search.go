package solution

import (
	"context"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

// withSearch returns the work with its Search, if it is one.
func (w Work) withSearch() (Work, error) {
	if !branching.Applies(w.Session) {
		return w, nil
	}
	if w.Search == nil {
		w.Search = branching.Of(w.Session)
	}
	return w, w.Search.Decide(context.Background(), branching.BriefPlan())
}

// searchPages go through every node of the tree, in the order that the work was done.
func (w Work) searchPages(write func(export.Page) error) (session.Outcome, error) {
	v := search.NewView(w.Search, w.Style)
	outcome := w.Search.Outcome()
	pictures := w.pictures()
	if err := w.writeOpening(write); err != nil {
		return outcome, err
	}
	for _, visit := range v.Visits() {
		inNode := func(p export.Page) error {
			name := search.Name(visit.Node).Capital()
			if w.Steps {
				p.Heading = phrase.Format("%s. %s", name, p.Heading)
			}
			if p.Figure != nil {
				p.FigureTitle = phrase.Format("%s. %s", name, p.FigureTitle)
			}
			return write(p)
		}
		if err := w.writeVisit(v, visit, inNode, pictures); err != nil {
			return outcome, err
		}
	}
	if err := write(w.treePage(v)); err != nil {
		return outcome, err
	}
	return outcome, w.writeExtras(step.At(outcome.Final, w.Session.Settings.Strategy, w.Style), write)
}

func (w Work) writeVisit(
	v search.View, visit branching.Visit, write func(export.Page) error, pictures *pictures,
) error {
	n, moves := visit.Node, visit.Moves
	if n.Parent != nil && !w.Steps {
		return nil
	}
	if n.Parent != nil && !visit.Resumes() {
		if err := write(w.branchPage(v, n)); err != nil {
			return err
		}
		moves = moves[1:]
	}
	if visit.Resumes() {
		if err := write(resumePage(v, visit)); err != nil {
			return err
		}
	}
	for _, at := range moves {
		if err := w.writeMove(at, write, pictures); err != nil {
			return err
		}
	}
	if !w.Steps || visit.End() != n.Last {
		return nil
	}
	p := step.At(n.Last, w.Session.Settings.Strategy, w.Style)
	focus := step.NoFocus()
	if p.Status != tableau.Unfinished {
		focus.Row, focus.Column = p.Next.Row, p.Next.Column
	}
	blocks := slices.Concat(prose.Note(n.Last), layout.Tables(p, focus), prose.Situation(p))
	if n.Solved() || !v.State(n).Closed() { // the tree's page says why the others need no more work
		blocks = append(blocks, page.Say(page.Plain, v.Fate(n)))
	}
	if n.Children != nil {
		blocks = append(blocks, page.Say(page.Plain, v.WhyVariable(n, n.Children[0].Branch.Variable)))
	}
	blocks = slices.DeleteFunc(blocks, func(b page.Block) bool { return b.Kind == page.Paragraph && b.Text.Empty() })
	last := export.Page{Heading: heading(phrase.Words("Last tableau"), p), Blocks: blocks}
	return write(pictures.add(last, n.Last, tableau.Move{Row: tableau.None, Column: focus.Column}))
}

// branchPage shows how a node's first tableau follows from its parent's last.
func (w Work) branchPage(v search.View, n *branching.Node) export.Page {
	p := step.At(n.First, w.Session.Settings.Strategy, w.Style)
	from := page.Say(page.Plain, phrase.Sentences(v.Needless(n, n.First),
		phrase.Format("Start from the last tableau of %s.", search.Name(n.Parent))))
	return export.Page{
		Heading: phrase.Format("Branch %s from %s", v.Edge(n.Branch), search.Name(n.Parent)),
		Blocks:  slices.Concat([]page.Block{from}, prose.Arrival(p), prose.ChangeWorking(p)),
	}
}

// resumePage leads back to a node that was left before it was solved.
func resumePage(v search.View, visit branching.Visit) export.Page {
	n := visit.Node
	back := phrase.Format("The work goes back to %s, which adds %s to %s.",
		search.Name(n), v.Edge(n.Branch), search.Name(n.Parent))
	return export.Page{
		Heading: phrase.Words("Continued"),
		Blocks:  []page.Block{page.Say(page.Plain, phrase.Sentences(back, v.Needless(n, visit.Moves[0])))},
	}
}

// treePage has the result, and the tree unless that is large and only the result is wanted.
func (w Work) treePage(v search.View) export.Page {
	const mostUnasked = 40
	outline := v.Outline()
	result := slices.Concat(v.Verdict(), v.Answer(), []page.Block{page.Say(page.Plain, v.Summary())})
	if len(outline) == 1 && !w.Steps || len(outline) > mostUnasked && !w.Steps {
		return export.Page{Blocks: result}
	}
	tree := []page.Block{page.Draw(v.Tree(outline)), page.Say(page.Aside, v.Key())}
	if !w.Steps {
		return export.Page{Blocks: append(result, tree...)}
	}
	for _, n := range outline {
		if !n.Solved() && v.State(n).Closed() {
			tree = append(tree, page.Say(page.Plain, v.Fate(n)))
		}
	}
	return export.Page{Heading: phrase.Words("The tree"), Blocks: append(tree, result...)}
}

// writeOpening writes what comes before the first move.
func (w Work) writeOpening(write func(export.Page) error) error {
	if !w.Steps {
		return nil
	}
	if err := write(export.Page{Blocks: report.ProblemPage(w.Session, w.Style)}); err != nil {
		return err
	}
	return w.writePricingOut(w.Session.Root(), write)
}
