package sheet

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/lazy"
)

// An equation is one line of a dictionary.
type equation struct {
	Row
	sense Sense
	names []string // of its terms, in order
	terms map[string]Cell
	fault error // a term that cannot be read
}

const variableName = `\pL[\pL\pN\pM_'′⁺⁻]*`

var (
	solvedFor = lazy.Pattern(`^[\s|]*(?i:(max|min)(?:imi[sz]e)?[\s|:]+|(?:s\.t\.|subject to)[\s|:]+)?` +
		`(-?` + variableName + `)[\s|]*=(.*)$`)
	termParts    = lazy.Pattern(`^(.*?)[ *·]*(` + variableName + `)(/\d+)?$`)
	sumOnTheLeft = lazy.Pattern(`^[-\d/ ]*\pL\d* *[-+][^=:,]*= *-?[\d/]+$`)
	// A margin is what follows a row: a ratio, or a remark on it.
	margin = lazy.Pattern(`[|\t][^|\t]*(?:[=:]|[\d)] ?[≈~]|least|substitut|unchanged|\pL\pL+ \pL\pL)` +
		`[^|\t]*[|\s]*$`)
	remarkAtEnd = lazy.Pattern(`\s\(\pL{3}[^()]*\)\s*$`)
	bareRatio   = lazy.Pattern(`([^-+|\s])[|\s]*[|\t] *[\d/().≈~]+[|\s]*$`)
	gaps        = strings.NewReplacer("|", " ", "\t", " ", "[", "", "]", "", "!", " ", "≈", "", "~", "")
	// In ASCII the halves of a free variable are x+ and x-. No term follows such a sign.
	halfInASCII = lazy.Pattern(`\pL[\pN_]*([-+])(?:\]|\s+\[?[-+]\s|\s*[=|]|\s*$)`)
	raised      = strings.NewReplacer("+", "⁺", "-", "⁻")
)

// equation reads the line as a variable that equals a sum of terms, if it is one.
func (l line) equation() (equation, bool) {
	found := solvedFor().FindStringSubmatch(withRaisedSigns(l.text))
	if found == nil {
		return equation{}, false
	}
	e := equation{Row: Row{Label: found[2], Line: l.number}, sense: senseIn(found[1]), terms: map[string]Cell{}}
	sum := bareRatio().ReplaceAllString(margin().ReplaceAllString(found[3], ""), "$1")
	sum = remarkAtEnd().ReplaceAllString(sum, "")
	sum = strings.TrimRight(gaps.Replace(sum), " ,.;")
	if sum == "" {
		return e, true
	}
	e.add(sum)
	return e, e.fault == nil || len(e.terms) > 0 || strings.Contains(sum, "?") && len(splitTerms(sum)) > 1
}

func withRaisedSigns(text string) string {
	for _, at := range slices.Backward(halfInASCII().FindAllStringSubmatchIndex(text, -1)) {
		text = text[:at[2]] + raised.Replace(text[at[2]:at[3]]) + text[at[3]:]
	}
	return text
}

// add takes in the terms of a sum, up to the first that cannot be read.
func (e *equation) add(sum string) {
	for _, text := range splitTerms(sum) {
		name, cell, ok := readTerm(text)
		if !ok {
			cause := fmt.Sprintf("%.40q is not a term of a dictionary", strings.TrimSpace(text))
			e.fault = &Error{e.Line, cause, "write a number and one variable, as in - 3/2 x1"}
			return
		}
		if earlier, has := e.terms[name]; has {
			cell = Cell{Value: plus(earlier.Value, cell.Value), Decimals: max(earlier.Decimals, cell.Decimals)}
			cell.Text = cell.Value.String()
		} else if name != "" {
			e.names = append(e.names, name)
		}
		cell.Line = e.Line
		e.terms[name] = cell
	}
}

// splitTerms cuts a sum before each sign that stands in no parentheses.
func splitTerms(sum string) []string {
	var terms []string
	depth, start := 0, 0
	for k, letter := range sum {
		switch {
		case letter == '(':
			depth++
		case letter == ')':
			depth--
		case (letter == '+' || letter == '-') && depth == 0 && strings.Trim(sum[start:k], " +") != "":
			terms = append(terms, sum[start:k])
			start = k
		}
	}
	return append(terms, sum[start:])
}

// readTerm reads a coefficient and its variable, whose name is empty for a constant.
func readTerm(text string) (string, Cell, bool) {
	text = strings.TrimLeft(strings.TrimSpace(text), "+ ")
	if size, negative := strings.CutPrefix(text, "-"); negative {
		text = "-" + strings.TrimSpace(size)
	}
	if cell, ok := readCell(text); ok && !strings.ContainsAny(text, "eE") { // 2e3 is twice a surplus
		return "", cell, true
	}
	parts := termParts().FindStringSubmatch(text)
	if parts == nil || strings.HasPrefix(parts[2], "ε") { // a perturbation, and no variable
		return "", Cell{}, false
	}
	coefficient, name := parts[1], parts[2]
	if rest, hasM := strings.CutPrefix(name, "M"); hasM && numbered().MatchString(rest) {
		coefficient, name = coefficient+"M", rest
	}
	if coefficient == "" || coefficient == "-" {
		coefficient += "1"
	}
	cell, ok := readCell(coefficient + parts[3])
	return name, cell, ok
}

func plus(a, b tableau.Amount) tableau.Amount {
	sum := make(tableau.Amount, max(len(a), len(b)))
	for k := range sum {
		sum[k] = new(big.Rat).Add(a.Coefficient(k), b.Coefficient(k))
	}
	return sum
}

// dictionaryAt reads the dictionary that begins at the first line, and counts its lines.
// It returns a sheet with no rows for equations that are something else.
func dictionaryAt(lines []line) (part, error) {
	s, equations, length := equationsAt(lines, true)
	if s.setApart == nil {
		s, equations, length = equationsAt(lines, false)
	}
	columns, fits := columnsOf(equations)
	if !fits || len(s.Rows) > MaxRows+2 {
		return part{length: length}, errTooLarge(s.Line)
	}
	s.Columns = columns
	for i, e := range equations {
		for _, name := range s.Columns {
			s.Rows[i].Cells = append(s.Rows[i].Cells, e.term(name))
		}
		s.Rows[i].RHS = e.term("")
	}
	s.takeCosts(func(r Row) bool { return s.isObjective(r.Label) })
	isProblem := length < len(lines) && sumOnTheLeft().MatchString(lines[length].text)
	if isProblem || len(s.Costs) == 0 || len(s.Rows) == 0 || len(s.Columns) == 0 {
		other := part{length: max(length-1, 0)} // the last may be a table's row
		if !isProblem && len(s.Costs) == 0 && len(s.Columns) > 1 {
			other.begun = s.Columns
		}
		return other, nil
	}
	for _, e := range equations {
		if e.fault != nil {
			return part{length: length}, e.fault
		}
	}
	return part{Sheet: s, length: length}, nil
}

// equationsAt gathers the equations of one dictionary, and counts their lines. It finds their end by the
// layout, which must then set the objective apart, or else by the objective's name.
func equationsAt(lines []line, byLayout bool) (s Sheet, equations []equation, length int) {
	s = Sheet{Line: lines[0].number, Layout: Layout{Form: Dictionary, RHSFirst: true}}
	var ruleAt []int
	afterGap := false
	for k, l := range lines[:min(len(lines), 2*MaxRows)] {
		if l.isRule() || length > 0 && l.isBold != lines[length-1].isBold {
			ruleAt = append(ruleAt, len(equations))
		}
		if k > 0 && (l.isRule() || l.isEmpty() && !afterGap) {
			afterGap = afterGap || l.isEmpty()
			continue
		}
		e, ok := l.equation()
		if !ok || byLayout && afterGap {
			break
		}
		if s.hasName(e.Label) { // the next dictionary follows directly, so a rule may stand between the two
			return s, equations, length
		}
		followsEnd := s.isWhole() && (afterGap || s.endsInObjective() && !s.isObjective(e.Label))
		if !byLayout && followsEnd {
			break
		}
		equations = append(equations, e)
		s.Rows = append(s.Rows, e.Row)
		s.Sense = cmp.Or(s.Sense, e.sense)
		length, afterGap = k+1, false
	}
	if byLayout {
		s.findSetApart(ruleAt)
	}
	return s, equations, length
}

// isWhole reports whether the rows so far have an objective and a constraint.
func (s *Sheet) isWhole() bool {
	return len(s.Rows) > 1 && (s.isObjective(s.Rows[0].Label) != s.endsInObjective())
}

func (s *Sheet) endsInObjective() bool {
	last := s.Rows[len(s.Rows)-1].Label
	return s.isObjective(last) && (last != "z" || !s.hasName("y"))
}

func (e equation) term(name string) Cell {
	if cell, has := e.terms[name]; has {
		return cell
	}
	return Cell{Value: tableau.Amount{new(big.Rat)}, Line: e.Line}
}

// columnsOf lists the variables on the right in an order that every equation keeps, if there is one.
// Where that leaves a choice, they go by index. It also reports whether they are within the limit.
func columnsOf(equations []equation) ([]string, bool) {
	var rest, columns []string
	waits := map[string]int{} // for how many others
	followers := map[string][]string{}
	for _, e := range equations {
		for k, name := range e.names {
			if _, seen := waits[name]; !seen {
				waits[name] = 0
				rest = append(rest, name)
			}
			if k > 0 {
				waits[name]++
				followers[e.names[k-1]] = append(followers[e.names[k-1]], name)
			}
		}
	}
	if len(rest) > MaxColumns {
		return nil, false
	}
	slices.SortStableFunc(rest, byIndex)
	for len(rest) > 0 {
		k := max(slices.IndexFunc(rest, func(name string) bool { return waits[name] == 0 }), 0)
		columns = append(columns, rest[k])
		for _, follower := range followers[rest[k]] {
			waits[follower]--
		}
		rest = slices.Delete(rest, k, k+1)
	}
	return columns, true
}

var numbered = lazy.Pattern(`^(\pL)(\d{1,6})$`)

// byIndex orders names as courses do: x, y and z, then slacks, then artificials; each kind by its number.
func byIndex(a, b string) int {
	key := func(name string) (rank, number int) {
		parts := numbered().FindStringSubmatch(name)
		if parts == nil {
			return strings.Index("rstuvw", name), 0
		}
		number, _ = strconv.Atoi(parts[2])
		return 10 + strings.Index("xXyzsSewtuaAR", parts[1]), number
	}
	rankA, numberA := key(a)
	rankB, numberB := key(b)
	return cmp.Or(cmp.Compare(rankA, rankB), cmp.Compare(numberA, numberB), cmp.Compare(a, b))
}
