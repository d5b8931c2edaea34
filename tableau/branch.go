package tableau

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// Branches counts the constraints that BranchDown and BranchUp have added. They are the last of Problem's.
// Where there are any, the tableau and its verdict are those of one node of a search, and not of the whole problem.
func (t *Tableau) Branches() int { return t.branches }

var errAtBranch = errors.New("this tableau is a node of branch and bound; " +
	"go back to node 0 to change the problem")

func checkBranch(t *Tableau, m Move) error {
	if err := checkChange(t, m); err != nil {
		return err
	}
	k, bound := m.Change.Index, m.Change.Value
	if k < 0 || k >= len(t.problem.Variables) || bound == nil {
		return errIncompleteChange
	}
	if t.problem.Parameter != nil {
		return errors.New("branch and bound needs a problem with no parameter")
	}
	if t.cuts.made > 0 {
		return errors.New("this tableau has cuts; go back to before the first cut to branch")
	}
	if _, status := t.nextOfSimplex(Strategy{Rule: Bland}); status != Optimal {
		return errors.New("a branch starts from an optimal tableau")
	}
	v, value := t.problem.Variables[k], t.Values()[k]
	switch {
	case !v.Integer:
		return fmt.Errorf("%.40s need not be a whole number, so a branch on it could lose the optimum", v.Name)
	case value.IsInt():
		return fmt.Errorf("%.40s is a whole number already; branch on a variable that is not", v.Name)
	}
	below := new(big.Int).Div(value.Num(), value.Denom())
	above := new(big.Int).Add(below, big.NewInt(1))
	wanted := below
	if m.Kind == BranchUp {
		wanted = above
	}
	if !bound.IsInt() || bound.Num().Cmp(wanted) != 0 {
		return fmt.Errorf("the branches on %.40s are %[1]s <= %s and %[1]s >= %[3]s", v.Name, below, above)
	}
	return nil
}

// applyBranch adds a row, or tightens that of an earlier branch on the same side of the same
// variable. So however deep a search goes, it adds at most two rows for each variable.
func applyBranch(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	t, err := withRealBasis(t, b)
	if err != nil {
		return nil, err
	}
	k, bound := m.Change.Index, m.Change.Value
	rows := t.problem.Constraints
	for i := len(rows) - t.branches; i < len(rows); i++ {
		sameSide := (rows[i].Lower != nil) == (m.Kind == BranchUp)
		if rows[i].Terms[0].Variable == k && sameSide {
			return withNumbers(t, nil, map[int]*big.Rat{i: bound}, b)
		}
	}
	c := Constraint{Name: newConstraintName(t.problem, "branch", t.branches+1), Terms: []Term{{k, big.NewRat(1, 1)}}}
	if m.Kind == BranchUp {
		c.Lower = bound
	} else {
		c.Upper = bound
	}
	next, err := withConstraint(t, c, b)
	if err != nil {
		return nil, err
	}
	next.branches++
	return next, nil
}

// withRealBasis returns an optimal tableau of the same point in whose basis there is no artificial.
// The big-M method can leave one there at 0.
func withRealBasis(t *Tableau, b *Budget) (*Tableau, error) {
	if !slices.ContainsFunc(t.basis, t.isArtificial) {
		return t, nil
	}
	next, err := onBasis(t.withoutArtificials(), realBasisNames(t), b)
	for err == nil {
		m, status := next.nextOfSimplex(Strategy{Rule: Bland})
		if status != Unfinished {
			next.pivots = t.pivots
			return next, nil
		}
		next, err = applyChosenPivot(next, m, b)
	}
	return nil, err
}
