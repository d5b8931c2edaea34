package tui

import (
	"cmp"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keyboard"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// app is the root model. It hands each message to the screen that it is for.
type app struct {
	shell    *shell
	space    *workspace.Workspace
	router   *router
	tab      *tab // nil in a terminal
	keyboard *keyboard.Keyboard
	warned   bool // that autosaving fails

	frame      string // as last drawn
	frameHolds bool   // the last message changed nothing, as with each character of an unmarked paste
}

func newApp(config Config, patience time.Duration) *app {
	s := &shell{
		pen:      draw.Pen{ASCII: config.ASCII},
		styles:   kit.NewStyles(kit.Appearance{Theme: config.Theme, Depth: config.Depth}),
		size:     kit.Size{Width: 80, Height: 24},
		patience: patience,
	}
	s.browser, _ = config.Files.(host.Browser)
	s.SetBackground(config.Background)
	space := workspace.New(config.Files, workspace.Options{
		Settings:  config.Settings,
		Style:     config.Style,
		NextRound: session.Practice{Level: string(tutor.Choices)},
		MaxPivots: config.MaxPivots,
		MaxNodes:  config.MaxNodes,
		FirstUse:  config.FirstUse,
	})
	a := &app{shell: s, space: space, router: newRouter(s, space)}
	s.links = linker{shell: s, space: space}
	a.router.begin(config.Opening)
	if s.browser != nil {
		a.tab = &tab{browser: s.browser, atHome: a.router.atHome()}
	}
	a.keyboard = keyboard.New(a, keyboard.Options{})
	return a
}

// Init implements tea.Model.
func (a *app) Init() tea.Cmd { return a.shell.takeCommands() }

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	a.frameHolds = false
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if msg.Width > 0 && msg.Height > 0 { // a terminal that knows no size keeps the usual one
			a.shell.size = kit.Size{Width: msg.Width, Height: msg.Height}
		}
	case tea.KeyMsg:
		a.frameHolds = a.frame != ""
		a.shell.Run(a.keyboard.Take(msg))
	case keyboard.Tick:
		a.frameHolds = a.frame != ""
		a.shell.Run(a.keyboard.Tick())
	case tea.MouseMsg:
		a.useMouse(msg)
	case jobNews:
		a.followJob(msg)
	case suspensionEnded:
		a.shell.resume(msg)
	case host.Recoloured:
		a.shell.learnBackground(backgroundOf(msg))
	case host.Given:
		a.take(msg)
	default:
		for _, screen := range slices.Clone(a.shell.screens) {
			screen.Receive(msg, screen == a.shell.top() && a.shell.job == nil)
		}
	}
	a.autosave()
	if a.tab != nil {
		a.tab.keepUp(a.shell.background.inUse(), a.router.atHome(), a.Typing())
	}
	return a, a.shell.takeCommands()
}

func (a *app) autosave() {
	if err := a.space.Autosave(); err != nil && !a.warned {
		a.warned = true
		a.frameHolds = false
		a.shell.Tell(draw.Bad, "Autosave is failing, so save by hand: "+err.Error())
	}
}

// finish keeps what is half typed, and waits for the autosaves.
func (a *app) finish() error {
	unkept := a.shell.top().Quitting()
	a.autosave()
	return cmp.Or(a.space.Flush(), unkept)
}

// Typing implements [keyboard.Target].
func (a *app) Typing() bool { return a.shell.top().Typing() }

// Binds implements [keyboard.Target].
func (a *app) Binds(msg tea.KeyMsg) bool {
	return slices.ContainsFunc(a.shell.actions(), func(action kit.Action) bool { return action.Matches(msg) })
}

// Press implements [keyboard.Target].
func (a *app) Press(msg tea.KeyMsg) {
	a.frameHolds = false
	a.shell.quitRefused = a.shell.quitRefused && keys.Interrupt.Matches(msg)
	a.press(msg)
}

func (a *app) press(msg tea.KeyMsg) {
	a.shell.message = nil
	if a.shell.job != nil && !keys.Interrupt.Matches(msg) && !keys.Suspend.Matches(msg) {
		a.pressWhileBusy(msg)
		return
	}
	for _, action := range a.shell.actions() {
		if !msg.Paste && action.Matches(msg) {
			action.Do()
			return
		}
	}
	beginsSplitArrow := msg.String() == "alt+[" || msg.String() == "alt+O"
	switch {
	case a.shell.top().Typing():
		a.shell.top().Type(msg)
	case msg.Paste:
		a.paste(string(msg.Runes))
	case msg.Alt && !beginsSplitArrow: // esc and a quick key after it arrive as one
		a.press(tea.KeyMsg{Type: tea.KeyEsc})
		msg.Alt = false
		a.press(msg)
	}
}

func (a *app) pressWhileBusy(msg tea.KeyMsg) {
	const mostWaiting = 64 // past so many, a key that is held down adds no more
	s := a.shell
	switch {
	case keys.Quit.Matches(msg):
		s.quit()
	case keys.Back.Matches(msg), keys.Play.Matches(msg):
		s.stopJob()
		s.Tell(draw.Normal, "Stopped. Nothing was changed.")
	case len(s.job.waiting) < mostWaiting || msg.String() != s.job.waiting[len(s.job.waiting)-1].String():
		s.job.waiting = append(s.job.waiting, msg)
	}
}

// followJob goes on watching a job, or else finishes it and presses the keys that waited.
func (a *app) followJob(news jobNews) {
	if news.job != a.shell.job { // it was stopped
		return
	}
	if news.finish == nil {
		a.shell.Run(news.job.watch)
		return
	}
	a.shell.endJob()
	news.finish()
	for _, msg := range news.job.waiting {
		a.press(msg)
	}
}

// paste takes text that was pasted where nothing is being typed.
func (a *app) paste(text string) {
	if strings.TrimSpace(text) == "" {
		return
	}
	taken := a.shell.top().Paste(text)
	if !taken {
		a.shell.Tell(draw.Normal, "That paste was ignored. To paste a problem, press e first.")
	}
}

func (a *app) useMouse(msg tea.MouseMsg) {
	if msg.Action != tea.MouseActionPress {
		return
	}
	a.keyboard.Release()
	if a.shell.job != nil {
		return
	}
	a.shell.message = nil
	switch msg.Button {
	case tea.MouseButtonLeft:
		a.shell.click(msg.X, msg.Y)
	case tea.MouseButtonWheelUp:
		a.shell.top().Scroll(-1)
	case tea.MouseButtonWheelDown:
		a.shell.top().Scroll(1)
	}
}
