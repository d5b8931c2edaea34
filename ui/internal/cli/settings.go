package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
	"pivotlab/ui/internal/work/traits"
)

// flagSettings gathers the flags that a session keeps.
func (o *options) flagSettings() session.Settings {
	settings := session.Settings{Strategy: o.strategy, Notation: o.notation, Book: o.book.Storable()}
	settings.Options = o.book.Options
	settings.Options.Start = o.start
	if o.method == tableau.Dual {
		settings.Options.Method = o.method
	}
	if o.bounds == bounded.Implicit {
		settings.Options.ImplicitBounds = true
	}
	settings.Options = o.setup.over(settings.Options)
	if o.epsilon {
		settings.Strategy.Tie = tableau.Lexicographic
	}
	settings.Options.Basis = strings.FieldsFunc(o.basis, func(r rune) bool { return r == ',' })
	for k, name := range settings.Options.Basis {
		settings.Options.Basis[k] = strings.TrimSpace(name)
	}
	return settings
}

// settings is flagSettings, once the flags have been checked against each other.
func (o *options) settings(cmd *cobra.Command) (session.Settings, error) {
	given := cmd.Flags().Changed
	if given(setup.M.Key) && !given("start") {
		o.start = tableau.BigM
	}
	settings := o.flagSettings()
	switch {
	case given(setup.M.Key) && (o.start != tableau.BigM || given("basis") || o.method == tableau.Dual):
		return settings, misuse("--big-m starts by the big-M method; leave out --basis, --method and any other --start")
	case given("basis") && given("start"):
		return settings, misuse("--basis and --start cannot be used together; give one of them")
	case given("basis") && len(settings.Options.Basis) == 0:
		return settings, misuse("--basis needs the basic variables, as in --basis x3,x4")
	case o.method == tableau.Dual && o.start != tableau.TwoPhase:
		return settings, misuse("--method dual starts from the slacks, or from --basis; leave --start out")
	case o.epsilon && given("tie") && o.strategy.Tie != tableau.Lexicographic:
		return settings, misuse("--epsilon shows the lexicographic tie-break; leave --tie out")
	case given("max-pivots") && o.maxPivots < 1:
		return settings, misuse("--max-pivots must be at least 1")
	}
	if err := o.checkBounds(); err != nil {
		return settings, err
	}
	o.noteIgnoredFlags(cmd, settings.Strategy)
	return settings, nil
}

// noteIgnoredFlags gives notice of a rule or a tie-break that will have no effect.
func (o *options) noteIgnoredFlags(cmd *cobra.Command, s tableau.Strategy) {
	ruleTraits := traits.Of(s.Rule)
	otherTie := s.Tie != tableau.LowestIndex
	tieAsked := cmd.Flags().Changed("tie") || o.epsilon
	// A rule that has its own ties and draws no lots gives them to the lowest index anyway.
	tieIgnored := ruleTraits.OwnTies && (ruleTraits.Seeded || otherTie)
	switch {
	case o.method == tableau.Dual && (!ruleTraits.Dual || otherTie):
		notice(cmd, "the dual method has two rules, most-negative and bland, and breaks ties by the lowest index; "+
			"other rules act as most-negative")
	case tieAsked && tieIgnored:
		notice(cmd, "--rule "+string(s.Rule)+" breaks ties in its own way, so --tie and --epsilon have no effect on it")
	}
}

// style takes the notation from a session's settings, if they have one.
func (o *options) style(settings session.Settings) notation.Style {
	if settings.Notation == "" && settings.Book == "" {
		settings = o.flagSettings()
	}
	style := textbook.StyleOf(settings)
	style.Decimals = o.decimals
	style.Epsilon = o.epsilon
	return style
}

func (o *options) chosenExtras() []report.Extra {
	return slices.DeleteFunc(report.Extras(), func(e report.Extra) bool {
		return o.extras[e.Name] == nil || !*o.extras[e.Name]
	})
}
