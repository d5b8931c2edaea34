package stepper

import (
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
)

// A framer draws what stands round every view: the title, the top line and the hint.
type framer struct {
	pen   draw.Pen
	state *state
	pacer *kit.Pacer
	guide *guide
}

func (f *framer) frame(body []draw.Line) kit.Frame {
	return kit.Frame{
		Title:    f.state.session.Source.Title,
		Subjects: prose.Aims(f.state.position.View),
		Status:   f.state.method().status(),
		Body:     body,
		Hint:     f.hint(),
	}
}

// topLine is the timeline, and a reminder at its right.
func (f *framer) topLine(width int) draw.Line {
	const leastWithRule = 64
	reminder := f.reminder()
	if width >= leastWithRule {
		reminder = append(f.rule(), reminder...)
	}
	return f.pen.Spread(timeline(f.state, width-reminder.Width()), reminder, width, draw.Normal)
}

// rule names the rule in force, but not in a lesson's scene that has the usual one.
func (f *framer) rule() draw.Line {
	p := f.state.position
	usual := p.Strategy.Rule == tableau.MostNegative && p.Strategy.Tie == tableau.LowestIndex
	if f.guide.leading() && usual || f.state.midStep() && f.reminder() != nil {
		return nil
	}
	return draw.Text(draw.Faint, "rule: "+rules.StrategyName(p, p.View.Words).String()+"  ")
}

// reminder says how far a lesson or a replay has come, or else that the reader assumed something.
func (f *framer) reminder() draw.Line {
	node := f.state.node()
	notices := len(f.state.session.Notices())
	switch {
	case f.guide.leading():
		return advice(f.guide.place() + " ")
	case f.state.replaying && f.state.search.Search != nil:
		return advice(fmt.Sprintf("replay: node %d ", f.state.search.Current().Number))
	case f.state.replaying:
		return advice(fmt.Sprintf("replay: step %d of %d", node.Depth(), node.End().Depth()) + " ")
	case f.guide.script != nil && !f.state.presenting:
		return advice("tab: the lesson ")
	case notices > 0:
		return draw.Text(draw.Caution, phrase.Count(notices, "notice").String()+": press p ")
	case f.offersBook():
		return draw.Text(draw.Faint, "not like your textbook? type :book ")
	}
	return nil
}

// offersBook holds only until the first move or stage, whose line the offer would cut short.
func (f *framer) offersBook() bool {
	untouched := f.state.session.Moves() == 0 && !f.state.midStep()
	return untouched && f.state.options.OffersBook() && f.state.session.Settings.Book == ""
}

func advice(text string) draw.Line { return draw.Text(draw.Accent, text) }

// hintIsTaken reports whether a question, a lesson or play needs the hint's line, so that no view may have it.
func (f *framer) hintIsTaken() bool {
	return f.state.confirming || f.guide.leading() || f.pacer.Playing
}

// hint says what is most worth pressing now.
func (f *framer) hint() draw.Line {
	s := f.state
	switch {
	case s.confirming && s.onFlip():
		return draw.Text(draw.Bad, prose.Warning(s.position, s.focus).String()+" Flip anyway? (y/n)")
	case s.confirming:
		return draw.Text(draw.Bad, prose.Warning(s.position, s.focus).String()+" Pivot anyway? (y/n)")
	case f.guide.leading():
		return advice(f.guide.hint())
	case f.pacer.Playing:
		return advice("Playing, " + f.pacer.Pace() + ". a pauses; + and - change the speed.")
	case s.presenting:
		return draw.Text(draw.Faint, "space or n shows what comes next. esc ends the presenter's mode.")
	case s.replaying:
		return replayHint(s)
	}
	return positionHint(s)
}

func replayHint(s *state) draw.Line {
	switch {
	case s.atEnd():
		return advice("The end. Press home to start again, or enter to take over.")
	case s.showsTree():
		return advice("n shows the next node. enter shows a node's tableau.")
	case len(s.node().Children()) > 1 && s.search.Search == nil:
		return advice("The work branches here: m shows the other ways. space or pgdn goes on.")
	}
	return advice("space or pgdn: the next stage. pgup: back. →: a whole step.")
}

// positionHint puts the way out of a mistake before the method's own hint, and that before the usual one.
func positionHint(s *state) draw.Line {
	arrival, blocked := s.node().Arrival(), s.position.Status == tableau.Blocked
	switch {
	case s.focus.Stage == step.Unpriced:
	case s.midStep():
		return advice("Press space for the next stage.")
	case arrival.IsFlip() && (blocked || arrival.Mistaken()):
		return advice("Press u to undo that flip.")
	case blocked && !arrival.IsPivot():
		return advice("Pivot by hand to reach a feasible basis, or type :dual phase.")
	case blocked || arrival.Mistaken():
		return advice("Press u to undo that pivot.")
	}
	if hint := s.method().hint(); hint != nil {
		return hint
	}
	return usualHint(s)
}

func usualHint(s *state) draw.Line {
	p := s.position
	switch {
	case p.Status == tableau.Optimal:
		return optimumHint(s)
	case p.Status != tableau.Unfinished:
		return advice("Press w for the proof, or u to go back and try another way.")
	case p.Cycling() && !p.NeverCycles():
		return advice("Press 1 to change to Bland's rule, or C to see the cycle as a ring.")
	case s.focus.Stage == step.Result:
		return advice("Press space to walk through the next step.")
	case s.focus.Column == tableau.None:
		return advice("Press enter to take this step.")
	case !s.atFirstChoice():
		return nil
	case offersBounds(p):
		return advice("Upper bounds have become rows. Type :bounded to keep them out of the tableau.")
	case notation.ColumnsOfKind(p.Tableau, tableau.Artificial) != nil:
		return advice("p shows the equations. Type :start for two phases, big-M or another start.")
	}
	return advice("enter pivots at [ ]; space goes stage by stage; g draws the region.")
}

func optimumHint(s *state) draw.Line {
	p := s.position
	switch {
	case p.Fractional() != nil:
		return advice("This optimum is not whole. Type :cuts or :branch for an integer one.")
	case s.node().HadPhaseOne() || p.View.HasM():
		return advice("w: the proof. x: export. Type :start to solve it by another method.")
	case s.method().whatIfRefusal() != "":
		return advice("w: the proof. S: sensitivity. x: export. c: compare the rules.")
	}
	return advice("w: the proof. S: sensitivity. i: what if. x: export. c: compare the rules.")
}
