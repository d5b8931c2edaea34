package outline

import (
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// An editor writes down what is decided: in the text that the algebra will read, in a note, or as a refusal.
type editor struct {
	*tokenList
	out   []byte
	notes *report.Notes
	err   error // the first refusal
}

// refuse records an error at a position, unless there is one already.
func (e *editor) refuse(i int, cause, fix string) {
	if e.err == nil {
		e.err = report.Fail(e.at(i).Start, cause, fix)
	}
}

// note reports how the text at a position is read.
func (e *editor) note(i int, sentence, subject string) { e.notes.Add(e.at(i).Start, sentence, subject) }

// say names the tokens from one position up to another in a sentence, which may name others too.
func (e *editor) say(sentence report.Sentence, from, to int) {
	e.notes.Say(e.at(from).Start, sentence, e.quoted(from, to))
}

// drop puts a separator in place of the tokens from one position up to another, and returns the latter.
func (e *editor) drop(from, to int) int {
	source.Overwrite(e.out[e.at(from).Start:e.at(to-1).End], "")
	e.out[e.at(from).Start] = ';'
	return to
}

// dropAs drops tokens, and names them in a sentence that says what they were taken for.
func (e *editor) dropAs(sentence report.Sentence, from, to int) int {
	e.say(sentence, from, to)
	return e.drop(from, to)
}

// separateAt puts a separator in the space before a position.
func (e *editor) separateAt(i int) { source.Overwrite(e.out[e.at(i-1).End:e.at(i).Start], ";") }

func (e *editor) makeSeparator(i int) {
	e.drop(i, i+1)
	e.at(i).Kind = scan.Semicolon
}

var (
	asHeading   = report.Sentence{One: "%s is read as a heading", Many: "%s are read as headings"}
	asListMark  = report.Sentence{One: "%s is read as a list mark", Many: "%s are read as list marks"}
	asNumber    = report.Sentence{One: "%s is read as a list number", Many: "%s are read as list numbers"}
	asRowNumber = report.Sentence{One: "%s is read as its row's number", Many: "%s are read as the rows' numbers"}
	asRemark    = report.Sentence{One: "%s is read as a remark", Many: "%s are read as remarks"}
)
