package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// This file has the steps of the bounded-variable method: its ratio test, the flip, and the pivot to an upper bound.

// isFlip reports whether the move takes a nonbasic variable to its other bound, and keeps the basis.
func (m Move) isFlip() bool { return m.Kind == HandFlip || m.Kind == RuleFlip }

// boundedTest gives a tie to the flip: that needs no pivot,
// and a fixed variable then never enters, which Bland's rule relies on.
func (r rise) boundedTest(s Strategy) RatioTest {
	test := r.leastLimits()
	if !test.Flips {
		test.Row = r.breakTie(test.Least, s)
	}
	return test
}

func (r rise) boundedDecrease() Amount {
	switch test := r.leastLimits(); {
	case test.Flips:
		return r.t.Cost(r.column).Times(r.t.upper(r.column))
	case len(test.Least) > 0:
		return r.t.Cost(r.column).Times(test.Ratios[test.Least[0]])
	}
	return nil
}

// leastLimits finds the least of the three kinds of limit, and chooses no Row.
func (r rise) leastLimits() RatioTest {
	t := r.t
	test := RatioTest{Ratios: make([]*big.Rat, len(t.basis)), Row: None}
	byRatio := func(a, b int) int { return test.Ratios[a].Cmp(test.Ratios[b]) }
	for i, row := range t.body.Rows {
		switch sign := row.Sign(r.column); {
		case sign > 0:
			test.Ratios[i] = r.ratio(i)
		case sign < 0 && t.upper(t.basis[i]) != nil:
			test.Ratios[i] = r.ratioToUpper(i)
		default:
			continue
		}
		test.Least = amongLeast(test.Least, i, byRatio)
	}
	order := 1 // of the column's own bound to the least ratio
	if own := t.upper(r.column); own != nil && len(test.Least) > 0 {
		order = own.Cmp(test.Ratios[test.Least[0]])
	} else if own != nil {
		order = -1
	}
	if order < 0 {
		test.Least = nil
	}
	test.Flips = order <= 0
	return test
}

// ratioToUpper returns the value of the column at which row i's basic variable is at its upper bound.
func (r rise) ratioToUpper(i int) *big.Rat {
	excess := subtractInPlace(r.t.RHS(i), r.t.upper(r.t.basis[i]))
	return excess.Quo(excess, r.t.Entry(i, r.column))
}

// leavesAtUpper reports whether a pivot takes row i's basic variable to its upper bound, and not to 0.
// One that is outside its bounds goes to the nearer. Any other goes the way that the column moves it.
func (r rise) leavesAtUpper(i int) bool {
	u, row := r.t.upper(r.t.basis[i]), r.t.body.Rows[i]
	if u == nil || row.Sign(exact.RHS) < 0 {
		return false
	}
	return row.Sign(r.column) < 0 || r.t.RHS(i).Cmp(u) > 0
}

// complemented returns a copy of t with u − x in place of column j's x.
// The point stays where it is if x is basic, and otherwise x goes to u.
func (t *Tableau) complemented(j int) *Tableau {
	u := t.upper(j)
	inRows := func(rows []*exact.Row) []*exact.Row {
		rows = slices.Clone(rows)
		for i, row := range rows {
			rows[i] = row.Complemented(j, u)
		}
		return rows
	}
	s := *t.system
	s.columns = slices.Clone(t.columns)
	s.columns[j] = t.complement(j)
	s.rows = inRows(t.rows)
	s.droppedRows = inRows(t.droppedRows)
	s.cost = t.cost.Complemented(j, u)

	next := *t
	next.system = &s
	next.body = t.body.Complemented(j, u, t.RowOf(j))
	next.reduced = t.reduced.Complemented(j, u)
	if t.penalty != nil {
		next.penalty = t.penalty.Complemented(j, u)
	}
	return &next
}

func (b *Budget) allowsComplement(t *Tableau, j int) bool {
	if b == nil {
		return true
	}
	rows := slices.Concat(t.body.Rows, t.rows, t.droppedRows, []*exact.Row{t.cost, t.reduced})
	return b.spend(exact.ComplementEffort(rows, j, t.upper(j)))
}

func checkFlip(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	j := m.Column
	if err := checkNonbasic(t, j); err != nil {
		return err
	}
	if t.upper(j) == nil {
		return fmt.Errorf("%s has no implicit upper bound to flip to", t.columns[j].Name)
	}
	return nil
}

func checkRuleFlip(t *Tableau, m Move) error {
	if err := checkFlip(t, m); err != nil {
		return err
	}
	if next, _ := t.nextOfSimplex(m.Strategy); next.Kind != RuleFlip || next.Column != m.Column {
		return errors.New("the rule does not choose that bound flip here")
	}
	return nil
}

func applyFlip(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	if !b.allowsComplement(t, m.Column) {
		return nil, ErrOverBudget
	}
	next := t.successor().complemented(m.Column)
	next.pivots++
	next.penaltyOnly = meetsUnprovenRay(next)
	if t.isFixed(m.Column) && m.Strategy.tie().perturbs { // nothing has moved
		next.perturbation = t.perturbation
	}
	return next, nil
}

func inspectFlip(t *Tableau, m Move) (Step, error) {
	u := t.Upper(m.Column)
	step := Step{Value: u, Change: t.Cost(m.Column).Times(u), ToUpper: true}
	for i := range t.basis {
		rhs := subtractInPlace(t.RHS(i), multiplyInPlace(t.Entry(i, m.Column), u))
		step.RHS = append(step.RHS, rhs)
		if rhs.Sign() < 0 {
			step.Negative = append(step.Negative, i)
		}
	}
	step.Above = rowsAbove(t, m, step.RHS)
	return step, nil
}

// rowsAbove lists the rows whose right sides after a move are above their basic variables' upper bounds.
func rowsAbove(t *Tableau, m Move, rhs []*big.Rat) []int {
	if t.bounds == nil {
		return nil
	}
	var rows []int
	for i, j := range t.basis {
		if i == m.Row && !m.isFlip() {
			j = m.Column
		}
		if u := t.upper(j); u != nil && rhs[i].Cmp(u) > 0 {
			rows = append(rows, i)
		}
	}
	return rows
}
