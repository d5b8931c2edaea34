package lpfile

import (
	"strings"

	"pivotlab/tableau"
)

// senseOf reads "max" or "min" in English, Spanish, Portuguese, French, German or Italian.
func senseOf(word string) (tableau.Sense, bool) {
	word = strings.TrimSuffix(word, ".")
	if len(word) < len("max") || word[0]|0x20 != 'm' {
		return tableau.Minimize, false
	}
	if isAnyOf(word, "max", "maximize", "maximise", "maximum", "máx", "maximizar", "maximiser", "maximiere", "maximieren", "massimizza", "massimizzare") {
		return tableau.Maximize, true
	}
	return tableau.Minimize, isAnyOf(word, "min", "minimize", "minimise", "minimum", "mín", "minimizar", "minimiser", "minimiere", "minimieren", "minimizza", "minimizzare")
}

// Spellings of "subject to" that are scanned as one token. Where one begins
// another, the longer comes first.
var (
	solverSubjectTo = []string{"s.t.", "s. t.", "s.t", "s.to", "s. to"}
	boardSubjectTo  = append([]string{
		"sub. to", "subj. to",
		"s.a.", "s. a.", "s.a", "sujeto a", "sujeta a", "sujeito a", "soggetto a",
		"s.c.", "s. c.", "s.c", "sous les contraintes", "sous contraintes",
		"u.d.n.", "u. d. n.", "unter den nebenbedingungen",
	}, solverSubjectTo...)
)

// subjectToEnd returns the end of the "s.t." at an offset, or start if there is none.
func (s *scanner) subjectToEnd(start int) int {
	spellings := solverSubjectTo
	if s.dialect == Text {
		spellings = boardSubjectTo
	}
	for _, spelling := range spellings {
		end := start + len(spelling)
		if end > len(s.text) || s.text[start+1]|0x20 != spelling[1] || !strings.EqualFold(s.text[start:end], spelling) {
			continue
		}
		if next, _ := s.runeAt(end); strings.HasSuffix(spelling, ".") || !isWordRune(next) && next != '.' {
			return end
		}
	}
	return start
}

func isFreeWord(word string) bool {
	return isAnyOf(word, "free", "urs", "unrestricted", "unconstrained", "unbounded", "arbitrary",
		"libre", "libres", "livre", "livres", "libera", "frei", "irrestricta", "irrestrita", "quelconque")
}

// joinedSense parts "Zmax", "z_min" or "maxZ" into a direction and the objective's name.
func joinedSense(word string) (sense, name string) {
	if len(word) != len("Zmax") && len(word) != len("Z_max") {
		return "", ""
	}
	last := len(word) - 1
	switch {
	case isAnyOf(word[last-2:], "max", "min") && (last == 3 || word[1] == '_'):
		return word[last-2:], word[:1]
	case isAnyOf(word[:3], "max", "min") && last == 3 && isAnyOf(word[3:], "z", "w", "p", "c", "f"):
		return word[:3], word[3:]
	}
	return "", ""
}
