package assignment

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/lazy"
)

// checkIndented refuses an indented line that looks like a key, unless it can be part of the value:
// a book's setting, a sentence, or a named row.
func checkIndented(above, inner keyfile.Entry) error {
	isRow := above.Key == problemKey && strings.ContainsAny(inner.Value(), "<>=≤≥")
	isOwnBook := above.Key == bookKey && textbook.Recognise([]byte(above.Text()))
	isSentence := above.Key == instructionsKey && len(strings.Fields(inner.Value())) > 1
	if isRow || isOwnBook || isSentence {
		return nil
	}
	return inner.Fault("%s: is indented, so it would be part of the %s above; begin it at the left edge",
		inner.Key, above.Key)
}

// oneOrAny is keyfile.OneOf, and gives nothing for anyChoice.
func oneOrAny[T ~string](e keyfile.Entry, choices []T) (T, error) {
	choice, err := keyfile.OneOf(e, choices)
	if choice == anyChoice {
		choice = ""
	}
	return choice, err
}

func sizeIn(e keyfile.Entry) (int, error) {
	const most = 10
	n, err := strconv.Atoi(e.Value())
	if err != nil || n < 1 || n > most {
		return 0, e.Refuse(fmt.Sprintf("a whole number from 1 to %d", most))
	}
	return n, nil
}

var pointsPattern = lazy.Pattern(`^(\d{1,4}|\d{0,4}[.,]\d{1,2})( points?)?$`)

func pointsIn(e keyfile.Entry) (*big.Rat, error) {
	match := pointsPattern().FindStringSubmatch(e.Value())
	if match == nil {
		return nil, e.Refuse("a number of points such as 10 or 0.25, with no sign and at most two decimals")
	}
	points, _ := new(big.Rat).SetString(strings.Replace(match[1], ",", ".", 1))
	return points, nil
}

// bookIn reads a built-in book's name, or a book's whole text.
func bookIn(e keyfile.Entry) (textbook.Book, error) {
	if b, known := textbook.Named(strings.ToLower(e.Value())); known {
		return b, nil
	}
	if !textbook.Recognise([]byte(e.Text())) {
		return textbook.Book{}, e.Refuse(strings.Join(textbook.Names(), ", ") +
			", or the text of a book's file, indented under the key")
	}
	return textbook.Parse(e.InPlace())
}

func paragraphsIn(e keyfile.Entry) []string {
	var paragraphs []string
	for text := range strings.SplitSeq(e.Text(), "\n\n") {
		if words := strings.Fields(text); len(words) > 0 {
			paragraphs = append(paragraphs, strings.Join(words, " "))
		}
	}
	return paragraphs
}
