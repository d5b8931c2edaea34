package duality

import (
	"math/big"
	"slices"
	"strings"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/typed"
)

const numberPrompt = "Type it, as 3 or -7/4: "

var exactly numeral.Numerals

// A calculation is one number or a row of them, with the slips that would give others.
type calculation struct {
	result []*big.Rat
	praise phrase.Text
	slips  []slip
}

// A slip with no kind is a fair reading of the question, but not the one that is meant.
type slip struct {
	kind  Kind
	gives []*big.Rat
	how   phrase.Text // follows the numbers that it gives
}

func (c *calculation) addSlip(kind Kind, how phrase.Text, gives ...*big.Rat) {
	c.slips = append(c.slips, slip{kind, gives, how})
}

func (c calculation) markNumber(said string) Mark {
	given, err := typed.Number(said)
	if err != nil {
		return unreadable(err)
	}
	return c.mark(said, []*big.Rat{given})
}

// mark names a mistake only if it leads to exactly the given numbers.
func (c calculation) mark(said string, given []*big.Rat) Mark {
	if slices.EqualFunc(given, c.result, numeral.Same) {
		return right(c.praise)
	}
	for _, s := range c.slips {
		if slices.EqualFunc(given, s.gives, numeral.Same) {
			return wrong(s.kind, "%s %s", tuple(given), s.how)
		}
	}
	switch {
	case len(given) != len(c.result) && c.result != nil:
		return neither("Give %s, with spaces between. Write 0 for a variable that is not there.",
			phrase.Count(len(c.result), "number"))
	case isRounded(said, given, c.result):
		return rounded()
	}
	return wrong(OtherSlip, "%s is not right, and none of the usual mistakes leads to it. Work it out again.",
		tuple(given))
}

func rounded() Mark { return neither("That is close, but rounded. Give it exactly, as a fraction.") }

// isRounded reports whether decimals were typed that could be the exact numbers, rounded to two places.
func isRounded(said string, given, exact []*big.Rat) bool {
	return strings.ContainsAny(said, ".,") && slices.EqualFunc(given, exact, func(x, y *big.Rat) bool {
		gap := new(big.Rat).Sub(x, y)
		return gap.Abs(gap).Cmp(big.NewRat(1, 100)) < 0
	})
}

func negated(numbers []*big.Rat) []*big.Rat {
	opposite := make([]*big.Rat, len(numbers))
	for k, x := range numbers {
		opposite[k] = numeral.Neg(x)
	}
	return opposite
}

func tuple(numbers []*big.Rat) phrase.Text { return phrase.Tuple(phrase.Each(numbers, exactly.Number)) }

// allOf lists items as a sentence does, and leaves none out.
func allOf(items []phrase.Text) phrase.Text {
	last := len(items) - 1
	if last < 1 {
		return phrase.Concat(items...)
	}
	return phrase.List([]phrase.Text{phrase.Join(items[:last], phrase.Words(", ")), items[last]})
}
