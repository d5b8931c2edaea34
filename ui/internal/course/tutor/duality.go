package tutor

import (
	"pivotlab/ui/internal/course/duality"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
)

// This file puts the questions of package duality to the student.

func writeDualPlan() plan {
	return dualityPlan(WriteDual, exercise.WriteDual,
		"You write the dual: its sense, its objective, each constraint and each sign.")
}

func sensitivityPlan() plan {
	return dualityPlan(Sensitivity, exercise.Sensitivity,
		"You read the shadow prices, a reduced cost and three ranges off the last tableau.")
}

func slacknessPlan() plan {
	return dualityPlan(Slackness, exercise.Slackness,
		"You decide by complementary slackness whether a point is optimal.")
}

func dualityPlan(task Task, kind exercise.Kind, about string) plan {
	open := func(r *Round) error {
		d, err := duality.MakerFor(kind)(duality.Input{
			Problem: r.Session.Source.Problem,
			Options: r.Session.Settings.Options,
			Style:   r.judge.view.Style,
			Point:   r.Session.Practice.Point,
		})
		if err != nil {
			return err
		}
		r.series = &series{Drill: d}
		askNextInSeries(r)
		return nil
	}
	ahead := func(r *Round) int { return len(r.series.left()) - len(r.drills) }
	return plan{task: task, about: about, kind: kind, ignoresLevel: true, open: open, ahead: ahead}
}

// A series is a student's way through the questions of a task that makes no pivot.
type series struct {
	duality.Drill
	right []string // the right answers so far
}

func (s *series) left() []duality.Question { return s.Questions(s.right)[len(s.right):] }

func askNextInSeries(r *Round) {
	left := r.series.left()
	if len(left) == 0 {
		r.finish(Done, r.series.Conclusion())
		return
	}
	q := left[0]
	d := drill{
		subject:      string(q.Topic),
		question:     q.Text,
		prompt:       q.Prompt,
		help:         hints{q.Hints.Idea, q.Hints.Look, q.Hints.Answer},
		hidesTableau: true,
		words:        []string{"infinity", "none", "y"},
		check: func(said string) Mark {
			m := q.Mark(said)
			return Mark{Right: m.Right, Mistake: Kind(m.Mistake), Why: m.Why}
		},
		then: func(said string) error {
			r.series.right = append(r.series.right, said)
			askNextInSeries(r)
			return nil
		},
	}
	if q.Choices != nil {
		d.choices = phrase.Each(q.Choices, phrase.Words)
	}
	r.ask(d)
}

// Sheet returns what a task that makes no pivot shows in place of a tableau, even once it is finished.
func (r *Round) Sheet() (sheet duality.Sheet, hasOne bool) {
	if r.series == nil {
		return duality.Sheet{}, false
	}
	return r.series.Sheet(r.series.right), true
}

// Paper sets a task that makes no pivot for a worksheet, and gives its key. The round must have a Sheet.
func (r *Round) Paper() (task, key []page.Block) { return r.series.Paper() }

func dualityTreatments() (treatments []Treatment) {
	for _, t := range duality.Treatments() {
		treatments = append(treatments, Treatment{Kind(t.Kind), t.About, t.Lesson})
	}
	return treatments
}
