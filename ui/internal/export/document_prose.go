package export

import (
	"regexp"
	"strings"

	"pivotlab/ui/internal/notation"
)

// A spanKind says how a stretch of the program's own text is set.
type spanKind int

const (
	literalSpan spanKind = iota
	variableSpan
	minusSpan
)

// A span is a stretch of text. A variable's text is its letter.
type span struct {
	kind            spanKind
	text, subscript string
}

var (
	variablePattern = regexp.MustCompile(`^([A-Za-z])(?:([0-9]{0,6})|_([BN]))$`)

	// A word keeps its inner hyphens and stops, so that no part of "x-ray" or
	// "s.t." is taken for a variable or a sign.
	wordOrDashes = regexp.MustCompile(`[\pL\pM0-9_]+(?:[-.'’][\pL\pM0-9_]+)*|-+`)
)

// asVariable recognises the names that a textbook would set in italics: z, x12, c_B.
func asVariable(name string) (span, bool) {
	match := variablePattern.FindStringSubmatch(name)
	if match == nil {
		return span{}, false
	}
	return span{variableSpan, match[1], match[2] + match[3]}, true
}

// spansOf picks out the variables and minus signs in a sentence.
func spansOf(text string) []span {
	var spans []span
	done := 0
	for _, at := range wordOrDashes.FindAllStringIndex(text, -1) {
		before, word := text[:at[0]], text[at[0]:at[1]]
		found, ok := asVariable(word)
		switch word {
		case "a", "A", "I":
			ok = false
		case "-":
			found = span{kind: minusSpan}
			ok = before == "" || strings.HasSuffix(before, "≈") || strings.ContainsAny(before[len(before)-1:], " (")
		}
		if ok {
			spans = append(spans, span{text: text[done:at[0]]}, found)
			done = at[1]
		}
	}
	return append(spans, span{text: text[done:]})
}

func linesOf(text string) []string {
	return strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
}

// filledLines returns the lines of a paragraph that are not blank, trimmed.
func filledLines(text string) []string {
	var lines []string
	for _, line := range linesOf(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

func mapped[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for k, item := range items {
		converted[k] = convert(item)
	}
	return converted
}

// toneNames name the colours of the LaTeX preamble and the classes of the style sheet.
var toneNames = map[notation.Tone]string{
	notation.Aside: "aside", notation.Good: "good", notation.Caution: "caution", notation.Bad: "bad",
}
