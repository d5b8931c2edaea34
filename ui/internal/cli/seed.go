package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/exercise"
)

// A seed is a flag's text, which sets the strategy's number.
type seed struct {
	text   string
	number *uint64
}

// newSeed sets the number to the default.
func newSeed(number *uint64) seed {
	*number = 1
	return seed{"1", number}
}

func (s *seed) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(s, "seed", "the seed for random choices: a number, or any text such as a student's id")
}

func (s *seed) String() string { return s.text }

func (s *seed) Type() string { return "SEED" }

func (s *seed) Set(text string) error {
	s.text = strings.TrimSpace(text)
	if s.text == "" {
		return errors.New("it must be a number or some text")
	}
	*s.number = exercise.Seed(s.text)
	return nil
}
