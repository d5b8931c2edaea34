package lpfile

import "strings"

type lpSection int

const (
	noSection lpSection = iota
	rowsSection
	boundsSection
	integerSection
	binarySection
	semiSection
	sosSection
	generalSection // Gurobi's general constraints and piecewise-linear objectives
	endSection
)

// A cplexReader reads CPLEX LP as CPLEX, Gurobi, GLPK, HiGHS, SCIP and the
// modelling libraries write it.
type cplexReader struct {
	*parser
	section lpSection
}

func readCPLEX(text string) (*model, error) {
	r := &cplexReader{parser: newParser(text, CPLEX)}
	r.atKeyword = func() bool {
		section, _ := r.heading()
		return section != noSection && !r.prev.isSign() || r.tok.startsLine && r.atLabel()
	}
	if err := r.objectiveSection(); err != nil {
		return nil, err
	}
	for r.section != endSection && r.tok.kind != tokEnd {
		if section, end := r.heading(); section != noSection {
			r.section = section
			r.skipTo(end)
		} else if err := r.entry(); err != nil {
			return nil, err
		}
	}
	if r.tok.kind != tokEnd {
		return nil, fail(r.tok.start, `there is more text after "End"`, `move it above "End", or remove it`)
	}
	if r.section != endSection {
		r.notes.add(nowhere, `the file has no "End": check that none of it is missing`, "")
	}
	r.readComments()
	r.noteSolverDoubts()
	return r.model, r.foldStandIns()
}

// heading returns the section that the token at hand opens, and the end of its words.
func (r *cplexReader) heading() (lpSection, int) {
	t := &r.tok
	if t.kind != tokName || len(t.text) < 2 || !t.startsLine && r.section != noSection {
		return noSection, 0
	}
	if words := r.subjectToWords(t); words > 0 && r.section == noSection {
		if words == 2 {
			t = r.peek()
		}
		if next := r.after(t); next.kind == tokColon {
			t = next
		}
		return rowsSection, t.end
	}
	section := sectionNamed(t.text)
	if !t.startsLine || section == noSection {
		return noSection, 0
	}
	next := r.peek()
	switch {
	case t.is("lazy") && next.is("constraints"), t.is("user") && next.is("cuts"):
		return rowsSection, next.end
	case t.is("lazy", "user"):
		return noSection, 0
	case next.endsLine():
		if next.kind == tokRelation {
			return noSection, 0
		}
	case t.is("general") && next.is("constraints"):
		return generalSection, next.end
	case t.is("semi") && next.kind == tokMinus && r.after(next).is("continuous"):
		return semiSection, r.after(next).end
	case next.kind == tokColon, next.kind == tokRelation, next.is("free"), next.isSign() && section != boundsSection:
		return noSection, 0
	}
	return section, t.end
}

func sectionNamed(word string) lpSection {
	switch {
	case isAnyOf(word, "bounds", "bound"):
		return boundsSection
	case isAnyOf(word, "general", "generals", "gen", "integer", "integers", "int"):
		return integerSection
	case isAnyOf(word, "binary", "binaries", "bin"):
		return binarySection
	case isAnyOf(word, "semi", "semis"):
		return semiSection
	case isAnyOf(word, "sos"):
		return sosSection
	case isAnyOf(word, "pwl", "pwlobj", "gencons"):
		return generalSection
	case isAnyOf(word, "lazy", "user"):
		return rowsSection
	case isAnyOf(word, "end"):
		return endSection
	}
	return noSection
}

func (r *cplexReader) objectiveSection() (err error) {
	first := r.tok
	if r.title(); !r.acceptSense() {
		return noObjective(first)
	}
	if r.tok.is("multi") && r.peek().kind == tokMinus && r.after(r.peek()).is("objectives") {
		return unsupported(r.tok.start, "a second objective")
	}
	r.accept(tokColon)
	if section, _ := r.heading(); section != noSection {
		return nil
	}
	if r.objectiveName = r.label(); r.objectiveName == "" && r.tok.kind == tokName && r.peek().text == "=" {
		r.objectiveName = r.tok.text
		r.skipTo(r.peek().end)
	}
	if section, _ := r.heading(); section != noSection {
		return nil
	}
	if r.objective, err = r.expression(); err != nil {
		return err
	}
	if section, _ := r.heading(); section == noSection && r.tok.kind != tokEnd {
		return r.unexpected(`put "Subject To" on a line between the objective and the rows`)
	}
	return nil
}

// entry reads one item of the current section.
func (r *cplexReader) entry() error {
	switch r.section {
	case rowsSection:
		return r.solverRow(r.label())
	case boundsSection:
		return r.bound()
	case semiSection:
		return unsupported(r.tok.start, "a semi-continuous variable")
	case sosSection:
		return unsupported(r.tok.start, "an SOS (special ordered set)")
	case generalSection:
		return unsupported(r.tok.start, "a general or piecewise-linear constraint")
	}
	if err := r.declare(r.section == binarySection); err != nil {
		return err
	}
	r.accept(tokComma)
	return nil
}

// declare reads the name of an integer or a binary variable.
func (p *parser) declare(binary bool) error {
	j, err := p.namedVariable()
	switch {
	case err != nil:
		return err
	case binary:
		p.relaxBinary(j, p.prev.start)
	default:
		p.relax(j, p.prev.start)
	}
	return nil
}

func (p *parser) namedVariable() (int, error) {
	if !p.accept(tokName) {
		return 0, p.unexpected("put the name of a variable here")
	}
	return p.variable(p.prev.text, p.prev.start)
}

// solverRow reads a row of CPLEX LP or LINDO, which ends after its right side.
func (p *parser) solverRow(label string) error {
	if label == "" && !p.tok.startsLine && p.prev.kind == tokNumber && !p.lineHasRelation(&p.tok) {
		p.notes.add(p.tok.start, "in this format a row ends after the number on its right side, so %s starts the next row", quote(p.tok.text))
	}
	if label != "" && p.tok.kind == tokRelation { // a row with no terms
		at, relation := p.tok.start, p.relationSign()
		right, err := p.constantSide()
		if err != nil {
			return err
		}
		return p.addRow(row{name: label, at: at, sides: unlimited().with(relation, right.beyond(side{}))})
	}
	c, err := p.comparison(p.constantSide)
	if err != nil {
		return err
	}
	if p.tok.kind == tokArrow {
		return unsupported(p.tok.start, "an indicator constraint")
	}
	return p.addRow(c.row(label))
}

// bound reads "x free", "x >= 2", "2 <= x" or "2 <= x <= 5".
func (r *cplexReader) bound() error {
	const mend = `write a bound as "x <= 5", "-2 <= x <= 5" or "x free"`
	at, stated := r.tok.start, unlimited()
	if r.tok.kind != tokName || r.tok.isInfinity() {
		s, err := r.constantSide()
		if err != nil {
			return err
		}
		if r.tok.kind != tokRelation {
			return r.unexpected(mend)
		}
		stated = stated.with(-r.relationSign(), s.beyond(side{}))
	}
	known := len(r.variables)
	j, err := r.namedVariable()
	if err != nil {
		return err
	}
	if j >= known {
		r.notes.add(at, "the objective and the rows never use %s; check the spelling", r.variables[j].name)
	}
	switch {
	case r.tok.kind == tokRelation:
		relation := r.relationSign()
		s, err := r.constantSide()
		if err != nil {
			return err
		}
		if relation != atMost && stated.hasLower || relation != atLeast && stated.hasUpper {
			return fail(at, "the two relations of a bound must point the same way", mend)
		}
		stated = stated.with(relation, s.beyond(side{}))
	case stated.hasLower || stated.hasUpper:
	case r.acceptWord("free"):
		stated = freeInterval()
	case r.tok.endsLine():
		return fail(r.prev.end, "this bound is not finished", mend)
	default:
		return r.unexpected(mend)
	}
	if v := &r.variables[j]; strings.HasPrefix(v.name, standInRange) { // it holds a row's side, which is never infinite by size
		v.bounds = v.bounds.replacedBy(stated)
		return stated.check(at)
	}
	return r.setSolverBounds(j, stated, at)
}

// readComments takes what solvers put in comments for want of another place.
func (r *cplexReader) readComments() {
	for line := range strings.Lines(r.text) {
		if !strings.HasPrefix(line, `\`) {
			break
		}
		comment := strings.TrimSuffix(strings.TrimSpace(strings.TrimLeft(line, `\*`)), `*\`)
		for _, lead := range []string{"Problem name:", "Problem:"} {
			if name, ok := strings.CutPrefix(comment, lead); ok && r.name == "" {
				r.name = name
			}
		}
	}
	if at := strings.Index(r.text, `\* constant term = `); at >= 0 {
		r.notes.add(at, "GLPK left the objective's constant in this comment, where no solver counts it; add it to the objective if it is wanted", "")
	}
}
