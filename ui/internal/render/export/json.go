package export

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/parametric"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/textfile"
)

type jsonTableau struct {
	Phase   int        `json:"phase"`
	Columns []string   `json:"columns"`
	Basis   []string   `json:"basis"`
	Rows    [][]string `json:"rows"`
	RHS     []string   `json:"rhs"`
	Costs   []string   `json:"costs"`
	Corner  string     `json:"corner"`
	Upper   []string   `json:"upper,omitempty"`
	At      string     `json:"at,omitempty"` // the parameter's value
}

type jsonPivot struct {
	Phase   int          `json:"phase"`
	By      string       `json:"by"`
	Enter   string       `json:"enter"`
	Leave   string       `json:"leave"`
	Step    string       `json:"step"`
	Flip    bool         `json:"flip,omitempty"`
	AtUpper bool         `json:"at_upper,omitempty"`
	At      string       `json:"at,omitempty"` // the parameter's value
	Before  *jsonTableau `json:"before,omitempty"`
}

// A Line is a line of moves, and how much of it JSON is to have.
type Line struct {
	Walk   session.Walk
	Steps  bool // every tableau
	Ranges bool // those of an optimum
	Checks Checks

	Search *branching.Search // if the walk is along the moves of one

	// Stretches, if it is not nil, may give the answer for every value of a parameter.
	Stretches func(session.Outcome) ([]parametric.Stretch, error)
}

// Checks are the verdicts on what a student asked to have checked. Each is a JSON object, or empty.
type Checks struct {
	Working, Point json.RawMessage
}

func (c Checks) fields() []string {
	var fields []string
	add := func(name string, object json.RawMessage) {
		if len(object) > 0 {
			text := string(textfile.EscapeControls(bytes.TrimSpace(object)))
			fields = append(fields, field(name, strings.ReplaceAll(text, "\n", "\n  ")))
		}
	}
	add("checked_working", c.Working)
	add("checked_point", c.Point)
	return fields
}

// WriteJSON writes the line as one object. With Steps each pivot is written as it
// is made, and so the verdict follows the pivots; otherwise it comes first.
func (l Line) WriteJSON(out io.Writer) (session.Outcome, error) {
	var held bytes.Buffer
	pivots := io.Writer(&held)
	if l.Steps {
		pivots = out
		if _, err := io.WriteString(out, "{\n"); err != nil {
			return session.Outcome{}, err
		}
	}
	var changes changeList
	var cuts cutList
	l.Walk = cuts.watching(changes.watching(l.Walk))
	outcome, err := l.writePivots(pivots)
	if err != nil {
		return outcome, err
	}
	fields := strings.Join(slices.Concat(l.resultFields(outcome), cuts.fields(outcome), changes.fields()), ",\n")
	if l.Stretches != nil {
		stretches, err := l.Stretches(outcome)
		if err != nil {
			return outcome, err
		}
		if stretches != nil {
			fields = strings.Join(parametricFields(outcome.Final.Problem(), stretches), ",\n")
		}
	}
	fields = strings.Join(append([]string{fields}, l.Checks.fields()...), ",\n")
	if l.Steps {
		final := field("final", encoded(tableauJSON(outcome.Final.Tableau(), outcome.Final.Problem().Parameter)))
		_, err = fmt.Fprintf(out, ",\n%s,\n%s\n}\n", fields, final)
	} else {
		held.WriteString("\n}\n")
		_, err = io.Copy(out, io.MultiReader(strings.NewReader("{\n"+fields+",\n"), &held))
	}
	return outcome, err
}

func (l Line) writePivots(out io.Writer) (session.Outcome, error) {
	opening, closing := field("pivots", "[\n    "), field("pivots", "[]")
	outcome, err := l.Walk(func(n *session.Node) error {
		a := n.Arrival()
		if !a.IsStep() {
			return nil
		}
		pivot := jsonPivot{Phase: a.Phase, By: a.By(), Enter: a.Enter, Leave: a.Leave, Step: a.Step.RatString()}
		pivot.AtUpper = a.ToUpper
		if a.IsFlip() { // it enters, and leaves at once
			pivot.Flip = true
			pivot.Leave = a.Enter
		}
		pivot.At = parameterValue(n.Problem().Parameter)
		if l.Steps {
			before := n.Parent().Tableau()
			if a.MovesParameter() {
				before = before.At(n.Problem().Parameter.Value)
			}
			pivot.Before = tableauJSON(before, n.Problem().Parameter)
		}
		_, err := io.WriteString(out, opening+encoded(pivot))
		opening, closing = ",\n    ", "\n  ]"
		return err
	})
	if err == nil {
		_, err = io.WriteString(out, closing)
	}
	return outcome, err
}

func (l Line) resultFields(outcome session.Outcome) []string {
	if l.Search != nil {
		return searchFields(l.Search)
	}
	if underCuts(outcome) {
		return integerFields(outcome)
	}
	return append(verdictFields(outcome), l.rangeFields(outcome)...)
}

func verdictFields(outcome session.Outcome) []string {
	t, problem := outcome.Final.Tableau(), outcome.Final.Problem()
	variable := func(k int) string { return problem.Variables[k].Name }
	constraint := func(i int) string { return problem.Constraints[i].Name }
	fields := []string{field("status", encoded(string(outcome.Status)))}
	switch outcome.Status {
	case tableau.Optimal:
		fields = append(fields,
			field("objective", exact(t.Objective())),
			field("values", byName(variable, t.Values(), exact)),
			field("duals", byName(constraint, t.Duals(), exact)))
	case tableau.Unbounded:
		fields = append(fields,
			field("values", byName(variable, t.Values(), exact)),
			field("ray", byName(variable, t.Ray(outcome.Column), exact)))
	case tableau.Infeasible:
		fields = append(fields, field("farkas", byName(constraint, t.Farkas(), exact)))
	}
	return append(fields, detourFields(outcome)...)
}

// detourFields has the cycle and the stall that a run met, if any.
func detourFields(outcome session.Outcome) (fields []string) {
	if cycle := outcome.Cycle; cycle != nil {
		fields = append(fields, field("cycle", fmt.Sprintf(`{"start": %d, "length": %d}`, cycle.Start, cycle.Length)))
	}
	if stall := outcome.Stall; stall != nil {
		fields = append(fields, field("stall", fmt.Sprintf(`{"start": %d, "length": %d}`, stall.Start, stall.Length)))
	}
	return fields
}

func (l Line) rangeFields(outcome session.Outcome) []string {
	if outcome.Status != tableau.Optimal || !l.Ranges {
		return nil
	}
	problem, ranges := outcome.Final.Problem(), outcome.Final.Tableau().Ranges()
	end := func(x *big.Rat, infinite string) string {
		if x == nil {
			return infinite
		}
		return exact(x)
	}
	interval := func(r tableau.Interval) string {
		return "[" + end(r.Low, `"-inf"`) + ", " + end(r.High, `"inf"`) + "]"
	}
	return []string{
		field("cost_ranges", byName(func(k int) string { return problem.Variables[k].Name }, ranges.Costs, interval)),
		field("rhs_ranges", byName(func(i int) string { return problem.Constraints[i].Name }, ranges.RHS, interval)),
	}
}

func tableauJSON(t *tableau.Tableau, parameter *tableau.Parameter) *jsonTableau {
	m, n := t.Size()
	j := &jsonTableau{
		Phase: t.Phase(), Corner: t.Corner().String(), Columns: make([]string, n), Costs: make([]string, n),
		Basis: make([]string, m), RHS: make([]string, m), Rows: make([][]string, m),
	}
	j.At = parameterValue(parameter)
	for k := range n {
		j.Columns[k] = t.Column(k).Name
		j.Costs[k] = t.Cost(k).String()
	}
	for i := range m {
		j.Basis[i] = j.Columns[t.Basic(i)]
		j.RHS[i] = t.RHS(i).RatString()
		j.Rows[i] = make([]string, n)
		for k := range n {
			j.Rows[i][k] = t.Entry(i, k).RatString()
		}
	}
	if t.ImplicitBounds() {
		j.Upper = slices.Repeat([]string{"inf"}, n)
		for k := range n {
			if upper := t.Upper(k); upper != nil {
				j.Upper[k] = upper.RatString()
			}
		}
	}
	return j
}

func field(name, value string) string { return `  "` + name + `": ` + value }

func exact(x *big.Rat) string { return `"` + x.RatString() + `"` }

// byName writes an object whose keys keep the problem's order, as a map's would not.
func byName[T any](name func(int) string, values []T, write func(T) string) string {
	members := make([]string, len(values))
	for k, value := range values {
		members[k] = encoded(name(k)) + ": " + write(value)
	}
	return "{" + strings.Join(members, ", ") + "}"
}

func encoded[T string | jsonPivot | jsonChange | *jsonTableau](value T) string {
	text, _ := json.Marshal(value) // these types always can be
	return string(textfile.EscapeControls(text))
}
