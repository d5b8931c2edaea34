// Package grade marks saved sessions and hand-ins. It recomputes each from its problem and
// what the student did, and trusts nothing else in the file.
package grade

import (
	"errors"
	"runtime"
	"strings"
	"sync"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/session"
)

// Paths marks files, and those in folders and their subfolders, in the order of their names.
// After them comes a result for each student on the roster who has no file. The set may be nil.
func Paths(files host.Files, paths []string, set *Set) []Result {
	m := newMarker(files, set)
	found := list(files, paths, m.IsOwn)
	results := make([]Result, len(found))
	next := make(chan int)
	var wait sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		wait.Go(func() {
			for k := range next {
				results[k] = m.mark(found[k])
			}
		})
	}
	for k := range found {
		next <- k
	}
	close(next)
	wait.Wait()
	chooseBest(results)
	flagCopies(results)
	m.flagOthersProblems(results)
	m.flagOthersIDs(results)
	return append(results, m.missing(results)...)
}

// A marker holds what the files of one class share.
type marker struct {
	Set
	files    host.Files
	students map[string]assignment.Student // by the key of the id
	problems sync.Map                      // see generated
	heavy    sync.Mutex
}

func newMarker(files host.Files, set *Set) *marker {
	m := &marker{files: files, students: map[string]assignment.Student{}}
	if set != nil {
		m.Set = *set
	}
	for _, s := range m.Roster.Students {
		m.students[s.ID.Key()] = s
	}
	return m
}

// mark marks a light file at once. One that turns out heavy begins again under the full limits
// while it holds the lock, so that memory does not grow with the cores.
func (m *marker) mark(e entry) Result {
	const lighter = 50
	full := session.MarkingLimits()
	light := session.Limits{Work: full.Work / lighter, TableauBytes: full.TableauBytes / lighter}
	r, err := m.markWithin(e, light)
	if errors.Is(err, session.ErrTooMuchWork) {
		m.heavy.Lock()
		defer m.heavy.Unlock()
		r, err = m.markWithin(e, full)
	}
	if err != nil && r.Problems == nil {
		r.Work = unmarked(strings.TrimPrefix(err.Error(), r.File+": "))
	}
	m.enrol(&r)
	return r
}

// markWithin returns an error beside the result's Problems if it is about only some of them.
func (m *marker) markWithin(e entry, limits session.Limits) (Result, error) {
	r := m.newResult(e.path)
	r.student = m.idInPath(e.path)
	if e.err != nil {
		return r, e.err
	}
	info, err := m.files.Stat(e.path)
	if err != nil {
		return r, host.Cause(err)
	}
	if !info.Mode().IsRegular() { // reading a pipe could wait for ever
		return r, errors.New("it is not an ordinary file")
	}
	data, err := source.ReadSaved(m.files, e.path)
	if err != nil {
		return r, err
	}
	if source.IsHandIn(data) {
		err = m.markHandIn(&r, data, limits)
	} else {
		err = m.markSession(&r, data, limits)
	}
	return r, err
}

func (m *marker) markSession(r *Result, data []byte, limits session.Limits) error {
	saved, err := source.ReadSession(r.File, data, limits)
	if err != nil {
		return err
	}
	if id := m.idInSeed(saved.Source.Title); !id.IsZero() {
		r.student = id
		r.hasOwnID = true
	}
	content, err := saved.Snapshot().Encode()
	if err != nil {
		return err
	}
	requirements, err := m.requirements(r.student, saved.Source.Title)
	if err != nil {
		return err
	}
	parts := notBegun(requirements)
	k := requirementFor(saved, requirements)
	parts[k], err = markPart(saved, requirements[k], limits)
	if err != nil {
		return err
	}
	r.content = digest(string(content))
	r.sum(parts)
	if m.Assignment != nil {
		r.Problems = parts
	}
	return nil
}

var errNoAssignment = errors.New("it is a hand-in; add --assignment with your own copy of the assignment")

func (m *marker) markHandIn(r *Result, data []byte, limits session.Limits) error {
	h, err := assignment.ReadHandIn(data)
	if err != nil {
		return err
	}
	r.student = h.ID
	r.earlierIDs = h.EarlierIDs
	r.hasOwnID = true
	if m.Assignment == nil {
		return errNoAssignment
	}
	content, err := h.Encode()
	if err != nil {
		return err
	}
	requirements, err := m.requirements(h.ID, "")
	if err != nil {
		return err
	}
	parts := notBegun(requirements)
	var faults []error
	for k, round := range h.Rounds[:min(len(h.Rounds), len(parts))] {
		if len(round) == 0 {
			continue
		}
		part, err := markRound(round, requirements[k], limits)
		if err != nil {
			parts[k].Work = unmarked(err.Error())
			faults = append(faults, err)
			continue
		}
		parts[k] = part
	}
	r.content = digest(string(content))
	r.sum(parts)
	r.Problems = parts
	r.Title = m.Assignment.Title
	if len(h.Rounds) > len(parts) || r.Different && h.Assignment.Text != m.Assignment.Text {
		r.otherAssignment = h.Assignment.Title
		r.flag(Reason{Flag: OtherProblem, Why: "The file was made from another assignment, or another version of it."})
	}
	return errors.Join(faults...)
}

func markRound(round assignment.Round, d requirement, limits session.Limits) (Part, error) {
	saved, err := round.Load(limits)
	if err != nil {
		return Part{}, err
	}
	return markPart(saved, d, limits)
}
