package tableau

import (
	"math/big"
	"slices"
)

// OtherOptimum looks, from an optimal tableau, for a different optimal point
// in the problem's own variables. It returns nil and true if there is none,
// and nil and false if it gave up after the given number of pivots.
//
// A reduced cost of 0 does not settle this: its column may allow only a step
// of 0, or raise both parts of a free variable alike. So it runs the simplex
// method on the optimal face, with costs that reward any move away.
func (t *Tableau) OtherOptimum(maxPivots int) (point []*big.Rat, settled bool) {
	if t.m != nil {
		t = withArtificialsHeld(t)
	}
	onFace := make([]bool, len(t.columns))
	var bounded []Term
	var freeWays [][]Term
	for j, column := range t.columns {
		onFace[j] = t.costSign(j) == 0 && column.Kind != Artificial
		if !onFace[j] || t.RowOf(j) != None {
			continue
		}
		one, minusOne := big.NewRat(1, 1), big.NewRat(-1, 1)
		switch {
		case column.Kind == PositivePart && t.RowOf(j+1) == None:
			freeWays = append(freeWays, []Term{{j, minusOne}, {j + 1, one}}, []Term{{j, one}, {j + 1, minusOne}})
		case !t.isFreePart(j):
			bounded = append(bounded, Term{j, minusOne})
		}
	}
	search := faceSearch{onFace, maxPivots}
	for _, costs := range append([][]Term{bounded}, freeWays...) {
		face := *t
		face.reduced = rowOf(costs, new(big.Rat))
		face.penalty = nil
		point, settled = search.firstImprovement(&face)
		if point != nil || !settled {
			return point, settled
		}
	}
	return nil, true
}

// A faceSearch pivots among the optimal bases.
type faceSearch struct {
	onFace     []bool // by column, whether it may enter
	pivotsLeft int
}

// firstImprovement follows Bland's rule over the face until the point moves, and returns where to.
func (f *faceSearch) firstImprovement(t *Tableau) (point []*big.Rat, settled bool) {
	bland := Strategy{Rule: Bland}
	for {
		columns := slices.DeleteFunc(slices.Collect(t.improving), func(j int) bool { return !f.onFace[j] })
		if len(columns) == 0 {
			return nil, true
		}
		j := columns[0]
		m, step := t.raise(j).move(bland), big.NewRat(1, 1)
		if m.Kind != "" {
			step = stepOf(t, m)
		}
		if step.Sign() > 0 {
			point = t.Values()
			for k, change := range t.Ray(j) {
				point[k].Add(point[k], change.Mul(change, step))
			}
			return point, true
		}
		f.pivotsLeft--
		if f.pivotsLeft < 0 {
			return nil, false
		}
		t, _ = lookUp(moves, m.Kind).apply(t, m, nil) // only a budget could refuse it
	}
}

// withArtificialsHeld returns an optimal tableau of the same point, in which no
// real column with a reduced cost of 0 can move a basic artificial.
func withArtificialsHeld(t *Tableau) *Tableau {
	for i, basic := range t.basis {
		if !t.isArtificial(basic) {
			continue
		}
		for j := range t.body.Rows[i].Signs {
			if !t.isArtificial(j) && t.costSign(j) == 0 {
				t = t.pivoted(i, j)
				break
			}
		}
	}
	return t
}
