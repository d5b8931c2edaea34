package lesson

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

// A View is what stands above a scene's text.
type View string

// The views.
const (
	TableauView  View = "tableau"
	GeometryView View = "geometry"
	CycleView    View = "cycle"
	ProblemView  View = "problem" // as typed
	TextView     View = "text"    // nothing
)

// A Scene is one screen of a lesson.
type Scene struct {
	Line     int
	Node     *session.Node // in the script's own session
	Strategy tableau.Strategy
	Style    notation.Style
	View     View
	Focus    notation.Focus
	Text     []notation.Block // nil where the program's own explanation is to show
	Choices  []Choice         // of a question
}

// A Choice is one answer to a question.
type Choice struct {
	Text  string
	Right bool
	Reply []notation.Block
}

// A Script is a lesson played through once, with every move made and every value checked.
type Script struct {
	*Lesson
	Scenes []Scene
	Faults []Fault
	Moves  int
	// Checked counts the stated values, and Unchecked lists the other numbers in the text.
	Checked   int
	Unchecked []Fault
}

// A rehearsal is a script being played.
type rehearsal struct {
	Script
	work         *session.Session
	style        notation.Style
	view         View
	cursor, show *entry // for the next scene only
	question     *entry // while choices may follow
}

// Rehearse plays the script on the lesson's problem, which the caller has read.
// It goes on past a wrong value, and stops at a move that cannot be made.
func (l *Lesson) Rehearse(problem session.Source) *Script {
	r := &rehearsal{Script: Script{Lesson: l}, style: notation.Style{Notation: notation.Lecture}, view: TableauView}
	var err error
	r.work, err = session.New(problem, session.Settings{
		Options: l.Options, Strategy: tableau.Strategy{Rule: tableau.MostNegative, Tie: tableau.LowestIndex, Seed: 1},
	})
	if err != nil {
		r.report(l.ProblemLine, err)
		return &r.Script
	}
	for _, e := range l.script {
		if e.key != "right" && e.key != "wrong" {
			r.closeQuestion()
		}
		if err := r.play(e); err != nil {
			if r.report(e.line, err); e.key == "move" {
				return &r.Script
			}
		}
	}
	r.closeQuestion()
	if last := len(r.Scenes) - 1; last < 0 || r.Scenes[last].Node != r.work.Current() {
		r.report(l.ProblemLine, r.addScene(entry{key: "explain", line: l.ProblemLine}))
	}
	return &r.Script
}

func (r *rehearsal) report(line int, err error) {
	if fault, placed := errors.AsType[Fault](err); placed {
		r.Faults = append(r.Faults, fault)
	} else if err != nil {
		r.Faults = append(r.Faults, Fault{line, err.Error()})
	}
}

func (r *rehearsal) position() *notation.Position {
	return notation.At(r.work.Current(), r.work.Settings.Strategy, r.style)
}

func (r *rehearsal) play(e entry) (err error) {
	strategy := &r.work.Settings.Strategy
	var name string
	switch e.key {
	case "rule":
		strategy.Rule, err = oneOf(e, tableau.Rules())
	case "tie":
		strategy.Tie, err = oneOf(e, tableau.Ties())
	case "seed":
		if strategy.Seed, err = strconv.ParseUint(e.value(), 10, 64); err != nil {
			return errors.New("a seed is a whole number")
		}
	case "notation":
		name, err = oneOf(e, notation.Names())
		r.style.Notation = notation.Named(name)
	case "epsilon":
		name, err = oneOf(e, []string{"off", "on"})
		r.style.Epsilon = name == "on"
	case "view":
		r.view, err = oneOf(e, []View{TableauView, GeometryView, CycleView, ProblemView, TextView})
	case "move":
		return r.move(e.value())
	case "cursor":
		r.cursor = &e
	case "show":
		r.show = &e
	case "right", "wrong":
		return r.addChoice(e)
	default:
		return r.addScene(e)
	}
	return err
}

func (r *rehearsal) addScene(e entry) error {
	p := r.position()
	scene := Scene{Line: e.line, Node: r.work.Current(), Strategy: r.work.Settings.Strategy, Style: r.style, View: r.view}
	focus, err := r.focus(p, e.key == "ask")
	if scene.Focus, r.cursor, r.show = focus, nil, nil; e.key == "ask" {
		r.question = &e
	}
	if r.view == CycleView && r.work.LoopNear() == nil {
		err = cmp.Or(err, errors.New("the view is of a cycle, but there is none here"))
	}
	switch scene.Text = r.render(p, e.line, e.lines); {
	case e.key == "explain" && scene.Text != nil:
		err = cmp.Or(err, errors.New("explain: shows the program's own sentences, and takes no text; use say: for yours"))
	case e.key != "explain" && scene.Text == nil:
		err = cmp.Or(err, errors.New(e.key+": needs some text"))
	}
	r.Scenes = append(r.Scenes, scene)
	return err
}

// focus is the rule's choice, unless the script puts the cursor elsewhere. A
// question shows neither, so as not to give its answer away.
func (r *rehearsal) focus(p *notation.Position, question bool) (notation.Focus, error) {
	plain := notation.Focus{Row: tableau.None, Column: tableau.None}
	f, shown := p.Opening(), "all"
	if question {
		shown = "plain"
	}
	var err error
	if r.cursor != nil {
		if f, err = cursorAt(p, r.cursor.value()); err != nil {
			return plain, r.cursor.fault("%v", err)
		}
		if question {
			shown = "column"
		}
	}
	if r.show != nil {
		shown, err = oneOf(*r.show, []string{"all", "plain", "column", "pricing", "ratios", "operations", "result"})
	}
	stage := map[string]notation.Stage{"pricing": notation.Pricing, "ratios": notation.RatioTest, "operations": notation.RowOperations}[shown]
	switch {
	case shown == "all":
		return f, err
	case shown == "plain":
		return plain, nil
	case shown == "column" && r.cursor != nil && strings.HasSuffix(r.cursor.value(), " out"):
		f.Stage = notation.Asking
		return f, nil
	case shown == "column":
		return notation.Focus{Stage: notation.Asking, Row: tableau.None, Column: f.Column}, nil
	case shown == "result" && r.work.Current().Parent() != nil:
		plain.Stage = notation.Result
		return plain, nil
	case !slices.Contains(p.StagesAt(f), stage):
		return plain, r.show.fault("there is no such stage to show here")
	}
	f.Stage = stage
	return f, nil
}

func (r *rehearsal) addChoice(e entry) error {
	if r.question == nil {
		return errors.New(e.key + ": is an answer, and belongs right after an ask:")
	}
	scene, p := &r.Scenes[len(r.Scenes)-1], r.position()
	choice := Choice{Text: e.lines[0], Right: e.key == "right", Reply: r.render(p, e.line+1, e.lines[1:])}
	switch {
	case choice.Text == "":
		return errors.New("write the answer on this line, and the reply to it indented below")
	case len(scene.Choices) == maxChoices:
		return e.fault("a question has at most %d answers", maxChoices)
	case choice.Right:
		choice.Text = r.checkLine(p, e.line, choice.Text)
	default: // a wrong answer may well state a wrong value
		choice.Text = unmarked(choice.Text)
	}
	scene.Choices = append(scene.Choices, choice)
	return nil
}

func (r *rehearsal) closeQuestion() {
	if r.question != nil && !slices.ContainsFunc(r.Scenes[len(r.Scenes)-1].Choices, func(c Choice) bool { return c.Right }) {
		r.report(r.question.line, errors.New("this question has no right: answer"))
	}
	r.question = nil
}
