package markup

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"pivotlab/tableau/lpfile/internal/limits"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// isLaTeX reports whether a backslash in text starts a command rather than a
// comment. Only the first backslash of a line can show that.
func isLaTeX(text string) bool {
	for line := range strings.Lines(text) {
		i := strings.IndexByte(line, '\\')
		if i < 0 || strings.ContainsAny(line[:i], "#!") {
			continue
		}
		rest := strings.TrimSpace(line[i:])
		if _, known := latexCommand(commandName(line, i)); known || isLaTeXSymbol(line[:i], rest) {
			return true
		}
	}
	return false
}

// isLaTeXSymbol reports whether the backslash that starts rest, with no known
// command after it, is LaTeX all the same. The start of its line is in before.
func isLaTeXSymbol(before, rest string) bool {
	opensMath := source.HasAnyPrefix(rest, `\[`, `\(`) && (len(rest) == 2 || strings.Contains(rest[2:], `\`))
	if opensMath || rest == `\\` {
		return true
	}
	if strings.TrimSpace(before) == "" {
		return false
	}
	breaksRows := strings.HasPrefix(rest, `\\`) && strings.ContainsAny(rest, "<>=≤≥")
	inFormula := source.HasAnyPrefix(rest, `\,`, `\;`) || strings.Contains(before, "_")
	return breaksRows || inFormula && strings.ContainsAny(rest, "_&")
}

// An unwrapper rewrites LaTeX source as plain text of exactly the same length,
// so that an offset in the one is an offset in the other.
type unwrapper struct {
	source   string
	plain    []byte
	groups   []group
	operands int // how many of the next groups are parts of a \frac
}

// A group is an open brace.
type group struct {
	closer   byte // what its closing brace becomes
	operands int  // how many parts of a \frac follow it
}

// unwrapLaTeX returns text as it is unless it is LaTeX source.
func unwrapLaTeX(text string) (string, error) {
	if !isLaTeX(text) {
		return text, nil
	}
	u := &unwrapper{source: text, plain: []byte(text)}
	for at := 0; at < len(text); {
		var err error
		at, err = u.step(at)
		if err != nil {
			return "", err
		}
	}
	return string(u.plain), nil
}

// put writes plain at the right of the span from start to end, and blanks the rest.
func (u *unwrapper) put(start, end int, plain string) int {
	source.Overwrite(u.plain[start:end], plain)
	return end
}

// nonNegativeMark matches the subscript of \mathbb{Z}_{\ge 0}.
var nonNegativeMark = source.LazyPattern(`^_\{ ?\\geq? ?0 ?\}`)

// step rewrites what starts at an offset and returns its end.
func (u *unwrapper) step(at int) (int, error) {
	switch c := u.source[at]; {
	case c == '\\':
		return u.command(at)
	case c == '%' && (at == 0 || !source.IsDigit(u.source[at-1])), c == '#':
		return u.put(at, source.LineEnd(u.source, at), ""), nil
	case c == '_' && nonNegativeMark().MatchString(u.source[at:]):
		end := u.put(at, at+strings.IndexByte(u.source[at:], '}')+1, "")
		copy(u.plain[at:], "_+")
		return end, nil
	case c == '&', c == '~':
		u.plain[at] = ' '
	case strings.HasPrefix(u.source[at:], "{,}"):
		start := max(at-limits.MaxDigits, 0)
		start += len(bytes.TrimRight(u.plain[start:at], "0123456789\u00a0"))
		return u.put(start, at+len("{,}"), string(u.plain[start:at])+","), nil
	case c == '{':
		if len(u.groups) > 2*limits.MaxNesting {
			return at, limits.TooDeep(at)
		}
		u.open(at)
	case c == '}' && len(u.groups) > 0:
		g := u.groups[len(u.groups)-1]
		u.groups = u.groups[:len(u.groups)-1]
		u.plain[at] = g.closer
		u.operands = g.operands
		if g.closer == ' ' && source.HasAnyPrefix(u.source[at+1:], "_", "^") {
			u.closeUp(at)
		}
	case source.IsDigit(c):
		u.operands = 0 // \frac12 has no braces
	}
	return at + 1, nil
}

// closeUp moves the word before the blanked brace at an offset up to its
// subscript or superscript, so that {x}_{1} and \mathit{x}_1 are one name.
func (u *unwrapper) closeUp(brace int) {
	start := brace
	inWord := func(c byte) bool { return c >= utf8.RuneSelf || unicode.IsLetter(rune(c)) }
	for start > 0 && brace-start < limits.MaxLabelBytes && inWord(u.plain[start-1]) {
		start--
	}
	if brace-start < limits.MaxLabelBytes {
		u.put(start, brace+1, string(u.plain[start:brace]))
	}
}

// open keeps the braces of subscripts and fractions. All others are invisible.
func (u *unwrapper) open(at int) {
	switch {
	case u.operands > 0:
		u.groups = append(u.groups, group{'}', u.operands - 1})
		u.operands = 0
	case at > 0 && (u.plain[at-1] == '_' || u.plain[at-1] == '^'):
		u.groups = append(u.groups, group{closer: '}'})
	default:
		u.groups = append(u.groups, group{closer: ' '})
		u.plain[at] = ' '
	}
}

func (u *unwrapper) command(at int) (int, error) {
	name := commandName(u.source, at)
	if name == "" {
		return u.symbol(at), nil
	}
	if name == "overline" {
		if found := overlinedRange().FindStringSubmatch(u.source[at:]); found != nil {
			return u.put(at, at+len(found[0]), found[1]+".."+found[2]), nil
		}
	}
	c, known := latexCommand(name)
	if !known {
		return at, report.Fail(at, fmt.Sprintf("the LaTeX command %s is not read", report.Quote(`\`+name)),
			`write that part with ordinary symbols, or start a comment with "%"`)
	}
	end := at + 1 + len(name)
	rest := u.source[end:]
	switch {
	case c.plain == scan.FracCommand:
		u.operands = 2
	case name == "item":
		end = u.groupEnd(end, '[', ']')
	case c.dropped > 0:
		for range c.dropped {
			end = u.argumentsEnd(end, name)
		}
		if name == "end" {
			end += len(tallClosing().FindString(u.source[end:]))
		}
	case name == "left" && tallOpening().MatchString(rest):
		end += len(tallOpening().FindStringSubmatch(rest)[1])
	case strings.HasPrefix(rest, ".") && (name == "left" || name == "right"),
		strings.HasPrefix(rest, "*") && c.plain == "":
		end++
	case name == "max" || name == "min":
		u.put(at, end, c.plain)
		return u.put(end, u.subscriptEnd(end), ""), nil
	}
	return u.put(at, end, c.plain), nil
}

// Many courses write the subscripts from 1 to n with a line over them.
var overlinedRange = source.LazyPattern(`^\\overline *\{ *(\d+) *[,;] *(\d+|n) *\}`)

// A tall bracket of any shape, around a whole environment, only holds its rows together.
var (
	tallOpening = source.LazyPattern(`^(\s*(?:[(\[|]|\\[{|]|\\lbrace))[\s{]*\\begin`)
	tallClosing = source.LazyPattern(`^\s*\\right\s*(?:[)\]|]|\\[}|]|\\rbrace)`)
)

// atCommentLine reports whether the backslash at an offset opens a line of comment, as in plain text.
func (u *unwrapper) atCommentLine(at int) bool {
	rest := u.source[at+1:]
	startsLine := at == 0 || u.source[at-1] == '\n'
	return startsLine && strings.HasPrefix(rest, " ") && !strings.ContainsAny(rest[:source.LineEnd(rest, 0)], `\&_`)
}

// symbol rewrites a backslash that no letter follows.
func (u *unwrapper) symbol(at int) int {
	rest := u.source[at+1:]
	switch {
	case strings.HasPrefix(rest, `\`):
		end := at + 2
		hasOption := len(rest) > 2 && rest[1] == '['
		if hasOption && (source.IsDigit(rest[2]) || rest[2] == '-' || rest[2] == '.') { // a length, as in \\[2pt]
			end = u.groupEnd(end, '[', ']')
		}
		return u.put(at, end, "\n")
	case u.atCommentLine(at):
		return u.put(at, source.LineEnd(u.source, at), "")
	case source.HasAnyPrefix(rest, ",", ":"):
		return u.put(at, at+2, "\u00a0") // one space, as in 1\,250
	case source.HasAnyPrefix(rest, ";", "!", "[", "]", "(", ")", "$"):
		return u.put(at, at+2, "")
	case source.HasAnyPrefix(rest, "{", "}", "%"):
		return u.put(at, at+2, rest[:1])
	}
	return u.put(at, at+1, "")
}

// argumentsEnd finds the end of what a command such as \begin{array}{rl} takes.
func (u *unwrapper) argumentsEnd(at int, name string) int {
	if strings.HasPrefix(u.source[at:], "*") {
		at++
	}
	start := u.groupEnd(at, '[', ']')
	end := u.groupEnd(start, '{', '}')
	if name == "begin" && source.HasAnyPrefix(u.source[start:end], "{array", "{alignat", "{alignedat", "{tabular") {
		return u.groupEnd(u.groupEnd(end, '[', ']'), '{', '}')
	}
	return end
}

// subscriptEnd finds the end of the "_{x_1, x_2}" under a max or a min. One that
// holds a relation is left, so that its row is not lost.
func (u *unwrapper) subscriptEnd(at int) int {
	rest := strings.TrimPrefix(u.source[at:], `\limits`)
	if len(rest) < 2 || rest[0] != '_' {
		return at
	}
	start := len(u.source) - len(rest) + 1
	end := u.groupEnd(start, '{', '}')
	switch under := u.source[start:end]; {
	case end == start && rest[1] < utf8.RuneSelf && unicode.IsLetter(rune(rest[1])):
		return start + 1
	case strings.ContainsAny(under, "<>=") || strings.Contains(under, `\le`) || strings.Contains(under, `\ge`):
		return at
	}
	return end
}

// groupEnd returns the end of the short bracketed group at an offset, or that
// offset if there is none.
func (u *unwrapper) groupEnd(at int, open, shut byte) int {
	depth := 0
	for i := at; i < min(len(u.source), at+limits.MaxLabelBytes); i++ {
		switch u.source[i] {
		case open:
			depth++
		case shut:
			depth--
		}
		if depth <= 0 {
			if i == at {
				break
			}
			return i + 1
		}
	}
	return at
}
