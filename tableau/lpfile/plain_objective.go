package lpfile

// leadingObjective reads "max z = 3x1 + 5x2" and its variations.
func (r *plainReader) leadingObjective() error {
	if r.hasObjective {
		return fail(r.tok.start, "this is a second objective", "keep one problem to a file, with one max or min")
	}
	r.acceptSense()
	for r.tok.kind == tokColon || r.tok.kind == tokPeriod || r.tok.kind == tokComma || r.tok.text == "=" {
		r.advance()
	}
	for r.objectiveLabel() {
		if r.equated {
			break
		}
	}
	if r.tok.kind == tokEnd || r.tok.kind == tokName && r.keyword() && r.tok.startsLine {
		return fail(r.prev.end, "the objective is missing", `write it here, as in "max 3x1 + 5x2"`)
	}
	if err := r.objectiveSum(); err != nil {
		return err
	}
	if next := r.peek(); r.tok.text == "=" && !r.tok.startsLine && next.kind == tokName && r.objectiveName == "" {
		r.objectiveName, r.equated = next.text, true
		r.skipTo(next.end)
	}
	if r.tok.kind == tokRelation {
		return fail(r.tok.start, "the objective runs into a relation", "finish the objective, and give each row a line of its own")
	}
	return nil
}

// isJoinedSense reports whether t starts "Zmax =" or "maxZ =".
func (p *parser) isJoinedSense(t *token) bool {
	sense, _ := joinedSense(t.text)
	return sense != "" && t.kind == tokName && p.after(t).text == "="
}

// joinedObjective reads "Zmax = 3x1 + 5x2".
func (r *plainReader) joinedObjective() error {
	sense, name := joinedSense(r.tok.text)
	r.sense, _ = senseOf(sense)
	r.objectiveName, r.equated = name, true
	r.skipTo(r.peek().end)
	return r.objectiveSum()
}

// objectiveLabel reads "z =", "profit:" or "total cost C =", if that comes next.
func (r *plainReader) objectiveLabel() bool {
	start := r.mark()
	for r.tok.kind == tokName && !r.keyword() {
		r.advance()
		if r.tok.endsLine() {
			break
		}
		if r.tok.kind == tokColon || r.tok.text == "=" {
			r.objectiveName, r.equated = r.prev.text, r.tok.kind != tokColon
			if r.advance(); !r.equated && r.tok.text == "=" {
				r.advance()
			}
			return true
		}
	}
	r.rewind(start)
	return false
}

func (r *plainReader) objectiveSum() (err error) {
	r.part, r.hasObjective = inObjective, true
	if r.objective, err = r.expression(); err != nil {
		return err
	}
	if r.subjectToWords(&r.tok) > 0 {
		r.joinedMinus = 0
	}
	r.noteJoinedLine()
	if _, isVariable := r.index[r.objectiveName]; isVariable {
		r.equated = false
	}
	return nil
}

// endsInSense reports whether the statement at hand ends with "-> max" or "-> min".
func (r *plainReader) endsInSense() bool {
	named := r.peek().end // of the "=" in "z = ..."
	for t := r.scan(r.tok.end); !t.endsLine() && !t.isSeparator(); t = r.scan(t.end) {
		if t.kind == tokArrow {
			return r.after(&t).isSense()
		}
		if t.kind == tokRelation && t.end != named || isPlainKeyword(t.text) {
			break
		}
	}
	return false
}

// trailingObjective reads "z = 3x1 + 5x2 -> max".
func (r *plainReader) trailingObjective() error {
	r.objectiveLabel()
	if err := r.objectiveSum(); err != nil {
		return err
	}
	if !r.accept(tokArrow) || !r.acceptSense() {
		return r.unexpected(`write the objective as "max 3x1 + 5x2"`)
	}
	return nil
}
