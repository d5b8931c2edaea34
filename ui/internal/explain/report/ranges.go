package report

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/polytope"
)

// This file says what a range promises, and what it does not.

func ends(v *notation.View, within tableau.Interval) (low, high phrase.Text) {
	low, high = phrase.Number("-∞"), phrase.Number("∞")
	if within.Low != nil {
		low = v.Number(within.Low)
	}
	if within.High != nil {
		high = v.Number(within.High)
	}
	return low, high
}

// distance says how far a number is from an end of its range.
func distance(v *notation.View, now, end *big.Rat) phrase.Text {
	if end == nil {
		return phrase.Number("∞")
	}
	gap := new(big.Rat).Sub(end, now)
	return v.Number(gap.Abs(gap))
}

func sayRanges(p *step.Position, ranges tableau.Ranges) phrase.Text {
	text := phrase.Words("While one right side or one cost moves within its range, and nothing else changes, " +
		"the basis stays optimal.")
	swaps := sayFreeSwaps(p, ranges)
	if !swaps.Empty() || hasPinnedColumn(p) || p.Tableau.ImplicitBounds() {
		text = phrase.Format("While one right side moves within its range, and nothing else changes, "+
			"the shadow prices hold. While one cost does so, this point stays optimal. %s", swaps)
	}
	if slices.ContainsFunc(p.View.Problem.Constraints, algebra.IsRange) {
		return phrase.Sentences(text,
			phrase.Words("The two sides of a range constraint move together; the upper one is shown."))
	}
	return text
}

// hasPinnedColumn reports whether a real column is 0 at every feasible point. Its
// reduced cost limits no range, though it can make the basis look not optimal.
func hasPinnedColumn(p *step.Position) bool {
	problem := p.View.Problem
	return slices.ContainsFunc(p.StandardForm().Equations, func(e tableau.Equation) bool {
		if e.Constraint == tableau.None {
			x := problem.Variables[e.Variable]
			return isAt(x.Upper, x.Lower)
		}
		return e.Slack != tableau.None && problem.Constraints[e.Constraint].IsEquation()
	})
}

// sayFreeSwaps names the right sides within whose range a free variable changes sign.
func sayFreeSwaps(p *step.Position, ranges tableau.Ranges) phrase.Text {
	v := p.View
	var narrower []phrase.Text
	for k, within := range signKeepingRanges(p, ranges) {
		if within != ranges.RHS[k] {
			low, high := ends(v, within)
			name := phrase.Name(v.Problem.Constraints[k].Name)
			narrower = append(narrower, phrase.Format("the right side of %s from %s to %s", name, low, high))
		}
	}
	if narrower == nil {
		return nil
	}
	return phrase.Format("The basis shown holds only for %s. Beyond that, a free variable changes sign, "+
		"so its $+$ and $-$ parts change places in the basis.", phrase.List(narrower))
}

// signKeepingRanges narrows the ranges of the right sides to where no basic part of a free variable is negative.
func signKeepingRanges(p *step.Position, ranges tableau.Ranges) []tableau.Interval {
	t, narrowed := p.Tableau, slices.Clone(ranges.RHS)
	for _, i := range notation.RowsWhere(t, func(i int) bool { return polytope.IsFreePart(t, t.Basic(i)) }) {
		for k, slope := range SlopesOf(p, i) {
			if slope.Sign() == 0 {
				continue
			}
			zeroAt := p.View.Problem.Constraints[k].RHS()
			zeroAt.Sub(zeroAt, numeral.Mul(t.RHS(i), numeral.Inv(slope)))
			switch within := &narrowed[k]; {
			case slope.Sign() > 0 && (within.Low == nil || zeroAt.Cmp(within.Low) > 0):
				within.Low = zeroAt
			case slope.Sign() < 0 && (within.High == nil || zeroAt.Cmp(within.High) < 0):
				within.High = zeroAt
			}
		}
	}
	return narrowed
}

// SlopesOf returns, by constraint, what one more unit of its right side adds to row i's basic variable.
func SlopesOf(p *step.Position, i int) []*big.Rat {
	slopes := make([]*big.Rat, len(p.View.Problem.Constraints))
	for k := range slopes {
		slopes[k] = new(big.Rat)
	}
	for place, e := range p.StandardForm().Equations {
		switch k := e.Constraint; {
		case k == tableau.None:
		case e.Negated:
			slopes[k].Sub(slopes[k], p.Inverse()[i][place])
		default:
			slopes[k].Add(slopes[k], p.Inverse()[i][place])
		}
	}
	return slopes
}

// sayOneSided names the constraints whose right side stands at an end of its range.
func sayOneSided(v *notation.View, ranges tableau.Ranges) []page.Block {
	var rise, fall, neither []phrase.Text
	for i, c := range v.Problem.Constraints {
		name := phrase.Name(c.Name)
		switch low, high := isAt(c.RHS(), ranges.RHS[i].Low), isAt(c.RHS(), ranges.RHS[i].High); {
		case low && high:
			neither = append(neither, name)
		case low:
			rise = append(rise, name)
		case high:
			fall = append(fall, name)
		}
	}
	sides := phrase.Sentences(sayUnsure(rise, "falls"), sayUnsure(fall, "rises"), sayUnsure(neither, "changes at all"))
	degenerate := slices.Concat(ranges.Degenerate, notation.BasicArtificials(v.Tableau))
	switch {
	case len(degenerate) > 0:
		return []page.Block{page.Say(page.Caution, phrase.Sentences(
			phrase.Format("The optimum is degenerate (%s).", v.BasicValues(degenerate)),
			sides,
			phrase.Words("Another basis of the same point may give other prices and ranges."),
		))}
	case !sides.Empty():
		return []page.Block{page.Say(page.Caution, sides)}
	}
	return nil
}

func sayUnsure(names []phrase.Text, change string) phrase.Text {
	if len(names) == 0 {
		return nil
	}
	return phrase.Format("For %s, the shadow price may not hold if the right side %s.",
		phrase.List(names), phrase.Words(change))
}
