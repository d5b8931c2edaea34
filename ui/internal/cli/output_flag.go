package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/tui"
)

// screenOnly is the annotation of a command that prints no result, and so takes no --output.
const screenOnly = "screen-only"

// addOutputFlag gives --output to a command and to all those under it. A command need know nothing of
// it: its standard output is then the file, and its --format or --to is set by the file's extension.
func addOutputFlag(cmd *cobra.Command) {
	for _, sub := range cmd.Commands() {
		addOutputFlag(sub)
	}
	if cmd.Annotations[screenOnly] != "" {
		return
	}
	about := "write the result to `FILE`"
	if slices.ContainsFunc(formatFlags, func(name string) bool { return cmd.Flags().Lookup(name) != nil }) {
		about += ", in the format that its extension names"
	}
	path := cmd.Flags().StringP("output", "o", standardOutput, about)
	cmd.Flags().Lookup("output").DefValue = ""
	// This runs before PreRun, where the settings that apply depend on the format.
	cmd.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error { return checkOutput(cmd, *path) }
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *path == standardOutput {
			return run(cmd, args)
		}
		return asFailure(runInto(*path, cmd, args, run))
	}
}

// standardOutput is the name that stands for it.
const standardOutput = "-"

func outputPath(cmd *cobra.Command) string { return cmd.Flags().Lookup("output").Value.String() }

func checkOutput(cmd *cobra.Command, path string) error {
	save := cmd.Flags().Lookup("save")
	switch {
	case path == "":
		return misuse("--output needs a file name")
	case save != nil && save.Changed && samePath(path, save.Value.String()):
		return misuse("--output and --save name the same file; give them different names")
	}
	return setFormatByExtension(cmd, path)
}

// samePath reports whether two paths name one file, which need not exist yet.
func samePath(a, b string) bool {
	inOneFolder := sameFile(filepath.Dir(a), filepath.Dir(b))
	return sameFile(a, b) || inOneFolder && filepath.Base(a) == filepath.Base(b)
}

// An errorAfterResult ends a command that has printed a whole result all the same, as at the pivot limit.
type errorAfterResult struct{ error }

// runInto runs a command with a file as its standard output. The file changes only if the result is whole.
func runInto(path string, cmd *cobra.Command, args []string, run func(*cobra.Command, []string) error) error {
	replacement, err := host.Replace(path, host.WriteOptions{})
	if err != nil {
		return host.WriteError(path, err)
	}
	ctx, cancel := context.WithCancelCause(cmd.Context())
	defer cancel(nil)
	file := &outputFile{replacement: replacement, path: path, ctx: ctx, cancel: cancel}
	defer file.close()
	if format := cmd.Flags().Lookup("format"); format != nil && format.Value.String() == string(export.CSV) {
		file.opening = byteOrderMark // without it Excel does not take the file for UTF-8
	}
	cmd.SetContext(ctx)
	cmd.SetOut(file)
	runErr := run(cmd, args)
	if signalled, ok := errors.AsType[tui.SignalError](context.Cause(ctx)); ok {
		return signalled
	}
	if _, whole := errors.AsType[errorAfterResult](runErr); runErr != nil && !whole {
		return runErr
	}
	// A file that holds no work is taken for an earlier result, of which a copy would only be clutter.
	isInput := slices.ContainsFunc(args, func(arg string) bool { return sameFile(arg, path) })
	if replacement.Overwrites() && (isInput || source.HoldsWork(host.UserDisk(), path)) {
		err = commitWithBackup(cmd, replacement, path)
	} else {
		err = host.WriteError(path, replacement.Commit())
	}
	if err != nil {
		return err
	}
	return runErr
}

// leaveOutputFile sends a result that is not whole to standard output, even under --output.
func leaveOutputFile(cmd *cobra.Command) {
	if file, ok := cmd.OutOrStdout().(*outputFile); ok {
		notice(cmd, fmt.Sprintf("the result is not complete, so %s was not written", file.path))
		cmd.SetOut(nil) // it then has its parent's
	}
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}
