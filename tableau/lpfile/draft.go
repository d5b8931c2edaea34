package lpfile

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pivotlab/tableau"
)

// A draft is a copy of a problem that a writer may change until its format can
// hold it, noting each change.
type draft struct {
	*tableau.Problem
	notes    notebook
	decimals bool // plain text has 0.4 rather than 2/5
}

func newDraft(p *tableau.Problem) *draft {
	d := &draft{Problem: p.Clone()}
	d.Name = oneLine(harmless(d.Name))
	for i := range d.Constraints {
		c := &d.Constraints[i]
		c.Terms = slices.DeleteFunc(c.Terms, func(t tableau.Term) bool { return t.Coefficient.Sign() == 0 })
		slices.SortFunc(c.Terms, byVariable)
	}
	return d
}

// A naming is a format's rule for one kind of name.
type naming struct {
	holds     func(name string) bool
	foldsCase bool
}

// rename replaces each name that the rule rejects, or that repeats one before it.
func (d *draft) rename(names []*string, rule naming, prefix string) {
	key := func(name string) string {
		if rule.foldsCase {
			return strings.ToLower(name)
		}
		return name
	}
	taken := nameSet{}
	var rejected []*string
	for _, name := range names {
		if harmless(*name) != *name || !rule.holds(*name) || taken[key(*name)] {
			rejected = append(rejected, name)
		} else {
			taken[key(*name)] = true
		}
	}
	for _, name := range rejected {
		fresh := rule.mend(*name, prefix)
		for n, stem := 2, fresh; taken[key(fresh)] || !rule.holds(fresh); n++ {
			fresh = stem + "_v" + strconv.Itoa(n)
		}
		taken[key(fresh)] = true
		d.notes.add(nowhere, "names that this format cannot hold are changed: %s", clip(harmless(*name))+" to "+fresh)
		*name = fresh
	}
}

// mend returns a name like the given one that the rule is likely to hold.
func (rule naming) mend(name, prefix string) string {
	const longest = 60
	mended := strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf && isWordRune(r) {
			return r
		}
		return '_'
	}, name)
	mended = strings.Trim(mended[:min(len(mended), longest)], "_")
	if short := strings.ReplaceAll(mended, "_", ""); !rule.holds(mended) && rule.holds(short) {
		return short
	}
	if !rule.holds(mended) {
		return prefix + mended
	}
	return mended
}

func (d *draft) variableNames() []*string {
	names := make([]*string, len(d.Variables))
	for j := range d.Variables {
		names[j] = &d.Variables[j].Name
	}
	return names
}

func (d *draft) rowNames() []*string {
	names := make([]*string, len(d.Constraints))
	for i := range d.Constraints {
		names[i] = &d.Constraints[i].Name
	}
	return names
}

// objectiveTerms returns the objective's terms, with as many zero terms as it
// takes for a reader to meet every variable, and in the right order.
func (d *draft) objectiveTerms() []tableau.Term {
	var sparse, dense []tableau.Term
	for j, v := range d.Variables {
		t := tableau.Term{Variable: j, Coefficient: v.Cost}
		if dense = append(dense, t); v.Cost.Sign() != 0 {
			sparse = append(sparse, t)
		}
	}
	m := newModel()
	var place []int // in the problem, by index in m
	meet := func(terms []tableau.Term) {
		for _, t := range terms {
			if j, err := m.variable(d.Variables[t.Variable].Name, len(place)); err == nil && j == len(place) {
				place = append(place, t.Variable)
			}
		}
	}
	meet(sparse)
	for _, c := range d.Constraints {
		if t, ok := d.definedTerm(c); ok {
			meet([]tableau.Term{t})
		}
		meet(c.Terms)
	}
	if len(sparse) == 0 || len(place) < len(dense) {
		return dense
	}
	for k, j := range m.indexOrder() {
		if place[j] != k {
			return dense
		}
	}
	return sparse
}

// definedTerm returns the term that an equation is solved for, if it has one.
func (d *draft) definedTerm(c tableau.Constraint) (tableau.Term, bool) {
	if c.Defines != "" && c.IsEquation() {
		for _, t := range c.Terms {
			if d.Variables[t.Variable].Name == c.Defines && isOne(t.Coefficient) {
				return t, true
			}
		}
	}
	return tableau.Term{}, false
}

func isOne(x *big.Rat) bool { return x.IsInt() && x.Num().IsInt64() && x.Num().Int64() == 1 }

func isZero(x *big.Rat) bool { return x != nil && x.Sign() == 0 }

// decimal returns x as a decimal, or false if it has no finite one.
func decimal(x *big.Rat) (string, bool) {
	digits, exact := x.FloatPrec()
	if !exact {
		return "", false
	}
	return x.FloatString(digits), true
}
