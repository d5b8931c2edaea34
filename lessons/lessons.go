// Package lessons holds the lessons that are built into pivotlab.
package lessons

import (
	"embed"
	"path"
	"strings"
)

//go:embed builtin/*.lesson
var builtin embed.FS

// A Lesson is a problem worth stepping through.
type Lesson struct {
	Name    string // what the command line calls it
	Title   string
	Summary string // one line
	Problem string // in a form that lpfile reads
}

// All returns the built-in lessons in teaching order.
func All() []Lesson {
	entries, _ := builtin.ReadDir("builtin") // embedded, so it cannot fail
	all := make([]Lesson, len(entries))
	for k, entry := range entries {
		text, _ := builtin.ReadFile(path.Join("builtin", entry.Name()))
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".lesson"), "-")
		all[k] = parse(name, string(text))
	}
	return all
}

// Find returns the built-in lesson with the given name.
func Find(name string) (Lesson, bool) {
	for _, lesson := range All() {
		if lesson.Name == name {
			return lesson, true
		}
	}
	return Lesson{}, false
}

// parse reads a title line, a summary line, a blank line and the problem.
func parse(name, text string) Lesson {
	head, problem, _ := strings.Cut(text, "\n\n")
	title, summary, _ := strings.Cut(head, "\n")
	return Lesson{Name: name, Title: title, Summary: summary, Problem: problem}
}
