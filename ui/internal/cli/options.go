package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/work/bounded"
)

// options holds the flags that several commands share. Each command adds the
// groups that mean something to it.
type options struct {
	from      lpfile.Format
	parameter string
	recover   bool
	start     tableau.Start
	basis     string
	method    tableau.Method
	bounds    bounded.Treatment
	setup     setupFlags
	strategy  tableau.Strategy
	seed      seed
	maxPivots int
	branch    branchFlags

	bookName   string
	book       textbook.Book
	notation   string
	epsilon    bool
	decimals   bool
	ascii      bool
	theme      tui.Theme
	background tui.Background

	format  export.Format
	steps   bool
	warning string // for the screen to open with
	title   string
	id      string
	save    string
	whatIfs []string
	extras  map[string]*bool
}

const defaultMaxPivots = tui.DefaultMaxPivots

func newOptions() *options {
	o := &options{
		start:      tableau.TwoPhase,
		strategy:   tableau.Strategy{Rule: tableau.MostNegative, Tie: tableau.LowestIndex, Seed: 1},
		theme:      tui.Standard,
		background: tui.AutoBackground,
		method:     tableau.Primal,
		bounds:     bounded.AsRows,
		setup:      newSetupFlags(),
		book:       textbook.Lecture(),
		notation:   notation.Lecture.Name,
		extras:     map[string]*bool{},
		format:     export.Text,
		maxPivots:  defaultMaxPivots,
	}
	o.seed = seed{"1", &o.strategy.Seed}
	return o
}

func (o *options) addFromFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.from, "from", "the problem's format, if pivotlab does not recognise it", source.Formats())
	o.addParameterFlag(cmd)
}

func (o *options) addProblemFlags(cmd *cobra.Command) {
	o.addFromFlag(cmd)
	o.addRecoverFlag(cmd)
	addChoice(cmd, &o.start, "start", "how to find a first basis", tableau.Starts())
	cmd.Flags().StringVar(&o.basis, "basis", "", "start from these basic variables, one for each row, as in `x3,x4`")
	o.setup.addTo(cmd)
}

func (o *options) addMethodFlag(cmd *cobra.Command) {
	addChoice(cmd, &o.method, "method", "the simplex method to use", tableau.Methods())
	o.addBoundsFlag(cmd)
}

func addRuleFlag(cmd *cobra.Command, rule *tableau.Rule, about string) {
	flag := addChoice(cmd, rule, "rule", about, tableau.Rules())
	flag.aliases = map[string]tableau.Rule{"dantzig": tableau.MostNegative}
}

func (o *options) addStrategyFlags(cmd *cobra.Command) {
	addRuleFlag(cmd, &o.strategy.Rule, "the rule that chooses the entering variable")
	o.addTieFlags(cmd)
}

func (o *options) addTieFlags(cmd *cobra.Command) {
	addChoice(cmd, &o.strategy.Tie, "tie", "how to break a tie in the ratio test", tableau.Ties())
	o.addSeedFlag(cmd)
}

func (o *options) addSeedFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&o.seed, "seed", "the seed for random choices: a number, or any text such as a student's id")
}

func (o *options) addLimitFlag(cmd *cobra.Command) {
	cmd.Flags().IntVar(&o.maxPivots, "max-pivots", defaultMaxPivots, "stop a run after `N` pivots")
}

func (o *options) addNotationFlag(cmd *cobra.Command) {
	o.addBookFlag(cmd)
	addChoice(cmd, &o.notation, "notation", "the layout of a tableau", notation.Names())
}

func (o *options) addStyleFlags(cmd *cobra.Command) {
	o.addNotationFlag(cmd)
	cmd.Flags().BoolVar(&o.epsilon, "epsilon", false,
		"show the lexicographic tie-break as epsilon in the right sides")
	cmd.Flags().BoolVar(&o.decimals, "decimals", false, "show decimals instead of fractions; rounded ones are marked")
	o.addASCIIFlag(cmd)
}

func (o *options) addASCIIFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.ascii, "ascii", false, "draw with ASCII characters only")
}

func (o *options) addScreenFlags(cmd *cobra.Command) {
	addChoice(cmd, &o.theme, "theme", "the screen's colours", tui.Themes())
	addChoice(cmd, &o.background, "background", "the terminal's background colour", tui.Backgrounds())
}

func (o *options) addRecoverFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.recover, "recover", false, "open a damaged session, with the moves before the damage")
}

func addFormatFlag(cmd *cobra.Command, format *export.Format, formats []export.Format) {
	addChoice(cmd, format, "format", "the format of the result", formats)
}

func (o *options) addOutputFlags(cmd *cobra.Command) {
	addFormatFlag(cmd, &o.format, export.Formats())
	cmd.Flags().BoolVar(&o.steps, "steps", false,
		"show every tableau (on by default for markdown, latex, beamer and html; --steps=false turns it off)")
	cmd.Flags().StringVar(&o.title, "title", "", "use `TEXT` as the document's title")
	for _, extra := range report.Extras() {
		o.extras[extra.Name] = cmd.Flags().Bool(extra.Name, false, "add "+extra.About)
	}
}
