package grade

import (
	"cmp"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/tutor"
)

// The statuses beside those of the method.
const (
	Unmarked tableau.Status = "error"   // of a file that could not be marked
	Missing  tableau.Status = "missing" // of a student with no file
)

// A Result is one file's marks.
type Result struct {
	ID          string   `json:"id"`
	Name        string   `json:"name,omitempty"`
	GivenID     string   `json:"given_id,omitempty"` // in the file, if that is another id of the student's
	NotOnRoster bool     `json:"not_on_roster,omitempty"`
	Score       *big.Rat `json:"score"`
	OutOf       *big.Rat `json:"out_of"`
	Flags       []Flag   `json:"flags"`
	Reasons     []Reason `json:"reasons,omitempty"`
	ReplacedBy  string   `json:"replaced_by,omitempty"` // the file of the same id that counts instead
	File        string   `json:"file"`
	Work
	Problems []Part `json:"problems,omitempty"` // the parts, if an assignment was set

	student    assignment.ID
	workedAs   assignment.ID      // the id that the problems follow from
	matches    []assignment.Match // for that id, if the roster's column of ids lacks it
	earlierIDs []assignment.ID
	hasOwnID   bool   // it is in the file, and not only in the file's name
	content    string // the same for two files that differ only in spacing and encoding
	parts      []Part

	otherAssignment string // the title of the one that a hand-in was made from, if that is not the one that was set
}

func (m *marker) newResult(file string) Result {
	outOf := assignment.DefaultTerms().Points
	if m.Assignment != nil {
		outOf = m.Assignment.Points()
	}
	return Result{File: file, Score: new(big.Rat), OutOf: outOf, Flags: []Flag{}}
}

// isMarked reports whether the score stands for any work.
func (r Result) isMarked() bool { return r.Status != Unmarked && r.Status != Missing }

// OnlyLacksAssignment reports whether nothing was marked, and the assignment would change that.
func OnlyLacksAssignment(results []Result) bool {
	lacks := func(r Result) bool { return r.Error == errNoAssignment.Error() }
	return slices.ContainsFunc(results, lacks) && !slices.ContainsFunc(results, Result.isMarked)
}

// AllFromOtherAssignment reports whether the class had another assignment than it was marked by, and its title.
func AllFromOtherAssignment(results []Result) (title string, all bool) {
	for _, r := range results {
		if r.isMarked() && r.otherAssignment == "" {
			return "", false
		}
		title = cmp.Or(title, r.otherAssignment)
	}
	return title, title != ""
}

// sum makes the result that of its parts together.
func (r *Result) sum(parts []Part) {
	r.parts = parts
	for k, p := range parts {
		r.Score.Add(r.Score, p.Score)
		for _, reason := range p.reasons {
			reason.Problem = numberAmong(k, parts)
			r.flag(reason)
		}
	}
	r.Work = parts[0].Work
	if len(parts) > 1 {
		r.Work = together(parts)
	}
}

// numberAmong returns a part's number, or 0 if it is the only one.
func numberAmong(index int, parts []Part) int {
	if len(parts) == 1 {
		return 0
	}
	return index + 1
}

// together has the last problem's verdict once every problem has one.
func together(parts []Part) Work {
	all := Work{Status: parts[len(parts)-1].Status, Finished: true, Mistakes: []tutor.Mistake{}}
	for _, p := range parts {
		all.Finished = all.Finished && p.Finished
		all.Pivots += p.Pivots
		all.ByRule += p.ByRule
		all.Mistakes = append(all.Mistakes, p.Mistakes...)
		all.advice = append(all.advice, p.advice...)
		all.Hints += p.Hints
		all.GivenMoves += p.GivenMoves
		all.Title = cmp.Or(all.Title, p.Title)
		all.Different = all.Different || p.Different
	}
	if !all.Finished {
		all.Status = tableau.Unfinished
	}
	return all
}

func (r *Result) flag(reason Reason) {
	r.Reasons = append(r.Reasons, reason)
	r.Flags = slices.DeleteFunc(allFlags(), func(f Flag) bool {
		return f != reason.Flag && !slices.Contains(r.Flags, f)
	})
}
