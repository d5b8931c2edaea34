package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
)

// options are the flags of a command that solves a problem or shows one. Each command adds those that mean
// something to it. One that does neither has only the parts that it needs.
type options struct {
	reader
	*settingFlags
	pivotLimit
	printer
	workFlags
	screenFlags

	branch  branchFlags
	whatIfs whatIfs
	save    string
}

const defaultMaxPivots = tui.DefaultMaxPivots

func newOptions() *options {
	return &options{
		settingFlags: newSettingFlags(),
		pivotLimit:   pivotLimit{defaultMaxPivots},
		printer:      newPrinter(),
		screenFlags:  screenFlags{theme: tui.Standard, background: tui.AutoBackground},
	}
}

func (o *options) addProblemFlags(cmd *cobra.Command) {
	o.addFromFlag(cmd)
	o.addRecoverFlag(cmd)
	start := addChoice(cmd, &o.start, "start", "how to find a first basis", tableau.Starts())
	start.aliases = map[string]tableau.Start{"m": tableau.BigM, "m-method": tableau.BigM}
	cmd.Flags().StringVar(&o.basis, "basis", "", "start from these basic variables, one for each row, as in `x3,x4`")
	o.setup.addTo(cmd)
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

func (o *options) addOutputFlags(cmd *cobra.Command) {
	addFormatFlag(cmd, &o.format, export.Formats())
	o.addTitleFlag(cmd)
	o.addWorkFlags(cmd)
}

type screenFlags struct {
	theme      tui.Theme
	background tui.Background
}

func (f *screenFlags) addScreenFlags(cmd *cobra.Command) {
	addChoice(cmd, &f.theme, "theme", "the screen's colours", tui.Themes())
	addChoice(cmd, &f.background, "background", "the terminal's background colour", tui.Backgrounds())
}
