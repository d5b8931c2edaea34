package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

func (f *settingFlags) addIntegerFlag(cmd *cobra.Command) { addIntegerFlag(cmd, &f.strategy.Integer) }

func addIntegerFlag(cmd *cobra.Command, method *tableau.IntegerMethod) {
	addChoice(cmd, method, "integer", "how to deal with integer variables", integer.Methods())
	cmd.Flags().Lookup("integer").DefValue = string(tableau.Relax)
}

// integerMethod returns the method under which a command will take its input. A command
// that has no flag for it works on the relaxation, unless it plays a saved session's own moves.
func integerMethod(cmd *cobra.Command, in source.Input) tableau.IntegerMethod {
	relaxes := slices.Contains([]string{"check", "compare", "convert", "dual", "practice"}, cmd.Name())
	switch {
	case cmd.Flags().Changed("integer"):
		return tableau.IntegerMethod(cmd.Flag("integer").Value.String())
	case in.Saved == nil || relaxes:
		return tableau.Relax
	}
	return in.Saved.Settings.Strategy.Integer
}

// reportNotices gives the notices of an input that are true under its integer method.
func reportNotices(cmd *cobra.Command, in source.Input) {
	method := integerMethod(cmd, in)
	for _, text := range in.Under(method).NoticesUnder(method) {
		switch {
		case !session.IsRelaxedNotice(text) || cmd.Flags().Changed("integer"):
			notice(cmd, text)
		case in.Lesson == nil || !playsLessons(cmd):
			notice(cmd, text+adviceOnIntegers(cmd))
		}
	}
}

// playsLessons reports whether a command follows a lesson's script, which chooses its own integer method.
func playsLessons(cmd *cobra.Command) bool {
	if !cmd.HasParent() {
		return !prints(cmd)
	}
	return cmd.Parent().Name() == "lessons"
}

// adviceOnIntegers follows the notice that integer restrictions are relaxed.
func adviceOnIntegers(cmd *cobra.Command) string {
	switch {
	case cmd.Name() == "dual":
		return ". This is the dual of that relaxation"
	case cmd.Name() == "convert":
		return ". To write the restriction too, add --integer branch"
	case cmd.Flags().Lookup("integer") != nil:
		return ". For whole values, add --integer cuts or --integer branch"
	}
	return ""
}
