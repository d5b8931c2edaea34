package tutor

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
)

// A Diagnosis is what the arithmetic of a number says about a wrong one.
type Diagnosis struct {
	Kind    Kind
	How     phrase.Text // follows the wrong number; empty if no usual mistake leads to it
	Working phrase.Text // the right arithmetic, without its result
}

// An Arithmetic is the way to one number of a tableau, in the signs that the student sees.
type Arithmetic interface{ calculation() calculation }

// Diagnose names a mistake only if it leads to exactly the student's number.
func Diagnose(a Arithmetic, given tableau.Amount) Diagnosis { return a.calculation().diagnose(given) }

func (c calculation) diagnose(given tableau.Amount) Diagnosis {
	for _, slip := range c.slips {
		if numeral.Equal(given, slip.gives) {
			return Diagnosis{slip.kind, slip.how, c.working}
		}
	}
	if numeral.Equal(given, numeral.Negated(c.result)) {
		return Diagnosis{SignSlip, wrongSignOnly(), c.working}
	}
	return Diagnosis{Kind: OtherSlip, Working: c.working}
}

func wrongSignOnly() phrase.Text { return phrase.Words("has the right size, but the wrong sign.") }

// A Division gives a number of the pivot row.
type Division struct {
	Old   tableau.Amount
	Pivot *big.Rat
}

func (d Division) calculation() calculation {
	old, element := d.Old, tableau.Amount{d.Pivot}
	return calculation{
		result:  old.Times(numeral.Inv(d.Pivot)),
		working: phrase.Format("$%s/%s$", exactly.Factor(old), exactly.Factor(element)),
		slips: []slip{
			{NotDivided, old, phrase.Format(
				"is the old number. The whole pivot row is divided by %s.", exactly.Amount(element))},
			{WrongMultiplier, old.Times(d.Pivot), phrase.Format(
				"is $%s × %s$. The row is divided by that, not multiplied.",
				exactly.Factor(old), exactly.Factor(element))},
		},
	}
}

// A Clearing gives a number of any other row, as Old + Multiplier × Lead.
type Clearing struct {
	Old        tableau.Amount
	Multiplier tableau.Amount
	Lead       *big.Rat // the pivot row's number in that column, before the row is divided
	Pivot      *big.Rat
	Divided    bool // the arithmetic is to be told with the pivot row after it is divided
	Others     []RowMultiplier
}

// A RowMultiplier is the multiplier that another row needs.
type RowMultiplier struct {
	Basic      phrase.Text
	Multiplier tableau.Amount
}

func (c Clearing) calculation() calculation {
	m := c.Multiplier
	sum := func(multiplier tableau.Amount, lead *big.Rat) phrase.Text {
		return phrase.Format("$%s + %s × %s$",
			exactly.Amount(c.Old), exactly.Factor(multiplier), exactly.Factor(tableau.Amount{lead}))
	}
	working := func(multiplier tableau.Amount) phrase.Text {
		if c.Divided {
			return sum(multiplier.Times(c.Pivot), new(big.Rat).Quo(c.Lead, c.Pivot))
		}
		return sum(multiplier, c.Lead)
	}
	gives := func(multiplier tableau.Amount) tableau.Amount { return numeral.Plus(c.Old, multiplier.Times(c.Lead)) }
	by := func(kind Kind, multiplier tableau.Amount, how phrase.Text) slip {
		return slip{kind, gives(multiplier), phrase.Format("is %s: %s.", working(multiplier), how)}
	}
	slips := []slip{
		by(SignSlip, numeral.Negated(m), phrase.Words("the multiplier has the wrong sign")),
		{NotDivided, gives(m.Times(c.Pivot)), phrase.Format("is %s: %s.", sum(m.Times(c.Pivot), c.Lead),
			phrase.Words("that multiplier is for the pivot row after it is divided, not before"))},
		{WrongMultiplier, c.Old,
			phrase.Words("is the old number, as if the multiplier were 0. Every entry of the row must be updated.")},
	}
	if !numeral.HasM(m) && m.Sign() != 0 && !c.Divided {
		upsideDown := tableau.Amount{numeral.Inv(m[0])}
		slips = append(slips, by(WrongMultiplier, upsideDown, phrase.Words("the multiplier is upside down")))
	}
	for _, other := range c.Others {
		slips = append(slips, by(WrongMultiplier, other.Multiplier,
			phrase.Format("that multiplier belongs to the row of %s", other.Basic)))
	}
	return calculation{result: gives(m), working: working(m), slips: slips}
}

// A Pricing gives a number of the cost row from the costs of the basic variables.
type Pricing struct {
	Price tableau.Amount // the column's own
	Parts []PricedPart
	Way   PricingWay
}

// A PricingWay is how a course does that.
type PricingWay int

// The ways.
const (
	ByRowOperations PricingWay = iota // multiples of the rows are added to the cost row
	ByZj                              // the parts are subtracted
	BySubstitution                    // the parts are added, as in a dictionary
)

const howToPriceOut = "Add a multiple of each basic variable's row, so that the cost row gets 0 in its column."

// A PricedPart is a basic variable's cost, and its row's number in the column.
type PricedPart struct {
	Price tableau.Amount
	Entry *big.Rat
}

func (p Pricing) calculation() calculation {
	terms := []phrase.Text{exactly.Amount(p.Price)}
	var sum tableau.Amount
	for _, part := range p.Parts {
		if part.Price.Sign() == 0 || part.Entry.Sign() == 0 {
			continue
		}
		multiplier := part.Price
		if p.Way == ByRowOperations {
			multiplier = numeral.Negated(multiplier)
		}
		terms = append(terms, product(multiplier, part.Entry))
		sum = numeral.Plus(sum, part.Price.Times(part.Entry))
	}
	sign, advice := " + ", howToPriceOut
	switch p.Way {
	case ByRowOperations:
	case ByZj:
		sign, advice = " - ", "Subtract each basic variable's cost times its number in this column."
	case BySubstitution:
		advice = "Add what each basic variable's own change does to the objective."
		sum = numeral.Negated(sum)
	}
	c := calculation{result: numeral.Minus(p.Price, sum), working: phrase.Join(terms, phrase.Signs(sign))}
	c.slips = []slip{
		{NotPricedOut, p.Price, phrase.Words("is the number before pricing out. " + advice)},
		{SignSlip, numeral.Plus(p.Price, sum),
			phrase.Words("has the basic variables' part with the wrong sign. " + advice)},
	}
	if len(terms) == 1 {
		c.look = phrase.Words("See which rows have a basic variable with a cost, " +
			"and what they have in this column.")
	}
	return c
}
