package source

import (
	"fmt"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/exercise"
)

// Generated makes a problem. Its title has the seed, and not the kind, which would give the verdict away.
func Generated(r exercise.Request, seed string) (Input, error) {
	p, err := exercise.Generate(r)
	if err != nil {
		return Input{}, err
	}
	text, _, err := lpfile.Write(p, lpfile.Text)
	if err != nil {
		return Input{}, err
	}
	source, err := Parse("", []byte(text), lpfile.Text)
	source.Title = fmt.Sprintf("Practice %.40s", seed)
	return Input{Source: source}, err
}
