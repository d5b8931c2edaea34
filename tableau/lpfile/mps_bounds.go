package lpfile

import "strings"

func boundTakesValue(kind string) bool { return !isAnyOf(kind, "fr", "mi", "pl", "bv") }

func (r *mpsReader) bound(c mpsCard) error {
	kind, column, value := strings.ToUpper(c.kind.text), c.entries[0].name, c.entries[0].value
	switch kind {
	case "SC", "SI":
		return unsupported(c.at, "a semi-continuous variable")
	case "UP", "LO", "FX", "FR", "MI", "PL", "BV", "LI", "UI":
	default:
		return fail(c.at, quote(c.kind.text)+" is not a type of bound", "use UP, LO, FX, FR, MI, PL, BV, LI or UI")
	}
	if column.text == "" || value.text == "" && boundTakesValue(kind) {
		return fail(c.end, "this bound is not finished", "write its type, a set's name, the column and the number")
	}
	j, known := r.index[column.text]
	if !known {
		return fail(column.at, "there is no column named "+quote(column.text), "check the spelling, or list it under COLUMNS")
	}
	if !r.inFirstSet(c.name) {
		return nil
	}
	var l limit
	if boundTakesValue(kind) {
		var err error
		if l, err = r.limitField(value); err != nil {
			return err
		}
	}
	if kind == "BV" || kind == "LI" || kind == "UI" {
		r.relax(j, c.at)
	}
	return r.setSolverBounds(j, mpsBound(kind, l), c.at)
}

func mpsBound(kind string, l limit) interval {
	switch kind {
	case "UP", "UI":
		return unlimited().with(atMost, l)
	case "LO", "LI":
		return unlimited().with(atLeast, l)
	case "MI":
		return unlimited().with(atLeast, limit{infinite: -1})
	case "PL":
		return unlimited().with(atMost, limit{infinite: 1})
	case "FR":
		return freeInterval()
	case "BV":
		return unitInterval()
	}
	return between(l, l)
}

// finish applies the rules that depend on what the file leaves unsaid.
func (r *mpsReader) finish() error {
	if r.chosenRow != "" && r.objectiveName == "" {
		return fail(nowhere, "OBJNAME names "+quote(r.chosenRow)+", which is no N row", "check the spelling")
	}
	for _, j := range r.marked {
		if v := &r.variables[j]; !v.bounds.hasLower && !v.bounds.hasUpper {
			v.bounds = unitInterval()
			r.notes.add(v.at, "an integer column with no bounds is read as lying between 0 and 1: %s", v.name)
		}
	}
	for j := range r.variables {
		if v := &r.variables[j]; !v.bounds.hasLower && v.bounds.upper.sign() < 0 {
			v.bounds.lower = limit{infinite: -1}
			r.notes.add(nowhere, "a negative upper bound with no lower bound removes the usual >= 0 from %s", v.name)
		}
	}
	if err := r.addUpRepeats(&r.objective.terms, r.objectiveName, nowhere); err != nil {
		return err
	}
	for i := range r.rows {
		row := &r.rows[i]
		row.sides = r.specs[i].sides()
		if err := row.sides.check(row.at); err != nil {
			return err
		}
		if err := r.addUpRepeats(&row.terms, row.name, row.at); err != nil {
			return err
		}
	}
	return r.foldStandIns()
}

func (r *mpsReader) addUpRepeats(terms *[]term, rowName string, at int) error {
	merged, err := r.merge(*terms, at)
	if err == nil && len(merged) < len(*terms) {
		r.notes.add(at, "a column has more than one entry in %s; they are added up", rowName)
	}
	*terms = merged
	return err
}

func (s mpsRow) sides() interval {
	relation := equal
	switch {
	case s.kind == 'G', s.kind == 'E' && s.span.sign() > 0:
		relation = atLeast
	case s.kind == 'L', s.kind == 'E' && s.span.sign() < 0:
		relation = atMost
	}
	sides := unlimited().with(relation, s.rhs)
	if !s.hasRange || relation == equal || s.rhs.infinite != 0 {
		return sides
	}
	span := s.span
	if span.sign() != int(relation) {
		span = span.neg()
	}
	return sides.with(-relation, finite(s.rhs.value.plus(span)))
}
