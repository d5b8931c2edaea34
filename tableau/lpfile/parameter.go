package lpfile

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile/internal/markup"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/plain"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
)

// cutParameter blanks each line "parameter t", and returns the name. So that it cannot
// be a title, such a line must come last, or after one that has an inequality.
func cutParameter(text string) (rest, name string, err error) {
	if !strings.Contains(text, "arameter") {
		return text, "", nil
	}
	var kept strings.Builder
	inequality, last := strings.IndexAny(text, "<>≤≥"), len(strings.TrimRight(text, " \t\n"))
	for line := range strings.Lines(text) {
		at := kept.Len()
		isLate := inequality >= 0 && at > inequality || at > 0 && at+len(line) >= last
		if named := parameterIn(line); named != "" && isLate {
			if name != "" && !markup.SameName(name, named) {
				return text, "", report.Refuse(at, "this is a second parameter",
					"keep one, and write a number in place of the other")
			}
			name = scan.NormalizeName(named)
			line = strings.Repeat(" ", len(line)-1) + "\n"
		}
		kept.WriteString(line)
	}
	return kept.String(), name, nil
}

// parameterIn returns the name in a line such as "parameter t" or "where t is a parameter", or else nothing.
func parameterIn(line string) string {
	words := strings.Fields(strings.TrimRight(line, ". \t\n"))
	if len(words) == 2 && strings.EqualFold(strings.TrimSuffix(words[0], ":"), "parameter") {
		return words[1]
	}
	if len(words) == 5 && strings.EqualFold(words[0], "where") {
		words = words[1:]
	}
	if len(words) == 4 && slices.Equal(words[1:], []string{"is", "a", "parameter"}) {
		return words[0]
	}
	return ""
}

// parseParametric is parse for a text in which a name is a parameter.
func parseParametric(text string, from Format, name string) (*model.Model, *tableau.Problem, Format, error) {
	m, format, err := parse(text, from)
	if err == nil && format != Text {
		p, err := m.Problem()
		if err == nil {
			err = moveToRightSides(p, name)
		}
		return m, p, format, err
	}
	if from != Detect && from != Text {
		return nil, nil, format, err
	}
	m, p, plainErr := parsePlainParametric(text, name)
	if plainErr != nil && format != Text && !report.IsFinal(plainErr) {
		return nil, nil, format, err
	}
	return m, p, Text, plainErr
}

func parsePlainParametric(text, name string) (*model.Model, *tableau.Problem, error) {
	read, err := plain.ReadParametric(markup.WithoutFences(text), name)
	if err != nil {
		return nil, nil, err
	}
	p, err := read.AtZero.Problem()
	atOne, errAtOne := read.AtOne.Problem()
	switch {
	case err != nil || errAtOne != nil:
		return nil, nil, cmp.Or(err, errAtOne)
	case read.Spelling == "":
		return nil, nil, noSuchParameter(name)
	}
	t := &tableau.Parameter{Name: read.Spelling, Value: new(big.Rat)}
	t.Constant = new(big.Rat).Sub(atOne.Constant, p.Constant)
	for k, v := range p.Variables {
		t.Costs = append(t.Costs, new(big.Rat).Sub(atOne.Variables[k].Cost, v.Cost))
	}
	for i, c := range p.Constraints {
		t.RHS = append(t.RHS, new(big.Rat).Sub(atOne.Constraints[i].RHS(), c.RHS()))
	}
	if slices.ContainsFunc(t.RHS, func(slope *big.Rat) bool { return slope.Sign() != 0 }) {
		t.Costs = nil
	} else {
		t.RHS = nil
	}
	p.Parameter = t
	return read.AtZero, p, nil
}

func noSuchParameter(name string) error {
	return report.Refuse(report.Nowhere,
		fmt.Sprintf("the objective and the rows have no %s to take as the parameter", report.Quote(report.Clip(name))),
		`check its spelling; it can stand in a cost, as in "(3 - 2t)x1", or in a right side, as in "<= 40 - t"`)
}

// moveToRightSides makes a variable the parameter. Its bounds are not used.
func moveToRightSides(p *tableau.Problem, name string) error {
	k := slices.IndexFunc(p.Variables, func(v tableau.Variable) bool { return v.Name == name })
	if k < 0 {
		k = slices.IndexFunc(p.Variables, func(v tableau.Variable) bool { return markup.SameName(v.Name, name) })
	}
	if k < 0 {
		return noSuchParameter(name)
	}
	v := p.Variables[k]
	if v.Cost.Sign() != 0 || len(p.Variables) == 1 {
		return report.Refuse(report.Nowhere,
			fmt.Sprintf("%s cannot be the parameter", report.Quote(report.Clip(v.Name))),
			"in this format it must be a variable with no cost, and not the only one; "+
				"write the problem as plain text for a parameter in the costs")
	}
	p.Parameter = &tableau.Parameter{Name: v.Name, Value: new(big.Rat), Constant: new(big.Rat)}
	p.Variables = slices.Delete(p.Variables, k, k+1)
	for i, c := range p.Constraints {
		slope := new(big.Rat)
		p.Constraints[i].Terms = nil
		for _, term := range c.Terms {
			if term.Variable == k {
				slope.Neg(term.Coefficient)
				continue
			}
			if term.Variable > k {
				term.Variable--
			}
			p.Constraints[i].Terms = append(p.Constraints[i].Terms, term)
		}
		p.Parameter.RHS = append(p.Parameter.RHS, slope)
	}
	return nil
}

// offerParameter adds to the error of a product a name on its line that may be meant as a parameter.
func offerParameter(text string, e *Error) *Error {
	const longestText, mostNames = 100_000, 6
	if len(text) > longestText {
		return e
	}
	var names []string
	for _, word := range strings.FieldsFunc(e.Source, func(r rune) bool { return !scan.IsWordRune(r) }) {
		word = strings.TrimLeft(word, "0123456789")
		if word != "" && !strings.ContainsFunc(word, unicode.IsDigit) && !slices.Contains(names, word) {
			names = append(names, word)
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return usualParameter(b) - usualParameter(a) })
	for _, name := range names[:min(len(names), mostNames)] {
		_, p, err := parsePlainParametric(text, name)
		variesCosts := err == nil && p.Parameter.Costs != nil
		// A usual name is offered even where it will be refused, as that refusal tells more.
		isUsualButRefused := err != nil && report.IsFinal(err) && usualParameter(name) == 1
		if variesCosts || isUsualButRefused {
			e.Parameter = name
			e.Mend += fmt.Sprintf("; if %s is a parameter, add --parameter %[1]s", report.Clip(e.Parameter))
			break
		}
	}
	return e
}

// usualParameter is 1 for the names that courses give a parameter, and else 0.
func usualParameter(name string) int {
	if slices.ContainsFunc([]string{"t", "θ", "λ", "μ", "α", "δ"}, func(usual string) bool {
		return markup.SameName(usual, name)
	}) {
		return 1
	}
	return 0
}
