//go:build unix

package book

import (
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
)

// nearby is the disk for one run, with paths that do not name the temporary folder.
type nearby struct {
	host.Disk

	writing sync.Mutex
	ended   bool
}

func (*nearby) Abs(path string) (string, error) {
	if filepath.IsAbs(path) {
		return path, nil
	}
	return filepath.Join("..", workingFolder, path), nil
}

// List refuses a folder named locked, as the system would for anyone but root.
func (n *nearby) List(folder string) ([]fs.DirEntry, error) {
	if filepath.Base(folder) == "locked" {
		return nil, fs.ErrPermission
	}
	return n.Disk.List(folder)
}

func (n *nearby) Write(path string, data []byte, options host.WriteOptions) error {
	n.writing.Lock()
	defer n.writing.Unlock()
	if n.ended {
		return fs.ErrClosed
	}
	return n.Disk.Write(path, data, options)
}

// endRun lets a write finish, and refuses any later one. An autosave goes on in the
// background, and would otherwise land in whatever folder the test has moved on to.
func (n *nearby) endRun() {
	n.writing.Lock()
	defer n.writing.Unlock()
	n.ended = true
}

func TestAnAutosaveThatOutlivesItsRunWritesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	disk := &nearby{Disk: host.Disk{Folders: host.Places{State: "state"}}}
	autosave := store.Autosaves(disk).NewAutosave(".json")
	movedOn := make(chan struct{})
	autosave.Save(func() ([]byte, error) {
		<-movedOn
		return []byte("{}"), nil
	})
	disk.endRun()
	t.Chdir(t.TempDir())
	close(movedOn)
	if autosave.Flush() == nil {
		t.Error("the autosave was written")
	}
	left, err := os.ReadDir(".")
	check(t, err)
	if len(left) > 0 {
		t.Errorf("%s was left in the next folder", left[0].Name())
	}
}
