package assignment

import (
	"errors"
	"reflect"
	"slices"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/work/session"
)

// Resume returns the round, ready to go on with.
func (r Round) Resume() (*tutor.Round, error) {
	s, err := r.Load(session.OpeningLimits())
	if err != nil {
		return nil, err
	}
	if s.Practice == nil {
		return nil, errors.New("it has no answers to practice questions")
	}
	return tutor.Resume(s)
}

// attempts is empty for a round that was not begun. It reports whether the round can be read.
func (r Round) attempts() ([]session.Attempt, bool) {
	if len(r) == 0 {
		return nil, true
	}
	s, err := r.Load(session.OpeningLimits())
	if err != nil || s.Practice == nil {
		return nil, false
	}
	return s.Practice.Attempts, true
}

// Answers counts those that were given, right or wrong, without making their moves.
func (h *HandIn) Answers() (count int) {
	for _, round := range h.Rounds {
		attempts, _ := round.attempts()
		for _, attempt := range attempts {
			if !attempt.Hint {
				count++
			}
		}
	}
	return count
}

// IsSameWork reports whether two files are one student's, for one assignment or for two editions of it.
func (h *HandIn) IsSameWork(other *HandIn) bool {
	return h.ID.Is(other.ID) && h.Assignment.Title == other.Assignment.Title
}

// CatchUp takes from another file of the same work each round that goes on from this one's, on the same problem.
// It reports whether it took any, and whether the other now has nothing that this one lacks.
func (h *HandIn) CatchUp(other *HandIn) (took, hasAll bool) {
	sameText := h.Assignment.Text == other.Assignment.Text
	hasAll = len(other.setAside) == 0 || sameText && h.takeSetAside(other)
	for k, round := range other.Rounds {
		if len(round) == 0 {
			continue
		}
		if k >= len(h.Rounds) || !sameText && !h.setsSameProblem(other, k) {
			hasAll = false
			continue
		}
		theirs, whole := round.attempts()
		ours, _ := h.Rounds[k].attempts()
		shared := min(len(ours), len(theirs))
		switch {
		case !whole || !slices.Equal(ours[:shared], theirs[:shared]):
			hasAll = false
		case len(theirs) > len(ours):
			h.Rounds[k] = round
			took = true
		}
	}
	return took, hasAll
}

// takeSetAside adds the other's work under ids for which this has none, and reports whether it then has all.
func (h *HandIn) takeSetAside(other *HandIn) (hasAll bool) {
	hasAll = true
	for _, theirs := range other.setAside {
		k := h.setAsideFor(ID{theirs.ID})
		if k < 0 {
			h.setAside = append(slices.Clip(h.setAside), theirs)
		} else if !reflect.DeepEqual(h.setAside[k], theirs) {
			hasAll = false
		}
	}
	return hasAll
}

func (h *HandIn) setsSameProblem(other *HandIn, index int) bool {
	a, errA := h.Assignment.Problem(h.ID, index)
	b, errB := other.Assignment.Problem(other.ID, index)
	return errA == nil && errB == nil && reflect.DeepEqual(a.Practice(), b.Practice()) && a.Start == b.Start &&
		a.Book.Storable() == b.Book.Storable() && a.Source.Text == b.Source.Text
}
