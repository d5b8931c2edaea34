package editor

import (
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/host/store"
)

// A version is the editor's text at one moment.
type version struct {
	text     string
	cursor   int // counted in characters
	document *document
}

// A document is one problem through all its versions. Clearing the editor begins another,
// so that what is typed next does not replace the autosave of what was cleared.
type document struct {
	title    string
	original string // the text of the session that it is a copy of, if any
	autosave *store.Autosave
}

// A change is the way in which a key made a version.
type change int

const (
	whole    change = iota // a paste, a clearing or any other change that is undone by itself
	typing                 // a run of these is undone together
	deleting               // and so is a run of these
)

// A history holds the versions before and after the present one, nearest last.
type history struct {
	past, future []version
	run          change // that the next change may continue
}

// record notes the version that a change has replaced.
func (h *history) record(before version, how change) {
	const mostVersions = 1000
	if how == whole || how != h.run {
		h.past = append(h.past[max(len(h.past)+1-mostVersions, 0):], before)
	}
	h.run = how
	h.future = nil
}

// follow notes what a key has done to a version, and reports whether it changed the text.
func (h *history) follow(before version, after string, key tea.KeyMsg, added string) (changed bool) {
	how := whole
	switch {
	case key.Type == tea.KeyBackspace || key.Type == tea.KeyDelete:
		how = deleting
	case added != "" && !key.Paste:
		how = typing
	}
	changed = after != before.text
	if changed {
		h.record(before, how)
	}
	if !changed || added == "\n" {
		h.endRun()
	}
	return changed
}

// endRun makes the next change a step of its own.
func (h *history) endRun() { h.run = whole }

func (h *history) undo(present version) (version, bool) { return h.move(&h.past, &h.future, present) }

func (h *history) redo(present version) (version, bool) { return h.move(&h.future, &h.past, present) }

func (h *history) move(from, to *[]version, present version) (_ version, ok bool) {
	last := len(*from) - 1
	if last < 0 {
		return present, false
	}
	next := (*from)[last]
	*from = (*from)[:last]
	*to = append(*to, present)
	h.endRun()
	return next, true
}
