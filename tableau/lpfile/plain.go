package lpfile

import "strings"

// A part is the piece of a statement being read, which decides whether an
// expression may run on to the next line.
type part int

const (
	inObjective part = iota
	inLeftSide
	inRightSide
)

// A plainReader reads a problem as it stands on the board.
type plainReader struct {
	*parser
	part         part
	hasObjective bool
	equated      bool // the objective was written "z = ..."
	joinedMinus  int  // where a line starting with a minus was joined to the one above, or 0

	conditions    []condition
	named         int              // of maxMentions
	conditionRows int              // conditions that are sure to be rows
	units         map[int]unitLike // by variable
	dictionary    bool             // some row gives one variable in terms of others
}

// A unitLike records the rows whose right side is like "40 hours".
type unitLike struct{ at, count int }

func readPlain(text string) (*model, error) {
	text, err := unwrapLaTeX(text)
	if err != nil {
		return nil, err
	}
	r := &plainReader{parser: newParser(text, Text), units: map[int]unitLike{}}
	r.foldsCase = true
	r.atKeyword, r.joinsLine = r.keyword, r.joins
	first := r.tok
	r.title()
	for r.skipFillers(); r.tok.kind != tokEnd; r.skipFillers() {
		if err := r.statement(); err != nil {
			if !r.hasObjective && !asFault(err).final && !mentionsSense(text) {
				return nil, noObjective(first)
			}
			return nil, err
		}
	}
	if !r.hasObjective {
		return nil, noObjective(first)
	}
	return r.model, r.finish()
}

func mentionsSense(text string) bool {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isLetter(r) }) {
		if _, ok := senseOf(plainLetters(word)); ok {
			return true
		}
	}
	return false
}

func isPlainKeyword(word string) bool {
	_, isSense := senseOf(word)
	return isSense || isAnyOf(word, "and", "or", "where", "with", "for", "end", "s.t.", "st", "subjectto", "suchthat", "integer", "integers")
}

func (r *plainReader) keyword() bool {
	return len(r.tok.text) > 1 && !isDigit(r.tok.text[1]) && (isPlainKeyword(r.tok.text) || r.subjectToWords(&r.tok) > 0)
}

// joins lets a left side run on until it has its relation, and an objective
// over lines that cannot be rows.
func (r *plainReader) joins() bool {
	joins := r.depth > 0 || r.part == inLeftSide || r.part == inObjective && !r.lineHasRelation(&r.tok)
	if joins && r.depth == 0 && r.tok.kind == tokMinus && r.joinedMinus == 0 {
		r.joinedMinus = r.tok.start
	}
	return joins
}

func (r *plainReader) noteJoinedLine() {
	if r.joinedMinus != 0 {
		r.notes.add(r.joinedMinus, "this line is read as the rest of the one above it", "")
		r.joinedMinus = 0
	}
}

// skipFillers passes over the words and marks that only lead from one statement to the next.
func (r *plainReader) skipFillers() {
	for {
		switch {
		case r.tok.isSeparator():
			r.advance()
		case r.acceptSubjectTo(), r.acceptWord("and", "where", "with"):
			r.acceptWord("the")
			r.acceptWord("constraints")
			r.accept(tokColon)
		case r.tok.is("constraints", "restrictions") && r.peek().endsLine():
			r.advance()
		case r.tok.is("end") && r.peek().kind == tokEnd:
			r.advance()
		case r.tok.kind == tokMinus && r.tok.startsLine && strings.Trim(r.text[r.tok.start:lineEnd(r.text, r.tok.start)], "-—– ") == "" && r.peek().kind == tokMinus && !r.peek().startsLine:
			r.skipTo(lineEnd(r.text, r.tok.start)) // the rule above a dictionary's objective
		default:
			return
		}
	}
}

func (r *plainReader) statement() error {
	r.skipNumbering()
	label := ""
	if !r.tok.isSense() {
		label = r.label()
	}
	var err error
	switch {
	case r.tok.isSense():
		err = r.leadingObjective()
	case !r.hasObjective && r.endsInSense():
		err = r.trailingObjective()
	case isHeading(label) && r.tok.endsLine():
		return nil
	default:
		err = r.rowOrCondition(label)
	}
	if err != nil {
		return err
	}
	return r.endStatement()
}

func isHeading(label string) bool {
	return hasAnyPrefix(strings.ToLower(label), "constraints", "restrictions", "bounds", "non-neg", "nonneg", "non neg", "sign")
}

// skipNumbering passes over the "(2)", "2)" or "2." that numbers a line.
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
		startsRow := func() bool {
			return r.tok.spaced && !r.tok.endsLine() && (r.tok.kind == tokName || r.tok.kind == tokNumber || r.tok.kind == tokOpen || r.tok.kind == tokFrac || r.tok.kind == tokMinus)
		}
		if (dotted || r.accept(tokClose)) && startsRow() {
			if opened && (mark.kind == tokNumber || r.tok.kind == tokMinus) || dotted {
				r.notes.add(start.tok.start, "what numbers a line is not read as a term or a coefficient: %s", r.text[start.tok.start:r.prev.end])
			}
			return
		}
	}
	r.rewind(start)
}

func (r *plainReader) endStatement() error {
	if end := r.remarkEnd(); end != 0 {
		r.notes.add(r.tok.start, "what stands in brackets at the end of a line is read as a remark: %s", r.text[r.tok.start:end])
		r.skipTo(end)
	}
	switch {
	case r.atStatementEnd():
		return nil
	case r.tok.is("or"):
		return fail(r.tok.start, `a linear program cannot say "or"`, "solve one problem for each case")
	}
	return r.unexpected(`start a new line for the next row, or "#" for a comment`)
}

func (r *plainReader) atStatementEnd() bool {
	return r.tok.endsLine() || r.tok.isSeparator() || r.tok.is("and", "where", "with", "end") || r.subjectToWords(&r.tok) > 0
}

func (r *plainReader) rowOrCondition(label string) error {
	if found, err := r.condition(label); found || err != nil {
		return err
	}
	r.part = inLeftSide
	c, err := r.comparison(r.rightSide)
	if err != nil {
		return err
	}
	r.noteJoinedLine()
	if len(c.terms) == 0 {
		return fail(c.at, "this row has no variable", "add one, or remove the row")
	}
	if len(r.rows)+r.conditionRows >= maxRows {
		return tooManyRows(c.at)
	}
	written := c.row(label)
	written.defines = c.solved
	r.dictionary = r.dictionary || c.solved != "" && len(c.terms) > 1
	return r.addRow(written)
}

func (r *plainReader) rightSide() (side, error) {
	if r.tok.startsLine && r.lineHasRelation(&r.tok) {
		return side{}, r.nothingAfter()
	}
	r.part = inRightSide
	first := r.tok
	s, err := r.side()
	word := r.prev
	if err == nil && first.kind == tokNumber && word.kind == tokName && word.spaced && r.after(&first).start == word.start && len(s.terms) == 1 &&
		len(word.text) > 1 && !strings.ContainsAny(word.text, "0123456789") {
		unit := r.units[s.terms[0].variable]
		r.units[s.terms[0].variable] = unitLike{word.start, unit.count + 1}
	}
	return s, err
}
