package parametric

import (
	"context"
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// A Linear is Constant + Slope·t, for the value t of a parameter.
type Linear struct {
	Constant, Slope *big.Rat
}

// At returns the value for one t.
func (l Linear) At(t *big.Rat) *big.Rat {
	x := new(big.Rat).Mul(l.Slope, t)
	return x.Add(x, l.Constant)
}

func (l Linear) equal(other Linear) bool {
	return l.Constant.Cmp(other.Constant) == 0 && l.Slope.Cmp(other.Slope) == 0
}

// A Stretch is an interval of a parameter's values that has one answer. An Optimal one has
// its ends, and an Infeasible one has not. An Unbounded one has those that it shares with an Infeasible one.
type Stretch struct {
	tableau.Interval
	Status    tableau.Status
	Objective Linear   // when Optimal
	Values    []Linear // when Optimal, by variable
}

// Stretches solves the problem for every value of its parameter, which it must have, and covers the whole line
// in order. It begins at a tableau whose parameter has not moved. A cycle is left by Bland's rule.
// At the run's limit of pivots it returns no stretches.
func Stretches(ctx context.Context, t *tableau.Tableau, run tableau.Run) ([]Stretch, error) {
	outside := statusOutside(t.Problem().Parameter)
	var found []Stretch
	for {
		result, err := tableau.Solve(ctx, t, run)
		t = result.Final
		switch {
		case err != nil || result.Status == tableau.Limit:
			return nil, err
		case result.Status == tableau.Cycling:
			run.Strategy.Rule = tableau.Bland
			continue
		case result.Status == tableau.Blocked:
			t, err = tableau.New(t.Problem(), tableau.Options{})
			if err != nil {
				return nil, err
			}
			continue
		}
		m, goesOn := Next(t, run.Strategy)
		if result.Status != tableau.Infeasible && result.Status != outside && m.Kind != tableau.DropPenalty {
			found = append(found, stretchOf(t, result.Status, run.Strategy))
		}
		switch {
		case !goesOn && found == nil:
			return []Stretch{{Status: result.Status}}, nil
		case !goesOn:
			return wholeLine(found, outside), nil
		case run.MaxPivots > 0 && m.IsPivot() && t.Pivots() >= run.MaxPivots:
			return nil, nil
		}
		t, err = t.Apply(m)
		if err != nil {
			return nil, err
		}
	}
}

// statusOutside returns the verdict beyond an end that no pivot crosses.
func statusOutside(t *tableau.Parameter) tableau.Status {
	if t.RHS != nil {
		return tableau.Infeasible
	}
	return tableau.Unbounded
}

// stretchOf returns the values for which the basis keeps its status.
func stretchOf(t *tableau.Tableau, status tableau.Status, strategy tableau.Strategy) Stretch {
	s := Stretch{Interval: Proved(t, strategy), Status: status}
	if status != tableau.Optimal {
		return s
	}
	value := t.Problem().Parameter.Value
	beyond := t.At(new(big.Rat).Add(value, big.NewRat(1, 1)))
	through := func(here, there *big.Rat) Linear {
		slope := there.Sub(there, here)
		return Linear{here.Sub(here, new(big.Rat).Mul(slope, value)), slope}
	}
	s.Objective = through(t.Objective(), beyond.Objective())
	there := beyond.Values()
	for k, here := range t.Values() {
		s.Values = append(s.Values, through(here, there[k]))
	}
	return s
}

func (s Stretch) isPoint() bool { return s.Low != nil && s.High != nil && s.Low.Cmp(s.High) == 0 }

// wholeLine orders the stretches of some bases, joins those with one answer, and adds what lies outside them.
func wholeLine(found []Stretch, outside tableau.Status) []Stretch {
	line := slices.DeleteFunc(slices.Clone(found), Stretch.isPoint)
	if len(line) == 0 {
		line = found[:1]
	}
	slices.SortStableFunc(line, func(a, b Stretch) int {
		switch {
		case a.Low != nil && b.Low != nil:
			return a.Low.Cmp(b.Low)
		case a.Low != nil:
			return 1
		case b.Low != nil:
			return -1
		}
		return 0
	})
	joined := []Stretch{line[0]}
	for _, s := range line[1:] {
		last := &joined[len(joined)-1]
		if !slices.EqualFunc(last.Values, s.Values, Linear.equal) {
			joined = append(joined, s)
		} else if last.High != nil && (s.High == nil || s.High.Cmp(last.High) > 0) {
			last.High = s.High
		}
	}
	if high := joined[len(joined)-1].High; high != nil {
		joined = append(joined, Stretch{Interval: tableau.Interval{Low: high}, Status: outside})
	}
	if low := joined[0].Low; low != nil {
		joined = slices.Insert(joined, 0, Stretch{Interval: tableau.Interval{High: low}, Status: outside})
	}
	return joined
}
