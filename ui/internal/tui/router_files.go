package tui

import (
	"context"
	"errors"
	"path/filepath"
	"sync/atomic"
	"unicode/utf8"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/settings"
)

func (r *router) PickFile() { r.shell.Push(filedialog.NewPicker(r.shell, r.space.Files, r.OpenFile)) }

// OpenFile steps through a file or a link. A file with a mistake in a line opens in the editor, which points at it.
func (r *router) OpenFile(path string) {
	files := r.space.Files
	if store.Autosaves(files).HasDraft(path) {
		r.resumeDraft(path)
		return
	}
	r.shell.Await("Opening", func(context.Context, *atomic.Int64) func() {
		in, err := source.Open(files, path, nil, lpfile.Detect)
		if errors.Is(err, source.ErrBook) {
			return r.bookFrom(path)
		}
		_, parameter, _ := source.Unread(err)
		if text, ok := textToFix(files, path, err); ok && parameter == "" {
			return func() { r.shell.Push(r.NewEditor(r.draftOf(filepath.Base(path), text))) }
		}
		return func() { r.Open(in, err) }
	})
}

// bookFrom reads a book's file, and returns what puts it to use.
func (r *router) bookFrom(path string) func() {
	b, err := source.OpenBook(r.space.Files, path)
	if err != nil {
		return func() { r.fail(err) }
	}
	return func() { r.Keeper(settings.NoTarget).UseAndTell(b) }
}

// textToFix returns a file's text, if the fault in it is one that the editor can point at.
func textToFix(files host.Files, path string, fault error) (text string, ok bool) {
	refusal, refused := errors.AsType[*source.Refusal](fault)
	if !refused || refusal.Fault.Line <= 0 {
		return "", false
	}
	data, err := host.Read(files, path)
	if err != nil || !utf8.Valid(data) {
		return "", false
	}
	text = string(data)
	return text, !editor.TooLong(text) && !lesson.Recognise(data)
}

func (r *router) resumeDraft(path string) {
	text, err := host.Read(r.space.Files, path)
	if err != nil {
		r.fail(err)
		return
	}
	if store.IsGrid(path) {
		r.resumeGrid(path, text)
		return
	}
	draft := r.draftOf(editor.Untitled, string(text))
	draft.ResumedFrom = path
	r.shell.Push(r.NewEditor(draft))
}
