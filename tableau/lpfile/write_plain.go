package lpfile

import (
	"math/big"
	"slices"
	"strings"

	"pivotlab/tableau"
)

// plain writes the problem as on the board.
func (d *draft) plain() string {
	d.renameForBoard()
	d.decimals = d.suitsDecimals()
	var lines []string
	if d.Name != "" {
		lines = append(lines, titleLine(d.Name))
	}
	lines = append(lines, d.boardObjective())
	indent := "s.t. "
	for _, line := range slices.Concat(d.boardRows(), d.boardSigns()) {
		lines, indent = append(lines, indent+line), "     "
	}
	return strings.Join(lines, "\n") + "\n"
}

func (d *draft) renameForBoard() {
	defined := make([]int, len(d.Constraints))
	for i, c := range d.Constraints {
		if defined[i] = -1; c.Defines != "" {
			defined[i] = slices.IndexFunc(d.Variables, func(v tableau.Variable) bool { return v.Name == c.Defines })
		}
	}
	d.rename(d.variableNames(), naming{holds: isBoardName, foldsCase: true}, "x_")
	d.rename(d.rowNames(), naming{holds: isBoardLabel}, "r_")
	if d.ObjectiveName != "" {
		d.rename([]*string{&d.ObjectiveName}, naming{holds: isBoardName}, "z_")
	}
	for i, j := range defined {
		if j >= 0 {
			d.Constraints[i].Defines = d.Variables[j].Name
		}
	}
}

// isBoardName reports whether name reads as one variable of plain text, wherever it stands.
func isBoardName(name string) bool {
	s := scanner{name, Text}
	t := s.scan(0)
	return t.kind == tokName && t.text == name && t.end == len(name) && (isLetter([]rune(name)[0]) || name[0] == '_') &&
		!t.isInfinity() && !isPlainKeyword(name) && !isQuality(name) &&
		!t.is("all", "is", "are", "in", "non", "both", "the", "subject", "subjected", "subj", "sub", "such", "so", "constraints", "restrictions", "following", "conditions")
}

// isBoardLabel reports whether name reads as the label of a row of plain text.
func isBoardLabel(name string) bool {
	p := newParser(name+": x", Text)
	first := p.tok
	if first.start != 0 || first.kind != tokName && !allDigits(first.text) || p.peek().kind == tokClose ||
		isPlainKeyword(first.text) || first.is("the", "following", "conditions") || p.subjectToWords(&first) > 0 || isHeading(name) || isQuality(name) {
		return false
	}
	return p.label() == name && p.tok.text == "x"
}

// titleLine returns a line that reads as the title name.
func titleLine(name string) string {
	p := newParser(name+"\nmax x\n", Text)
	if p.title(); p.name == name && len(p.notes.notes) == 0 && readsAsWritten(name) && p.tok.start == len(name)+1 && !strings.ContainsAny(name, "/\\") && refuseMarkup(name) == nil &&
		slices.Equal(candidates(p.text), []Format{Text}) {
		return name
	}
	return "Title: " + strings.ReplaceAll(name, `\`, "/") // a backslash could pass for LaTeX
}

// readsAsWritten reports whether the first line of a text bears no mark of another notation.
func readsAsWritten(line string) bool {
	return unwrapWordEquation(unwrapMarkdown(line, &notebook{})) == line && !strings.HasPrefix(line, "- ") && refuseModellingLanguage(line) == nil
}

func (d *draft) boardObjective() string {
	line := "min  "
	if d.Sense == tableau.Maximize {
		line = "max  "
	}
	switch {
	case d.ObjectiveName == "":
	case slices.ContainsFunc(d.Variables, func(v tableau.Variable) bool { return v.Name == d.ObjectiveName }):
		line += d.ObjectiveName + ": "
	default:
		line += d.ObjectiveName + " = "
	}
	line += d.boardSum("", d.objectiveTerms())
	if d.Constant.Sign() != 0 {
		line += signBetween(d.Constant) + d.boardNumber(new(big.Rat).Abs(d.Constant))
	}
	return line
}

func signBetween(x *big.Rat) string {
	if x.Sign() < 0 {
		return " - "
	}
	return " + "
}

// suitsDecimals reports whether the problem is shorter in decimals than in
// fractions. One style is kept throughout, as an author would.
func (d *draft) suitsDecimals() bool {
	const longest = 40
	numbers := []*big.Rat{d.Constant}
	for _, v := range d.Variables {
		numbers = append(numbers, v.Cost, v.Lower, v.Upper)
	}
	for _, c := range d.Constraints {
		numbers = append(numbers, c.Lower, c.Upper)
		for _, t := range c.Terms {
			numbers = append(numbers, t.Coefficient)
		}
	}
	saved := 0
	for _, x := range numbers {
		if x == nil || x.IsInt() {
			continue
		}
		text, ok := decimal(x)
		if !ok || len(text) > longest {
			return false
		}
		saved += len(x.RatString()) - len(text)
	}
	return saved > 0
}

func (d *draft) boardNumber(x *big.Rat) string {
	if !d.decimals {
		return x.RatString()
	}
	text, _ := decimal(x)
	return text
}

// boardSum writes terms after what already stands in the sum.
func (d *draft) boardSum(start string, terms []tableau.Term) string {
	var sum strings.Builder
	sum.WriteString(start)
	for _, t := range terms {
		if sum.Len() > 0 {
			sum.WriteString(signBetween(t.Coefficient))
		} else if t.Coefficient.Sign() < 0 {
			sum.WriteByte('-')
		}
		name := d.Variables[t.Variable].Name
		if size := new(big.Rat).Abs(t.Coefficient); !isOne(size) {
			sum.WriteString(d.boardNumber(size))
			if prefix, _ := splitIndex(name); !size.IsInt() || len([]rune(prefix)) > 1 || isAnyOf(prefix, "e") {
				sum.WriteByte(' ')
			}
		}
		sum.WriteString(name)
	}
	return sum.String()
}

func (d *draft) boardRows() []string {
	dictionary := slices.ContainsFunc(d.Constraints, func(c tableau.Constraint) bool {
		_, defines := d.definedTerm(c)
		return defines && len(c.Terms) > 1
	})
	taken := nameSet{d.ObjectiveName: true}
	for _, v := range d.Variables {
		taken[v.Name] = true
	}
	rows := make([]string, len(d.Constraints))
	for i, c := range d.Constraints {
		rows[i] = d.boardRow(c, dictionary)
		if c.Name != defaultRowName(i) || taken[c.Name] || d.readsAsBound(c) {
			rows[i] = c.Name + ": " + rows[i]
		}
	}
	return rows
}

// readsAsBound reports whether a row needs its label to be read as a row.
func (d *draft) readsAsBound(c tableau.Constraint) bool {
	if len(c.Terms) != 1 || !isOne(c.Terms[0].Coefficient) || c.IsEquation() {
		return false
	}
	return c.Lower != nil && (c.Upper != nil || c.Lower.Sign() <= 0) || c.Upper != nil && c.Upper.Sign() <= 0 ||
		d.Variables[c.Terms[0].Variable].Cost.Sign() == 0
}

func (d *draft) boardRow(c tableau.Constraint, dictionary bool) string {
	if defined, ok := d.definedTerm(c); ok {
		var moved []tableau.Term
		for _, t := range c.Terms {
			if t.Variable != defined.Variable {
				moved = append(moved, tableau.Term{Variable: t.Variable, Coefficient: new(big.Rat).Neg(t.Coefficient)})
			}
		}
		if c.Lower.Sign() == 0 && len(moved) > 0 {
			return c.Defines + " = " + d.boardSum("", moved)
		}
		return c.Defines + " = " + d.boardSum(d.boardNumber(c.Lower), moved)
	}
	sum := d.boardSum("", c.Terms)
	if len(c.Terms) == 0 {
		sum = "0 " + d.Variables[0].Name
	}
	switch {
	case c.IsEquation() && dictionary && len(c.Terms) == 1 && isOne(c.Terms[0].Coefficient):
		return "1*" + sum + " = " + d.boardNumber(c.Lower) // bare, it would join the dictionary
	case c.IsEquation():
		return sum + " = " + d.boardNumber(c.Lower)
	case c.Lower == nil:
		return sum + " <= " + d.boardNumber(c.Upper)
	case c.Upper == nil:
		return sum + " >= " + d.boardNumber(c.Lower)
	}
	return d.boardNumber(c.Lower) + " <= " + sum + " <= " + d.boardNumber(c.Upper)
}

// boardSigns lists the variables by sign, and then the other bounds. These are
// written with both sides, since "x <= 4" alone would be a row.
func (d *draft) boardSigns() []string {
	var nonNegative, nonPositive, free, bounded []string
	for _, v := range d.Variables {
		switch {
		case isZero(v.Lower) && v.Upper == nil:
			nonNegative = append(nonNegative, v.Name)
		case v.Lower == nil && isZero(v.Upper):
			nonPositive = append(nonPositive, v.Name)
		case v.Lower == nil && v.Upper == nil:
			free = append(free, v.Name)
		default:
			bounded = append(bounded, boundOr(v.Lower, "-inf", d.boardNumber)+" <= "+v.Name+" <= "+boundOr(v.Upper, "inf", d.boardNumber))
		}
	}
	return slices.Concat(signLines(nonNegative, " >= 0"), signLines(nonPositive, " <= 0"), signLines(free, " free"), bounded)
}

func boundOr(x *big.Rat, infinity string, format func(*big.Rat) string) string {
	if x == nil {
		return infinity
	}
	return format(x)
}

func signLines(names []string, sign string) []string {
	const namesPerLine = 12
	var lines []string
	for chunk := range slices.Chunk(names, namesPerLine) {
		lines = append(lines, strings.Join(chunk, ", ")+sign)
	}
	return lines
}
