package stepper

import (
	"context"
	"strings"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
)

// parameterItems are the menu's entries for a problem that has a parameter, or may have one.
func (s *Screen) parameterItems() []kit.Item {
	t := s.state.node().Problem().Parameter
	if t == nil {
		return s.parameterOffers()
	}
	items := []kit.Item{{
		Label:    "Table and plot for every " + t.Name,
		Preview:  kit.Describe("Each interval of the parameter, with its optimal point and value."),
		Keywords: "parametric intervals",
		Choose:   s.showStretches,
	}}
	if s.state.replaying {
		return items
	}
	const about = "Go past the next critical value in this direction."
	return append(items,
		kit.Item{Label: "Raise " + t.Name, Preview: kit.Describe(about), Keywords: "parameter upwards",
			Choose: func() { s.moveParameter(parametric.Up) }},
		kit.Item{Label: "Lower " + t.Name, Preview: kit.Describe(about), Keywords: "parameter downwards",
			Choose: func() { s.moveParameter(parametric.Down) }},
	)
}

func (s *Screen) parameterOffers() (items []kit.Item) {
	for _, name := range source.LikelyParameters(s.state.session.Source) {
		items = append(items, kit.Item{
			Label: "Take " + name + " as the parameter",
			Preview: kit.Describe("It is then no variable, and the problem is solved for every value of it. " +
				"You begin again at the first tableau."),
			Keywords: "parametric",
			Choose:   func() { s.takeAsParameter(name) },
		})
	}
	return items
}

func (s *Screen) takeAsParameter(name string) {
	problem, err := source.WithParameter(s.state.session.Source, lpfile.Detect, name)
	var fresh *session.Session
	if err == nil {
		problem.Title = s.state.session.Source.Title
		settings := s.state.session.Settings
		settings.Lesson = ""
		settings.Options.Basis = nil
		fresh, err = session.New(problem, settings)
	}
	if err != nil {
		s.travel.refuse(err)
		return
	}
	s.router.Restart(s, fresh)
}

func (s *Screen) moveParameter(d parametric.Direction) {
	p := s.state.position
	m, goesOn := d.Move(p.Tableau, p.Strategy)
	switch {
	case goesOn:
		s.travel.play(m)
	case p.Status == tableau.Unfinished || p.Status == tableau.Blocked:
		s.shell.Tell(draw.Normal, "First solve the problem for "+p.View.ParameterValue().String()+". Press n to go on.")
	default:
		s.shell.Tell(draw.Normal, "No step leads any further in that direction.")
	}
}

func (s *Screen) showStretches() {
	solve, view := s.state.session.Stretches(), s.state.position.View
	s.shell.Await("Working it out", func(ctx context.Context, _ *atomic.Int64) func() {
		stretches, err := solve(ctx)
		if err != nil {
			return func() { s.travel.refuse(err) }
		}
		return func() { s.shell.Push(stretchesPage(s.shell, view, stretches)) }
	})
}

// stretchesPage gives the plot the room that the table leaves, within limits.
func stretchesPage(shell kit.Shell, v *notation.View, stretches []parametric.Stretch) kit.Screen {
	const leastHeight, mostHeight = 11, 24
	blocks := report.Stretches(v.Numerals, v.Problem, stretches)
	figure, drawn := plot.Stretches(v.Problem, stretches)
	return kit.NewPager(shell, report.StretchesTitle(v.Problem).String(), keys.Choose, func(width int) []draw.Line {
		lines := shell.Pen().Page(blocks, width)
		if !drawn {
			return lines
		}
		height := min(max(shell.Room().Height-len(lines)-2, leastHeight), mostHeight)
		return append(append(lines, nil), figure.Picture(shell.Pen(), width, height)...)
	})
}

// parameterHint is the hint at a verdict.
func parameterHint(s *state) draw.Line {
	p := s.position
	table := ":table shows every " + p.View.Problem.Parameter.Name + "."
	switch {
	case !p.Sweeps():
		return advice("The whole line is done. " + table + " x: export.")
	case p.Planned.IsPivot():
		return advice("n goes on" + directionsOffered(p) + ". " + table)
	}
	return advice("Press n to take this step. " + table)
}

// directionsOffered names the commands that would move the parameter from here, as a clause with its comma.
func directionsOffered(p *step.Position) string {
	var commands []string
	if _, goesOn := parametric.Up.Move(p.Tableau, p.Strategy); goesOn {
		commands = append(commands, ":raise")
	}
	if _, goesOn := parametric.Down.Move(p.Tableau, p.Strategy); goesOn {
		commands = append(commands, ":lower")
	}
	if commands == nil {
		return ""
	}
	return ", or type " + strings.Join(commands, " or ")
}
