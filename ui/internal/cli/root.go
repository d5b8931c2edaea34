package cli

import (
	"os"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/work/typed"
)

func rootCommand() *cobra.Command {
	o := newOptions()
	root := &cobra.Command{
		Use:   "pivotlab [PROBLEM]",
		Short: "Step through the simplex method, one exact pivot at a time",
		Long: `pivotlab steps through the simplex method, one exact pivot at a time.

With no argument it opens the home screen. PROBLEM is a file, - for standard
input, the name of a lesson, a saved session, an assignment or a link. Without a
terminal it prints every step.`,
		Example: `  pivotlab                          choose a lesson
  pivotlab first-pivots             step through a lesson
  pivotlab homework.txt             step through a problem of your own
  pivotlab beale --theme projector  show cycling to a class
  pivotlab solve homework.txt       print the answer`,
		Version:           version(),
		Args:              rootArguments,
		ValidArgsFunction: completeProblem,
		SilenceErrors:     true,
		SilenceUsage:      true,
		RunE:              action(o.orCoursework(o.step)),
	}
	root.SetVersionTemplate("pivotlab {{.Version}}\n")
	root.SetFlagErrorFunc(suggestFlag)
	o.addProblemFlags(root)
	o.addMethodFlag(root)
	o.addStrategyFlags(root)
	o.addIntegerFlag(root)
	o.branch.addTo(root)
	o.addStyleFlags(root)
	o.addScreenFlags(root)
	o.addLimitFlag(root)
	o.addIDFlag(root)
	addFormatFlag(root, &o.format, export.Formats())
	root.AddCommand(
		solveCommand(),
		checkCommand(),
		replayCommand(),
		resumeCommand(),
		lessonsCommand(),
		booksCommand(),
		practiceCommand(),
		generateCommand(),
		assignmentCommand(),
		gradeCommand(),
		linkCommand(),
		compareCommand(),
		experimentCommand(),
		dualCommand(),
		convertCommand(),
	)
	addOutputFlag(root)
	return o.withPreferences(root)
}

func rootArguments(cmd *cobra.Command, args []string) error {
	if len(args) <= 1 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && typed.Nearest(args[0], commandNames(cmd)) != "" {
		return misuse("there is no command %q%s", args[0], suggestion(args[0], commandNames(cmd)))
	}
	return oneArgument("PROBLEM")(cmd, args)
}

func commandNames(cmd *cobra.Command) []string {
	var names []string
	for _, c := range cmd.Root().Commands() {
		if !c.Hidden {
			names = append(names, c.Name())
		}
	}
	return names
}

// oneArgument requires exactly one, and calls it by the given name.
func oneArgument(name string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return misuse("%s needs a %s", cmd.Name(), name)
		case len(args) > 1:
			return misuse("%s needs one %s, not %d; put a name with spaces in quotes", cmd.Name(), name, len(args))
		}
		return nil
	}
}

// step opens the stepper or the home screen, or prints where there is no terminal.
func (o *options) step(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) == 0 && cmd.Flags().Changed("basis"):
		return misuse("--basis needs a PROBLEM")
	case len(args) == 0 && slices.ContainsFunc([]string{"output", "format"}, cmd.Flags().Changed):
		return misuse("--output and --format need a PROBLEM")
	case len(args) == 0 && isDumb(cmd.OutOrStdout()):
		notice(cmd, dumbTerminal("print the steps with 'pivotlab PROBLEM'").Error())
		return cmd.Help()
	case len(args) == 0 && !onTerminal(cmd):
		return cmd.Help()
	case len(args) == 0:
		return o.show(cmd, tui.Opening{}, nil)
	case prints(cmd):
		o.steps = true
		return o.solve(cmd, args)
	}
	in, err := o.open(cmd, args[0])
	if err == nil {
		err = o.branch.apply(cmd, in.Saved)
	}
	isLessonFile := in.Lesson != nil && in.Lesson.Name == "" && in.Content == nil
	if err == nil && isLessonFile { // a test checks the built-in ones
		_, err = in.Script()
	}
	// A lesson's text is true only under its own rule and notation, so with others it waits to be asked for.
	defaults := newOptions()
	unusual := o.strategy != defaults.strategy || o.notation != defaults.notation || o.epsilon
	ownWay := unusual || slices.ContainsFunc([]string{"rule", "tie", "notation"}, cmd.Flags().Changed)
	return o.show(cmd, tui.Opening{Input: in, Exploring: ownWay}, err)
}
