package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/typed"
)

// A choice is a flag that takes one of a few names.
type choice[T ~string] struct {
	value   *T
	names   []string
	aliases map[string]T
}

// A chooser is a choice of any type.
type chooser interface {
	choices() []string
	// meaning returns the name that a text stands for, if it is one of them.
	meaning(text string) (name string, ok bool)
}

// addChoice gives a command such a flag, with its names in the help and in completion.
func addChoice[T ~string](cmd *cobra.Command, value *T, flag, about string, choices []T) *choice[T] {
	c := &choice[T]{value: value}
	for _, name := range choices {
		c.names = append(c.names, string(name))
	}
	cmd.Flags().Var(c, flag, about+": "+strings.Join(c.names, ", "))
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(c.names, cobra.ShellCompDirectiveNoFileComp))
	return c
}

func (c *choice[T]) String() string { return string(*c.value) }

func (c *choice[T]) Type() string { return "NAME" }

func (c *choice[T]) choices() []string { return c.names }

func (c *choice[T]) meaning(text string) (string, bool) {
	name := strings.ToLower(text)
	if value, ok := c.aliases[name]; ok {
		name = string(value)
	}
	return name, slices.Contains(c.names, name)
}

func (c *choice[T]) Set(text string) error {
	name, ok := c.meaning(text)
	if !ok {
		return fmt.Errorf("it must be %s%s", phrase.Alternatives(c.names), suggestion(name, c.names))
	}
	*c.value = T(name)
	return nil
}

// otherFlagFor returns a flag of the command that takes the value, with that value. It is empty if there is none.
func otherFlagFor(cmd *cobra.Command, value string) (written string) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		c, isChoice := flag.Value.(chooser)
		if !isChoice || written != "" {
			return
		}
		if name, ok := c.meaning(value); ok {
			written = "--" + flag.Name + " " + name
		}
	})
	return written
}

// suggestFlag rewords the flag parser's errors, and offers the nearest flag.
func suggestFlag(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := invalid.Unwrap()
		if kind := invalid.GetFlag().Value.Type(); strings.Contains(kind, "int") {
			cause = errors.New("it must be a whole number")
		}
		c, isChoice := invalid.GetFlag().Value.(chooser)
		if other := otherFlagFor(cmd, invalid.GetValue()); isChoice && other != "" {
			cause = fmt.Errorf("it must be %s; did you mean %s?", phrase.Alternatives(c.choices()), other)
		}
		return fmt.Errorf("--%s cannot be %q: %w", invalid.GetFlag().Name, invalid.GetValue(), cause)
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	typed := "--" + unknown.GetSpecifiedName()
	meant := typed
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		typed = "-" + letters
		meant = "--" + letters
	}
	for _, other := range cmd.Commands() {
		if other.Flags().Lookup(meant[2:]) != nil {
			return fmt.Errorf("%s belongs to a command, as in '%s %s'", typed, other.CommandPath(), meant)
		}
	}
	return fmt.Errorf("%s has no flag %s%s", cmd.Name(), typed, suggestion(meant, names))
}

func suggestion(given string, names []string) string {
	if name := typed.Nearest(given, names); name != "" {
		return "; did you mean " + name + "?"
	}
	return ""
}
