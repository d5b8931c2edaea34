package sheet

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Locate finds the texts of cells in a line, one after another, and counts the characters up to the end of the last.
// It counts the whole line if they are not there as they were read, as happens in LaTeX.
func Locate(line string, texts []string) int {
	line = strings.Map(plainRune, plainSigns.Replace(line))
	texts = slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" })
	end := 0
	for _, text := range texts {
		end = endOfWord(line, text, end)
	}
	if len(texts) == 0 {
		end = len(line)
	}
	return utf8.RuneCountInString(line[:end])
}

// endOfWord returns where a text next ends that is no part of a longer number or name, or else the line's end.
func endOfWord(line, text string, from int) int {
	joins := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("/.-", r) }
	for {
		k := strings.Index(line[from:], text)
		if k < 0 {
			return len(line)
		}
		start := from + k
		from = start + len(text)
		before, _ := utf8.DecodeLastRuneInString(line[:start])
		after, _ := utf8.DecodeRuneInString(line[from:])
		if !joins(before) && !joins(after) {
			return from
		}
	}
}
