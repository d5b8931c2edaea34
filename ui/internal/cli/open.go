package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
	"pivotlab/ui/internal/session"
	"pivotlab/ui/internal/source"
)

// open starts a session on the problem that an argument names.
func (o *options) open(cmd *cobra.Command, name string) (*session.Session, error) {
	settings, err := o.settings(cmd)
	if err != nil {
		return nil, err
	}
	problem, err := o.read(cmd, name)
	if err != nil {
		return nil, err
	}
	return session.New(problem, settings)
}

// read reads the problem that an argument names, and reports its notices.
func (o *options) read(cmd *cobra.Command, name string) (session.Source, error) {
	problem, err := source.Open(name, cmd.InOrStdin(), o.from)
	if errors.Is(err, source.ErrUnknown) {
		return problem, fmt.Errorf("%w%s", err, mendUnknown(cmd, name))
	}
	for _, text := range problem.Notices {
		notice(cmd, text)
	}
	return problem, err
}

func notice(cmd *cobra.Command, text string) { report(cmd.ErrOrStderr(), "notice: "+text) }

// mendUnknown offers the nearest lesson, command or neighbouring file.
func mendUnknown(cmd *cobra.Command, name string) string {
	var known []string
	for _, lesson := range lessons.All() {
		known = append(known, lesson.Name)
	}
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
	for _, lesson := range lessons.All() {
		if strings.HasPrefix(lesson.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(lesson.Name, lesson.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
