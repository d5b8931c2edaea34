package lpfile

import "strings"

// skipFillers passes over the words and marks that only lead from one statement to the next.
func (r *plainReader) skipFillers() {
	for {
		switch {
		case r.tok.isSeparator():
			r.advance()
		case r.acceptSubjectTo(), r.acceptWord("and", "where", "with"):
			r.acceptWord("the")
			r.acceptWord("following")
			r.acceptWord("constraints", "restrictions", "conditions")
			r.accept(tokColon)
		case r.tok.is("constraints", "restrictions") && r.peek().endsLine():
			r.advance()
		case r.tok.is("end") && (r.peek().kind == tokEnd || r.peek().isSeparator() && r.after(r.peek()).kind == tokEnd):
			r.advance()
		case r.atBigBrace():
			r.advance()
		case r.atRuledLine():
			r.skipTo(lineEnd(r.text, r.tok.start))
		default:
			return
		}
	}
}

// atBigBrace reports whether the token at hand is a brace around all the rows.
func (r *plainReader) atBigBrace() bool {
	rest := r.text[r.tok.start:min(r.tok.start+maxLabelBytes, len(r.text))]
	return r.tok.text == "}" || r.tok.text == "{" && !strings.Contains(rest[:lineEnd(rest, 0)], "}")
}

// atRuledLine reports whether the line at hand is a rule, like the one above a dictionary's objective.
func (r *plainReader) atRuledLine() bool {
	if !r.tok.startsLine {
		return false
	}
	line := r.text[r.tok.start:lineEnd(r.text, r.tok.start)]
	return len(line) >= len("---") && strings.Trim(line, "-—–─_= ") == ""
}

func isHeading(label string) bool {
	return hasAnyPrefix(strings.ToLower(label), "constraints", "restrictions", "bounds", "non-neg", "nonneg", "non neg", "sign")
}

// skipNumbering passes over the "(2)", "2)", "2." or "b." that numbers a line.
func (r *plainReader) skipNumbering() {
	if !r.tok.startsLine && r.prev.kind != tokName && r.prev.kind != tokColon {
		return
	}
	start := r.mark()
	opened := r.accept(tokOpen)
	mark := r.tok
	if mark.kind == tokNumber || mark.kind == tokName {
		r.advance()
		dotted := !opened && strings.HasSuffix(mark.text, ".") && mark.kind == tokNumber
		lettered := !opened && start.tok.startsLine && len(mark.text) == 1 && mark.kind == tokName && !r.tok.spaced && r.accept(tokPeriod)
		if (dotted || lettered || r.accept(tokClose)) && r.tok.mayStartRow() {
			if opened && (mark.kind == tokNumber || r.tok.kind == tokMinus) || dotted {
				r.notes.add(start.tok.start, "what numbers a line is not read as a term or a coefficient: %s", r.text[start.tok.start:r.prev.end])
			}
			return
		}
	}
	r.rewind(start)
}

func (t *token) mayStartRow() bool {
	switch t.kind {
	case tokName, tokNumber, tokOpen, tokFrac, tokMinus:
		return t.spaced && !t.startsLine
	}
	return false
}

func (r *plainReader) endStatement() error {
	if end := r.remarkEnd(); end != 0 {
		r.notes.add(r.tok.start, "what stands in brackets at the end of a line is read as a remark: %s", r.text[r.tok.start:end])
		r.skipTo(end)
	}
	switch {
	case r.atStatementEnd(), r.atNextSign():
		return nil
	case r.tok.is("or"):
		return fail(r.tok.start, `a linear program cannot say "or"`, "solve one problem for each case")
	}
	return r.unexpected(`start a new line for the next row, or "#" for a comment`)
}

func (r *plainReader) atStatementEnd() bool {
	return r.tok.endsLine() || r.tok.isSeparator() || r.tok.text == "}" || r.tok.is("and", "where", "with", "end") || r.subjectToWords(&r.tok) > 0
}

// atNextSign reports whether the name at hand starts the second half of "x1 >= 0  x2 >= 0".
func (r *plainReader) atNextSign() bool {
	if r.prev.text != "0" || r.tok.kind != tokName || !r.tok.spaced {
		return false
	}
	next := r.peek()
	return !next.startsLine && (next.kind == tokRelation || isQuality(next.text))
}
