package lpfile

import "strings"

// parse reads text in the given format, or in the one that its content shows.
func parse(text string, from Format) (*model, Format, error) {
	if from != Detect {
		m, _, err := parseAs(text, from)
		return m, from, err
	}
	var err error
	for _, format := range candidates(text) {
		m, foreign, failure := parseAs(text, format)
		switch {
		case failure == nil && !foreign:
			return m, format, nil
		case failure == nil:
		case asFault(failure).final:
			return nil, format, failure
		case err == nil:
			err = failure
		default:
			err = furthest(err, failure)
		}
	}
	return nil, Detect, err
}

// parseAs also reports whether the text, though read, is not really of that format.
func parseAs(text string, format Format) (m *model, foreign bool, err error) {
	switch format {
	case Text:
		m, err = readPlain(text)
	case CPLEX:
		m, err = readCPLEX(text)
	case LPSolve:
		return readLPSolve(text)
	case MPS:
		m, err = readMPS(text)
	case LINDO:
		m, err = readLINDO(text)
	case Table:
		m, err = readTable(text)
	default:
		err = refuse(nowhere, "there is no format named "+quote(harmless(string(format))), "choose text, lp, lpsolve, mps, lindo or csv")
	}
	return m, false, err
}

// candidates lists the formats that text could be in, the likeliest first.
// Plain text comes last, for the student who borrows a solver's "End" or ";"
// but none of its other rules.
func candidates(text string) []Format {
	var c clues
	for line := range strings.Lines(text) {
		c.gather(line)
	}
	switch {
	case c.rows && (c.columns || c.name), c.name && c.endata:
		return []Format{MPS}
	case tableDelimiter(text) != 0:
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
		first, rest = line[:i], strings.TrimSpace(line[i:])
	}
	c.semicolon = strings.HasSuffix(line, ";")
	c.name = c.name || first == "NAME"
	alone := rest == "" || isMPSComment(rest)
	c.rows = c.rows || alone && isAnyOf(first, "rows")
	c.columns = c.columns || alone && isAnyOf(first, "columns")
	c.endata = c.endata || alone && isAnyOf(first, "endata")
	_, opens := senseOf(strings.TrimSuffix(first, ":"))
	if c.pastTitle = c.pastTitle || opens; c.pastTitle {
		c.gatherAlgebraic(line, first, rest)
	}
}

func (c *clues) gatherAlgebraic(line, first, rest string) {
	c.subjectTo = c.subjectTo || isAnyOf(first, "subject", "s.t.", "such") || isAnyOf(line, "st")
	c.lindo = c.lindo || c.end || strings.HasSuffix(first, ")") && !strings.Contains(first, "(")
	last := strings.LastIndexAny(line, " \t") + 1
	before := strings.TrimRight(line[:last], " \t.")
	afterRow := before != "" && isDigit(before[len(before)-1]) && isAnyOf(line[last:], "end")
	if afterRow || isAnyOf(first, "end") && !strings.ContainsAny(rest, ":<>=") {
		c.end = true
		c.lindo = c.lindo || rest != "" || line == "END"
	}
	if section := sectionNamed(line); section != noSection && section != endSection && section != rowsSection && !c.end {
		c.sections = true
	}
}

// withoutComments drops the comments of every dialect from a line.
func (c *clues) withoutComments(line string) string {
	var kept strings.Builder
	for {
		if c.inComment {
			var closed bool
			if _, line, closed = strings.Cut(line, "*/"); !closed {
				return kept.String()
			}
			c.inComment = false
		}
		i := commentStart(line)
		if i < 0 && kept.Len() == 0 {
			return line
		}
		if i < 0 {
			return kept.String() + line
		}
		kept.WriteString(line[:i])
		if !strings.HasPrefix(line[i:], "/*") {
			c.lindo = c.lindo || line[i] == '!'
			return kept.String()
		}
		c.inComment, line = true, line[i+2:]
	}
}

func commentStart(line string) int {
	if strings.HasPrefix(line, "*") && !strings.Contains(line, "*/") {
		return 0
	}
	for i := range len(line) {
		switch c := line[i]; {
		case c == '\\', c == '/' && hasAnyPrefix(line[i:], "//", "/*"):
			return i
		case (c == '!' || c == '#') && (i == 0 || line[i-1] == ' ' || line[i-1] == '\t'):
			return i
		}
	}
	return -1
}
