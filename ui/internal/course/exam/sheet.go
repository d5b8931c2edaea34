// Package exam puts an assignment on paper: a student's sheet, its key, and what its author should know of it.
package exam

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// A Variant is the problems of one id.
type Variant struct {
	Assignment *assignment.Assignment
	Label      phrase.Text // whose it is; it may be empty
	Problems   []assignment.Problem
	Rounds     []assignment.Round // if set, the sheet says how far each has come

	Instructions []string // paragraphs, above the problems
	AsksForName  bool     // the sheet has a line to write it on
}

// ForStudent returns what a student gets. The id may be zero if no problem depends on it.
func ForStudent(a *assignment.Assignment, s assignment.Student) (Variant, error) {
	problems, err := a.Problems(s.ID)
	v := Variant{Assignment: a, Problems: problems}
	switch {
	case s.Name != "":
		v.Label = phrase.Format("%s (%s)", phrase.Words(s.Name), phrase.Words(s.ID.String()))
	case !s.ID.IsZero():
		v.Label = phrase.Format("id %s", phrase.Words(s.ID.String()))
	}
	return v, err
}

// Numbered returns what a student gets whose id is the number.
func Numbered(a *assignment.Assignment, number int) (Variant, error) {
	id, err := assignment.ParseID(fmt.Sprint(number))
	if err != nil {
		return Variant{}, err
	}
	v, err := ForStudent(a, assignment.Student{ID: id})
	v.Label = phrase.Format("variant %s", phrase.Int(number))
	return v, err
}

func (v Variant) title() phrase.Text {
	title := phrase.Words(v.Assignment.Title)
	if v.Label.Empty() {
		return title
	}
	return phrase.Format("%s, %s", title, v.Label)
}

func problemHeading(index int, t assignment.Terms) page.Block {
	points := phrase.Words(assignment.PointsText(t.Points))
	return page.Title(phrase.Format("Problem %s (%s)", phrase.Int(index+1), points))
}

// pages returns the questions and the answers.
func (v Variant) pages(ctx context.Context) (sheet, key export.Page, err error) {
	sheet.Heading = v.title()
	key.Heading = phrase.Format("Key to %s", v.title())
	if v.AsksForName {
		sheet.Blocks = append(sheet.Blocks, nameLine())
	}
	for _, paragraph := range v.Instructions {
		sheet.Blocks = append(sheet.Blocks, page.SayWords(page.Plain, paragraph))
	}
	for k, p := range v.Problems {
		written, err := paperOf(ctx, p)
		if err != nil {
			return sheet, key, v.fault(k, err)
		}
		heading := []page.Block{problemHeading(k, p.Terms)}
		sheet.Blocks = slices.Concat(sheet.Blocks, heading, written.question)
		key.Blocks = slices.Concat(key.Blocks, heading, written.key)
		if v.Rounds != nil {
			sheet.Blocks = append(sheet.Blocks, progressOf(v.Rounds[k]))
		}
	}
	return sheet, key, nil
}

func nameLine() page.Block {
	blank := func(length int) phrase.Text { return phrase.Words(strings.Repeat("_", length)) }
	return page.Sayf(page.Plain, "Name: %s Id: %s", blank(40), blank(16))
}

func progressOf(saved assignment.Round) page.Block {
	if len(saved) == 0 {
		return page.SayWords(page.Note, "Not begun.")
	}
	round, err := saved.Resume()
	if err != nil {
		return page.Sayf(page.Bad, "The saved work on this problem cannot be read: %s.", phrase.Words(err.Error()))
	}
	return page.Say(page.Note, assignment.Progress(round))
}

func (v Variant) fault(index int, err error) error {
	return fmt.Errorf("line %d: %w", v.Assignment.Items[index].Line, err)
}

// Parts say which pages to write.
type Parts string

// The parts.
const (
	Both      Parts = "both"
	Questions Parts = "questions"
	Keys      Parts = "keys"
)

// Document has every variant's sheet, and after them every key, each on paper of its own.
func Document(ctx context.Context, variants []Variant, parts Parts) (export.Document, error) {
	var sheets, keys []export.Page
	for _, v := range variants {
		sheet, key, err := v.pages(ctx)
		if err != nil {
			return export.Document{}, err
		}
		if parts != Keys {
			sheets = append(sheets, sheet)
		}
		if parts != Questions {
			keys = append(keys, key)
		}
	}
	document := export.DocumentOf("", append(sheets, keys...))
	document.Sheets = true
	return document, nil
}

// Repeats says which variants have a generated problem that an earlier one has too.
func Repeats(variants []Variant) []string {
	type place struct {
		index int
		text  string
	}
	var repeats []string
	first := map[place]Variant{}
	for _, v := range variants {
		for k, p := range v.Problems {
			at := place{k, p.Source.Text}
			if earlier, seen := first[at]; !seen {
				first[at] = v
			} else if v.Assignment.Items[k].Fixed == nil {
				text := fmt.Sprintf("problem %d is the same for %s and %s", k+1, earlier.Label, v.Label)
				repeats = append(repeats, text)
			}
		}
	}
	return repeats
}
