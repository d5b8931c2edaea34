package tableau

import (
	"cmp"
	"errors"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Change is what a move that is no step of the method needs to know.
type Change struct {
	Index      int        // NewRHS: the constraint. NewCost: the variable.
	Value      *big.Rat   // NewRHS, NewCost: the new number
	Constraint Constraint // NewConstraint
	Basis      []string   // Rebase: any rows left over take the lowest column that they can
}

// RHS returns the constraint's right side: for a range the upper one, which
// the lower follows when it changes.
func (c Constraint) RHS() *big.Rat { return copyOrZero(cmp.Or(c.Upper, c.Lower)) }

// changed returns the tableau after a move that has a Change.
func (t *Tableau) changed(m Move) (*Tableau, error) {
	if m.Change == nil {
		return nil, errors.New("the move does not say what changes")
	}
	s, names := t.withoutArtificials(), m.Change.Basis
	if m.Kind != Rebase {
		if err := t.checkSettled(); err != nil {
			return nil, err
		}
		before := len(s.columns)
		if err := s.revise(m.Kind, m.Change); err != nil {
			return nil, err
		}
		names = nil
		for _, j := range t.basis {
			names = append(names, t.columns[j].Name)
		}
		for _, slack := range s.columns[before:] {
			names = append(names, slack.Name)
		}
	}
	next, err := onBasis(s, names)
	if err != nil {
		return nil, err
	}
	next.pivots, next.dual = t.pivots, m.Kind != Rebase || t.dual
	return next, nil
}

func (t *Tableau) checkSettled() error {
	switch {
	case t.phase != 2 || !t.Feasible() || !t.DualFeasible() || t.needsArtificials():
		return errors.New("the problem can be changed only at an optimal tableau")
	case slices.ContainsFunc(t.basis, t.isArtificial):
		return errors.New("an artificial is still basic at 0; pivot it out first, or use the two-phase start")
	}
	return nil
}

// revise changes a system that nothing else holds yet, and whose slices may be shared.
func (s *system) revise(kind MoveKind, change *Change) error {
	p := s.problem.Clone()
	s.problem = p
	switch k := change.Index; {
	case kind == NewConstraint:
		return s.addConstraint(change.Constraint)
	case change.Value == nil || k < 0:
	case kind == NewCost && k < len(p.Variables):
		p.Variables[k].Cost.Set(change.Value)
		s.cost = s.draft().costRow()
		return nil
	case kind == NewRHS && k < len(p.Constraints):
		s.shift(k, new(big.Rat).Sub(change.Value, p.Constraints[k].RHS()))
		return nil
	}
	return errors.New("the change names no part of the problem, or no value")
}

// draft takes up a finished system's columns again.
func (s *system) draft() *draft {
	d := &draft{problem: s.problem, options: s.options, names: newNamer(s.problem, s.options.Slacks), columns: slices.Clip(s.columns)}
	d.columnsOf = make([][]int, len(s.problem.Variables))
	for j, column := range s.columns {
		if d.names.taken[column.Name] = true; column.Kind == Slack {
			d.names.lastSlack++
		} else {
			d.columnsOf[column.Variable] = append(d.columnsOf[column.Variable], j)
		}
	}
	return d
}

func (s *system) shift(constraint int, by *big.Rat) {
	c := s.problem.Constraints[constraint]
	for _, side := range []*big.Rat{c.Lower, c.Upper} {
		if side != nil {
			side.Add(side, by)
		}
	}
	s.restoreDropped()
	for i, source := range s.sources {
		if source.Constraint == constraint {
			rhs := s.rows[i].At(exact.RHS)
			s.rows[i] = s.rows[i].With(exact.RHS, rhs.Add(rhs, negatedIf(source.Negated, by)))
		}
	}
}

// restoreDropped puts the redundant equations back, in slices of the system's own.
func (s *system) restoreDropped() {
	s.sources, s.rows = slices.Concat(s.sources, s.droppedSources), slices.Concat(s.rows, s.droppedRows)
	s.droppedSources, s.droppedRows = nil, nil
}

// addConstraint adds each side as an inequality, so that its slack can be basic.
func (s *system) addConstraint(c Constraint) error {
	s.problem.Constraints = append(s.problem.Constraints, c)
	s.problem = s.problem.Clone() // so as to share no number with the caller's constraint
	if err := s.problem.Validate(); err != nil {
		return err
	}
	d, i := s.draft(), len(s.problem.Constraints)-1
	d.slacksBasic = true
	d.addInequalities(i)
	s.columns = d.columns
	for _, e := range d.equations {
		s.sources, s.rows = append(slices.Clip(s.sources), e.Source), append(slices.Clip(s.rows), rowOf(e.Terms, e.RHS))
	}
	return nil
}
