package tutor

import (
	"math/big"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/typed"
)

// A calculation is one number to be worked out, with the slips that would give others.
type calculation struct {
	result  tableau.Amount
	working phrase.Text // the right arithmetic, without its result
	slips   []slip
	look    phrase.Text // where to look, if the working would be the answer itself

	remark    phrase.Text // follows the praise for the result
	alsoRight []slip      // the answers to other readings of the question
}

// A slip with no kind is another course's way to the same tableau.
type slip struct {
	kind  Kind
	gives tableau.Amount
	how   phrase.Text // follows the number that it gives
}

var exactly numeral.Numerals

// mark names a mistake only if it leads to exactly the student's number.
func (c calculation) mark(text string) Mark {
	given, err := typed.Amount(text)
	if err != nil {
		return unreadable(text, err)
	}
	number := exactly.Amount(given)
	switch {
	case numeral.Equal(given, c.result) && c.working.Equal(number):
		return right("%s", phrase.Sentences(phrase.Format("%s is right.", number), c.remark))
	case numeral.Equal(given, c.result):
		return right("%s", phrase.Sentences(phrase.Format("$%s = %s$.", c.working, number), c.remark))
	}
	for _, other := range c.alsoRight {
		if numeral.Equal(given, other.gives) {
			return right("%s %s", number, other.how)
		}
	}
	switch found := c.diagnose(given); {
	case !found.How.Empty():
		return wrong(found.Kind, "%s %s", number, found.How)
	case strings.ContainsAny(text, ".,") && isClose(given, c.result):
		return neither("That is close, but rounded. Give it exactly, as a fraction.")
	}
	return wrong(OtherSlip, "%s is not right, and none of the usual mistakes leads to it. Work it out again.", number)
}

// unreadable says why a text is not one number. It may be a whole row of them.
func unreadable(text string, cause error) Mark {
	count := 0
	for _, cell := range typed.Row(text) {
		if _, err := typed.Amount(cell); err == nil {
			count++
		}
	}
	if count > 1 {
		return neither("You typed %s, but only one is wanted here. Write it as 3, -2.5 or 7/4.",
			phrase.Count(count, "number"))
	}
	return neither("%s.", phrase.Words(cause.Error()).Capital())
}

// isClose reports whether one amount could be the other, rounded to two decimals.
func isClose(a, b tableau.Amount) bool {
	gap := numeral.Minus(a, b)
	return !numeral.HasM(gap) && new(big.Rat).Abs(gap[0]).Cmp(big.NewRat(1, 100)) < 0
}
