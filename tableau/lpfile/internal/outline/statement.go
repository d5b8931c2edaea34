package outline

import "pivotlab/tableau/lpfile/internal/scan"

// A statement is read token by token, and keeps what it has shown so far.
type statement struct {
	*tokenList
	start       int
	objective   bool
	depth       int // of brackets
	relations   int
	hasTerm     bool // there is more than the names that could be an objective's label
	hasVariable bool
	openRange   bool // it began as "1 <= x" does, so a second relation may be its own
	described   bool // a word such as "free" has been said
	indexed     bool // it has a name like xi, so the range of i may follow
	hasSum      bool // it is an objective, an equation, or has arithmetic in it
}

// isComplete reports whether the statement could end here.
func (s *statement) isComplete() bool {
	if s.objective {
		return s.hasTerm
	}
	return s.hasVariable && s.relations > 0 || s.described
}

func (s *statement) awaitsTerms() bool { return s.objective && !s.hasTerm }

// advance takes the token at i into the statement.
func (s *statement) advance(i int) {
	t, prev := s.at(i), s.at(i-1)
	isFirst := i == s.start
	s.depth = max(s.depth+t.depthChange(), 0)
	switch {
	case t.IsSense() && (isFirst || prev.Kind == scan.Arrow):
		s.objective = true
	case t.Kind == scan.Number, t.IsSign():
		s.hasTerm = true
	case t.Kind == scan.Relation:
		s.openRange = !s.hasVariable
		s.relations++
	case t.isAttribute(), t.Is("in"):
		s.described = s.described || !isFirst
	case t.name != nil && t.name.indexed:
		s.indexed = true
	}
	inSum := !isFirst && prev.endsValue() && (t.IsSign() || t.isVariable())
	s.hasSum = s.hasSum || inSum || s.objective || t.Text == "="
	s.hasVariable = s.hasVariable || t.isName()
}

// takeStatement reads the one at start, drops any remark after it, and returns where the text goes on.
func (o *outliner) takeStatement(start int) int {
	s := &statement{tokenList: o.tokenList, start: start}
	runsOn := start > 0 && start == o.runOns.latest
	s.advance(start)
	end := start + 1
	for ; !s.endsBefore(end); end++ {
		if s.awaitsTerms() && o.breaksLine(end) && o.marks.end(end) > end {
			end = o.marks.dropInObjective(end, len(o.rowStarts))
		}
		if next := o.runOns.endsInLine(s, end); next > 0 {
			end = next
			break
		}
		s.advance(end)
	}
	if runsOn {
		o.edit.say(asStatement, start, end)
	}
	sense, _ := scan.JoinedSense(o.at(start).Text)
	isObjective := s.objective || sense != ""
	if s.relations > 0 && !isObjective && !o.signList(start).isSign {
		o.rowStarts = append(o.rowStarts, start)
	}
	return end
}

func (t *token) separates() bool { return t.IsSeparator() || t.Is("and") }

// endsBefore reports whether a separator, a connective or a line end at i ends the statement.
func (s *statement) endsBefore(i int) bool {
	t, prev := s.at(i), s.at(i-1)
	switch {
	case t.Kind == scan.End, t.Kind == scan.Semicolon, s.connective(i) > i:
		return true
	case s.depth > 0, t.Kind == scan.Period && s.remark(i) > i:
		return false
	case s.awaitsTerms() && !prev.isVariable():
		return false
	case t.separates():
		return s.isComplete() || s.objective || t.Kind == scan.Period
	case !s.breaksLine(i), prev.Is("in"):
		return false
	case !t.IsSign(), s.ruledLine(i) > i:
		return true
	case s.objective:
		return s.relationAhead(i) > 0
	}
	return s.isComplete()
}

// hasUsed reports whether the statement has already used the name at i.
func (s *statement) hasUsed(i int) bool { return recurs(s.tokenList, i, max(s.start, i-4*sight), i) }
