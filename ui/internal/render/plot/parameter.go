package plot

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/parametric"
)

// Stretches draws the optimal value against a problem's parameter, from before the first critical value
// to past the last. It reports false if there is no optimum to draw, or if its numbers are too large.
func Stretches(problem *tableau.Problem, stretches []parametric.Stretch) (Figure, bool) {
	name, goal := problem.Parameter.Name, notation.ObjectiveName(problem)
	from, to := window(stretches)
	xs := extent{low: approximately(from), high: approximately(to), seen: true, fractional: true}
	var ys extent
	ends := make([][2]Point, len(stretches))
	for k, s := range stretches {
		for side, t := range []*big.Rat{cmp.Or(s.Low, from), cmp.Or(s.High, to)} {
			ends[k][side].X = approximately(t)
			if s.Status == tableau.Optimal {
				ends[k][side].Y = approximately(s.Objective.At(t))
				ys.add(ends[k][side].Y)
			}
		}
	}
	if !ys.seen || math.IsInf(xs.low+xs.high+ys.low+ys.high, 0) || math.IsNaN(xs.low+xs.high+ys.low+ys.high) {
		return Figure{}, false
	}
	const headroom = 8 // so that a level stretch does not lie on the axis, or under the labels
	spare := max(ys.high/headroom-ys.low/headroom, math.Abs(ys.high)/1000, 0.001)
	if ys.low == ys.high {
		spare = max(spare, 1)
	}
	ys.add(ys.low - spare)
	ys.add(ys.high + spare)
	s := &scene{title: goal + " against " + name, x: xs.axis(phrase.Name(name)), y: ys.axis(phrase.Name(goal))}
	for k, stretch := range stretches {
		left := spot{xs.share(ends[k][0].X), ys.share(ends[k][0].Y)}
		right := spot{xs.share(ends[k][1].X), ys.share(ends[k][1].Y)}
		s.addStretch(stretch, name, left, right)
	}
	s.explain(
		key{pathLine, phrase.Format("optimal %s", phrase.Name(goal))},
		key{levelLine, phrase.Words("critical value")},
	)
	return Figure{scene: s}, true
}

func (s *scene) addStretch(stretch parametric.Stretch, parameter string, left, right spot) {
	if stretch.Low != nil {
		s.stroke(levelLine, spot{left.x, 0}, spot{left.x, 1})
		text := numeral.Equation(phrase.Name(parameter), givenNumbers.Number(stretch.Low))
		anchors := []spot{{left.x, 1}, {left.x, 0.85}, {left.x, 0.7}, {left.x, 0.15}}
		s.labels = append(s.labels, label{role: levelLine, text: text, anchors: anchors, centred: true})
	}
	if stretch.Status != tableau.Optimal {
		middle := []spot{{(left.x + right.x) / 2, 0.5}}
		words := label{role: lettering, text: phrase.Words(string(stretch.Status)), anchors: middle, centred: true}
		s.labels = slices.Insert(s.labels, 0, words)
		return
	}
	s.stroke(pathLine, left, right)
	if stretch.Low != nil {
		s.mark(visitedMark, left)
	}
	if stretch.High != nil {
		s.mark(visitedMark, right)
	}
}

// window returns values of the parameter that have all the critical ones well between them.
func window(stretches []parametric.Stretch) (from, to *big.Rat) {
	first := cmp.Or(stretches[0].High, new(big.Rat))
	last := cmp.Or(stretches[len(stretches)-1].Low, first)
	margin := new(big.Rat).Sub(last, first)
	if margin.Sign() == 0 {
		margin.Add(margin.Abs(first), big.NewRat(3, 1))
	}
	margin.Mul(margin, big.NewRat(3, 5))
	return new(big.Rat).Sub(first, margin), new(big.Rat).Add(last, margin)
}

func approximately(x *big.Rat) float64 {
	f, _ := x.Float64()
	return f
}
