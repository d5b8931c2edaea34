package commands

import (
	"slices"
	"strings"
	"unicode"

	"pivotlab/ui/internal/tui/kit"
)

// How well a word of the query fits an item.
const (
	noFit = iota
	startsKeyword
	insideLabel
	startsLabelWord
	isLabelWord
)

// search returns the items that every word of the query fits, the best first. With no word it returns them all.
func search(items []kit.Item, query string) []kit.Item {
	wanted := wordsOf(query)
	if len(wanted) == 0 {
		return items
	}
	type match struct {
		item  kit.Item
		score int
	}
	var matches []match
	for _, item := range items {
		if score := scoreOf(item, wanted); score > noFit && item.Choose != nil {
			matches = append(matches, match{item, score})
		}
	}
	if matches == nil {
		return []kit.Item{kit.Heading("Nothing matches.")}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return b.score - a.score })
	found := make([]kit.Item, len(matches))
	for k, m := range matches {
		found[k] = m.item
	}
	return found
}

// wordsOf keeps "book's" as one word, so that "book" fits the choice of a book better.
func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(strings.ReplaceAll(text, "'", "")), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
}

// keywordsOf gives an item's own, and the words of its description.
func keywordsOf(item kit.Item) []string {
	words := wordsOf(item.Keywords)
	if item.Preview != nil {
		words = append(words, wordsOf(item.Preview()[0].Text.String())...)
	}
	return words
}

func scoreOf(item kit.Item, wanted []string) (score int) {
	label, keywords := wordsOf(item.Label), keywordsOf(item)
	for _, word := range wanted {
		fit := fitOf(word, label, keywords)
		if fit == noFit {
			return noFit
		}
		score += fit
	}
	return score
}

func fitOf(word string, label, keywords []string) int {
	isStarted := func(other string) bool { return strings.HasPrefix(other, word) }
	switch {
	case slices.Contains(label, word):
		return isLabelWord
	case slices.ContainsFunc(label, isStarted):
		return startsLabelWord
	case strings.Contains(strings.Join(label, ""), word): // as "bigm" is in "big-M"
		return insideLabel
	case slices.ContainsFunc(keywords, isStarted):
		return startsKeyword
	}
	return noFit
}
