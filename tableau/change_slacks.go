package tableau

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
)

func applyInSlacks(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	c, err := withoutSlacks(t.system, m.Change.Constraint, m.Change.Slacks, b)
	if err != nil {
		return nil, err
	}
	return withConstraint(t, c, b)
}

// withoutSlacks adds multiples of slacks to a constraint's left side, each as the gap that it stands for.
func withoutSlacks(s *system, c Constraint, slacks map[string]*big.Rat, b *Budget) (Constraint, error) {
	c = c.clone()
	alone := Problem{Variables: s.problem.Variables, Constraints: []Constraint{c}}
	if err := alone.Validate(); err != nil {
		return c, err
	}
	coefficients := zeros(len(s.problem.Variables))
	for _, term := range c.Terms {
		coefficients[term.Variable] = term.Coefficient
	}
	for _, name := range slices.Sorted(maps.Keys(slacks)) {
		j := columnNamed(s.columns, name)
		i := slices.IndexFunc(s.sources, func(source Source) bool { return source.Slack == j })
		if j == None || i == None {
			return c, fmt.Errorf("%.40q is not a slack variable", name)
		}
		// The slack is ±(terms - side).
		terms, side := s.inequality(s.sources[i])
		factor := negatedIf(s.sources[i].Relation == AtMost, copyOrZero(slacks[name]))
		for _, term := range terms {
			sum := coefficients[term.Variable]
			sum.Add(sum, new(big.Rat).Mul(factor, term.Coefficient))
		}
		for _, limit := range []*big.Rat{c.Lower, c.Upper} {
			if limit != nil {
				limit.Add(limit, new(big.Rat).Mul(factor, side))
			}
		}
		c.Terms = nonZeroTerms(coefficients)
		if !b.allowsRows(s.problem, c) {
			return c, ErrOverBudget
		}
	}
	return c, nil
}

// inequality returns the two sides, in the problem's variables, of an equation that has a slack.
func (s *system) inequality(source Source) (terms []Term, side *big.Rat) {
	if source.Constraint == None {
		return []Term{{source.Variable, big.NewRat(1, 1)}}, s.problem.Variables[source.Variable].Upper
	}
	c := s.problem.Constraints[source.Constraint]
	if source.Relation == AtLeast {
		return c.Terms, c.Lower
	}
	return c.Terms, c.Upper
}

func nonZeroTerms(coefficients []*big.Rat) []Term {
	var terms []Term
	for k, coefficient := range coefficients {
		if coefficient.Sign() != 0 {
			terms = append(terms, Term{k, coefficient})
		}
	}
	return terms
}
