package stepper

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
)

// looks changes how the position is written. It is the stepper's [settings.Target].
type looks struct {
	shell  kit.Shell
	state  *state
	travel *travel

	forgetNodes func()
}

func (l *looks) UseBook(b textbook.Book) {
	work := l.state.session
	root := work.Root()
	b.Adopt(work, b.Options)
	if work.Root() != root {
		l.forgetNodes()
	}
	l.state.board.reset()
	l.state.refresh()
}

// useNames makes the moves again under other names, and reports whether they all hold.
func (l *looks) useNames(options tableau.Options) bool {
	if l.state.session.Redo(options) != nil {
		return false
	}
	l.forgetNodes()
	l.state.board.reset()
	l.state.refresh()
	return true
}

func (l *looks) UseNotation(name string) { l.state.session.Settings.Notation = name }

func (l *looks) UseRule(rule tableau.Rule) { l.state.session.Settings.Strategy.Rule = rule }

// Restyle describes the position afresh, and leaves the cursor be if its column is still shown.
func (l *looks) Restyle() {
	focus := l.state.focus
	l.state.board.reset()
	l.state.refresh()
	if focus.Stage == step.Unpriced && !l.state.canShowUnpriced() {
		return
	}
	if focus.Column == tableau.None || slices.Contains(l.state.position.View.Columns(), focus.Column) {
		l.state.focus = focus
	}
}

func (l *looks) nextNotation(by int) { l.showIn(l.state.options.NotationAfter(l.state.session, by)) }

func (l *looks) showIn(next notation.Notation) {
	focus := l.state.focus
	settings := l.state.session.Settings
	settings.Notation = next.Name
	l.travel.goTo(l.state.node(), settings, func() {
		l.state.focus = focus
		l.Restyle()
		l.shell.Tell(draw.Accent, next.Name+": "+next.About)
	})
}

func (l *looks) toggleDecimals() {
	style := &l.state.options.Style
	style.Decimals = !style.Decimals
	l.Restyle()
	if style.Decimals {
		l.shell.Tell(draw.Normal,
			"Decimals. "+numeral.RoundedMark+" marks a rounded number; the arithmetic stays exact.")
	} else {
		l.shell.Tell(draw.Normal, "Fractions.")
	}
}

func (l *looks) toggleEpsilon() {
	wanted := !l.state.position.Perturbed()
	l.state.options.Style.Epsilon = wanted
	if wanted && !l.state.replaying {
		l.state.session.Settings.Strategy.Tie = tableau.Lexicographic
	}
	l.state.board.reset()
	l.state.refresh()
	switch {
	case !wanted:
		l.shell.Tell(draw.Normal, "ε is hidden. The tie-break stays lexicographic; r changes it.")
	case l.state.position.Perturbed():
		l.shell.Tell(draw.Normal, "Lexicographic tie-break, shown as ε, ε², … added to the right sides.")
	case !l.state.position.Tableau.Feasible():
		l.shell.Tell(draw.Caution, "ε shows only in a feasible tableau.")
	default:
		l.shell.Tell(draw.Caution, "ε needs the lexicographic tie-break, which this rule does not use. Press 2.")
	}
}
