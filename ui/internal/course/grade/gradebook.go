package grade

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// Gradebook is the CSV with one row for each student, in the roster's order.
// A score is blank where nothing was marked, so that an import does not enter a 0.
func Gradebook(results []Result, set *Set) export.Report[Result] {
	byStudent := map[string][]Result{}
	for _, r := range results {
		byStudent[r.student.Key()] = append(byStudent[r.student.Key()], r)
	}
	book := export.Report[Result]{
		Header: []string{"id", "name", "score", "out_of", "flags", "status", "file", "remarks"},
		Key:    "id",
	}
	for _, s := range set.Roster.Students {
		files := byStudent[s.ID.Key()]
		row := files[slices.IndexFunc(files, func(r Result) bool { return r.ReplacedBy == "" })]
		row.Reasons = slices.Clone(row.Reasons)
		for _, other := range files {
			for _, reason := range other.Reasons {
				if other.ReplacedBy != "" && reason.Flag == Copy && !slices.Contains(row.Flags, Copy) {
					row.flag(Reason{Flag: Copy, Why: other.File + ": " + reason.Why})
				}
			}
		}
		book.Records = append(book.Records, row)
	}
	problems := 0 // that have a column each
	if set.Assignment != nil && len(set.Assignment.Items) > 1 {
		problems = len(set.Assignment.Items)
	}
	for k := range problems {
		book.Header = append(book.Header, fmt.Sprint("problem_", k+1))
	}
	book.Fields = func(r Result) []string {
		scores := make([]string, problems)
		for k := range min(problems, len(r.Problems)) {
			scores[k] = assignment.Rounded(r.Problems[k].Score)
		}
		return append([]string{
			r.ID, r.Name, r.shownScore(), assignment.Rounded(r.OutOf), r.flagNames(), r.progress(), r.File,
			strings.Join(append(r.remarks(), r.faults()...), " "),
		}, scores...)
	}
	return book
}

// progress is the status with no verdict in it, since several problems have no one verdict.
func (r Result) progress() string {
	if r.Finished {
		return "finished"
	}
	return string(r.Status)
}

// RosterNotes says who on the roster has no file, and which files belong to nobody on it.
func RosterNotes(results []Result) []string {
	var missing, notes []string
	for _, r := range results {
		switch {
		case r.Status == Missing:
			missing = append(missing, r.whose())
		case r.NotOnRoster && r.ID != "":
			notes = append(notes, fmt.Sprintf("The id %s, in %s, is not on the roster.", r.ID, r.File))
		case r.NotOnRoster:
			notes = append(notes, fmt.Sprintf("No id on the roster was found in %s, or in its name.", r.File))
		}
	}
	if missing != nil {
		notes = slices.Insert(notes, 0, fmt.Sprintf("No file was found for %s.", phrase.ListWords(missing)))
	}
	return notes
}
