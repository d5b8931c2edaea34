// Package lesson reads, checks and writes lesson files, which docs/lessons.md describes.
package lesson

import (
	"strings"

	"pivotlab/lessons"
	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/work/keyfile"
)

// The limits of a lesson file.
const (
	MaxBytes   = 10 << 20
	maxEntries = 20_000
	maxMoves   = 10_000
	maxChoices = 6
)

// A Lesson is a problem with a script that guides a student through it.
type Lesson struct {
	Name                    string // of a built-in one
	Text                    string // of its file
	Title, Chapter, Summary string
	Problem                 string // in any form that lpfile reads
	ProblemLine             int    // where that begins in the file
	Options                 tableau.Options
	From                    lpfile.Format // of the problem, if its head says
	NamesStart              bool          // its head has a start, a basis or a method
	Book                    string        // as session.Settings keeps it

	script     []keyfile.Entry
	version    int          // of the format
	screenOnly map[int]bool // the lines that follow a screenOnlyComment
}

// Outlines returns the built-in lessons in teaching order, without the scripts, which a list has no need to read.
func Outlines() []*Lesson {
	var all []*Lesson
	for _, name := range lessons.Names() {
		text, _ := lessons.Text(name)
		head, _, _ := strings.Cut(text, "\nsay:") // a test checks that nothing of the outline comes later
		l, _ := Parse([]byte(head))
		l.Name = name
		l.script = nil
		all = append(all, l)
	}
	return all
}

// Builtin returns the built-in lesson of that name, or nil.
func Builtin(name string) *Lesson {
	text, ok := lessons.Text(name)
	if !ok {
		return nil
	}
	l, _ := Parse([]byte(text)) // a test parses them all
	l.Name = name
	return l
}
