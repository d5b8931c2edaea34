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

// Parse reads a lesson's file. Its error is a keyfile.Fault. It leaves the problem and
// the moves to Rehearse.
func Parse(data []byte) (*Lesson, error) {
	if len(data) > MaxBytes {
		return nil, keyfile.FaultOn(1, "the file is over a lesson's limit of %d MB", MaxBytes>>20)
	}
	lines := keyfile.Lines(data)
	first, rest, ok := keyfile.Heading(lines, firstWords)
	number, _ := strconv.Atoi(rest)
	switch {
	case ok && number > version:
		return nil, keyfile.FaultOn(first+1, "this lesson has format version %d, which is newer than the %d "+
			"that this pivotlab reads; upgrade pivotlab to open it", number, version)
	case !ok || number < 1:
		firstLine := fmt.Sprint(firstWords, " ", 1)
		return nil, keyfile.FaultOn(first+1, "a lesson begins with the line %q", firstLine)
	}
	entries, err := entriesOf(lines, first+1)
	if err != nil {
		return nil, err
	}
	l := &Lesson{Text: strings.Join(lines, "\n"), version: number, screenOnly: screenOnlyLines(lines)}
	seen := map[string]bool{}
	for _, e := range entries {
		if number < 2 && slices.Contains(keysOfVersion2, e.Key) {
			return nil, e.Fault("%s: needs the newer format; change the first line to \"%s 2\"", e.Key, firstWords)
		}
		if number < 2 && e.Key == "start" && strings.EqualFold(e.Value(), string(tableau.DualPhase)) {
			return nil, e.Fault("this start needs the newer format; change the first line to \"%s 2\"", firstWords)
		}
		if !slices.Contains(headKeys, e.Key) {
			l.script = append(l.script, e)
		} else if seen[e.Key] {
			return nil, e.Fault("a lesson has only one %s:", e.Key)
		} else if err := l.setHead(e); err != nil {
			return nil, err
		}
		seen[e.Key] = true
	}
	l.NamesStart = seen["start"] || seen["basis"] || seen["method"]
	if l.Book != "" {
		l.Options = textbook.Of(session.Settings{Book: l.Book}).Under(l.Options)
	}
	if err := l.setUp(entries); err != nil {
		return nil, err
	}
	if strings.TrimSpace(l.Problem) == "" {
		return nil, keyfile.Fault{Line: max(l.ProblemLine, first+1),
			Cause: "the lesson has no problem; write problem: on a line, and the problem indented under it"}
	}
	return l, nil
}

func entriesOf(lines []string, from int) ([]keyfile.Entry, error) {
	checkIndented := func(above, inner keyfile.Entry) error {
		inSmallLetters := strings.HasPrefix(strings.TrimSpace(lines[inner.Line-1]), inner.Key+":")
		// In a file of the first release, a newer key is text.
		isKey := slices.Contains(scriptKeys, inner.Key) && !slices.Contains(keysOfVersion2, inner.Key)
		if !inSmallLetters || !isKey || runsOn(above) {
			return nil
		}
		return inner.Fault("%s: is indented, so it would show as text; "+
			"begin it at the left edge, or if it is text, break the line elsewhere", inner.Key)
	}
	entries, err := keyfile.Entries(lines, from, slices.Concat(scriptKeys, headKeys), checkIndented)
	if len(entries) > maxEntries {
		return nil, entries[maxEntries].Fault("the lesson is over the limit of %d keys", maxEntries)
	}
	return entries, err
}

// screenOnlyComment keeps the paragraph under it out of handouts. As a comment, it needs no newer format.
const screenOnlyComment = "# screen only"

func screenOnlyLines(lines []string) map[int]bool {
	marked := map[int]bool{}
	for k, line := range lines {
		if strings.TrimRight(line, " \t") == screenOnlyComment {
			marked[k+2] = true // the next line, counted from 1
		}
	}
	return marked
}

// runsOn reports whether the entry is a problem, or a text that has stopped in the middle of a sentence.
func runsOn(e keyfile.Entry) bool {
	isText := e.Key == "say" || e.Key == "ask" || len(e.Lines) > 1
	end, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(e.Lines[len(e.Lines)-1]))
	return e.Key == "problem" || isText && (end == ',' || end >= 'a' && end <= 'z')
}

func (l *Lesson) setHead(e keyfile.Entry) (err error) {
	switch e.Key {
	case "title":
		l.Title = e.Value()
	case "from":
		l.From, err = keyfile.OneOf(e, []lpfile.Format{"tableau"})
	case "chapter":
		l.Chapter = e.Value()
	case "summary":
		l.Summary = e.Value()
	case "start":
		l.Options.Start, err = keyfile.OneOf(e, tableau.Starts())
	case "method":
		l.Options.Method, err = keyfile.OneOf(e, tableau.Methods())
	case "bounds":
		var treatment bounded.Treatment
		treatment, err = keyfile.OneOf(e, bounded.Treatments())
		l.Options.ImplicitBounds = treatment == bounded.Implicit
	case "book":
		l.Book, err = bookIn(e)
	case "basis":
		l.Options.Basis = names(e.Value())
	case "problem":
		l.Problem = keyfile.Dedented(e.Lines)
		l.ProblemLine = e.Line
		if e.Lines[0] == "" {
			l.Problem = strings.TrimPrefix(l.Problem, "\n")
			l.ProblemLine++
		}
	}
	return err
}

// setUp reads the names and M, which override those of the lesson's book.
func (l *Lesson) setUp(entries []keyfile.Entry) error {
	for _, setting := range setup.Settings() {
		k := slices.IndexFunc(entries, func(e keyfile.Entry) bool { return e.Key == setting.Key })
		if k < 0 {
			continue
		}
		e := entries[k]
		if err := setting.Read(&l.Options, e.Value()); err != nil {
			return e.Fault("%v", err)
		}
	}
	return nil
}

// bookIn reads a built-in book's name, or a book's whole text.
func bookIn(e keyfile.Entry) (string, error) {
	if len(strings.Fields(e.Value())) < 2 {
		name, err := keyfile.OneOf(e, textbook.Names())
		b, _ := textbook.Named(name)
		return b.Storable(), err
	}
	b, err := textbook.Parse(e.InPlace())
	if err != nil {
		return "", e.Fault("in the book, %v", err)
	}
	return b.Storable(), nil
}

func names(list string) []string {
	return strings.FieldsFunc(strings.Trim(list, "{}"), func(r rune) bool { return r == ',' || r == ' ' })
}
