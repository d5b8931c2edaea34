package tutor

import "pivotlab/ui/internal/explain/phrase"

// A score counts the questions of one topic.
type score struct {
	answered int
	unaided  int // at the first try, with no hint
}

func (r *Round) closeQuestion() {
	score := r.scores[r.subject()]
	score.answered++
	if r.effort == (effort{}) {
		score.unaided++
	}
	r.scores[r.subject()] = score
	r.effort = effort{}
	r.News = nil
}

// Praise lists what was answered at the first try, with no hint.
func (r *Round) Praise() []phrase.Text {
	type named struct {
		Topic
		name string
	}
	columns, rows := "columns and verdicts", "ratio tests"
	if r.byDual {
		columns, rows = "dual ratio tests", "rows and verdicts"
	}
	topics := []named{{CutRow, "the row to cut from"}}
	for _, subject := range r.subjects {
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
		if score := r.scores[topic.Topic]; score.unaided > 0 {
			lines = append(lines, phrase.Format("%s (%s of %s)",
				phrase.Words(topic.name), phrase.Int(score.unaided), phrase.Int(score.answered)))
		}
	}
	return lines
}
