// Package export writes a line of moves out as a document or as JSON.
package export

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

// A Work is a line of moves, and how much of it to write in what style.
type Work struct {
	Session *session.Session
	Walk    session.Walk
	Style   notation.Style
	Steps   bool // every tableau, and not only the result
}

// A page is one part of a worked solution: the problem, a move, or the result.
type page struct {
	heading string
	blocks  []notation.Block
}

// pages hands over each page as soon as it is known, so that a long run is
// never held in memory.
func (w Work) pages(write func(page) error) (session.Outcome, error) {
	if w.Steps {
		if err := write(page{blocks: notation.ProblemPage(w.Session, w.Style)}); err != nil {
			return session.Outcome{}, err
		}
	}
	outcome, err := w.Walk(func(n *session.Node) error {
		if !w.Steps {
			return nil
		}
		return write(w.movePage(n))
	})
	if err != nil {
		return outcome, err
	}
	return outcome, write(w.resultPage(outcome))
}

// movePage shows the tableau that a move was made on.
func (w Work) movePage(n *session.Node) page {
	arrival := n.Arrival()
	p := notation.At(n.Parent(), arrival.Strategy, w.Style)
	focus := p.FocusOn(arrival.Move)
	blocks := slices.Concat(introduction(n.Parent(), p), []notation.Block{notation.Show(p.Grid(focus))}, p.Reasons(focus))
	if operations := p.Operations(focus); len(operations) > 0 {
		blocks = append(blocks, notation.Block{Kind: notation.Verbatim, Text: strings.Join(operations, "\n")})
	}
	heading := notation.Capital(notation.MoveName(arrival))
	if arrival.IsPivot() {
		heading = fmt.Sprintf("Pivot %d: %s", p.Tableau().Pivots()+1, notation.MoveName(arrival))
	}
	return page{fmt.Sprintf("%s (%s, %s)", heading, p.PhaseName(), p.Goal()), blocks}
}

// introduction is what must be said before a tableau that the work goes on from.
func introduction(n *session.Node, p *notation.Position) []notation.Block {
	var blocks []notation.Block
	if n.Parent() == nil && p.Introduction() != "" {
		blocks = append(blocks, notation.Say(notation.Plain, p.Introduction()))
	}
	if p.Status == tableau.Unfinished || p.Status == tableau.Blocked {
		blocks = append(blocks, p.Situation()...)
	}
	return blocks
}

func (w Work) resultPage(outcome session.Outcome) page {
	p := notation.At(outcome.Final, w.Session.Settings.Strategy, w.Style)
	blocks := slices.Concat(p.Situation(), p.Answer(), []notation.Block{notation.Say(notation.Plain, p.Summary(outcome))})
	if !w.Steps {
		return page{blocks: blocks}
	}
	focus := notation.Focus{Row: tableau.None, Column: outcome.Column}
	return page{
		fmt.Sprintf("Last tableau (%s, %s)", p.PhaseName(), p.Goal()),
		slices.Concat([]notation.Block{notation.Show(p.Grid(focus))}, blocks, p.Proof()),
	}
}
