// Package grade marks saved sessions. It recomputes each from its problem and
// what the student did, and trusts nothing else in the file.
package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"pivotlab/tableau"
	"pivotlab/ui/internal/session"
	"pivotlab/ui/internal/source"
	"pivotlab/ui/internal/store"
	"pivotlab/ui/internal/tutor"
)

// Unmarked is the status of a file that could not be marked.
const Unmarked tableau.Status = "error"

// A Result is one file's marks.
type Result struct {
	File      string          `json:"file"`
	Status    tableau.Status  `json:"status"`
	Finished  bool            `json:"finished"`
	Objective string          `json:"objective,omitempty"`
	Pivots    int             `json:"pivots"`
	ByRule    int             `json:"by_rule"` // pivots that the program chose, and jumps to a basis
	Mistakes  []tutor.Mistake `json:"mistakes"`
	Hints     int             `json:"hints"`
	Level     string          `json:"level,omitempty"` // of a practice round
	Different bool            `json:"different_problem,omitempty"`
	Error     string          `json:"error,omitempty"`
}

// Paths marks files, and the sessions in folders and their subfolders, in the
// order of their names. If set is not nil, work on another problem is flagged.
func Paths(paths []string, set *tableau.Problem) []Result {
	var results []Result
	for _, path := range paths {
		results = append(results, filesIn(path)...)
	}
	next, wanted := make(chan *Result), essence(set)
	var wait sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		wait.Go(func() {
			for r := range next {
				if err := r.markFile(wanted); err != nil {
					cause, _, _ := strings.Cut(err.Error(), "\n")
					*r = unmarked(r.File, strings.TrimPrefix(cause, r.File+": "))
				}
			}
		})
	}
	for k := range results {
		if results[k].Error == "" {
			next <- &results[k]
		}
	}
	close(next)
	wait.Wait()
	return results
}

func unmarked(file, cause string) Result {
	return Result{File: file, Status: Unmarked, Mistakes: []tutor.Mistake{}, Error: cause}
}

// filesIn lists every file but the hidden ones, so that no student's goes unseen for its name.
func filesIn(path string) (files []Result) {
	if info, err := os.Stat(path); err != nil {
		return []Result{unmarked(path, store.Cause(err).Error())}
	} else if !info.IsDir() {
		return []Result{{File: path}}
	}
	// The function reports every error as a row, so the walk itself has none.
	_ = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(path, name)
		switch hidden := name != "." && (strings.HasPrefix(filepath.Base(name), ".") || filepath.Base(name) == "__MACOSX"); {
		case err != nil:
			files = append(files, unmarked(file, store.Cause(err).Error()))
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir():
			files = append(files, Result{File: file})
		}
		return nil
	})
	if files == nil {
		return []Result{unmarked(path, "the folder has no files")}
	}
	return files
}

func (r *Result) markFile(wanted string) error {
	if info, err := os.Stat(r.File); err != nil {
		return store.Cause(err)
	} else if !info.Mode().IsRegular() { // reading a pipe could wait for ever
		return errors.New("it is not an ordinary file")
	}
	saved, err := source.OpenSession(r.File)
	if err != nil {
		return err
	}
	r.Different = wanted != "" && essence(saved.Current().Problem()) != wanted
	return r.mark(saved)
}

func (r *Result) mark(s *session.Session) error {
	if s.Practice != nil {
		round, err := tutor.Resume(s)
		if err != nil {
			return err
		}
		s, r.Level, r.Hints, r.Mistakes, r.Status = round.Session, s.Practice.Level, round.Hints, round.Mistakes, round.Verdict
	} else {
		outcome, _ := s.Recorded()(func(n *session.Node) error { // this visit cannot fail
			if kind := n.Arrival().Kind; kind == tableau.RulePivot || kind == tableau.Rebase {
				r.ByRule++
			}
			return nil
		})
		r.Mistakes, r.Status = tutor.MistakesIn(s), outcome.Status
	}
	last := s.Current().Tableau()
	r.Pivots, r.Finished, r.Mistakes = last.Pivots(), r.Status != tableau.Unfinished, append([]tutor.Mistake{}, r.Mistakes...)
	if r.Status == tableau.Optimal {
		r.Objective = last.Objective().RatString()
	}
	return nil
}

// essence is the same for two problems that differ only in names and in the order of their rows.
func essence(p *tableau.Problem) string {
	if p == nil {
		return ""
	}
	p = p.Clone()
	var rows []string
	for _, c := range p.Constraints {
		terms := slices.DeleteFunc(c.Terms, func(t tableau.Term) bool { return t.Coefficient.Sign() == 0 })
		rows = append(rows, fmt.Sprint(terms, c.Lower, c.Upper))
	}
	slices.Sort(rows)
	for k := range p.Variables {
		p.Variables[k].Name = ""
	}
	return fmt.Sprint(p.Sense, p.Constant, p.Variables, rows)
}
