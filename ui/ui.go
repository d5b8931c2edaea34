// Package ui is the pivotlab program, for a main function to call.
package ui

import (
	"context"
	"errors"
	"io"
	"syscall"

	"pivotlab/ui/internal/cli"
	"pivotlab/ui/internal/tui"
)

// ErrUsage matches, by errors.Is, the errors that come from a wrong command line.
var ErrUsage = cli.ErrUsage

// Run carries out a command line, given without the program's name. It opens
// the full screen only if stdout is a terminal. An error that it returns has
// been reported on stderr already.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) error {
	return cli.Run(ctx, args, stdin, stdout, stderr)
}

// EndedBy reports whether Run ended because a signal arrived while the full
// screen was open, and which. The terminal has been restored by then.
func EndedBy(err error) (syscall.Signal, bool) {
	signalled, ok := errors.AsType[tui.SignalError](err)
	return signalled.Signal, ok
}
