package store

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pivotlab/ui/internal/host"
)

// A Folder holds autosaves.
type Folder struct{ place }

// The endings of the names of what is autosaved.
const (
	SessionFile = ".json"
	DraftFile   = ".txt"                 // an editor's text
	GridFile    = "-grid" + DraftFile    // a tableau that is being typed
	VisitFile   = "-visit" + SessionFile // a session of a lesson, with nothing of the student's own in it

	HandInFile = "-assignment" + SessionFile // all the rounds of an assignment
)

// IsVisit reports whether an autosave is a [VisitFile].
func IsVisit(path string) bool { return strings.HasSuffix(path, VisitFile) }

// IsHandIn reports whether an autosave is a [HandInFile].
func IsHandIn(path string) bool { return strings.HasSuffix(path, HandInFile) }

// IsGrid reports whether an autosave is a [GridFile].
func IsGrid(path string) bool { return strings.HasSuffix(path, GridFile) }

// Autosaves returns the user's folder of them.
func Autosaves(files host.Files) Folder {
	return Folder{placeIn(files, files.Places().State, "autosave")}
}

// HasDraft reports whether a path is that of a [DraftFile] in the folder.
func (f Folder) HasDraft(path string) bool {
	return filepath.Dir(path) == f.path && filepath.Ext(path) == DraftFile
}

// An Entry is an autosaved file.
type Entry struct {
	Path     string
	Modified time.Time
	Size     int64
}

// Recent lists the autosaves, latest first.
func (f Folder) Recent() []Entry {
	return slices.DeleteFunc(f.entries(), func(e Entry) bool {
		return filepath.Ext(e.Path) != SessionFile && filepath.Ext(e.Path) != DraftFile
	})
}

func (f Folder) entries() []Entry {
	listing, _ := f.files.List(f.path) // a folder that is not there yet is empty
	var entries []Entry
	for _, file := range listing {
		if info, err := file.Info(); err == nil && info.Mode().IsRegular() {
			entries = append(entries, Entry{filepath.Join(f.path, file.Name()), info.ModTime(), info.Size()})
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return b.Modified.Compare(a.Modified) })
	return entries
}

// The folder's bounds. Work and visits are counted apart, so that no number of visits pushes work out.
// The few latest files of each stay whatever their size.
const (
	mostWorks  = 200
	mostVisits = 40
	mostBytes  = 100 << 20
	alwaysKept = 3
)

// prune removes the oldest autosaves past the bounds, and what a killed write
// left behind. What cannot be removed now is tried again next time.
func (f Folder) prune(keep string) {
	var works, visits []Entry
	for _, e := range f.Recent() {
		if IsVisit(e.Path) {
			visits = append(visits, e)
		} else {
			works = append(works, e)
		}
	}
	f.trim(works, mostWorks, keep)
	f.trim(visits, mostVisits, keep)
	for _, e := range f.entries() {
		if strings.HasPrefix(filepath.Base(e.Path), host.TemporaryPrefix) && time.Since(e.Modified) > time.Hour {
			_ = f.files.Remove(e.Path)
		}
	}
}

func (f Folder) trim(latestFirst []Entry, mostFiles int, keep string) {
	var bytes int64
	for k, e := range latestFirst {
		bytes += e.Size
		pastBounds := k >= mostFiles || bytes > mostBytes
		if pastBounds && k >= alwaysKept && e.Path != keep {
			_ = f.files.Remove(e.Path)
		}
	}
}
