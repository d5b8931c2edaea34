// Package hosttest has a stand-in for a browser, for tests.
package hosttest

import (
	"sync/atomic"

	"pivotlab/ui/internal/host"
)

// A Browser is a [host.Browser] over other files. It notes what it is asked to do.
type Browser struct {
	host.Files
	Page        string // its address
	RefusesCopy bool

	Clipboard string
	Dark      bool
	Keyboard  bool
	Pickers   int // that have been opened
	Forgotten int // times
	Yields    atomic.Int64
}

// Address implements [host.Browser].
func (b *Browser) Address() string { return b.Page }

// ChooseFile implements [host.Browser].
func (b *Browser) ChooseFile() { b.Pickers++ }

// Copy implements [host.Browser].
func (b *Browser) Copy(text string) bool {
	if !b.RefusesCopy {
		b.Clipboard = text
	}
	return !b.RefusesCopy
}

// Paint implements [host.Browser].
func (b *Browser) Paint(dark bool) { b.Dark = dark }

// OfferKeyboard implements [host.Browser].
func (b *Browser) OfferKeyboard(offered bool) { b.Keyboard = offered }

// Forget implements [host.Browser].
func (b *Browser) Forget() { b.Forgotten++ }

// Yield implements [host.Browser].
func (b *Browser) Yield() { b.Yields.Add(1) }
