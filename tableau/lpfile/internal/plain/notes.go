package plain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
	"pivotlab/tableau/lpfile/internal/source"
)

// noteUnsigned reports the variables that a text with sign lines leaves out of them. The note stands at the
// last ">= 0", where the name would be added, or else where the variable first appears.
func (f *finisher) noteUnsigned(conditions []variableCondition, signs []signRecord) {
	if !slices.ContainsFunc(conditions, variableCondition.givesSign) {
		return
	}
	// A text that only names its free variables leaves no doubt about the others.
	mayMeanFree := slices.ContainsFunc(signs, func(s signRecord) bool { return s.nonNegative })
	lastList := 0
	for _, c := range conditions {
		if c.isNonNegativity() {
			lastList = max(lastList, c.at)
		}
	}
	for j, s := range signs {
		if s.stated {
			continue
		}
		v := f.model.Variables[j]
		f.model.Notes.Add(cmp.Or(lastList, v.At), "no sign is given for %s, so the usual >= 0 holds", v.Name)
		if mayMeanFree {
			f.model.Unsigned = append(f.model.Unsigned, v.Name)
		}
	}
}

// noteParameters reports the names that stand only on right sides, as t does in "<= 40 - t".
func (f *finisher) noteParameters(uses []int) {
	for j, count := range uses {
		if v := f.model.Variables[j]; count > 0 && f.onRight[j] == count && f.units[j] < count {
			f.model.Notes.Say(v.At, report.Sentence{
				One: "%s appears only on right sides, but is solved for like any variable; " +
					"if it is a parameter, name it with --parameter",
				Many: "%s appear only on right sides, but are solved for like any variables; " +
					"if one is a parameter, name it with --parameter",
			}, v.Name)
		}
	}
}

var commentedRow = source.LazyPattern(`(?m)^[ \t]*(?:#|//|%|!).*\pL.*(?:[<>]=|[≤≥])`)

// noteCommentedRows reports a problem whose only rows are comments, as when a paste starts inside a comment.
func noteCommentedRows(m *model.Model, text string) {
	if len(m.Rows) > 0 {
		return
	}
	if found := commentedRow().FindStringIndex(text); found != nil {
		m.Notes.Add(found[0], "this line is a comment, so it is not read as a row; remove the mark at its start", "")
	}
}

// noteAnswer reports rows that fix every variable of the objective, as an answer pasted with its problem does.
func (f *finisher) noteAnswer() {
	fixedAt := map[int]int{}
	for _, row := range f.model.Rows {
		if row.IsBound() && row.IsEquation() {
			fixedAt[row.Terms[0].Variable] = row.At
		}
	}
	isLeftOpen := func(t model.Term) bool { return fixedAt[t.Variable] == 0 }
	if len(fixedAt) == len(f.model.Rows) || slices.ContainsFunc(f.model.Objective.Terms, isLeftOpen) {
		return
	}
	for _, t := range f.model.Objective.Terms {
		f.model.Notes.Add(fixedAt[t.Variable],
			"rows fix the value of %s; if they are the answer and not constraints, remove them",
			f.model.Variables[t.Variable].Name)
	}
}

// noteLostSigns reports the signs that were read as something else: "x free" as the title,
// or "sign: x <= 0" as a row.
func (f *finisher) noteLostSigns() {
	words := strings.Fields(strings.ReplaceAll(f.model.Name, ",", " "))
	if slices.ContainsFunc(words, isFreeWord) && slices.ContainsFunc(words, f.model.Has) {
		f.model.Notes.Add(report.Nowhere, "%s is read as the title; write signs below the objective",
			report.Quote(f.model.Name))
	}
	for _, row := range f.model.Rows {
		if !row.IsBound() || row.Name == "" || row.Sides.HasLower || row.Sides.Upper.Sign() != 0 {
			continue
		}
		if v := f.model.Variables[row.Terms[0].Variable]; !v.Bounds.HasLower && row.Terms[0].Coefficient.IsOne() {
			f.model.Notes.Add(row.At, "a limit with a label is a row, not a sign, so the usual >= 0 still holds for %s",
				v.Name)
		}
	}
}

// noteSingleUses reports, where no sign line would show them up, the variables that
// may be typing mistakes: those met only once. One that fills out an equation is a slack.
func (f *finisher) noteSingleUses(uses []int, conditions []variableCondition) {
	if len(f.model.Rows) == 0 || slices.ContainsFunc(conditions, variableCondition.givesSign) {
		return
	}
	uses = f.mentions(uses, conditions)
	var usedOnce []model.Variable
	for j, v := range f.model.Variables {
		if uses[j] == 1 && f.units[j] == 0 && f.onRight[j] == 0 {
			usedOnce = append(usedOnce, v)
		}
	}
	// A typing mistake leaves its own name with one use, and perhaps the one that
	// was meant. More than that is the problem's shape.
	if len(usedOnce) > 2 || len(f.model.Objective.Terms) < 2 {
		return
	}
	for _, v := range usedOnce {
		f.model.Notes.Say(v.At, report.Sentence{
			One:  "%s appears only once; check its spelling",
			Many: "%s each appear only once; check their spelling",
		}, v.Name)
	}
}

// noteNumberedObjective reports "max x1 = 2x2", since "=" shares its key with "+".
// Some books do call the objective x0.
func (f *finisher) noteNumberedObjective() {
	prefix, digits := source.SplitIndex(f.model.ObjectiveName)
	if !f.objectiveHasEquals || digits == "" || digits == "0" || len(f.model.Objective.Terms) == 0 {
		return
	}
	first := f.model.Variables[f.model.Objective.Terms[0].Variable]
	if stem, _ := source.SplitIndex(first.Name); stem == prefix {
		f.model.Notes.Add(first.At, `%s is read as the name of the objective; if it is a term, write "+" for "="`,
			f.model.ObjectiveName)
	}
}

// noteJoinedNames reports each name, like xy, x1x2 or x1(2), that looks like a product.
func noteJoinedNames(m *model.Model) {
	const longest = 12
	for _, v := range m.Variables {
		for i := 1; i < len(v.Name) && len(v.Name) <= longest; i++ {
			if m.Has(v.Name[:i]) && (m.Has(v.Name[i:]) || v.Name[i] == '(') {
				m.Notes.Say(v.At, report.Sentence{
					One:  "%s is read as the name of one variable, not as a product",
					Many: "%s are read as names of variables, not as products",
				}, v.Name)
			}
		}
	}
}

// lookAlikes folds the letters that a keyboard of another alphabet, or a scan
// of a page, gives for Latin ones and for digits.
var lookAlikes = strings.NewReplacer(
	"а", "a", "с", "c", "е", "e", "р", "p", "х", "x", "у", "y", "χ", "x",
	"А", "a", "В", "b", "С", "c", "Х", "x", "У", "y", "Χ", "x", "l", "1", "O", "0",
)

// noteLookAlikes reports names that differ only in such letters.
func noteLookAlikes(m *model.Model) {
	shapes := map[string]string{}
	for _, v := range m.Variables {
		shape := strings.ToLower(lookAlikes.Replace(v.Name))
		if twin, met := shapes[shape]; met {
			m.Notes.Add(v.At,
				"some names look alike but have different characters, so they are different variables: %s",
				fmt.Sprintf("%s is not %s", v.Name, twin))
		}
		shapes[shape] = v.Name
	}
}

// mentions adds the conditions to a count of uses. A term of an equation counts twice, since it may be a slack.
func (f *finisher) mentions(uses []int, conditions []variableCondition) []int {
	uses = append(slices.Clone(uses), make([]int, len(f.model.Variables)-len(uses))...)
	for _, c := range conditions {
		uses[c.variable]++
	}
	for _, row := range f.model.Rows {
		if row.IsEquation() {
			for _, t := range row.Terms {
				uses[t.Variable]++
			}
		}
	}
	return uses
}
