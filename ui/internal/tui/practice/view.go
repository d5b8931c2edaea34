package practice

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/tui/board"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/wide"
	"pivotlab/ui/internal/work/session"
)

// Status implements [workspace.Work].
func (p *Screen) Status() string {
	mistakes := phrase.Count(len(p.round.Mistakes), "mistake").String()
	return strings.Join([]string{"practice", mistakes, phrase.Count(p.round.Hints, "hint").String()}, " · ")
}

// View implements [kit.Screen].
func (p *Screen) View(room kit.Size) kit.Frame {
	b := p.round.Board()
	f := kit.Frame{
		Title:    p.round.Session.Source.Title,
		Subjects: prose.Aims(b.Latest()),
		Status:   p.Status(),
		Hint:     p.hint(room),
	}
	if sheet, hasSheet := p.round.Sheet(); hasSheet {
		f.Subjects = nil // the sheet has the objective, and no tableau gives it a value
		f.Body = p.sheetBody(b, sheet, room)
		return f
	}
	if p.round.Topic() == tutor.Finished {
		f.Body = draw.Indented(kit.FitText(p.shell.Pen(), room.ProseBelow(0), p.reply, summary(p.round)), kit.Margin)
		return f
	}
	if drill, isDrill := p.round.Drill(); isDrill {
		f.Body = p.drillBody(b, drill, room)
		return f
	}
	if left := wide.Left(room); left > 0 && p.tableaux.fitsWhole(b, room.WithWidth(left)) {
		f.Body = p.wideBody(b, room)
	} else {
		f.Body = p.body(b, room)
	}
	return f
}

func (p *Screen) body(b tutor.Board, room kit.Size) []draw.Line {
	const textLines = 4
	body := []draw.Line{progressLine(p.round.Session.Current(), b)}
	above := room.WithHeight(room.Height - 1 - textLines)
	if p.round.Topic() == tutor.Solution {
		body = append(body, p.tableaux.draw(b, above.WithHeight(above.Height-solutionLines))...)
		body = append(body, p.solution.draw(p.shell.Pen(), p.round, room.Width, len(body))...)
	} else {
		body = append(body, p.tableaux.draw(b, above)...)
	}
	return append(body, draw.Indented(p.text(b, room.ProseBelow(len(body))), kit.Margin)...)
}

// wideBody adds the problem, the tableau before, and a plot that shows nothing that is still to be worked out.
func (p *Screen) wideBody(b tutor.Board, room kit.Size) []draw.Line {
	const wordsHeight = 10
	pen, node := p.shell.Pen(), p.round.Session.Current()
	body := p.body(b, room.WithWidth(wide.Left(room)))
	parts := wide.Parts{Problem: p.round.Session.Source.Text}
	switch {
	case b.Before != nil: // it is on the screen already
		node = b.Before.Node
	case node.Arrival().IsPivot():
		before := step.At(node.Parent(), tableau.Strategy{}, b.Now.Style)
		parts.Before = wide.Before(pen, p.tableaux.now, before, node.Arrival().Move)
	}
	if p.plotter.Dimension(node) >= 2 && p.round.Topic() != tutor.Solution {
		parts.Plot = wide.Plot(pen, func() plot.Figure { return p.plotter.Figure(node, tableau.Move{}) })
	}
	return wide.Compose(pen, room, body, board.Top+p.tableaux.now.Height()+wordsHeight, parts)
}

// text is the reply over the question. The question is never what gives way.
func (p *Screen) text(b tutor.Board, room kit.Size) []draw.Line {
	pen := p.shell.Pen()
	reply := p.reply
	if introduction := b.Introduction(); reply == nil && !introduction.Empty() {
		reply = []page.Block{page.Say(page.Aside, introduction)}
	}
	asked := question(p.round, room.Width)
	whole := pen.Packed(asked, room.Width)
	lines := kit.FitText(pen, room, nil, slices.Concat(reply, asked))
	if len(lines) > 0 && slices.Equal(lines[len(lines)-1], whole[len(whole)-1]) {
		return lines
	}
	return append(kit.FitText(pen, room.WithHeight(room.Height-len(whole)), nil, reply), whole...)
}

const numberPrompt = "Type it, as 3 or -7/4: "

func (p *Screen) hint(room kit.Size) draw.Line {
	switch p.round.Topic() {
	case tutor.Finished:
		return draw.Text(draw.Accent, "s saves this round to hand in; enter offers another problem.")
	case tutor.Entering:
		return draw.Text(draw.Accent, "Move ▼ and press enter, or type a name, or press the number of a verdict.")
	case tutor.Leaving, tutor.CutRow:
		if p.round.ChoosesRowFirst() {
			return draw.Text(draw.Accent, "Move ▶ and press enter, or type a name, or press the number of a verdict.")
		}
		return draw.Text(draw.Accent, "Move ▶ to a row and press enter, or type its variable's name.")
	case tutor.Label, tutor.Optima, tutor.Picked:
		return draw.Text(draw.Accent, "Press the number of your answer.")
	case tutor.Typed:
		drill, _ := p.round.Drill()
		return p.number.Line(cmp.Or(drill.Prompt, numberPrompt), room.Width-2*kit.Margin)
	case tutor.Multiplier:
		return p.number.Line(numberPrompt, room.Width-2*kit.Margin)
	case tutor.Cell, tutor.PriceOut, tutor.Solution:
		return p.number.Line("Type it, or its whole row: ", room.Width-2*kit.Margin)
	}
	return nil
}

func progressLine(n *session.Node, b tutor.Board) draw.Line {
	at := b.Latest()
	text := phrase.Count(at.Tableau.Pivots(), "pivot").String() + " so far"
	if at.Tableau.Phase() == 1 {
		text = fmt.Sprintf("%s %s to 0 · %s", at.Words.Improve, at.Words.Goal, text)
	}
	if phase := prose.Phase(n, at); !phase.Empty() {
		text = phase.String() + " · " + text
	}
	return draw.Text(draw.Faint, " "+text)
}

// A choice is an answer that a digit gives.
type choice struct{ text, variable, said string }

func choicesIn(round *tutor.Round) (choices []choice) {
	switch round.Topic() {
	case tutor.Label:
		for _, name := range round.Labels() {
			choices = append(choices, choice{text: name, variable: name})
		}
	case tutor.Optima:
		choices = []choice{{text: "the only one", said: tutor.One}, {text: "there are many", said: tutor.Many}}
	case tutor.Entering, tutor.Leaving, tutor.CutRow:
		verdicts := round.Verdicts()
		for _, verdict := range verdicts {
			choices = append(choices, choice{text: string(verdict), said: string(verdict)})
		}
		if len(verdicts) == 1 { // half of the pivot is chosen
			choices[0].text = "none: " + choices[0].text
		}
	case tutor.Picked:
		drill, _ := round.Drill()
		for k, text := range drill.Choices {
			choices = append(choices, choice{text: text.String(), said: strconv.Itoa(k + 1)})
		}
	case tutor.Multiplier, tutor.Cell, tutor.PriceOut, tutor.Solution, tutor.Typed, tutor.Finished:
		// no digit answers these
	}
	return choices
}

// question is what is asked now, with its choices.
func question(round *tutor.Round, width int) []page.Block {
	if round.Topic() == tutor.Finished {
		return nil
	}
	blocks := []page.Block{page.Say(page.Note, round.Question())}
	var texts []string
	for _, c := range choicesIn(round) {
		texts = append(texts, c.text)
	}
	if texts == nil {
		return blocks
	}
	return append(blocks, kit.Numbered(texts, width))
}

func lessonsToOffer(round *tutor.Round) []tutor.Tally {
	const digits = 9
	tallies := tutor.Tallies(round.Mistakes)
	return tallies[:min(len(tallies), digits)]
}

// summary says at the end what went well, and what did not.
func summary(round *tutor.Round) []page.Block {
	if round.Topic() != tutor.Finished {
		return nil
	}
	blocks := []page.Block{page.Sayf(page.Good, "Done: %s", round.Conclusion())}
	if given := round.Session.Practice.GivenMoves; given > 0 {
		moves := phrase.Count(given, "move")
		blocks = append(blocks, page.Sayf(page.Plain, "This round began midway, after %s.", moves))
	}
	if praise := round.Praise(); praise != nil {
		blocks = append(blocks, page.Sayf(page.Plain, "Right at the first try, with no hint: %s.", phrase.List(praise)))
	}
	return append(blocks, mistakeTable(round))
}

func mistakeTable(round *tutor.Round) page.Block {
	offered := len(lessonsToOffer(round))
	var rows [][]page.Cell
	for k, tally := range tutor.Tallies(round.Mistakes) {
		digit := ""
		if k < offered {
			digit = "[" + strconv.Itoa(k+1) + "] "
		}
		rows = append(rows, []page.Cell{
			{Text: tally.About},
			page.CountCell(tally.Times),
			page.WordCell(digit + lesson.Builtin(tally.Lesson).Title),
		})
	}
	if rows == nil {
		return page.SayWords(page.Plain, "No mistakes.")
	}
	return page.Show(page.TableOf(phrase.Formats("mistake", "times", "the lesson on it"), rows))
}
