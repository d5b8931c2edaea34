package outline

import (
	"slices"

	"pivotlab/tableau/lpfile/internal/scan"
)

// A longSum is the last tokens scanned, since a statement could last have begun or ended.
type longSum struct {
	start  int
	middle span // whole terms, to be forgotten once enough others have followed
	depth  int  // of brackets
}

// shorten takes the last token into a sum. The middle of a long sum decides nothing, so
// it is forgotten: a large file then needs little memory, and the ends of its rows stay in sight.
func (sum *longSum) shorten(l *tokenList) {
	last := len(l.tokens) - 1
	sum.depth += l.at(last).depthChange()
	startsTerm := sum.depth == 0 && l.at(last).IsSign()
	switch {
	case isLandmark(l, last):
		*sum = longSum{start: last}
	case !startsTerm, last < max(sum.start, sum.middle.to)+sight:
	case sum.middle == span{}:
		sum.middle = span{last, last}
	default:
		l.tokens = slices.Delete(l.tokens, sum.middle.from, sum.middle.to)
		sum.middle.to = len(l.tokens) - 1
	}
}

// isLandmark reports whether a statement could begin or end near i.
func isLandmark(l *tokenList, i int) bool {
	t, prev := l.at(i), l.at(i-1)
	switch {
	case t.IsSign():
		return t.StartsLine && l.cursor(i).LineHasRelation(&t.Token)
	case t.StartsLine, t.Kind == scan.Relation, t.IsSeparator():
		return true
	case t.Kind == scan.Name:
		return prev.Kind == scan.Name || t.Is("s.t.", "st", "and")
	}
	return t.Kind == scan.Number && (prev.Kind == scan.Name || prev.Kind == scan.Number)
}
