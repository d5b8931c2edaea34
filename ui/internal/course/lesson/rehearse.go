package lesson

import (
	"errors"
	"strconv"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/session"
)

// A View is what stands above a scene's text.
type View string

// The views.
const (
	TableauView  View = "tableau"
	GeometryView View = "geometry"
	CycleView    View = "cycle"
	TreeView     View = "tree"    // of branch and bound
	ProblemView  View = "problem" // as typed
	TextView     View = "text"    // nothing
)

// IsWords reports whether the view shows neither a tableau nor a picture.
func (v View) IsWords() bool { return v == ProblemView || v == TextView }

// A Scene is one screen of a lesson.
type Scene struct {
	Line     int
	Node     *session.Node // in the script's own session
	Strategy tableau.Strategy
	Style    notation.Style
	View     View
	Focus    step.Focus
	Text     []page.Block // nil where the program's own explanation is to show
	Printed  []page.Block // Text without what is for the screen only
	Choices  []Choice     // of a question

	Search *branching.Search // as it stands at this scene, in a TreeView
	Loop   *session.Loop     // of a CycleView
}

// A Choice is one answer to a question.
type Choice struct {
	Text         string
	Right        bool
	Reply        []page.Block
	PrintedReply []page.Block // see Scene.Printed
}

// A Script is a lesson played through once, with every move made and every value checked.
type Script struct {
	*Lesson
	Scenes []Scene
	Faults []keyfile.Fault
	Moves  int

	// Contradictions are faults that do not keep a lesson from opening, since the first release let them pass.
	Contradictions []keyfile.Fault
	// Checked counts the stated values, and Unchecked lists the other numbers in the text.
	Checked   int
	Unchecked []keyfile.Fault

	UncheckedAnswers []int // the lines of the right answers that nothing checks
}

// firstStrategy holds until a script sets another, so a writer need not state it.
var firstStrategy = tableau.Strategy{Rule: tableau.MostNegative, Tie: tableau.LowestIndex, Seed: 1}

// A rehearsal is a script being played.
type rehearsal struct {
	Script
	work         *session.Session
	style        notation.Style
	view         View
	cursor, show *keyfile.Entry // for the next scene only
	question     *keyfile.Entry // while choices may follow
	keys         []*answerKey
	searches     branching.Reader

	exhibit         exhibit      // the latest
	part            []page.Block // of it, for the next scene only
	pointsTested    int
	workingsChecked int
}

// Rehearse plays the script on the lesson's problem, which the caller has read.
// It goes on past a wrong value, and stops at a move that cannot be made.
func (l *Lesson) Rehearse(problem session.Source) *Script {
	settings := session.Settings{Options: l.Options, Strategy: firstStrategy, Book: l.Book}
	r := &rehearsal{Script: Script{Lesson: l}, style: textbook.StyleOf(settings), view: TableauView}
	var err error
	r.work, err = session.NewWithin(problem, settings, session.OpeningLimits())
	if err != nil {
		r.report(l.ProblemLine, err)
		return &r.Script
	}
	defer r.work.EndLimits()
	for _, e := range l.script {
		if e.Key != "right" && e.Key != "wrong" {
			r.closeQuestion()
		}
		if err := r.play(e); err != nil {
			r.report(e.Line, err)
			if e.Key == "move" {
				return &r.Script
			}
		}
	}
	r.closeQuestion()
	r.checkKeys(tableau.Move{})
	if last := len(r.Scenes) - 1; last < 0 || r.Scenes[last].Node != r.work.Current() {
		r.report(l.ProblemLine, r.addScene(keyfile.Entry{Key: "explain", Line: l.ProblemLine}))
	}
	return &r.Script
}

func (r *rehearsal) report(line int, err error) {
	if fault, placed := errors.AsType[keyfile.Fault](err); placed {
		r.Faults = append(r.Faults, fault)
	} else if err != nil {
		r.Faults = append(r.Faults, keyfile.Fault{Line: line, Cause: err.Error()})
	}
}

func (r *rehearsal) position() *step.Position {
	return step.At(r.work.Current(), r.work.Settings.Strategy, r.style)
}

func (r *rehearsal) play(e keyfile.Entry) (err error) {
	strategy := &r.work.Settings.Strategy
	var name string
	if makeExhibit := exhibitors[e.Key]; makeExhibit != nil {
		r.exhibit, err = makeExhibit(r, e)
		return err
	}
	switch e.Key {
	case "part":
		return r.choosePart(e)
	case "rule":
		strategy.Rule, err = keyfile.OneOf(e, tableau.Rules())
	case "tie":
		strategy.Tie, err = keyfile.OneOf(e, tableau.Ties())
	case "integer":
		return r.useIntegerMethod(e)
	case "seed":
		strategy.Seed, err = strconv.ParseUint(e.Value(), 10, 64)
		if err != nil {
			return errors.New("a seed is a whole number")
		}
	case "notation":
		r.work.Settings.Notation, err = keyfile.OneOf(e, textbook.NotationNames(r.work.Settings))
		r.style.Notation = textbook.StyleOf(r.work.Settings).Notation
	case "epsilon":
		name, err = keyfile.OneOf(e, []string{"off", "on"})
		r.style.Epsilon = name == "on"
	case "view":
		r.view, err = keyfile.OneOf(e, []View{TableauView, GeometryView, CycleView, TreeView, ProblemView, TextView})
		if r.view == TreeView {
			err = r.beginSearch()
		}
	case "move":
		return r.move(e.Value())
	case "cursor":
		r.cursor = &e
	case "show":
		r.show = &e
	case "right", "wrong":
		return r.addChoice(e)
	case "say", "explain", "ask":
		return r.addScene(e)
	}
	return err
}
