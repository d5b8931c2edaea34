package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/work/session"
)

type practiceOptions struct {
	*options
	request exercise.Request
	level   tutor.Level
	task    tutor.Task
	point   string
}

func practiceCommand() *cobra.Command {
	o := &practiceOptions{options: newOptions(), level: tutor.Choices, task: tutor.Primal}
	cmd := &cobra.Command{
		Use:   "practice [PROBLEM]",
		Short: "Choose and compute each step, and have it checked",
		Long: `Practice asks you for each step, checks it, and names any mistake. With no
PROBLEM it offers a new one, or makes the one that generate would print.
--task chooses what you practise, such as the dual method or a cut.
Any correct choice is accepted, unless --rule or --tie is given. Press s to save
the round for 'pivotlab grade'.`,
		Example: `  pivotlab practice
  pivotlab practice homework.txt --level cells --rule bland
  pivotlab practice --task cut --seed 7
  pivotlab practice --kind two-phase --seed s1234567`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			return oneArgument("PROBLEM")(cmd, args)
		},
		ValidArgsFunction: completeProblem,
		RunE:              action(o.orCoursework(o.practise)),
		Annotations:       map[string]string{screenOnly: "yes"},
	}
	addChoice(cmd, &o.level, "level", "how much you calculate yourself", tutor.Levels())
	addChoice(cmd, &o.task, "task", "what you practise", tutor.Tasks())
	addChoice(cmd, &o.method, "method", "the simplex method to practise", tableau.Methods())
	cmd.Flags().StringVar(&o.point, "point", "", "the `POINT` that the task slackness tests, as x1=3,x2=0")
	addRequestFlags(cmd, &o.request)
	o.addProblemFlags(cmd)
	o.addStrategyFlags(cmd)
	cmd.Flags().Lookup("rule").DefValue = "any"
	cmd.Flags().Lookup("tie").DefValue = "any"
	o.addNotationFlag(cmd)
	o.addASCIIFlag(cmd)
	o.addScreenFlags(cmd)
	o.addIDFlag(cmd)
	return o.withPreferences(cmd)
}

// chosenTask is empty where the problem's own start is to decide.
func (o *practiceOptions) chosenTask(cmd *cobra.Command) tutor.Task {
	switch {
	case cmd.Flags().Changed("task"):
		return o.task
	case cmd.Flags().Changed("point"):
		return tutor.Slackness
	case o.method == tableau.Dual:
		return tutor.DualMethod
	case cmd.Flags().Changed("method"):
		return tutor.Primal
	case cmd.Flags().Changed("kind"):
		return tutor.TaskFor(o.request.Kind)
	}
	return ""
}

func (o *practiceOptions) practise(cmd *cobra.Command, args []string) error {
	given := cmd.Flags().Changed
	shaped := hasRequestFlags(cmd)
	practice := &session.Practice{Level: string(o.level), Task: string(o.chosenTask(cmd))}
	practice.Point = o.point
	if !given("kind") {
		o.request.Kind = tutor.Task(practice.Task).Kind()
	}
	if given("rule") {
		practice.Rule = o.strategy.Rule
	}
	if given("tie") {
		practice.Tie = o.strategy.Tie
	}
	opening := tui.Opening{Practice: practice}
	err := atLeastOne(cmd, "vars", "rows", "pivots")
	switch {
	case err != nil:
	case shaped && len(args) > 0:
		err = misuse("--kind, --vars, --rows and --pivots make a problem, so they cannot be used with a PROBLEM")
	case given("method") && given("task"):
		err = misuse("--method and --task both choose what you practise; give only one")
	case given("basis") && len(args) == 0:
		err = misuse("--basis needs a PROBLEM")
	case given("point") && (len(args) == 0 || tutor.Task(practice.Task) != tutor.Slackness):
		err = misuse("--point needs a PROBLEM, and is only for --task slackness")
	case len(args) > 0:
		opening.Input, err = o.open(cmd, args[0])
		o.warnOfChanges(cmd, opening.Input)
		if saved := opening.Input.Saved; err == nil && saved.Settings.Options.ImplicitBounds {
			o.warn(cmd, "practice uses the plain ratio test, so the bounds become rows")
		}
	case shaped || given("seed"):
		o.request.Seed = o.strategy.Seed
		opening.Input, err = source.Generated(o.request, o.seed.text)
	}
	if err == nil && isDumb(cmd.OutOrStdout()) {
		err = dumbTerminal("print problems to do on paper with 'pivotlab generate'")
	}
	if err == nil && !onTerminal(cmd) {
		err = errors.New("practice needs a terminal; for problems on paper, see 'pivotlab generate'")
	}
	if err == nil && opening.Input.Saved != nil && opening.Input.Saved.Practice != nil {
		_, err = tutor.Resume(opening.Input.Saved)
		if given("level") || given("task") || given("point") || given("rule") || given("tie") {
			o.warn(cmd, "a saved round keeps its own level and rule")
		}
	}
	return o.show(cmd, opening, err)
}
