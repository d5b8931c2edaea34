package notation

// A Notation is one textbook's way to set out a tableau: a few settings that
// the one layout and the one set of sentences go by.
type Notation struct {
	Name  string
	About string

	costs      costRow
	costsOnTop bool
	rhsFirst   bool
}

// A costRow is a convention for what the cost row holds.
type costRow int

const (
	minimised costRow = iota // the reduced costs of the minimised cost
)

// Lecture is the default notation.
var Lecture = Notation{
	Name: "lecture", About: "cost row on top, right side on the left",
	costs: minimised, costsOnTop: true, rhsFirst: true,
}

// A Style is every choice of presentation that a description depends on.
type Style struct {
	Notation
	Numerals
}
