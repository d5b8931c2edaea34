package lpfile

import (
	"slices"
	"strings"
)

// Solvers' formats lack some things that a problem may have, so Write puts
// stand-ins with these names in their place, and Read takes them out again.
// GLPK writes its ranges in the same way.
const (
	standInMark      = "~"
	standInObjective = "~obj"  // a free variable, and the equation that makes it the objective
	standInRange     = "~r_"   // and a number: the slack that makes a range of an equation
	standInLower     = "~lo"   // and a number: the row that is a variable's lower bound
	standInUpper     = "~up"   // and a number: the row that is its upper bound
	standInNoRows    = "~none" // the empty row of a problem that has none
)

// foldStandIns replaces each stand-in by what it stands for. It goes by a
// stand-in's shape as well as its name, so the problem's meaning never changes.
func (m *model) foldStandIns() error {
	isStandIn := func(name string) bool { return strings.HasPrefix(name, standInMark) }
	if !slices.ContainsFunc(m.variables, func(v variable) bool { return isStandIn(v.name) }) &&
		!slices.ContainsFunc(m.rows, func(r row) bool { return isStandIn(r.name) }) {
		return nil
	}
	uses := m.countUses()
	gone := make([]bool, len(m.variables))
	var rows []row
	for _, r := range m.rows {
		folded, err := m.foldObjective(r, uses, gone)
		if err != nil {
			return err
		}
		if !folded && !m.foldBound(r) {
			rows = append(rows, m.foldRange(r, uses, gone))
		}
	}
	m.rows = rows
	m.removeVariables(gone)
	return nil
}

func (r row) isEquation() bool {
	return !r.sides.lower.less(r.sides.upper) && !r.sides.upper.less(r.sides.lower)
}

func nonZero(terms []term) []term {
	return slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.coefficient.sign() == 0 })
}

func (m *model) foldObjective(r row, uses []int, gone []bool) (bool, error) {
	j, known := m.index[standInObjective]
	if !known || r.name != standInObjective || !r.isEquation() || uses[j] != 2 {
		return false, nil
	}
	k := slices.IndexFunc(r.terms, func(t term) bool { return t.variable == j && t.coefficient.sign() != 0 })
	costs, bounds := nonZero(m.objective.terms), m.variables[j].bounds
	if k < 0 || len(costs) != 1 || costs[0].variable != j || bounds.lower.infinite == 0 || bounds.upper.infinite == 0 {
		return false, nil
	}
	scale := costs[0].coefficient.times(r.terms[k].coefficient.inverse())
	objective := linear{constant: m.objective.constant.plus(r.sides.lower.value.times(scale))}
	for _, t := range r.terms {
		cost := t.coefficient.times(scale.neg())
		if err := m.admit(cost, r.at); err != nil {
			return false, err
		}
		objective.terms = append(objective.terms, term{t.variable, cost})
	}
	m.objective, gone[j] = objective, true
	return true, nil
}

func (m *model) foldBound(r row) bool {
	if r.name == standInNoRows {
		return len(nonZero(r.terms)) == 0 && r.sides.lower.sign() <= 0 && r.sides.upper.sign() >= 0
	}
	c := comparison{terms: r.terms, sides: r.sides}
	if !hasAnyPrefix(r.name, standInLower, standInUpper) || !c.isBound() {
		return false
	}
	v := &m.variables[r.terms[0].variable]
	if strings.HasPrefix(v.name, standInMark) {
		return false
	}
	v.bounds = v.bounds.within(c.bound())
	return true
}

func (m *model) foldRange(r row, uses []int, gone []bool) row {
	k := slices.IndexFunc(r.terms, func(t term) bool {
		return strings.HasPrefix(m.variables[t.variable].name, standInRange) && uses[t.variable] == 1 && t.coefficient.neg().isOne()
	})
	if k < 0 || !r.isEquation() {
		return r
	}
	j := r.terms[k].variable
	slack, side := m.variables[j].bounds, r.sides.lower.value
	r.sides = between(limit{side.plus(slack.lower.value), slack.lower.infinite}, limit{side.plus(slack.upper.value), slack.upper.infinite})
	gone[j] = true
	return r
}

func (m *model) removeVariables(gone []bool) {
	place := make([]int, len(m.variables))
	var kept []variable
	for j, v := range m.variables {
		if place[j] = len(kept); !gone[j] {
			kept = append(kept, v)
		}
	}
	renumber := func(terms []term) []term {
		terms = slices.DeleteFunc(terms, func(t term) bool { return gone[t.variable] })
		for k := range terms {
			terms[k].variable = place[terms[k].variable]
		}
		return terms
	}
	m.variables, m.objective.terms = kept, renumber(m.objective.terms)
	for i := range m.rows {
		m.rows[i].terms = renumber(m.rows[i].terms)
	}
}
