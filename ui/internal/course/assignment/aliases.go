package assignment

import (
	"slices"
	"strings"

	"pivotlab/ui/internal/work/lazy"
)

// A Match is a row of a roster that has an id in another place than the column of ids.
type Match struct {
	Student Student // with no ID if the row has none
	Line    int
	Column  string // its heading, if the roster has headings
}

// Matches lists the rows that have an id as a login, a second number, an e-mail address or the part before its @.
func (r Roster) Matches(id ID) []Match { return r.aliases[id.Key()] }

var addressPattern = lazy.Pattern(`^([^@ ]+)@[^@ ]+\.[^@ ]+$`)

// addAliases records whatever else in a row identifies its student.
func (r *Roster) addAliases(headings, from row, s Student) {
	for k, cell := range from.cells {
		match := Match{s, from.line, headings.cell(k)}
		if address := addressPattern().FindStringSubmatch(cell); address != nil {
			r.addAlias(cell, match)
			r.addAlias(address[1], match)
		} else if slices.Contains(idHeadings, plainHeading(match.Column)) {
			r.addAlias(strings.TrimPrefix(cell, "#"), match)
		}
	}
}

func (r *Roster) addAlias(text string, match Match) {
	id, err := ParseID(text)
	if err != nil { // so no student can have typed it
		return
	}
	known := r.Matches(id)
	if len(known) == 0 || known[len(known)-1].Line != match.Line {
		r.aliases[id.Key()] = append(known, match)
	}
}
