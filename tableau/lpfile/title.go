package lpfile

import "strings"

// maxTitleLines is how many lines of prose may stand above the objective.
const maxTitleLines = 12

// A headLine describes a line near the top of a text.
type headLine struct {
	end        int
	sense      int  // the offset of the "max" or "min" that opens an objective, or nowhere
	onlyWords  bool // what follows that word could be prose, as in "Max flow problem"
	inequality bool // it holds <= or >=
	algebra    bool // it reads as a row, or as an objective that ends in "-> max"
}

// headLine describes the line that starts with first.
func (p *parser) headLine(first token) headLine {
	line := headLine{end: lineEnd(p.text, first.start), sense: nowhere}
	const mostTokens = 60
	prose, sums, related := false, false, false
	var prev token
	for t, count := first, 0; t.start < line.end && count < mostTokens; prev, t, count = t, p.scan(t.end), count+1 {
		opensPhrase := count == 0 || prev.kind == tokColon || prev.kind == tokClose || prev.kind == tokPeriod || prev.is("to") ||
			prev.is("the") && p.after(&t).is("value", "of") && strings.Contains(p.text[t.end:line.end], "=") ||
			prev.kind == tokNumber && strings.HasSuffix(prev.text, ".")
		switch {
		case t.isSense() && prev.kind == tokArrow:
			line.algebra = true
		case t.isSense() && opensPhrase && line.sense == nowhere && !related:
			line.sense, sums = t.start, false
		case t.kind == tokRelation:
			line.inequality = line.inequality || t.relation != equal
			line.algebra, related = line.algebra || !prose && !related, true
		case t.kind == tokPlus, t.kind == tokName && prev.kind == tokNumber:
			sums = true
		case t.kind == tokColon:
			prose = false
		case prev.kind == tokName && (t.kind == tokName || t.kind == tokNumber) && !sums:
			prose = prose || p.subjectToWords(&prev) == 0 && !prev.is("to", "and", "where", "with")
		}
		line.onlyWords = line.onlyWords || line.sense != nowhere && t.start > line.sense && len(t.text) > 3
	}
	line.onlyWords = line.onlyWords && !sums && !related
	return line
}

// title reads the lines of prose above the problem, of which the first is its
// name, and any lead-in such as "Objective:" before the "max" or "min".
func (p *parser) title() {
	for count := 0; count < maxTitleLines && p.tok.kind != tokEnd; count++ {
		if p.tok.is("title") && (p.dialect == LINDO || p.peek().kind == tokColon) {
			end := lineEnd(p.text, p.tok.end)
			p.name = strings.TrimPrefix(strings.TrimSpace(p.text[p.tok.end:end]), ":")
			p.skipTo(end)
			continue
		}
		line := p.headLine(p.tok)
		if line.sense != nowhere && (!line.onlyWords || !p.objectiveFollows(line.end)) {
			if line.sense > p.tok.start {
				p.skipTo(line.sense)
			}
			return
		}
		if line.algebra || p.subjectToWords(&p.tok) > 0 {
			return
		}
		prose := p.text[p.tok.start:line.end]
		switch heading := strings.TrimRight(oneLine(prose), ": "); {
		case isAnyOf(heading, "objective", "objective function"):
		case p.name == "" && line.inequality:
			p.notes.add(p.tok.start, "this line is read as the title, not as a row; a row's label needs a colon", "")
			p.name = prose
		case p.name == "":
			p.name = prose
		default:
			p.notes.add(p.tok.start, "text between the title and the objective is passed over: %s", quote(prose))
		}
		p.skipTo(line.end)
	}
}

// objectiveFollows reports whether the line after an offset opens an objective.
func (p *parser) objectiveFollows(at int) bool {
	next := p.scan(at)
	return next.kind != tokEnd && p.headLine(next).sense != nowhere
}

// noObjective explains a text, whose first token is given, that never says max or min.
func noObjective(first token) error {
	if first.kind == tokEnd {
		return noProblem()
	}
	if word := strings.ToLower(first.text); first.kind == tokName && hasAnyPrefix(word, "max", "min") {
		return fail(first.start, quote(first.text)+" does not open an objective", `write "`+word[:3]+`", a space and the objective`)
	}
	return fail(first.start, "the problem does not say what to maximise or minimise", `begin with an objective, such as "max 3x1 + 5x2"`)
}
