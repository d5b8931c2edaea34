package session

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/parametric"
)

// A fileParameter has the slopes in the order of the problem's variables or constraints.
type fileParameter struct {
	Name     string   `json:"name"`
	Value    string   `json:"value"`
	Constant string   `json:"constant"`
	Costs    []string `json:"costs,omitempty"`
	RHS      []string `json:"rhs,omitempty"`
}

func encodeParameter(t *tableau.Parameter) *fileParameter {
	if t == nil {
		return nil
	}
	f := &fileParameter{Name: t.Name, Value: encodeNumber(t.Value), Constant: encodeNumber(t.Constant)}
	for _, slope := range t.Costs {
		f.Costs = append(f.Costs, encodeNumber(slope))
	}
	for _, slope := range t.RHS {
		f.RHS = append(f.RHS, encodeNumber(slope))
	}
	return f
}

// fields lists all that the checksum covers.
func (f *fileParameter) fields() []string {
	return slices.Concat([]string{f.Name, f.Value, f.Constant, "costs"}, f.Costs, []string{"rhs"}, f.RHS)
}

func (d *decoder) parameter(f *fileParameter) *tableau.Parameter {
	if f == nil {
		return nil
	}
	numbers := func(texts []string) (list []*big.Rat) {
		for _, text := range texts {
			list = append(list, d.number(text))
		}
		return list
	}
	return &tableau.Parameter{
		Name:     d.name(f.Name),
		Value:    d.number(f.Value),
		Constant: d.number(f.Constant),
		Costs:    numbers(f.Costs),
		RHS:      numbers(f.RHS),
	}
}

// MovesParameter reports whether the move is one of those that take the parameter along the line.
func (a Arrival) MovesParameter() bool { return moveKinds[a.Kind].movesParameter }

// Stretches returns a function that solves the problem for every value of its parameter, as
// the session's strategy does from the first tableau. Any goroutine may call it.
func (s *Session) Stretches() func(context.Context) ([]parametric.Stretch, error) {
	first, run := s.Root().Tableau(), tableau.Run{Strategy: s.Settings.Strategy, MaxPivots: MaxMoves}
	return func(ctx context.Context) ([]parametric.Stretch, error) {
		stretches, err := parametric.Stretches(ctx, first, run)
		if err == nil && stretches == nil {
			return nil, errTooManyMoves
		}
		return stretches, err
	}
}

func checkParameter(source Source, settings Settings) error {
	if source.Problem.Parameter != nil && !integer.Relaxes(settings.Strategy.Integer) {
		return errors.New("cuts and branching need a problem with no parameter; write a number in its place")
	}
	return nil
}

// ErrParameter refuses a problem with a parameter, where the student's own numbers would be checked.
var ErrParameter = errors.New("practice and check need a problem with no parameter; write a number in its place")
