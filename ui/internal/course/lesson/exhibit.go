package lesson

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"pivotlab/ui/internal/explain/optimality"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/slackness"
)

// An exhibit is a text that the program works out, in parts that are numbered from 1.
// A key of the script makes one, and part: shows a part of the latest above a scene's own text.
type exhibit [][]page.Block

// exhibitors has a maker for each such key.
var exhibitors = map[string]func(*rehearsal, keyfile.Entry) (exhibit, error){
	"point":      func(r *rehearsal, e keyfile.Entry) (exhibit, error) { return r.testPoint(e.Value(), "") },
	"dual-point": func(r *rehearsal, e keyfile.Entry) (exhibit, error) { return r.testPoint("", e.Value()) },
	"working":    (*rehearsal).checkWorking,
}

// choosePart reads which part the next scene shows.
func (r *rehearsal) choosePart(e keyfile.Entry) error {
	number, err := strconv.Atoi(e.Value())
	switch {
	case r.exhibit == nil:
		return errors.New("part: has nothing to show yet; put a key such as point: before it")
	case err != nil || number < 1 || number > len(r.exhibit):
		return fmt.Errorf("part cannot be %.30q; it must be a number from 1 to %d", e.Value(), len(r.exhibit))
	}
	r.part = r.exhibit[number-1]
	return nil
}

// testPoint makes a part of each step of complementary slackness.
func (r *rehearsal) testPoint(point, dualPoint string) (exhibit, error) {
	const mostExhibits, mostCells = 50, 2500 // so that a lesson opens at once
	problem := r.work.Current().BeforeCuts().Problem()
	r.pointsTested++
	switch {
	case point == "" && dualPoint == "":
		return nil, errors.New("write the point's values after the colon, as in 3, 0")
	case r.pointsTested > mostExhibits || len(problem.Variables)*(len(problem.Constraints)+1) > mostCells:
		return nil, fmt.Errorf("a lesson can test at most %d points, in a problem of at most %d coefficients",
			mostExhibits, mostCells)
	}
	question, err := slackness.Read(problem, point, dualPoint)
	if err != nil {
		return nil, err
	}
	answer, err := question.Answer(context.Background())
	if err != nil {
		return nil, err
	}
	working := optimality.Explain(answer, r.style.Numerals)
	var parts exhibit
	for k, step := range working.Steps {
		parts = append(parts, append([]page.Block{page.Title(working.Heading(k))}, step.Blocks...))
	}
	return parts, nil
}
