package tui

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/lessons"
	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/tui/stepper"
	"pivotlab/ui/internal/work/session"
)

// pressing times keys, each from its arrival to the finished frame.
func pressing(b *testing.B, d driver, keys string) {
	words := strings.Fields(keys)
	for k := 0; b.Loop(); k++ {
		d.Update(keyNamed(words[k%len(words)]))
		d.View()
	}
}

func BenchmarkFirstFrame(b *testing.B) {
	for name, problem := range map[string]string{"home": "", "lesson": "beale"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				drive(b, problem, guided).View()
			}
		})
	}
}

func BenchmarkKeyInALesson(b *testing.B) {
	for _, name := range lessons.Names() {
		b.Run(name, func(b *testing.B) {
			d := drive(b, name, guided).resize(160, 45)
			pressing(b, d, "tab tab tab right n space down u g g v shift+tab shift+tab shift+tab shift+tab")
		})
	}
}

// crowded has so many rows and variables, all with positive coefficients.
func crowded(n int) string {
	rng := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	for i := range n + 1 {
		if i == 0 {
			text.WriteString("max")
		}
		for j := range n {
			fmt.Fprintf(&text, " + %d x%d", 1+rng.IntN(99), j+1)
		}
		bound := 9000 + rng.IntN(999)
		if i > 0 {
			fmt.Fprint(&text, " <= ", bound)
		}
		text.WriteString("\n")
	}
	return text.String()
}

func BenchmarkCursorOn200By400(b *testing.B) {
	for _, pivots := range []int{0, 100} {
		b.Run(fmt.Sprint(pivots, " pivots"), func(b *testing.B) {
			d := drive(b, crowded(200)).resize(160, 45).keys(strings.Repeat("n ", pivots))
			pressing(b, d, "right down right down right up")
		})
	}
}

// BenchmarkALongHistory works on the 65,535 pivots of the Klee-Minty cube with 16 variables.
func BenchmarkALongHistory(b *testing.B) {
	settings := session.Settings{Strategy: tableau.Strategy{Rule: tableau.MostNegative}}
	work, err := session.New(session.Source{Problem: exercise.KleeMintyCube(16)}, settings)
	if err == nil {
		_, err = work.Solving(b.Context(), 0, false).Finish()
	}
	if err != nil {
		b.Fatal(err)
	}
	data, _ := work.Snapshot().Encode()
	d := drive(b, "", func(c *Config) { c.Opening.Input = source.Input{Source: work.Source, Saved: work} })
	for name, do := range map[string]func(){
		"save": func() { _, _ = work.Snapshot().Encode() },
		"load": func() { _, _ = session.Load(data) },
		"jump": func() {
			work.Jump(work.Nodes()[rand.IntN(work.Moves())])
			d.shell.top().(*stepper.Screen).Refresh()
			d.View()
		},
		"list": func() { d.keys("m").send(tea.KeyMsg{Type: tea.KeyEsc}) },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				do()
			}
		})
	}
}
