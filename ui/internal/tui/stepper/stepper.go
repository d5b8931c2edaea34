// Package stepper is the screen that shows one session's tableau, and makes its moves.
//
// A [Screen] only joins its parts and binds their methods to keys. Each part
// has one job, and uses only those above it here:
//
//	state      the position, its cursor and its stage
//	travel     moves and jumps in the tree, as jobs
//	method     what sets bounds, cuts, branching and a parameter apart from the simplex method
//	steps      the next step or stage, by the rule or by hand
//	player     automatic steps
//	replay     following the recorded moves
//	cursor     moving the cursor
//	looks      notation, decimals and ε
//	guide      a lesson's scenes
//	inquiries  the pages and menus about the position
//	starts     the same problem, begun another way
//	framer     the lines round every view
//	tableauView, plotView, ringView, treeView, sceneView
//	treeControls, and the parts of the menu: strategyMenu, integerMenu, parameterMenu
package stepper

import (
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/settings"
	"pivotlab/ui/internal/tui/wide"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// A Router opens the screens that a stepper leads to.
type Router interface {
	GoHome()
	// CameFromHome reports whether the home screen lies under the present one.
	CameFromHome() bool
	// FinishLesson goes home, to the lesson after the named one.
	FinishLesson(name string)
	NewEditor(editor.Draft) kit.Screen
	NewProblem() kit.Screen
	PickFile()
	TypeTableau()
	CheckWorking(*session.Session)
	ChoosePractice(given *session.Session)
	ShowSettings(settings.Target)
	Keeper(settings.Target) settings.Keeper
	// Restart shows a new session on a work's problem. That work stays open if anything has been done in it.
	Restart(from workspace.Work, fresh *session.Session)
}

// A Screen is a stepper. It is a [workspace.Work].
type Screen struct {
	kit.Passive
	shell    kit.Shell
	router   Router
	document *workspace.Document

	state        *state
	pacer        *kit.Pacer
	display      *display
	travel       *travel
	steps        *steps
	player       *player
	replay       *replay
	cursor       *cursor
	looks        *looks
	guide        *guide
	inquiries    *inquiries
	treeControls *treeControls

	tableau *tableauView
	plot    *plotView
	ring    *ringView
	tree    *treeView
	scene   *sceneView

	editor kit.Screen // made when first asked for, and kept with its text

	firstChecks session.Checks // as the session had them when it was opened
}

// New returns a stepper on the document. It has nothing to show until its first Refresh.
func New(shell kit.Shell, router Router, space *workspace.Workspace, document *workspace.Document) *Screen {
	s := &Screen{shell: shell, router: router, document: document, pacer: kit.NewPacer(), display: new(display)}
	s.firstChecks = document.Session.Checks
	pen := shell.Pen()
	s.state = &state{session: document.Session, options: space.Options, board: &steadyBoard{pen: pen}}
	s.state.pricedOut = map[*session.Node]bool{}
	s.state.display = s.display
	s.travel = &travel{shell: shell, state: s.state, pacer: s.pacer}
	s.steps = &steps{shell: shell, state: s.state, travel: s.travel}
	s.player = &player{shell: shell, state: s.state, pacer: s.pacer, steps: s.steps}
	s.replay = &replay{shell: shell, state: s.state, pacer: s.pacer}
	s.cursor = &cursor{state: s.state, pacer: s.pacer, replay: s.replay}
	s.looks = &looks{shell: shell, state: s.state, travel: s.travel}
	s.guide = &guide{
		shell: shell, state: s.state, pacer: s.pacer, display: s.display,
		progress: store.UserProgress(space.Files), finish: router.FinishLesson,
	}
	s.looks.forgetNodes = s.forgetNodes
	s.inquiries = &inquiries{
		shell: shell, files: space.Files, document: document, state: s.state, travel: s.travel, guide: s.guide,
	}

	framer := &framer{pen: pen, state: s.state, pacer: s.pacer, guide: s.guide}
	s.tableau = &tableauView{pen: pen, state: s.state, guide: s.guide, framer: framer}
	s.tree = &treeView{pen: pen, state: s.state, guide: s.guide, framer: framer}
	s.treeControls = &treeControls{
		shell: shell, state: s.state, view: s.tree, nodes: nodeSteps{s.travel}, steps: s.steps, player: s.player,
	}
	s.scene = &sceneView{pen: pen, state: s.state, guide: s.guide, framer: framer}
	s.plot = &plotView{shell: shell, state: s.state, pacer: s.pacer, display: s.display, guide: s.guide, framer: framer}
	s.ring = &ringView{shell: shell, state: s.state, pacer: s.pacer, display: s.display, guide: s.guide, framer: framer}
	return s
}

// A display says what stands in place of the tableau, if anything does.
type display struct {
	plot bool
	tree bool
	ring *session.Loop
}

// View implements [kit.Screen].
func (s *Screen) View(room kit.Size) kit.Frame {
	switch {
	case s.display.ring != nil:
		return s.ring.view(room)
	case s.state.showsTree():
		return s.tree.view(room)
	case s.state.presenting:
		return s.presentation(room)
	case s.display.plot:
		return s.plot.view(room)
	case s.guide.shows(lesson.ProblemView), s.guide.shows(lesson.TextView):
		return s.scene.view(room)
	}
	if left := wide.Left(room); left > 0 && s.tableau.fits(room.WithWidth(left)) {
		return s.wideView(room)
	}
	return s.tableau.view(room)
}

// Click moves the cursor to an entry, or to the column or the row of a label.
func (s *Screen) Click(x, y int) {
	if s.state.showsTree() {
		if s.tree.click(y) {
			s.player.pausing(s.treeControls.enterNode)()
		}
		return
	}
	replaced := s.display.plot || s.display.ring != nil
	otherScene := s.guide.leading() && !s.guide.shows(lesson.TableauView)
	if !replaced && !otherScene && x < s.state.board.Width() {
		s.cursor.moveTo(s.state.board.At(x, y))
	}
}

// Scroll moves the cursor.
func (s *Screen) Scroll(rows int) {
	if s.state.showsTree() {
		s.tree.move(rows)
		return
	}
	s.cursor.moveRow(rows)
}

// Receive takes the beats of play.
func (s *Screen) Receive(msg tea.Msg, active bool) { s.player.receive(msg, active) }

// JobStopped pauses play.
func (s *Screen) JobStopped() { s.pacer.Pause() }

// Document implements [workspace.Work].
func (s *Screen) Document() *workspace.Document { return s.document }

// Status implements [workspace.Work].
func (s *Screen) Status() string { return s.state.method().status() }

// Refresh implements [workspace.Work].
func (s *Screen) Refresh() { s.state.refresh() }

// OnlyWatched is true of a replay to which no note or check has been added.
func (s *Screen) OnlyWatched() bool {
	return s.state.replaying && !s.inquiries.annotated && s.state.session.Checks == s.firstChecks
}

// BeginReplay goes to the first tableau, from where steps follow the recorded line of moves and not the rule.
func (s *Screen) BeginReplay() { s.replay.begin() }

// Follow attaches a lesson, at the first scene that has the present tableau.
// Unless it is to lead, it waits to be asked for.
func (s *Screen) Follow(script *lesson.Script, lead bool) {
	s.guide.attach(script)
	s.document.SetLesson(script)
	if lead {
		s.guide.resume()
		s.document.MarkUnchanged() // opening a lesson is not yet work to resume
	}
}

// forgetNodes lets go of all that holds on to nodes, after the session has made its moves again.
func (s *Screen) forgetNodes() {
	s.guide.leads = false
	s.guide.script = nil
	s.display.ring = nil
}

// escape drops whatever is under way. With nothing under way it goes back to
// the home screen, if that is where the work was opened from.
func (s *Screen) escape() {
	switch {
	case s.pacer.Playing:
		s.pacer.Pause()
	case s.state.presenting:
		s.togglePresenting()
	case s.state.search.Search != nil && !s.state.showsTree() && !s.state.midStep():
		s.guide.leads = false
		s.state.resetFocus()
		s.display.showTree()
	case !s.state.atOpening() && !s.guide.leading() && s.state.focus.Stage != step.Unpriced:
		s.state.resetFocus()
	case s.router.CameFromHome():
		s.router.GoHome()
	default:
		s.shell.Tell(draw.Normal, "Press H for the home screen, or q to quit.")
	}
}

// edit opens the problem in an editor. Stepping through the new text starts
// another session, and this one stays open.
func (s *Screen) edit() {
	work := s.document.Session
	if editor.TooLong(work.Source.Text) {
		s.shell.Tell(draw.Caution, editor.Limit())
		return
	}
	if s.editor == nil {
		s.editor = s.router.NewEditor(editor.DraftOf(work))
	}
	s.shell.Push(s.editor)
}
