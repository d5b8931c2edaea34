package session

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/work/integer"
)

// AllIntegerNotice is among a source's notices once its variables have been taken as integer without its saying so.
const AllIntegerNotice = "the problem does not say which variables are integer, so every variable is taken as integer"

// IsRelaxedNotice reports whether a notice is the reader's, that an integer restriction is relaxed.
// Files of every release have these words.
func IsRelaxedNotice(notice string) bool {
	return strings.HasSuffix(notice, " is relaxed: fractional values are allowed")
}

// Under returns the source as an integer method takes it. Exercises often say only in words that
// their variables are whole, so where none is an integer and the method needs some, all are.
func (s Source) Under(method tableau.IntegerMethod) Source {
	if integer.Relaxes(method) || integer.Required(s.Problem) {
		return s
	}
	s.Problem = s.Problem.Clone()
	for j := range s.Problem.Variables {
		s.Problem.Variables[j].Integer = true
	}
	s.Notices = append(slices.Clip(s.Notices), AllIntegerNotice)
	return s
}

// NoticesUnder returns those of the notices that are true under an integer method.
func (s Source) NoticesUnder(method tableau.IntegerMethod) []string {
	return slices.DeleteFunc(slices.Clone(s.Notices), func(notice string) bool {
		if integer.Relaxes(method) {
			return notice == AllIntegerNotice
		}
		return IsRelaxedNotice(notice)
	})
}

// Notices returns those of the source's notices that are true under the session's settings.
func (s *Session) Notices() []string { return s.Source.NoticesUnder(s.Settings.Strategy.Integer) }

// UseIntegerMethod changes the integer method, and reports whether it took every variable as integer, as
// Source.Under does. The moves are then made again, and every node is a new one. On an error nothing has changed.
func (s *Session) UseIntegerMethod(method tableau.IntegerMethod) (allInteger bool, err error) {
	if !integer.Relaxes(method) && s.Settings.Options.ImplicitBounds {
		return false, errors.New("cuts and branching need the bounds as rows; type :rows first")
	}
	settings := s.Settings
	settings.Strategy.Integer = method
	if err := checkParameter(s.Source, settings); err != nil {
		return false, err
	}
	if integer.Relaxes(method) || integer.Required(s.Source.Problem) {
		s.Settings = settings
		s.leaveOtherMethod()
		return false, nil
	}
	practice := s.Practice
	if err := s.redoUnder(settings); err != nil {
		return false, err
	}
	s.Practice = practice
	return true, nil
}

// encodeIntegerMethod leaves the default out, as version 1 has no field for it.
func encodeIntegerMethod(method tableau.IntegerMethod) tableau.IntegerMethod {
	if integer.Relaxes(method) {
		return ""
	}
	return method
}

// withIntegersOfText gives a source the integer restrictions that a file of version 1 has only in its text.
// It leaves the source alone if the text does not read as the same problem.
func (s Source) withIntegersOfText() Source {
	if integer.Required(s.Problem) || !slices.ContainsFunc(s.Notices, IsRelaxedNotice) {
		return s
	}
	stored := encodeProblem(s.Problem, 1)
	// The file does not say which format was named when the text was first read.
	for _, format := range append([]lpfile.Format{lpfile.Detect}, lpfile.Formats()...) {
		file, err := lpfile.Read([]byte(s.Text), format)
		if err != nil {
			continue
		}
		file.Problem.Name = s.Problem.Name
		if reflect.DeepEqual(encodeProblem(file.Problem, 1), stored) {
			s.Problem = file.Problem
			break
		}
	}
	return s
}

// storedNotices leaves out a notice of restrictions that the file's version does not keep.
func (s Snapshot) storedNotices() []string {
	if s.Version() == 1 {
		return s.source.NoticesUnder(tableau.Relax)
	}
	return s.source.Notices
}
