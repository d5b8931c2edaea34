package coursework

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/practice"
	"pivotlab/ui/internal/tui/workspace"
)

// An Opener opens assignments and hand-ins.
type Opener struct {
	Shell  kit.Shell
	Router practice.Router
	Space  *workspace.Workspace
}

// Open shows a student's problems. For an assignment it first asks for the id, unless that is given.
func (o Opener) Open(c *source.Coursework, id assignment.ID) error {
	h, err := assignment.ReadEither(c)
	switch {
	case err != nil:
		return err
	case !h.ID.IsZero():
		o.show(h, filedialog.OwnFile{Path: c.Path, Content: c.Data})
	case !id.IsZero():
		o.show(assignment.NewHandIn(h.Assignment, id), filedialog.OwnFile{})
	default:
		o.askForID(h.Assignment)
	}
	return nil
}

func (o Opener) askForID(a *assignment.Assignment) {
	question := idQuestion
	if a.DependsOnID() {
		question += " Your problems are made from it."
	}
	last := ""
	hasTitle := func(h *assignment.HandIn) bool { return h.Assignment.Title == a.Title }
	for _, earlier := range slices.Backward(autosaves(o.Space)) {
		if hasTitle(earlier.HandIn) {
			last = earlier.ID.String()
		}
	}
	for _, open := range o.Space.Assignments {
		if list, ok := open.(*List); ok && hasTitle(list.file.HandIn) {
			last = list.file.ID.String()
		}
	}
	o.Shell.Push(idPrompt(o.Shell, a.Title, question, last, func(id assignment.ID) {
		o.show(assignment.NewHandIn(a, id), filedialog.OwnFile{})
	}).Suggesting())
}

func idPrompt(shell kit.Shell, title, question, offered string, then func(assignment.ID)) *kit.Prompt {
	return kit.NewPrompt(shell, title, question, offered, func(answer string) error {
		id, err := assignment.ParseID(answer)
		if err == nil {
			then(id)
		}
		return err
	})
}

// withProblems makes an id's problems, which may take a moment, and then goes on with them.
func (o Opener) withProblems(a *assignment.Assignment, id assignment.ID, then func([]assignment.Problem)) {
	o.Shell.Await("Making your problems", func(context.Context, *atomic.Int64) func() {
		problems, err := a.Problems(id)
		if err != nil {
			return func() { o.Router.Open(source.Input{}, setWrongly(err)) }
		}
		return func() { then(problems) }
	})
}

func setWrongly(err error) error {
	return fmt.Errorf("the assignment's file has an error, so please tell your instructor:\n%w", err)
}

func (o Opener) show(h *assignment.HandIn, from filedialog.OwnFile) {
	o.withProblems(h.Assignment, h.ID, func(problems []assignment.Problem) {
		o.closeOther(h)
		f, caughtUp := newFile(o.Space, h, from)
		list := newList(o, f, problems)
		o.Space.Assignments = append(o.Space.Assignments, list)
		o.Router.GoHome()
		o.Shell.Push(list)
		switch {
		case f.hasRival:
			o.Shell.Tell(draw.Caution, "Another copy of this work has other answers. Press H, and look under Continue.")
		case caughtUp && f.own.Path != "":
			o.Shell.Tell(draw.Caution, "Your autosave had later work, which is here too. Press s to save it.")
		}
	})
}

// closeOther closes the same work if it is open already, so that its autosave is found like an earlier run's.
func (o Opener) closeOther(h *assignment.HandIn) {
	for _, open := range o.Space.Assignments {
		if list, ok := open.(*List); ok && list.file.IsSameWork(h) {
			o.Space.CloseAssignment(list, list.file.autosave)
			return
		}
	}
}
