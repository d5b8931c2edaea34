package outline

import "pivotlab/tableau/lpfile/internal/scan"

// opening passes over all that stands before a statement, and returns where its algebra starts.
func (o *outliner) opening(i int) int {
	for next := o.dropDecoration(i); next > i; next = o.dropDecoration(i) {
		i = next
	}
	return o.keepLabel(i)
}

// dropDecoration drops one separator, mark or heading at i, and returns what follows.
func (o *outliner) dropDecoration(i int) int {
	t := o.at(i)
	switch {
	case t.IsSense():
		return i
	case t.separates():
		return i + 1
	case isClosingEnd(o.tokenList, i):
		return o.edit.drop(i, i+1)
	}
	if end := max(o.connective(i), o.ruledLine(i)); end > i {
		return o.edit.drop(i, end)
	}
	if end := o.marks.end(i); end > i {
		return o.marks.drop(i, end, len(o.rowStarts))
	}
	if end := o.remark(i); end > i && standsAlone(o.tokenList, i, end) {
		return o.edit.dropAs(asRemark, i, end)
	}
	belowRows := len(o.rowStarts) > 0
	heading := headings{o.tokenList, o.marks, belowRows}
	end := max(heading.onLine(i), heading.inLabel(i))
	switch {
	case end > i && scan.IsHeading(o.written(i, end)):
		return o.edit.drop(i, end)
	case end > i:
		return o.edit.dropAs(asHeading, i, end)
	case o.label(i) > i:
		return i
	}
	return leadingWords{o.tokenList, o.edit, o.marks, belowRows}.drop(i)
}

// isClosingEnd reports whether the token at i is an "end" that only a full stop or the like may follow.
func isClosingEnd(l *tokenList, i int) bool {
	next := i + 1
	if l.at(next).IsSeparator() {
		next++
	}
	return l.at(i).Is("end") && l.at(next).Kind == scan.End
}

// keepLabel passes over any label of the statement at i, and leaves it for the algebra. A label on a line
// above the first row turns out to be a heading if the second row has none.
func (o *outliner) keepLabel(i int) int {
	end := o.label(i)
	isSecondRow := len(o.rowStarts) == 1 && o.at(i).Kind != scan.End && !o.signList(i).isSign
	switch {
	case end > i && len(o.rowStarts) == 0 && o.at(end).StartsLine && o.at(i).isWord():
		o.topLabel = span{i, end}
	case end > i:
		o.topLabel = span{}
	case isSecondRow && o.topLabel != span{}:
		o.edit.dropAs(asHeading, o.topLabel.from, o.topLabel.to)
		o.topLabel = span{}
	}
	return end
}

// standsAlone reports whether the brackets between two positions are all that stands in a statement's place.
func standsAlone(l *tokenList, from, to int) bool {
	next := l.at(to)
	isAlgebra := next.isOperator() || next.isVariable()
	return next.EndsLine() || l.at(from-1).Kind == scan.Comma && !isAlgebra
}
