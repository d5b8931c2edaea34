package cli

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/exercise"
	"pivotlab/ui/internal/export"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
	"pivotlab/ui/internal/tui"
)

// options holds the flags that several commands share. Each command adds the
// groups that mean something to it.
type options struct {
	from      lpfile.Format
	recover   bool
	start     tableau.Start
	basis     string
	method    tableau.Method
	slacks    string
	strategy  tableau.Strategy
	seed      seed
	maxPivots int

	notation string
	epsilon  bool
	decimals bool
	ascii    bool
	theme    tui.Theme

	format export.Format
	steps  bool
	save   string
	extras map[string]*bool
}

const defaultMaxPivots = 100_000

func newOptions() *options {
	o := &options{
		start:     tableau.TwoPhase,
		strategy:  tableau.Strategy{Rule: tableau.MostNegative, Tie: tableau.LowestIndex, Seed: 1},
		theme:     tui.Standard,
		method:    tableau.Primal,
		slacks:    notation.SlackNamings()[0].Letter,
		notation:  notation.Lecture.Name,
		extras:    map[string]*bool{},
		format:    export.Text,
		maxPivots: defaultMaxPivots,
	}
	o.seed = seed{"1", &o.strategy.Seed}
	return o
}

func (o *options) addFromFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.from, "from", "the problem's format, if its content does not tell", lpfile.Formats())
}

func (o *options) addProblemFlags(cmd *cobra.Command) {
	o.addFromFlag(cmd)
	o.addRecoverFlag(cmd)
	addChoice(cmd, &o.start, "start", "how to find a first basis", tableau.Starts())
	cmd.Flags().StringVar(&o.basis, "basis", "", "start from these basic variables, one a row, as in `x3,x4`")
	o.addSlacksFlag(cmd)
}

func (o *options) addSlacksFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.slacks, "slacks", "the letter of the slacks' names", notation.SlackLetters())
}

func (o *options) addMethodFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.method, "method", "which simplex method", tableau.Methods())
}

func addRuleFlag(cmd *cobra.Command, rule *tableau.Rule, about string) {
	addChoice(cmd, rule, "rule", about, tableau.Rules()).aliases = map[string]tableau.Rule{"dantzig": tableau.MostNegative}
}

func (o *options) addStrategyFlags(cmd *cobra.Command) {
	addRuleFlag(cmd, &o.strategy.Rule, "which column enters")
	o.addTieFlags(cmd)
}

func (o *options) addTieFlags(cmd *cobra.Command) {
	addChoice(cmd, &o.strategy.Tie, "tie", "which row leaves in a tie", tableau.Ties())
	o.addSeedFlag(cmd)
}

func (o *options) addSeedFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&o.seed, "seed", "what chance goes by: a number, or any text such as a student's id")
}

// A seed is a flag's text, which sets the strategy's number.
type seed struct {
	text   string
	number *uint64
}

func (s *seed) String() string { return s.text }

func (s *seed) Type() string { return "SEED" }

func (s *seed) Set(text string) error {
	if s.text = strings.TrimSpace(text); s.text == "" {
		return errors.New("it takes a number or some text")
	}
	*s.number = exercise.Seed(s.text)
	return nil
}

func (o *options) addLimitFlag(cmd *cobra.Command) {
	cmd.Flags().IntVar(&o.maxPivots, "max-pivots", defaultMaxPivots, "stop a run after `N` pivots")
}

func (o *options) addNotationFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.notation, "notation", "how to set out a tableau", notation.Names())
}

func (o *options) addStyleFlags(cmd *cobra.Command) {
	o.addNotationFlag(cmd)
	cmd.Flags().BoolVar(&o.epsilon, "epsilon", false, "show the lexicographic tie-break as ε in the right sides")
	cmd.Flags().BoolVar(&o.decimals, "decimals", false, "show decimals, marked where rounded, and not fractions")
	o.addASCIIFlag(cmd)
}

func (o *options) addASCIIFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.ascii, "ascii", false, "draw with ASCII characters only")
}

func (o *options) addScreenFlags(cmd *cobra.Command) {
	addChoice(cmd, &o.theme, "theme", "the screen's colours", tui.Themes())
}

func (o *options) addRecoverFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.recover, "recover", false, "open the sound first moves of a damaged session")
}

func (o *options) addOutputFlags(cmd *cobra.Command) {
	addChoice(cmd, &o.format, "format", "what to write", export.Formats())
	cmd.Flags().BoolVar(&o.steps, "steps", false, "show every tableau; markdown, latex and html always do, unless =false")
	for _, extra := range notation.Extras() {
		o.extras[extra.Name] = cmd.Flags().Bool(extra.Name, false, "add "+extra.About)
	}
}

// flagSettings gathers the flags that a session keeps.
func (o *options) flagSettings() session.Settings {
	settings := session.Settings{Strategy: o.strategy, Notation: o.notation, Options: tableau.Options{Start: o.start}}
	if o.method == tableau.Dual {
		settings.Options.Method = o.method
	}
	if o.slacks != notation.SlackNamings()[0].Letter {
		settings.Options.Slacks = o.slacks
	}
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
	settings, given := o.flagSettings(), cmd.Flags().Changed
	switch {
	case given("basis") && given("start"):
		return settings, misuse("--basis takes the place of --start; give one of them")
	case given("basis") && len(settings.Options.Basis) == 0:
		return settings, misuse("--basis needs the basic variables, as in --basis x3,x4")
	case o.method == tableau.Dual && o.start != tableau.TwoPhase:
		return settings, misuse("--method dual starts from the slacks, or from --basis; leave --start out")
	case o.epsilon && given("tie") && o.strategy.Tie != tableau.Lexicographic:
		return settings, misuse("--epsilon shows the lexicographic tie-break; leave --tie out")
	case given("max-pivots") && o.maxPivots < 1:
		return settings, misuse("--max-pivots must be at least 1")
	}
	rule := o.strategy.Rule
	if o.method == tableau.Dual && (rule != tableau.Bland && rule != tableau.MostNegative || settings.Strategy.Tie != tableau.LowestIndex) {
		notice(cmd, "the dual method has two rules, most-negative and bland, and gives ties to the lowest index; other rules act as most-negative")
	} else if (given("tie") || o.epsilon) && (rule == tableau.Random || rule == tableau.Bland && settings.Strategy.Tie != tableau.LowestIndex) {
		notice(cmd, "--rule "+string(rule)+" settles ties its own way, so --tie has no effect on it")
	}
	return settings, nil
}

// style takes the notation from a session's settings, if they have one.
func (o *options) style(settings session.Settings) notation.Style {
	return notation.Style{
		Notation: notation.Named(cmp.Or(settings.Notation, o.notation)), Numerals: notation.Numerals{Decimals: o.decimals}, Epsilon: o.epsilon,
	}
}

func (o *options) chosenExtras() []notation.Extra {
	return slices.DeleteFunc(notation.Extras(), func(e notation.Extra) bool { return o.extras[e.Name] == nil || !*o.extras[e.Name] })
}
