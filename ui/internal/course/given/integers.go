package given

import (
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/session"
)

var (
	integerWord = lazy.Pattern(`(?i)\b(integers?|binary|whole numbers?)\b|∈|\\in\b`)
	senseWord   = lazy.Pattern(`(?i)\b(max|min)`)
)

// withoutIntegerLines empties each line such as "x1, x2 integer", which is no part of a tableau.
func withoutIntegerLines(text string) string {
	lines := strings.Split(text, "\n")
	for k, line := range lines {
		if integerWord().MatchString(line) && !senseWord().MatchString(line) {
			lines[k] = ""
		}
	}
	return strings.Join(lines, "\n")
}

// markIntegers gives the problem the integer restrictions that stand beside the tableau.
func (r *reading) markIntegers(p *tableau.Problem) {
	const mostLines = 50
	seen := 0
	for k, line := range strings.Split(r.text, "\n") {
		if !integerWord().MatchString(line) || seen == mostLines {
			continue
		}
		seen++
		file := restrictionsIn(line, p)
		if file == nil {
			r.note(`line %d: this is not read as an integer restriction; write one on a line of its own, `+
				`as in "%s integer"`, k+1, p.Variables[0].Name)
			continue
		}
		for j, v := range p.Variables {
			isSame := func(read tableau.Variable) bool { return read.Name == v.Name && read.Integer }
			p.Variables[j].Integer = v.Integer || slices.ContainsFunc(file.Problem.Variables, isSame)
		}
		for _, notice := range file.Notices {
			if session.IsRelaxedNotice(notice.Text) {
				r.note("line %d: %s", k+1, notice.Text)
			}
		}
		hasBound := func(v tableau.Variable) bool { return v.Upper != nil || v.Lower == nil || v.Lower.Sign() != 0 }
		if len(file.Problem.Constraints) > 1 || slices.ContainsFunc(file.Problem.Variables, hasBound) {
			r.note("line %d: a tableau's variables have no bound but 0, so any other, such as a binary variable's 1, "+
				"must be one of its rows", k+1)
		}
	}
}

// restrictionsIn reads a line as if it ended a problem with p's variables. It returns nil unless
// the line makes some of them integer, and names no others.
func restrictionsIn(line string, p *tableau.Problem) *lpfile.File {
	var names []string
	for _, v := range p.Variables {
		names = append(names, v.Name)
	}
	sum := strings.Join(names, " + ")
	file, err := lpfile.Read([]byte("max "+sum+"\n"+sum+" <= 1\n"+line+"\n"), lpfile.Text)
	if err != nil || !integer.Required(file.Problem) || len(file.Problem.Variables) != len(names) {
		return nil
	}
	return file
}
