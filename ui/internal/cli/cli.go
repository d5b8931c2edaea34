// Package cli is pivotlab's command line: its commands, flags and messages.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui"
)

// ErrUsage matches the errors that come from a wrong command line.
var ErrUsage = errors.New("wrong usage")

// A failure is an error met while carrying out a valid command line. Every
// other error, cobra's own among them, is wrong usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// A usageError is wrong usage that only a command itself can see.
type usageError struct{ error }

func misuse(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// action adapts a command's work to cobra.
func action(do func(cmd *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error { return asFailure(do(cmd, args)) }
}

// asFailure marks an error as a failure, unless it is wrong usage.
func asFailure(err error) error {
	if _, misused := errors.AsType[usageError](err); err != nil && !misused {
		return failure{err}
	}
	return err
}

// Run carries out a command line, and reports any error before returning it.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) error {
	cobra.MousetrapHelpText = ""       // a double-click on Windows opens the home screen
	cobra.EnableCommandSorting = false // they are listed by how often they are wanted
	root := rootCommand()
	root.SetArgs(append([]string{}, args...)) // nil would mean os.Args
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	if _, signalled := errors.AsType[tui.SignalError](err); err == nil || signalled {
		return err
	}
	printMessage(stderr, err.Error())
	if _, failed := errors.AsType[failure](err); failed {
		return err
	}
	fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
	return errors.Join(ErrUsage, err)
}

// printMessage writes a message that may quote a user's text, so it is made harmless.
func printMessage(stderr io.Writer, message string) {
	lines := strings.Split(message, "\n")
	for k := range lines {
		lines[k] = draw.Harmless(lines[k])
	}
	fmt.Fprintln(stderr, "pivotlab:", strings.Join(lines, "\n"))
}

// release is set by the linker in release builds.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); release == "" && ok && strings.HasPrefix(info.Main.Version, "v") {
		return strings.TrimPrefix(info.Main.Version, "v")
	}
	if release == "" {
		return "0.1.0-dev"
	}
	return release
}

func notice(cmd *cobra.Command, text string) { printMessage(cmd.ErrOrStderr(), "notice: "+text) }
