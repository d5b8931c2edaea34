package cli

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/work/session"
)

// solveToSave is solve, which under --save a broken pipe does not kill.
func (o *options) solveToSave(cmd *cobra.Command, args []string) error {
	if !cmd.Flags().Changed("save") {
		return o.solve(cmd, args)
	}
	if o.save == "" {
		return misuse("--save needs a file name")
	}
	brokenPipes := make(chan os.Signal, 1)
	signal.Notify(brokenPipes, syscall.SIGPIPE)
	defer signal.Stop(brokenPipes)
	return o.solve(cmd, args)
}

// printAndSave is printWork, followed by --save if that was given. The run is then finished and saved
// even if its text has nowhere to go, as after "| head".
func (o *options) printAndSave(cmd *cobra.Command, work solution.Work) (session.Outcome, error) {
	if !cmd.Flags().Changed("save") {
		return o.printWork(cmd, work)
	}
	run := &persistentRun{walk: work.Walk}
	work.Walk = run.visit
	outcome, printErr := o.printWork(cmd, work)
	if err := run.finish(); err != nil {
		return outcome, err
	}
	if err := save(cmd, work.Session, o.save); err != nil {
		return outcome, err
	}
	if errors.Is(printErr, syscall.EPIPE) {
		return outcome, tui.SignalError{Signal: syscall.SIGPIPE} // it ends quietly, as it does without --save
	}
	return outcome, printErr
}

// A persistentRun makes a walk to its end, whatever happens to the visits.
type persistentRun struct {
	walk session.Walk
	done bool
	err  error // of the walk itself
}

// visit is a [session.Walk]. After an error it stops visiting, and returns that error at the end.
func (r *persistentRun) visit(visit func(*session.Node) error) (outcome session.Outcome, visitErr error) {
	r.done = true
	outcome, r.err = r.walk(func(n *session.Node) error {
		if visitErr == nil {
			visitErr = visit(n)
		}
		return nil
	})
	return outcome, errors.Join(r.err, visitErr)
}

// finish makes the walk if nobody has, and returns the walk's own error.
func (r *persistentRun) finish() error {
	if !r.done {
		_, r.err = r.walk.Finish()
	}
	return r.err
}

func save(cmd *cobra.Command, s *session.Session, path string) error {
	data, err := s.Snapshot().Encode()
	if err != nil {
		return fmt.Errorf("cannot save %s: %w", path, err)
	}
	replacement, err := host.Replace(path, host.WriteOptions{})
	if err != nil {
		return host.WriteError(path, err)
	}
	defer replacement.Discard()
	if _, err := replacement.Write(data); err != nil {
		return host.WriteError(path, err)
	}
	return commitWithBackup(cmd, replacement, path)
}

// commitWithBackup replaces a file, and says where its old content is kept.
func commitWithBackup(cmd *cobra.Command, replacement *host.Replacement, path string) error {
	backup, err := replacement.CommitWithBackup()
	if err == nil && backup != "" {
		notice(cmd, fmt.Sprintf("%s was replaced; the old file is kept as %s", path, backup))
	}
	return host.WriteError(path, err)
}
