package grade

import (
	"fmt"
	"slices"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
)

// Right answers are never evidence of copying: they are the same for everyone.
const (
	fewestShared   = 2 // different wrong answers that make a flag
	fewestUnlikely = 4 // and that are unlikely to be shared by chance
)

// flagCopies gives a file only the plainest of the reasons that tie it to another.
func flagCopies(results []Result) {
	var files []*Result
	for k := range results {
		if results[k].isMarked() {
			files = append(files, &results[k])
		}
	}
	flagSameContent(files)
	flagSameID(files)
	flagSameMistakes(files)
}

// groups returns the files that share a key with another, in order. An empty key is none.
func groups(files []*Result, keyOf func(*Result) string) [][]*Result {
	var all [][]*Result
	place := map[string]int{"": -1}
	for _, r := range files {
		key := keyOf(r)
		k, known := place[key]
		if !known {
			k = len(all)
			place[key] = k
			all = append(all, nil)
		}
		if k >= 0 {
			all[k] = append(all[k], r)
		}
	}
	return slices.DeleteFunc(all, func(group []*Result) bool { return len(group) < 2 })
}

// others names the files of a group that are tied to r. It is empty if there are none.
func others(r *Result, group []*Result, isTied func(other *Result) bool) string {
	const mostNamed = 3
	var names []string
	for _, other := range group {
		if other != r && isTied(other) {
			names = append(names, other.File)
		}
	}
	if len(names) > mostNamed {
		names = append(names[:mostNamed-1], fmt.Sprintf("%d other files", len(names)-mostNamed+1))
	}
	return phrase.ListWords(names)
}

func flagSameContent(files []*Result) {
	content := func(r *Result) string {
		if !r.hasOwnID && r.Pivots+r.Answered+len(r.Mistakes) == 0 {
			return ""
		}
		return r.content
	}
	for _, group := range groups(files, content) {
		for _, r := range group {
			why := fmt.Sprintf("The file has the same content as %s.",
				others(r, group, func(*Result) bool { return true }))
			if !r.hasOwnID && len(r.Mistakes) < fewestUnlikely {
				why += " That can be chance: it has no id, so students who give the same answers save the same file."
			}
			r.flag(Reason{Flag: Copy, Why: why})
		}
	}
}

func flagSameID(files []*Result) {
	id := func(r *Result) string {
		if !r.hasOwnID {
			return ""
		}
		return r.student.Key()
	}
	for _, group := range groups(files, id) {
		for _, r := range group {
			names := others(r, group, func(other *Result) bool {
				return other.content != r.content && !r.continues(other) && !other.continues(r)
			})
			if names != "" {
				r.flag(Reason{Flag: Copy, Why: fmt.Sprintf("Other work for the id %s is in %s.", r.ID, names)})
			}
		}
	}
}

// continues reports whether the file is another one with more answers, as when a student saves again later.
func (r *Result) continues(earlier *Result) bool {
	hasMore := false
	for k, old := range earlier.parts {
		now := r.parts[k]
		count := len(old.attempts)
		if count > len(now.attempts) || !slices.Equal(old.attempts, now.attempts[:count]) {
			return false
		}
		hasMore = hasMore || count < len(now.attempts)
	}
	return hasMore
}

func flagSameMistakes(files []*Result) {
	if len(files) == 0 {
		return
	}
	for k := range files[0].parts {
		for _, group := range groups(files, func(r *Result) string { return r.mistakesKey(k) }) {
			for _, r := range group {
				r.flagMistakes(k, others(r, group, func(other *Result) bool {
					isOwn := !r.student.IsZero() && r.student.Is(other.student)
					return other.content != r.content && !isOwn
				}))
			}
		}
	}
}

// mistakesKey is the same for two rounds with the same wrong answers to the same questions, if that means anything.
// Where there is only one, a plain session must have the same record, answer for answer.
func (r *Result) mistakesKey(index int) string {
	p := r.parts[index]
	wrong := wrongAnswers(p.Mistakes)
	switch {
	case len(p.attempts) == 0:
		return ""
	case len(wrong) >= fewestShared:
		return digest(fmt.Sprint(p.fingerprint, wrong))
	case len(wrong) > 0 && r.Problems == nil:
		return digest(fmt.Sprint(p.fingerprint, p.attempts))
	}
	return ""
}

// wrongAnswers lists them in order. One that was given twice running is there once.
func wrongAnswers(mistakes []tutor.Mistake) []string {
	var answers []string
	for _, m := range mistakes {
		answers = append(answers, fmt.Sprintf("%d %q %q %s", m.Pivots, m.Attempt.Variable, m.Attempt.Said, m.Why))
	}
	return slices.Compact(answers)
}

func (r *Result) flagMistakes(index int, names string) {
	if names == "" {
		return
	}
	count := len(wrongAnswers(r.parts[index].Mistakes))
	why := fmt.Sprintf("The same %d wrong answers, in the same order, are in %s.", count, names)
	if count == 1 {
		why = fmt.Sprintf("The same answers, one of them wrong, are in %s.", names)
	}
	if count < fewestUnlikely {
		why += " With so few mistakes, that can be chance."
	}
	r.flag(Reason{Flag: Copy, Problem: numberAmong(index, r.parts), Why: why})
}

// flagOthersProblems flags work on a problem that was made for another id. Its owner is not flagged,
// since anyone can type an id.
func (m *marker) flagOthersProblems(results []Result) {
	var owners map[string]owner
	for i := range results {
		r := &results[i]
		for k, p := range r.parts {
			if !p.Different {
				continue
			}
			if owners == nil {
				owners = m.owners(results)
			}
			o, isOwned := owners[p.fingerprint]
			if !isOwned || m.rosterID(o.id).Is(r.student) {
				continue
			}
			why := fmt.Sprintf("The problem is the one for the id %s.", o.id)
			if o.file != "" {
				why = fmt.Sprintf("The problem is the one for the id %s, whose file is %s.", o.id, o.file)
			}
			r.flag(Reason{Flag: Copy, Problem: numberAmong(k, r.parts), Why: why})
		}
	}
}

// flagOthersIDs flags work that was done under the id of someone else in the class.
// An id that nobody has is taken for a typing mistake.
func (m *marker) flagOthersIDs(results []Result) {
	class := map[string]bool{}
	for _, s := range m.Roster.Students {
		class[s.ID.Key()] = true
	}
	for _, r := range results {
		class[r.student.Key()] = true
	}
	for k := range results {
		r := &results[k]
		for _, id := range r.earlierIDs {
			if whose := m.rosterID(id); class[whose.Key()] && !whose.Is(r.student) {
				r.flag(Reason{Flag: Copy, Why: fmt.Sprintf("Some of the work was done under the id %s.", id)})
			}
		}
	}
}

// An owner is the student whom a problem was made for.
type owner struct {
	id   assignment.ID
	file string // empty if there is none
}

// owners has the class by the fingerprints of their own problems.
func (m *marker) owners(results []Result) map[string]owner {
	owners := map[string]owner{}
	add := func(o owner) {
		for _, problem := range m.ownProblems(o.id) {
			owners[problem] = o
		}
	}
	for _, s := range m.Roster.Students {
		add(owner{id: s.ID})
	}
	for _, r := range results {
		if !r.student.IsZero() && r.ReplacedBy == "" {
			add(owner{r.workedAs, r.File})
		}
	}
	return owners
}

func (m *marker) ownProblems(id assignment.ID) []string {
	var problems []string
	switch {
	case m.Request != nil:
		problems = append(problems, m.seeded(id.String()))
	case m.Assignment != nil:
		for k, item := range m.Assignment.Items {
			d, err := m.assigned(id, k)
			if err == nil && item.Fixed == nil {
				problems = append(problems, d.problem)
			}
		}
	}
	return problems
}
