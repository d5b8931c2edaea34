package grade

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// Report sets out a class's results, file by file.
func Report(results []Result, set *Set) export.Report[Result] {
	table := sessionTable
	if set.Assignment != nil || set.Roster.Students != nil {
		table = studentTable
	}
	onRoster := RosterNotes(slices.DeleteFunc(slices.Clone(results), Result.isStray)) // details has those
	blocks := slices.Concat(
		[]page.Block{table(results)},
		section("Roster", onRoster), section("Flags", flagged(results)),
		details(results), commonest(results))
	first, later := kindColumns()
	header := []string{
		"file", "finished", "status", "objective", "pivots", "by_rule", "mistakes", "hints",
		"level", "rule", "title", "different_problem", "error",
	}
	scores := []string{"id", "score", "out_of", "flags", "replaced_by"}
	return export.Report[Result]{
		Title: "Marks", Records: results, Key: "id",
		Pages:  []export.Page{{Blocks: blocks}},
		Header: slices.Concat(header, first, []string{"given_moves"}, scores, later),
		Fields: func(r Result) []string { return r.fields(first, later) },
	}
}

// kindColumns splits the kinds of mistake, so that a new one moves none of the CSV's columns.
func kindColumns() (first, later []string) {
	var kinds []string
	for _, t := range tutor.Treatments() {
		kinds = append(kinds, string(t.Kind))
	}
	end := slices.Index(kinds, string(tutor.CornerSign)) + 1
	return kinds[:end], kinds[end:]
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

func (r Result) fields(firstKinds, laterKinds []string) []string {
	counts := func(kinds []string) (fields []string) {
		for _, kind := range kinds {
			fields = append(fields, strconv.Itoa(r.times(tutor.Kind(kind))))
		}
		return fields
	}
	ifMarked := func(fields ...string) []string {
		if !r.isMarked() { // nothing is known, and a 0 would sort among the best
			clear(fields)
		}
		return fields
	}
	return slices.Concat(
		[]string{r.File}, ifMarked(yesOrNo(r.Finished)), []string{string(r.Status)},
		ifMarked(r.Objective, strconv.Itoa(r.Pivots), strconv.Itoa(r.ByRule), strconv.Itoa(len(r.Mistakes))),
		ifMarked(strconv.Itoa(r.Hints), r.Level, string(r.Rule), r.Title, yesOrNo(r.Different)),
		[]string{r.Error}, ifMarked(counts(firstKinds)...), ifMarked(strconv.Itoa(r.GivenMoves)),
		[]string{r.ID}, ifMarked(assignment.Rounded(r.Score), assignment.Rounded(r.OutOf), r.flagNames()),
		[]string{r.ReplacedBy}, ifMarked(counts(laterKinds)...))
}

func (r Result) times(kind tutor.Kind) int {
	count := 0
	for _, m := range r.Mistakes {
		if m.Kind == kind {
			count++
		}
	}
	return count
}

func (r Result) shownScore() string {
	if !r.isMarked() {
		return ""
	}
	return assignment.Rounded(r.Score)
}

func (r Result) flagNames() string {
	var names []string
	for _, f := range r.Flags {
		names = append(names, string(f))
	}
	return strings.Join(names, " ")
}

func (r Result) scoreCell() page.Cell {
	return page.NumberCell(phrase.Number(assignment.Rounded(r.Score)))
}

func scoreHeading(results []Result) phrase.Text {
	if len(results) == 0 {
		return phrase.Words("score")
	}
	return phrase.Words("score/" + assignment.Rounded(results[0].OutOf))
}

func sessionTable(results []Result) page.Block {
	rows := make([][]page.Cell, len(results))
	for k, r := range results {
		rows[k] = []page.Cell{
			page.NameCell(phrase.Words(r.File)), page.WordCell(yesOrNo(r.Finished)), page.WordCell(string(r.Status)),
		}
		if r.isMarked() {
			rows[k] = append(rows[k],
				page.CountCell(r.Pivots), page.CountCell(len(r.Mistakes)), page.CountCell(r.Hints),
				page.WordCell(r.remark()), r.scoreCell(), page.WordCell(r.flagNames()))
		}
	}
	header := phrase.Formats("file", "finished", "verdict", "pivots", "mistakes", "hints", "work")
	return page.Show(page.TableOf(append(header, scoreHeading(results), phrase.Words("flags")), rows))
}

// studentTable has only the file that counts for each id. A file with no id goes by its own name.
func studentTable(results []Result) page.Block {
	var rows [][]page.Cell
	for _, r := range results {
		row := []page.Cell{page.NameCell(phrase.Words(cmp.Or(r.whose(), r.File)))}
		switch {
		case r.ReplacedBy != "":
			continue
		case r.isMarked():
			row = append(row, page.WordCell(r.done()), page.CountCell(len(r.Mistakes)), page.CountCell(r.Hints),
				r.scoreCell(), page.WordCell(r.flagNames()))
		default:
			row = append(row, page.WordCell(string(r.Status)))
		}
		rows = append(rows, row)
	}
	header := phrase.Formats("student", "done", "mistakes", "hints")
	return page.Show(page.TableOf(append(header, scoreHeading(results), phrase.Words("flags")), rows))
}

// whose gives the id, and the name if the roster has one.
func (r Result) whose() string {
	if r.Name == "" {
		return r.ID
	}
	return r.ID + " (" + r.Name + ")"
}

// fileAndID names the file, and its id if the file's name does not.
func (r Result) fileAndID() string {
	if strings.Contains(strings.ToLower(r.File), r.student.Key()) {
		return r.File
	}
	return r.File + " (" + r.ID + ")"
}

// done says how many of the problems have every question answered.
func (r Result) done() string {
	count := 0
	for _, p := range r.parts {
		if p.Questions > 0 && p.Answered == p.Questions {
			count++
		}
	}
	return fmt.Sprintf("%d of %d", count, len(r.parts))
}

func (r Result) remark() string {
	work := fmt.Sprintf("stepper: %d by rule", r.ByRule)
	if r.Level != "" {
		work = strings.TrimSpace("practice: " + r.Level + " " + string(r.Rule))
	}
	if r.Task != "" {
		work += ", " + r.Task
	}
	if r.Point != "" {
		work += ", with --point"
	}
	if r.GivenMoves > 0 {
		work += ", began after " + phrase.Count(r.GivenMoves, "move").String()
	}
	if seed, generated := source.SeedIn(r.Title); generated {
		work += ", seed " + seed
	}
	if r.Different {
		work = "DIFFERENT PROBLEM; " + work
	}
	return work
}

// faults says why a file, or a problem in it, was not marked.
func (r Result) faults() []string {
	if r.Error != "" {
		return []string{"not marked: " + r.Error}
	}
	var faults []string
	for k, p := range r.parts {
		if p.Error != "" {
			faults = append(faults, fmt.Sprintf("problem %d was not marked: %s", k+1, p.Error))
		}
	}
	return faults
}

// remarks says why a file was flagged, and what that has cost.
func (r Result) remarks() []string {
	var remarks []string
	for _, reason := range r.Reasons {
		label := string(reason.Flag)
		if reason.Problem > 0 {
			label += fmt.Sprintf(", problem %d", reason.Problem)
		}
		remarks = append(remarks, "["+label+"] "+reason.Why)
	}
	accepted := new(big.Rat)
	for _, p := range r.parts {
		accepted.Add(accepted, p.earned())
	}
	if accepted.Cmp(r.Score) != 0 {
		score := assignment.Rounded(accepted)
		remarks = append(remarks, fmt.Sprintf("If you accept the work as it is, its score is %s.", score))
	}
	return remarks
}

func flagged(results []Result) []string {
	var lines []string
	for _, r := range results {
		if remarks := r.remarks(); remarks != nil {
			lines = append(lines, r.fileAndID()+": "+strings.Join(remarks, " "))
		}
	}
	return lines
}

// details gives each file's mistakes by kind, or the reason that it was not marked or does not count.
func details(results []Result) []page.Block {
	var lines []string
	for _, r := range results {
		var facts []string
		for _, t := range tutor.Tallies(r.Mistakes) {
			facts = append(facts, fmt.Sprintf("%s ×%d", t.Kind, t.Times))
		}
		facts = append(facts, r.faults()...)
		if r.ReplacedBy != "" {
			facts = append(facts, fmt.Sprintf("not counted: the best file of %s is %s", r.ID, r.ReplacedBy))
		}
		if facts != nil {
			lines = append(lines, strings.ReplaceAll(r.fileAndID()+": "+strings.Join(facts, ", "), "\n", " "))
		}
	}
	if lines == nil {
		return nil
	}
	return []page.Block{page.Title(phrase.Words("By file")), page.Quote(page.Plain, strings.Join(lines, "\n"))}
}

func section(heading string, lines []string) []page.Block {
	if lines == nil {
		return nil
	}
	blocks := []page.Block{page.Title(phrase.Words(heading))}
	for _, line := range lines {
		blocks = append(blocks, page.SayWords(page.Plain, strings.ReplaceAll(line, "\n", " ")))
	}
	return blocks
}

func commonest(results []Result) []page.Block {
	results = slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return r.ReplacedBy != "" })
	var all []tutor.Mistake
	for _, r := range results {
		all = append(all, r.Mistakes...)
	}
	var rows [][]page.Cell
	for _, t := range tutor.Tallies(all) {
		files := len(slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return r.times(t.Kind) == 0 }))
		rows = append(rows, []page.Cell{
			page.WordCell(string(t.Kind)), {Text: t.About}, page.CountCell(t.Times), page.CountCell(files),
			page.WordCell(strings.Join(lessonsOn(t.Kind, results), ", ")),
		})
	}
	if rows == nil {
		return nil
	}
	return []page.Block{
		page.Title(phrase.Words("The commonest mistakes")),
		page.Show(page.TableOf(phrase.Formats("code", "mistake", "times", "files", "lesson"), rows)),
	}
}
