// Package tui is pivotlab's full screen: a stack of screens under one root model.
//
// The root is the app, which hands out messages; the shell, which holds the stack;
// and the router, which leads from one screen to another. The screens live in the
// packages below this one, and reach the root only through interfaces: [kit.Shell],
// and a Router that each declares for itself.
package tui

import (
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/quiet"
	"pivotlab/ui/internal/work/session"
)

// Bubble Tea is imported here, so its initialiser has run by now.
func init() { quiet.End() }

// A Theme is a look for the screen.
type Theme = kit.Theme

// Standard is the default theme.
const Standard = kit.Standard

// Themes lists every theme, the default first.
func Themes() []Theme { return kit.Themes() }

// A Background is a setting for the colours: for a dark terminal, a light one, or whichever it is.
type Background = kit.Background

// AutoBackground is the default background.
const AutoBackground = kit.AutoBackground

// Backgrounds lists every background, the default first.
func Backgrounds() []Background { return kit.Backgrounds() }

// DefaultMaxPivots is where a run stops, unless the user says otherwise.
const DefaultMaxPivots = 100_000

// A Config says what the screen opens on, and how it looks.
type Config struct {
	Opening    Opening
	Files      host.Files
	Settings   session.Settings // for problems opened from within
	Style      notation.Style
	Theme      Theme
	Background Background
	MaxPivots  int  // of each run that is compared
	MaxNodes   int  // at which play stops in branch and bound; 0 is no limit
	FirstUse   bool // no earlier run has left any work or settings
	ASCII      bool
	Depth      kit.Depth // which Run takes from the environment
}

// A SignalError says that a signal closed the screen.
type SignalError struct{ Signal syscall.Signal }

func (e SignalError) Error() string { return e.Signal.String() }

// aFrame is how long work may hold up the screen before it goes on in the background.
const aFrame = 15 * time.Millisecond

// NewModel returns the root model. Work that takes longer than patience goes on in the background.
func NewModel(config Config, patience time.Duration) tea.Model { return newApp(config, patience) }
