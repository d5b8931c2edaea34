package grade

import (
	"path/filepath"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
)

// idInSeed returns the seed in a title if that stands for a student, and not for the whole class.
func (m *marker) idInSeed(title string) assignment.ID {
	seed, _ := source.SeedIn(title)
	id, err := assignment.ParseID(seed)
	_, isOnRoster := m.students[m.rosterID(id).Key()]
	if err != nil || seed == title || m.Request == nil && !isOnRoster {
		return assignment.ID{}
	}
	return id
}

// idInPath returns the id on the roster that a file is named after, or else its folder.
// The id is the whole name, or a part of it between signs that no other id is.
func (m *marker) idInPath(path string) assignment.ID {
	file := filepath.Base(path)
	for _, name := range []string{strings.TrimSuffix(file, filepath.Ext(file)), filepath.Base(filepath.Dir(path))} {
		for _, separators := range []string{"", "_ ()", "_ ()-."} {
			words := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(separators, r) })
			if ids := m.idsAmong(words); len(ids) == 1 {
				return ids[0]
			}
		}
	}
	return assignment.ID{}
}

func (m *marker) idsAmong(words []string) []assignment.ID {
	var ids []assignment.ID
	for _, word := range words {
		id, err := assignment.ParseID(word)
		s, isOnRoster := m.students[id.Key()]
		if err == nil && isOnRoster && !slices.Contains(ids, s.ID) {
			ids = append(ids, s.ID)
		}
	}
	return ids
}

// rosterID returns the id of the one student who is also known by this one, or else the id itself.
func (m *marker) rosterID(id assignment.ID) assignment.ID {
	_, isOnRoster := m.students[id.Key()]
	matches := m.Roster.Matches(id)
	if isOnRoster || len(matches) != 1 || matches[0].Student.ID.IsZero() {
		return id
	}
	return matches[0].Student.ID
}

// enrol gives a result its id as the roster has it, and its name.
func (m *marker) enrol(r *Result) {
	r.workedAs = r.student
	if _, isOnRoster := m.students[r.workedAs.Key()]; !isOnRoster {
		r.matches = m.Roster.Matches(r.workedAs)
	}
	r.student = m.rosterID(r.workedAs)
	if !r.student.Is(r.workedAs) {
		r.GivenID = r.workedAs.String()
	}
	r.ID = r.student.String()
	s, isOnRoster := m.students[r.student.Key()]
	if isOnRoster {
		r.ID = s.ID.String()
		r.Name = s.Name
	}
	r.NotOnRoster = len(m.students) > 0 && !isOnRoster
}

// chooseBest lets the highest score of each id count, and among equals the first file.
func chooseBest(results []Result) {
	best := map[string]*Result{}
	for k := range results {
		r := &results[k]
		rival := best[r.student.Key()]
		if rival == nil || r.Score.Cmp(rival.Score) > 0 || r.isMarked() && !rival.isMarked() {
			best[r.student.Key()] = r
		}
	}
	for k := range results {
		r := &results[k]
		if winner := best[r.student.Key()]; winner != r && !r.student.IsZero() {
			r.ReplacedBy = winner.File
		}
	}
}

func (m *marker) missing(results []Result) []Result {
	present := map[string]bool{}
	for _, r := range results {
		present[r.student.Key()] = true
	}
	var absent []Result
	for _, s := range m.Roster.Students {
		if !present[s.ID.Key()] {
			r := m.newResult("")
			r.student = s.ID
			r.Work = noWork(Missing)
			m.enrol(&r)
			absent = append(absent, r)
		}
	}
	return absent
}
