package numeral

import (
	"cmp"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/parametric"
)

// A Linear is Constant + Slope·t, for the parameter of that name. With no slope it is a plain amount.
type Linear struct {
	Constant, Slope tableau.Amount
	Parameter       string
}

// LinearOf returns the engine's, under a parameter's name.
func LinearOf(l parametric.Linear, parameter string) Linear {
	return Linear{tableau.Amount{l.Constant}, tableau.Amount{l.Slope}, parameter}
}

// Sign is that of the first term as it is written. It is 0 only if both are.
func (l Linear) Sign() int { return cmp.Or(l.Constant.Sign(), l.Slope.Sign()) }

// Linear writes "160+140t", "1-t" or "(3/2)t".
func (n Numerals) Linear(l Linear) phrase.Text {
	if l.Slope.Sign() == 0 {
		return n.Amount(l.Constant)
	}
	size := Magnitude(l.Slope)
	term := n.multiple(size.Coefficient(0), l.Parameter)
	if size.Coefficient(1).Sign() != 0 {
		term = phrase.Concat(phrase.Bracketed(n.Amount(size)), phrase.Name(l.Parameter))
	}
	switch negative := l.Slope.Sign() < 0; {
	case l.Constant.Sign() == 0 && negative:
		return withMinus(term)
	case l.Constant.Sign() == 0:
		return term
	case negative:
		return phrase.Concat(n.Amount(l.Constant), phrase.Signs("-"), term)
	}
	return phrase.Concat(n.Amount(l.Constant), phrase.Signs("+"), term)
}

// LinearTerm is Term for a coefficient that may have the parameter in it: "- (4+14t) x1".
func (n Numerals) LinearTerm(l Linear, name phrase.Text) phrase.Text {
	if l.Slope.Sign() == 0 {
		return n.Term(l.Constant, name)
	}
	sign := phrase.Signs(plus)
	if l.Sign() < 0 {
		sign = phrase.Signs(minus)
		l = Linear{Negated(l.Constant), Negated(l.Slope), l.Parameter}
	}
	size := n.Linear(l)
	if l.Constant.Sign() != 0 || strings.Contains(size.String(), "M") {
		size = phrase.Bracketed(size)
	}
	if name.Empty() {
		return phrase.Concat(sign, size)
	}
	return phrase.Concat(sign, size, phrase.Signs(" "), name)
}

// CostTerm is LinearTerm for a term of the objective, as people write one: "+ (t-2) x1" and not "- (2-t) x1".
func (n Numerals) CostTerm(l Linear, name phrase.Text) phrase.Text {
	hasM := l.Constant.Coefficient(1).Sign() != 0
	if l.Constant.Sign() >= 0 || l.Slope.Sign() <= 0 || hasM {
		return n.LinearTerm(l, name)
	}
	rising := n.Linear(Linear{Slope: l.Slope, Parameter: l.Parameter})
	size := phrase.Concat(rising, phrase.Signs("-"), n.Amount(Negated(l.Constant)))
	return phrase.Concat(phrase.Signs(plus), phrase.Bracketed(size), phrase.Signs(" "), name)
}

// AddCost adds a CostTerm.
func (s *Sum) AddCost(l Linear, name phrase.Text) *Sum {
	if l.Sign() != 0 {
		s.terms = append(s.terms, s.numerals.CostTerm(l, name))
	}
	return s
}

// AddLinear is Add for a coefficient that may have the parameter in it.
func (s *Sum) AddLinear(l Linear, name phrase.Text) *Sum {
	if name.Empty() && l.Slope.Sign() != 0 {
		return s.AddAmount(l.Constant, nil).AddLinear(Linear{Constant: l.Slope}, phrase.Name(l.Parameter))
	}
	if l.Sign() != 0 {
		s.terms = append(s.terms, s.numerals.LinearTerm(l, name))
	}
	return s
}
