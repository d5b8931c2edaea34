package stepper

import (
	"context"
	"slices"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/board"
	"pivotlab/ui/internal/tui/compare"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/menus"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// inquiries opens the pages and the menus about the present position.
type inquiries struct {
	shell    kit.Shell
	files    host.Files
	document *workspace.Document
	state    *state
	travel   *travel
	guide    *guide

	annotated       bool                     // whether a note has been written
	unfinishedNotes map[*session.Node]string // left with esc
}

func (q *inquiries) actions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Compare, func() { compare.Open(q.shell, q.state.session, q.state.options) }),
		kit.On(keys.Bases, q.showBases),
		q.page(keys.Duality, "The dual point", report.Duality),
		q.page(keys.Sensitivity, "Sensitivity", report.Sensitivity),
		kit.On(keys.WhatIf, q.whatIf),
		q.page(keys.Factors, "B = PLU", report.Factors),
	}
}

// study works on the position in a copy of the session, as a job, and then shows what it found.
func (q *inquiries) study(copied *session.Session, style notation.Style, find func(*step.Position) (show func())) {
	analysis := q.state.position.Analysis
	q.shell.Await("Working it out", func(context.Context, *atomic.Int64) func() {
		return find(analysis.At(copied.Current(), style))
	})
}

// A pageWriter writes a page about a position, beginning with its title.
type pageWriter func(*step.Position) []page.Block

// page is the action that opens one of the pages about the present tableau.
func (q *inquiries) page(opener keys.Binding, title string, write pageWriter) kit.Action {
	return kit.On(opener, func() {
		q.study(q.state.session.Fork(), q.state.position.View.Style, func(p *step.Position) func() {
			blocks := slices.Concat(prose.OnlyOfNode(p), prose.AtValue(p), write(p)[1:])
			if opener.Name == keys.Sensitivity.Name && p.Status == tableau.Unfinished {
				blocks = append(blocks, page.SayWords(page.Plain,
					"Press esc, and then a to play the rest of the steps. At an optimum, press S again."))
			}
			return func() { q.shell.Push(kit.NewPage(q.shell, title, opener, blocks)) }
		})
	})
}

func (q *inquiries) showWhy() {
	q.study(q.state.session.Fork(), q.state.exactStyle(), func(p *step.Position) func() {
		proof := slices.Concat(report.Answer(p), report.Proof(p))
		if len(proof) > 0 {
			proof = append(prose.AtValue(p), proof...)
		}
		return func() { q.shell.Push(kit.NewPage(q.shell, "Why", keys.Why, q.why(proof))) }
	})
}

func (q *inquiries) why(proof []page.Block) []page.Block {
	p := q.state.position.Restyled(q.state.exactStyle())
	focus := q.state.focus
	lessonText := q.guide.text(q.shell.Room().Prose())
	if lessonText != nil && q.guide.tellsStory() { // there is no tableau to explain
		return lessonText
	}
	if lessonText != nil {
		focus = p.Opening() // a scene may show no cursor, which leaves nothing to explain
		lessonText = append([]page.Block{page.Title(phrase.Words("The lesson says"))}, lessonText...)
	}
	notices := append(prose.NoticesOnScreen(q.state.session), prose.SplitEquations(p)...)
	return slices.Concat(notices, prose.Note(p.Node), q.state.history(p), prose.ChangeWorking(p),
		prose.ExplainFully(p, focus), prose.UnderCursor(p, focus), proof, lessonText)
}

func (q *inquiries) showBases() {
	const mostCells, mostMoves = 10 * board.MostSteadyCells, 5000
	work := q.state.session
	copyOf := work.Fork
	if board.Cells(q.state.position.Tableau) <= mostCells && work.Current().Depth() <= mostMoves {
		copyOf = work.Copy // which has the moves that led here too
	}
	q.study(copyOf(), q.state.position.View.Style, func(p *step.Position) func() {
		summary, lines := report.Bases(p)
		summary = append(prose.OnlyOfNode(p), summary...)
		summary = append(prose.AtValue(p), summary...)
		return func() { q.shell.Push(menus.Bases(q.shell, p.View.Problem, summary, lines, q.travel.play)) }
	})
}

func (q *inquiries) whatIf() {
	if refusal := q.state.method().whatIfRefusal(); refusal != "" {
		q.shell.Tell(draw.Normal, refusal)
		return
	}
	q.shell.Push(menus.WhatIf(q.shell, q.state.position.View, q.travel.play))
}

func (q *inquiries) chooseRule() {
	q.shell.Push(menus.Rules(q.shell, q.state.position, q.state.strategy(), q.travel.setStrategy))
}

func (q *inquiries) showHistory() {
	q.shell.Push(menus.History(q.shell, q.state.session, q.state.describe, q.travel.jump))
}

func (q *inquiries) chooseExport() {
	q.shell.Push(menus.Export(q.shell, q.files, q.document, q.state.options))
}
