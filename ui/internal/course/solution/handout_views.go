package solution

import (
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/work/session"
)

// sceneViews sets what stands above the words of a lesson's scenes, which it must be given in order.
type sceneViews struct {
	plotter plot.Plotter
	latest  *session.Node // whose tableau or picture was shown last

	firstRule tableau.Rule // headings name any other
}

func positionOf(scene lesson.Scene) *step.Position {
	return step.At(scene.Node, scene.Strategy, scene.Style)
}

// show returns a page with a scene's view and none of its words.
func (v *sceneViews) show(scene lesson.Scene, problem string, o export.Options) export.Page {
	var shown export.Page
	switch scene.View {
	case lesson.TextView:
	case lesson.ProblemView:
		shown.Heading = phrase.Words("The problem")
		shown.Blocks = []page.Block{problemOf(scene, problem)}
	case lesson.TableauView:
		shown.Heading = v.headingOf(scene)
		shown.Blocks = layout.Tables(positionOf(scene), scene.Focus)
	case lesson.GeometryView:
		figure := v.figure(scene)
		figure.Caption = nil // it could answer a question
		shown.Heading = v.headingOf(scene)
		shown.Blocks = Work{options: o}.inCharacters(figure)
		shown.Picture = figure.SVG()
		shown.Figure = figure
		if o.Format == export.LaTeXFragment {
			shown.Blocks = []page.Block{page.SayWords(page.Aside, "A fragment cannot show the picture.")}
		}
	case lesson.CycleView:
		shown.Heading = phrase.Words("The cycle")
		shown.Blocks = []page.Block{page.Show(loopTable(scene.Loop))}
	case lesson.TreeView:
		words := search.NewView(scene.Search, scene.Style)
		shown.Heading = phrase.Words("The tree")
		shown.Blocks = []page.Block{page.Draw(words.Tree(words.Outline())), page.Say(page.Aside, words.Key())}
	}
	return shown
}

// problemOf is the lesson's problem as it is typed, or typeset where a format can do that.
func problemOf(scene lesson.Scene, typed string) page.Block {
	block, root := page.Quote(page.Plain, strings.TrimRight(typed, "\n")), scene.Node.Line()[0]
	if root.Settings().Options.Given != nil { // the lesson may be about how to read it
		return block
	}
	return block.TypesetAs(report.Typeset(notation.NewView(root.Tableau(), root.Problem(), scene.Style).Problem)...)
}

// figure pictures a scene with the pivot under its cursor. That of a question shows no move.
func (v *sceneViews) figure(scene lesson.Scene) plot.Figure {
	p, focus := positionOf(scene), scene.Focus
	move := tableau.Move{Kind: tableau.HandPivot, Row: focus.Row, Column: focus.Column, Strategy: scene.Strategy}
	if p.Planned.Row == move.Row && p.Planned.Column == move.Column {
		move.Kind = p.Planned.Kind
	}
	resting := focus.Stage == step.Resting && p.Status != tableau.Unbounded
	if resting || focus.Stage == step.Result || scene.Choices != nil {
		move.Row, move.Column = tableau.None, tableau.None
	}
	return v.plotter.Figure(scene.Node, move)
}

// explain is what the program says of a scene that has no words of its own.
func (v *sceneViews) explain(scene lesson.Scene) []page.Block {
	switch scene.View {
	case lesson.GeometryView:
		return v.figure(scene).Caption
	case lesson.CycleView:
		return prose.CycleStory(scene.Loop, scene.Style)
	case lesson.TreeView:
		return search.NewView(scene.Search, scene.Style).Verdict()
	case lesson.TableauView, lesson.ProblemView, lesson.TextView:
	}
	return prose.Explain(positionOf(scene), scene.Focus)
}

// headingOf tells apart the tableaux of a lesson that goes over the same ground under another rule.
func (v *sceneViews) headingOf(scene lesson.Scene) phrase.Text {
	if scene.Strategy.Rule == v.firstRule {
		return placeOf(scene.Node)
	}
	rule := rules.Of(scene.Strategy.Rule).InSentence(positionOf(scene).View.Words)
	return phrase.Format("%s (%s)", placeOf(scene.Node), rule)
}

// placeOf names a tableau by the move that led to it.
func placeOf(n *session.Node) phrase.Text {
	place := phrase.Words("After the move")
	switch {
	case n.Parent() == nil:
		return phrase.Words("At the start")
	case n.Arrival().IsStep():
		place = phrase.Format("After %s %s", prose.StepName(n.Tableau()), phrase.Int(n.Tableau().Pivots()))
	}
	return phrase.Format("%s: %s", place, prose.MoveName(n))
}

// pathTo says how a scene's tableau is reached from the one shown before, unless its heading says all.
func (v *sceneViews) pathTo(scene lesson.Scene) []page.Block {
	if scene.View != lesson.TableauView && scene.View != lesson.GeometryView {
		return nil
	}
	line := scene.Node.Line()
	from := line[0]
	if v.latest != nil {
		from = v.latest
	}
	v.latest = scene.Node
	back := 0
	for ; from.Depth() >= len(line) || line[from.Depth()] != from; from = from.Parent() {
		back++
	}
	var said phrase.Text
	switch {
	case back > 0 && from.Parent() == nil:
		said = phrase.Words("We go back to the start.")
	case back > 0:
		said = phrase.Format("We go back by %s.", phrase.Count(back, "move"))
	}
	moves := line[from.Depth()+1:]
	headingSaysAll := len(moves) == 0 || len(moves) == 1 && back == 0
	if !headingSaysAll {
		names := phrase.Each(moves, func(n *session.Node) phrase.Text { return phrase.Bracketed(prose.MoveName(n)) })
		reached := phrase.Words("tableau")
		if scene.View == lesson.GeometryView {
			reached = phrase.Words("point")
		}
		said = phrase.Sentences(said, phrase.Format("We reach this %s by %s.", reached, phrase.List(names)))
	}
	if said.Empty() {
		return nil
	}
	return []page.Block{page.Say(page.Aside, said)}
}

// loopTable lists the bases of a loop, the last of which is the first again.
// As on the screen, a star marks the first move that Bland's rule would not make.
func loopTable(loop *session.Loop) *page.Grid {
	var rows [][]page.Cell
	starred := loop.BlandLeaves()
	for k, n := range loop.Nodes {
		next := page.NoteCell(phrase.Words("the first basis again"))
		if k < loop.Length() {
			next = page.Cell{Text: prose.MoveName(loop.Nodes[k+1])}
		}
		if k == starred {
			next.Text = phrase.Concat(next.Text, phrase.Words("*"))
		}
		rows = append(rows, []page.Cell{page.FormulaCell(notation.Basis(n.Tableau())), next})
	}
	return page.TableOf(phrase.Formats("basis", "next move"), rows)
}
