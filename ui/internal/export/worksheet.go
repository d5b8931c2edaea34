package export

import (
	"context"
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

// Worksheet sets problems one after another.
func Worksheet(problems []*tableau.Problem) Document {
	pages := []Page{{Blocks: []notation.Block{notation.Say(notation.Plain,
		"Solve by the simplex method, and show every tableau. Take the column that improves the objective fastest, and give every tie to the lowest index.")}}}
	for k, p := range problems {
		pages = append(pages, Page{Heading: fmt.Sprint("Problem ", k+1), Blocks: notation.Statement(p)})
	}
	return DocumentOf("Worksheet", pages)
}

// Answers works each problem of a worksheet out. After a cycle, Bland's rule finishes.
func Answers(ctx context.Context, problems []*tableau.Problem, settings session.Settings, style notation.Style, maxPivots int) Document {
	return Document{"Answers", func(write func(Page) error) error {
		for k, p := range problems {
			s, err := session.New(session.Source{Problem: p}, settings)
			if err != nil {
				return err
			}
			number, opened := fmt.Sprint("Problem ", k+1), false
			work := Work{Session: s, Walk: s.Solving(ctx, maxPivots, true), Style: style, Steps: true}
			_, err = work.pages(func(page Page) error {
				if !opened {
					opened = true
					return write(Page{Heading: number, Blocks: append(notation.Statement(p), notation.StandardForm(s, style)...)})
				}
				page.Heading = number + ". " + page.Heading
				return write(page)
			}, false)
			if err != nil {
				return err
			}
		}
		return nil
	}}
}
