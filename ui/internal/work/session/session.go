// Package session keeps a student's work on one problem: the tree of moves
// made from its first tableau, and the position in it.
package session

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/setup"
	"pivotlab/ui/internal/work/traits"
)

// A Source is a problem together with where it came from.
type Source struct {
	Title   string
	Text    string // as it was typed
	Problem *tableau.Problem
	Notices []string // what the reader assumed about Text

	Unsigned []string // see lpfile.File; a session's file does not keep them
	Tableau  *Tableau // if Text is one; a session's file keeps only the Settings that follow from it
}

// Settings are the choices that a session is worked under.
type Settings struct {
	Strategy tableau.Strategy // may change at any step
	Options  tableau.Options  // fixed, since the first tableau follows from them
	Lesson   string           // that the work began from, if any: a built-in one's name, or another's whole text
	Notation string           // its name; empty leaves the choice to whoever opens the session
	Book     string           // a built-in one's name, or another's whole text; empty is the default

	Branching BranchRule // may change at any step
}

// A Session is a tree of moves and a position in it. No work is ever taken
// out: choosing differently after an undo starts another branch.
type Session struct {
	Source   Source
	Settings Settings
	Practice *Practice // nil unless the work is a round with the tutor
	Checks   Checks

	nodes       []*Node // in the order they were made, so the root first
	current     *Node
	notes       map[*Node]string
	annotations int // how often a note was set
	cache       cache
	onlyEnd     bool // see KeepOnlyEnd
	meter       meter
}

// New starts a session at the problem's first tableau.
func New(source Source, settings Settings) (*Session, error) {
	source = source.Under(settings.Strategy.Integer)
	if err := checkParameter(source, settings); err != nil {
		return nil, err
	}
	first, err := tableau.New(source.Problem, settings.Options)
	if err != nil {
		return nil, err
	}
	return startingAt(first, first.Problem(), source, settings), nil
}

func startingAt(first *tableau.Tableau, problem *tableau.Problem, source Source, settings Settings) *Session {
	s := &Session{Source: source, Settings: settings, cache: newCache(first), notes: map[*Node]string{}}
	s.current = s.add(&Node{problem: problem}, first)
	return s
}

func (s *Session) add(n *Node, t *tableau.Tableau) *Node {
	n.session = s
	n.id = len(s.nodes)
	n.basisHash = hashBasis(t)
	if !s.cache.onlyLatest {
		n.progress = progressOf(t)
	}
	s.nodes = append(s.nodes, n)
	s.cache.put(n, t)
	return n
}

// Root returns the node of the first tableau.
func (s *Session) Root() *Node { return s.nodes[0] }

// Current returns the node at the position.
func (s *Session) Current() *Node { return s.current }

// Play makes a move at the position and goes to its result.
func (s *Session) Play(m tableau.Move) error {
	if err := s.Full(); err != nil {
		return err
	}
	if s.meter.budget != nil {
		return s.meter.play(s, m)
	}
	after, err := s.current.Tableau().Apply(m)
	if err != nil {
		return err
	}
	s.Record(m, after)
	return nil
}

// Full returns an error if the session can take no more moves.
func (s *Session) Full() error {
	if len(s.nodes) > MaxMoves {
		return errTooManyMoves
	}
	return nil
}

// Record is Play for a move whose result has been worked out already.
// A move that was made here before leads to the same node again.
func (s *Session) Record(m tableau.Move, after *tableau.Tableau) {
	parent := s.current
	m.Strategy = recordedStrategy(m)
	child := parent.childBy(m)
	if child == nil {
		child = s.add(parent.newChild(m, after), after)
	} else {
		s.cache.put(child, after)
	}
	parent.next = child
	s.current = child
}

// recordedStrategy returns a move's strategy in the one spelling that a file keeps.
func recordedStrategy(m tableau.Move) tableau.Strategy {
	if !moveKinds[m.Kind].keepsStrategy {
		return tableau.Strategy{}
	}
	s := tableau.Strategy{
		Rule: cmp.Or(m.Strategy.Rule, tableau.MostNegative),
		Tie:  cmp.Or(m.Strategy.Tie, tableau.LowestIndex),
	}
	if moveKinds[m.Kind].ofCuts {
		s.Integer = tableau.Cuts
	}
	if traits.Of(s.Rule).Seeded {
		s.Seed = m.Strategy.Seed
	}
	return s
}

// Moves counts the moves in the whole tree.
func (s *Session) Moves() int { return len(s.nodes) - 1 }

// Annotate sets the note at the position. An empty one takes it away.
func (s *Session) Annotate(note string) {
	s.notes[s.current] = note
	s.annotations++
}

// A State differs whenever a session has changed in a way that its file would show.
type State struct {
	moves, annotations, attempts int
	position                     *Node
	strategy                     tableau.Strategy
	notation, book               string
	checks                       Checks
	branching                    BranchRule
}

// State returns the session's present State.
func (s *Session) State() State {
	return State{
		moves:       s.Moves(),
		annotations: s.annotations,
		attempts:    s.Practice.attempts(),
		position:    s.current,
		strategy:    s.Settings.Strategy,
		notation:    s.Settings.Notation,
		book:        s.Settings.Book,
		checks:      s.Checks,
		branching:   s.Settings.Branching,
	}
}

// Undo steps back, and reports whether there was a move to take back.
func (s *Session) Undo() bool {
	if s.current.parent == nil {
		return false
	}
	s.current = s.current.parent
	return true
}

// Jump goes to any node of the tree. Each earlier node's Next then follows its line.
func (s *Session) Jump(n *Node) {
	s.current = n
	for ; n.parent != nil; n = n.parent {
		n.parent.next = n
	}
}

// MoveTo is Jump for a run, which cannot afford to go along the whole line each time. Next stays as it is.
func (s *Session) MoveTo(n *Node) { s.current = n }

// Follow makes, from the first tableau, the moves that lead to a node of another
// session with the same first tableau.
func (s *Session) Follow(other *Node) {
	s.current = s.Root()
	for _, n := range other.Line()[1:] {
		s.Record(n.arrival.Move, n.Tableau())
	}
}

// Copy returns a new session with the moves that lead to the position, and no others.
func (s *Session) Copy() *Session {
	copied := s.ForkAt(s.Root())
	copied.Follow(s.current)
	return copied
}

// Fork returns a new session whose first tableau is the position's, for trying
// moves that are not to be kept.
func (s *Session) Fork() *Session { return s.ForkAt(s.current) }

// ForkAt is Fork from any node.
func (s *Session) ForkAt(n *Node) *Session {
	return startingAt(n.Tableau(), n.problem, s.Source, s.Settings)
}

// Nodes lists the whole tree in the order it was made. Do not change the list.
func (s *Session) Nodes() []*Node { return s.nodes }

// SameStart reports whether two options give the same first tableau, however they spell their defaults.
func SameStart(a, b tableau.Options) bool {
	sameStart := cmp.Or(a.Start, tableau.TwoPhase) == cmp.Or(b.Start, tableau.TwoPhase) &&
		slices.Equal(a.Basis, b.Basis) && (a.Given == nil) == (b.Given == nil)
	sameMethod := cmp.Or(a.Method, tableau.Primal) == cmp.Or(b.Method, tableau.Primal)
	return sameStart && sameMethod && a.ImplicitBounds == b.ImplicitBounds && setup.Same(a, b)
}
