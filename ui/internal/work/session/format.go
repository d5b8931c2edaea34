package session

import (
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
)

// These types are the session file, which docs/sessions.md
// describes. Every later release must go on reading them.
const (
	formatName    = "pivotlab-session"
	formatVersion = 2 // the newest; see Snapshot.Version
)

// The limits of a session file.
const (
	MaxBytes      = 100 << 20
	MaxMoves      = 200_000
	MaxNote       = 2000 // characters
	maxRows       = 2000 // a problem's 1,000, each perhaps read as two
	maxVariables  = 2000
	longestNumber = 20_000
)

var errTooManyMoves = fmt.Errorf("a session can have at most %d moves", MaxMoves)

type fileProblem struct {
	Name        string           `json:"name,omitempty"`
	Sense       string           `json:"sense"`
	Objective   string           `json:"objective,omitempty"`
	Constant    string           `json:"constant"`
	Variables   []fileVariable   `json:"variables"`
	Constraints []fileConstraint `json:"constraints"`
	Parameter   *fileParameter   `json:"parameter,omitempty"` // in version 2
}

type fileVariable struct {
	Name  string `json:"name"`
	Cost  string `json:"cost"`
	Lower string `json:"lower,omitempty"`
	Upper string `json:"upper,omitempty"`

	Integer bool `json:"integer,omitempty"` // in version 2
}

type fileConstraint struct {
	Name    string            `json:"name"`
	Terms   map[string]string `json:"terms"`
	Lower   string            `json:"lower,omitempty"`
	Upper   string            `json:"upper,omitempty"`
	Defines string            `json:"defines,omitempty"`
}

type fileSettings struct {
	Rule     tableau.Rule      `json:"rule"`
	Tie      tableau.Tie       `json:"tie"`
	Seed     uint64            `json:"seed,string"` // a string, as JavaScript would round it
	Start    tableau.Start     `json:"start"`
	Basis    []string          `json:"basis,omitempty"`
	Given    *fileGiven        `json:"given,omitempty"`
	Method   tableau.Method    `json:"method,omitempty"`
	Bounds   bounded.Treatment `json:"bounds,omitempty"`
	Slacks   string            `json:"slacks,omitempty"`
	Notation string            `json:"notation,omitempty"`
	Lesson   string            `json:"lesson,omitempty"`
	Book     string            `json:"book,omitempty"`

	Integer tableau.IntegerMethod `json:"integer,omitempty"`

	BranchRule
	fileSetup
}

// A fileMove names its variables, so that a person can read it, and so that
// loading has something to check.
type fileMove struct {
	Number int              `json:"n"`
	After  int              `json:"after"` // the move that it follows; 0 is the first tableau
	Kind   tableau.MoveKind `json:"kind"`
	Enter  string           `json:"enter,omitempty"`
	Leave  string           `json:"leave,omitempty"`
	Rule   tableau.Rule     `json:"rule,omitempty"`
	Tie    tableau.Tie      `json:"tie,omitempty"`
	Seed   uint64           `json:"seed,string,omitempty"`
	Change *fileChange      `json:"change,omitempty"`
	Note   string           `json:"note,omitempty"`
}

type fileChange struct {
	Of         string          `json:"of,omitempty"` // the constraint or the variable
	Value      string          `json:"value,omitempty"`
	Constraint *fileConstraint `json:"constraint,omitempty"`
	Basis      []string        `json:"basis,omitempty"`

	// These are in version 2. Each has numbers by name.
	Costs  map[string]string `json:"costs,omitempty"`
	RHS    map[string]string `json:"rhs,omitempty"`
	Column map[string]string `json:"column,omitempty"`
	Slacks map[string]string `json:"slacks,omitempty"`
}

// fileHead is all of a file but its moves.
type fileHead struct {
	Format   string
	Version  int
	Title    string
	Text     []string
	Notices  []string
	Problem  *fileProblem
	Checksum string
	Settings *fileSettings
	Note     string
	Checks   Checks
	Practice *Practice
	Attempts []Attempt
	Position int
	End      int
}

var errTooManyAttempts = fmt.Errorf("a session can have at most %d attempts", MaxAttempts)
