package lpfile

import (
	"maps"
	"slices"
	"strings"
)

// noteUnsigned reports the variables that a text with sign lines leaves out of them.
func (r *plainReader) noteUnsigned(claims []claim, signs []signRecord) {
	first := slices.IndexFunc(claims, func(c claim) bool { return c.isNonNegativity() || c.free })
	if first < 0 {
		return
	}
	for j, s := range signs {
		if !s.stated {
			r.notes.add(claims[first].at, "no sign is given for %s, so the usual >= 0 holds", r.variables[j].name)
		}
	}
}

// noteStrays reports, where no sign line would show them up, the variables that
// may be slips of the pen: those met only once. One that fills out an equation is a slack.
func (r *plainReader) noteStrays(uses []int, claims []claim) {
	if len(r.rows) == 0 || slices.ContainsFunc(claims, func(c claim) bool { return c.isNonNegativity() || c.free }) {
		return
	}
	uses = append(slices.Clone(uses), make([]int, len(r.variables)-len(uses))...)
	for _, c := range claims {
		uses[c.variable]++
	}
	for _, row := range r.rows {
		if row.isEquation() {
			for _, t := range row.terms {
				uses[t.variable]++
			}
		}
	}
	var strays []variable
	for j, v := range r.variables {
		if uses[j] == 1 && r.units[j] == 0 {
			strays = append(strays, v)
		}
	}
	// A slip strands its own name, and perhaps the one that was meant. More than that is the problem's shape.
	if len(strays) > 2 || len(r.objective.terms) < 2 {
		return
	}
	for _, v := range strays {
		r.notes.add(v.at, "check the spelling of what appears only once: %s", v.name)
	}
}

// noteNumberedObjective reports "max x1 = 2x2", since "=" shares its key with "+".
// Some books do call the objective x0.
func (r *plainReader) noteNumberedObjective() {
	prefix, digits := splitIndex(r.objectiveName)
	if !r.equated || digits == "" || digits == "0" || len(r.objective.terms) == 0 {
		return
	}
	first := r.variables[r.objective.terms[0].variable]
	if stem, _ := splitIndex(first.name); stem == prefix {
		r.notes.add(first.at, `%s is read as the name of the objective; if it is a term, write "+" for "="`, r.objectiveName)
	}
}

// checkDoubts refuses what very likely says something other than it seems to.
func (r *plainReader) checkDoubts(uses []int, claims []claim) error {
	if t, name := r.hiddenVariable(); name != "" {
		i := strings.IndexAny(t.text, "eE")
		return fail(t.start, clip(t.text)+" could be one number, or a multiple of the variable "+clip(name),
			"write "+quote(t.text[:i]+" "+t.text[i:])+" for the variable, or write the number in full")
	}
	if j, isVariable := r.index[r.objectiveName]; isVariable && r.equated {
		return fail(r.variables[j].at, clip(r.objectiveName)+" names the objective, so it cannot be a variable too",
			"write the objective's terms here, or give the objective another name")
	}
	for _, c := range claims {
		delete(r.units, c.variable)
	}
	for _, j := range slices.Sorted(maps.Keys(r.units)) {
		switch v := r.variables[j]; {
		case r.units[j] != uses[j]:
		case len(v.name) > 1 && !strings.ContainsAny(v.name, "0123456789"):
			return fail(v.at, quote(clip(v.name))+" looks like a unit, not a variable", `remove it, or put "*" before it if it is a variable`)
		default:
			r.notes.add(v.at, "what follows the number on a right side is read as a variable, not as a unit or a digit: %s", v.name)
		}
	}
	return nil
}

// checkLoneObjective looks into an objective that is one name with no sign
// given, which may have been meant as a caption and not as a variable.
func (r *plainReader) checkLoneObjective(signs []signRecord) error {
	if len(r.objective.terms) != 1 || len(r.rows) == 0 {
		return nil
	}
	j := r.objective.terms[0].variable
	if signs[j].stated || !r.objective.terms[0].coefficient.isOne() {
		return nil
	}
	v, used := r.variables[j], false
	for _, row := range r.rows {
		if slices.ContainsFunc(row.terms, func(t term) bool { return t.variable == j }) {
			if used = true; row.isEquation() {
				r.notes.add(v.at, "%s is a variable like the others, so it is >= 0 unless it is declared free", v.name)
			}
		}
	}
	if !used && len(v.name) > 3 && !strings.ContainsAny(v.name, "0123456789") {
		return fail(v.at, "the objective is just "+quote(v.name)+", which no row uses", `write it out on this line, as in "max profit = 3x + 2y"`)
	}
	return nil
}
