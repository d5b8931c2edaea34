package tutor

import (
	"slices"

	"pivotlab/ui/internal/explain/phrase"
)

// A score counts the questions of one topic.
type score struct {
	answered int
	unaided  int // at the first try, with no hint
}

// A scorecard counts a round's questions, by topic or by a drill's subject.
type scorecard struct {
	bySubject map[Topic]score
	ofDrills  []Topic // the subjects of drills, in the order that they came up
}

func (c *scorecard) add(subject Topic, taken effort) {
	s := c.bySubject[subject]
	s.answered++
	if taken == (effort{}) {
		s.unaided++
	}
	c.bySubject[subject] = s
}

func (c *scorecard) addDrill(d drill, taken effort) {
	subject := Topic(d.subject)
	if !slices.Contains(c.ofDrills, subject) {
		c.ofDrills = append(c.ofDrills, subject)
	}
	c.add(subject, taken)
}

func (c *scorecard) answered() int {
	count := 0
	for _, s := range c.bySubject {
		count += s.answered
	}
	return count
}

// Praise lists what was answered at the first try, with no hint.
func (r *Round) Praise() []phrase.Text { return r.scores.praise(r.byDual) }

func (c *scorecard) praise(byDual bool) []phrase.Text {
	type named struct {
		Topic
		name string
	}
	columns, rows := "columns and verdicts", "ratio tests"
	if byDual {
		columns, rows = "dual ratio tests", "rows and verdicts"
	}
	topics := []named{{CutRow, "the row to cut from"}}
	for _, subject := range c.ofDrills {
		topics = append(topics, named{subject, string(subject)})
	}
	topics = append(topics, []named{
		{Entering, columns},
		{Leaving, rows},
		{Multiplier, "multipliers"},
		{Label, "labels"},
		{Cell, "cells"},
		{PriceOut, "pricing out"},
		{Optima, "other optima"},
		{Solution, "the solution"},
	}...)
	var lines []phrase.Text
	for _, topic := range topics {
		if score := c.bySubject[topic.Topic]; score.unaided > 0 {
			lines = append(lines, phrase.Format("%s (%s of %s)",
				phrase.Words(topic.name), phrase.Int(score.unaided), phrase.Int(score.answered)))
		}
	}
	return lines
}
