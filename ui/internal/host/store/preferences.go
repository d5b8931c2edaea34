package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"pivotlab/ui/internal/host"
)

const preferencesVersion = 1

// Preferences are what a user sets once for all their work. An empty one is the default.
type Preferences struct {
	Version  int    `json:"version"`
	Notation string `json:"notation,omitempty"`
	Slacks   string `json:"slacks,omitempty"`
	Rule     string `json:"rule,omitempty"`
	Theme    string `json:"theme,omitempty"`

	// These need no new version: a release that does not know them reads the rest.
	Background string `json:"background,omitempty"`
	Book       string `json:"book,omitempty"` // as a session keeps it. Notation and Slacks override it.
	Page       string `json:"page,omitempty"` // the address that links were last made for
}

// A PreferencesFile is where they are kept.
type PreferencesFile struct{ place }

// UserPreferences returns the user's file of them.
func UserPreferences(files host.Files) PreferencesFile {
	return PreferencesFile{placeIn(files, files.Places().Config, "settings.json")}
}

// Load returns the defaults if the file is missing, and with an error if it cannot be read.
func (f PreferencesFile) Load() (Preferences, error) {
	data, err := host.Read(f.files, f.path)
	if errors.Is(err, fs.ErrNotExist) {
		return Preferences{}, nil
	}
	var p Preferences
	if err == nil {
		// An editor may have added a byte-order mark, or saved it as UTF-16.
		data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	}
	if err == nil {
		err = json.Unmarshal(data, &p)
	}
	if err == nil && p.Version > preferencesVersion {
		err = fmt.Errorf("it has version %d, which a newer pivotlab wrote", p.Version)
	}
	if err != nil {
		return Preferences{}, fmt.Errorf("cannot read %s: %w", f.path, host.Cause(err))
	}
	return p, nil
}

// Save replaces the file, unless it is one that could not be read.
func (f PreferencesFile) Save(p Preferences) error {
	if f.nowhere() {
		return nil
	}
	if _, err := f.Load(); err != nil {
		return fmt.Errorf("%w; fix or delete that file first", err)
	}
	p.Version = preferencesVersion
	data, _ := json.MarshalIndent(p, "", "  ") // strings always can be
	return f.write(append(data, '\n'))
}
