package lpfile

// remarkEnd returns the end of the remark at hand, such as the "(labour)" or
// "..... (2)" after a row of plain text, or 0 if there is none.
func (p *parser) remarkEnd() int {
	if p.dialect != Text || p.depth > 0 || p.tok.startsLine || !p.tok.spaced && p.tok.kind != tokEllipsis {
		return 0
	}
	const longestLeader, mostWords = 80, 20
	t, leader := p.tok, 0
	for ; leader < longestLeader && !t.startsLine && t.isLeader(); leader++ {
		t = p.scan(t.end)
	}
	if t.kind != tokOpen || t.startsLine {
		return 0
	}
	t = p.scan(t.end)
	if leader == 1 && p.tok.kind == tokMinus && (!allDigits(t.text) || p.after(&t).kind != tokClose) {
		return 0 // as in 4 - (2x)
	}
	for count := 0; count < mostWords && !t.endsLine(); count++ {
		next := p.scan(t.end)
		hyphen := t.kind == tokMinus && !t.spaced && !next.spaced && len(next.text) > 3
		switch {
		case t.kind == tokClose && count > 0 && (next.endsLine() || next.isSeparator()):
			return t.end
		case t.kind != tokName && t.kind != tokNumber && t.kind != tokPeriod && !hyphen:
			return 0
		}
		t = next
	}
	return 0
}

// isLeader reports whether t can be part of the dots or dashes that lead to an equation's number.
func (t *token) isLeader() bool {
	return t.kind == tokMinus || t.kind == tokEllipsis || t.kind == tokPeriod || t.kind == tokArrow
}
