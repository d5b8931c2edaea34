package coursework

import (
	"fmt"
	"slices"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/practice"
)

// A roundScreen is the practice screen, for a problem of an assignment: it saves the whole assignment,
// leads back to the list, and keeps the notation that was set.
type roundScreen struct {
	*practice.Screen
	list    *List
	problem *problem
}

// Actions implements [kit.Screen].
func (r *roundScreen) Actions() []kit.Action {
	actions := r.Screen.Actions()
	for k, action := range actions {
		is := func(b keys.Binding) bool { return slices.Equal(action.Keys(), b.Keys()) }
		switch {
		case is(keys.Save):
			actions[k] = r.list.saveAction()
		case is(keys.Back):
			actions[k] = kit.On(keys.Back, r.leave).Described("list", "go back to the list of problems").InHelp()
		case is(keys.Choose) && r.problem.isDone():
			actions[k] = kit.On(keys.Choose, r.leave).Described("go on", "go back to the list of problems").InFooter()
		case is(keys.Notation), is(keys.NotationBack):
			actions[k] = kit.On(action.Binding, r.keepNotation).Unlisted()
		}
	}
	return actions
}

func (r *roundScreen) leave() {
	r.list.opener.Shell.Back()
	if r.problem.isDone() {
		r.list.selectNext()
	}
}

func (r *roundScreen) keepNotation() {
	r.list.opener.Shell.Tell(draw.Normal, "The assignment sets the notation.")
}

// View implements [kit.Screen].
func (r *roundScreen) View(room kit.Size) kit.Frame {
	f := r.Screen.View(room)
	f.Title = r.problem.label // the assignment's title would crowd it out
	round := r.problem.round
	f.Status = fmt.Sprintf("%s · %s", phrase.Count(len(round.Mistakes), "mistake"), phrase.Count(round.Hints, "hint"))
	if r.problem.isDone() {
		f.Hint = draw.Text(draw.Accent, "Press enter for the list of problems, or s to save the file to hand in.")
	}
	return f
}
