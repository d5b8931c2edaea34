package tableau

import (
	"errors"
	"math/big"
	"slices"
	"strconv"
)

// The kinds of move of the method of cuts. Each is made at an optimum that is not an integer point.
const (
	RowCut          MoveKind = "cut"              // adds the Cut from Move.Row
	ObjectiveCut    MoveKind = "objective-cut"    // adds the Cut from the cost row
	BoundCut        MoveKind = "bound-cut"        // moves the first nonbasic integer variable off its fractional bound
	DropCut         MoveKind = "drop-cut"         // the cut whose slack is basic in Move.Row goes
	OrderCuts       MoveKind = "order-cuts"       // Gomory's lexicographic method takes over
	FacePivot       MoveKind = "face-pivot"       // a pivot to the optimal basis that the next cut needs
	DropArtificials MoveKind = "drop-artificials" // the artificials of big M, which are all 0, go
)

// cutHistory is what a system remembers of its cuts.
type cutHistory struct {
	made       int
	held       []string // the names of those that are still constraints
	relaxation *big.Rat // the objective at the first
	objective  *big.Rat // and at the latest
	level      int      // how many in a row before the latest left the objective as it was
	ordered    bool     // OrderCuts has been made
}

// after returns the history with one more cut, made where the objective was z.
func (h cutHistory) after(name string, z *big.Rat) cutHistory {
	if h.made == 0 {
		h.relaxation = z
	}
	h.level = h.levelCuts(z)
	h.objective = z
	h.made++
	h.held = append(slices.Clip(h.held), name)
	return h
}

// levelCuts counts the latest cuts in a row that have left the objective at z.
func (h cutHistory) levelCuts(z *big.Rat) int {
	if h.made == 0 || z.Cmp(h.objective) != 0 {
		return 0
	}
	return h.level + 1
}

// checkFractionalOptimum refuses a tableau at which the method of cuts has nothing to do.
func checkFractionalOptimum(t *Tableau, m Move) error {
	if err := m.Strategy.Validate(); err != nil {
		return err
	}
	if t.bounds != nil {
		return errNeedsBoundRows
	}
	if !takesCuts(t.system) {
		return errors.New("cuts are not made at a node of branch and bound, or in a problem with a parameter")
	}
	if !t.isOptimal() {
		return errors.New("cuts are made only at an optimal tableau")
	}
	if len(fractionalVariables(t)) == 0 {
		return errors.New("every integer variable is whole already, so there is nothing to cut off")
	}
	if t.hasArtificials() != (m.Kind == DropArtificials) {
		return errors.New("the artificial columns are dropped once, before the first cut")
	}
	return nil
}

func inspectCut(t *Tableau, m Move) (Step, error) {
	c, err := cutOf(t, m, nil)
	return Step{Cut: c}, err
}

func applyCut(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	c, err := cutOf(t, m, b)
	if err != nil {
		return nil, err
	}
	s := t.editable()
	s.cuts = s.cuts.after(c.Constraint.Name, t.Objective())
	s.nameCounts = countsPastOwnSlacks(s)
	if err := s.addConstraint(c.Constraint, b); err != nil {
		return nil, err
	}
	return withSystem(t, s, s.columns[len(t.columns):], b)
}

// countsPastOwnSlacks lets the next slack be s3, where a given tableau has s1 and s2 as its variables.
func countsPastOwnSlacks(s *system) nameCounts {
	n := s.namer()
	for _, letter := range []string{"s", s.options.Slacks} {
		for n.taken[letter+strconv.Itoa(n.counts.last[letter]+1)] {
			n.counts.last[letter]++
		}
	}
	return n.counts
}

// cutEquation returns the equation of the cut whose slack is column j, or None.
func cutEquation(s *system, j int) int {
	return slices.IndexFunc(s.sources, func(source Source) bool {
		isRow := source.Slack == j && source.Constraint != None
		return isRow && slices.Contains(s.cuts.held, s.problem.Constraints[source.Constraint].Name)
	})
}

func checkDropCut(t *Tableau, m Move) error {
	if err := checkRow(t, m); err != nil {
		return err
	}
	if cutEquation(t.system, t.basis[m.Row]) == None {
		return errors.New("the basic variable of that row is not the slack of a cut")
	}
	return checkFractionalOptimum(t, m)
}

func applyDropCut(t *Tableau, m Move, b *Budget) (*Tableau, error) {
	if err := b.Read(t); err != nil {
		return nil, err
	}
	slack := t.basis[m.Row]
	places := make([]int, len(t.columns))
	for j := range places {
		places[j] = closingUp(j, slack)
	}
	next := t.successor()
	next.system = withoutCut(t.system, slack, places)
	next.body = t.body.Without(m.Row).Narrowed(places)
	next.reduced = t.reduced.Narrowed(places)
	next.basis = without(t.basis, m.Row)
	for i, j := range next.basis {
		next.basis[i] = places[j]
	}
	return next, nil
}

// closingUp returns the index that an item has once another is gone from its list.
func closingUp(index, gone int) int {
	switch {
	case index == gone:
		return None
	case index > gone:
		return index - 1
	}
	return index
}

// withoutCut takes away a cut's constraint, equation and slack. The places are those of the columns afterwards.
func withoutCut(s *system, slack int, places []int) *system {
	equation := cutEquation(s, slack)
	constraint := s.sources[equation].Constraint
	rest := s.editable()
	rest.cuts.held = without(s.cuts.held, slices.Index(s.cuts.held, s.problem.Constraints[constraint].Name))
	rest.problem.Constraints = without(s.problem.Constraints, constraint)
	rest.columns = without(s.columns, slack)
	rest.cost = s.cost.Narrowed(places)
	rest.sources = without(s.sources, equation)
	rest.rows = without(s.rows, equation)
	for i := equation; i < len(rest.rows); i++ { // the equations before it have no later column
		rest.rows[i] = rest.rows[i].Narrowed(places)
		rest.sources[i].Slack = closingUp(rest.sources[i].Slack, slack)
		rest.sources[i].Constraint = closingUp(rest.sources[i].Constraint, constraint)
	}
	return rest
}

func checkOrderCuts(t *Tableau, m Move) error {
	if t.cuts.ordered {
		return errors.New("the lexicographic method is in use already")
	}
	return checkFractionalOptimum(t, m)
}

func applyOrderCuts(t *Tableau, _ Move, _ *Budget) (*Tableau, error) {
	next := t.successor()
	next.system = new(*t.system)
	next.cuts.ordered = true
	return next, nil
}

func checkFacePivot(t *Tableau, m Move) error {
	if err := checkPivot(t, m); err != nil {
		return err
	}
	if t.costSign(m.Column) != 0 || !slices.Contains(t.raise(m.Column).leastRatioRows(), m.Row) {
		return errors.New("that pivot does not lead to another optimal basis")
	}
	return checkFractionalOptimum(t, m)
}

// applyDropArtificials keeps the point. A real column takes the place of any artificial that is basic at 0.
func applyDropArtificials(t *Tableau, _ Move, b *Budget) (*Tableau, error) {
	return applyRebase(t, Move{Change: &Change{Basis: realBasisNames(t)}}, b)
}

// inspectNoOperation is for a move that has no row operation to show, and cannot fail.
func inspectNoOperation(*Tableau, Move) (Step, error) { return Step{}, nil }
