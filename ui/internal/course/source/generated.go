package source

import (
	"strings"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/work/integer"
)

const seededTitle = "Practice "

// SeedIn returns the seed in the title of a generated problem.
func SeedIn(title string) (string, bool) { return strings.CutPrefix(title, seededTitle) }

// Generated makes a problem. Its title has the seed, and not the kind, which would give the verdict away.
func Generated(r exercise.Request, seed string) (Input, error) {
	p, err := exercise.Generate(r)
	if err != nil {
		return Input{}, err
	}
	write := lpfile.Write
	if integer.Required(p) {
		write = lpfile.WriteInteger
	}
	text, _, err := write(p, lpfile.Text)
	if err != nil {
		return Input{}, err
	}
	source, err := Parse("", []byte(text), lpfile.Text)
	source.Title = seededTitle + seed
	return Input{Source: source}, err
}
