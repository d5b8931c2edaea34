package lpfile

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau"
)

// problem returns the finished problem, in index order and with every row named.
func (m *model) problem() (*tableau.Problem, error) {
	if len(m.variables) == 0 {
		return nil, fail(nowhere, "the problem has no variables", `give the objective some, as in "max 3x1 + 5x2"`)
	}
	rows := m.properRows()
	if len(rows) > maxRows {
		return nil, tooManyRows(rows[maxRows].at)
	}
	m.nameRows(rows)
	p := &tableau.Problem{
		Name:          oneLine(m.name),
		Sense:         m.sense,
		ObjectiveName: m.objectiveName,
		Constant:      m.objective.constant.rat(),
		Variables:     make([]tableau.Variable, len(m.variables)),
		Constraints:   make([]tableau.Constraint, len(rows)),
	}
	place := make([]int, len(m.variables))
	for k, j := range m.indexOrder() {
		v := m.variables[j]
		place[j] = k
		p.Variables[k] = tableau.Variable{Name: v.name, Cost: new(big.Rat), Lower: v.bounds.lower.rat(), Upper: v.bounds.upper.rat()}
	}
	for _, t := range m.objective.terms {
		p.Variables[place[t.variable]].Cost = t.coefficient.rat()
	}
	for i, r := range rows {
		p.Constraints[i] = r.constraint(place)
	}
	return p, nil
}

func (r row) constraint(place []int) tableau.Constraint {
	terms := make([]tableau.Term, 0, len(r.terms))
	for _, t := range r.terms {
		if t.coefficient.sign() != 0 {
			terms = append(terms, tableau.Term{Variable: place[t.variable], Coefficient: t.coefficient.rat()})
		}
	}
	slices.SortFunc(terms, byVariable)
	return tableau.Constraint{Name: r.name, Terms: terms, Lower: r.sides.lower.rat(), Upper: r.sides.upper.rat(), Defines: r.defines}
}

func byVariable(a, b tableau.Term) int { return cmp.Compare(a.Variable, b.Variable) }

// properRows drops the rows that limit nothing, and parts each range whose
// sides cross into two rows.
func (m *model) properRows() []row {
	rows := make([]row, 0, len(m.rows))
	for _, r := range m.rows {
		switch {
		case r.sides.lower.infinite != 0 && r.sides.upper.infinite != 0:
			m.notes.add(r.at, "a row with no finite side limits nothing and is left out", "")
		case r.sides.upper.less(r.sides.lower):
			m.notes.add(r.at, "a range whose lower side is above its upper side is kept as two rows, and nothing can meet both", "")
			second := row{at: r.at, terms: r.terms, sides: unlimited().with(atMost, r.sides.upper)}
			r.sides = unlimited().with(atLeast, r.sides.lower)
			rows = append(rows, r, second)
		default:
			rows = append(rows, r)
		}
	}
	return rows
}

// nameRows calls an unnamed row after its position, and gives a row that
// repeats a name one of its own.
func (m *model) nameRows(rows []row) {
	taken := nameSet{m.objectiveName: true}
	for _, v := range m.variables {
		taken[v.name] = true
	}
	for _, r := range rows {
		taken[r.name] = true
	}
	given := nameSet{}
	for i := range rows {
		r := &rows[i]
		switch {
		case r.name == "":
			r.name = taken.claim(defaultRowName(i))
		case given[r.name]:
			r.name = taken.claim(r.name)
			m.notes.add(r.at, "a row that repeats another's name is renamed: %s", r.name)
		}
		given[r.name] = true
	}
}

func defaultRowName(i int) string { return "r" + strconv.Itoa(i+1) }

// A nameSet holds the names that are in use.
type nameSet map[string]bool

// claim adds and returns name, or if that is taken the first free one of name_2, name_3 and so on.
func (s nameSet) claim(name string) string {
	free := name
	for n := 2; s[free]; n++ {
		free = name + "_" + strconv.Itoa(n)
	}
	s[free] = true
	return free
}

// indexOrder lists the variables by number where all names are one prefix and
// a number, and otherwise by first appearance.
func (m *model) indexOrder() []int {
	order := make([]int, len(m.variables))
	numbers := make([]string, len(m.variables))
	shared, _ := splitIndex(m.variables[0].name)
	numbered := true
	for j, v := range m.variables {
		prefix, digits := splitIndex(v.name)
		numbered = numbered && prefix == shared && digits != ""
		order[j], numbers[j] = j, strings.TrimLeft(digits, "0")
	}
	if !numbered {
		clear(numbers)
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(
			cmp.Compare(len(numbers[a]), len(numbers[b])),
			cmp.Compare(numbers[a], numbers[b]),
			cmp.Compare(m.variables[a].at, m.variables[b].at))
	})
	return order
}

// splitIndex parts a name from the digits that end it.
func splitIndex(name string) (prefix, digits string) {
	prefix = strings.TrimRight(name, "0123456789")
	return prefix, name[len(prefix):]
}
