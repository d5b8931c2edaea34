// Pivotlab teaches the simplex method in the terminal, one exact pivot at a time.
package main

import (
	"context"
	"errors"
	"os"

	"pivotlab/ui"
)

func main() {
	os.Exit(exitCode(ui.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr)))
}

func exitCode(err error) int {
	const signalled = 128 // plus the signal's number, as shells report it
	if signal, ok := ui.EndedBy(err); ok {
		return signalled + int(signal)
	}
	switch {
	case err == nil:
		return 0
	case errors.Is(err, ui.ErrUsage):
		return 2
	}
	return 1
}
