//go:build unix

package book

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/pflag"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/hosttest"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// The window is just too narrow for anything beside the tableau, so prose is always a line's last column.
// It is wrapped at 76 to 117 columns, according to the screen.
const (
	windowWidth    = 119
	windowHeight   = 60
	narrowestProse = 76
)

// settingFlags are the command line's flags for how a problem is solved and shown.
func settingFlags(s *session.Settings) *pflag.FlagSet {
	flags := pflag.NewFlagSet("run", pflag.ContinueOnError)
	flags.StringVar((*string)(&s.Options.Start), "start", "two-phase", "")
	flags.StringVar((*string)(&s.Options.Method), "method", "", "")
	flags.Func("bounds", "", func(value string) error {
		s.Options.ImplicitBounds = value == string(bounded.Implicit)
		return nil
	})
	flags.StringSliceVar(&s.Options.Basis, "basis", nil, "")
	flags.StringVar((*string)(&s.Strategy.Rule), "rule", "most-negative", "")
	flags.StringVar((*string)(&s.Strategy.Tie), "tie", "lowest-index", "")
	flags.StringVar((*string)(&s.Strategy.Integer), "integer", "", "")
	flags.StringVar(&s.Notation, "notation", "lecture", "")
	flags.StringVar(&s.Book, "book", "", "")
	flags.Func(setup.M.Key, "", func(text string) error { return setup.M.Set(&s.Options, text) })
	return flags
}

// screen opens a file, a lesson or the home screen, and hears the screen after each key.
//
// Besides [settingFlags] there are --state FOLDER, without which nothing is autosaved, and --impatient,
// with which no work is quick enough to finish within a frame. --page ADDRESS runs it as in a browser,
// which with --no-clipboard copies nothing. A word that names no key is typed, except:
//
//	down*5          presses a key five times
//	80x24           resizes the window
//	paste:TEXT      pastes
//	KEY...TEXT      presses a key until the screen shows the text, for what depends on a race
func (p *player) screen(args, keys []string) {
	config := tui.Config{Theme: tui.Standard, MaxPivots: 100_000, Depth: kit.NoColours}
	places := host.Places{Config: "config/pivotlab"}
	flags := settingFlags(&config.Settings)
	flags.StringVar(&places.State, "state", "", "")
	flags.BoolVar(&config.FirstUse, "first-use", false, "")
	flags.IntVar(&config.MaxNodes, "max-nodes", 0, "")
	impatient := flags.Bool("impatient", false, "")
	browser := new(hosttest.Browser)
	flags.StringVar(&browser.Page, "page", "", "")
	flags.BoolVar(&browser.RefusesCopy, "no-clipboard", false, "")
	p.check(flags.Parse(args))
	disk := &nearby{Disk: host.Disk{Folders: places}}
	defer disk.endRun()
	config.Files = disk
	if browser.Page != "" {
		browser.Files = config.Files
		config = tui.KeptConfig(browser)
		config.Depth = kit.NoColours
	}
	if flags.NArg() > 0 {
		config.Opening.Input, config.Opening.Fault = source.Open(config.Files, flags.Arg(0), nil, lpfile.Detect)
	}
	patience := time.Hour
	if *impatient {
		patience = 0
	}
	w := window{p, tui.NewModel(config, patience)}
	w.send(tea.WindowSizeMsg{Width: windowWidth, Height: windowHeight})
	w.look("")
	for _, word := range keys {
		w.act(word)
	}
}

// A window works the root model as Bubble Tea does, but runs none of its commands: no timer ever fires.
type window struct {
	*player
	model tea.Model
}

var (
	repeated = regexp.MustCompile(`^(.+)\*(\d+)$`)
	resize   = regexp.MustCompile(`^(\d+)x(\d+)$`)
	// timing is what a job's line says of the clock, and of how far it has got.
	timing = regexp.MustCompile(`… [\d.]+ s(, [\d,]+ pivots?)?`)
)

func (w *window) act(word string) {
	if text, ok := strings.CutPrefix(word, "paste:"); ok {
		w.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
		w.look("paste")
	} else if key, text, ok := strings.Cut(word, "..."); ok {
		w.pressUntil(key, text)
	} else if parts := repeated.FindStringSubmatch(word); parts != nil {
		for range number(parts[2]) {
			w.act(parts[1])
		}
	} else if parts := resize.FindStringSubmatch(word); parts != nil {
		w.send(tea.WindowSizeMsg{Width: number(parts[1]), Height: number(parts[2])})
		w.look(word)
	} else {
		w.send(keyNamed(word))
		w.look(word)
	}
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // a pattern has matched them
	return n
}

func (w *window) pressUntil(key, text string) {
	deadline := time.Now().Add(time.Minute)
	for !strings.Contains(w.model.View(), text) {
		if time.Now().After(deadline) {
			w.Fatalf("%s: the screen never shows %q:\n%s", w.place, text, w.model.View())
		}
		w.send(keyNamed(key))
	}
	w.look(key)
}

func (w *window) send(msg tea.Msg) { w.model, _ = w.model.Update(msg) }

func (w *window) look(cue string) {
	text := timing.ReplaceAllString(ansi.Strip(w.model.View()), "… 0.0 s")
	w.hear(cue, unwrap(text, narrowestProse, windowWidth))
}

func keyNamed(word string) tea.KeyMsg {
	if word == "space" {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}
	}
	for key := tea.KeyF20; key <= tea.KeyBackspace; key++ {
		if key != tea.KeyRunes && key.String() == word {
			return tea.KeyMsg{Type: key}
		}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)}
}
