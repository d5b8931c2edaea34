package lpfile

import "strings"

// A parser holds what the readers of the algebraic dialects share: a position
// among the tokens, the grammar of expressions, and the model being filled.
type parser struct {
	scanner
	*model
	tok, prev token

	// atKeyword reports whether the name at hand is a word of the dialect
	// rather than a variable.
	atKeyword func() bool
	// joinsLine reports whether the token at hand, which starts a line, carries
	// on an expression that could have ended with the line before.
	joinsLine func() bool

	stack     []term           // the terms of the expression being read
	depth     int              // of brackets
	mentions  int              // of variables in expressions so far
	exponents map[string]token // the first number like 2e1, by the variable it might hide
	boardOnly bool             // the text has a fraction, a bracket or a typeset sign
}

func newParser(text string, dialect Format) *parser {
	p := &parser{
		scanner:   scanner{text, dialect},
		model:     newModel(),
		atKeyword: func() bool { return false },
		joinsLine: func() bool { return true },
		exponents: map[string]token{},
	}
	p.tok = p.scan(0)
	return p
}

func (p *parser) advance() {
	p.prev, p.tok = p.tok, p.scan(p.tok.end)
}

func (p *parser) peek() *token { return p.after(&p.tok) }

func (p *parser) after(t *token) *token {
	next := p.scan(t.end)
	return &next
}

// A bookmark is a position to come back to.
type bookmark struct{ prev, tok token }

func (p *parser) mark() bookmark { return bookmark{p.prev, p.tok} }

func (p *parser) rewind(b bookmark) { p.prev, p.tok = b.prev, b.tok }

// skipTo passes over all the text before an offset.
func (p *parser) skipTo(at int) {
	p.prev, p.tok = token{kind: tokOther, start: p.tok.start, end: at, text: p.text[p.tok.start:at]}, p.scan(at)
}

func (p *parser) accept(kind tokenKind) bool {
	if p.tok.kind != kind {
		return false
	}
	p.advance()
	return true
}

func (p *parser) acceptWord(words ...string) bool {
	return p.tok.is(words...) && p.accept(tokName)
}

func (t *token) isSense() bool {
	_, ok := senseOf(t.text)
	return ok
}

// acceptSense reads "max" or "min" in any of their spellings.
func (p *parser) acceptSense() bool {
	sense, ok := senseOf(p.tok.text)
	if ok {
		p.sense = sense
		p.advance()
	}
	return ok
}

// subjectToWords counts the tokens of the "subject to" that starts at t; 0 if none does.
func (p *parser) subjectToWords(t *token) int {
	switch {
	case t.is("s.t.", "st", "st.", "subjectto", "suchthat"):
		return 1
	case t.is("subject", "subjected", "subj", "subj.", "sub") && p.after(t).is("to"), t.is("such", "so") && p.after(t).is("that"):
		return 2
	}
	return 0
}

func (p *parser) acceptSubjectTo() bool {
	words := p.subjectToWords(&p.tok)
	for range words {
		p.advance()
	}
	return words > 0
}

// labelAt returns the label that starts at an offset and the end of its colon,
// or "" if there is no label. Only in plain text may it have several words.
func (s *scanner) labelAt(start int) (label string, end int) {
	brackets, gap := 0, false
	for at := start; at-start <= maxLabelBytes; {
		r, width := s.runeAt(at)
		kind := symbolKind(r)
		switch {
		case r == ':':
			return oneLine(s.text[start:at]), at + width
		case r == ' ', r == '\t':
			gap = true
		case width == 0, r == '\n', r == '+', r == ';', kind == tokRelation, kind == tokComma && brackets == 0 && s.dialect != CPLEX,
			gap && s.dialect != Text, strings.ContainsRune(`/\#!`, r) && s.dialect != CPLEX && s.commentSize(at) > 0, r == '\\':
			return "", start
		case kind == tokOpen:
			brackets++
		case kind == tokClose:
			brackets--
		}
		at += width
	}
	return "", start
}

func (p *parser) atLabel() bool {
	label, _ := p.labelAt(p.tok.start)
	return label != ""
}

// label reads "name:" if that comes next, and returns the name.
func (p *parser) label() string {
	label, end := p.labelAt(p.tok.start)
	if label != "" {
		p.skipTo(end)
	}
	return label
}

// lineHasRelation reports whether a relation stands between t and the end of
// its line or statement.
func (p *parser) lineHasRelation(t *token) bool {
	for next := *t; next.kind != tokRelation; {
		next = p.scan(next.end)
		if next.endsLine() || next.kind == tokSemicolon || p.subjectToWords(&next) > 0 {
			return false
		}
	}
	return true
}
