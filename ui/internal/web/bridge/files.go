//go:build js

package bridge

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"syscall/js"
	"time"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/session"
)

// The two folders, as page/files.js has them too.
const (
	keptFolder    = "/browser" // in the browser's storage
	workingFolder = "/files"   // what has been opened or downloaded in this tab
)

// missing is the page's word for a file that is not there. Any other fault is worded for the user.
const missing = "missing"

func faultNamed(name string) error {
	if name == missing {
		return fs.ErrNotExist
	}
	return errors.New(name)
}

// Places implements [host.Files].
func (*Page) Places() host.Places { return host.Places{State: keptFolder, Config: keptFolder} }

// Abs implements [host.Files].
func (*Page) Abs(name string) (string, error) { return absolute(name), nil }

func absolute(name string) string {
	if path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(workingFolder, name)
}

// Open implements [host.Files]. Of a larger file than any reader takes, it gets only enough to be refused.
func (p *Page) Open(name string) (io.ReadCloser, error) {
	content, err := p.ask("read", js.ValueOf(absolute(name)), js.ValueOf(session.MaxBytes+1))
	if err != nil {
		return nil, err
	}
	data := make([]byte, content.Length())
	js.CopyBytesToGo(data, content)
	return io.NopCloser(bytes.NewReader(data)), nil
}

// Stat implements [host.Files]. A folder is there if it has a file.
func (p *Page) Stat(name string) (fs.FileInfo, error) {
	found, err := p.ask("stat", js.ValueOf(absolute(name)))
	if err != nil {
		return nil, err
	}
	return infoOf(found), nil
}

// List implements [host.Files].
func (p *Page) List(folder string) ([]fs.DirEntry, error) {
	found, err := p.ask("list", js.ValueOf(absolute(folder)))
	if err != nil {
		return nil, err
	}
	entries := make([]fs.DirEntry, found.Length())
	for k := range entries {
		entries[k] = fs.FileInfoToDirEntry(infoOf(found.Index(k)))
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return entries, nil
}

// Write implements [host.Files].
func (p *Page) Write(name string, data []byte, _ host.WriteOptions) error {
	_, err := p.ask("write", js.ValueOf(absolute(name)), bytesOf(data))
	return err
}

// Remove implements [host.Files].
func (p *Page) Remove(name string) error {
	_, err := p.ask("remove", js.ValueOf(absolute(name)))
	return err
}

// info is an [fs.FileInfo].
type info struct {
	name     string
	size     int64
	modified time.Time
	mode     fs.FileMode
}

func infoOf(v js.Value) info {
	i := info{
		name:     path.Base(v.Get("path").String()),
		size:     int64(v.Get("size").Float()),
		modified: time.UnixMilli(int64(v.Get("modified").Float())),
	}
	if v.Get("isFolder").Truthy() {
		i.mode = fs.ModeDir
	}
	return i
}

func (i info) Name() string       { return i.name }
func (i info) Size() int64        { return i.size }
func (i info) Mode() fs.FileMode  { return i.mode }
func (i info) ModTime() time.Time { return i.modified }
func (i info) IsDir() bool        { return i.mode.IsDir() }
func (i info) Sys() any           { return nil }
