package source

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"pivotlab/lessons"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/work/link"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/typed"
)

// openLink reads what a link carries as it would a file, under the same limits. It never opens a file or an address.
func openLink(text string, from lpfile.Format) (Input, error) {
	l, err := link.Read(text)
	if err != nil {
		return Input{}, err
	}
	if l.Kind != link.Lesson {
		in, err := read(l.Name, l.Content, from, session.OpeningLimits())
		if errors.Is(err, ErrBook) {
			return Input{}, errors.New("a link cannot carry a book; ask for the book's file")
		}
		if err == nil && in.Title == filepath.Base(l.Name) { // a title such as max 1/2 x is no path
			in.Title = l.Name
		}
		return in, err
	}
	if builtin := lesson.Builtin(l.Name); builtin != nil {
		return OfLesson(l.Name, builtin)
	}
	advice := "the home screen lists them all"
	if nearest := typed.Nearest(l.Name, lessons.Names()); nearest != "" {
		advice = "did you mean #lesson=" + nearest + "?"
	}
	return Input{}, fmt.Errorf("the link names the lesson %.40q, and there is no such lesson; %s", l.Name, advice)
}

// SessionLink carries a session's file.
func SessionLink(data []byte) link.Link {
	return link.Link{Kind: link.Session, Name: "session", Content: bytes.NewReader(data)}
}

// SnapshotLink carries a session as it stood.
func SnapshotLink(snapshot session.Snapshot) (link.Link, error) {
	data, err := snapshot.Encode()
	return SessionLink(data), err
}

// AssignmentLink carries an assignment's text.
func AssignmentLink(text string) link.Link {
	return link.Link{Kind: link.Assignment, Name: "link" + AssignmentExtension, Content: strings.NewReader(text)}
}

// LessonLink names a built-in lesson, and carries any other.
func LessonLink(l *lesson.Lesson) link.Link {
	if l.Name != "" {
		return link.Link{Kind: link.Lesson, Name: l.Name}
	}
	return link.Link{Kind: link.LessonFile, Name: "link.lesson", Content: strings.NewReader(l.Text)}
}

// ProblemLink carries a problem's text, so that it opens in the book of whoever follows the link. A text that
// is not recognised as the same problem goes as a session with no moves, which holds the numbers themselves.
func ProblemLink(problem session.Source) (link.Link, error) {
	name := problem.Title
	again, err := read(name, strings.NewReader(problem.Text), lpfile.Detect, session.OpeningLimits())
	if err == nil && again.Lesson == nil && sameProblem(again.Source, problem) {
		return link.Link{Kind: link.Problem, Name: name, Content: strings.NewReader(problem.Text)}, nil
	}
	fresh, err := Input{Source: problem}.Session(session.Settings{})
	if err != nil {
		return link.Link{}, err
	}
	return SnapshotLink(fresh.Snapshot())
}

func sameProblem(a, b session.Source) bool {
	first, _, errA := lpfile.WriteInteger(a.Problem, lpfile.Text)
	second, _, errB := lpfile.WriteInteger(b.Problem, lpfile.Text)
	return errA == nil && errB == nil && first == second
}
