package lpfile

import (
	"slices"
	"strings"

	"pivotlab/tableau"
)

// A model is a problem while it is being read. Every reader fills one, so that
// the limits and the conventions are the same for all.
type model struct {
	name          string
	objectiveName string
	sense         tableau.Sense
	objective     linear
	variables     []variable
	rows          []row
	notes         notebook

	index     map[string]int // of variables, by name
	caseless  map[string]int // of variables, by name in lower case
	foldsCase bool           // X1 and x1 are one variable
	slots     []int          // scratch for merge: a position plus one, by variable
	longBits  int            // spent of maxTotalBits
}

type variable struct {
	name    string
	at      int // of its first appearance
	bounds  interval
	integer bool
}

type term struct {
	variable    int
	coefficient number
}

// A linear is a sum of terms and a constant. A variable whose coefficient is
// zero keeps its term.
type linear struct {
	terms    []term
	constant number
}

type row struct {
	name    string // may be empty, or repeat another's
	at      int
	terms   []term
	sides   interval
	defines string
}

func newModel() *model {
	return &model{index: map[string]int{}, caseless: map[string]int{}}
}

// lookup finds a variable without making one.
func (m *model) lookup(name string, at int) (int, bool) {
	j, ok := m.index[name]
	if ok || !m.foldsCase {
		return j, ok
	}
	if j, ok = m.caseless[strings.ToLower(name)]; ok {
		m.notes.add(at, "names that differ only in letter case are read as one variable: %s", name+" as "+m.variables[j].name)
	}
	return j, ok
}

// variable returns the index of the named variable, making a non-negative one
// if the name is new.
func (m *model) variable(name string, at int) (int, error) {
	if j, ok := m.lookup(name, at); ok {
		return j, nil
	}
	j := len(m.variables)
	if j == maxVariables {
		return 0, tooManyVariables(at)
	}
	m.index[name] = j
	m.caseless[strings.ToLower(name)] = j
	m.variables = append(m.variables, variable{name: name, at: at, bounds: interval{upper: limit{infinite: 1}}})
	m.slots = append(m.slots, 0)
	return j, nil
}

func (m *model) addRow(r row) error {
	if len(m.rows) == maxRows {
		return tooManyRows(r.at)
	}
	m.rows = append(m.rows, r)
	return r.sides.check(r.at)
}

// setSolverBounds replaces the stated sides of a variable's bounds.
func (m *model) setSolverBounds(j int, stated interval, at int) error {
	stated.lower, stated.upper = stated.lower.asSolverBound(), stated.upper.asSolverBound()
	v := &m.variables[j]
	if v.bounds.hasLower && stated.hasLower && stated.lower.less(v.bounds.lower) ||
		v.bounds.hasUpper && stated.hasUpper && v.bounds.upper.less(stated.upper) {
		m.notes.add(at, "a later bound replaces an earlier, tighter one on %s", v.name)
	}
	v.bounds = v.bounds.replacedBy(stated)
	return stated.check(at)
}

// relax notes that a variable was meant to be a whole number.
func (m *model) relax(j, at int) {
	if v := &m.variables[j]; !v.integer {
		v.integer = true
		m.notes.add(at, "the integer restriction on %s is relaxed: fractional values are allowed", v.name)
	}
}

// relaxBinary leaves a 0/1 variable free to lie between the two.
func (m *model) relaxBinary(j, at int) {
	m.relax(j, at)
	m.variables[j].bounds = m.variables[j].bounds.within(unitInterval())
}

// admit holds a number that was read or worked out to the limits on size.
func (m *model) admit(x number, at int) error {
	if x.big == nil {
		return nil
	}
	numerator, denominator := x.big.Num().BitLen(), x.big.Denom().BitLen()
	if max(numerator, denominator) > maxBits {
		return resultTooLong(at)
	}
	if m.longBits += numerator + denominator; m.longBits > maxTotalBits {
		return tooManyLongNumbers(at)
	}
	return nil
}

// merge adds up, in place, the terms that share a variable.
func (m *model) merge(terms []term, at int) (merged []term, err error) {
	merged = terms[:0]
	for _, t := range terms {
		slot := m.slots[t.variable]
		if slot == 0 {
			merged = append(merged, t)
			m.slots[t.variable] = len(merged)
			continue
		}
		sum := merged[slot-1].coefficient.plus(t.coefficient)
		if err = m.admit(sum, at); err != nil {
			break
		}
		merged[slot-1].coefficient = sum
	}
	for _, t := range merged {
		m.slots[t.variable] = 0
	}
	return merged, err
}

// difference returns left minus right.
func (m *model) difference(left, right linear, at int) (linear, error) {
	terms := slices.Grow(left.terms, len(right.terms))
	for _, t := range right.terms {
		terms = append(terms, term{t.variable, t.coefficient.neg()})
	}
	terms, err := m.merge(terms, at)
	return linear{terms, left.constant.minus(right.constant)}, err
}

// countUses counts, by variable, the objective and the rows that hold it.
func (m *model) countUses() []int {
	uses := make([]int, len(m.variables))
	for _, t := range m.objective.terms {
		uses[t.variable]++
	}
	for _, row := range m.rows {
		for _, t := range row.terms {
			uses[t.variable]++
		}
	}
	return uses
}
