// Package source finds and reads what a user names: a problem, a lesson or a saved session.
package source

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/given"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/link"
	"pivotlab/ui/internal/work/session"
)

// Stdin is the name that stands for standard input.
const Stdin = "-"

// ErrUnknown matches the error for a name that is neither a file nor a lesson.
var ErrUnknown = errors.New("there is no file or lesson")

// An Input is a problem, with the work on it if it came from a saved session.
type Input struct {
	session.Source
	Saved   *session.Session // nil for a bare problem
	Lesson  *lesson.Lesson   // if it came from one
	Path    string           // absolute; empty unless it came from a file
	Content []byte           // of a session's file
}

// Session returns the saved session, or else a new one under the settings.
// A lesson brings its own start, which its moves and its text rest on.
func (in Input) Session(settings session.Settings) (*session.Session, error) {
	if in.Saved != nil {
		return in.Saved, nil
	}
	if in.Lesson == nil {
		settings = given.Settings(in.Source, settings)
	} else {
		settings.Options = in.Lesson.Options
		if in.Lesson.Book != "" {
			settings = textbook.Of(session.Settings{Book: in.Lesson.Book}).Showing(settings)
		}
		settings.Lesson = cmp.Or(in.Lesson.Name, in.Lesson.Text)
	}
	return session.New(in.Source, settings)
}

// Start returns the options that the input's moves or text rest on, if it has any.
func (in Input) Start() (tableau.Options, bool) {
	switch {
	case in.Saved != nil:
		return in.Saved.Settings.Options, true
	case in.Lesson != nil:
		return in.Lesson.Options, true
	}
	return tableau.Options{}, false
}

// Latest returns the problem with any changes that lead to a saved session's position.
func (in Input) Latest() *tableau.Problem {
	if in.Saved != nil {
		return in.Saved.Current().Unbranched().BeforeCuts().Problem()
	}
	return in.Problem
}

// Open reads a file, standard input, a link or a built-in lesson. A file wins over a
// lesson of the same name.
func Open(files host.Files, name string, stdin io.Reader, from lpfile.Format) (Input, error) {
	if name == Stdin {
		return read("standard input", stdin, from, session.OpeningLimits())
	}
	if link.Is(name) {
		return openLink(name, from)
	}
	info, err := files.Stat(name)
	if err != nil || info.IsDir() {
		if builtin := lesson.Builtin(name); builtin != nil {
			return OfLesson(name, builtin)
		}
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return Input{}, fmt.Errorf("%w named %q", ErrUnknown, name)
	case err == nil && info.IsDir():
		return Input{}, fmt.Errorf("%s is a directory, not a problem; name a file inside it", name)
	}
	file, err := files.Open(name)
	if err != nil {
		return Input{}, unreadable(name, err)
	}
	defer file.Close()
	in, err := read(name, file, from, session.OpeningLimits())
	in.Path, _ = files.Abs(name) // without it, saving merely asks before it overwrites
	if c, ok := errors.AsType[*Coursework](err); ok {
		c.Path = in.Path
	}
	return in, err
}

func read(name string, r io.Reader, from lpfile.Format, limits session.Limits) (Input, error) {
	buffered := bufio.NewReader(r)
	limit := int64(lpfile.MaxBytes)
	beginning, err := buffered.Peek(enoughToTell)
	isSession := from == lpfile.Detect && session.Recognise(beginning)
	if isSession {
		limit = session.MaxBytes
	}
	data := beginning
	if err == nil {
		// One byte past the limit is enough for a reader to refuse an endless input.
		data, err = io.ReadAll(io.LimitReader(buffered, limit+1))
	}
	if err != nil && !errors.Is(err, io.EOF) {
		return Input{}, unreadable(name, err)
	}
	if isCoursework(name, data) {
		return Input{}, &Coursework{Name: name, Data: data}
	}
	if !isSession && textbook.Recognise(data) {
		return Input{}, fmt.Errorf("%s: %w; use it as in 'pivotlab PROBLEM --book %[1]s'", name, ErrBook)
	}
	if from == lpfile.Detect && !isSession && isLesson(name, data) {
		return readLesson(name, data)
	}
	if !isSession {
		source, err := Parse(name, data, from)
		return Input{Source: source}, err
	}
	saved, err := session.LoadWithin(data, limits)
	if err != nil {
		return Input{}, fmt.Errorf("%s: %w", name, err)
	}
	if _, err := textbook.Stored(saved.Settings.Book); err != nil {
		return Input{}, fmt.Errorf("%s: its book cannot be read: %w", name, err)
	}
	if asked := saved.Settings.Notation; asked != "" && textbook.StyleOf(saved.Settings).Name != asked {
		known := phrase.Alternatives(notation.Names())
		return Input{}, fmt.Errorf("%s: the notation %.40q is unknown; it can be %s", name, asked, known)
	}
	return Input{Source: saved.Source, Saved: saved, Content: data, Lesson: lessonOf(saved)}, nil
}

func isLesson(name string, data []byte) bool {
	return lesson.Recognise(data) || strings.EqualFold(filepath.Ext(name), ".lesson")
}

// Recovered returns the undamaged part of a damaged session, if that is what Open's error was about.
func Recovered(err error) (Input, bool) {
	damaged, ok := errors.AsType[*session.Damaged](err)
	if !ok {
		return Input{}, false
	}
	return Input{Source: damaged.Undamaged.Source, Saved: damaged.Undamaged}, true
}

func unreadable(name string, err error) error {
	return fmt.Errorf("cannot read %s: %w", name, host.Cause(err))
}

func parseProblem(name string, data []byte, from lpfile.Format) (session.Source, error) {
	file, err := lpfile.Read(data, from)
	if refusal, ok := errors.AsType[*lpfile.Error](err); ok {
		return session.Source{}, &Refusal{File: name, Fault: *refusal, text: data}
	} else if err != nil {
		return session.Source{}, err
	}
	source := session.Source{Title: file.Problem.Name, Text: file.Text, Problem: file.Problem, Unsigned: file.Unsigned}
	if source.Title == "" {
		source.Title = filepath.Base(name)
	}
	for _, notice := range file.Notices {
		source.Notices = append(source.Notices, notice.String())
	}
	return source, nil
}

// UndamagedPart says what can be offered of a damaged session.
func (in Input) UndamagedPart() string {
	moves := in.Saved.Moves()
	switch moves {
	case 0:
		return "The problem itself is not damaged"
	case 1:
		return "The problem and the first move are not damaged"
	default:
		return fmt.Sprintf("The problem and the first %d moves are not damaged", moves)
	}
}

// ReadSession reads the content of a file that must be a whole session.
func ReadSession(path string, data []byte, limits session.Limits) (*session.Session, error) {
	in, err := read(path, bytes.NewReader(data), lpfile.Detect, limits)
	return in.Saved, err
}

// ReadSaved returns the content of a file that begins as a session or a hand-in does. Of any other it reads little.
func ReadSaved(files host.Files, path string) ([]byte, error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, host.Cause(err)
	}
	defer file.Close()
	buffered := bufio.NewReader(file)
	beginning, _ := buffered.Peek(enoughToTell) // a short file is all there is to go by
	if !session.Recognise(beginning) {
		return nil, errors.New("it is not a pivotlab session; those are saved with s")
	}
	data, err := io.ReadAll(io.LimitReader(buffered, session.MaxBytes+1))
	if err != nil {
		return nil, host.Cause(err)
	}
	return data, nil
}

// HoldsWork reports whether a file is meant as a problem, a lesson or a session, even if it is damaged.
func HoldsWork(files host.Files, path string) bool {
	file, err := files.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, lpfile.MaxBytes+1)) // what could be read is all there is to go by
	if isCoursework("", data) {
		return true
	}
	if session.Recognise(data) {
		return session.NamesFormat(data)
	}
	if lesson.Recognise(data) || textbook.Recognise(data) {
		return true
	}
	_, err = Parse(path, data, lpfile.Detect)
	opensWithObjective := regexp.MustCompile(`(?i)\A(.*\n){0,3}(max|min)`) // a report has it indented
	return err == nil || opensWithObjective.Match(data[:min(len(data), enoughToTell)])
}

const enoughToTell = 256 // bytes of a file, whether it is a session
