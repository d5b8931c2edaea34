package export

import (
	"fmt"
	"io"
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

// Write walks the line and writes it, and returns how it ended.
func (w Work) Write(out io.Writer, o Options) (outcome session.Outcome, err error) {
	if o.Format == JSON {
		return w.writeJSON(out)
	}
	err = Document{w.Session.Source.Title, func(write func(Page) error) (err error) {
		outcome, err = w.pages(write)
		return err
	}}.Write(out, o)
	return outcome, err
}

func (w Work) pages(write func(Page) error) (session.Outcome, error) {
	if w.Steps {
		if err := write(Page{Blocks: notation.ProblemPage(w.Session, w.Style)}); err != nil {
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
func (w Work) movePage(n *session.Node) Page {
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
	return Page{fmt.Sprintf("%s (%s, %s)", heading, p.PhaseName(), p.Goal()), blocks}
}

// introduction is what must be said before a tableau that the work goes on from.
func introduction(n *session.Node, p *notation.Position) []notation.Block {
	blocks := p.Note()
	if n.Parent() == nil && p.Introduction() != "" {
		blocks = append(blocks, notation.Say(notation.Plain, p.Introduction()))
	}
	if p.Status == tableau.Unfinished || p.Status == tableau.Blocked {
		blocks = append(blocks, p.Situation()...)
	}
	return blocks
}

func (w Work) resultPage(outcome session.Outcome) Page {
	p := notation.At(outcome.Final, w.Session.Settings.Strategy, w.Style)
	blocks := slices.Concat(p.Situation(), p.Answer(), []notation.Block{notation.Say(notation.Plain, p.Summary(outcome))})
	if !w.Steps {
		return Page{Blocks: blocks}
	}
	focus := notation.Focus{Row: tableau.None, Column: outcome.Column}
	return Page{
		fmt.Sprintf("Last tableau (%s, %s)", p.PhaseName(), p.Goal()),
		slices.Concat(p.Note(), []notation.Block{notation.Show(p.Grid(focus))}, blocks, p.Proof()),
	}
}

// FileWidth is the width of text that goes to a file, and not to a terminal.
const FileWidth = 120
