package lpfile

import (
	"strings"
	"unicode/utf8"
)

// fracCommand is the one LaTeX command that is left for the scanner.
const fracCommand = `\frac`

// A command says how one LaTeX command reads as plain text.
type command struct {
	plain   string // what stands in its place; no longer than the command
	dropped int    // how many of its arguments are thrown away
}

func latexCommand(name string) (command, bool) {
	switch name {
	case "le", "leq", "leqslant", "leqq":
		return command{plain: "<="}, true
	case "ge", "geq", "geqslant", "geqq":
		return command{plain: ">="}, true
	case "lt":
		return command{plain: "<"}, true
	case "gt":
		return command{plain: ">"}, true
	case "ne", "neq":
		return command{plain: "≠"}, true
	case "max", "min", "in", "st", "maximize", "minimize":
		return command{plain: name}, true
	case "forall":
		return command{plain: "∀"}, true
	case "infty":
		return command{plain: "∞"}, true
	case "sum":
		return command{plain: "∑"}, true
	case "cdot", "times", "ast":
		return command{plain: "*"}, true
	case "dots", "ldots", "cdots", "dotsc":
		return command{plain: "..."}, true
	case "to", "rightarrow", "longrightarrow":
		return command{plain: "->"}, true
	case "frac", "dfrac", "tfrac", "nicefrac", "sfrac":
		return command{plain: fracCommand}, true
	case "item", "cr", "newline", "par":
		return command{plain: "\n"}, true
	case "begin", "end", "label", "tag", "hspace", "vspace", "phantom", "hphantom", "documentclass", "usepackage", "underset", "color",
		"textcolor", "vphantom":
		return command{dropped: 1}, true
	case "multicolumn":
		return command{dropped: 2}, true
	case "text", "textrm", "textbf", "textit", "textnormal", "mathrm", "mathbf", "mathit", "mathbb", "mbox", "hbox", "operatorname",
		"boldsymbol", "bm", "rm", "bf", "emph", "quad", "qquad", "enspace", "left", "right", "big", "Big", "bigl", "bigr",
		"displaystyle", "nonumber", "notag", "limits", "hline", "noindent", "centering", "mathop", "section", "subsection",
		"textup", "textsf", "texttt", "textsc", "textsl", "mathsf", "mathtt", "mathnormal", "it", "textstyle", "ensuremath",
		"Bigl", "Bigr", "bigg", "Bigg", "biggl", "biggr", "thinspace", "hfill", "smallskip", "medskip", "bigskip",
		"intertext", "shortintertext", "mathllap", "mathrlap", "mathclap", "small", "large", "Large":
		return command{}, true
	}
	letter, isGreek := greekLetters[name]
	return command{plain: letter}, isGreek
}

var greekLetters = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ", "lambda": "λ",
	"mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}

func commandName(text string, backslash int) string {
	end := backslash + 1
	for end < len(text) && text[end] < 0x80 && isLetter(rune(text[end])) {
		end++
	}
	return text[backslash+1 : end]
}

// isLaTeX reports whether a backslash in text starts a command rather than a
// comment. Only the first backslash of a line can show that.
func isLaTeX(text string) bool {
	for line := range strings.Lines(text) {
		i := strings.IndexByte(line, '\\')
		if i < 0 || strings.ContainsAny(line[:i], "#!") {
			continue
		}
		rest := strings.TrimSpace(line[i:])
		if _, known := latexCommand(commandName(line, i)); known || rest == `\\` || hasAnyPrefix(rest, `\[`, `\(`) && (len(rest) == 2 || strings.Contains(rest[2:], `\`)) {
			return true
		}
		if strings.TrimSpace(line[:i]) != "" && strings.HasPrefix(rest, `\\`) && strings.ContainsAny(rest, "<>=≤≥") {
			return true
		}
		if strings.TrimSpace(line[:i]) != "" && (hasAnyPrefix(rest, `\,`, `\;`) || strings.Contains(line[:i], "_")) && strings.ContainsAny(rest, "_&") {
			return true
		}
	}
	return false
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
		if at, err = u.step(at); err != nil {
			return "", err
		}
	}
	return string(u.plain), nil
}

// put writes plain at the right of the span from start to end, and blanks the rest.
func (u *unwrapper) put(start, end int, plain string) int {
	for i := start; i < end; i++ {
		if u.plain[i] != '\n' {
			u.plain[i] = ' '
		}
	}
	copy(u.plain[end-len(plain):], plain)
	return end
}

// step rewrites what starts at an offset and returns its end.
func (u *unwrapper) step(at int) (int, error) {
	switch c := u.source[at]; {
	case c == '\\':
		return u.command(at)
	case c == '%' && (at == 0 || !isDigit(u.source[at-1])), c == '#':
		return u.put(at, lineEnd(u.source, at), ""), nil
	case c == '&', c == '~':
		u.plain[at] = ' '
	case strings.HasPrefix(u.source[at:], "{,}"):
		return at, fail(at, "a comma in a number can be read in more than one way", "write 1.5 for a decimal and 1000 for a thousand")
	case c == '{':
		if len(u.groups) > 2*maxNesting {
			return at, tooDeep(at)
		}
		u.open(at)
	case c == '}' && len(u.groups) > 0:
		g := u.groups[len(u.groups)-1]
		u.groups, u.plain[at], u.operands = u.groups[:len(u.groups)-1], g.closer, g.operands
		if g.closer == ' ' && hasAnyPrefix(u.source[at+1:], "_", "^") {
			u.closeUp(at)
		}
	case isDigit(c):
		u.operands = 0 // \frac12 has no braces
	}
	return at + 1, nil
}

// closeUp moves the word before the blanked brace at an offset up to its
// subscript or superscript, so that {x}_{1} and \mathit{x}_1 are one name.
func (u *unwrapper) closeUp(brace int) {
	start := brace
	for start > 0 && brace-start < maxLabelBytes && (u.plain[start-1] >= utf8.RuneSelf || isLetter(rune(u.plain[start-1]))) {
		start--
	}
	if brace-start < maxLabelBytes {
		u.put(start, brace+1, string(u.plain[start:brace]))
	}
}

// open keeps the braces of subscripts and fractions. All others are invisible.
func (u *unwrapper) open(at int) {
	switch {
	case u.operands > 0:
		u.groups, u.operands = append(u.groups, group{'}', u.operands - 1}), 0
	case at > 0 && (u.plain[at-1] == '_' || u.plain[at-1] == '^'):
		u.groups = append(u.groups, group{closer: '}'})
	default:
		u.groups, u.plain[at] = append(u.groups, group{closer: ' '}), ' '
	}
}

func (u *unwrapper) command(at int) (int, error) {
	name := commandName(u.source, at)
	if name == "" {
		return u.symbol(at), nil
	}
	c, known := latexCommand(name)
	if !known {
		return at, fail(at, "the LaTeX command "+quote(`\`+name)+" is not read", `write that part in plain signs, or start a comment with "%"`)
	}
	end := at + 1 + len(name)
	rest := u.source[end:]
	switch {
	case c.plain == fracCommand:
		u.operands = 2
	case c.dropped > 0:
		for range c.dropped {
			end = u.argumentsEnd(end, name)
		}
	case name == "left" && strings.HasPrefix(rest, `\{`) && strings.HasPrefix(strings.TrimLeft(rest[2:], " \n"), `\begin`):
		end += len(`\{`)
	case strings.HasPrefix(rest, ".") && (name == "left" || name == "right"), strings.HasPrefix(rest, "*") && c.plain == "":
		end++
	case name == "max" || name == "min":
		u.put(at, end, c.plain)
		return u.put(end, u.subscriptEnd(end), ""), nil
	}
	return u.put(at, end, c.plain), nil
}

// symbol rewrites a backslash that no letter follows.
func (u *unwrapper) symbol(at int) int {
	rest := u.source[at+1:]
	switch {
	case strings.HasPrefix(rest, `\`):
		end := at + 2
		if len(rest) > 2 && rest[1] == '[' && (isDigit(rest[2]) || rest[2] == '-' || rest[2] == '.') {
			end = u.groupEnd(end, '[', ']')
		}
		return u.put(at, end, "\n")
	case (at == 0 || u.source[at-1] == '\n') && strings.HasPrefix(rest, " ") && !strings.ContainsAny(rest[:lineEnd(rest, 0)], `\&_`):
		return u.put(at, lineEnd(u.source, at), "")
	case hasAnyPrefix(rest, ",", ";", ":", "!", "[", "]", "(", ")", "$"):
		return u.put(at, at+2, "")
	case hasAnyPrefix(rest, "{", "}", "%"):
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
	if name == "begin" && hasAnyPrefix(u.source[start:end], "{array", "{alignat", "{alignedat", "{tabular") {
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
	case end == start && rest[1] < 0x80 && isLetter(rune(rest[1])):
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
	for i := at; i < min(len(u.source), at+maxLabelBytes); i++ {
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
