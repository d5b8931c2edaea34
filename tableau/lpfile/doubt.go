package lpfile

import "strings"

// hiddenVariable returns the first number, like 2e1, that could also be a
// coefficient and one of the problem's variables.
func (p *parser) hiddenVariable() (first token, name string) {
	for hidden, t := range p.exponents {
		if _, isVariable := p.index[hidden]; isVariable && (name == "" || t.start < first.start) {
			first, name = t, hidden
		}
	}
	return first, name
}

// noteExponentTerm reports a constant like 2e1, just read, that is one term of
// a longer sum and so may have been meant as twice a variable e1.
func (p *parser) noteExponentTerm(firstTerm bool) {
	t := &p.prev
	if t.kind != tokNumber || p.dialect != Text || firstTerm && (!p.tok.isSign() || p.tok.startsLine) {
		return
	}
	if i := strings.IndexAny(t.text, "eE"); i >= 0 {
		p.notes.add(t.start, "an e between digits is read as a power of ten, not as a variable, in %s", t.text)
	}
}

// noteSolverDoubts reports what a solver's format settles in a way that a
// student may not have meant.
func (p *parser) noteSolverDoubts() {
	if t, name := p.hiddenVariable(); name != "" {
		p.notes.add(t.start, "%s is read as one number; for a multiple of the variable "+clip(name)+", put a space before it", t.text)
	}
	for j, v := range p.variables {
		if twin := p.caseless[strings.ToLower(v.name)]; twin != j {
			p.notes.add(p.variables[twin].at, "names that differ only in letter case are different variables in this format: %s",
				p.variables[twin].name+" beside "+v.name)
		}
		if i := strings.IndexAny(v.name, "/,("); i > 0 {
			if _, isVariable := p.index[v.name[:i]]; isVariable || v.name[i] == '/' && allDigits(v.name[i+1:]) {
				p.notes.add(v.at, "in this format punctuation is part of a name, so %s is read as one variable", v.name)
			}
		}
		if !v.bounds.hasLower && v.bounds.upper.sign() < 0 || p.dialect == LPSolve && !v.bounds.hasLower && v.bounds.upper.sign() == 0 {
			p.notes.add(v.at, "in this format an upper bound leaves the lower bound at 0, so %s cannot be negative", v.name)
		}
	}
	p.noteNegativeRows()
}

// noteNegativeRows reports each row, like x >= -5, that seems to let a variable
// go below zero while its default sign forbids it.
func (m *model) noteNegativeRows() {
	for _, r := range m.rows {
		if len(r.terms) != 1 || !r.terms[0].coefficient.isOne() {
			continue
		}
		v := m.variables[r.terms[0].variable]
		if !v.bounds.hasLower && (r.sides.hasLower && r.sides.lower.sign() < 0 || r.sides.upper.sign() < 0) {
			m.notes.add(r.at, "the negative limit on %s is a row, not a bound, so the usual >= 0 still holds", v.name)
		}
	}
}

// noteJoinedNames reports each name, like xy, x1x2 or x1(2), that looks like a product.
func (m *model) noteJoinedNames() {
	const longest = 12
	for _, v := range m.variables {
		for i := 1; i < len(v.name) && len(v.name) <= longest; i++ {
			_, first := m.index[v.name[:i]]
			if _, second := m.index[v.name[i:]]; first && (second || v.name[i] == '(') {
				m.notes.add(v.at, "%s is read as the name of one variable, not as a product", v.name)
			}
		}
	}
}

// lookAlikes folds the letters that a keyboard of another alphabet, or a scan
// of a page, gives for Latin ones and for digits.
var lookAlikes = strings.NewReplacer(
	"а", "a", "с", "c", "е", "e", "р", "p", "х", "x", "у", "y", "χ", "x",
	"А", "a", "В", "b", "С", "c", "Х", "x", "У", "y", "Χ", "x", "l", "1", "O", "0",
)

// noteLookAlikes reports names that differ only in such letters.
func (m *model) noteLookAlikes() {
	shapes := map[string]string{}
	for _, v := range m.variables {
		shape := strings.ToLower(lookAlikes.Replace(v.name))
		if twin, met := shapes[shape]; met {
			m.notes.add(v.at, "names that look alike but are spelled with different characters are different variables: %s", v.name+" beside "+twin)
		}
		shapes[shape] = v.name
	}
}
