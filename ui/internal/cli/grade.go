package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/grade"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/export"
)

type gradeOptions struct {
	printer
	assignment string
	problem    string
	request    exercise.Request
	level      tutor.Level
	task       tutor.Task

	roster rosterFlags

	feedback       string
	feedbackFormat export.Format
}

func gradeCommand() *cobra.Command {
	o := &gradeOptions{printer: newPrinter(), feedbackFormat: export.HTML}
	cmd := &cobra.Command{
		Use:   "grade PATH...",
		Short: "Mark hand-ins and saved sessions, given as files or folders",
		Long: `Grade recomputes each file from its problem and the student's attempts or
pivots, and trusts no stored score. It checks the work; it cannot prove who did it.

A problem's score is its points, less what mistakes and hints cost, times the
share of its questions that were answered. Without --assignment it is out of 10,
a mistake costs 0.5 and a hint 0.25. Work that is not what was set is flagged,
and scores 0. A file that may be a copy is flagged, and keeps its score.

If each student practised with their own seed, give the --kind and any sizes that
you set. Work is then flagged if its problem is not the one that its seed gives.`,
		Example: `  pivotlab grade handed-in/ --assignment week3.assignment --feedback pages
  pivotlab grade handed-in/ --assignment week3.assignment --roster class.csv --output marks.csv
  pivotlab grade handed-in/ --problem exercise.txt --level cells`,
		RunE: action(o.grade),
	}
	flags := cmd.Flags()
	flags.StringVar(&o.assignment, "assignment", "", "mark by your own copy of the assignment, in `FILE`")
	flags.StringVar(&o.problem, "problem", "", "flag work whose problem is not the one in `FILE`")
	addChoice(cmd, &o.level, "level", "flag work below this level", tutor.Levels())
	addChoice(cmd, &o.task, "task", "flag work on any other task", tutor.Tasks())
	addRequestFlags(cmd, &o.request)
	o.roster.addTo(cmd, "the class, in `FILE`: list who is missing, and give the CSV one row for each student")
	flags.StringVar(&o.feedback, "feedback", "", "write a page for each student into `FOLDER`")
	addChoice(cmd, &o.feedbackFormat, "feedback-format", "the format of those pages",
		[]export.Format{export.HTML, export.LaTeX, export.Markdown, export.Text})
	addFormatFlag(cmd, &o.format, export.TableFormats())
	o.addASCIIFlag(cmd)
	return cmd
}

func (o *gradeOptions) grade(cmd *cobra.Command, paths []string) error {
	if err := o.checkUsage(cmd, paths); err != nil {
		return err
	}
	set, err := o.set(cmd)
	if err != nil {
		return err
	}
	results := grade.Paths(host.UserDisk(), paths, set)
	inputErr := checkMarkable(paths, results)
	if inputErr != nil && o.format == export.Text { // the table would only hide it; a script still gets its rows
		return inputErr
	}
	report := grade.Report(results, set)
	if o.roster.path != "" && o.format == export.CSV {
		report = grade.Gradebook(results, set)
		for _, note := range grade.RosterNotes(results) {
			notice(cmd, note)
		}
	}
	if err := o.write(cmd, report.Write); err != nil {
		return err
	}
	if title, isOther := grade.AllFromOtherAssignment(results); isOther {
		notice(cmd, fmt.Sprintf("no hand-in fits %s; if you gave out another file, with the title %q, mark by that one",
			o.assignment, title))
	}
	if inputErr != nil || o.feedback == "" {
		return inputErr
	}
	return o.writeFeedback(cmd, results)
}

// checkMarkable finds the mistakes in a command line that leave nothing to mark.
func checkMarkable(paths []string, results []grade.Result) error {
	switch {
	case !slices.ContainsFunc(paths, exists):
		return fmt.Errorf("there is no file or folder named %q", paths[0])
	case grade.OnlyLacksAssignment(results):
		return misuse("this is work on an assignment; add --assignment FILE, with the file that you gave out")
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (o *gradeOptions) checkUsage(cmd *cobra.Command, paths []string) error {
	given := cmd.Flags().Changed
	for _, name := range []string{"assignment", "roster", "feedback"} {
		if given(name) && cmd.Flags().Lookup(name).Value.String() == "" {
			return misuse("--%s needs a name after it", name)
		}
	}
	switch {
	case len(paths) == 0:
		return misuse("grade needs a PATH: a hand-in, a saved session, or a folder of them")
	case given("assignment") && (given("problem") || given("level") || given("task") || hasRequestFlags(cmd)):
		return misuse("--assignment sets the problems, their level and their task, so no other flag can set them")
	case given("problem") && hasRequestFlags(cmd):
		return misuse("--problem names the problem, so --kind, --vars, --rows and --pivots cannot be used with it")
	case given("feedback-format") && !given("feedback"):
		return misuse("--feedback-format needs --feedback FOLDER")
	}
	return atLeastOne(cmd, "vars", "rows", "pivots")
}

// set reads what the flags say was set.
func (o *gradeOptions) set(cmd *cobra.Command) (*grade.Set, error) {
	output := outputPath(cmd)
	if sameFile(output, o.roster.path) || sameFile(output, o.assignment) {
		return nil, misuse("--output would replace %s; give it another name", output)
	}
	set := &grade.Set{Level: o.level, Task: o.task}
	set.IsOwn = func(path string) bool {
		return sameFile(path, o.assignment) || sameFile(path, o.roster.path) || sameFile(path, output) ||
			grade.IsFeedback(path) && sameFile(filepath.Dir(path), o.feedback)
	}
	var err error
	switch {
	case o.assignment != "":
		set.Assignment, err = assignment.Open(host.UserDisk(), o.assignment)
	case cmd.Flags().Changed("problem"):
		in, readErr := new(reader).read(cmd, o.problem)
		set.Problem, err = &in, readErr
	case hasRequestFlags(cmd):
		set.Request = &o.request
		if !cmd.Flags().Changed("kind") {
			o.request.Kind = o.task.Kind()
		}
		set.Task = cmp.Or(o.task, tutor.TaskFor(o.request.Kind))
	}
	if err != nil {
		return nil, err
	}
	set.Roster, err = o.roster.open(cmd)
	return set, err
}

func (o *gradeOptions) writeFeedback(cmd *cobra.Command, results []grade.Result) error {
	k := slices.IndexFunc(fileTypes, func(t fileType) bool { return t.format == string(o.feedbackFormat) })
	pages := grade.FeedbackOn(results, strings.TrimPrefix(fileTypes[k].extensions[0], "."))
	options := export.Options{Format: o.feedbackFormat, ASCII: o.ascii, Width: export.FileWidth}
	for _, p := range pages {
		var text bytes.Buffer
		path := filepath.Join(o.feedback, p.FileName)
		err := p.Write(&text, options)
		if err == nil {
			err = host.Save(host.UserDisk(), path, text.Bytes(), host.WriteOptions{MakeFolder: true, SkipSync: true})
		}
		if err != nil {
			return errorAfterResult{err}
		}
	}
	notice(cmd, fmt.Sprintf("wrote %s of feedback into %s", phrase.Count(len(pages), "page"), o.feedback))
	return nil
}
