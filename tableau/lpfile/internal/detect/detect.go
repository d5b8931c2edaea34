// Package detect tells by its content which formats a text could be in.
package detect

import (
	"strings"

	"pivotlab/tableau/lpfile/internal/mps"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/solver"
	"pivotlab/tableau/lpfile/internal/source"
	"pivotlab/tableau/lpfile/internal/table"
)

// A Format names a reader.
type Format string

// The formats, under the names that package lpfile gives them.
const (
	Text    Format = "text"
	CPLEX   Format = "lp"
	LPSolve Format = "lpsolve"
	MPS     Format = "mps"
	LINDO   Format = "lindo"
	Table   Format = "csv"
)

// Candidates lists the formats that text could be in, the likeliest first.
// Plain text comes last, for the student who borrows a solver's "End" or ";"
// but none of its other rules.
func Candidates(text string) []Format {
	var c clues
	for line := range strings.Lines(text) {
		c.gather(line)
	}
	switch {
	case c.rows && (c.columns || c.name), c.name && c.endata:
		return []Format{MPS}
	case table.Matches(text):
		return []Format{Table}
	case c.semicolon && !c.subjectTo:
		return []Format{LPSolve, Text}
	case c.end && c.sections:
		return []Format{CPLEX}
	case c.end && c.lindo:
		return []Format{LINDO, CPLEX, Text}
	case c.end:
		return []Format{CPLEX, LINDO, Text}
	case c.sections:
		return []Format{CPLEX, Text}
	}
	return []Format{Text}
}

// clues are the marks of each format that a text bears.
type clues struct {
	name, rows, columns, endata bool // MPS
	end, sections               bool // CPLEX LP
	lindo                       bool
	subjectTo                   bool
	semicolon                   bool // the last statement ends with one
	pastTitle                   bool
	inComment                   bool
}

func (c *clues) gather(line string) {
	line = strings.TrimSpace(c.withoutComments(line))
	if line == "" {
		return
	}
	first, rest := line, ""
	if i := strings.IndexAny(line, " \t\u00a0"); i >= 0 {
		first = line[:i]
		rest = strings.TrimSpace(line[i:])
	}
	c.semicolon = strings.HasSuffix(line, ";")
	c.name = c.name || first == "NAME"
	alone := rest == "" || mps.IsComment(rest)
	c.rows = c.rows || alone && source.IsAnyOf(first, "rows")
	c.columns = c.columns || alone && source.IsAnyOf(first, "columns")
	c.endata = c.endata || alone && source.IsAnyOf(first, "endata")
	_, opens := scan.SenseOf(strings.TrimSuffix(first, ":"))
	c.pastTitle = c.pastTitle || opens
	if c.pastTitle {
		c.gatherAlgebraic(line, first, rest)
	}
}

func (c *clues) gatherAlgebraic(line, first, rest string) {
	isTerm := strings.IndexAny(rest, "+-<>=") == 0 // a variable may be called "subject"
	c.subjectTo = c.subjectTo || source.IsAnyOf(first, "s.t.") || source.IsAnyOf(line, "st") ||
		source.IsAnyOf(first, "subject", "such") && !isTerm
	c.lindo = c.lindo || c.end || strings.HasSuffix(first, ")") && !strings.Contains(first, "(")
	last := strings.LastIndexAny(line, " \t") + 1
	before := strings.TrimRight(line[:last], " \t.")
	afterRow := before != "" && source.IsDigit(before[len(before)-1]) && source.IsAnyOf(line[last:], "end")
	if afterRow || source.IsAnyOf(first, "end") && !strings.ContainsAny(rest, ":<>=") {
		c.end = true
		c.lindo = c.lindo || rest != "" || line == "END"
	}
	if !c.end && solver.IsCPLEXSection(line) {
		c.sections = true
	}
}

// WithoutComments returns the start of text without the comments of any
// dialect. Each line is padded to its old length, and so starts at its old offset.
func WithoutComments(text string) string {
	const mostBytes = 1 << 14
	var c clues
	var kept strings.Builder
	for line := range strings.SplitSeq(text[:min(len(text), mostBytes)], "\n") {
		code := c.withoutComments(line)
		kept.WriteString(code + strings.Repeat(" ", len(line)-len(code)) + "\n")
	}
	return kept.String()
}

// withoutComments drops the comments of every dialect from a line.
func (c *clues) withoutComments(line string) string {
	var kept strings.Builder
	for {
		if c.inComment {
			var closed bool
			_, line, closed = strings.Cut(line, "*/")
			if !closed {
				return kept.String()
			}
			c.inComment = false
		}
		i := commentStart(line)
		if i < 0 {
			return kept.String() + line
		}
		kept.WriteString(line[:i])
		if !strings.HasPrefix(line[i:], "/*") {
			c.lindo = c.lindo || line[i] == '!'
			return kept.String()
		}
		c.inComment = true
		line = line[i+2:]
	}
}

func commentStart(line string) int {
	if strings.HasPrefix(line, "*") && !strings.Contains(line, "*/") {
		return 0
	}
	for i := range len(line) {
		startsWord := i == 0 || line[i-1] == ' ' || line[i-1] == '\t'
		switch c := line[i]; {
		case c == '\\', c == '/' && source.HasAnyPrefix(line[i:], "//", "/*"):
			return i
		case (c == '!' || c == '#') && startsWord:
			return i
		}
	}
	return -1
}
