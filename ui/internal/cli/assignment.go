package cli

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exam"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/lazy"
)

func assignmentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "assignment",
		Short: "Set work for a class, or make exam variants",
		Long: `An assignment is one small text file: its problems, how they are to be worked,
and their points. A student opens it with 'pivotlab FILE', gives an id, and saves
one file for 'pivotlab grade'.`,
		Example: `  pivotlab assignment new --output week3.assignment
  pivotlab assignment check week3.assignment
  pivotlab assignment variants week3.assignment --count 4 --output exam.tex`,
		Args: cobra.NoArgs,
		RunE: action(func(cmd *cobra.Command, _ []string) error { return cmd.Help() }),
	}
	cmd.AddCommand(newAssignmentCommand(), checkAssignmentCommand(), variantsCommand())
	return cmd
}

func newAssignmentCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "new",
		Short: "Print a first assignment to edit",
		Long: `New prints an assignment with two problems, whose comments say what each key can
be. Its title comes from the name of the file, and its book from --book or else
from your settings.`,
		Example: `  pivotlab assignment new --book taha --output week4.assignment`,
		Args:    cobra.NoArgs,
		RunE:    action(o.newAssignment),
	}
	o.addBookFlag(cmd)
	return o.withPreferences(cmd)
}

func (o *options) newAssignment(cmd *cobra.Command, _ []string) error {
	path := outputPath(cmd)
	text := assignment.Template(titleFromName(filepath.Base(path)), o.book)
	// The marks depend on the file that was given out, and this line is easily run again by mistake.
	if path != standardOutput && source.HoldsWork(host.UserDisk(), path) {
		old, err := host.Read(host.UserDisk(), path)
		if err != nil || string(old) != text {
			return fmt.Errorf("%s has your work in it; give --output another name, or delete the file first", path)
		}
	}
	_, err := io.WriteString(cmd.OutOrStdout(), text)
	return err
}

var letterThenDigit = lazy.Pattern(`(\pL)(\d)`)

// titleFromName makes "Week 3" of week3.assignment, so that two weeks do not get the same problems.
func titleFromName(file string) string {
	title, isNamed := strings.CutSuffix(file, source.AssignmentExtension)
	title = strings.TrimSpace(strings.NewReplacer("-", " ", "_", " ").Replace(title))
	if !isNamed || title == "" {
		return "Homework 1"
	}
	return phrase.Capital(letterThenDigit().ReplaceAllString(title, "$1 $2"))
}

func checkAssignmentCommand() *cobra.Command {
	p := newPrinter()
	cmd := &cobra.Command{
		Use:     "check FILE",
		Short:   "Check an assignment, and say what a student will get",
		Example: `  pivotlab assignment check week3.assignment`,
		Args:    oneArgument("FILE"),
		RunE:    action(p.checkAssignment),
	}
	p.addASCIIFlag(cmd)
	return cmd
}

func (p *printer) checkAssignment(cmd *cobra.Command, args []string) error {
	a, err := assignment.Open(host.UserDisk(), args[0])
	if err != nil {
		return err
	}
	report, err := exam.Check(cmd.Context(), a)
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	return p.write(cmd, report.Write)
}

type variantsOptions struct {
	printer
	count        int
	roster       rosterFlags
	parts        exam.Parts
	instructions string
}

var paperFormats = []export.Format{export.Text, export.Markdown, export.LaTeX, export.LaTeXFragment, export.HTML}

func variantsCommand() *cobra.Command {
	o := &variantsOptions{printer: newPrinter(), parts: exam.Both}
	cmd := &cobra.Command{
		Use:   "variants FILE",
		Short: "Print exam variants of an assignment, with their keys",
		Long: `Variants prints a sheet for each number or each student, and then a key for each.
Every sheet and key begins a new page. A sheet has the problems that its id gets
on the screen; the id of a numbered variant is its number. The assignment's own
instructions are for the screen, and are not printed.`,
		Example: `  pivotlab assignment variants week3.assignment --count 4 --output exam.tex
  pivotlab assignment variants week3.assignment --id s1234567 --print keys`,
		Args: oneArgument("FILE"),
		RunE: action(o.variants),
	}
	cmd.Flags().IntVar(&o.count, "count", 0, "make `N` numbered variants")
	o.roster.addTo(cmd, "make one for each student in `FILE`, a CSV or a list of ids")
	cmd.Flags().String("id", "", "make one for the student with this `ID`")
	cmd.Flags().StringVar(&o.instructions, "instructions", "", "print `TEXT` above the problems of each sheet")
	addChoice(cmd, &o.parts, "print", "which pages", []exam.Parts{exam.Both, exam.Questions, exam.Keys})
	addFormatFlag(cmd, &o.format, paperFormats)
	o.addASCIIFlag(cmd)
	return cmd
}

func (o *variantsOptions) variants(cmd *cobra.Command, args []string) error {
	students, err := o.students(cmd)
	if err != nil {
		return err
	}
	a, err := assignment.Open(host.UserDisk(), args[0])
	if err != nil {
		return err
	}
	variants := make([]exam.Variant, max(o.count, len(students)))
	for k := range variants {
		if students == nil {
			variants[k], err = exam.Numbered(a, k+1)
		} else {
			variants[k], err = exam.ForStudent(a, students[k])
		}
		if err := cmp.Or(err, cmd.Context().Err()); err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		variants[k].AsksForName = students == nil
		if o.instructions != "" {
			variants[k].Instructions = []string{o.instructions}
		}
	}
	if !a.DependsOnID() && len(variants) > 1 {
		notice(cmd, "every variant has the same problems; for different ones, use generate: in the assignment")
	}
	for _, repeat := range exam.Repeats(variants) {
		notice(cmd, repeat)
	}
	return o.printVariants(cmd, args[0], variants, o.parts)
}

// students returns those that the flags name. There are none under --count.
func (o *variantsOptions) students(cmd *cobra.Command) ([]assignment.Student, error) {
	given := cmd.Flags().Changed
	ways := 0
	for _, flag := range []string{"count", "roster", "id"} {
		if given(flag) {
			ways++
		}
	}
	switch {
	case ways != 1:
		return nil, misuse("variants needs exactly one of --count, --roster and --id")
	case given("count") && (o.count < 1 || o.count > assignment.MaxStudents):
		return nil, misuse("--count must be from 1 to %d", assignment.MaxStudents)
	case given("roster") || given("id-column"):
		roster, err := o.roster.open(cmd)
		return roster.Students, err
	case given("id"):
		id, err := givenID(cmd)
		return []assignment.Student{{ID: id}}, err
	}
	return nil, nil
}

func (p *printer) printVariants(cmd *cobra.Command, name string, variants []exam.Variant, parts exam.Parts) error {
	document, err := exam.Document(cmd.Context(), variants, parts)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if p.format == export.HTML { // for the window; on paper every sheet has the title already
		document.Title = variants[0].Assignment.Title
	}
	return p.write(cmd, document.Write)
}
