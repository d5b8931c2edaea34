// Package keyfile reads the lines of the files that people write as "key: value": lessons, assignments and books.
package keyfile

import (
	"slices"
	"strings"

	"pivotlab/ui/internal/work/textfile"
)

// Lines undoes what an editor may have done in saving.
func Lines(data []byte) []string {
	plain := strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ")
	return strings.Split(plain.Replace(string(textfile.UTF8(data))), "\n")
}

// IsComment reports whether a line is only for people.
func IsComment(line string) bool { return strings.HasPrefix(line, "#") }

// Heading returns the index of the first line that says anything, and what follows its first words.
func Heading(lines []string, firstWords string) (index int, rest string, ok bool) {
	saysSomething := func(line string) bool { return strings.TrimSpace(line) != "" && !IsComment(line) }
	index = max(slices.IndexFunc(lines, saysSomething), 0)
	rest, ok = strings.CutPrefix(strings.ToLower(strings.TrimSpace(lines[index])), firstWords)
	return index, strings.TrimSpace(rest), ok
}

// Begins reports whether a file's heading has these first words.
func Begins(data []byte, firstWords string) bool {
	const head = 4096
	_, _, ok := Heading(Lines(data[:min(len(data), head)]), firstWords)
	return ok
}

// Dedented takes off the indent that the lines after the first share.
func Dedented(lines []string) string {
	indent := -1
	for _, line := range lines[1:] {
		width := max(len(line)-len(strings.TrimLeft(line, " ")), 1)
		if strings.TrimSpace(line) != "" && (indent < 0 || width < indent) {
			indent = width
		}
	}
	text := []string{lines[0]}
	for _, line := range lines[1:] {
		text = append(text, line[min(max(indent, 0), len(line)):])
	}
	return strings.TrimRight(strings.Join(text, "\n"), " \n") + "\n"
}
