package exam

import (
	"context"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
)

// A paper is one problem as a question, and its key.
type paper struct {
	question, key []page.Block
	pivots        int // that the key makes
	spare         int // those of them that come after a tableau has proved the verdict
}

// papers says how each task is put on paper. It is given a round that has just begun.
// A test fails if a task is missing.
var papers = map[tutor.Task]func(context.Context, assignment.Problem, *tutor.Round) (paper, error){
	tutor.Primal:      primalPaper,
	tutor.DualMethod:  dualMethodPaper,
	tutor.Cut:         cutPaper,
	tutor.WriteDual:   paperWithoutPivots,
	tutor.Sensitivity: paperWithoutPivots,
	tutor.Slackness:   paperWithoutPivots,
}

func paperWithoutPivots(_ context.Context, _ assignment.Problem, round *tutor.Round) (paper, error) {
	question, key := round.Paper()
	return paper{question: question, key: key}, nil
}

// paperOf refuses whatever the screen would.
func paperOf(ctx context.Context, p assignment.Problem) (paper, error) {
	round, err := p.Begin()
	if err != nil {
		return paper{}, err
	}
	return papers[p.Task](ctx, p, round)
}
