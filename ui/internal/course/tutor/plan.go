package tutor

import (
	"cmp"
	"fmt"

	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/work/session"
)

// A Task is what a round practises. The empty one is Primal.
type Task string

// The tasks.
const (
	Primal      Task = "primal"
	DualMethod  Task = "dual-method"
	Cut         Task = "cut"
	WriteDual   Task = "write-dual"
	Sensitivity Task = "sensitivity"
	Slackness   Task = "slackness"
)

// A plan says how the rounds of one task go.
type plan struct {
	task  Task
	about string        // one sentence, for a menu
	kind  exercise.Kind // of generated problem that suits it

	ignoresLevel bool // it has no pivots to work out

	// settle changes the settings to those that the task needs. It may be nil.
	settle func(session.Settings) session.Settings
	// open makes the moves that come before the first question, and asks that. Its error refuses the problem.
	open func(*Round) error
	// ahead estimates the questions that are neither answered nor waiting yet. It may be nil.
	ahead func(*Round) int
}

// plans lists every task, the default first.
func plans() []plan {
	return []plan{
		primalPlan(),
		dualPlan(),
		cutPlan(),
		writeDualPlan(),
		sensitivityPlan(),
		slacknessPlan(),
	}
}

// Tasks lists them, the default first.
func Tasks() []Task {
	var tasks []Task
	for _, p := range plans() {
		tasks = append(tasks, p.task)
	}
	return tasks
}

func planOf(task Task) (plan, error) {
	for _, p := range plans() {
		if p.task == cmp.Or(task, Primal) {
			return p, nil
		}
	}
	return plan{}, fmt.Errorf("the task %.30q is unknown", task)
}

// Kind returns the kind of generated problem that suits a task.
func (t Task) Kind() exercise.Kind {
	p, _ := planOf(t)
	return p.kind
}

// TaskFor returns the task that a kind of generated problem is made for.
func TaskFor(kind exercise.Kind) Task {
	for _, p := range plans() {
		if p.kind == kind {
			return p.task
		}
	}
	return Primal
}

// AboutAt is About, with what a level adds to the task.
func (t Task) AboutAt(level Level) string {
	p, _ := planOf(t)
	if p.ignoresLevel || level == Choices {
		return p.about
	}
	return p.about + " " + level.About()
}

// About says in a sentence what the student does.
func (t Task) About() string {
	p, _ := planOf(t)
	return p.about
}

// Task returns what the round practises.
func (r *Round) Task() Task { return r.plan.task }

// stored is how a round's record spells the task. Version 1 has no field for it.
func (t Task) stored() string {
	if t == Primal {
		return ""
	}
	return string(t)
}
