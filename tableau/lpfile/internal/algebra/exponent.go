package algebra

import (
	"strings"

	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// Exponents holds the first number like 2e1 under the name of each variable that one might hide.
type Exponents map[string]scan.Token

// HiddenVariable returns the first number that could also be a coefficient and
// one of the variables of m. The name is "" if there is none.
func (e Exponents) HiddenVariable(m *model.Model) (first scan.Token, name string) {
	for hidden, t := range e {
		if m.Has(hidden) && (name == "" || t.Start < first.Start) {
			first = t
			name = hidden
		}
	}
	return first, name
}

// record remembers the number t if it has an exponent.
func (e Exponents) record(t *scan.Token) {
	i := strings.IndexAny(t.Text, "eE")
	if i < 0 || len(e) >= limits.MaxVariables {
		return
	}
	hidden := t.Text[i:]
	if !source.IsDigit(hidden[1]) {
		hidden = hidden[:1]
	}
	if _, met := e[hidden]; !met {
		e[hidden] = *t
	}
}

// noteExponentTerm reports a constant like 2e1, just read, that is one term of
// a longer sum and so may have been meant as twice a variable e1.
func (p *Parser) noteExponentTerm(firstTerm bool) {
	t := &p.Prev
	inSum := !firstTerm || p.Tok.IsSign() && !p.Tok.StartsLine
	if t.Kind != scan.Number || p.Dialect != scan.Plain || !inSum {
		return
	}
	if i := strings.IndexAny(t.Text, "eE"); i >= 0 {
		p.Model.Notes.Add(t.Start, "an e between digits is read as a power of ten, not as a variable, in %s", t.Text)
	}
}
