package tableau

import (
	"fmt"
	"math/big"
	"slices"
)

func applyNewVariable(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	c := m.Change
	if c.Value == nil || len(c.Column) != len(t.problem.Constraints) || slices.Contains(c.Column, nil) {
		return nil, errIncompleteChange
	}
	if t.ColumnNamed(c.Name) != None {
		return nil, fmt.Errorf("the name %.40q is taken", c.Name)
	}
	s := t.editable()
	added := Variable{Name: c.Name, Cost: copyOrZero(c.Value), Lower: new(big.Rat)}
	if err := s.addVariable(added, c.Column, b); err != nil {
		return nil, err
	}
	return withSystem(t, s, nil, b)
}

// addVariable puts the variable's column after all the others, so that they keep their places and their names.
func (s *system) addVariable(v Variable, column []*big.Rat, b *Budget) error {
	p := s.problem
	k := len(p.Variables)
	p.Variables = append(slices.Clip(p.Variables), v)
	p.Constraints = slices.Clone(p.Constraints)
	for i, entry := range column {
		if entry.Sign() != 0 {
			p.Constraints[i].Terms = append(slices.Clip(p.Constraints[i].Terms), Term{k, copyOrZero(entry)})
		}
	}
	if err := p.Validate(); err != nil {
		return err
	}
	if !b.allowsRows(p, p.Constraints...) || !b.allowsRows(p, objectiveSum(p)) {
		return ErrOverBudget
	}
	j := len(s.columns)
	s.columns = append(slices.Clip(s.columns), Column{v.Name, Original, k})
	s.nameCounts = s.nameCounts.passingOver(v.Name)
	s.restoreDropped()
	for i, source := range s.sources {
		if source.Constraint != None && column[source.Constraint].Sign() != 0 {
			s.rows[i] = s.rows[i].With(j, negatedIf(source.Negated, column[source.Constraint]))
		}
	}
	s.cost = s.draft().costRow()
	return nil
}
