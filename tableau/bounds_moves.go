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

// boundedRatioTest gives a tie to the flip: that needs no pivot,
// and a fixed variable then never enters, which Bland's rule relies on.
func (t *Tableau) boundedRatioTest(j int, s Strategy) RatioTest {
	test := t.leastLimits(j)
	if !test.Flips {
		test.Row = t.leaving(j, test.Least, s)
	}
	return test
}

// boundedDecrease is decrease under implicit bounds.
func (t *Tableau) boundedDecrease(j int) Amount {
	switch test := t.leastLimits(j); {
	case test.Flips:
		return t.Cost(j).Times(t.upper(j))
	case len(test.Least) > 0:
		return t.Cost(j).Times(test.Ratios[test.Least[0]])
	}
	return nil
}

// leastLimits finds the least of the three kinds of limit, and chooses no Row.
func (t *Tableau) leastLimits(j int) RatioTest {
	test := RatioTest{Ratios: make([]*big.Rat, len(t.basis)), Row: None}
	byRatio := func(a, b int) int { return test.Ratios[a].Cmp(test.Ratios[b]) }
	for i, row := range t.body.Rows {
		switch sign := row.Sign(j); {
		case sign > 0:
			test.Ratios[i] = t.ratio(i, j)
		case sign < 0 && t.upper(t.basis[i]) != nil:
			test.Ratios[i] = t.ratioToUpper(i, j)
		default:
			continue
		}
		test.Least = amongLeast(test.Least, i, byRatio)
	}
	order := 1 // of the column's own bound to the least ratio
	if own := t.upper(j); own != nil && len(test.Least) > 0 {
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

// ratioToUpper returns the value of column j at which row i's basic variable is at its upper bound.
func (t *Tableau) ratioToUpper(i, j int) *big.Rat {
	excess := subtractInPlace(t.RHS(i), t.upper(t.basis[i]))
	return excess.Quo(excess, t.Entry(i, j))
}

// boundedMove returns the move that raises column j as far as it can go.
func (t *Tableau) boundedMove(j int, s Strategy) Move {
	switch test := t.boundedRatioTest(j, s); {
	case test.Flips:
		return Move{Kind: RuleFlip, Row: None, Column: j, Strategy: s}
	case test.Row != None:
		return Move{Kind: RulePivot, Row: test.Row, Column: j, Strategy: s}
	}
	return Move{Row: None, Column: j}
}

// leavesAtUpper reports whether a pivot takes row i's basic variable to its upper bound, and not to 0.
// One that is outside its bounds goes to the nearer. Any other goes the way that column j moves it.
func (t *Tableau) leavesAtUpper(i, j int) bool {
	u := t.upper(t.basis[i])
	if u == nil || t.body.Rows[i].Sign(exact.RHS) < 0 {
		return false
	}
	return t.body.Rows[i].Sign(j) < 0 || t.RHS(i).Cmp(u) > 0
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
	switch {
	case j < 0 || j >= len(t.columns):
		return errors.New("the tableau has no such column")
	case t.RowOf(j) != None:
		return fmt.Errorf("%s is already basic", t.columns[j].Name)
	case t.upper(j) == nil:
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
	next.penaltyOnly = next.meetsUnprovenRay()
	if t.isFixed(m.Column) && m.Strategy.tie().perturbs { // nothing has moved
		next.anchor, next.anchorSigns = t.anchor, t.anchorSigns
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
	step.Above = t.rowsAbove(m, step.RHS)
	return step, nil
}

// rowsAbove lists the rows whose right sides after a move are above their basic variables' upper bounds.
func (t *Tableau) rowsAbove(m Move, rhs []*big.Rat) []int {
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

// atUpper lists the nonbasic columns whose variables stand at their upper bounds.
func (t *Tableau) atUpper() []int {
	var columns []int
	for j := range t.columns {
		if t.isComplemented(j) && t.RowOf(j) == None {
			columns = append(columns, j)
		}
	}
	return columns
}

// The lexicographic tie-break perturbs each basic variable into its bounds: down, if it is at the upper one.

// perturbationSigns returns the sign of each of lexicographicColumns' ε, for the column as it is when not complemented.
func (t *Tableau) perturbationSigns() []int {
	if t.anchor != nil {
		return t.anchorSigns
	}
	signs := make([]int, len(t.basis))
	for i, j := range t.basis {
		signs[i] = 1
		isAtUpper := t.upper(j) != nil && t.RHS(i).Cmp(t.upper(j)) == 0
		if isAtUpper != t.isComplemented(j) {
			signs[i] = -1
		}
	}
	return signs
}

func compareWithinBounds(t *Tableau, j, a, b int) int {
	signs := t.perturbationSigns()
	for place, k := range t.lexicographicColumns() {
		order := signs[place] * t.body.Rows[a].Quotient(k, j).Cmp(t.body.Rows[b].Quotient(k, j))
		if t.isComplemented(k) {
			order = -order
		}
		if order != 0 {
			return order
		}
	}
	return 0
}

// boundedAnchorAfter is anchorAfter with the signs. A fixed variable has no room for its ε,
// so the perturbation begins afresh when one leaves. It never comes back.
func (t *Tableau) boundedAnchorAfter(m Move) (anchor, signs []int) {
	if !m.Strategy.tie().perturbs || !t.Feasible() || t.isFixed(t.basis[m.Row]) {
		return nil, nil
	}
	if m.Row != t.boundedRatioTest(m.Column, m.Strategy).Row {
		return nil, nil
	}
	return t.lexicographicColumns(), t.perturbationSigns()
}

// isRay reports whether nothing limits column j.
func (t *Tableau) isRay(j int) bool {
	if t.bounds == nil {
		return len(t.leastRatioRows(j)) == 0
	}
	for i, row := range t.body.Rows {
		if sign := row.Sign(j); sign > 0 || sign < 0 && t.upper(t.basis[i]) != nil {
			return false
		}
	}
	return t.upper(j) == nil
}

// checkWithBounds refuses the kinds of move that know nothing of implicit bounds.
func (t *Tableau) checkWithBounds(kind *moveEntry, m Move) error {
	if t.bounds == nil || kind.pivot || kind.forced || m.isFlip() {
		return nil
	}
	return errNeedsBoundRows
}
