package assignment

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/textfile"
)

// MaxHandInBytes is the limit of a hand-in's file.
const MaxHandInBytes = 20 << 20

const (
	handInFormat  = source.HandInFormat
	handInVersion = 1
)

// A HandIn is one student's work on an assignment. It holds no score.
type HandIn struct {
	ID         ID
	Assignment *Assignment // as the student's file has it
	Rounds     []Round     // one for each item
	// EarlierIDs are those under which some of Rounds was done, before the id was changed.
	EarlierIDs []ID

	setAside []fileWork // see ChangeID
}

// A Round is the file of an ordinary practice session. It is empty for a problem that was not begun.
type Round []byte

// RoundOf returns a session as a hand-in keeps it.
func RoundOf(s *session.Session) (Round, error) { return s.Snapshot().Encode() }

// Load is session.LoadWithin, and checks the book too.
func (r Round) Load(limits session.Limits) (*session.Session, error) {
	s, err := session.LoadWithin(r, limits)
	if err != nil {
		return nil, err
	}
	if _, err := textbook.Stored(s.Settings.Book); err != nil {
		return nil, fmt.Errorf("its book cannot be read: %w", err)
	}
	return s, nil
}

// These types are the file, which docs/assignments.md describes. Every later release must go on reading them.
type (
	fileHandIn struct {
		Format     string   `json:"format"`
		Version    int      `json:"version"`
		Title      string   `json:"title"` // only for lists of files
		Assignment []string `json:"assignment"`
		fileWork
		SetAside   []fileWork `json:"set_aside,omitempty"`
		EarlierIDs []string   `json:"earlier_ids,omitempty"`
	}
	fileWork struct {
		ID     string            `json:"id"`
		Rounds []json.RawMessage `json:"rounds"`
	}
)

// NewHandIn returns one with no problem begun.
func NewHandIn(a *Assignment, id ID) *HandIn {
	return &HandIn{ID: id, Assignment: a, Rounds: make([]Round, len(a.Items))}
}

// Title names it in a list.
func (h *HandIn) Title() string { return h.Assignment.Title + " (" + h.ID.String() + ")" }

// ReadHandIn reads a hand-in's file. It leaves each round to Round.Load, so that a damaged one spoils no other.
func ReadHandIn(data []byte) (*HandIn, error) {
	if len(data) > MaxHandInBytes {
		return nil, fmt.Errorf("the file is over a hand-in's limit of %d MB", MaxHandInBytes>>20)
	}
	var f fileHandIn
	err := json.Unmarshal(textfile.UTF8(data), &f)
	switch {
	case f.Version > handInVersion:
		return nil, fmt.Errorf("this hand-in has format version %d; upgrade pivotlab to open it", f.Version)
	case err != nil || f.Format != handInFormat || f.Version < 1:
		return nil, errors.New("this hand-in is cut short or was edited; " +
			"the student's home screen may list a whole copy, on the computer where it was saved")
	}
	id, err := ParseID(f.ID)
	if err != nil {
		return nil, err
	}
	a, err := Parse([]byte(strings.Join(f.Assignment, "\n")))
	if err != nil {
		return nil, fmt.Errorf("its copy of the assignment cannot be read: %w", err)
	}
	for _, work := range append(slices.Clone(f.SetAside), f.fileWork) {
		if len(work.Rounds) != len(a.Items) {
			return nil, errors.New("this hand-in was edited: it does not have one entry for each problem")
		}
	}
	h := &HandIn{ID: id, Assignment: a, Rounds: f.rounds(), setAside: f.SetAside}
	for _, text := range f.EarlierIDs {
		earlier, err := ParseID(text)
		if err != nil {
			return nil, err
		}
		h.EarlierIDs = append(h.EarlierIDs, earlier)
	}
	return h, nil
}

func (w fileWork) rounds() []Round {
	rounds := make([]Round, len(w.Rounds))
	for k, raw := range w.Rounds {
		if string(raw) != "null" {
			rounds[k] = Round(raw)
		}
	}
	return rounds
}

func workOf(id ID, rounds []Round) fileWork {
	w := fileWork{ID: id.String(), Rounds: make([]json.RawMessage, len(rounds))}
	for k, round := range rounds {
		if len(round) > 0 {
			w.Rounds[k] = json.RawMessage(round)
		}
	}
	return w
}

// Encode returns the hand-in's file.
func (h *HandIn) Encode() ([]byte, error) {
	var earlierIDs []string
	for _, id := range h.EarlierIDs {
		earlierIDs = append(earlierIDs, id.String())
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := encoder.Encode(fileHandIn{
		Format:     handInFormat,
		Version:    handInVersion,
		Title:      h.Title(),
		Assignment: strings.Split(strings.TrimRight(h.Assignment.Text, "\n"), "\n"),
		fileWork:   workOf(h.ID, h.Rounds),
		SetAside:   h.setAside,
		EarlierIDs: earlierIDs,
	})
	if out.Len() > MaxHandInBytes {
		return nil, fmt.Errorf("the file is over a hand-in's limit of %d MB", MaxHandInBytes>>20)
	}
	return textfile.EscapeControls(out.Bytes()), err
}

// setAsideFor returns an index, or -1.
func (h *HandIn) setAsideFor(id ID) int {
	return slices.IndexFunc(h.setAside, func(w fileWork) bool { return id.Is(ID{w.ID}) })
}

// ChangeID makes it another student's. The rounds on generated problems are set aside in the file,
// and come back with their id.
func (h *HandIn) ChangeID(id ID) {
	old := h.ID
	h.ID = id
	if id.Is(old) {
		return
	}
	leaving := make([]Round, len(h.Rounds))
	returning := make([]Round, len(h.Rounds))
	if k := h.setAsideFor(id); k >= 0 {
		returning = h.setAside[k].rounds()
		h.setAside = slices.Concat(h.setAside[:k], h.setAside[k+1:])
	}
	h.Rounds = slices.Clone(h.Rounds)
	for k, item := range h.Assignment.Items {
		if item.Fixed == nil {
			leaving[k] = h.Rounds[k]
			h.Rounds[k] = returning[k]
		} else if len(h.Rounds[k]) > 0 && !slices.ContainsFunc(h.EarlierIDs, old.Is) {
			h.EarlierIDs = append(slices.Clip(h.EarlierIDs), old)
		}
	}
	if slices.ContainsFunc(leaving, func(r Round) bool { return len(r) > 0 }) {
		h.setAside = append(slices.Clip(h.setAside), workOf(old, leaving))
	}
}
