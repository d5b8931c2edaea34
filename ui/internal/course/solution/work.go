// Package solution puts worked solutions, worksheets and their keys together as documents.
package solution

import (
	"context"
	"io"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

// A Work is a line of moves, and how much of it to write in what style.
type Work struct {
	Session *session.Session
	Walk    session.Walk
	Style   notation.Style
	Steps   bool           // every tableau, and not only the result
	Extras  []report.Extra // pages about the last tableau

	// Search, if set, takes the place of Walk. It is read from a session that is at one.
	Search *branching.Search

	options export.Options // while it is being written
}

// NeedsPast reports whether writing the work in a format looks back along the moves from the last one.
func (w Work) NeedsPast(format export.Format) bool {
	return w.Steps || format == export.Lesson || w.has(report.BasesExtra)
}

func (w Work) has(extra string) bool {
	return slices.ContainsFunc(w.Extras, func(e report.Extra) bool { return e.Name == extra })
}

// Write walks the line and writes it in any of export.Formats, and returns how it ended.
func (w Work) Write(out io.Writer, o export.Options) (outcome session.Outcome, err error) {
	w.options = o
	w, err = w.withSearch()
	if err != nil {
		return outcome, err
	}
	pages := w.pages
	if w.Search != nil {
		w.Walk = w.Search.Walk
		pages = w.searchPages
	}
	switch o.Format {
	case export.JSON:
		return w.writeJSON(out)
	case export.Lesson:
		return w.writeLesson(out)
	}
	document := export.Document{Title: w.Session.Source.Title}
	document.Pages = func(write func(export.Page) error) (err error) {
		outcome, err = pages(write)
		return err
	}
	err = document.Write(out, o)
	return outcome, err
}

func (w Work) writeJSON(out io.Writer) (session.Outcome, error) {
	checks, err := w.checksJSON(context.Background())
	if err != nil {
		return session.Outcome{}, err
	}
	line := export.Line{Walk: w.Walk, Steps: w.Steps, Ranges: w.has(report.SensitivityExtra), Search: w.Search}
	line.Stretches, line.Checks = w.stretches, checks
	return line.WriteJSON(out)
}

func (w Work) writeLesson(out io.Writer) (session.Outcome, error) {
	outcome, err := w.Walk.Finish()
	if err != nil {
		return outcome, err
	}
	text, err := lesson.Write(w.Session)
	if err != nil {
		return outcome, err
	}
	_, err = io.WriteString(out, text)
	return outcome, err
}

func (w Work) pages(write func(export.Page) error) (session.Outcome, error) {
	pictures := w.pictures()
	if err := w.writeOpening(write); err != nil {
		return session.Outcome{}, err
	}
	outcome, err := w.Walk(func(n *session.Node) error { return w.writeMove(n, write, pictures) })
	if err != nil {
		return outcome, err
	}
	last := step.At(outcome.Final, w.Session.Settings.Strategy, w.Style)
	ray := tableau.Move{Row: tableau.None, Column: outcome.Column}
	stretches, err := w.stretches(outcome)
	switch {
	case err != nil:
	case stretches != nil:
		err = export.DocumentOf("", w.parametricPages(last, outcome, stretches)).Pages(write)
	default:
		pages := w.resultPages(last, outcome)
		pages[len(pages)-1] = pictures.add(pages[len(pages)-1], outcome.Final, ray)
		err = export.DocumentOf("", pages).Pages(write)
	}
	if err != nil {
		return outcome, err
	}
	return outcome, w.writeExtras(last, write)
}

// writeMove writes what there is to say of the move to a node.
func (w Work) writeMove(n *session.Node, write func(export.Page) error, pictures *pictures) error {
	switch {
	case !w.Steps && n.Arrival().ChangesProblem():
		return write(w.changePage(n))
	case !w.Steps:
		return nil
	}
	err := write(pictures.add(w.inStages(w.movePage(n), n), n.Parent(), n.Arrival().Move))
	if err == nil && w.pricesOutAfter(n) {
		return w.writePricingOut(n, write)
	}
	return err
}

// writeExtras writes what follows the result.
func (w Work) writeExtras(last *step.Position, write func(export.Page) error) error {
	for _, extra := range w.Extras {
		blocks := extra.Blocks(last)
		rest := slices.Concat(prose.OnlyOfNode(last), prose.AtValue(last), blocks[1:])
		if err := write(export.Page{Heading: blocks[0].Text, Blocks: rest}); err != nil {
			return err
		}
	}
	return w.writeChecks(write)
}

// writeChecks adds to the steps whatever the student asked to have checked.
func (w Work) writeChecks(write func(export.Page) error) error {
	if !w.Steps {
		return nil
	}
	pages, err := w.pointPages(context.Background())
	if err != nil {
		return err
	}
	return export.DocumentOf("", append(w.workingPages(), pages...)).Pages(write)
}

// pricesOutAfter reports whether the move to a node leaves its row operations to a page of their own.
func (w Work) pricesOutAfter(n *session.Node) bool {
	return n.Arrival().Kind == tableau.PriceOut && w.Style.OpensUnpriced()
}

// writePricingOut shows how the first cost row of a phase is made, if that takes any work.
func (w Work) writePricingOut(n *session.Node, write func(export.Page) error) error {
	p, focus := step.At(n, w.Session.Settings.Strategy, w.Style), step.BeforePricingOut()
	if p.PricingOut() == nil {
		return nil
	}
	blocks := firstWords(p)
	if !w.Style.Substitutes() {
		blocks = append(blocks, layout.Tables(p, focus)...)
	}
	if !w.Style.Substitutes() && n.Parent() == nil {
		blocks = append(blocks, prose.RowNames(p.View)...)
	}
	title := phrase.Words("Pricing out the cost row")
	if phase := prose.Phase(n, p.View); !phase.Empty() {
		title = phrase.Format("%s (%s)", title, phase)
	}
	return write(export.Page{Heading: title, Blocks: append(blocks, prose.Explain(p, focus)...)})
}

// firstWords introduces the first tableau, and is empty at any other.
func firstWords(p *step.Position) []page.Block {
	if p.Node.Parent() != nil {
		return nil
	}
	if text := prose.Introduction(p); !text.Empty() {
		return []page.Block{page.Say(page.Plain, text)}
	}
	return nil
}

// movePage shows the tableau that a move was made on.
func (w Work) movePage(n *session.Node) export.Page {
	arrival := n.Arrival()
	if step.IsSweepStep(arrival.Move) {
		return w.sweepPage(n)
	}
	p := step.At(n.Parent(), arrival.Strategy, w.Style)
	focus := step.FocusOn(arrival.Move)
	blocks := slices.Concat(beforeMove(p, n), layout.Tables(p, focus), w.rowNames(p, n))
	if arrival.Change != nil {
		after := step.At(n, arrival.Strategy, w.Style)
		blocks = slices.Concat(blocks, verdict(p), prose.Arrival(after), prose.ChangeWorking(after))
	} else {
		blocks = append(blocks, prose.Reasons(p, focus)...)
		if operations := algebra.Operations(p, focus); len(operations) > 0 && !w.pricesOutAfter(n) {
			blocks = append(blocks, page.Display(operations...))
		}
	}
	if arrival.IsCut() {
		blocks = append(blocks, prose.Arrival(step.At(n, arrival.Strategy, w.Style))...)
	}
	title := prose.MoveName(n).Capital()
	if arrival.IsStep() {
		title = phrase.Format("%s: %s", stepNumber(p), prose.MoveName(n))
	}
	return export.Page{Heading: stepHeading(p, n, title), Blocks: blocks}
}

// beforeMove is what must be said at a position before the move to the next node.
func beforeMove(p *step.Position, next *session.Node) []page.Block {
	blocks := introduction(p)
	if stall := next.StallLeft(); stall != nil {
		blocks = append(blocks, page.Say(page.Caution, prose.StallLeft(p.View, stall)))
	}
	return blocks
}

// rowNames says what the rows are called, if the move to the next node is the first to need that.
func (w Work) rowNames(p *step.Position, next *session.Node) []page.Block {
	if next.Depth() == 1 && next.Arrival().IsPivot() && !w.Style.Substitutes() && p.PricingOut() == nil {
		return prose.RowNames(p.View)
	}
	return nil
}

// changePage says, where no tableau is shown, that the result is that of a changed problem.
func (w Work) changePage(n *session.Node) export.Page {
	strategy := w.Session.Settings.Strategy
	before := step.At(n.Parent(), strategy, w.Style).View.Goal()
	blocks := []page.Block{page.Sayf(page.Plain, "Before the change, the optimum is %s.", before)}
	if w.Search != nil {
		blocks[0].Text = phrase.Format("Before the change, the relaxation has %s.", before)
	}
	blocks = append(blocks, prose.Arrival(step.At(n, strategy, w.Style))...)
	return export.Page{Heading: w.slideTitle("The change"), Blocks: blocks}
}

// heading adds the objective's value to a title, and the phase or the method if there is more than one.
func heading(title phrase.Text, p *step.Position) phrase.Text {
	phase := prose.Phase(p.Node, p.View)
	if strings.HasSuffix(title.String(), phase.String()) { // there is none, or the title has it
		return phrase.Format("%s (%s)", title, p.View.Goal())
	}
	return phrase.Format("%s (%s, %s)", title, phase, p.View.Goal())
}

// introduction is what must be said before a tableau that the work goes on from.
func introduction(p *step.Position) []page.Block {
	blocks := prose.Note(p.Node)
	if p.Node.Parent() == nil && p.PricingOut() == nil {
		blocks = append(blocks, firstWords(p)...)
	}
	if step.IsSweepStep(p.Node.Arrival().Move) {
		blocks = append(blocks, prose.Arrival(p)...)
	}
	if p.Status == tableau.Unfinished || p.Status == tableau.Blocked {
		blocks = append(blocks, prose.Situation(p)...)
	}
	return blocks
}

// verdict states a tableau's without its grounds, if it has one.
func verdict(p *step.Position) []page.Block {
	blocks := prose.Verdict(p)
	return blocks[:min(len(blocks), 1)]
}

// slideTitle heads a page that needs no heading in a document.
func (w Work) slideTitle(title string) phrase.Text {
	if w.options.Format != export.Beamer {
		return nil
	}
	return phrase.Words(title)
}

// resultPages is one page, except on slides: there the tableau would leave little room for the rest.
func (w Work) resultPages(p *step.Position, outcome session.Outcome) []export.Page {
	result := append(report.Answer(p), page.Say(page.Plain, prose.Summary(p, outcome)))
	if !w.Steps {
		return []export.Page{{Heading: w.slideTitle("The result"), Blocks: append(prose.Situation(p), result...)}}
	}
	if p.Cycling() {
		result = append(result, prose.CycleStory(p.Loop(), w.Style)...)
	}
	result = append(result, report.Proof(p)...)
	focus := step.Focus{Row: tableau.None, Column: outcome.Column}
	if outcome.Status == tableau.Infeasible {
		focus.Row = p.Next.Row
	}
	last := export.Page{
		Heading: heading(phrase.Words("Last tableau"), p),
		Blocks:  slices.Concat(prose.Note(p.Node), layout.Tables(p, focus), prose.Situation(p)),
	}
	if w.options.Format == export.Beamer {
		return []export.Page{last, {Heading: w.slideTitle("The result"), Blocks: result}}
	}
	last.Blocks = append(last.Blocks, result...)
	return []export.Page{last}
}
