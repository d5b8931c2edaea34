package tui

import (
	"context"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keyboard"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/link"
)

// A Page is a terminal in a browser's tab.
type Page struct {
	Browser host.Browser
	Keys    io.Reader
	Screen  io.Writer
	Events  <-chan host.Event // the first two say how large the screen is, and whether it is dark
	Open    string            // a link or an autosave to begin with, if any
}

// RunInPage shows the screen for as long as the page lasts.
func RunInPage(page Page) error {
	config := KeptConfig(page.Browser)
	config.Opening.Path = page.Open
	a := newApp(config, aFrame)
	a.keyboard = keyboard.New(a, keyboard.Options{Clock: keyboard.WallClock})
	size, colours := messageOf(<-page.Events), messageOf(<-page.Events)
	for _, msg := range []tea.Msg{size, colours} { // now, so that the first frame has them
		_, command := a.Update(msg)
		a.shell.Run(command)
	}
	program := tea.NewProgram(a, tea.WithInput(page.Keys), tea.WithOutput(page.Screen),
		tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion())
	go func() {
		program.Send(size) // for the renderer
		for event := range page.Events {
			program.Send(messageOf(event))
		}
	}()
	_, err := program.Run()
	return err
}

func messageOf(event host.Event) tea.Msg {
	if size, ok := event.(host.Resized); ok {
		return tea.WindowSizeMsg{Width: size.Columns, Height: size.Rows}
	}
	return event
}

func backgroundOf(preferred host.Recoloured) kit.Background {
	if preferred.Dark {
		return kit.Dark
	}
	return kit.Light
}

// take gives a file to the screen that asked for one, or else opens it.
func (a *app) take(given host.Given) {
	a.keyboard.Release()
	a.shell.message = nil
	if a.shell.job != nil {
		a.shell.stopJob()
	}
	if taker, ok := a.shell.top().(filedialog.Taker); ok && !link.Is(given.Path) {
		taker.TakeFile(given.Path)
		return
	}
	a.shell.browser.Forget()
	a.router.OpenFile(given.Path)
}

// A tab is what the browser has last been told.
type tab struct {
	browser    host.Browser
	background kit.Background
	atHome     bool
	typing     bool
}

// keepUp tells the browser what has changed.
func (t *tab) keepUp(background kit.Background, atHome, typing bool) {
	if background != t.background {
		t.browser.Paint(background == kit.Dark)
	}
	if atHome && !t.atHome {
		t.browser.Forget()
	}
	if typing != t.typing {
		t.browser.OfferKeyboard(typing)
	}
	t.background = background
	t.typing = typing
	t.atHome = atHome
}

// stayOpen answers the key that quits in a terminal.
func (s *shell) stayOpen() { s.Tell(draw.Normal, "To leave pivotlab, close this tab.") }

// A yielding context lets the browser run whenever work asks whether it should stop.
type yielding struct {
	context.Context
	browser host.Browser
}

func (y yielding) Err() error {
	y.browser.Yield()
	return y.Context.Err()
}
