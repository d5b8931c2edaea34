package tui

import (
	"io"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// The lines that the root keeps for itself.
const (
	titleLines  = 1
	footerLines = 2 // the hint and the keys
)

// A shell is the stack of screens, and what they share of the terminal. It implements [kit.Shell].
type shell struct {
	pen     draw.Pen
	styles  *kit.Styles
	size    kit.Size
	screens []kit.Screen

	background background
	links      linker

	browser  host.Browser // nil in a terminal
	terminal io.Writer    // for what is no part of a frame; nil unless there is a real one

	jobControl  bool // whether there is a shell to suspend to
	quitRefused bool // by the last key, since text would be lost

	job      *job          // nil unless keys are waiting for one
	patience time.Duration // how long a task may hold up a frame before it becomes a job

	message  draw.Line // shown in place of the hint until the next key
	commands []tea.Cmd // for Bubble Tea to run once this update is over
}

func (s *shell) top() kit.Screen { return s.screens[len(s.screens)-1] }

func (s *shell) Push(screen kit.Screen) { s.screens = append(s.screens, screen) }

func (s *shell) Back() {
	if len(s.screens) > 1 {
		s.screens = s.screens[:len(s.screens)-1]
	}
}

func (s *shell) Tell(ink draw.Ink, text string) { s.message = draw.Text(ink, text) }

func (s *shell) Run(command tea.Cmd) { s.commands = append(s.commands, command) }

func (s *shell) takeCommands() tea.Cmd {
	commands := s.commands
	s.commands = nil
	return tea.Batch(commands...)
}

func (s *shell) Pen() draw.Pen { return s.pen }

func (s *shell) Styles() *kit.Styles { return s.styles }

func (s *shell) Room() kit.Size { return s.size.WithHeight(s.size.Height - titleLines - footerLines) }

func (s *shell) SetTheme(theme kit.Theme) {
	appearance := s.styles.Appearance
	appearance.Theme = theme
	s.styles = kit.NewStyles(appearance)
}

func (s *shell) nextTheme() {
	themes := kit.Themes()
	next := themes[(slices.Index(themes, s.styles.Theme)+1)%len(themes)]
	s.SetTheme(next)
	s.Tell(draw.Normal, "Theme: "+string(next)+".")
}

// quit ends the program. If that would lose text, it takes a second press.
func (s *shell) quit() {
	if s.browser != nil {
		s.stayOpen()
		return
	}
	if s.top().Quitting() != nil && !s.quitRefused {
		s.quitRefused = true
		s.Tell(draw.Caution, "This text cannot be saved as it is. Press ctrl+c again to quit without it.")
		return
	}
	s.Run(tea.Quit)
}

// actions lists the top screen's keys, and then those that work everywhere.
// Dispatch, the footer, the help and the menu all go by this one list.
func (s *shell) actions() []kit.Action {
	actions := s.top().Actions()
	if !s.top().Typing() {
		everywhere := slices.Insert(s.letterActions(), 1, kit.On(keys.Back, s.Back))
		actions = append(actions, kit.Under("Everywhere", everywhere)...)
	}
	if s.browser != nil { // where there is nothing to interrupt or suspend
		return actions
	}
	return append(actions,
		kit.On(keys.Interrupt, s.quit),
		kit.On(keys.Suspend, s.suspend),
	)
}

// letterActions work everywhere but where letters are text.
func (s *shell) letterActions() []kit.Action {
	quit := kit.On(keys.Quit, s.quit).InFooter()
	if s.browser != nil {
		quit = kit.On(keys.Quit, s.quit).Unlisted()
	}
	return []kit.Action{
		kit.On(keys.Theme, s.nextTheme),
		kit.On(keys.Help, s.showHelp).InFooter(),
		quit,
		kit.On(keys.Menu, s.showMenu).InFooter(),
	}
}
