package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
)

// A reader has the flags that say how to read a PROBLEM.
type reader struct {
	from      lpfile.Format
	parameter string
	recover   bool

	warning string // about what was read, for the screen to open with
}

func (r *reader) addFromFlag(cmd *cobra.Command) {
	addChoice(cmd, &r.from, "from", "the problem's format, if pivotlab does not recognise it", source.Formats())
	r.addParameterFlag(cmd)
}

func (r *reader) addRecoverFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&r.recover, "recover", false, "open a damaged session, with the moves before the damage")
}

// read reads what an argument names, and reports its notices.
func (r *reader) read(cmd *cobra.Command, name string) (source.Input, error) {
	in, err := source.Open(host.UserDisk(), name, cmd.InOrStdin(), r.from)
	in, err = r.withParameter(cmd, in, err)
	switch recovered, damaged := source.Recovered(err); {
	case errors.Is(err, source.ErrUnknown):
		return in, fmt.Errorf("%w%s", err, adviceForUnknown(cmd, name))
	case damaged && r.recover:
		notice(cmd, fmt.Sprintf("%v. %s; only that part is used.", err, recovered.UndamagedPart()))
		in = recovered
		err = nil
	case damaged && cmd.Flags().Lookup("recover") != nil:
		return in, fmt.Errorf("%w\n  %s: add --recover to open that part. The file is not changed",
			err, recovered.UndamagedPart())
	}
	if in.Problem != nil {
		reportNotices(cmd, in)
	}
	return in, err
}

// warn gives a notice, and keeps it for the screen, which would hide it.
func (r *reader) warn(cmd *cobra.Command, text string) {
	notice(cmd, text)
	r.warning = text
}

// warnOfChanges is for a command that works on a session's problem as it was first set.
func (r *reader) warnOfChanges(cmd *cobra.Command, in source.Input) {
	if in.Saved != nil && in.Latest() != in.Saved.Root().Problem() {
		r.warn(cmd, "this uses the problem as it was before the session's what-if changes")
	}
}

// adviceForUnknown offers the nearest lesson, command or neighbouring file.
func adviceForUnknown(cmd *cobra.Command, name string) string {
	known := lessons.Names()
	if !cmd.HasParent() {
		known = append(known, commandNames(cmd)...)
	}
	folder := filepath.Dir(name)
	neighbours, _ := os.ReadDir(folder) // a folder that cannot be listed just offers nothing
	for _, entry := range neighbours {
		known = append(known, filepath.Join(folder, entry.Name()))
	}
	if advice := suggestion(name, known); advice != "" {
		return advice
	}
	return "; 'pivotlab lessons' lists the lessons"
}

// completeProblem offers the lessons. Shells fall back on files where none fits.
func completeProblem(_ *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var names []cobra.Completion
	for _, l := range lesson.Outlines() {
		if strings.HasPrefix(l.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
