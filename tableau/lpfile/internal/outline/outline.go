// Package outline settles the structure of plain text before any of its algebra
// is read. It cuts the text into statements, and decides of everything around
// them whether it is decoration: a heading, a list mark or a remark.
//
// Decoration is blanked and reported in a note. All else is left for the algebra,
// which refuses what it cannot read. So a rule is needed here only to read a common
// form, or to refuse one that the algebra would take for something else.
//
// [Settle] works in this order:
//
//  1. It scans the text (tokens.go, sums.go). A name is a variable if it takes part in
//     arithmetic somewhere. Otherwise it is a word, so a heading can be in any language.
//  2. It settles what needs the whole text: numbers like 0,5 (numerals.go), brackets around
//     statements (brackets.go), which names have signs (signs.go), and "- " as a bullet (dashes.go).
//  3. It takes one statement after another. First it drops what stands before the statement
//     (opening.go): list marks (marks.go) and headings (headings.go, words.go). Then it finds the end
//     (statement.go): a separator, a line end, a remark (remarks.go) or the next statement (runon.go).
//  4. It refuses or notes numbers that could count the rows as well as belong to them (numbering.go).
//
// A position is an index among the tokens. A method that looks for something at a position,
// such as listMark(i), returns the position after it, or i if it is not there.
package outline

import (
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// A Text is a problem as it was pasted, and without its markup. The two have the same length.
type Text struct {
	Pasted, Plain string
	Start         int // of the problem, below any title

	// IsAttribute reports whether a word says something of variables, as "free" does.
	IsAttribute func(word string) bool
}

// An outliner holds the tokens of a text, and what has been decided about them so far.
type outliner struct {
	Text
	tokens []token             // the last one is the end of the text
	names  map[string]*nameUse // by name in lower case
	out    []byte
	notes  *report.Notes
	err    error // the first refusal

	dashesLeft bool  // some line starts with a minus
	listed     bool  // some statement has had a list mark
	subtracted bool  // some row has ended like "4 - (2)"
	runsOn     int   // the start of the last statement that only space separates from the one before
	rowStarts  []int // of the rows so far, after their decoration
	numbered   []listNumber
	topLabel   span // above the first row, on a line of its own
}

// A span is the tokens from one position up to another.
type span struct{ from, to int }

// sight is how many tokens a decision may look ahead. It keeps the work linear.
const sight = 64

// Settle returns the plain text with nothing but statements after its start. Line ends,
// commas, semicolons and "and" separate them. The text keeps its length.
func Settle(text Text, notes *report.Notes) (string, error) {
	o := &outliner{Text: text, out: []byte(text.Plain), notes: notes, names: map[string]*nameUse{}}
	if err := o.tokenize(); err != nil {
		return "", err
	}
	o.joinNumerals()
	o.dropOuterBrackets()
	o.findSignedNames()
	o.dropDashBullets()
	for i := o.opening(0); o.at(i).Kind != scan.End && o.err == nil; {
		i = o.opening(o.statement(i))
	}
	o.checkNumbering()
	o.noteSectionNumbers()
	return string(o.out), o.err
}

// at returns the token at a position, or the end of the text if there is none.
func (o *outliner) at(i int) *token {
	if i < 0 || i >= len(o.tokens) {
		i = len(o.tokens) - 1
	}
	return &o.tokens[i]
}

// written returns the text of the tokens from one position up to another.
func (o *outliner) written(from, to int) string { return o.Plain[o.at(from).Start:o.at(to-1).End] }

func (o *outliner) quoted(from, to int) string { return report.Quote(o.written(from, to)) }

// refuse records an error at a position, unless there is one already.
func (o *outliner) refuse(i int, cause, fix string) {
	if o.err == nil {
		o.err = report.Fail(o.at(i).Start, cause, fix)
	}
}

// drop puts a separator in place of the tokens from one position up to another, and returns the latter.
func (o *outliner) drop(from, to int) int {
	source.Overwrite(o.out[o.at(from).Start:o.at(to-1).End], "")
	o.out[o.at(from).Start] = ';'
	return to
}

// dropAs drops tokens, and names them in a sentence that says what they were taken for.
func (o *outliner) dropAs(sentence report.Sentence, from, to int) int {
	o.notes.Say(o.at(from).Start, sentence, o.quoted(from, to))
	return o.drop(from, to)
}

var (
	asHeading   = report.Sentence{One: "%s is read as a heading", Many: "%s are read as headings"}
	asListMark  = report.Sentence{One: "%s is read as a list mark", Many: "%s are read as list marks"}
	asNumber    = report.Sentence{One: "%s is read as a list number", Many: "%s are read as list numbers"}
	asRowNumber = report.Sentence{One: "%s is read as its row's number", Many: "%s are read as the rows' numbers"}
	asRemark    = report.Sentence{One: "%s is read as a remark", Many: "%s are read as remarks"}
)
