package tui

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"pivotlab/lessons"
	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/tui/home"
	"pivotlab/ui/internal/work/session"
)

var visits = flag.Int("visits", 31, "how many runs of random input to make")

var pastes = []string{
	"", "\r\n\t", "max 2x + y\nx + y <= 4\nx - y >= 1", "min 鋼 + é\x1b[31m; 鋼 + é = 2",
	"\x00\x1b]0;title\a", "-3/2", "x1 <= 1", "2M-3", "6 0 1/2\n30 -3 5/2\n", "x y b\nz -1 0 0\ny 1 1 2\n",
	strings.Repeat("long ", 500), "max x",
}

// randomInput leans to the keys that work on the present screen, so as to get deep into each.
func randomInput(rng *rand.Rand, d driver) tea.Msg {
	var keys []string
	switch roll := rng.IntN(100); {
	case roll < 2:
		return tea.WindowSizeMsg{Width: rng.IntN(50), Height: rng.IntN(20)}
	case roll < 8:
		return tea.WindowSizeMsg{Width: 40 + rng.IntN(130), Height: 16 + rng.IntN(35)}
	case roll < 16:
		buttons := []tea.MouseButton{
			tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown,
		}
		return tea.MouseMsg{
			X:      rng.IntN(d.shell.size.Width + 2),
			Y:      rng.IntN(d.shell.size.Height + 2),
			Button: buttons[rng.IntN(len(buttons))],
		}
	case roll < 20:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(pastes[rng.IntN(len(pastes))]), Paste: true}
	case roll < 30:
		keys = slices.Sorted(maps.Keys(namedKeys))
	case roll < 38:
		return keyNamed(string(rune(' ' + rng.IntN(95))))
	case roll < 55:
		keys = strings.Fields("enter n down right 1 tab space")
	default:
		for _, action := range d.shell.actions() {
			keys = append(keys, action.Keys()[0])
		}
	}
	return keyNamed(keys[rng.IntN(len(keys))])
}

func TestRandomInputOnEveryScreen(t *testing.T) {
	files := newMemory() // where a name typed at random can do no harm
	seen := map[string]bool{}
	problems := slices.Concat([]string{"", "max x\n\n", "min x\nx = 1\nx = 2\n", crowded(9)}, lessons.Names())
	for visit := range *visits {
		rng := rand.New(rand.NewPCG(uint64(visit), 8))
		ascii := rng.IntN(3) == 0
		d := drive(t, problems[visit%len(problems)], guided, starting(tableau.Starts()[rng.IntN(4)]), func(c *Config) {
			c.ASCII = ascii
			c.Files = files
		})
		if visit%8 == 0 { // at random, a size is seldom typed
			d.keys("H :").lines("type a tab").keys("enter enter")
		}
		if visit%8 == 4 {
			d = drive(t, wyndor, practising("cells"), func(c *Config) { c.ASCII, c.Files = ascii, files })
			d.keys("right enter down enter 5 enter -1 enter 1/2 enter 1")
		}
		for range 300 {
			seen[giveRandomInput(t, d, rng, visit, ascii)] = true
		}
		for _, work := range d.space.Open() {
			loadsAgain(t, work.Document().Session)
		}
	}
	const screens = 16
	if len(seen) < screens {
		t.Errorf("it met only %v", seen)
	}
}

func TestRandomInputInAnAssignment(t *testing.T) {
	seen := map[string]bool{}
	s := newStudent(t) // whose files and autosaves each visit goes on from
	for visit := range max(*visits/4, 1) {
		rng := rand.New(rand.NewPCG(uint64(visit), 9))
		ascii := rng.IntN(3) == 0
		d := s.opens("week3.assignment", func(c *Config) { c.ASCII = ascii })
		d.shows("Type your student id").keys(fmt.Sprintf("ctrl+l s%d enter", visit%3)).shows("of 2 done")
		list := d.space.Assignments[0].HomeItem()
		for range 300 {
			seen[giveRandomInput(t, d, rng, visit, ascii)] = true
			if _, isHome := d.shell.top().(*home.Screen); isHome {
				list.Choose()
			}
		}
		s.quits(d)
	}
	if !seen["*coursework.List"] || !seen["*coursework.roundScreen"] {
		t.Errorf("it met only %v", seen)
	}
	if begun := resumeEveryHandIn(t, s); begun == 0 {
		t.Error("no file has any work")
	}
}

// resumeEveryHandIn returns how many rounds there are in a student's files and autosaves.
func resumeEveryHandIn(t *testing.T, s student) (begun int) {
	t.Helper()
	for name, file := range s.files {
		if !source.IsHandIn(file.Data) {
			continue
		}
		for _, round := range s.handIn("/" + name).Rounds {
			if len(round) == 0 {
				continue
			}
			begun++
			if _, err := round.Resume(); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
	return begun
}

// giveRandomInput checks the frame that follows, and returns the type of its screen.
func giveRandomInput(t *testing.T, d driver, rng *rand.Rand, visit int, ascii bool) string {
	t.Helper()
	d.Update(randomInput(rng, d))
	if fault := faultInFrame(d, ascii); fault != "" {
		t.Fatalf("visit %d: the frame %s:\n%s", visit, fault, d.screen())
	}
	return fmt.Sprintf("%T", d.shell.top())
}

// faultInFrame is empty if the frame is fit for a terminal.
func faultInFrame(d driver, ascii bool) string {
	size := d.shell.size
	lines := strings.Split(d.View(), "\n")
	text := ansi.Strip(strings.Join(lines, "\n"))
	tooWide := func(line string) bool { return ansi.StringWidth(line) > size.Width }
	notASCII := func(r rune) bool { return r > '~' && !strings.ContainsRune("鋼éáš", r) }
	switch {
	case len(lines) > size.Height || slices.ContainsFunc(lines, tooWide):
		return fmt.Sprintf("is larger than %v", size)
	case ascii && strings.ContainsFunc(text, notASCII):
		return "is not ASCII"
	case strings.ContainsAny(text, "\x00\a\x1b") || strings.Contains(text, "%!"):
		return fmt.Sprintf("is garbled: %q", text)
	}
	return ""
}

func loadsAgain(t *testing.T, s *session.Session) {
	t.Helper()
	data, err := s.Snapshot().Encode()
	if err != nil {
		t.Fatal(err)
	}
	loaded, err := session.Load(data)
	if err == nil && loaded.Practice != nil {
		_, err = tutor.Resume(loaded)
	}
	if err != nil || loaded.Moves() != s.Moves() {
		t.Fatalf("%v in\n%s", err, data)
	}
}
