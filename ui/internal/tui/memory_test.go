package tui

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"pivotlab/ui/internal/host"
)

// memory is a host with no disk, as a browser is. Its working folder is /work.
type memory struct {
	mu     sync.Mutex
	files  fstest.MapFS
	places host.Places
}

// newMemory returns one that holds a problem.
func newMemory() *memory {
	return &memory{files: fstest.MapFS{"work/wyndor.txt": {Data: []byte(wyndor)}}}
}

func (m *memory) Abs(path string) (string, error) {
	if strings.HasPrefix(filepath.ToSlash(path), "/") {
		return filepath.Clean(path), nil
	}
	return filepath.Join("/work", path), nil
}

// key is a path as io/fs wants it.
func (m *memory) key(path string) string {
	path, _ = m.Abs(path)
	return cmp.Or(filepath.ToSlash(path)[1:], ".")
}

func (m *memory) Open(path string) (io.ReadCloser, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.files.Open(m.key(path))
}

func (m *memory) Stat(path string) (fs.FileInfo, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.files.Stat(m.key(path))
}

func (m *memory) List(folder string) ([]fs.DirEntry, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.files.ReadDir(m.key(folder))
}

func (m *memory) Write(path string, data []byte, _ host.WriteOptions) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if old, err := m.files.Stat(m.key(path)); err == nil && old.IsDir() {
		return errors.New("it is a folder")
	}
	m.files[m.key(path)] = &fstest.MapFile{Data: data, ModTime: time.Now()}
	return nil
}

func (m *memory) Remove(path string) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	delete(m.files, m.key(path))
	return nil
}

func (m *memory) Places() host.Places { return m.places }

func TestTheScreenNeedsNoDisk(t *testing.T) {
	files := newMemory()
	files.places = host.Places{State: "/state", Config: "/config"}
	inMemory := func(c *Config) { c.Files = files }

	d := drive(t, "", inMemory).keys("o").shows("wyndor.txt", "2x2 <= 12")
	d.keys("enter n s enter").shows("Saved wyndor.json", "z = 30")
	d.keys("n , end enter")
	if err := d.finish(); err != nil {
		t.Fatal(err)
	}

	drive(t, "", inMemory).keys("o / json enter").shows("pivot 1", "z = 30")
	drive(t, "", inMemory).shows("Continue").keys("enter").shows("Optimal: z = 36")
	if _, err := files.Stat("/config/settings.json"); err != nil {
		t.Errorf("the settings were not kept: %v", err)
	}
}
