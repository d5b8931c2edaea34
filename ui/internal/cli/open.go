package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
	"pivotlab/ui/internal/lesson"
	"pivotlab/ui/internal/session"
	"pivotlab/ui/internal/source"
)

// open reads what an argument names, and returns it with a session in Saved:
// the saved one, with what the flags change, or else a new one.
func (o *options) open(cmd *cobra.Command, name string) (source.Input, error) {
	settings, err := o.settings(cmd)
	if err != nil {
		return source.Input{}, err
	}
	in, err := o.read(cmd, name)
	switch given := cmd.Flags().Changed; {
	case err != nil:
	case given("start") || given("basis") || given("method") || given("slacks"):
		if in.Saved != nil {
			notice(cmd, "the saved moves belong to another start, so this begins again from the session's problem")
		}
		in = source.Input{Source: in.Source, Path: in.Path}
		fallthrough
	case in.Saved == nil:
		if in.Lesson != nil && in.Lesson.Options.Basis == nil && prints(cmd) {
			in.Lesson.Options.Slacks = settings.Options.Slacks // only its text, which is not printed, needs its own names
		}
		in.Saved, err = in.Session(settings)
	default:
		o.override(cmd, &in.Saved.Settings)
	}
	return in, err
}

// override changes the saved settings that a flag was given for.
func (o *options) override(cmd *cobra.Command, s *session.Settings) {
	given := cmd.Flags().Changed
	if given("rule") {
		s.Strategy.Rule = o.strategy.Rule
	}
	if given("tie") {
		s.Strategy.Tie = o.strategy.Tie
	}
	if given("notation") {
		s.Notation = o.notation
	}
	if given("seed") {
		s.Strategy.Seed = o.strategy.Seed
	}
}

// read reads what an argument names, and reports its notices.
func (o *options) read(cmd *cobra.Command, name string) (source.Input, error) {
	in, err := source.Open(name, cmd.InOrStdin(), o.from)
	switch sound, damaged := source.Recovered(err); {
	case errors.Is(err, source.ErrUnknown):
		return in, fmt.Errorf("%w%s", err, mendUnknown(cmd, name))
	case damaged && o.recover:
		notice(cmd, fmt.Sprintf("%v. %s; going on with that.", err, sound.SoundPart()))
		in, err = sound, nil
	case damaged && cmd.Flags().Lookup("recover") != nil:
		return in, fmt.Errorf("%w\n  %s: add --recover to open that much. The file is left as it is", err, sound.SoundPart())
	}
	for _, text := range in.Notices {
		notice(cmd, text)
	}
	return in, err
}

func notice(cmd *cobra.Command, text string) { report(cmd.ErrOrStderr(), "notice: "+text) }

// mendUnknown offers the nearest lesson, command or neighbouring file.
func mendUnknown(cmd *cobra.Command, name string) string {
	known := lessons.Names()
	if !cmd.HasParent() {
		known = append(known, commandNames(cmd)...)
	}
	folder := filepath.Dir(name)
	neighbours, _ := os.ReadDir(folder) // a folder that cannot be listed just offers nothing
	for _, entry := range neighbours {
		known = append(known, filepath.Join(folder, entry.Name()))
	}
	if mend := suggestion(name, known); mend != "" {
		return mend
	}
	return "; 'pivotlab lessons' lists the lessons"
}

// completeProblem offers the lessons. Shells fall back on files where none fits.
func completeProblem(_ *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var names []cobra.Completion
	for _, l := range lesson.Builtins() {
		if strings.HasPrefix(l.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
