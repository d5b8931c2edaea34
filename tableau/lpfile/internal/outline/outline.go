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
//  1. It scans the text (tokens.go, sums.go, list.go). A name is a variable if it takes part in
//     arithmetic somewhere. Otherwise it is a word, so a heading can be in any language.
//  2. It settles what needs the whole text: numbers like 0,5 (numerals.go), brackets around
//     statements (brackets.go), which names have signs (signs.go), and "- " as a bullet (dashes.go).
//  3. It takes one statement after another. First it drops what stands before the statement
//     (opening.go): list marks (marks.go) and headings (headings.go, words.go). Then it finds the end
//     (statement.go): a separator, a line end, a remark (remarks.go) or the next statement (runon.go).
//  4. It refuses or notes numbers that could count the rows as well as belong to them (numbering.go).
//
// Each step reads the one tokenList, and gives what it decides to the one editor (editor.go).
// A position is an index among the tokens. A method that looks for something at a position,
// such as remark(i), returns the position after it, or i if it is not there.
package outline

import (
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
)

// A Text is a problem as it was pasted, and without its markup. The two have the same length.
type Text struct {
	Pasted, Plain string
	Start         int // of the problem, below any title

	// IsAttribute reports whether a word says something of variables, as "free" does.
	IsAttribute func(word string) bool
}

// An outliner takes one statement after another.
type outliner struct {
	*tokenList
	edit   *editor
	marks  *listMarks
	runOns *runOns

	rowStarts []int // of the rows so far, after their decoration
	topLabel  span  // above the first row, on a line of its own
}

// Settle returns the plain text with nothing but statements after its start. Line ends,
// commas, semicolons and "and" separate them. The text keeps its length.
func Settle(text Text, notes *report.Notes) (string, error) {
	l, err := tokenize(text)
	if err != nil {
		return "", err
	}
	edit := &editor{tokenList: l, out: []byte(text.Plain), notes: notes}
	numerals{l, edit}.joinAll()
	dropOuterBrackets(l, edit)
	findSignedNames(l)
	marks := &listMarks{tokenList: l, edit: edit}
	marks.minusStartsLine = dashes{l, edit}.dropBullets()

	o := outliner{tokenList: l, edit: edit, marks: marks, runOns: newRunOns(l, edit, marks)}
	for i := o.opening(0); l.at(i).Kind != scan.End && edit.err == nil; {
		i = o.opening(o.takeStatement(i))
	}

	rows := numbering{l, edit, marks, o.rowStarts}
	rows.check()
	rows.noteSectionNumbers()
	return string(edit.out), edit.err
}
