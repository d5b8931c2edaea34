package setup

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/lazy"
)

const (
	barredX      = "x\u0304"
	typedBarredX = "xbar"
	likeSlacks   = "slacks"
	byCount      = "count"
	byRow        = "row"
)

// Slacks names the slack variables.
var Slacks = Setting{
	Key:   "slacks",
	Title: "Slack names",
	About: "the names of the slack variables: x to go on from x1, x2; " +
		"another letter, such as s or w; or a list, such as r,s,t",
	Choices: []Choice{
		{"x", "x3, x4, …",
			"Slacks take the next numbers: x3 after x1 and x2. With other variables they are s1, s2, ..."},
		{"s", "s1, s2, …", "Slacks are always s1, s2, ..."},
		{"w", "w1, w2, …", "Slacks are always w1, w2, ..."},
		{"y", "y1, y2, …", "Slacks are always y1, y2, ..."},
		{"z", "z1, z2, …", "Slacks are always z1, z2, ..."},
		{"r,s,t", "r, s, t, …", "Each slack has a letter of its own, from r on."},
		{"u,v,w", "u, v, w, …", "Each slack has a letter of its own, from u on."},
	},
	Value: slacksValue,
	Set:   setSlacks,
}

// Surpluses names the slacks of the rows with ≥.
var Surpluses = Setting{
	Key:   "surpluses",
	Title: "Surplus names",
	About: "the letter of the surplus variables, such as e; slacks names them like the slacks",
	Choices: []Choice{
		{likeSlacks, "like the slacks", "The surplus of a ≥ row is named like any slack."},
		{"e", "e1, e2, …", "The surplus of a ≥ row is e, for excess."},
	},
	Value: func(o tableau.Options) string { return cmp.Or(o.Surpluses, likeSlacks) },
	Set:   setSurpluses,
}

// Artificials names the artificial variables.
var Artificials = Setting{
	Key:   "artificials",
	Title: "Artificial names",
	About: "the letter of the artificial variables, such as a, A or R; " +
		"x goes on after the slacks, and xbar among them",
	Choices: []Choice{
		{"a", "a1, a2, …", "Artificials are a1, a2, ..."},
		{"A", "A1, A2, …", "Artificials are A1, A2, ..."},
		{"R", "R1, R2, …", "Artificials are R1, R2, ..."},
		{"x", "x6, x7, …", "Artificials go on from the last x. Without x1, x2, x3 they are a1, a2, ..."},
		{typedBarredX, "x̄4, x̄6, …",
			"Artificials have a bar, and are counted with the slacks. Without x1, x2, x3 they are a1, a2, ..."},
	},
	Value: func(o tableau.Options) string {
		return strings.Replace(cmp.Or(o.Artificials, "a"), barredX, typedBarredX, 1)
	},
	Set: setArtificials,
}

// Numbering says which number follows the letter.
var Numbering = Setting{
	Key:   "numbering",
	Title: "Numbers in names",
	About: "how slacks and artificials are numbered: count (s1, e1, a1) or row (s1, e2, a2)",
	Choices: []Choice{
		{byCount, "by count", "Each letter is counted from 1, as in s1, e1, a1, a2."},
		{byRow, "by row", "Each variable has the number of its row, as in s1, e2, a2, a3."},
	},
	Value: func(o tableau.Options) string {
		if o.NumberByRow {
			return byRow
		}
		return byCount
	},
	Set:    setNumbering,
	Closed: true,
}

var (
	letterPattern = lazy.Pattern(`^([A-Za-z])1?$`)
	listPattern   = lazy.Pattern(`^[a-z](,[a-z]){1,25}$`)
)

// letterOf reads a letter, alone or as its first name: "R" or "R1". It returns "" for anything else.
func letterOf(text string) string {
	if match := letterPattern().FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}

// caseless has the letters that --slacks takes in either case. Their capitals are written S1, W1 and X1.
var caseless = []string{"S", "W", "X"}

func slacksValue(o tableau.Options) string {
	if slices.Contains(caseless, o.Slacks) {
		return o.Slacks + "1"
	}
	return cmp.Or(o.Slacks, "x")
}

func setSlacks(o *tableau.Options, text string) error {
	list := strings.TrimRight(strings.ReplaceAll(text, " ", ""), ",.…")
	switch {
	case slices.Contains(caseless, text):
		o.Slacks = strings.ToLower(text)
	case letterOf(text) != "":
		o.Slacks = letterOf(text)
	case listPattern().MatchString(list):
		o.Slacks = list
	default:
		return errors.New("it must be one letter, such as x, s or w, or a list of small letters, such as r,s,t")
	}
	return nil
}

func setSurpluses(o *tableau.Options, text string) error {
	if letterOf(text) == "" && !strings.EqualFold(text, likeSlacks) {
		return errors.New("it must be one letter, such as e, or the word slacks")
	}
	o.Surpluses = letterOf(text)
	return nil
}

func setArtificials(o *tableau.Options, text string) error {
	switch letter := letterOf(text); {
	case text == barredX || strings.EqualFold(text, typedBarredX):
		o.Artificials = barredX
	case letter == "":
		return errors.New("it must be one letter, such as a, A or R, or xbar")
	case letter == "a":
		o.Artificials = ""
	default:
		o.Artificials = letter
	}
	return nil
}

func setNumbering(o *tableau.Options, text string) error {
	if !strings.EqualFold(text, byCount) && !strings.EqualFold(text, byRow) {
		return errors.New("it must be count or row")
	}
	o.NumberByRow = strings.EqualFold(text, byRow)
	return nil
}
