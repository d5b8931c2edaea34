package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/working"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/session"
)

// checkWorking marks the tableaux in a file, or on standard input.
func (o *checkOptions) checkWorking(cmd *cobra.Command, problem, work string) error {
	if problem == source.Stdin && work == source.Stdin {
		return misuse("only one of PROBLEM and WORK can be -; put the other in a file")
	}
	in, err := o.open(cmd, problem)
	if err != nil {
		return err
	}
	if in.Problem.Parameter != nil {
		return session.ErrParameter
	}
	var text string
	if work == source.Stdin {
		work = "standard input"
		text, err = working.Read(cmd.InOrStdin())
	} else {
		text, err = working.ReadFile(host.UserDisk(), work)
	}
	var result *working.Result
	if err == nil {
		result, err = working.Check(in.Saved, text)
	}
	if errors.Is(err, working.ErrNoTableau) && in.Saved.Source.Tableau != nil {
		return fmt.Errorf("%s has no tableau, but %s has; give the problem first, and then your working", work, problem)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", work, err)
	}
	return o.write(cmd, func(out io.Writer, options export.Options) error {
		return result.Write(out, cmp.Or(o.title, in.Saved.Source.Title), options)
	})
}
