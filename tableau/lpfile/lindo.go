package lpfile

import "strings"

// readLINDO reads classic LINDO, in which line breaks and letter case mean nothing.
func readLINDO(text string) (*model, error) {
	p := newParser(text, LINDO)
	p.foldsCase = true
	p.atKeyword = func() bool { return p.tok.is("end") || p.subjectToWords(&p.tok) > 0 }
	first := p.tok
	if p.title(); !p.acceptSense() {
		return nil, noObjective(first)
	}
	p.objectiveName = p.lindoLabel()
	var err error
	if p.objective, err = p.expression(); err != nil {
		return nil, err
	}
	if !p.acceptSubjectTo() && !p.tok.is("end") {
		return nil, p.unexpected(`put "ST" between the objective and the rows`)
	}
	for p.tok.kind != tokEnd && !p.acceptWord("end") {
		if err := p.solverRow(p.lindoLabel()); err != nil {
			return nil, err
		}
	}
	for p.tok.kind != tokEnd {
		if err := p.lindoStatement(); err != nil {
			return nil, err
		}
	}
	p.noteSolverDoubts()
	return p.model, nil
}

// lindoLabel reads "NAME)" or "2)" if that comes next, and returns what stands before the bracket.
func (p *parser) lindoLabel() string {
	if p.tok.kind != tokName && p.tok.kind != tokNumber || p.peek().text != ")" {
		return ""
	}
	label := p.tok.text
	p.skipTo(p.peek().end)
	return label
}

// lindoStatement reads one of the statements that may follow END.
func (p *parser) lindoStatement() error {
	word := p.tok
	switch {
	case word.is("title"):
		end := lineEnd(p.text, word.end)
		p.name = p.text[word.end:end]
		p.skipTo(end)
		return nil
	case word.is("qcp"):
		return unsupported(word.start, "a quadratic program (QCP)")
	case p.acceptWord("go", "leave", "quit"):
		return nil
	case !p.acceptWord("free", "gin", "int", "inte", "integer", "slb", "sub"):
		return p.unexpected("after END write only FREE, GIN, INT, SLB, SUB or TITLE")
	}
	first, last, err := p.lindoVariables()
	if err != nil {
		return err
	}
	stated := freeInterval()
	if word.is("slb", "sub") {
		s, err := p.constantSide()
		if err != nil {
			return err
		}
		if stated = unlimited().with(atLeast, s.beyond(side{})); word.is("sub") {
			stated = unlimited().with(atMost, s.beyond(side{}))
		}
	}
	for j := first; j <= last && err == nil; j++ {
		switch {
		case word.is("gin"):
			p.relax(j, word.start)
		case strings.HasPrefix(strings.ToLower(word.text), "int"):
			p.relaxBinary(j, word.start)
		default:
			err = p.setSolverBounds(j, stated, word.start)
		}
	}
	return err
}

// lindoVariables reads a variable's name, or a count that stands for the first so many.
func (p *parser) lindoVariables() (first, last int, err error) {
	t := p.tok
	if allDigits(t.text) && t.value.big == nil && t.value.num > 0 && t.value.num <= int64(len(p.variables)) {
		p.advance()
		if p.mentions += int(t.value.num); p.mentions > maxRows*maxVariables+maxMentions {
			return 0, 0, tooManyMentions(t.start)
		}
		return 0, int(t.value.num) - 1, nil
	}
	if !p.accept(tokName) {
		return 0, 0, p.unexpected("put the name of a variable here")
	}
	j, known := p.lookup(t.text, t.start)
	if !known {
		return 0, 0, fail(t.start, "there is no variable named "+quote(t.text), "check the spelling")
	}
	return j, j, nil
}
