package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

const (
	firstWords = "pivotlab lesson"
	version    = 2 // the newest
)

var (
	headKeys = []string{
		"title", "chapter", "summary", "start", "basis", "method", "slacks", "book", "from", "problem",
		"surpluses", "artificials", "numbering", "big-m", "bounds",
	}
	scriptKeys = []string{
		"rule", "tie", "seed", "notation", "epsilon", "view", "move", "cursor", "show",
		"say", "explain", "ask", "right", "wrong",
		"part", "point", "dual-point", "working", "integer",
	}
	// keysOfVersion2 are those that the first release does not read.
	keysOfVersion2 = []string{
		"book", "from", "surpluses", "artificials", "numbering", "big-m", "bounds",
		"part", "point", "dual-point", "working", "integer",
	}
)

// Recognise reports whether a file is meant as a lesson.
func Recognise(data []byte) bool { return keyfile.Begins(data, firstWords) }

// Parse reads a lesson's file. Its error is a Fault. It leaves the problem and
// the moves to Rehearse.
func Parse(data []byte) (*Lesson, error) {
	if len(data) > MaxBytes {
		return nil, Fault{1, fmt.Sprintf("the file is over a lesson's limit of %d MB", MaxBytes>>20)}
	}
	lines := keyfile.Lines(data)
	first, rest, ok := keyfile.Heading(lines, firstWords)
	number, _ := strconv.Atoi(rest)
	switch {
	case ok && number > version:
		return nil, Fault{first + 1, fmt.Sprintf("this lesson has format version %d, which is newer than the %d "+
			"that this pivotlab reads; upgrade pivotlab to open it", number, version)}
	case !ok || number < 1:
		firstLine := fmt.Sprint(firstWords, " ", 1)
		return nil, Fault{first + 1, fmt.Sprintf("a lesson begins with the line %q", firstLine)}
	}
	entries, err := entriesOf(lines, first+1)
	if err != nil {
		return nil, err
	}
	l, seen := &Lesson{Text: strings.Join(lines, "\n"), version: number}, map[string]bool{}
	for _, e := range entries {
		if number < 2 && slices.Contains(keysOfVersion2, e.key) {
			return nil, e.fault("%s: needs the newer format; change the first line to \"%s 2\"", e.key, firstWords)
		}
		if number < 2 && e.key == "start" && strings.EqualFold(e.value(), string(tableau.DualPhase)) {
			return nil, e.fault("this start needs the newer format; change the first line to \"%s 2\"", firstWords)
		}
		if !slices.Contains(headKeys, e.key) {
			l.script = append(l.script, e)
		} else if seen[e.key] {
			return nil, e.fault("a lesson has only one %s:", e.key)
		} else if err := l.setHead(e); err != nil {
			return nil, err
		}
		seen[e.key] = true
	}
	l.NamesStart = seen["start"] || seen["basis"] || seen["method"]
	if l.Book != "" {
		l.Options = textbook.Of(session.Settings{Book: l.Book}).Under(l.Options)
	}
	if err := l.setUp(entries); err != nil {
		return nil, err
	}
	if strings.TrimSpace(l.Problem) == "" {
		return nil, Fault{max(l.ProblemLine, first+1),
			"the lesson has no problem; write problem: on a line, and the problem indented under it"}
	}
	return l, nil
}

func entriesOf(lines []string, from int) (entries []entry, err error) {
	for k := from; k < len(lines); k++ {
		line := lines[k]
		if keyfile.IsComment(line) {
			line = ""
		}
		blank := strings.TrimSpace(line) == ""
		if (blank || line[0] == ' ' || line[0] == '\t') && entries != nil {
			last := &entries[len(entries)-1]
			key, _, found := strings.Cut(strings.TrimSpace(line), ":")
			isKey := slices.Contains(scriptKeys, key) && !slices.Contains(keysOfVersion2, key) // those may be text
			if found && !last.runsOn() && isKey {
				return nil, Fault{k + 1, key + ": is indented, so it would show as text; " +
					"begin it at the left edge, or if it is text, break the line elsewhere"}
			}
			last.lines = append(last.lines, line)
			continue
		} else if blank {
			continue
		}
		key, value, found := strings.Cut(line, ":")
		e := entry{key: strings.ToLower(strings.TrimSpace(key)), line: k + 1, lines: []string{strings.TrimSpace(value)}}
		switch {
		case !found || !slices.Contains(headKeys, e.key) && !slices.Contains(scriptKeys, e.key):
			return nil, e.fault("%.30q is not a key; %s", strings.TrimSpace(key),
				keyfile.AdviceOnKey(e.key, found, slices.Concat(scriptKeys, headKeys)))
		case len(entries) == maxEntries:
			return nil, e.fault("the lesson is over the limit of %d keys", maxEntries)
		}
		entries = append(entries, e)
	}
	return entries, nil
}

// runsOn reports whether the entry is a problem, or a text that has stopped in the middle of a sentence.
func (e entry) runsOn() bool {
	isText := e.key == "say" || e.key == "ask" || len(e.lines) > 1
	end, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(e.lines[len(e.lines)-1]))
	return e.key == "problem" || isText && (end == ',' || end >= 'a' && end <= 'z')
}

func (l *Lesson) setHead(e entry) (err error) {
	switch e.key {
	case "title":
		l.Title = e.value()
	case "from":
		l.From, err = oneOf(e, []lpfile.Format{"tableau"})
	case "chapter":
		l.Chapter = e.value()
	case "summary":
		l.Summary = e.value()
	case "start":
		l.Options.Start, err = oneOf(e, tableau.Starts())
	case "method":
		l.Options.Method, err = oneOf(e, tableau.Methods())
	case "bounds":
		var treatment bounded.Treatment
		treatment, err = oneOf(e, bounded.Treatments())
		l.Options.ImplicitBounds = treatment == bounded.Implicit
	case "book":
		l.Book, err = bookIn(e)
	case "basis":
		l.Options.Basis = names(e.value())
	case "problem":
		l.Problem = keyfile.Dedented(e.lines)
		l.ProblemLine = e.line
		if e.lines[0] == "" {
			l.Problem = strings.TrimPrefix(l.Problem, "\n")
			l.ProblemLine++
		}
	}
	return err
}

// setUp reads the names and M, which override those of the lesson's book.
func (l *Lesson) setUp(entries []entry) error {
	for _, setting := range setup.Settings() {
		k := slices.IndexFunc(entries, func(e entry) bool { return e.key == setting.Key })
		if k < 0 {
			continue
		}
		e := entries[k]
		if err := setting.Read(&l.Options, e.value()); err != nil {
			return e.fault("%v", err)
		}
	}
	return nil
}

// bookIn reads a built-in book's name, or a book's whole text.
func bookIn(e entry) (string, error) {
	if len(strings.Fields(e.value())) < 2 {
		name, err := oneOf(e, textbook.Names())
		b, _ := textbook.Named(name)
		return b.Storable(), err
	}
	b, err := textbook.Parse([]byte(strings.Repeat("\n", e.line-1) + strings.Join(e.lines, "\n")))
	if err != nil {
		return "", e.fault("in the book, %v", err)
	}
	return b.Storable(), nil
}

func oneOf[T ~string](e entry, choices []T) (T, error) {
	var known []string
	for _, choice := range choices {
		known = append(known, string(choice))
		if string(choice) == strings.ToLower(e.value()) {
			return choice, nil
		}
	}
	return choices[0], e.fault("%s cannot be %.30q; it must be one of %s", e.key, e.value(), strings.Join(known, ", "))
}

func names(list string) []string {
	return strings.FieldsFunc(strings.Trim(list, "{}"), func(r rune) bool { return r == ',' || r == ' ' })
}
