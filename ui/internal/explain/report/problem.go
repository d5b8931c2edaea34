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
	"pivotlab/ui/internal/work/parametric"
)

// Typeset states any problem in full and exactly, for a format that typesets mathematics.
func Typeset(p *tableau.Problem) []page.Block {
	if p.Parameter != nil {
		p = p.At(new(big.Rat))
	}
	w := problemWriter{problem: p, names: notation.VariableNames(p)}
	if p.Parameter != nil {
		w.slopes = *p.Parameter
	}
	system := page.System{w.objective()}
	for i := range p.Constraints {
		system = append(system, w.constraint(i))
	}
	block := page.Display(phrase.Each(system, page.SystemLine.Formula)...)
	block.System = system
	return []page.Block{block, page.Sayf(page.Plain, "with %s.", w.restrictions())}
}

// A problemWriter has a problem whose parameter, if any, is at 0.
type problemWriter struct {
	numeral.Numerals
	problem *tableau.Problem
	names   []phrase.Text
	slopes  tableau.Parameter
}

func (w problemWriter) linear(constant, slope *big.Rat) numeral.Linear {
	return numeral.LinearOf(parametric.Linear{Constant: constant, Slope: slope}, w.slopes.Name)
}

func slopeAt(slopes []*big.Rat, k int) *big.Rat {
	if slopes == nil {
		return nil
	}
	return slopes[k]
}

func (w problemWriter) objective() page.SystemLine {
	line := page.SystemLine{Head: objectiveHead(w.problem), Terms: make([]phrase.Text, len(w.names))}
	for k, x := range w.problem.Variables {
		if cost := w.linear(x.Cost, slopeAt(w.slopes.Costs, k)); cost.Sign() != 0 {
			line.Terms[k] = w.LinearTerm(cost, w.names[k])
		}
	}
	line.Terms = asSum(line.Terms)
	if constant := w.linear(w.problem.Constant, w.slopes.Constant); constant.Sign() != 0 {
		line.Tail = w.LinearTerm(constant, nil)
	}
	return line
}

func (w problemWriter) constraint(i int) page.SystemLine {
	c := w.problem.Constraints[i]
	side := func(limit *big.Rat) phrase.Text { return w.Linear(w.linear(limit, slopeAt(w.slopes.RHS, i))) }
	line := page.SystemLine{Name: phrase.Name(c.Name), Terms: make([]phrase.Text, len(w.names))}
	for _, term := range c.Terms {
		if term.Coefficient.Sign() != 0 {
			line.Terms[term.Variable] = w.Term(tableau.Amount{term.Coefficient}, w.names[term.Variable])
		}
	}
	line.Terms = asSum(line.Terms)
	switch {
	case c.IsEquation():
		line.Tail = phrase.Format("$= %s$", side(c.Upper))
	case c.Upper != nil:
		line.Tail = phrase.Format("$≤ %s$", side(c.Upper))
	default:
		line.Tail = phrase.Format("$≥ %s$", side(c.Lower))
	}
	if algebra.IsRange(c) {
		line.Head = phrase.Format("$%s ≤$", side(c.Lower))
	}
	if i == 0 {
		line.Label = subjectTo
	}
	return line
}

// asSum takes the plus from the first of the terms, or writes a 0 if there is none.
func asSum(terms []phrase.Text) []phrase.Text {
	if k := slices.IndexFunc(terms, func(term phrase.Text) bool { return !term.Empty() }); k >= 0 {
		terms[k] = numeral.Leading(terms[k])
	} else {
		terms[len(terms)-1] = phrase.Int(0)
	}
	return terms
}

// restrictions writes "x1, x2 ≥ 0; 1 ≤ x3 ≤ 5; x4 free; x1 integer". It names every variable.
func (w problemWriter) restrictions() phrase.Text {
	var nonNegative, nonPositive, free, integers, bounds []phrase.Text
	for k, x := range w.problem.Variables {
		switch name := w.names[k]; {
		case x.Lower == nil && x.Upper == nil:
			free = append(free, name)
		case x.Upper == nil && x.Lower.Sign() == 0:
			nonNegative = append(nonNegative, name)
		case x.Lower == nil && x.Upper.Sign() == 0:
			nonPositive = append(nonPositive, name)
		default:
			limits := tableau.Constraint{Lower: x.Lower, Upper: x.Upper}
			bounds = append(bounds, algebra.Constrained(w.Numerals, name, limits))
		}
		if x.Integer {
			integers = append(integers, w.names[k])
		}
	}
	group := func(names []phrase.Text, ending phrase.Text) []phrase.Text {
		if names == nil {
			return nil
		}
		return []phrase.Text{phrase.Concat(phrase.Join(names, phrase.Signs(", ")), ending)}
	}
	return phrase.Join(slices.Concat(
		group(nonNegative, phrase.Format("$ ≥ 0$")),
		group(nonPositive, phrase.Format("$ ≤ 0$")),
		bounds,
		group(free, phrase.Words(" free")),
		group(integers, phrase.Words(" integer")),
		group(w.parameter(), phrase.Words(" a parameter")),
	), phrase.Words("; "))
}

func (w problemWriter) parameter() []phrase.Text {
	if w.problem.Parameter == nil {
		return nil
	}
	return []phrase.Text{phrase.Name(w.slopes.Name)}
}
