package lpfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// An Error says why a text was refused. All its strings are safe to print.
type Error struct {
	Line, Column int    // from 1, the column in runes of Source; 0 for the whole file
	Source       string // the line at fault, with a space for each tab
	Cause        string // what is wrong
	Mend         string // what to do about it
}

// Error returns one line: "line 3, column 7: cause; mend".
func (e *Error) Error() string {
	message := e.Cause
	if e.Mend != "" {
		message += "; " + e.Mend
	}
	if e.Line == 0 {
		return message
	}
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, message)
}

// nowhere is the offset of what concerns the whole file.
const nowhere = -1

// A fault is an Error that knows only its byte offset in the decoded text.
type fault struct {
	at          int
	cause, mend string
	final       bool // no other dialect would do better
}

func (f *fault) Error() string { return f.cause }

// fail reports text that one dialect cannot read.
func fail(at int, cause, mend string) error {
	return &fault{at: at, cause: cause, mend: mend}
}

// refuse reports text that is understood but not taken.
func refuse(at int, cause, mend string) error {
	return &fault{at: at, cause: cause, mend: mend, final: true}
}

// unsupported refuses a part of a solver's format that is not a linear program.
func unsupported(at int, what string) error {
	return refuse(at, what+" cannot be part of a linear program", "remove that part, or use a solver made for it")
}

func asFault(err error) *fault {
	if f, ok := errors.AsType[*fault](err); ok {
		return f
	}
	return &fault{at: nowhere, cause: err.Error()}
}

// furthest returns the error of the reading that got further, or else the first.
func furthest(first, second error) error {
	if b := asFault(second); b.final || b.at > asFault(first).at {
		return second
	}
	return first
}

// locate turns a fault's offset into a line and a column of text.
func locate(text string, err error) *Error {
	f := asFault(err)
	e := &Error{Cause: f.cause, Mend: f.mend}
	if f.at == nowhere {
		return e
	}
	start := strings.LastIndexByte(text[:f.at], '\n') + 1
	e.Line = lineNumber(text, start)
	e.Column = utf8.RuneCountInString(text[start:f.at]) + 1
	e.Source = strings.ReplaceAll(text[start:lineEnd(text, f.at)], "\t", " ")
	return e
}

func lineNumber(text string, at int) int {
	return strings.Count(text[:at], "\n") + 1
}

// lineEnd returns the offset at which the line holding at ends.
func lineEnd(text string, at int) int {
	if n := strings.IndexByte(text[at:], '\n'); n >= 0 {
		return at + n
	}
	return len(text)
}

// clip makes a piece of the user's text fit in a one-line message.
func clip(s string) string {
	const most = 40
	count := 0
	for i := range s {
		if count++; count > most {
			s = s[:i] + "..."
			break
		}
	}
	return oneLine(s)
}

func quote(s string) string { return `"` + clip(s) + `"` }

// oneLine trims s and makes each run of white space in it one space.
func oneLine(s string) string {
	return strings.Join(strings.Fields(s), " ")
}
