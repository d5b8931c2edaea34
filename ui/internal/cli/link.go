package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/link"
)

func linkCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "link PROBLEM ADDRESS",
		Short: "Print a link that opens a problem in a browser",
		Long: `Link prints a link that opens a problem, a lesson, a session or an assignment in a
browser. ADDRESS is where you have put pivotlab.html, the program as one web page.
The link carries the whole file after its #, so nothing reaches a server.

A problem opens in each student's own book. With --book, or any other flag about
the method, it opens in the same way for everyone.`,
		Example: `  pivotlab link beale https://example.edu/pivotlab.html
  pivotlab link homework.txt https://example.edu/pivotlab.html --book taha`,
		Args:              linkArguments,
		ValidArgsFunction: completeProblem,
		RunE:              action(o.link),
	}
	o.addProblemFlags(cmd)
	o.addMethodFlag(cmd)
	o.addStrategyFlags(cmd)
	o.addIntegerFlag(cmd)
	o.addNotationFlag(cmd)
	return o.withPreferences(cmd)
}

func linkArguments(_ *cobra.Command, args []string) error {
	if len(args) != 2 {
		return misuse("link needs a PROBLEM, and then the ADDRESS of the page")
	}
	if err := link.CheckAddress(args[1]); err != nil {
		return misuse("%v", err)
	}
	return nil
}

func (o *options) link(cmd *cobra.Command, args []string) error {
	carried, err := o.carried(cmd, args[0])
	if err != nil {
		return err
	}
	text, err := link.Make(args[1], carried)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), text)
	return err
}

// carried returns what a link must carry to open as the command line does. It refuses what would not open.
func (o *options) carried(cmd *cobra.Command, name string) (link.Link, error) {
	in, err := o.open(cmd, name)
	if c, ok := errors.AsType[*source.Coursework](err); ok {
		return courseworkLink(cmd, c)
	}
	switch {
	case err != nil:
		return link.Link{}, err
	case in.Content != nil || setsHowToSolve(cmd):
		return source.SnapshotLink(in.Saved.Snapshot())
	case in.Lesson != nil:
		_, err := in.Script()
		return source.LessonLink(in.Lesson), err
	}
	return source.ProblemLink(in.Source)
}

func courseworkLink(cmd *cobra.Command, c *source.Coursework) (link.Link, error) {
	h, err := assignment.ReadEither(c)
	switch {
	case err != nil:
		return link.Link{}, err
	case setsHowToSolve(cmd):
		return link.Link{}, misuse("an assignment sets its own book, start and rule; leave the flags out")
	case source.IsHandIn(c.Data):
		return source.SessionLink(c.Data), nil
	}
	return source.AssignmentLink(h.Assignment.Text), nil
}

// setsHowToSolve reports whether a flag was given, other than those about reading and writing.
func setsHowToSolve(cmd *cobra.Command) (sets bool) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		sets = sets || flag.Name != "from" && flag.Name != "parameter" && flag.Name != "output"
	})
	return sets
}
