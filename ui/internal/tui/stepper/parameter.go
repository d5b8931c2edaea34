package stepper

import (
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/work/parametric"
)

// withParameter goes on from a verdict, until the parameter has been along the whole line.
type withParameter struct {
	method
	state *state
}

func (m withParameter) hint() draw.Line {
	p := m.state.position
	table := ":table shows every " + p.View.Problem.Parameter.Name + "."
	switch {
	case p.Status == tableau.Unfinished:
		return m.method.hint()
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

func (withParameter) whatIfRefusal() string {
	return "What-if needs a problem with no parameter. Press e to edit this one."
}

func (m withParameter) atEnd() bool {
	return m.method.atEnd() && (m.state.replaying || !m.state.position.Sweeps())
}

func (m withParameter) explainEnd(t *travel) {
	if m.state.position.Status == tableau.Blocked {
		m.method.explainEnd(t)
		return
	}
	t.shell.Tell(draw.Normal, "There is no next step. Type :table for the whole answer.")
}
