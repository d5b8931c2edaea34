package report

import (
	"math/big"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// ProblemPage gives the problem as typed, or typeset where it can be, and how it became the first tableau.
func ProblemPage(s *session.Session, style notation.Style) []page.Block {
	typed := page.Quote(page.Plain, strings.TrimRight(s.Source.Text, "\n"))
	opening := func(asTyped, asSet string, set []page.Block) []page.Block {
		title := page.Title(phrase.Words(asTyped)).TypesetAs(page.Title(phrase.Words(asSet)))
		return slices.Concat([]page.Block{title}, prose.Notices(s.Notices()), []page.Block{typed.TypesetAs(set...)})
	}
	if s.Settings.Options.Given != nil {
		given := layout.Tables(step.At(s.Root(), s.Settings.Strategy, style), step.NoFocus())
		return append(opening("The tableau as typed", "The given tableau", given), StandsFor(s.Root().Tableau())...)
	}
	problem := Typeset(notation.NewView(s.Root().Tableau(), s.Root().Problem(), style).Problem)
	return append(opening("The problem as typed", "The problem", problem), StandardForm(s, style)...)
}

// StandardForm says, one change at a time, how the problem became the first tableau.
func StandardForm(s *session.Session, style notation.Style) []page.Block {
	root, options := s.Root(), s.Settings.Options
	v := notation.NewView(root.Tableau(), root.Problem(), style).PhaseTwo()
	form := v.Tableau.StandardForm()
	changes := slices.Concat(objectiveChanges(v), rowsAsBounds(v), variableChanges(v, form),
		rowChanges(v, form, options))
	if v.Problem.Parameter != nil {
		changes = slices.Insert(changes, 0, phrase.Format("%s is a parameter. The work begins at %s, "+
			"and any sign here is for that value.", phrase.Name(v.Problem.Parameter.Name), v.ParameterValue()))
	}
	list := phrase.Words("Nothing needs to change: the rows are equations, and no variable may be negative.")
	if len(changes) > 0 {
		bulleted := func(change phrase.Text) phrase.Text { return phrase.Format("• %s", change) }
		list = phrase.Lines(phrase.Each(changes, bulleted)...)
	}
	return titled("Standard form",
		page.Say(page.Plain, list),
		showForm(v, form),
		page.Sayf(page.Plain, "Every variable here is ≥ 0. %s",
			phrase.Sentences(sayImplicitBounds(v), sayFirstBasis(v, form, options))),
	)
}

// negatesMaximum reports whether the standard form is shown as a minimum of -z. A tableau with a column for z
// has the same numbers, but its book reads them as the equation z - c·x = 0.
func negatesMaximum(v *notation.View) bool {
	return v.Signs.Maximize && v.CostRow == notation.Minimised && !v.GoalColumn
}

func objectiveChanges(v *notation.View) []phrase.Text {
	if negatesMaximum(v) {
		return []phrase.Text{phrase.Format("Maximising %s is minimising $-%s$.", v.Words.Goal, v.Words.Goal)}
	}
	return nil
}

func variableChanges(v *notation.View, form tableau.StandardForm) []phrase.Text {
	var changes []phrase.Text
	for j, column := range form.Columns {
		if column.Variable == tableau.None {
			continue
		}
		x := v.Tableau.Bounds(column.Variable)
		name := phrase.Name(v.Problem.Variables[column.Variable].Name)
		var reason phrase.Text
		switch column.Kind {
		case tableau.Shifted:
			reason = inequality(name, false, v.Number(x.Low))
		case tableau.Mirrored:
			reason = inequality(name, true, v.Number(x.High))
		case tableau.PositivePart:
			reason = phrase.Format("%s is free", name)
		default:
			continue
		}
		changes = append(changes, phrase.Format("%s, so write $%s = %s$.", reason, name, InStandardForm(v, j)))
	}
	return changes
}

// InStandardForm writes a shifted, mirrored or free variable in the tableau's, given the first of its columns.
func InStandardForm(v *notation.View, j int) phrase.Text {
	column := v.Tableau.Column(j)
	x := v.Tableau.Bounds(column.Variable)
	switch column.Kind {
	case tableau.Shifted:
		return v.Sum().Add(x.Low, nil).Add(big.NewRat(1, 1), v.Variable(j)).Text()
	case tableau.Mirrored:
		return v.Sum().Add(x.High, nil).Add(big.NewRat(-1, 1), v.Variable(j)).Text()
	}
	return phrase.Format("$%s - %s$", v.Variable(j), v.Variable(j+1))
}

func rowChanges(v *notation.View, form tableau.StandardForm, options tableau.Options) []phrase.Text {
	var changes []phrase.Text
	for i, e := range form.Equations {
		var steps []phrase.Text
		switch e.Relation {
		case tableau.AtMost:
			steps = append(steps, phrase.Format("add the slack %s", v.Variable(e.Slack)))
		case tableau.AtLeast:
			steps = append(steps, phrase.Format("subtract the surplus %s", v.Variable(e.Slack)))
		}
		if e.Negated && !signRestored(v, e) {
			steps = append(steps, sayNegation(v, e, i))
		}
		if e.Artificial != tableau.None {
			steps = append(steps, prose.ArtificialStep(options, v.Variable(e.Artificial), signRestored(v, e)))
		}
		if steps != nil {
			changes = append(changes, phrase.Format("%s: %s.", originOf(v, e), phrase.Join(steps, phrase.Words("; "))))
		}
	}
	return changes
}

// signRestored reports whether the view shows as it was given an equation that the engine negates.
func signRestored(v *notation.View, e tableau.Equation) bool { return e.Negated && v.KeepsRowSigns() }

func sayNegation(v *notation.View, e tableau.Equation, i int) phrase.Text {
	switch {
	case e.RHS.Sign() > 0 && hasNegativeSide(v.Problem, e):
		return phrase.Format("multiply by $-1$, as its right side is negative")
	case e.RHS.Sign() > 0:
		return phrase.Format("multiply by $-1$, as the change of variables makes its right side negative")
	}
	basic := e.Slack
	if basic == tableau.None {
		rows, _ := v.Tableau.Size()
		basic = v.Tableau.Basic(min(i, rows-1))
	}
	return phrase.Format("multiply by $-1$, so that %s has the coefficient 1", v.Variable(basic))
}

// hasNegativeSide reports whether an equation's right side is negative in the problem as typed.
func hasNegativeSide(p *tableau.Problem, e tableau.Equation) bool {
	if e.Constraint == tableau.None {
		return p.Variables[e.Variable].Upper.Sign() < 0
	}
	c := p.Constraints[e.Constraint]
	if e.Relation == tableau.AtLeast {
		return c.Lower.Sign() < 0
	}
	return c.Upper.Sign() < 0
}

// originOf names the constraint or the bound that an equation came from.
func originOf(v *notation.View, e tableau.Equation) phrase.Text {
	if e.Constraint == tableau.None {
		x := v.Problem.Variables[e.Variable]
		return phrase.Format("The bound $%s ≤ %s$ becomes a row", phrase.Name(x.Name), v.Number(x.Upper))
	}
	c := v.Problem.Constraints[e.Constraint]
	name, sign := phrase.Name(c.Name), relation(e.Relation == tableau.AtMost)
	switch {
	case e.Relation == tableau.Equal:
		return name
	case c.Lower != nil && c.Upper != nil:
		return phrase.Format("The %s side of %s is a row of its own", sign, name)
	}
	return phrase.Format("%s is %s", name, sign)
}

func sayFirstBasis(v *notation.View, form tableau.StandardForm, options tableau.Options) phrase.Text {
	t := v.Tableau
	names := v.Variables(t.Basis())
	switch {
	case len(form.Equations) == 0:
		return phrase.Words("There are no rows, so the basis is empty.")
	case len(options.Basis) > 0:
		return phrase.Format("The first tableau is these equations solved for the basis that was asked for, %s.", names)
	}
	unit := phrase.Words("1")
	if slices.ContainsFunc(form.Equations, func(e tableau.Equation) bool { return signRestored(v, e) }) {
		unit = phrase.Format("1 or $-1$")
	}
	first := phrase.Format("The first basis is %s: each has a %s in its own row and 0 in the others.", names, unit)
	if len(form.Equations) == 1 {
		first = phrase.Format("The first basis is %s, which has a %s in the only row.", names, unit)
	}
	return phrase.Sentences(first, sayFirstCostRow(v, form))
}

// sayFirstCostRow says why the first cost row is not simply the costs, if a basic variable has a cost.
func sayFirstCostRow(v *notation.View, form tableau.StandardForm) phrase.Text {
	t := v.Tableau
	costly := slices.DeleteFunc(t.Basis(), func(j int) bool {
		hasCost := form.Columns[j].Kind == tableau.Artificial || t.Phase() == 2 && form.Costs[j].Sign() != 0
		return !hasCost
	})
	switch {
	case len(costly) == 0:
		return nil
	case v.Substitutes():
		return phrase.Format("The objective must have only nonbasic variables, so the %s of %s %s put into it.",
			phrase.Agree(len(costly), "equation", "equations"), v.Variables(costly),
			phrase.Agree(len(costly), "is", "are"))
	}
	return phrase.Format("A basic variable needs a 0 in the cost row, so %s of %s %s used to put 0 there.",
		phrase.Agree(len(costly), "the row", "the rows"), v.Variables(costly),
		phrase.Agree(len(costly), "is", "are"))
}
