// Package title reads the lines of prose that may stand above the objective in an algebraic dialect.
package title

import (
	"fmt"
	"strings"

	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/scan"
	"pivotlab/tableau/lpfile/internal/source"
)

// maxTitleLines is how many lines of prose may stand above the objective.
const maxTitleLines = 12

// A topLine describes a line near the top of a text.
type topLine struct {
	end        int
	sense      int  // the offset of the "max" or "min" that opens an objective, or nowhere
	onlyWords  bool // what follows that word could be prose, as in "Max flow problem"
	inequality bool // it holds <= or >=
	algebra    bool // it reads as a row, or as an objective that ends in "-> max"
}

// describeLine describes the line that starts with first.
func describeLine(c *scan.Cursor, first scan.Token) topLine {
	line := topLine{end: source.LineEnd(c.Text, first.Start), sense: report.Nowhere}
	const mostTokens = 60
	prose, sums, related, afterWord := false, false, false, false
	var prev scan.Token
	t := first
	for count := 0; t.Start < line.end && count < mostTokens; count++ {
		opensPhrase := count == 0 || startsPhrase(c, prev, t, line.end)
		inSentence := prev.Kind == scan.Name && c.Dialect == scan.Plain
		awaitsSense := line.sense == report.Nowhere && !related
		switch {
		case t.IsSense() && prev.Kind == scan.Arrow:
			line.algebra = true
		case t.IsSense() && (opensPhrase || inSentence) && awaitsSense:
			line.sense = t.Start
			afterWord, sums = !opensPhrase, false
		case t.Kind == scan.Relation:
			line.inequality = line.inequality || t.Relation != model.Equal
			line.algebra = line.algebra || !prose && !related
			related = true
		case t.Kind == scan.Plus, t.Kind == scan.Name && prev.Kind == scan.Number:
			sums = true
		case t.Kind == scan.Colon:
			prose = false
		case prev.Kind == scan.Name && (t.Kind == scan.Name || t.Kind == scan.Number) && !sums:
			prose = prose || c.SubjectToWords(&prev) == 0 && !prev.Is("to", "and", "where", "with")
		}
		line.onlyWords = line.onlyWords || line.sense != report.Nowhere && t.Start > line.sense && len(t.Text) > 3
		prev = t
		t = c.TokenAt(t.End)
	}
	line.onlyWords = line.onlyWords && !sums && !related || afterWord
	if afterWord && !sums {
		line.sense = report.Nowhere
	}
	return line
}

// startsPhrase reports whether t, which follows prev on a line that stops at
// end, stands where an objective may begin: after "Objective:", "1." or "want to".
func startsPhrase(c *scan.Cursor, prev, t scan.Token, end int) bool {
	afterMark := prev.Kind == scan.Colon || prev.Kind == scan.Close || prev.Kind == scan.Period
	afterListNumber := prev.Kind == scan.Number && strings.HasSuffix(prev.Text, ".")
	isBullet := prev.Kind == scan.Minus || prev.Kind == scan.Times || prev.Kind == scan.Other
	afterBullet := isBullet && (prev.StartsLine || prev.Kind == scan.Minus && prev.Spaced) && t.Spaced
	if afterMark || afterBullet || afterListNumber || prev.Is("to") {
		return true
	}
	return prev.Is("the") && c.After(&t).Is("value", "of") && strings.Contains(c.Text[t.End:end], "=")
}

// Read moves the cursor past the lines of prose above the problem, and any
// lead-in such as "Objective:" before the "max" or "min". The first line becomes
// the model's name, and the others are noted.
func Read(c *scan.Cursor, m *model.Model) {
	for count := 0; count < maxTitleLines && c.Tok.Kind != scan.End; count++ {
		if c.Tok.Is("title") && (c.Dialect == scan.LINDO || c.Peek().Kind == scan.Colon) {
			end := source.LineEnd(c.Text, c.Tok.End)
			m.Name = strings.TrimPrefix(strings.TrimSpace(c.Text[c.Tok.End:end]), ":")
			c.SkipTo(end)
			continue
		}
		line := describeLine(c, c.Tok)
		if line.sense != report.Nowhere && (!line.onlyWords || !objectiveFollows(c, line.end)) {
			if line.sense > c.Tok.Start {
				noteLeadIn(c, m, line.sense)
				c.SkipTo(line.sense)
			}
			return
		}
		if line.algebra || c.SubjectToWords(&c.Tok) > 0 {
			return
		}
		prose := c.Text[c.Tok.Start:line.end]
		switch {
		case namesObjective(prose):
		case m.Name == "" && line.inequality:
			m.Notes.Add(c.Tok.Start, "this line is read as the title, not as a row; a row's label needs a colon", "")
			m.Name = prose
		case m.Name == "":
			m.Name = prose
		default:
			m.Notes.Add(c.Tok.Start, skipped, report.Quote(prose))
		}
		c.SkipTo(line.end)
	}
}

// noteLeadIn reports the text at hand, which stands before the "max" or "min" at an offset.
func noteLeadIn(c *scan.Cursor, m *model.Model, sense int) {
	if lead := c.Text[c.Tok.Start:sense]; !namesObjective(lead) {
		m.Notes.Add(c.Tok.Start, skipped, report.Quote(lead))
	}
}

const skipped = "text before the objective is skipped: %s"

func namesObjective(heading string) bool {
	return source.IsAnyOf(strings.TrimRight(source.OneLine(heading), ": "), "objective", "objective function")
}

// objectiveFollows reports whether the line after an offset opens an objective.
func objectiveFollows(c *scan.Cursor, at int) bool {
	next := c.TokenAt(at)
	return next.Kind != scan.End && describeLine(c, next).sense != report.Nowhere
}

var commentedObjective = source.LazyPattern(`(?im)^[ \t]*(?:#+|//|!|%)[ \t]*(?:max|min)\w*\b.*[-+=]`)

// NoObjectiveIn is [NoObjective], but also looks for an objective in the comments of the text.
func NoObjectiveIn(text string, first scan.Token) error {
	if found := commentedObjective().FindStringIndex(text[:min(len(text), 1<<14)]); found != nil {
		return report.Fail(found[0], "the objective is in a comment",
			"remove the comment mark at the start of this line")
	}
	return NoObjective(first)
}

// NoObjective explains a text, whose first token is given, that never says max or min.
func NoObjective(first scan.Token) error {
	if first.Kind == scan.End {
		return report.NoProblem()
	}
	if word := strings.ToLower(first.Text); first.Kind == scan.Name && source.HasAnyPrefix(word, "max", "min") {
		return report.Fail(first.Start,
			fmt.Sprintf("%s is not understood as the start of an objective", report.Quote(first.Text)),
			fmt.Sprintf(`write "%s", a space and the objective`, word[:3]))
	}
	return report.Fail(first.Start, "the problem does not say what to maximise or minimise",
		`begin with the word "max" or "min" and the objective, as in "max 3x1 + 5x2"`)
}
