// Package source finds and reads what a user names as a problem.
package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"pivotlab/lessons"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/session"
	"pivotlab/ui/internal/store"
)

// Stdin is the name that stands for standard input.
const Stdin = "-"

// ErrUnknown matches the error for a name that is neither a file nor a lesson.
var ErrUnknown = errors.New("there is no file or lesson")

// Open reads a file, standard input or a built-in lesson. A file wins over a
// lesson of the same name.
func Open(name string, stdin io.Reader, from lpfile.Format) (session.Source, error) {
	if name == Stdin {
		return read("standard input", stdin, from)
	}
	info, err := os.Stat(name)
	if lesson, ok := lessons.Find(name); ok && (err != nil || info.IsDir()) {
		return OfLesson(lesson)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return session.Source{}, fmt.Errorf("%w named %q", ErrUnknown, name)
	case err == nil && info.IsDir():
		return session.Source{}, fmt.Errorf("%s is a directory, not a problem; name a file inside it", name)
	}
	file, err := os.Open(name)
	if err != nil {
		return session.Source{}, unreadable(name, err)
	}
	defer file.Close()
	return read(name, file, from)
}

// OfLesson reads a lesson's problem.
func OfLesson(lesson lessons.Lesson) (session.Source, error) {
	source, err := Parse(lesson.Name, []byte(lesson.Problem), lpfile.Detect)
	source.Title = lesson.Title
	return source, err
}

func read(name string, r io.Reader, from lpfile.Format) (session.Source, error) {
	// One byte past the limit is enough for the reader to refuse an endless input.
	data, err := io.ReadAll(io.LimitReader(r, lpfile.MaxBytes+1))
	if err != nil {
		return session.Source{}, unreadable(name, err)
	}
	return Parse(name, data, from)
}

func unreadable(name string, err error) error {
	return fmt.Errorf("cannot read %s: %w", name, store.Cause(err))
}

// Parse reads a problem's text, which errors are to call by the given name.
func Parse(name string, data []byte, from lpfile.Format) (session.Source, error) {
	file, err := lpfile.Read(data, from)
	if refusal, ok := errors.AsType[*lpfile.Error](err); ok {
		return session.Source{}, &Refusal{name, *refusal}
	} else if err != nil {
		return session.Source{}, err
	}
	source := session.Source{Title: file.Problem.Name, Text: file.Text, Problem: file.Problem}
	if source.Title == "" {
		source.Title = filepath.Base(name)
	}
	for _, notice := range file.Notices {
		source.Notices = append(source.Notices, notice.String())
	}
	return source, nil
}
