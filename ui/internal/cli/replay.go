package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/work/branching"
)

func replayCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "replay SESSION",
		Short: "Play a saved session, or print it",
		Long: `Replay plays a saved session from its first tableau. You can take over at any
step; the file changes only if you save.

With --format or --output it prints the moves that lead to the saved position.`,
		Example: `  pivotlab replay lecture.json
  pivotlab replay lecture.json --output lecture.html`,
		Args: oneArgument("SESSION"),
		RunE: action(o.replay),
	}
	o.addReplayFlags(cmd)
	return o.withPreferences(cmd)
}

func (o *options) addReplayFlags(cmd *cobra.Command) {
	o.addOutputFlags(cmd)
	o.addStyleFlags(cmd)
	o.addScreenFlags(cmd)
	o.addRecoverFlag(cmd)
}

// prints reports whether a command that could open the screen is to print instead.
func prints(cmd *cobra.Command) bool {
	given := cmd.Flags().Changed
	if cmd.Name() == "link" { // what it carries is for a screen
		return false
	}
	return cmd.Name() == "solve" || given("format") || given("output") || !onTerminal(cmd)
}

func (o *options) replay(cmd *cobra.Command, args []string) error {
	name := args[0]
	in, err := o.read(cmd, name)
	if err == nil && in.Saved == nil {
		return fmt.Errorf("%s is a problem, not a saved session; step through it with 'pivotlab %[1]s', "+
			"or make a session with 'pivotlab solve %[1]s --save FILE'", name)
	}
	if err == nil {
		o.override(cmd, in.Saved)
	}
	if !prints(cmd) {
		return o.show(cmd, tui.Opening{Input: in, Replay: true}, err)
	}
	if err != nil {
		return err
	}
	return o.printRecorded(cmd, in)
}

// printRecorded prints the line of moves that ends at a session's saved position.
func (o *options) printRecorded(cmd *cobra.Command, in source.Input) error {
	if o.format == export.Text && !cmd.Flags().Changed("steps") {
		o.steps = true
	}
	work := solution.Work{Session: in.Saved, Walk: in.Saved.Recorded()}
	printed := in.Saved.Current().Depth()
	if branching.Applies(in.Saved) {
		work.Search = branching.Of(in.Saved)
		printed = len(work.Search.Moves())
	}
	if rest := in.Saved.Moves() - printed; rest > 0 {
		notice(cmd, "left out: "+phrase.Count(rest, "move").String()+" after the saved position or on other branches")
	}
	_, err := o.printWork(cmd, work)
	return err
}
