package tableau

import (
	"cmp"
	"errors"
	"maps"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// A Change is what a move that is no step of the method needs to know.
type Change struct {
	Index      int        // NewRHS: the constraint. NewCost: the variable.
	Value      *big.Rat   // NewRHS, NewCost: the new number. NewVariable: its cost.
	Constraint Constraint // NewConstraint, NewSlackConstraint
	Basis      []string   // Rebase: any rows left over take the lowest column that they can

	Costs, RHS map[int]*big.Rat    // NewNumbers: by variable, and by constraint
	Name       string              // NewVariable
	Column     []*big.Rat          // NewVariable: its coefficient in each constraint
	Slacks     map[string]*big.Rat // NewSlackConstraint: more terms of Constraint, by the slack's name
}

// RHS returns the constraint's right side: for a range the upper one, which
// the lower follows when it changes.
func (c Constraint) RHS() *big.Rat { return copyOrZero(cmp.Or(c.Upper, c.Lower)) }

func checkChange(_ *Tableau, m Move) error {
	if m.Change == nil {
		return errors.New("the move does not say what changes")
	}
	return nil
}

func checkWhatIf(t *Tableau, m Move) error {
	if err := checkChange(t, m); err != nil {
		return err
	}
	switch {
	case t.branches > 0:
		return errAtBranch
	case t.problem.Parameter != nil:
		return errors.New("a problem with a parameter cannot be changed this way; edit the problem")
	case t.cuts.made > 0:
		return errors.New("the cuts hold only for the problem as it is; go back to before the first cut to change it")
	case !t.isOptimal():
		return errors.New("the problem can be changed only at an optimal tableau")
	case slices.ContainsFunc(t.basis, t.isArtificial):
		return errors.New("an artificial is still basic at 0; use the two-phase start for this")
	}
	return nil
}

// checkNumbers refuses a change that does not give new values to some of count numbers.
func checkNumbers(values map[int]*big.Rat, count int) error {
	for index, value := range values {
		if value == nil || index < 0 || index >= count {
			return errIncompleteChange
		}
	}
	return nil
}

var errIncompleteChange = errors.New("the change must name a part of the problem, and a value")

// byTrying inspects a move that has no row operations to show, but may turn out to be impossible.
func byTrying(apply func(*Tableau, Move, *Budget) (*Tableau, error)) func(*Tableau, Move) (Step, error) {
	return func(t *Tableau, m Move) (Step, error) {
		_, err := apply(t, m, nil)
		return Step{}, err
	}
}

func applyNewRHS(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	return withNumbers(t, nil, map[int]*big.Rat{m.Change.Index: m.Change.Value}, b)
}

func applyNewCost(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	return withNumbers(t, map[int]*big.Rat{m.Change.Index: m.Change.Value}, nil, b)
}

func applyNewNumbers(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	if len(m.Change.Costs)+len(m.Change.RHS) == 0 {
		return nil, errIncompleteChange
	}
	next, err := withNumbers(t, m.Change.Costs, m.Change.RHS, b)
	if err == nil && !next.Feasible() && !next.DualFeasible() {
		return nil, errors.New("after these changes neither the primal nor the dual method can continue from " +
			"this basis; change the right sides first, solve, and then change the costs")
	}
	return next, err
}

// withNumbers changes costs, by variable, and right sides, by constraint.
func withNumbers(t *Tableau, costs, rhs map[int]*big.Rat, b *Budget) (*Tableau, error) {
	err := cmp.Or(checkNumbers(costs, len(t.problem.Variables)), checkNumbers(rhs, len(t.problem.Constraints)))
	if err != nil {
		return nil, err
	}
	s := t.editable()
	if len(rhs) > 0 {
		s.problem.Constraints = slices.Clone(s.problem.Constraints)
		s.restoreDropped()
	}
	for _, i := range slices.Sorted(maps.Keys(rhs)) {
		changed := s.problem.Constraints[i]
		changed.Lower = rhs[i]
		if !b.allowsRows(s.problem, changed) {
			return nil, ErrOverBudget
		}
		s.shift(i, new(big.Rat).Sub(rhs[i], s.problem.Constraints[i].RHS()))
	}
	if len(costs) > 0 {
		s.problem.Variables = slices.Clone(s.problem.Variables)
		for k, cost := range costs {
			s.problem.Variables[k].Cost = copyOrZero(cost)
		}
		if !b.allowsRows(s.problem, objectiveSum(s.problem)) {
			return nil, ErrOverBudget
		}
		s.cost = s.draft().costRow()
	}
	return withSystem(t, s, nil, b)
}

func applyNewConstraint(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	return withConstraint(t, m.Change.Constraint, b)
}

func withConstraint(t *Tableau, c Constraint, b *Budget) (*Tableau, error) {
	s := t.editable()
	before := len(s.columns)
	if err := s.addConstraint(c, b); err != nil {
		return nil, err
	}
	return withSystem(t, s, s.columns[before:], b)
}

func applyRebase(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	next, err := onBasis(t.withoutArtificials(), m.Change.Basis, b)
	if err != nil {
		return nil, err
	}
	next.pivots = t.pivots
	next.dual = t.dual
	next.slopes = solveSlopes(next.system, next.basis, b)
	return next, nil
}

// editable returns the system of phase II with a Problem of its own.
// Its slices and its numbers are still shared, so replace them rather than change them.
func (s *system) editable() *system {
	own := s.withoutArtificials()
	own.problem = new(*s.problem)
	return own
}

// withSystem solves a changed system for t's basis and the slacks of any new
// rows. The dual method goes on from there if the basis is no longer feasible.
func withSystem(t *Tableau, s *system, newSlacks []Column, b *Budget) (*Tableau, error) {
	var names []string
	for _, j := range t.basis {
		names = append(names, t.columns[j].Name)
	}
	for _, slack := range newSlacks {
		names = append(names, slack.Name)
	}
	next, err := onBasis(s, names, b)
	if err != nil {
		return nil, err
	}
	next.pivots = t.pivots
	next.dual = true
	return next, nil
}

// draft takes up a finished system's columns again.
func (s *system) draft() *draft {
	d := &draft{
		problem:   s.problem,
		options:   s.options,
		names:     s.namer(),
		columns:   slices.Clip(s.columns),
		columnsOf: make([][]int, len(s.problem.Variables)),
	}
	for j, column := range s.columns {
		if column.Kind != Slack {
			d.columnsOf[column.Variable] = append(d.columnsOf[column.Variable], j)
		}
	}
	return d
}

// shift moves a constraint's sides. The system's lists of constraints and of rows must be its own.
func (s *system) shift(constraint int, by *big.Rat) {
	shifted := func(side *big.Rat) *big.Rat {
		if side == nil {
			return nil
		}
		return new(big.Rat).Add(side, by)
	}
	c := &s.problem.Constraints[constraint]
	c.Lower, c.Upper = shifted(c.Lower), shifted(c.Upper)
	for i, source := range s.sources {
		if source.Constraint == constraint {
			rhs := s.rows[i].At(exact.RHS)
			s.rows[i] = s.rows[i].With(exact.RHS, rhs.Add(rhs, negatedIf(source.Negated, by)))
		}
	}
}

// restoreDropped puts the redundant equations back, in slices of the system's own.
func (s *system) restoreDropped() {
	s.sources = slices.Concat(s.sources, s.droppedSources)
	s.rows = slices.Concat(s.rows, s.droppedRows)
	s.droppedSources, s.droppedRows = nil, nil
}

// addConstraint adds each side as an inequality, so that its slack can be basic.
func (s *system) addConstraint(c Constraint, b *Budget) error {
	s.problem.Constraints = append(slices.Clip(s.problem.Constraints), c.clone())
	if err := s.problem.Validate(); err != nil {
		return err
	}
	if !b.allowsRows(s.problem, c) {
		return ErrOverBudget
	}
	d := s.draft()
	i := len(s.problem.Constraints) - 1
	d.slacksBasic = true
	d.addInequalities(i)
	d.nameColumns()
	s.nameCounts = d.names.counts
	s.columns = d.columns
	for _, e := range d.equations {
		s.sources = append(slices.Clip(s.sources), e.Source)
		s.rows = append(slices.Clip(s.rows), rowOf(e.Terms, e.RHS))
	}
	return nil
}
