package lpfile

import (
	"strings"
	"sync"
)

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
	part          part
	hasObjective  bool
	mentionsSense func() bool // the text says max or min somewhere
	equated       bool        // the objective was written "z = ..."
	joinedMinus   int         // where a line starting with a minus was joined to the one above, or 0

	conditions    []condition
	named         int         // of maxMentions
	conditionRows int         // conditions that are sure to be rows
	units         map[int]int // by variable, how often it stood as "hours" does in "<= 40 hours"
	dictionary    bool        // some row gives one variable in terms of others
}

func readPlain(text string) (*model, error) {
	var notes notebook
	text, err := unwrapLaTeX(unwrapWordEquation(unwrapMarkdown(text, &notes)))
	if err != nil {
		return nil, err
	}
	r := &plainReader{parser: newParser(text, Text), units: map[int]int{}}
	r.foldsCase, r.notes = true, notes
	r.atKeyword, r.joinsLine = r.keyword, r.joins
	r.mentionsSense = sync.OnceValue(func() bool { return mentionsSense(text) })
	first := r.tok
	if err := refuseModellingLanguage(text); err != nil {
		return nil, err
	}
	r.title()
	for r.skipFillers(); r.tok.kind != tokEnd; r.skipFillers() {
		if err := r.statement(); err != nil {
			if !r.hasObjective && !asFault(err).final && !r.mentionsSense() {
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
	joins := r.depth > 0 || r.part == inLeftSide || r.part == inObjective && !r.lineHasRelation(&r.tok) && !r.atRuledLine()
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
	case !r.hasObjective && r.isJoinedSense(&r.tok) && !r.mentionsSense():
		err = r.joinedObjective()
	case !r.hasObjective && r.endsInSense():
		err = r.trailingObjective()
	case isHeading(label) && r.tok.endsLine():
		return nil
	default:
		start := r.tok
		if err = r.rowOrCondition(label); err != nil && r.isProse(start) {
			return fail(start.start, "this line reads as words, not as a row", `check its spelling, or put "#" before it to make it a comment`)
		}
	}
	if err != nil {
		return err
	}
	return r.endStatement()
}

// isProse reports whether first starts a line of several words with no relation or sign among them.
func (r *plainReader) isProse(first token) bool {
	next := r.after(&first)
	return first.startsLine && first.kind == tokName && len(first.text) > 2 && next.kind == tokName && !next.startsLine &&
		!isQuality(next.text) && !strings.ContainsAny(r.text[first.start:lineEnd(r.text, first.start)], "<>=≤≥+")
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
	if word := r.prev; err == nil && len(s.terms) == 1 && r.looksLikeUnit(first, word) {
		r.units[s.terms[0].variable]++
	}
	return s, err
}

// looksLikeUnit reports whether the right side from first to last is like
// "40 hours" or "40 — labour".
func (r *plainReader) looksLikeUnit(first, last token) bool {
	if first.kind != tokNumber || last.kind != tokName {
		return false
	}
	return isAnyOf(strings.TrimSpace(r.text[first.end:last.start]), "", "—", "--")
}
