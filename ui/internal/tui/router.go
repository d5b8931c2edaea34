package tui

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/checker"
	"pivotlab/ui/internal/tui/compare"
	"pivotlab/ui/internal/tui/coursework"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/home"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/newtableau"
	"pivotlab/ui/internal/tui/practice"
	"pivotlab/ui/internal/tui/settings"
	"pivotlab/ui/internal/tui/stepper"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// An Opening is what to show first. The zero Opening is the home screen.
type Opening struct {
	Input     source.Input
	Fault     error             // why the input could not be read
	Compare   bool              // run every rule on it
	Practice  *session.Practice // practise the input so; with no input, choose a problem first
	Replay    bool              // play the input's moves from the first tableau
	Exploring bool              // leave a lesson's guide until it is asked for
	Warning   string            // to show with the first frame
	Path      string            // of a file or an autosave, or a link, which is still to be read
	ID        assignment.ID     // the student's, if it was given and the Fault is a source.Coursework
}

// A router leads from one screen to another, and is the only part of the root
// that knows them by name. Each screen's package says in a Router interface what it needs of it.
type router struct {
	shell *shell
	space *workspace.Workspace
	home  *home.Screen
	draft kit.Screen         // the new problem's editor, kept while that is being written
	grid  *newtableau.Screen // likewise, the grid of a new tableau
	freed map[string]bool    // by a problem's text, whether its unsigned variables were said to be free

	checkers     map[*session.Session]*checker.Screen // kept with their unfinished grids
	draftToCheck kit.Screen                           // as draft, for a problem whose working is to be checked
}

func newRouter(s *shell, space *workspace.Workspace) *router {
	r := &router{shell: s, space: space, freed: map[string]bool{}}
	r.checkers = map[*session.Session]*checker.Screen{}
	r.home = home.New(s, r, space)
	return r
}

// begin shows the first screen.
func (r *router) begin(o Opening) {
	if o.Input.Problem == nil {
		r.GoHome()
	}
	if o.Practice != nil {
		r.space.Options.NextRound = *o.Practice
		r.space.Options.NextRound.Point = "" // it belongs to this problem
	}
	switch {
	case o.Path != "":
		r.OpenFile(o.Path)
	case o.Input.Problem != nil || o.Fault != nil:
		r.open(o)
	case o.Practice != nil:
		r.ChoosePractice(nil)
	}
	if o.Warning != "" {
		r.shell.Tell(draw.Caution, phrase.Capital(o.Warning)+".")
	}
}

// open shows what was asked for, or says why it cannot.
func (r *router) open(o Opening) {
	recovered, damaged := source.Recovered(o.Fault)
	work, isCoursework := errors.AsType[*source.Coursework](o.Fault)
	switch {
	case isCoursework:
		opener := coursework.Opener{Shell: r.shell, Router: r, Space: r.space}
		if err := opener.Open(work, o.ID); err != nil {
			r.fail(err)
		}
	case damaged:
		cause, _, _ := strings.Cut(o.Fault.Error(), "\n")
		text := cause + ". " + recovered.UndamagedPart() + ". Open that part? The file is left as it is."
		title := "A damaged session"
		if errors.Is(o.Fault, session.ErrTooMuchWork) {
			title = "Session limit"
		}
		r.shell.Push(kit.NewQuestion(r.shell, title, text, func() {
			r.open(Opening{Input: recovered, Replay: o.Replay})
		}))
	case r.offersParameter(o):
	case o.Fault != nil:
		r.fail(o.Fault)
	default:
		r.openWithSigns(o)
	}
}

func (r *router) openInput(o Opening) {
	work, err := o.Input.Session(r.space.Options.Settings)
	script, scriptErr := o.Input.Script()
	if err := cmp.Or(err, scriptErr); err != nil {
		r.fail(err)
		return
	}
	practising := o.Practice != nil || work.Practice != nil && !o.Replay && !o.Compare
	switch {
	case practising && work.Practice != nil:
		round, err := tutor.Resume(work)
		r.showRound(o.Input, round, err)
	case practising:
		r.ShowRound(practice.Begin(work, *o.Practice))
	default:
		r.showStepper(o, work, script)
	}
}

func (r *router) showStepper(o Opening, work *session.Session, script *lesson.Script) {
	s := stepper.New(r.shell, r, r.space, r.space.NewDocument(work, o.Input))
	if len(r.shell.screens) > 0 {
		r.GoHome()
	}
	r.Show(s)
	switch {
	case o.Replay:
		s.BeginReplay()
	case script == nil && work.Checks.Working+work.Checks.Grid != "":
		r.shell.Tell(draw.Accent, "This work has tableaux that were typed by hand. Type :check to see them.")
	case script != nil:
		s.Follow(script, !o.Exploring && o.Input.Content == nil)
		if faults := script.Contradictions; faults != nil {
			r.shell.Tell(draw.Caution, fmt.Sprintf("This lesson has an error on line %d: see 'pivotlab lessons check'.",
				faults[0].Line))
		}
	}
	if o.Compare {
		compare.Open(r.shell, work, r.space.Options)
	}
}

func (r *router) showRound(from source.Input, round *tutor.Round, err error) {
	if err != nil {
		r.fail(err)
		return
	}
	r.GoHome()
	r.Show(practice.New(r.shell, r, r.space.Options, r.space.NewDocument(round.Session, from), round))
}

func (r *router) fail(err error) {
	if len(r.shell.screens) == 0 {
		r.GoHome()
	}
	why := []page.Block{page.Quote(page.Plain, err.Error())}
	r.shell.Push(kit.NewPage(r.shell, "That did not open", keys.Choose, why))
}

// GoHome closes every screen but the home screen. Their work stays listed there.
func (r *router) GoHome() {
	r.shell.screens = []kit.Screen{r.home}
	r.home.Refresh()
}

func (r *router) atHome() bool { return r.shell.top() == kit.Screen(r.home) }

func (r *router) CameFromHome() bool { return len(r.shell.screens) > 1 }

func (r *router) FinishLesson(name string) {
	r.GoHome()
	r.home.SelectLessonAfter(name)
}

// Show brings work to the top, and to the head of the open work.
func (r *router) Show(work workspace.Work) {
	r.space.PutFirst(work)
	work.Refresh()
	r.shell.Push(work)
}

func (r *router) Open(in source.Input, err error) { r.open(Opening{Input: in, Fault: err}) }

func (r *router) Replay(work *session.Session) {
	r.open(Opening{Input: source.Input{Source: work.Source, Saved: work}, Replay: true})
}

func (r *router) ShowRound(round *tutor.Round, err error) { r.showRound(source.Input{}, round, err) }

func (r *router) ChoosePractice(given *session.Session) {
	r.shell.Push(practice.NewMenu(r.shell, r, r.space.Options, given))
}

func (r *router) ShowSettings(target settings.Target) {
	r.shell.Push(settings.New(r.Keeper(target)))
}

func (r *router) Keeper(target settings.Target) settings.Keeper {
	return settings.Keeper{Shell: r.shell, Files: r.space.Files, Defaults: &r.space.Options.Settings, Target: target}
}

func (r *router) LetterActions() []kit.Action { return r.shell.letterActions() }

func (r *router) draftOf(title, text string) editor.Draft {
	return editor.Draft{Title: title, Text: text, Settings: r.space.Options.Settings}
}

func (r *router) NewEditor(draft editor.Draft) kit.Screen {
	return editor.New(r.shell, r, r.space, draft)
}

func (r *router) NewProblem() kit.Screen {
	if r.draft == nil {
		r.draft = r.NewEditor(r.draftOf(editor.Untitled, editor.Example))
	}
	r.shell.Push(r.draft)
	return r.draft
}

func (r *router) StepThrough(from kit.Screen, work *session.Session) (autosaved bool) {
	if r.draft == from {
		r.draft = nil
	}
	if from == r.grid {
		r.grid = nil
	}
	document := r.showNewWork(work)
	if len(r.space.Open()) > 1 {
		r.shell.Tell(draw.Normal, earlierWorkKept)
	}
	err := document.AutosaveNow()
	return err == nil
}

// showNewWork opens a stepper on a session that came from no file.
func (r *router) showNewWork(work *session.Session) *workspace.Document {
	r.GoHome()
	document := r.space.NewDocument(work, source.Input{})
	r.Show(stepper.New(r.shell, r, r.space, document))
	return document
}
