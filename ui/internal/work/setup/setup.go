// Package setup describes the options of the engine that a course chooses once for all its
// problems: the names of the added variables, and M. Flags, menus, lessons and books all read this list.
package setup

import (
	"cmp"
	"fmt"

	"pivotlab/tableau"
)

// A Setting is one of those options, as a person writes it.
type Setting struct {
	Key     string // as a flag, and in a file
	Title   string // in a menu
	About   string
	Choices []Choice // the usual values, the default first
	Closed  bool     // it takes no others

	// Value spells what the options have, as Set reads it.
	Value func(o tableau.Options) string
	// Set reads a value. Its error says what is allowed, to follow "KEY cannot be VALUE".
	Set func(o *tableau.Options, text string) error
}

// A Choice is a value that a menu offers.
type Choice struct{ Value, Example, About string }

// Settings lists them all.
func Settings() []Setting { return append(Names(), M) }

// Names lists those that name variables.
func Names() []Setting { return []Setting{Slacks, Surpluses, Artificials, Numbering} }

// Read is Set for a line of a file. Its error names the key and the value too.
func (s Setting) Read(o *tableau.Options, text string) error {
	if err := s.Set(o, text); err != nil {
		return Refusal(s.Key, text, err)
	}
	return nil
}

// Refusal says that a setting cannot have a value, and why.
func Refusal(key, value string, why error) error {
	return fmt.Errorf("%s cannot be %.30q; %w", key, value, why)
}

// IsDefault reports whether the options have the setting's default.
func (s Setting) IsDefault(o tableau.Options) bool { return s.Value(o) == s.Choices[0].Value }

// Of returns the options with only these settings, and the way to treat bounds: no start, basis or method.
func Of(o tableau.Options) tableau.Options {
	return tableau.Options{
		Slacks:         o.Slacks,
		Surpluses:      o.Surpluses,
		Artificials:    o.Artificials,
		NumberByRow:    o.NumberByRow,
		M:              o.M,
		ImplicitBounds: o.ImplicitBounds,
	}
}

// WithNames returns the options, with the other's names for the added variables.
func WithNames(o, other tableau.Options) tableau.Options {
	o.Slacks = other.Slacks
	o.Surpluses = other.Surpluses
	o.Artificials = other.Artificials
	o.NumberByRow = other.NumberByRow
	return o
}

// Starting is Of, with a start.
func Starting(start tableau.Start, o tableau.Options) tableau.Options {
	o = Of(o)
	o.Start = start
	return o
}

// Same reports whether two options with one start agree in every setting that bears on it.
func Same(a, b tableau.Options) bool {
	return SameNames(a, b) && (a.Start != tableau.BigM || M.Value(a) == M.Value(b))
}

// SameNames reports whether two options name the added variables alike.
func SameNames(a, b tableau.Options) bool {
	for _, s := range Names() {
		if s.Value(a) != s.Value(b) {
			return false
		}
	}
	return true
}

// Filled returns the options, with the other's value for each setting that they leave out.
func Filled(o, other tableau.Options) tableau.Options {
	o.Slacks = cmp.Or(o.Slacks, other.Slacks)
	o.Surpluses = cmp.Or(o.Surpluses, other.Surpluses)
	o.Artificials = cmp.Or(o.Artificials, other.Artificials)
	o.NumberByRow = o.NumberByRow || other.NumberByRow
	o.M = cmp.Or(o.M, other.M)
	return o
}
