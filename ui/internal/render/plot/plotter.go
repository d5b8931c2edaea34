// Package plot draws the simplex method as geometry, and draws charts.
//
// A problem with one, two or three degrees of freedom is drawn in its own
// variables, and any other as its objective against the pivot count. Exact
// rationals decide everything that a picture says; floats only place the dots.
// Each picture is first a scene, which is then set in character cells, as SVG or for paper.
package plot

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// longestPath is how many moves a region's picture looks back, and ahead.
const longestPath = 200

// A Plotter draws the nodes of one session, and keeps what is costly to work
// out from one picture to the next. The zero value is ready to use.
type Plotter struct {
	Camera   Camera
	Numerals numeral.Numerals
	Heavy    bool // draw lines that the back of a room can see

	surveys map[*tableau.Problem]*survey
}

// A survey is what is known of one problem.
type survey struct {
	*region         // nil if it is not drawn
	refusal  string // why not
	points   map[*session.Node]vector
	foreseen bool
}

func (p *Plotter) survey(node *session.Node) *survey {
	if known, ok := p.surveys[node.Problem()]; ok {
		return known
	}
	s := &survey{points: map[*session.Node]vector{}}
	s.region, s.refusal = newRegion(textbook.ProblemAt(node), node.Tableau())
	if s.region != nil && node.Tableau().Cutting().Made > 0 { // the frame holds still while the cuts come
		s.landmarks = append(s.landmarks, p.survey(node.BeforeCuts()).frame()...)
	}
	if p.surveys == nil {
		p.surveys = map[*tableau.Problem]*survey{}
	}
	p.surveys[node.Problem()] = s
	return s
}

// frame returns the points that every picture of the region holds, if it is drawn.
func (s *survey) frame() []vector {
	if s.region == nil {
		return nil
	}
	return s.landmarks
}

// Dimension returns 1, 2 or 3 if the node's region is drawn, and 0 if it gets a chart.
func (p *Plotter) Dimension(node *session.Node) int {
	if s := p.survey(node); s.region != nil {
		return len(s.axes)
	}
	return 0
}

// Figure pictures a node, with the move that is about to be made there. A move
// with a Column and no Row shows that column's ray, and the zero Move shows nothing.
//
// The frame holds still along a line of moves until the problem changes.
func (p *Plotter) Figure(node *session.Node, move tableau.Move) Figure {
	if move.Kind == tableau.CrossPivot { // it is made at another value of the parameter
		move.Row, move.Column = tableau.None, tableau.None
	}
	f := p.figure(node, move)
	if t := node.Problem().Parameter; t != nil {
		value := numeral.Equation(phrase.Name(t.Name), p.Numerals.Number(t.Value))
		f.Caption = slices.Insert(f.Caption, 0, page.Sayf(page.Plain, "The picture is for %s.", value))
	}
	f.scene.heavy = p.Heavy
	return f
}

func (p *Plotter) figure(node *session.Node, move tableau.Move) Figure {
	s := p.survey(node)
	if s.region == nil {
		return progress(node, s.refusal)
	}
	t, strategy := node.Tableau(), node.Settings().Strategy
	behind := s.pointsBehind(node)
	if !s.foreseen {
		s.foresee(t, move.Strategy)
	}
	held := slices.Concat(s.landmarks, behind, s.pointsAhead(node))
	v := view{
		region:   s.region,
		numerals: p.Numerals,
		tableau:  t,
		seeking:  node.Progress().Artificial,
		integers: integer.Required(node.Problem()) && !integer.Relaxes(strategy.Integer) || t.UnderCuts(strategy),
		outline:  s.outlineIn(s.boxFor(held)),
		held:     held,
		path:     slices.CompactFunc(behind, vector.equals),
		here:     s.locate(t.Values()),
		step:     s.stepOf(t, move),
	}
	if len(s.axes) == 3 {
		return Figure{v.caption(), v.solid(p.Camera)}
	}
	return Figure{v.caption(), v.flat()}
}

func (s *survey) point(node *session.Node) vector {
	if _, ok := s.points[node]; !ok {
		s.points[node] = s.coordinates(node.Tableau().Values())
	}
	return s.points[node]
}

// pointsBehind returns the path that ends at the node. It begins afresh at a
// change of problem or of basis, which is no move along an edge.
func (s *survey) pointsBehind(node *session.Node) (points []vector) {
	for ; node != nil && len(points) <= longestPath; node = node.Parent() {
		points = append(points, s.point(node))
		if node.Arrival().Change != nil || node.Arrival().ChangesCuts() {
			break
		}
	}
	slices.Reverse(points)
	return points
}

func (s *survey) pointsAhead(node *session.Node) (points []vector) {
	for node = node.Next(); node != nil && len(points) < longestPath; node = node.Next() {
		if node.Arrival().Change != nil || node.Arrival().ChangesCuts() {
			break
		}
		points = append(points, s.point(node))
	}
	return points
}

// foresee makes landmarks of the points beyond the vertices that the strategy
// will visit, so that the frame need not grow when it gets there.
func (s *survey) foresee(t *tableau.Tableau, strategy tableau.Strategy) {
	const stepsAhead = 30
	s.foreseen = true
	for range stepsAhead {
		here := s.locate(t.Values())
		s.landmarks = append(s.landmarks, here.x)
		move, status := t.Next(strategy)
		if status != tableau.Unfinished || here.feasible() && !s.unbounded() {
			return
		}
		next, err := t.Apply(move)
		if err != nil {
			return
		}
		t = next
	}
}
