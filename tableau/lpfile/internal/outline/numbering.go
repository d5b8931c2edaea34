package outline

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// A listNumber is a list mark with a number in it.
type listNumber struct {
	span
	row int // the position, from 1, of the row that it stands before
}

// numbering looks at the numbers that start the rows, once all the rows are known.
type numbering struct {
	*tokenList
	edit      *editor
	marks     *listMarks
	rowStarts []int
}

// check refuses the numbers at the start of rows that could be list numbers as well as algebra.
func (n numbering) check() {
	numbered := n.marks.numbered
	if len(numbered) == 1 && n.mayBeCoefficient(numbered[0]) {
		n.refuse(numbered[0].span)
	}
	counters := n.rowCounters()
	if len(numbered) > 0 || len(counters) < 2 {
		return
	}
	if k := slices.IndexFunc(counters, n.isUnlikeCoefficient); k >= 0 {
		n.refuse(counters[k])
	} else if !slices.ContainsFunc(counters, n.joinsItsRow) {
		n.refuse(counters[0])
	}
}

// mayBeCoefficient reports whether a mark is like the "(3)" of "(3) x + y <= 4", and does not count its row.
func (n numbering) mayBeCoefficient(mark listNumber) bool {
	text, next := n.written(mark.from, mark.to), n.at(mark.to)
	number, _ := strconv.Atoi(strings.Trim(text, "()[]. "))
	counts := number == 1 || number == mark.row || number == mark.row+1
	readsAsNumber := n.at(mark.from).Kind == scan.Open || strings.HasSuffix(text, ".")
	startsTerm := next.isVariable() && !next.wide && !n.signList(mark.to).isSign
	return readsAsNumber && startsTerm && !counts
}

// rowCounters returns what starts each of the first rows, as far as that counts 1, 2, 3 or a, b, c.
func (n numbering) rowCounters() []span {
	var counters []span
	for row, i := range n.rowStarts {
		counter, t := span{i, i + 1}, n.at(i)
		if t.Kind == scan.Open && n.at(i+2).Kind == scan.Close {
			counter, t = span{i, i + 3}, n.at(i+1)
		}
		isNumber := t.Text[:source.DigitsEnd(t.Text, 0)] == strconv.Itoa(row+1)
		isLetter := t.Is(string(rune('a'+row))) && t.isUsedOnce() && n.at(n.relationAhead(i)).isInequality()
		if !isNumber && !isLetter {
			break
		}
		counters = append(counters, counter)
	}
	return counters
}

// isUnlikeCoefficient reports whether a counter is written as in "2.x", "(2)x" or "2 3x".
func (n numbering) isUnlikeCoefficient(counter span) bool {
	t := n.at(counter.from)
	isMarked := (t.Kind == scan.Open || t.endsInPoint()) && !n.marks.isTerm(counter.from, counter.to)
	tookThousands := strings.Contains(t.Text, " ") != strings.Contains(n.at(n.rowStarts[0]).Text, " ")
	return isMarked || tookThousands || n.at(counter.to).Kind == scan.Number
}

// joinsItsRow reports whether a counter has no dash after it, and no wider space than a later coefficient has.
func (n numbering) joinsItsRow(counter span) bool {
	next := n.at(counter.to)
	spacedAlike := !next.wide
	for k := n.relationAhead(counter.to); k > counter.to; k-- {
		spacedAlike = spacedAlike || n.at(k).wide && n.at(k).isVariable() && n.at(k-1).Kind == scan.Number
	}
	return spacedAlike && next.Kind != scan.Minus
}

func (n numbering) refuse(mark span) {
	n.edit.refuse(mark.from,
		fmt.Sprintf("%s could be a list number or a part of the row", n.quoted(mark.from, mark.to)),
		`write a list number as "2) ", or a coefficient as "2x"`)
}

var sectionNumber = source.LazyPattern(`^([1-9]\d?)\.([1-9]\d?)$`)

// noteSectionNumbers reports rows that all start as in "1.1 x + y <= 4" and "1.2 x - y <= 2". Such numbers are
// common coefficients too, so they are not refused. A lone row is reported only if its number stands far apart.
func (n numbering) noteSectionNumbers() {
	starts := n.rowStarts
	isLoneAndClose := len(starts) == 1 && !n.at(starts[0]+1).wide
	if len(starts) == 0 || isLoneAndClose || len(n.marks.numbered) > 0 {
		return
	}
	parts := sectionNumber().FindStringSubmatch(n.at(starts[0]).Text)
	if parts == nil {
		return
	}
	first, _ := strconv.Atoi(parts[2])
	for row, i := range starts {
		if n.at(i).Text != fmt.Sprintf("%s.%d", parts[1], first+row) || !n.at(i+1).Spaced {
			return
		}
	}
	for _, i := range starts {
		n.edit.say(asAlgebra, i, i+1)
	}
}

var asAlgebra = report.Sentence{
	One:  `%s is read as a part of its row; write a list number as "2) "`,
	Many: `%s are read as parts of their rows; write a list number as "2) "`,
}
