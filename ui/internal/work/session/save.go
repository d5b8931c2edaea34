package session

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/textfile"
)

// A Snapshot is a session as it stood. Taking one is quick, and it may be
// encoded on another goroutine while the session goes on.
type Snapshot struct {
	source        Source
	settings      Settings
	practice      *Practice
	checks        Checks
	nodes         []*Node // only their unchanging fields are read
	notes         map[*Node]string
	position, end int
}

// Snapshot returns the session as it stands.
func (s *Session) Snapshot() Snapshot {
	practice := s.Practice
	if practice != nil {
		practice = new(*practice) // attempts are only ever added
	}
	return Snapshot{
		source:   s.Source,
		settings: s.Settings,
		practice: practice,
		checks:   s.Checks,
		nodes:    s.nodes,
		notes:    maps.Clone(s.notes),
		position: s.current.id,
		end:      s.current.End().id,
	}
}

// Encode returns the session's file: one JSON object, with a line to each row and
// each move. The moves come last, so that a file cut short loses only the latest.
func (s Snapshot) Encode() ([]byte, error) {
	if len(s.nodes)-1 > MaxMoves {
		return nil, errTooManyMoves
	}
	text := strings.Split(strings.TrimRight(s.source.Text, "\n"), "\n")
	problem := encodeProblem(s.nodes[0].problem, s.Version())
	strategy := s.settings.Strategy
	options := s.settings.Options
	var w writer
	w.WriteString("{\n")
	member(&w, 1, "format", formatName)
	member(&w, 1, "version", s.Version())
	member(&w, 1, "title", strings.ToValidUTF8(s.source.Title, "?"))
	list(&w, 1, "text", len(text), func(k int) string { return text[k] })
	notices := s.storedNotices()
	list(&w, 1, "notices", len(notices), func(k int) string { return notices[k] })
	w.problem(problem)
	member(&w, 1, "checksum", checksum(text, problem))
	member(&w, 1, "settings", fileSettings{
		Rule:     cmp.Or(strategy.Rule, tableau.MostNegative),
		Tie:      cmp.Or(strategy.Tie, tableau.LowestIndex),
		Seed:     strategy.Seed,
		Start:    cmp.Or(options.Start, tableau.TwoPhase),
		Basis:    options.Basis,
		Given:    encodeGiven(options.Given),
		Method:   options.Method,
		Bounds:   bounded.Written(options),
		Slacks:   options.Slacks,
		Notation: s.settings.Notation,
		Lesson:   s.settings.Lesson,
		Book:     s.settings.Book,
		Integer:  encodeIntegerMethod(strategy.Integer),

		BranchRule: s.settings.Branching.stored(),
		fileSetup:  encodeSetup(options),
	})
	member(&w, 1, "note", s.notes[s.nodes[0]])
	if s.checks != (Checks{}) {
		member(&w, 1, "checks", s.checks)
	}
	member(&w, 1, "position", s.position)
	member(&w, 1, "end", s.end)
	if p := s.practice; p != nil {
		summed := *p
		summed.Checksum = p.checksum()
		member(&w, 1, "practice", summed)
		list(&w, 1, "attempts", len(p.Attempts), func(k int) Attempt { return p.Attempts[k] })
	}
	list(&w, 1, "moves", len(s.nodes)-1, func(k int) fileMove { return s.move(s.nodes[k+1]) })
	w.close("}\n")
	data := textfile.EscapeControls(w.Bytes())
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the session would pass the limit of %d MB", MaxBytes>>20)
	}
	return data, nil
}

func (s Snapshot) move(n *Node) fileMove {
	a := n.arrival
	m := fileMove{
		Number: n.id, After: n.parent.id, Kind: a.Kind, Enter: a.Enter, Leave: a.Leave,
		Rule: a.Strategy.Rule, Tie: a.Strategy.Tie, Seed: a.Strategy.Seed, Note: s.notes[n],
	}
	if write := moveKinds[a.Kind].writeChange; write != nil {
		m.Change = write(n.problem, a.Change)
	}
	if m.Tie == tableau.LowestIndex {
		m.Tie = ""
	}
	return m
}

// A writer lays JSON out by lines, which the standard indenter cannot: it
// would give every field of every move a line of its own.
type writer struct{ bytes.Buffer }

func (w *writer) problem(p *fileProblem) {
	w.WriteString("  \"problem\": {\n")
	member(w, 2, "name", p.Name)
	member(w, 2, "sense", p.Sense)
	member(w, 2, "objective", p.Objective)
	member(w, 2, "constant", p.Constant)
	list(w, 2, "variables", len(p.Variables), func(k int) fileVariable { return p.Variables[k] })
	list(w, 2, "constraints", len(p.Constraints), func(k int) fileConstraint { return p.Constraints[k] })
	if p.Parameter != nil {
		member(w, 2, "parameter", *p.Parameter)
	}
	w.close("  },\n")
}

// close ends an object or a list, taking the comma off its last line.
func (w *writer) close(ending string) {
	w.Truncate(w.Len() - len(",\n"))
	w.WriteString("\n" + ending)
}

type encodable interface {
	fileParameter |
		string | int | fileSettings | fileVariable | fileConstraint | fileMove | Practice | Attempt | Checks
}

func line[T encodable](w *writer, depth int, before string, value T) {
	w.WriteString(strings.Repeat("  ", depth) + before)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // these types always can be
	w.Truncate(w.Len() - len("\n"))
	w.WriteString(",\n")
}

func member[T encodable](w *writer, depth int, name string, value T) {
	line(w, depth, `"`+name+`": `, value)
}

func list[T encodable](w *writer, depth int, name string, count int, element func(int) T) {
	indent := strings.Repeat("  ", depth)
	w.WriteString(indent + `"` + name + `": [`)
	if count == 0 {
		w.WriteString("],\n")
		return
	}
	w.WriteByte('\n')
	for k := range count {
		line(w, depth+1, "", element(k))
	}
	w.close(indent + "],\n")
}
