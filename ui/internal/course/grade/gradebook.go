package grade

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// Gradebook is the CSV with one row for each student, in the roster's order, and then one for any other work.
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
		counted := files[slices.IndexFunc(files, func(r Result) bool { return r.ReplacedBy == "" })]
		book.Records = append(book.Records, counted.withCopyFlagOf(files))
	}
	for _, r := range results {
		if r.NotOnRoster && r.ReplacedBy == "" && !r.isStray() {
			book.Records = append(book.Records, r.withCopyFlagOf(byStudent[r.student.Key()]))
		}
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
		remarks := slices.Concat(r.rosterNote(), r.remarks(), r.faults(), r.uncounted(byStudent[r.student.Key()]))
		return append([]string{
			r.ID, r.Name, r.shownScore(), assignment.Rounded(r.OutOf), r.flagNames(), r.progress(), r.File,
			strings.Join(remarks, " "),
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

// withCopyFlagOf flags a file if one that it replaces may be a copy.
func (r Result) withCopyFlagOf(files []Result) Result {
	r.Reasons = slices.Clone(r.Reasons)
	for _, other := range files {
		for _, reason := range other.Reasons {
			if other.ReplacedBy != "" && reason.Flag == Copy && !slices.Contains(r.Flags, Copy) {
				r.flag(Reason{Flag: Copy, Why: other.File + ": " + reason.Why})
			}
		}
	}
	return r
}

// uncounted gives the scores of the files that this one replaces.
func (r Result) uncounted(files []Result) []string {
	var remarks []string
	for _, other := range files {
		if other.ReplacedBy == r.File && other.isMarked() {
			remark := fmt.Sprintf("Not counted: %s, with the score %s.", other.File, other.shownScore())
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

// isStray reports whether a file is nobody's, and no work either.
func (r Result) isStray() bool { return r.Status == Unmarked && r.ID == "" }

// RosterNotes says who on the roster has no file, and which files have no id from its column of ids.
func RosterNotes(results []Result) []string {
	var missing, notes []string
	for _, r := range results {
		if r.Status == Missing {
			missing = append(missing, r.whose())
		}
		notes = append(notes, r.rosterNote()...)
	}
	if missing != nil {
		notes = slices.Insert(notes, 0, fmt.Sprintf("No file was found for %s.", phrase.ListWords(missing)))
	}
	return notes
}

// rosterNote says how a file was connected to a student, or why it was not. It is nil in the usual case.
func (r Result) rosterNote() []string {
	var note string
	switch {
	case r.GivenID != "":
		note = fmt.Sprintf("The id %s, in %s, is taken for %s: the roster has it on %s.",
			r.GivenID, r.File, r.whose(), places(r.matches))
	case !r.NotOnRoster:
		return nil
	case r.ID == "":
		note = fmt.Sprintf("No id on the roster was found in %s, or in its name.", r.File)
	case len(r.matches) == 0:
		note = fmt.Sprintf("The id %s, in %s, is not on the roster.", r.ID, r.File)
	case len(r.matches) == 1:
		note = fmt.Sprintf("The id %s, in %s, is given to nobody: the roster has it on %s, but that line has no id.",
			r.ID, r.File, places(r.matches))
	default:
		note = fmt.Sprintf("The id %s, in %s, is given to nobody: the roster has it more than once, on %s.",
			r.ID, r.File, places(r.matches))
	}
	return []string{note}
}

func places(matches []assignment.Match) string {
	const mostNamed = 3
	var names []string
	for _, m := range matches[:min(len(matches), mostNamed)] {
		name := fmt.Sprint("line ", m.Line)
		if m.Column != "" {
			name += fmt.Sprintf(" (%.40s)", m.Column)
		}
		names = append(names, name)
	}
	if len(matches) > mostNamed {
		names = append(names, "others")
	}
	return phrase.ListWords(names)
}
