package coursework

import (
	"fmt"
	"slices"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/practice"
	"pivotlab/ui/internal/work/session"
)

// A problem is one of the list, with the student's round on it.
type problem struct {
	assignment.Problem
	label    string
	round    *tutor.Round  // nil until it is opened, or if it is damaged
	damage   error         // why the saved round cannot be read
	lastKept session.State // of the round, as the file has it
}

func (p *problem) isDone() bool { return p.round != nil && p.round.Topic() == tutor.Finished }

func (p *problem) isBegun() bool { return p.round != nil && len(p.round.Session.Practice.Attempts) > 0 }

// A List is the screen of a student's problems. It is a [workspace.Assignment].
type List struct {
	kit.Menu
	opener   Opener
	file     *file
	problems []*problem
}

func newList(o Opener, f *file, problems []assignment.Problem) *List {
	l := &List{Menu: kit.NewMenu(o.Shell), opener: o, file: f}
	l.setProblems(problems)
	return l
}

func (l *List) setProblems(problems []assignment.Problem) {
	l.problems = nil
	for k, set := range problems {
		p := &problem{Problem: set, label: fmt.Sprint("Problem ", k+1)}
		if saved := l.file.Rounds[k]; len(saved) > 0 {
			p.round, p.damage = saved.Resume()
		}
		if p.round != nil {
			p.lastKept = p.round.Session.State()
		}
		l.problems = append(l.problems, p)
	}
	l.fill()
	if len(l.file.Assignment.Instructions) == 0 || l.file.hasWork() {
		l.selectNext()
	}
}

// selectNext selects the first problem that is not done, or else the way to save.
func (l *List) selectNext() {
	label := saveLabel
	if k := slices.IndexFunc(l.problems, func(p *problem) bool { return !p.isDone() }); k >= 0 {
		label = l.problems[k].label
	}
	l.SelectLabel(label)
}

const saveLabel = "Save to hand in"

func (l *List) fill() {
	var items []kit.Item
	if len(l.file.Assignment.Instructions) > 0 {
		items = append(items, kit.Item{Label: "Instructions", Preview: l.instructions, Choose: l.showInstructions})
	}
	for _, p := range l.problems {
		item := kit.Item{
			Label:   p.label,
			Mark:    kit.Tick(p.isDone()),
			Detail:  "up to " + assignment.PointsText(p.Points),
			Preview: p.preview,
			Choose:  func() { l.open(p) },
		}
		if p.isBegun() && !p.isDone() {
			item.Mark = "…"
		}
		items = append(items, item)
	}
	l.SetItems(append(items,
		kit.Item{
			Label: saveLabel,
			Preview: kit.Describe("One file holds all your problems, finished or not. Open it to go on where you " +
				"stopped. Every answer is autosaved too, but you must save this file to hand it in."),
			Choose: l.save,
		},
		kit.Item{
			Label:   idTitle,
			Preview: kit.Describe("Your id is " + l.file.ID.String() + ". Your mark is given to that id."),
			Choose:  l.askForID,
		},
	))
}

func (l *List) instructions() []page.Block {
	var blocks []page.Block
	for _, paragraph := range l.file.Assignment.Instructions {
		blocks = append(blocks, page.SayWords(page.Plain, paragraph))
	}
	return blocks
}

func (l *List) showInstructions() {
	l.opener.Shell.Push(kit.NewPage(l.opener.Shell, "Instructions", keys.Choose, l.instructions()))
}

func (p *problem) preview() []page.Block {
	progress := page.SayWords(page.Plain, "Not begun.")
	switch {
	case p.damage != nil:
		progress = page.SayWords(page.Bad, "Your saved work on this problem is damaged.")
	case p.isDone():
		progress = page.Say(page.Good, assignment.Progress(p.round))
	case p.isBegun():
		progress = page.Say(page.Caution, assignment.Progress(p.round))
	}
	return []page.Block{progress, page.Say(page.Plain, p.About()), kit.Excerpt(p.Source.Text)}
}

func (l *List) open(p *problem) {
	o := l.opener
	if p.damage != nil {
		text := fmt.Sprintf("Your saved work on this problem cannot be read: %v. Begin the problem again?", p.damage)
		o.Shell.Push(kit.NewQuestion(o.Shell, p.Source.Title, text, func() {
			p.damage = nil
			l.open(p)
		}))
		return
	}
	if p.round == nil {
		round, err := p.Begin()
		if err != nil {
			o.Router.Open(source.Input{}, setWrongly(err))
			return
		}
		p.round = round
		p.lastKept = round.Session.State()
	}
	screen := practice.New(o.Shell, o.Router, o.Space.Options, o.Space.PartDocument(p.round.Session), p.round)
	screen.Refresh()
	o.Shell.Push(&roundScreen{Screen: screen, list: l, problem: p})
	if !p.isDone() && !screen.Typing() { // a message would hide the line that is typed in
		o.Shell.Tell(draw.Normal, p.Costs().String()+" Esc goes back.")
	}
}

func (l *List) save() {
	l.Autosave()
	l.opener.Shell.Push(l.file.savePrompt(l.opener.Shell))
}

func (l *List) done() string {
	done := 0
	for _, p := range l.problems {
		if p.isDone() {
			done++
		}
	}
	return fmt.Sprintf("%d of %d done", done, len(l.problems))
}

// Actions implements [kit.Screen].
func (l *List) Actions() []kit.Action {
	return append(l.Menu.Actions(),
		l.saveAction(),
		kit.On(keys.Home, l.opener.Router.GoHome),
		kit.On(keys.Back, l.opener.Router.GoHome),
	)
}

func (l *List) saveAction() kit.Action {
	return kit.On(keys.Save, l.save).Described("save", "save all your problems in one file, to hand in").InFooter()
}

// Commands implements [kit.Screen].
func (l *List) Commands() []kit.Item {
	return []kit.Item{{Label: idTitle, Choose: l.askForID}}
}

// View implements [kit.Screen].
func (l *List) View(room kit.Size) kit.Frame {
	const listWidth = 32
	ink := draw.Normal
	if l.file.isSaved() {
		ink = draw.Good
	}
	return kit.Frame{
		Title:    l.file.Assignment.Title,
		Subjects: []string{"id " + l.file.ID.String()},
		Status:   l.done(),
		Body:     l.Body(room, listWidth),
		Hint:     draw.Text(ink, l.file.advice()),
	}
}

// Autosave implements [workspace.Assignment].
func (l *List) Autosave() {
	changed := false
	for k, p := range l.problems {
		if p.round == nil || p.round.Session.State() == p.lastKept {
			continue
		}
		p.lastKept = p.round.Session.State()
		if round, err := assignment.RoundOf(p.round.Session); err == nil { // no round comes near a session's limit
			l.file.Rounds[k] = round
			changed = true
		}
	}
	if !changed {
		return
	}
	l.file.changed()
	l.fill()
	if l.file.isWorkedElsewhere() {
		l.opener.Shell.Tell(draw.Caution, "Another tab or window has other answers to this assignment. Use only one.")
	}
}

// ResumedFrom implements [workspace.Assignment].
func (l *List) ResumedFrom() string { return l.file.resumedFrom }

// Text implements [workspace.Assignment].
func (l *List) Text() string { return l.file.Assignment.Text }

// Reminder implements [workspace.Assignment].
func (l *List) Reminder() string {
	if !l.file.hasWork() || l.file.isSaved() {
		return ""
	}
	return fmt.Sprintf("your latest work on %q is not in a file to hand in yet; open the assignment again, and press s",
		l.file.Assignment.Title)
}

// HomeItem implements [workspace.Assignment].
func (l *List) HomeItem() kit.Item {
	return kit.Item{
		Label:   l.file.Title(),
		Detail:  l.done(),
		Preview: kit.Describe("The assignment that you have open."),
		Choose:  func() { l.opener.Shell.Push(l) },
	}
}
