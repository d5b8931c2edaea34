package lpfile

import (
	"math/big"
	"strconv"
	"strings"

	"pivotlab/tableau"
)

// cplex writes the part of CPLEX LP that GLPK reads too.
func (d *draft) cplex() string {
	d.fitForSolver(isCPLEXName)
	objective := d.objectiveTerms()
	if last := len(d.Variables) - 1; d.Variables[last].Name == standInObjective {
		objective = []tableau.Term{{Variable: last, Coefficient: d.Variables[last].Cost}}
	}
	d.standInForRanges()
	if len(d.Constraints) == 0 {
		d.Constraints = []tableau.Constraint{{Name: standInNoRows, Lower: new(big.Rat)}}
	}
	var out strings.Builder
	if d.Name != "" {
		out.WriteString(`\Problem name: ` + d.Name + "\n")
	}
	if d.Sense == tableau.Maximize {
		out.WriteString("Maximize\n")
	} else {
		out.WriteString("Minimize\n")
	}
	out.WriteString(d.cplexSum(d.ObjectiveName, objective) + "\nSubject To\n")
	for _, c := range d.Constraints {
		out.WriteString(d.cplexSum(c.Name, c.Terms) + cplexRightSide(c) + "\n")
	}
	heading := "Bounds\n"
	for _, v := range d.Variables {
		if !isZero(v.Lower) || v.Upper != nil {
			out.WriteString(heading + " " + cplexBound(v) + "\n")
			heading = ""
		}
	}
	out.WriteString("End\n")
	return out.String()
}

func isCPLEXName(name string) bool {
	s := scanner{name, CPLEX}
	t := s.scan(0)
	return t.kind == tokName && t.text == name && (isLetter(rune(name[0])) || name[0] == '_') && !strings.ContainsAny(name, "[]") &&
		sectionNamed(name) == noSection && !t.isSense() && !t.isInfinity() &&
		!t.is("free", "multi", "subject", "subjected", "subj", "subj.", "sub", "such", "so", "st", "st.", "s.t.", "subjectto", "suchthat")
}

// standInForRanges makes each range an equation with a bounded slack.
func (d *draft) standInForRanges() {
	for i := range d.Constraints {
		c := &d.Constraints[i]
		if !isRange(*c) {
			continue
		}
		d.notes.add(nowhere, "ranges are written as equations with a bounded slack, which pivotlab reads back as ranges: %s", c.Name)
		slack := tableau.Variable{Name: standInRange + strconv.Itoa(i+1), Lower: new(big.Rat), Upper: new(big.Rat).Sub(c.Upper, c.Lower)}
		c.Terms = append(c.Terms, tableau.Term{Variable: len(d.Variables), Coefficient: big.NewRat(-1, 1)})
		c.Upper = c.Lower
		d.Variables = append(d.Variables, slack)
	}
}

// cplexSum writes a label and terms, over as many lines as they need.
func (d *draft) cplexSum(label string, terms []tableau.Term) string {
	const width = 72
	var out strings.Builder
	if label != "" {
		out.WriteString(" " + label + ":")
	}
	if len(terms) == 0 {
		terms = []tableau.Term{{Coefficient: new(big.Rat)}}
	}
	lineStart := 0
	for k, t := range terms {
		text := signBetween(t.Coefficient)
		if k == 0 && t.Coefficient.Sign() >= 0 {
			text = " "
		}
		if size := new(big.Rat).Abs(t.Coefficient); !isOne(size) {
			text += solverNumber(size) + " "
		}
		text += d.Variables[t.Variable].Name
		if k > 0 && out.Len()-lineStart+len(text) > width {
			lineStart = out.Len()
			out.WriteString("\n  ")
		}
		out.WriteString(text)
	}
	return out.String()
}

func cplexRightSide(c tableau.Constraint) string {
	switch {
	case c.Lower == nil:
		return " <= " + solverNumber(c.Upper)
	case c.Upper == nil:
		return " >= " + solverNumber(c.Lower)
	}
	return " = " + solverNumber(c.Lower)
}

func cplexBound(v tableau.Variable) string {
	switch {
	case v.Lower == nil && v.Upper == nil:
		return v.Name + " free"
	case v.Upper == nil:
		return v.Name + " >= " + solverNumber(v.Lower)
	case v.Lower != nil && v.Lower.Cmp(v.Upper) == 0:
		return v.Name + " = " + solverNumber(v.Lower)
	}
	return boundOr(v.Lower, "-inf", solverNumber) + " <= " + v.Name + " <= " + solverNumber(v.Upper)
}
