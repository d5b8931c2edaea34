package lpfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

func (c *condition) isNonNegativity() bool {
	return c.sides.hasLower && !c.sides.hasUpper && c.sides.lower.sign() == 0
}

// isAlwaysRow reports whether c is like x1 <= 4 or x1 >= 2, which say nothing of a sign.
func (c *condition) isAlwaysRow() bool {
	s := c.sides
	return s.hasLower != s.hasUpper && (s.lower.sign() > 0 || s.upper.sign() > 0 && s.upper.infinite == 0)
}

// A signRecord is what the conditions say outright of one variable's sign.
type signRecord struct {
	nonNegative bool
	byName      bool // nonNegative was said of this variable, not of its family
	free        bool
	stated      bool // the default sign was not needed
}

// A claim is one condition on one variable.
type claim struct {
	*condition
	variable int
	byName   bool
}

// finish settles what could not be settled until the whole text was read.
func (r *plainReader) finish() error {
	uses := r.countUses()
	claims, err := r.claims()
	if err != nil {
		return err
	}
	if err := r.checkDoubts(uses, claims); err != nil {
		return err
	}
	signs, err := r.signRecords(claims)
	if err != nil {
		return err
	}
	r.applyClaims(claims, signs)
	if err := r.checkLoneObjective(signs); err != nil {
		return err
	}
	r.noteUnsigned(claims, signs)
	r.noteStrays(uses, claims)
	r.noteLookAlikes()
	r.noteNumberedObjective()
	r.noteNegativeRows()
	r.noteJoinedNames()
	defined := nameSet{}
	for i := range r.rows {
		if row := &r.rows[i]; !r.dictionary || defined[row.defines] {
			row.defines = ""
		} else {
			defined[row.defines] = true
		}
	}
	return nil
}

// claims spells the conditions out, variable by variable.
func (r *plainReader) claims() ([]claim, error) {
	var claims []claim
	used := len(r.variables)
	for i := range r.conditions {
		c := &r.conditions[i]
		if c.all {
			for j := range r.variables {
				claims = append(claims, claim{c, j, false})
			}
		}
		for _, m := range c.names {
			if members := r.family(m, c); len(members) > 0 {
				claims = append(claims, members...)
			} else {
				j, err := r.variable(m.name, m.at)
				if err != nil {
					return nil, err
				}
				if j >= used && !c.isAlwaysRow() {
					r.notes.add(m.at, "the objective and the rows never use %s; check the spelling", m.name)
				}
				r.variables[j].at = min(r.variables[j].at, m.at)
				claims = append(claims, claim{c, j, true})
			}
			if len(claims) > maxMentions {
				break
			}
		}
		if len(claims) > maxMentions {
			return nil, tooManyMentions(c.at)
		}
	}
	return claims, nil
}

// family applies c to x1, x2 and so on if m is an x or xi that is no variable itself.
func (r *plainReader) family(m mention, c *condition) []claim {
	if _, isVariable := r.lookup(m.name, m.at); isVariable {
		return nil
	}
	stem, subscripted := familyStem(m.name)
	if !subscripted {
		stem = m.name
	}
	if isDigit(stem[len(stem)-1]) {
		return nil
	}
	var members []claim
	for j, v := range r.variables {
		if len(v.name) <= len(stem) || !strings.EqualFold(v.name[:len(stem)], stem) {
			continue
		}
		subscript := v.name[len(stem):]
		if first, _ := utf8.DecodeRuneInString(subscript); (!unicode.IsLetter(first) || unicode.IsUpper(first) && len(subscript) <= 2) &&
			c.indices.holds(strings.Trim(subscript, "_[()]")) {
			members = append(members, claim{c, j, false})
		}
	}
	if len(members) > 0 && c.isAlwaysRow() && !subscripted {
		r.notes.add(m.at, "the limit on %s is read as one row for each variable of that family", m.name)
	}
	return members
}

func (r *plainReader) signRecords(claims []claim) ([]signRecord, error) {
	signs := make([]signRecord, len(r.variables))
	for _, c := range claims {
		s := &signs[c.variable]
		if c.isNonNegativity() && !c.others {
			s.nonNegative, s.byName = true, s.byName || c.byName
		}
		if c.free && !c.real && (c.byName || !s.nonNegative) {
			s.free = true
		}
		if s.free && s.byName {
			if c.byName && c.isNonNegativity() && r.freedAsFamily(claims, c.variable) {
				s.free = false
				continue
			}
			return nil, fail(c.at, clip(r.variables[c.variable].name)+" is said to be both free and non-negative", "keep one of the two")
		}
	}
	for _, c := range claims {
		if s := &signs[c.variable]; c.real && !s.nonNegative {
			s.free = true
		}
	}
	return signs, nil
}

func (r *plainReader) freedAsFamily(claims []claim, j int) bool {
	return !slices.ContainsFunc(claims, func(c claim) bool { return c.variable == j && c.free && !c.real && c.byName })
}

// applyClaims makes each claim a bound, or a row in its written place.
func (r *plainReader) applyClaims(claims []claim, signs []signRecord) {
	for j, s := range signs {
		switch v := &r.variables[j]; {
		case s.free:
			v.bounds = freeInterval()
		case s.nonNegative:
			v.bounds.hasLower = true
		}
		signs[j].stated = s.free || s.nonNegative
	}
	written, placed := r.rows, 0
	r.rows = nil
	for _, c := range claims {
		if c.integer {
			r.relax(c.variable, c.at)
		}
		if r.applyBound(c, &signs[c.variable]) {
			continue
		}
		r.rows, placed = append(r.rows, written[placed:c.before]...), c.before
		r.rows = append(r.rows, row{at: c.at, terms: []term{{c.variable, whole(1)}}, sides: c.sides})
	}
	r.rows = append(r.rows, written[placed:]...)
}

// applyBound applies a claim to its variable's bounds, unless it must be a row.
func (r *plainReader) applyBound(c claim, s *signRecord) bool {
	v, sides := &r.variables[c.variable], c.sides
	oneSided := sides.hasLower != sides.hasUpper
	switch {
	case !sides.hasLower && !sides.hasUpper, !sides.hasLower && sides.upper.infinite != 0:
		return true
	case c.isNonNegativity():
		s.stated = true
		return true
	case c.isAlwaysRow():
		s.stated = s.stated || sides.hasLower
		return false
	case s.free && oneSided, s.nonNegative && !s.free && sides.lower.sign() < 0:
		return false
	}
	if !v.bounds.hasLower {
		v.bounds = freeInterval()
	}
	v.bounds, s.stated = v.bounds.within(sides), true
	if oneSided && sides.upper.sign() != 0 {
		r.notes.add(c.at, "the negative limit on %s replaces the usual >= 0", v.name)
	}
	return true
}
