package keyfile

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/work/setup"
	"pivotlab/ui/internal/work/typed"
)

// An Entry is a "key: value" line, with the indented lines under it.
type Entry struct {
	Key   string
	Line  int      // in the file, counted from 1
	Lines []string // the value first, then one for each line of the file; a comment is an empty line
}

// A Fault is something wrong on a line of a file.
type Fault struct {
	Line  int
	Cause string
}

// FaultOn returns one whose cause is formatted as by fmt.Sprintf.
func FaultOn(line int, format string, args ...any) Fault {
	return Fault{Line: line, Cause: fmt.Sprintf(format, args...)}
}

func (f Fault) Error() string { return fmt.Sprintf("line %d: %s", f.Line, f.Cause) }

// Entries reads the lines from an index on. An indented line that looks like a key may be a mistake,
// so checkIndented is asked about it, with the entry that it would be part of.
func Entries(lines []string, from int, keys []string, checkIndented func(above, inner Entry) error) ([]Entry, error) {
	var entries []Entry
	for k := from; k < len(lines); k++ {
		line := lines[k]
		if IsComment(line) || strings.TrimSpace(line) == "" {
			line = ""
		}
		key, value, hasColon := strings.Cut(line, ":")
		key = strings.TrimSpace(key)
		e := Entry{Key: strings.ToLower(key), Line: k + 1, Lines: []string{strings.TrimSpace(value)}}
		isKey := hasColon && slices.Contains(keys, e.Key)
		indented := line == "" || line[0] == ' ' || line[0] == '\t'
		switch {
		case indented && len(entries) > 0:
			above := &entries[len(entries)-1]
			if isKey {
				if err := checkIndented(*above, e); err != nil {
					return nil, err
				}
			}
			above.Lines = append(above.Lines, line)
		case isKey:
			entries = append(entries, e)
		case line != "":
			return nil, e.Fault("%.30q is not a key; %s", key, adviceOnKey(e.Key, hasColon, keys))
		}
	}
	return entries, nil
}

// adviceOnKey says how to fix a line that begins with none of the keys.
func adviceOnKey(given string, hasColon bool, keys []string) string {
	if near := typed.Nearest(given, keys); hasColon && near != "" {
		return "did you mean " + near + "?"
	}
	return "indent the line if it continues the one before, or begin it with one of " +
		strings.Join(keys, ":, ") + ":"
}

// Value returns the value on one line.
func (e Entry) Value() string { return strings.Join(strings.Fields(e.Text()), " ") }

// Text returns the value with its lines.
func (e Entry) Text() string { return strings.Join(e.Lines, "\n") }

// InPlace returns the text under empty lines, so that another reader's errors have the file's line numbers.
func (e Entry) InPlace() []byte { return []byte(strings.Repeat("\n", e.Line-1) + e.Text()) }

// Fault returns one on the entry's first line.
func (e Entry) Fault(format string, args ...any) Fault { return FaultOn(e.Line, format, args...) }

// Refuse says what the value must be.
func (e Entry) Refuse(allowed string) error {
	return e.Fault("%v", setup.Refusal(e.Key, e.Value(), fmt.Errorf("it must be %s", allowed)))
}

// OneOf returns the choice that the value names. With an error it returns the first, for a reader that goes on.
func OneOf[T ~string](e Entry, choices []T) (T, error) {
	var names []string
	for _, choice := range choices {
		if strings.EqualFold(string(choice), e.Value()) {
			return choice, nil
		}
		names = append(names, string(choice))
	}
	return choices[0], e.Refuse("one of " + strings.Join(names, ", "))
}
