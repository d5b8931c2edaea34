package tableau

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// barredX is the letter of artificials that are numbered among the slacks.
const barredX = "x\u0304"

// A namer makes up names that collide with no variable's and with no other.
type namer struct {
	options Options
	taken   map[string]bool
	counts  nameCounts
}

// nameCounts is what a system must remember to name the slack of a row that is added later.
type nameCounts struct {
	goesOn bool           // the variables were x1…xn
	rows   int            // that have been named
	last   map[string]int // by letter, the latest number
}

func newNamer(p *Problem, options Options) namer {
	n := namer{options: options, taken: make(map[string]bool)}
	for _, v := range p.Variables {
		n.taken[v.Name] = true
	}
	n.counts = nameCounts{goesOn: true, last: map[string]int{"x": len(p.Variables)}}
	for k := range p.Variables {
		if !n.taken["x"+strconv.Itoa(k+1)] {
			n.counts.goesOn = false
		}
	}
	if isList(options.Slacks) {
		n.taken[cmp.Or(p.ObjectiveName, "z")] = true
	}
	return n
}

// namer goes on from the names that a finished system has.
func (s *system) namer() namer {
	n := newNamer(s.problem, s.options)
	n.counts = s.nameCounts
	n.counts.last = maps.Clone(n.counts.last)
	for _, column := range s.columns {
		n.taken[column.Name] = true
	}
	return n
}

// nameColumns names the slacks and the artificials of the draft's equations. Call it once, when it has them all.
func (d *draft) nameColumns() {
	firstRow := d.names.counts.rows + 1
	d.names.counts.rows += len(d.equations)
	nameArtificial := func(i int) {
		if j := d.equations[i].Artificial; j != None && d.columns[j].Name == "" {
			d.columns[j].Name = d.names.numbered(d.options.Artificials, "a", firstRow+i)
		}
	}
	for i, e := range d.equations {
		if e.Slack != None {
			d.columns[e.Slack].Name = d.names.slack(e.Relation, firstRow+i)
		}
		if d.options.Artificials == barredX {
			nameArtificial(i)
		}
	}
	for i := range d.equations {
		nameArtificial(i)
	}
}

// fresh returns the name, with as many primes as set it apart.
func (n *namer) fresh(name string) string {
	for n.taken[name] {
		name += "'"
	}
	n.taken[name] = true
	return name
}

func (n *namer) slack(relation Relation, row int) string {
	letter := cmp.Or(n.options.Slacks, "x")
	if relation == AtLeast {
		letter = cmp.Or(n.options.Surpluses, letter)
	}
	if !isList(letter) {
		return n.numbered(letter, "s", row)
	}
	if name := n.nextInList(letter); name != "" {
		return n.fresh(name)
	}
	return n.numbered("s", "s", row)
}

// numbered returns the next name with a letter. The usual letter stands in for
// none, and for an x that has no x1…xn to go on from.
func (n *namer) numbered(letter, usual string, row int) string {
	isX := letter == "x" || letter == barredX
	if isX && n.counts.goesOn {
		n.counts.last["x"]++
		return n.fresh(letter + strconv.Itoa(n.counts.last["x"]))
	}
	if isX || letter == "" {
		letter = usual
	}
	n.counts.last[letter]++
	if n.options.NumberByRow {
		return n.fresh(letter + strconv.Itoa(row))
	}
	return n.fresh(letter + strconv.Itoa(n.counts.last[letter]))
}

func isList(slacks string) bool { return strings.Contains(slacks, ",") }

// nextInList returns the first name that is free in a list, or in the alphabet
// from the list's end up to w. It returns "" if there is none.
func (n *namer) nextInList(list string) string {
	last := ""
	for name := range strings.SplitSeq(list, ",") {
		if name != "" && !n.taken[name] {
			return name
		}
		last = name
	}
	if len(last) != 1 || last[0] < 'a' {
		return ""
	}
	for letter := rune(last[0]); letter <= 'w'; letter++ {
		if !n.taken[string(letter)] {
			return string(letter)
		}
	}
	return ""
}

// passingOver returns the counts that go on after a new variable, which may have the next slack's name.
func (c nameCounts) passingOver(name string) nameCounts {
	if name == "x"+strconv.Itoa(c.last["x"]+1) {
		c.last = maps.Clone(c.last)
		c.last["x"]++
	}
	return c
}

// ColumnNamed returns the column with the given name, or None. The two parts
// of a free variable x answer to "x+" and "x-" as well, and x̄4 to "x4" and "xbar4".
func (t *Tableau) ColumnNamed(name string) int { return columnNamed(t.columns, name) }

func columnNamed(columns []Column, name string) int {
	find := func(name string) int {
		return slices.IndexFunc(columns, func(c Column) bool { return c.Name == name })
	}
	if j := find(name); j != None {
		return j
	}
	if stem, ok := strings.CutSuffix(name, "+"); ok {
		return find(stem + "⁺")
	}
	if stem, ok := strings.CutSuffix(name, "-"); ok {
		return find(stem + "⁻")
	}
	if number, ok := strings.CutPrefix(name, "x"); ok {
		return find(barredX + strings.TrimPrefix(number, "bar"))
	}
	return None
}

// newConstraintName returns a numbered name, with as many primes as set it apart from those that p has.
func newConstraintName(p *Problem, stem string, number int) string {
	name := stem + strconv.Itoa(number)
	for slices.ContainsFunc(p.Constraints, func(c Constraint) bool { return c.Name == name }) {
		name += "'"
	}
	return name
}
