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

// checkNumbering refuses the numbers at the start of rows that could be list numbers as well as algebra.
func (o *outliner) checkNumbering() {
	if len(o.numbered) == 1 && o.mayBeCoefficient(o.numbered[0]) {
		o.refuseNumber(o.numbered[0].span)
	}
	counters := o.rowCounters()
	if len(o.numbered) > 0 || len(counters) < 2 {
		return
	}
	if k := slices.IndexFunc(counters, o.isUnlikeCoefficient); k >= 0 {
		o.refuseNumber(counters[k])
	} else if !slices.ContainsFunc(counters, o.joinsItsRow) {
		o.refuseNumber(counters[0])
	}
}

// mayBeCoefficient reports whether a mark is like the "(3)" of "(3) x + y <= 4", and does not count its row.
func (o *outliner) mayBeCoefficient(mark listNumber) bool {
	text, next := o.written(mark.from, mark.to), o.at(mark.to)
	n, _ := strconv.Atoi(strings.Trim(text, "()[]. "))
	counts := n == 1 || n == mark.row || n == mark.row+1
	readsAsNumber := o.at(mark.from).Kind == scan.Open || strings.HasSuffix(text, ".")
	startsTerm := next.isVariable() && !next.wide && !o.signList(mark.to).isSign
	return readsAsNumber && startsTerm && !counts
}

// rowCounters returns what starts each of the first rows, as far as that counts 1, 2, 3 or a, b, c.
func (o *outliner) rowCounters() []span {
	var counters []span
	for n, i := range o.rowStarts {
		counter, t := span{i, i + 1}, o.at(i)
		if t.Kind == scan.Open && o.at(i+2).Kind == scan.Close {
			counter, t = span{i, i + 3}, o.at(i+1)
		}
		isNumber := t.Text[:source.DigitsEnd(t.Text, 0)] == strconv.Itoa(n+1)
		isLetter := t.Is(string(rune('a'+n))) && t.isUsedOnce() && o.at(o.relationAhead(i)).isInequality()
		if !isNumber && !isLetter {
			break
		}
		counters = append(counters, counter)
	}
	return counters
}

// isUnlikeCoefficient reports whether a counter is written as in "2.x", "(2)x" or "2 3x".
func (o *outliner) isUnlikeCoefficient(counter span) bool {
	t := o.at(counter.from)
	isMarked := (t.Kind == scan.Open || t.endsInPoint()) && !o.isTerm(counter.from, counter.to)
	tookThousands := strings.Contains(t.Text, " ") != strings.Contains(o.at(o.rowStarts[0]).Text, " ")
	return isMarked || tookThousands || o.at(counter.to).Kind == scan.Number
}

// joinsItsRow reports whether a counter has no dash after it, and no wider space than a later coefficient has.
func (o *outliner) joinsItsRow(counter span) bool {
	next := o.at(counter.to)
	spacedAlike := !next.wide
	for k := o.relationAhead(counter.to); k > counter.to; k-- {
		spacedAlike = spacedAlike || o.at(k).wide && o.at(k).isVariable() && o.at(k-1).Kind == scan.Number
	}
	return spacedAlike && next.Kind != scan.Minus
}

func (o *outliner) refuseNumber(mark span) {
	o.refuse(mark.from, fmt.Sprintf("%s could be a list number or a part of the row", o.quoted(mark.from, mark.to)),
		`write a list number as "2) ", or a coefficient as "2x"`)
}

var sectionNumber = source.LazyPattern(`^([1-9]\d?)\.([1-9]\d?)$`)

// noteSectionNumbers reports rows that all start as in "1.1 x + y <= 4" and "1.2 x - y <= 2". Such numbers are
// common coefficients too, so they are not refused. A lone row is reported only if its number stands far apart.
func (o *outliner) noteSectionNumbers() {
	starts := o.rowStarts
	if len(starts) == 0 || len(starts) == 1 && !o.at(starts[0]+1).wide || len(o.numbered) > 0 {
		return
	}
	parts := sectionNumber().FindStringSubmatch(o.at(starts[0]).Text)
	if parts == nil {
		return
	}
	first, _ := strconv.Atoi(parts[2])
	for n, i := range starts {
		if o.at(i).Text != fmt.Sprintf("%s.%d", parts[1], first+n) || !o.at(i+1).Spaced {
			return
		}
	}
	for _, i := range starts {
		o.notes.Say(o.at(i).Start, asAlgebra, o.quoted(i, i+1))
	}
}

var asAlgebra = report.Sentence{
	One:  `%s is read as a part of its row; write a list number as "2) "`,
	Many: `%s are read as parts of their rows; write a list number as "2) "`,
}
