// Package coursework has the screens on which a student works an assignment, and saves it to hand in.
package coursework

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
)

// A file is a hand-in, with the files that keep it.
type file struct {
	*assignment.HandIn
	space *workspace.Workspace

	own         filedialog.OwnFile
	ownWork     []byte // own.Content as Encode writes it, whatever has become of its line endings
	resumedFrom string // the autosave that this one replaces, if any
	autosave    *store.Autosave
	encoded     []byte
	fault       error     // of encoding
	hasRival    bool      // an autosave has answers that this file lacks
	lastLooked  time.Time // for another copy's autosave
}

// A found is a hand-in, and the file that it was read from.
type found struct {
	*assignment.HandIn
	from filedialog.OwnFile
}

func readHandIn(files host.Files, path string) (found, bool) {
	info, err := files.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > assignment.MaxHandInBytes {
		return found{}, false
	}
	data, err := host.Read(files, path)
	if err != nil {
		return found{}, false
	}
	h, err := assignment.ReadHandIn(data)
	return found{h, filedialog.OwnFile{Path: path, Content: data}}, err == nil
}

// autosaves lists the hand-ins among those of earlier runs, latest first.
func autosaves(space *workspace.Workspace) []found {
	var all []found
	for _, entry := range space.Earlier() {
		if !store.IsHandIn(entry.Path) {
			continue
		}
		if earlier, ok := readHandIn(space.Files, entry.Path); ok {
			all = append(all, earlier)
		}
	}
	return all
}

// newFile takes on a hand-in, and adds what the student has done since in the file to hand in or in an autosave.
// The file that it came from is zero if it is new. It reports whether an autosave had more.
func newFile(space *workspace.Workspace, h *assignment.HandIn, from filedialog.OwnFile) (f *file, caughtUp bool) {
	f = &file{HandIn: h, space: space, autosave: space.NewAutosave(store.HandInFile), lastLooked: time.Now()}
	if from.Path != "" && filepath.Dir(from.Path) != store.Autosaves(space.Files).Path() {
		f.own = from
		f.ownWork, _ = h.Encode() // at worst it counts as not saved
	} else {
		f.findOwn()
	}
	caughtUp, spent := f.catchUpWithAutosaves()
	if spent.Path != "" {
		f.resumedFrom = spent.Path
		f.autosave.Succeeds(spent.Path, spent.Content)
	}
	f.encoded, f.fault = f.Encode()
	return f, caughtUp
}

// catchUpWithAutosaves also returns the latest one, if any, that has nothing that the hand-in now lacks.
func (f *file) catchUpWithAutosaves() (caughtUp bool, spent filedialog.OwnFile) {
	for _, earlier := range autosaves(f.space) {
		if !f.IsSameWork(earlier.HandIn) {
			continue
		}
		took, hasAll := f.CatchUp(earlier.HandIn)
		caughtUp = caughtUp || took
		f.hasRival = f.hasRival || !hasAll
		if hasAll && spent.Path == "" {
			spent = earlier.from
		}
	}
	return caughtUp, spent
}

// findOwn goes on from a file that was saved under the usual name.
func (f *file) findOwn() {
	path, _ := f.space.Files.Abs(f.usualName()) // without it nothing is found
	saved, ok := readHandIn(f.space.Files, path)
	if !ok || !f.IsSameWork(saved.HandIn) {
		return
	}
	if _, hasAll := f.CatchUp(saved.HandIn); hasAll {
		f.own = saved.from
		f.ownWork, _ = saved.Encode()
	}
}

func (f *file) usualName() string {
	return f.ID.FileName(filedialog.FileName(f.Assignment.Title+".", ""), "json")
}

// changed has the autosave written.
func (f *file) changed() {
	encoded, err := f.Encode()
	f.encoded = encoded
	f.fault = err
	f.autosave.Save(func() ([]byte, error) { return encoded, err })
}

// isWorkedElsewhere reports whether another copy of the program has autosaved the same work since the last look.
func (f *file) isWorkedElsewhere() bool {
	since := f.lastLooked
	f.lastLooked = time.Now()
	return slices.ContainsFunc(store.Autosaves(f.space.Files).Recent(), func(e store.Entry) bool {
		if !store.IsHandIn(e.Path) || e.Path == f.autosave.Path() || !e.Modified.After(since) {
			return false
		}
		other, ok := readHandIn(f.space.Files, e.Path)
		return ok && f.IsSameWork(other.HandIn)
	})
}

// changeID is ChangeID, and adds any earlier work under that id. A file that was saved under the other is left alone.
func (f *file) changeID(id assignment.ID) {
	isAnother := !id.Is(f.ID)
	f.ChangeID(id)
	if isAnother {
		f.own = filedialog.OwnFile{}
		f.ownWork = nil
		f.findOwn()
		f.catchUpWithAutosaves()
	}
	f.changed()
}

// isSaved reports whether the file to hand in has all the work.
func (f *file) isSaved() bool {
	if bytes.Equal(f.own.Content, f.encoded) {
		f.ownWork = f.encoded
	}
	return f.fault == nil && bytes.Equal(f.ownWork, f.encoded)
}

func (f *file) hasWork() bool {
	return slices.ContainsFunc(f.Rounds, func(r assignment.Round) bool { return len(r) > 0 })
}

// savePrompt returns the screen that saves the file to hand in.
func (f *file) savePrompt(shell kit.Shell) kit.Screen {
	return filedialog.SaveAs(shell, f.space.Files, filedialog.Request{
		Title:     "Save the file to hand in",
		Suggested: f.usualName(),
		Own:       &f.own,
		Content:   func() ([]byte, error) { return f.encoded, f.fault },
	})
}

// advice says what to do next, by whether the file to hand in is up to date.
func (f *file) advice() string {
	name := filepath.Base(f.own.Path)
	switch {
	case f.isSaved() && host.InBrowser(f.space.Files): // which never replaces a download
		return fmt.Sprintf("All your work is in the newest copy of %s. Hand in that file.", name)
	case f.isSaved():
		return fmt.Sprintf("All your work is in %s. Hand in that file.", name)
	case f.own.Path != "":
		return fmt.Sprintf("Your latest work is not in %s yet. Press s to save it.", name)
	case !f.hasWork():
		return "Choose a problem, and press enter. At the end, s saves the file to hand in."
	}
	return "Press s to save the one file that you hand in."
}
