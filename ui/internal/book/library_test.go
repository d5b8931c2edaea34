//go:build unix

package book

import (
	"io"
	"math/big"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/render/export"
	"pivotlab/ui/internal/work/session"
)

// A libraryFault is a wrong call that only a programmer can make. It is given the problem in the file p.
type libraryFault struct {
	about string
	call  func(*tableau.Problem) error
}

var libraryFaults = []libraryFault{
	{"a variable with no name", invalid(func(p *tableau.Problem) { p.Variables[0].Name = "" })},
	{"a parameter with no name", invalid(func(p *tableau.Problem) { p.Parameter = &tableau.Parameter{} })},
	{"one slope", invalid(func(p *tableau.Problem) {
		p.Parameter = &tableau.Parameter{Name: "t", Costs: []*big.Rat{nil}}
	})},
	{"a third sense", invalid(func(p *tableau.Problem) { p.Sense = 2 })},
	{"two rows with one name", invalid(func(p *tableau.Problem) { p.Constraints[1].Name = "r1" })},
	{"a row with no sides", invalid(func(p *tableau.Problem) { p.Constraints[0].Upper = nil })},
	{"a lower side of 99", invalid(func(p *tableau.Problem) { p.Constraints[0].Lower = big.NewRat(99, 1) })},
	{"a term in variable 7", invalid(func(p *tableau.Problem) { p.Constraints[0].Terms[0].Variable = 7 })},
	{"a term given twice", invalid(func(p *tableau.Problem) { p.Constraints[0].Terms[1].Variable = 0 })},
	{"big-M and a basis", starting(tableau.Options{Start: tableau.BigM, Basis: []string{"x3", "x4"}})},
	{"big-M and the dual method", starting(tableau.Options{Start: tableau.BigM, Method: tableau.Dual})},
	{"an M of 0", starting(tableau.Options{Start: tableau.BigM, M: new(big.Rat)})},
	{"a pivot in row 9", moving(tableau.Move{Kind: tableau.HandPivot, Row: 9})},
	{"a pivot in column 9", moving(tableau.Move{Kind: tableau.HandPivot, Column: 9})},
	{"a leap", moving(tableau.Move{Kind: "leap"})},
	{"a new cost with no change", moving(tableau.Move{Kind: tableau.NewCost})},
	{"writing LINDO", func(p *tableau.Problem) error {
		_, _, err := lpfile.Write(p, lpfile.LINDO)
		return err
	}},
	{"loading too large a session", func(*tableau.Problem) error {
		_, err := session.Load(make([]byte, session.MaxBytes+1))
		return err
	}},
	{"a session with no work allowed", func(p *tableau.Problem) error {
		_, err := session.NewWithin(session.Source{Problem: p}, session.Settings{}, session.Limits{})
		return err
	}},
	{"a document as JSON", func(*tableau.Problem) error {
		return export.Document{}.Write(io.Discard, export.Options{Format: export.JSON})
	}},
}

func invalid(spoil func(*tableau.Problem)) func(*tableau.Problem) error {
	return func(p *tableau.Problem) error {
		spoil(p)
		_, _, err := lpfile.Write(p, lpfile.Text)
		return err
	}
}

func starting(options tableau.Options) func(*tableau.Problem) error {
	return func(p *tableau.Problem) error {
		_, err := tableau.New(p, options)
		return err
	}
}

func moving(m tableau.Move) func(*tableau.Problem) error {
	return func(p *tableau.Problem) error {
		first, err := tableau.New(p, tableau.Options{})
		if err == nil {
			_, err = first.Apply(m)
		}
		return err
	}
}

func (p *player) library() {
	file, err := lpfile.Read([]byte(p.content("p")), lpfile.Detect)
	p.check(err)
	for _, fault := range libraryFaults {
		if err := fault.call(file.Problem.Clone()); err != nil {
			p.hear(fault.about, err.Error())
		}
	}
}
