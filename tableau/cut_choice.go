package tableau

import (
	"context"
	"math/big"
	"slices"

	"pivotlab/tableau/internal/exact"
)

// When the choice of cuts changes, and where it gives up.
const (
	levelCutsToStall = 3  // in a row that leave the objective as it was
	cutsToStall      = 15 // in all
	cutBitsToStall   = 32 // in a denominator
	keptCuts         = 4  // with more than these, one whose slack is basic is dropped

	mostCuts        = 200    // where nothing promises an end
	mostOrderedCuts = 10_000 // where Gomory's proof applies
	mostCutBits     = 1000   // in a denominator: about 300 digits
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
		TooMany:    t.hasTooManyCuts(),
		TooLong:    t.hasCutNumbersOver(mostCutBits),
	}
	for j := range t.columns {
		if t.cuts.made > 0 && t.cutEquation(j) != None {
			c.Slacks = append(c.Slacks, j)
		}
	}
	return c
}

// UnderCuts reports whether Next follows the method of cuts. Once there is a cut it does so under
// any strategy, since the tableau is no longer that of the relaxation. At a node of branch and bound it never does.
func (t *Tableau) UnderCuts(s Strategy) bool {
	return t.cuts.made > 0 || s.Integer == Cuts && t.takesCuts() && t.problem.hasIntegers()
}

func (t *Tableau) takesCuts() bool { return t.branches == 0 && t.problem.Parameter == nil }

func (t *Tableau) fractionalVariables() []int {
	if !t.problem.hasIntegers() {
		return nil
	}
	var fractional []int
	for k, x := range t.Values() {
		if t.problem.Variables[k].Integer && !x.IsInt() {
			fractional = append(fractional, k)
		}
	}
	return fractional
}

// nextUnderCuts goes on from what the simplex method says of the tableau.
func (t *Tableau) nextUnderCuts(m Move, status Status, s Strategy) (Move, Status) {
	switch {
	case status == Unbounded:
		_, status = t.IntegerPoint()
		return m, status
	case status != Optimal || len(t.fractionalVariables()) == 0:
		return m, status
	}
	next, found := t.nextAtFractionalOptimum()
	if !found {
		return m, Limit
	}
	next.Strategy = s
	return next, Unfinished
}

func (t *Tableau) nextAtFractionalOptimum() (Move, bool) {
	if t.bounds != nil {
		return Move{}, false
	}
	if t.hasArtificials() {
		return Move{Kind: DropArtificials, Row: None, Column: None}, true
	}
	if t.hasTooManyCuts() || t.hasCutNumbersOver(mostCutBits) {
		return Move{}, false
	}
	isCutSlack := func(j int) bool { return t.cutEquation(j) != None }
	if i := slices.IndexFunc(t.basis, isCutSlack); i != None && len(t.cuts.held) > keptCuts {
		return Move{Kind: DropCut, Row: i, Column: None}, true
	}
	if t.cuts.ordered {
		return t.nextInOrder()
	}
	m, found := t.firstCut(t.byFractionalPart())
	if !found {
		m, found = t.freePartPivot()
	}
	if !found || t.cutsStalled() {
		return Move{Kind: OrderCuts, Row: None, Column: None}, true
	}
	return m, found
}

func (t *Tableau) cutsStalled() bool {
	grown := t.objectiveScale() != nil && t.hasCutNumbersOver(cutBitsToStall)
	return grown || t.cuts.made >= cutsToStall || t.cuts.levelCuts(t.Objective()) >= levelCutsToStall
}

func (t *Tableau) hasTooManyCuts() bool {
	if t.cuts.made < mostCuts {
		return false
	}
	proved := t.cuts.ordered && t.objectiveScale() != nil && (!t.Feasible() || t.hasGreatestOptimum())
	return !proved || t.cuts.made >= mostOrderedCuts
}

// hasCutNumbersOver reports whether cuts have led to a denominator of more than so many bits.
// The first few are always allowed, as the problem's own numbers may be long.
func (t *Tableau) hasCutNumbersOver(bits int) bool {
	if t.cuts.made < keptCuts {
		return false
	}
	isLong := func(row *exact.Row) bool { return row.At(exact.RHS).Denom().BitLen() > bits }
	return slices.ContainsFunc(t.body.Rows, isLong) || slices.ContainsFunc(t.rows, isLong)
}

// cutOfVariable returns the move that cuts from a variable's row, or else from its bound.
func (t *Tableau) cutOfVariable(k int) Move {
	if i := t.rowOfVariable(k); i != None {
		return Move{Kind: RowCut, Row: i, Column: None}
	}
	return Move{Kind: BoundCut, Row: None, Column: None}
}

// byFractionalPart lists the usual choices: the largest fractional part first, and in a tie the top row.
// A fractional bound comes before them all.
func (t *Tableau) byFractionalPart() []Move {
	values, variables := t.Values(), t.fractionalVariables()
	slices.SortStableFunc(variables, func(a, b int) int {
		rowA, rowB := t.rowOfVariable(a), t.rowOfVariable(b)
		order := fractionalPart(values[b]).Cmp(fractionalPart(values[a]))
		if order == 0 || rowA == None || rowB == None {
			return rowA - rowB
		}
		return order
	})
	var choices []Move
	for _, k := range variables {
		choices = append(choices, t.cutOfVariable(k))
	}
	return choices
}

func (t *Tableau) firstCut(choices []Move) (Move, bool) {
	for _, m := range choices {
		if _, err := t.cutInColumns(m); err == nil {
			return m, true
		}
	}
	return Move{}, false
}

// freePartPivot makes a free variable basic. Its reduced cost is 0, as neither part's is negative.
// It takes another's place only if the point falls in the order, so these pivots cannot go round.
func (t *Tableau) freePartPivot() (Move, bool) {
	still := zeros(len(t.problem.Variables))
	for j, column := range t.columns {
		if !t.isFreePart(j) || t.rowOfVariable(column.Variable) != None {
			continue
		}
		for _, i := range t.leastRatioRows(j) {
			if !t.isFreePart(t.basis[i]) || t.RHS(i).Sign() > 0 && t.compareInOrder(t.Ray(j), still) < 0 {
				return Move{Kind: FacePivot, Row: i, Column: j}, true
			}
		}
	}
	return Move{}, false
}

// nextInOrder is Gomory's lexicographic method. Among the optima it goes to the one with the greatest first
// integer variable, then the greatest second, and so on. It cuts from the first of the objective and those
// variables that is not whole. That one then falls to a whole number, unless an earlier one falls.
// Where no optimum is greatest it cuts at the one that it has, and nothing promises an end.
func (t *Tableau) nextInOrder() (Move, bool) {
	m, rises := t.risingPivot()
	if rises && t.hasGreatestOptimum() {
		return m, true
	}
	choices := []Move{{Kind: ObjectiveCut, Row: CostRow, Column: None}}
	for _, k := range t.fractionalVariables() {
		choices = append(choices, t.cutOfVariable(k))
	}
	m, found := t.firstCut(choices)
	if !found && rises {
		return t.freePartPivot()
	}
	return m, found
}

// risingPivot follows Bland's rule towards the greatest optimum. The Row is None if there is no greatest.
func (t *Tableau) risingPivot() (Move, bool) {
	still := zeros(len(t.problem.Variables))
	for j := range t.columns {
		if t.costSign(j) == 0 && t.RowOf(j) == None && t.compareInOrder(t.Ray(j), still) > 0 {
			i := t.leaving(j, t.leastRatioRows(j), Strategy{Rule: Bland})
			return Move{Kind: FacePivot, Row: i, Column: j}, true
		}
	}
	return Move{}, false
}

func (t *Tableau) hasGreatestOptimum() bool {
	for {
		m, found := t.risingPivot()
		if !found || m.Row == None {
			return !found
		}
		t = t.pivoted(m.Row, m.Column)
	}
}

// compareInOrder compares two points, or two directions, by the first integer variable in which they differ.
func (s *system) compareInOrder(a, b []*big.Rat) int {
	for k, v := range s.problem.Variables {
		if order := a[k].Cmp(b[k]); v.Integer && order != 0 {
			return order
		}
	}
	return 0
}

// sortInOrder sorts the columns that tie in the dual ratio test of row i, so that the first
// keeps the integer variables greatest.
func (t *Tableau) sortInOrder(tied []int, i int) {
	changes := map[int][]*big.Rat{}
	for _, j := range tied {
		changes[j] = t.Ray(j)
		entry := negatedIf(true, t.Entry(i, j))
		for _, change := range changes[j] {
			change.Quo(change, entry)
		}
	}
	slices.SortStableFunc(tied, func(a, b int) int { return t.compareInOrder(changes[b], changes[a]) })
}

// IntegerPoint decides the integer problem at a tableau that shows its relaxation to be unbounded.
// With any integer point at all it is Unbounded too, and with none it is Infeasible. The search is a run of
// cuts under an objective that draws the integer variables to their bounds, and may itself reach a Limit.
func (t *Tableau) IntegerPoint() ([]*big.Rat, Status) {
	const mostPivots = 2000
	if len(t.fractionalVariables()) == 0 {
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
