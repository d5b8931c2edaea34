package assignment

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/work/session"
)

// An id gives the same problems in every release, so nothing in this file that bears on the choice may change.
const (
	mostDraws    = 400
	mostFailures = 8 // of the generator's search, each of which is slow
	mostPivots   = 200
)

// Problems returns a student's problems, one for each item.
func (a *Assignment) Problems(id ID) ([]Problem, error) {
	problems := make([]Problem, len(a.Items))
	for k := range a.Items {
		var err error
		problems[k], err = a.Problem(id, k)
		if err != nil {
			return nil, err
		}
	}
	return problems, nil
}

// Problem returns a student's problem for the item with this index. Generating one takes some milliseconds.
func (a *Assignment) Problem(id ID, index int) (Problem, error) {
	item := a.Items[index]
	number := strconv.Itoa(index + 1)
	var p Problem
	var err error
	if item.Fixed != nil {
		p = Problem{item.Terms, *item.Fixed}
	} else {
		p, err = item.generate(strings.ToLower(a.Seed), number, id.Key())
	}
	if err != nil {
		return p, fmt.Errorf("line %d: %w", item.Line, err)
	}
	p.Source.Title = a.Title + ", problem " + number
	return p, nil
}

func seedOf(parts ...string) uint64 {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\n")))
	return binary.BigEndian.Uint64(sum[:])
}

// generate draws problems until one takes the usual number of pivots.
func (item Item) generate(from ...string) (Problem, error) {
	failures := 0
	for draw := range mostDraws {
		p, err := item.draw(seedOf(append(from, strconv.Itoa(draw))...))
		if err != nil {
			failures++
			if failures == mostFailures {
				return p, err
			}
			continue
		}
		if item.generatorCountsPivots() {
			return p, nil
		}
		usual, err := item.usualPivots()
		if err != nil {
			return p, err
		}
		if pivots, suits := item.try(p); suits && pivots == usual {
			return p, nil
		}
	}
	return Problem{}, errUnsuited
}

var errUnsuited = errors.New("too few problems of this kind and size keep small numbers under this start and rule; " +
	"try fewer vars and rows, or leave out the start or the rule")

func (item Item) draw(seed uint64) (Problem, error) {
	request := item.Request
	request.Seed = seed
	request.LateVerdict = true
	in, err := source.Generated(request, "")
	if err != nil {
		// The generator speaks of flags, which are keys here.
		return Problem{}, errors.New(strings.ReplaceAll(err.Error(), "--", ""))
	}
	return Problem{item.Terms, in.Source}, nil
}

// generatorCountsPivots reports whether the student's path is the one that the generator has tested.
func (item Item) generatorCountsPivots() bool {
	if !makesPivots(item.Task) {
		return true
	}
	start := cmp.Or(item.Start, item.Book.Options.Start, tableau.TwoPhase)
	return (start == tableau.TwoPhase || item.Task == tutor.DualMethod) &&
		cmp.Or(item.Rule, tableau.MostNegative) == tableau.MostNegative &&
		cmp.Or(item.Tie, tableau.LowestIndex) == tableau.LowestIndex &&
		item.Request.Kind != exercise.Cycling // it leaves the pivots after the cycle open
}

// findUsualPivots returns how many pivots everyone gets under another start or rule than the generator's:
// as many as were asked for if that is common enough in a sample, and otherwise the commonest number.
func (item Item) findUsualPivots() (int, error) {
	const (
		sample = 24
		enough = 3
	)
	times := map[int]int{}
	commonest := 0
	failures := 0
	for seed := range uint64(sample) {
		p, err := item.draw(seed)
		if err != nil {
			failures++
			if failures == mostFailures {
				return 0, err
			}
			continue
		}
		pivots, suits := item.try(p)
		if !suits {
			continue
		}
		times[pivots]++
		if times[pivots] > times[commonest] {
			commonest = pivots
		}
		if times[item.Request.Pivots] == enough {
			return item.Request.Pivots, nil
		}
	}
	if times[commonest] < enough {
		return 0, errUnsuited
	}
	return commonest, nil
}

// try solves a problem under the item's terms. It suits if it is still of its kind, still fit for paper,
// and needs every pivot for its verdict.
func (item Item) try(p Problem) (pivots int, suits bool) {
	const largestDenominator = 2 * exercise.LargestDenominator
	s, err := p.Solved(context.Background())
	if err != nil || SparePivots(s) > 0 {
		return 0, false
	}
	stalls := false
	for _, n := range s.Current().Line() {
		t := n.Tableau()
		stalls = stalls || t.Degenerate()
		rows, columns := t.Size()
		for i := range rows {
			for j := range columns {
				if t.Entry(i, j).Denom().Int64() > largestDenominator {
					return 0, false
				}
			}
		}
	}
	return s.Current().Tableau().Pivots(), stalls || item.Request.Kind != exercise.Degenerate
}

// SparePivots returns how many of a solved session's pivots come after the first tableau that proves its verdict.
func SparePivots(s *session.Session) int {
	for _, n := range s.Current().Line() {
		if exercise.ProvesNoOptimum(n.Tableau()) {
			return s.Current().Tableau().Pivots() - n.Tableau().Pivots()
		}
	}
	return 0
}

// Solved works the problem by its method, start and rule, or else the default rule.
// After a cycle, Bland's rule finishes.
func (p Problem) Solved(ctx context.Context) (*session.Session, error) {
	s, err := session.New(p.Source, p.Task.Kind().Settle(p.Settings()))
	if err != nil {
		return nil, err
	}
	_, err = s.Solving(ctx, mostPivots, true).Finish()
	return s, err
}
