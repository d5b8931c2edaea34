package tableau

import (
	"context"
	"math/big"
	"slices"
)

// Cutting says how far the method of cuts has come at a tableau. Later releases may choose
// other rows to cut from, turn to the lexicographic method elsewhere, and have other limits.
type Cutting struct {
	Made       int      // cuts so far, with those that were dropped
	Slacks     []int    // the slack columns of those that remain
	Relaxation *big.Rat // the objective before the first; nil if there is none yet
	Level      int      // how many of the latest in a row have left the objective as it is
	Ordered    bool     // whether the lexicographic method has taken over
	TooMany    bool     // whether Made has reached the limit on cuts
	TooLong    bool     // whether the numbers have grown past the limit for further cuts
}

// Cutting describes the cuts that led to the tableau. It is the zero value until the method has made a move.
func (t *Tableau) Cutting() Cutting {
	c := Cutting{
		Made:       t.cuts.made,
		Relaxation: copyOrNil(t.cuts.relaxation),
		Level:      t.cuts.levelCuts(t.Objective()),
		Ordered:    t.cuts.ordered,
		TooMany:    hasTooManyCuts(t),
		TooLong:    hasCutNumbersOver(t, mostCutBits),
	}
	for j := range t.columns {
		if t.cuts.made > 0 && cutEquation(t.system, j) != None {
			c.Slacks = append(c.Slacks, j)
		}
	}
	return c
}

// UnderCuts reports whether Next follows the method of cuts. Once there is a cut it does so under
// any strategy, since the tableau is no longer that of the relaxation. At a node of branch and bound it never does.
func (t *Tableau) UnderCuts(s Strategy) bool {
	return t.cuts.made > 0 || s.Integer == Cuts && takesCuts(t.system) && t.problem.hasIntegers()
}

func takesCuts(s *system) bool { return s.branches == 0 && s.problem.Parameter == nil }

// nextUnderCuts goes on from what the simplex method says of the tableau.
func nextUnderCuts(t *Tableau, m Move, status Status, s Strategy) (Move, Status) {
	if status == Unbounded {
		_, status = t.IntegerPoint()
		return m, status
	}
	if status != Optimal {
		return m, status
	}
	choice := cutChoice{t, fractionalVariables(t)}
	if len(choice.fractional) == 0 {
		return m, Optimal
	}
	next, found := choice.next()
	if !found {
		return m, Limit
	}
	next.Strategy = s
	return next, Unfinished
}

// A cutChoice finds the move that is due at an optimum that is not an integer point.
type cutChoice struct {
	t          *Tableau
	fractional []int // the integer variables that are not whole, in order
}

func (c cutChoice) next() (Move, bool) {
	t := c.t
	if t.bounds != nil {
		return Move{}, false
	}
	if t.hasArtificials() {
		return Move{Kind: DropArtificials, Row: None, Column: None}, true
	}
	if hasTooManyCuts(t) || hasCutNumbersOver(t, mostCutBits) {
		return Move{}, false
	}
	isCutSlack := func(j int) bool { return cutEquation(t.system, j) != None }
	if i := slices.IndexFunc(t.basis, isCutSlack); i != None && len(t.cuts.held) > keptCuts {
		return Move{Kind: DropCut, Row: i, Column: None}, true
	}
	if t.cuts.ordered {
		return c.nextInOrder()
	}
	m, found := c.firstCut(c.byFractionalPart())
	if !found {
		m, found = freePartPivot(t)
	}
	if !found || cutsStalled(t) {
		return Move{Kind: OrderCuts, Row: None, Column: None}, true
	}
	return m, found
}

// cutOfVariable returns the move that cuts from a variable's row, or else from its bound.
func (c cutChoice) cutOfVariable(k int) Move {
	if i := rowOfVariable(c.t, k); i != None {
		return Move{Kind: RowCut, Row: i, Column: None}
	}
	return Move{Kind: BoundCut, Row: None, Column: None}
}

// byFractionalPart lists the usual choices: the largest fractional part first, and in a tie the top row.
// A fractional bound comes before them all.
func (c cutChoice) byFractionalPart() []Move {
	values, variables := c.t.Values(), slices.Clone(c.fractional)
	slices.SortStableFunc(variables, func(a, b int) int {
		rowA, rowB := rowOfVariable(c.t, a), rowOfVariable(c.t, b)
		order := fractionalPart(values[b]).Cmp(fractionalPart(values[a]))
		if order == 0 || rowA == None || rowB == None {
			return rowA - rowB
		}
		return order
	})
	var choices []Move
	for _, k := range variables {
		choices = append(choices, c.cutOfVariable(k))
	}
	return choices
}

func (c cutChoice) firstCut(choices []Move) (Move, bool) {
	for _, m := range choices {
		if _, err := cutInColumns(c.t, m); err == nil {
			return m, true
		}
	}
	return Move{}, false
}

// nextInOrder is Gomory's lexicographic method. Among the optima it goes to the one with the greatest first
// integer variable, then the greatest second, and so on. It cuts from the first of the objective and those
// variables that is not whole. That one then falls to a whole number, unless an earlier one falls.
// Where no optimum is greatest it cuts at the one that it has, and nothing promises an end.
func (c cutChoice) nextInOrder() (Move, bool) {
	m, rises := risingPivot(c.t)
	if rises && hasGreatestOptimum(c.t) {
		return m, true
	}
	choices := []Move{{Kind: ObjectiveCut, Row: CostRow, Column: None}}
	for _, k := range c.fractional {
		choices = append(choices, c.cutOfVariable(k))
	}
	m, found := c.firstCut(choices)
	if !found && rises {
		return freePartPivot(c.t)
	}
	return m, found
}

// IntegerPoint decides the integer problem at a tableau that shows its relaxation to be unbounded.
// With any integer point at all it is Unbounded too, and with none it is Infeasible. The search is a run of
// cuts under an objective that draws the integer variables to their bounds, and may itself reach a Limit.
func (t *Tableau) IntegerPoint() ([]*big.Rat, Status) {
	const mostPivots = 2000
	if len(fractionalVariables(t)) == 0 {
		return t.Values(), Unbounded
	}
	p := t.Problem()
	p.Sense = Minimize
	for _, v := range p.Variables {
		switch {
		case v.Integer && v.Lower != nil:
			v.Cost.SetInt64(1)
		case v.Integer && v.Upper != nil:
			v.Cost.SetInt64(-1)
		default:
			v.Cost.SetInt64(0)
		}
	}
	first, err := New(p, Options{})
	if err != nil {
		return nil, Limit
	}
	run := Run{Strategy: Strategy{Rule: Bland, Integer: Cuts}, MaxPivots: mostPivots}
	result, _ := Solve(context.Background(), first, run) // an error leaves it Unfinished
	if result.Status == Optimal {
		return result.Final.Values(), Unbounded
	}
	if result.Status == Infeasible {
		return nil, Infeasible
	}
	return nil, Limit
}
