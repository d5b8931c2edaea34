package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
	"pivotlab/ui/internal/work/traits"
)

// settingFlags are those that say how a problem is solved, and in what notation.
type settingFlags struct {
	start    tableau.Start
	basis    string
	method   tableau.Method
	bounds   bounded.Treatment
	setup    setupFlags
	strategy tableau.Strategy
	seed     seed

	bookName string
	book     textbook.Book
	notation string
	epsilon  bool
	decimals bool
}

func newSettingFlags() *settingFlags {
	f := &settingFlags{
		start:    tableau.TwoPhase,
		method:   tableau.Primal,
		bounds:   bounded.AsRows,
		setup:    newSetupFlags(),
		strategy: tableau.Strategy{Rule: tableau.MostNegative, Tie: tableau.LowestIndex},
		book:     textbook.Lecture(),
		notation: notation.Lecture.Name,
	}
	f.seed = newSeed(&f.strategy.Seed)
	return f
}

func (f *settingFlags) addMethodFlag(cmd *cobra.Command) {
	addChoice(cmd, &f.method, "method", "the simplex method to use", tableau.Methods())
	f.addBoundsFlag(cmd)
}

func addRuleFlag(cmd *cobra.Command, rule *tableau.Rule, about string) {
	flag := addChoice(cmd, rule, "rule", about, tableau.Rules())
	flag.aliases = map[string]tableau.Rule{"dantzig": tableau.MostNegative}
}

func (f *settingFlags) addStrategyFlags(cmd *cobra.Command) {
	addRuleFlag(cmd, &f.strategy.Rule, "the rule that chooses the entering variable")
	f.addTieFlags(cmd)
}

func (f *settingFlags) addTieFlags(cmd *cobra.Command) {
	addChoice(cmd, &f.strategy.Tie, "tie", "how to break a tie in the ratio test", tableau.Ties())
	f.seed.addTo(cmd)
}

// flagSettings gathers the flags that a session keeps.
func (f *settingFlags) flagSettings() session.Settings {
	settings := session.Settings{Strategy: f.strategy, Notation: f.notation, Book: f.book.Storable()}
	settings.Options = f.book.Options
	settings.Options.Start = f.start
	if f.method == tableau.Dual {
		settings.Options.Method = f.method
	}
	if f.bounds == bounded.Implicit {
		settings.Options.ImplicitBounds = true
	}
	settings.Options = f.setup.over(settings.Options)
	if f.epsilon {
		settings.Strategy.Tie = tableau.Lexicographic
	}
	settings.Options.Basis = strings.FieldsFunc(f.basis, func(r rune) bool { return r == ',' })
	for k, name := range settings.Options.Basis {
		settings.Options.Basis[k] = strings.TrimSpace(name)
	}
	return settings
}

// settings is flagSettings, once the flags have been checked against each other.
func (f *settingFlags) settings(cmd *cobra.Command) (session.Settings, error) {
	given := cmd.Flags().Changed
	if given(setup.M.Key) && !given("start") {
		f.start = tableau.BigM
	}
	settings := f.flagSettings()
	switch {
	case given(setup.M.Key) && (f.start != tableau.BigM || given("basis") || f.method == tableau.Dual):
		return settings, misuse("--big-m starts by the big-M method; leave out --basis, --method and any other --start")
	case given("basis") && given("start"):
		return settings, misuse("--basis and --start cannot be used together; give one of them")
	case given("basis") && len(settings.Options.Basis) == 0:
		return settings, misuse("--basis needs the basic variables, as in --basis x3,x4")
	case f.method == tableau.Dual && f.start != tableau.TwoPhase:
		return settings, misuse("--method dual starts from the slacks, or from --basis; leave --start out")
	case f.epsilon && given("tie") && f.strategy.Tie != tableau.Lexicographic:
		return settings, misuse("--epsilon shows the lexicographic tie-break; leave --tie out")
	}
	if err := cmp.Or(atLeastOne(cmd, "max-pivots"), f.checkBounds(cmd)); err != nil {
		return settings, err
	}
	f.noteIgnoredFlags(cmd, settings.Strategy)
	return settings, nil
}

// noteIgnoredFlags gives notice of a rule or a tie-break that will have no effect.
func (f *settingFlags) noteIgnoredFlags(cmd *cobra.Command, s tableau.Strategy) {
	ruleTraits := traits.Of(s.Rule)
	otherTie := s.Tie != tableau.LowestIndex
	tieAsked := cmd.Flags().Changed("tie") || f.epsilon
	// A rule that has its own ties and draws no lots gives them to the lowest index anyway.
	tieIgnored := ruleTraits.OwnTies && (ruleTraits.Seeded || otherTie)
	switch {
	case f.method == tableau.Dual && (!ruleTraits.Dual || otherTie):
		notice(cmd, "the dual method has two rules, most-negative and bland, and breaks ties by the lowest index; "+
			"other rules act as most-negative")
	case tieAsked && tieIgnored:
		notice(cmd, "--rule "+string(s.Rule)+" breaks ties in its own way, so --tie and --epsilon have no effect on it")
	}
}

// style takes the notation from a session's settings, if they have one.
func (f *settingFlags) style(settings session.Settings) notation.Style {
	if settings.Notation == "" && settings.Book == "" {
		settings = f.flagSettings()
	}
	style := textbook.StyleOf(settings)
	style.Decimals = f.decimals
	style.Epsilon = f.epsilon
	return style
}

// overriddenStart returns a session's or a lesson's own start, with what the flags change.
func (f *settingFlags) overriddenStart(cmd *cobra.Command, own, flags tableau.Options) tableau.Options {
	given := cmd.Flags().Changed
	otherMethod := given("method") && cmp.Or(own.Method, tableau.Primal) != f.method
	otherStart := given("start") || given(setup.M.Key) || given("basis")
	switch {
	case otherMethod && !otherStart && own.Given != nil && own.Given.Artificials == nil:
		own.Method = flags.Method
	case otherMethod || otherStart:
		own.Given = nil
		own.Start = flags.Start
		own.Basis = flags.Basis
		own.Method = flags.Method
	}
	if given("bounds") && own.ImplicitBounds != (f.bounds == bounded.Implicit) {
		own.ImplicitBounds = flags.ImplicitBounds
		own.Basis = flags.Basis // its own has another size
	}
	changed := f.setup.given(cmd).over(own)
	if !setup.SameNames(own, changed) {
		changed.Basis = flags.Basis // its own basis may name slacks
	}
	return changed
}
