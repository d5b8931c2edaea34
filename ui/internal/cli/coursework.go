package cli

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exam"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/tui"
)

func (o *options) addIDFlag(cmd *cobra.Command) {
	cmd.Flags().String("id", "", "your student `ID`, for an assignment")
}

// givenID is zero without --id.
func givenID(cmd *cobra.Command) (assignment.ID, error) {
	if !cmd.Flags().Changed("id") {
		return assignment.ID{}, nil
	}
	id, err := assignment.ParseID(cmd.Flag("id").Value.String())
	if err != nil {
		return id, misuse("--id: %v", err)
	}
	return id, nil
}

// orCoursework runs a command on a problem. If that turns out to be an assignment or a hand-in, it opens that.
func (o *options) orCoursework(run func(*cobra.Command, []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		var err error
		switch {
		case !cmd.Flags().Changed("id"):
			err = run(cmd, args)
		case len(args) == 0:
			return misuse("--id needs an assignment's file")
		default:
			_, err = o.read(cmd, args[0])
			if err == nil {
				return misuse("--id needs an assignment's file, and %s is not one", args[0])
			}
		}
		if c, ok := errors.AsType[*source.Coursework](err); ok {
			return o.openCoursework(cmd, c)
		}
		return err
	}
}

// openCoursework shows a student's problems, or prints them where there is no terminal.
func (o *options) openCoursework(cmd *cobra.Command, c *source.Coursework) error {
	id, err := givenID(cmd)
	if err != nil {
		return err
	}
	h, err := assignment.ReadEither(c)
	if err != nil {
		return err
	}
	if !id.IsZero() && !h.ID.IsZero() && !id.Is(h.ID) {
		return fmt.Errorf("%s has the id %s; open it without --id, and choose \"Correct your id\"", c.Name, h.ID)
	}
	setByFile := []string{"level", "task", "point", "book", "notation", "start", "basis", "method", "rule", "tie"}
	if slices.ContainsFunc(setByFile, cmd.Flags().Changed) {
		o.warn(cmd, "an assignment sets its own level, book, start and rule")
	}
	if !prints(cmd) {
		return o.show(cmd, tui.Opening{Fault: c, ID: id}, nil)
	}
	if !h.ID.IsZero() {
		id = h.ID
	}
	switch {
	case !slices.Contains(paperFormats, o.format):
		return misuse("an assignment cannot be printed as %s", o.format)
	case id.IsZero() && h.Assignment.DependsOnID():
		return misuse("each student gets different problems from %s; add --id with your student id", c.Name)
	}
	variant, err := exam.ForStudent(h.Assignment, assignment.Student{ID: id})
	if err != nil {
		return fmt.Errorf("%s: %w", c.Name, err)
	}
	variant.Instructions = h.Assignment.Instructions
	if !h.ID.IsZero() {
		variant.Rounds = h.Rounds
	}
	return o.printVariants(cmd, c.Name, []exam.Variant{variant}, exam.Questions)
}
