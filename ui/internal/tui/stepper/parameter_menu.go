package stepper

import (
	"context"
	"sync/atomic"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/typed"
)

// A parameterMenu has the entries for a problem that has a parameter, or may have one.
type parameterMenu struct {
	shell     kit.Shell
	state     *state
	travel    *travel
	restart   func(fresh *session.Session)
	newEditor func(editor.Draft) kit.Screen
}

func (m parameterMenu) items() []kit.Item {
	t := m.state.node().Problem().Parameter
	if t == nil {
		return m.offers()
	}
	items := []kit.Item{{
		Label:    "Table and plot for every " + t.Name,
		Preview:  kit.Describe("Each interval of the parameter, with its optimal point and value."),
		Keywords: "parametric intervals",
		Choose:   m.showStretches,
	}, {
		Label:   "Set " + t.Name + " to a value…",
		Preview: kit.Describe("The editor opens a copy of the problem, with your number in place of the parameter."),
		Choose:  m.askForValue,
	}}
	if m.state.replaying {
		return items
	}
	const about = "Go past the next critical value in this direction."
	return append(items,
		kit.Item{Label: "Raise " + t.Name, Preview: kit.Describe(about), Keywords: "parameter upwards",
			Choose: func() { m.move(parametric.Up) }},
		kit.Item{Label: "Lower " + t.Name, Preview: kit.Describe(about), Keywords: "parameter downwards",
			Choose: func() { m.move(parametric.Down) }},
	)
}

func (m parameterMenu) offers() (items []kit.Item) {
	for _, name := range source.LikelyParameters(m.state.session.Source) {
		items = append(items, kit.Item{
			Label: "Take " + name + " as the parameter",
			Preview: kit.Describe("It is then no variable, and the problem is solved for every value of it. " +
				"You begin again at the first tableau."),
			Keywords: "parametric",
			Choose:   func() { m.takeAsParameter(name) },
		})
	}
	return items
}

func (m parameterMenu) takeAsParameter(name string) {
	problem, err := source.WithParameter(m.state.session.Source, lpfile.Detect, name)
	var fresh *session.Session
	if err == nil {
		problem.Title = m.state.session.Source.Title
		settings := m.state.session.Settings
		settings.Lesson = ""
		settings.Options.Basis = nil
		fresh, err = session.New(problem, settings)
	}
	if err != nil {
		m.travel.refuse(err)
		return
	}
	m.restart(fresh)
}

// askForValue leads to the editor, so that the problem with the parameter stays open.
func (m parameterMenu) askForValue() {
	p := m.state.node().Problem()
	question := "Which number is " + p.Parameter.Name + "?"
	now := p.Parameter.Value.RatString()
	m.shell.Push(kit.NewPrompt(m.shell, "The parameter", question, now, m.editAt).Suggesting())
}

func (m parameterMenu) editAt(answer string) error {
	value, err := typed.Number(answer)
	if err != nil {
		return err
	}
	plain := m.state.session.Source.Problem.At(value)
	name := plain.Parameter.Name
	plain.Parameter = nil
	draft := editor.DraftOf(m.state.session)
	draft.Title += ", " + name + " = " + value.RatString()
	draft.Text, _, err = lpfile.WriteInteger(plain, lpfile.Text)
	if err != nil {
		return err
	}
	if editor.TooLong(draft.Text) {
		m.shell.Tell(draw.Caution, editor.Limit())
		return nil
	}
	m.shell.Push(m.newEditor(draft))
	return nil
}

func (m parameterMenu) move(d parametric.Direction) {
	p := m.state.position
	onward, goesOn := d.Move(p.Tableau, p.Strategy)
	switch {
	case goesOn:
		m.travel.play(onward)
	case p.Status == tableau.Unfinished || p.Status == tableau.Blocked:
		m.shell.Tell(draw.Normal, "First solve the problem for "+p.View.ParameterValue().String()+". Press n to go on.")
	default:
		m.shell.Tell(draw.Normal, "No step leads any further in that direction.")
	}
}

func (m parameterMenu) showStretches() {
	solve, view := m.state.session.Stretches(), m.state.position.View
	m.shell.Await("Working it out", func(ctx context.Context, _ *atomic.Int64) func() {
		stretches, err := solve(ctx)
		if err != nil {
			return func() { m.travel.refuse(err) }
		}
		return func() { m.shell.Push(stretchesPage(m.shell, view, stretches)) }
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
