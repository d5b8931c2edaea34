package session

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
)

// A Damaged error says why a file is not whole, and offers the part that is.
type Damaged struct {
	Cause     error
	Undamaged *Session // the problem and the moves before the fault
}

func (d *Damaged) Error() string { return d.Cause.Error() }

func (d *Damaged) Unwrap() error { return d.Cause }

// Load reads a session's file, and recomputes and checks every move in it.
// Where the problem itself is not damaged, its error is a *Damaged.
func Load(data []byte) (*Session, error) { return LoadWithin(data, OpeningLimits()) }

// LoadWithin is Load under other limits. Past them, its error matches ErrTooMuchWork.
func LoadWithin(data []byte, limits Limits) (*Session, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is over a session's limit of %d MB", MaxBytes>>20)
	}
	data, encodingGuessed := inItsEncoding(data)
	head, moves, fault := parse(data)
	if fault != nil && head.Version == 0 {
		// A field that we do not know may stand before the version that explains it.
		var stamp struct {
			Format  string
			Version int
		}
		if json.Unmarshal(data, &stamp) == nil {
			head.Format = stamp.Format
			head.Version = stamp.Version
			if stamp.Format != formatName {
				fault = nil
			}
		}
	}
	s, err := head.open(fault, encodingGuessed, limits)
	if err != nil {
		return nil, err
	}
	defer s.EndLimits()
	for _, m := range moves {
		if err := s.load(m); err != nil {
			return nil, &Damaged{fmt.Errorf("move %d: %w", len(s.nodes), err), s.endingAt(s.Moves(), s.Moves())}
		}
	}
	if p := s.Practice; p != nil && p.Checksum != p.checksum() {
		s.Practice = nil
		fault = cmp.Or(fault, errors.New("the record of the practice round was edited after it was saved"))
	}
	for _, number := range []int{head.Position, head.End} {
		if fault == nil && (number < 0 || number > s.Moves()) {
			fault = fmt.Errorf("the saved position is at move %d, but the file has only %d", number, s.Moves())
		}
	}
	if fault != nil {
		return nil, &Damaged{fault, s.endingAt(s.Moves(), s.Moves())}
	}
	return s.endingAt(head.Position, head.End), nil
}

func (s *Session) endingAt(position, end int) *Session {
	s.Jump(s.nodes[end])
	s.Jump(s.nodes[position])
	return s
}

// open starts the session that a file's head describes. A fault of parsing is
// the reason given for whatever is missing.
func (h fileHead) open(fault error, encodingGuessed bool, limits Limits) (*Session, error) {
	switch {
	case h.Format != formatName:
		return nil, cmp.Or(fault, errors.New("this JSON is not a pivotlab session; "+
			"to save one, press s in the stepper or use solve --save"))
	case h.Version > formatVersion:
		return nil, fmt.Errorf(
			"this session has format version %d, which is newer than the %d that this pivotlab reads; "+
				"upgrade pivotlab to open it", h.Version, formatVersion)
	case h.Version < 1:
		return nil, cmp.Or(fault, errors.New("the session has no valid format version"))
	case h.Problem == nil || h.Settings == nil:
		return nil, cmp.Or(fault, errors.New("the session has no problem, or no settings"))
	case h.Practice == nil && h.Attempts != nil:
		return nil, errors.New(`the session has attempts, but no field "practice"`)
	}
	var d decoder
	source := Source{
		Title:   h.Title,
		Text:    strings.Join(h.Text, "\n") + "\n",
		Problem: d.problem(h.Problem),
		Notices: h.Notices,
	}
	if h.Checksum != checksum(h.Text, h.Problem) {
		d.fail(h.errChanged(encodingGuessed))
	}
	f := h.Settings
	settings := Settings{
		Strategy: tableau.Strategy{Rule: f.Rule, Tie: f.Tie, Seed: f.Seed, Integer: f.Integer},
		Lesson:   f.Lesson,
		Notation: f.Notation,
		Book:     f.Book,
		Options:  tableau.Options{Start: f.Start, Basis: f.Basis, Method: f.Method, Slacks: d.name(f.Slacks)},
	}
	settings.Options.ImplicitBounds = f.Bounds == bounded.Implicit
	if f.Bounds != "" && !slices.Contains(bounded.Treatments(), f.Bounds) {
		d.fail(fmt.Errorf("unknown way to treat bounds %.40q", f.Bounds))
	}
	settings.Branching = f.BranchRule
	d.setup(f.fileSetup, &settings.Options)
	settings.Options.Given = d.given(f.Given)
	d.fail(settings.Branching.validate())
	if err := cmp.Or(d.err, settings.Strategy.Validate(), checkNote(h.Note)); err != nil {
		return nil, err
	}
	s, err := NewWithin(source.withIntegersOfText(), settings, limits)
	if err != nil {
		return nil, err
	}
	s.Annotate(h.Note)
	s.Checks = h.Checks
	s.Practice = h.Practice
	if s.Practice != nil {
		s.Practice.Attempts = h.Attempts
	}
	return s, nil
}

func checkNote(note string) error {
	if utf8.RuneCountInString(note) > MaxNote {
		return fmt.Errorf("a note is over the limit of %d characters", MaxNote)
	}
	return nil
}

// load makes a file's next move.
func (s *Session) load(f fileMove) error {
	number := len(s.nodes)
	switch {
	case f.Number != number:
		return fmt.Errorf("it is numbered %d, so a move is missing or out of order", f.Number)
	case f.After < 0 || f.After >= number:
		return fmt.Errorf("it follows move %d, which does not come before it", f.After)
	}
	if _, known := moveKinds[f.Kind]; !known {
		return fmt.Errorf("this pivotlab has no move of the kind %.40q; a newer one may have saved it", f.Kind)
	}
	if err := s.meter.goTo(s, s.nodes[f.After]); err != nil {
		return err
	}
	m, err := moveOn(s.current.Tableau(), f)
	if err == nil && f.Change != nil {
		m.Change, err = decodeChange(s.current.problem, f)
	}
	err = cmp.Or(err, checkNote(f.Note))
	if err == nil {
		err = s.Play(m)
	}
	switch {
	case err != nil && f.Enter != "" && !bounded.IsFlip(m) && !errors.Is(err, ErrTooMuchWork):
		return fmt.Errorf("%.40s in, %.40s out is impossible: %w", f.Enter, f.Leave, err)
	case err != nil:
		return err
	case s.current.id != number:
		return fmt.Errorf("it repeats move %d", s.current.id)
	case f.Note != "":
		s.Annotate(f.Note)
	}
	return nil
}

func moveOn(t *tableau.Tableau, f fileMove) (tableau.Move, error) {
	m := tableau.Move{
		Kind:     f.Kind,
		Row:      tableau.None,
		Column:   tableau.None,
		Strategy: tableau.Strategy{Rule: f.Rule, Tie: f.Tie, Seed: f.Seed},
	}
	kind := moveKinds[f.Kind]
	if f.Kind == tableau.ObjectiveCut {
		m.Row = tableau.CostRow
	}
	if kind.enters {
		m.Column = t.ColumnNamed(f.Enter)
		if m.Column == tableau.None {
			return m, fmt.Errorf("there is no variable %.40q", f.Enter)
		}
	}
	if kind.leaves {
		m.Row = t.RowOf(t.ColumnNamed(f.Leave))
		if m.Row == tableau.None {
			return m, fmt.Errorf("%.40q is not a basic variable at that step", f.Leave)
		}
	}
	return m, nil
}
