package grade

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/given"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/work/session"
)

// A Set says what was set, and for whom. Any of it may be left out, and an Assignment stands for the next four.
type Set struct {
	Assignment *assignment.Assignment
	Problem    *source.Input     // the same for everyone
	Request    *exercise.Request // or one for each seed
	Level      tutor.Level       // the lowest that is accepted
	Task       tutor.Task        // if anything else was set, it is the primal method by default

	Roster assignment.Roster
	IsOwn  func(path string) bool // tells the instructor's files, which may lie among the students'
}

// A requirement is what one student had to do with one problem.
type requirement struct {
	assignment.Terms                   // with no Task, any is accepted
	problem          string            // its fingerprint, or one of the two below
	settings         *session.Settings // nil if the start and the book were left to the student
	own              tableau.Options   // then: a first basis that came with the problem
}

const (
	anyProblem = ""
	noProblem  = "none" // the file has no id or seed that one could follow from
)

// requirements returns one for each problem. Without an assignment, a seed comes from the session's title.
func (m *marker) requirements(id assignment.ID, title string) ([]requirement, error) {
	if m.Assignment == nil {
		return []requirement{m.plainRequirement(title)}, nil
	}
	requirements := make([]requirement, len(m.Assignment.Items))
	for k := range requirements {
		var err error
		requirements[k], err = m.assigned(id, k)
		if err != nil {
			return nil, fmt.Errorf("the assignment gives this id no problem: %w", err)
		}
	}
	return requirements, nil
}

func (m *marker) assigned(id assignment.ID, index int) (requirement, error) {
	item := m.Assignment.Items[index]
	if item.Fixed != nil {
		id = assignment.ID{}
	} else if id.IsZero() {
		return requirement{Terms: item.Terms, problem: noProblem}, nil
	}
	return m.generated(problemKey{id.Key(), index}, func() (requirement, error) {
		p, err := m.Assignment.Problem(id, index)
		if err != nil {
			return requirement{}, err
		}
		return requirement{Terms: p.Terms, problem: fingerprint(p.Source.Problem), settings: new(p.Settings())}, nil
	})
}

func (m *marker) plainRequirement(title string) requirement {
	d := requirement{Terms: assignment.DefaultTerms()}
	d.Level = cmp.Or(m.Level, d.Level)
	d.Task = m.Task
	if m.Problem != nil || m.Request != nil || m.Level != "" {
		d.Task = cmp.Or(m.Task, tutor.Primal)
	}
	switch {
	case m.Problem != nil:
		d.problem = fingerprint(m.Problem.Problem)
		d.own = given.Settings(m.Problem.Source, session.Settings{}).Options
		if start, has := m.Problem.Start(); has {
			d.own = start
		}
	case m.Request != nil:
		seed, _ := source.SeedIn(title)
		d.problem = m.seeded(seed)
	}
	return d
}

// seeded returns the fingerprint of a seed's problem.
func (m *marker) seeded(seed string) string {
	d, err := m.generated(problemKey{seed: seed}, func() (requirement, error) {
		request := *m.Request
		request.Seed = exercise.Seed(seed)
		in, err := source.Generated(request, seed)
		if err != nil {
			return requirement{}, err
		}
		return requirement{problem: fingerprint(in.Problem)}, nil
	})
	if err != nil { // where none can be made, none was set
		return noProblem
	}
	return d.problem
}

type problemKey struct {
	seed  string
	index int
}

// generated calls generate once for a key, however many files ask for it.
func (m *marker) generated(key problemKey, generate func() (requirement, error)) (requirement, error) {
	once, _ := m.problems.LoadOrStore(key, sync.OnceValues(generate))
	return once.(func() (requirement, error))()
}

// requirementFor returns the index of the problem that a session by itself is work on, or else 0.
func requirementFor(s *session.Session, requirements []requirement) int {
	worked := fingerprint(s.Source.Problem)
	return max(slices.IndexFunc(requirements, func(d requirement) bool { return d.problem == worked }), 0)
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return string(sum[:])
}

// fingerprint is the same for two problems that differ only in names and in the order of their rows.
func fingerprint(p *tableau.Problem) string {
	p = p.Clone()
	var rows []string
	for _, c := range p.Constraints {
		terms := slices.DeleteFunc(c.Terms, func(t tableau.Term) bool { return t.Coefficient.Sign() == 0 })
		rows = append(rows, fmt.Sprint(terms, c.Lower, c.Upper))
	}
	slices.Sort(rows)
	// A round with a cut takes every variable as integer where the problem names none.
	isMixed := slices.ContainsFunc(p.Variables, func(v tableau.Variable) bool { return !v.Integer })
	for k := range p.Variables {
		p.Variables[k].Name = ""
		p.Variables[k].Integer = p.Variables[k].Integer && isMixed
	}
	return digest(fmt.Sprint(p.Sense, p.Constant, p.Variables, rows))
}
