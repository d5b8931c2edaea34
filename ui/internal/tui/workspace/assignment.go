package workspace

import (
	"slices"

	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/session"
)

// An Assignment is open work of several sessions, which keeps them in one file.
type Assignment interface {
	// Autosave has the file written, if it has changed.
	Autosave()
	// ResumedFrom returns the path of the autosave that its own replaces, if any.
	ResumedFrom() string
	// HomeItem returns its line on the home screen.
	HomeItem() kit.Item
	// Text returns the assignment's own file, with none of the student's work.
	Text() string
	// Reminder says what is left to do as the program ends, if anything.
	Reminder() string
}

// PartDocument returns a document for a session that an Assignment keeps. It has no autosave of its own.
func (w *Workspace) PartDocument(s *session.Session) *Document {
	return &Document{Session: s, space: w}
}

// CloseAssignment takes it off the list, and makes its autosave one of the earlier ones.
func (w *Workspace) CloseAssignment(a Assignment, autosave *store.Autosave) {
	_ = autosave.Flush() // a failure has been reported
	w.Assignments = slices.DeleteFunc(w.Assignments, func(other Assignment) bool { return other == a })
	w.autosaves = slices.DeleteFunc(w.autosaves, func(other *store.Autosave) bool { return other == autosave })
}
