package sheet

import (
	"fmt"
	"strings"
	"testing"
)

func TestReadCell(t *testing.T) {
	for text, want := range map[string]string{
		"-2/3": "-2/3", "−4": "-4", "0.67": "67/100", "0,5": "1/2", "[3]": "3", "3*": "3", "(3)": "3", "1 1/2": "3/2",
		"2M-3": "2M-3", "(5M+1)/3": "5/3M+1/3", "4-7M": "-7M+4", "-M": "-M", "(7/3)M-4/3": "7/3M-4/3", "010/3": "10/3",
		"3/2M": "3/2M", "5M/3": "5/3M", "-(2M+4)": "-2M-4", "2M - 3": "2M-3", "½": "1/2", "+2": "2", "-.5": "-1/2",
		"x1": "", "M1": "", "1-2": "", "1/0": "", "": "", "-": "", "1 2": "", "1e999": "", "MM": "",
	} {
		cell, err := ReadCell(text)
		if want == "" && err == nil || want != "" && (err != nil || cell.Value.String() != want) {
			t.Errorf("%q: got %v and %v, want %q", text, cell.Value, err, want)
		}
	}
	if cell, _ := ReadCell("-0.670"); cell.Decimals != 3 {
		t.Errorf("-0.670 has %d decimals", cell.Decimals)
	}
}

// brief writes what a sheet holds on one line: columns; body; cost rows.
func brief(s Sheet) string {
	rows := func(list []Row) string {
		var texts []string
		for _, row := range list {
			text := row.Label + ":"
			for _, cell := range row.Cells {
				text += " " + cell.Value.String()
			}
			texts = append(texts, text+" = "+row.RHS.Value.String())
		}
		return strings.Join(texts, ", ")
	}
	return fmt.Sprintf("%s; %s; %s", strings.Join(s.Columns, " "), rows(s.Rows), rows(s.Costs))
}

const (
	small = "x1 x2 s1; s1: 3 1/2 1 = 15; z: -5 -4 0 = 0"
	bare  = "; : 3 1 1 0 = 15, : 1 2 0 1 = 10; : -5 -4 0 0 = 0"
)

var spellings = []struct{ name, text, want string }{
	{"spaced", "Basic x1 x2 s1 Solution\nz -5 -4 0 0\ns1 3 1/2 1 15", small},
	{"no heading for the right side", "x1 x2 s1\ns1 3 1/2 1 15\nz -5 -4 0 0", small},
	{"right side first", "   | rhs | x1 x2 s1\nz | 0 | -5 -4 0\n--+--\n> s1 | 15 | [3] 1/2 1", small},
	{"z column", "z x1 x2 s1 b\n1 -5 -4 0 0\n0 3 0.5 1 15", "x1 x2 s1; : 3 1/2 1 = 15; z: -5 -4 0 = 0"},
	{"labels on the right", "x1 x2 s1 rhs\n3 1/2 1 15 s1\n-5 -4 0 0 z", small},
	{"ratios", "x1 x2 s1 rhs ratio\ns1 3* 1/2 1 15 15/3 = 5 ←\nz −5 −4 0 0", small},
	{"CSV", ",x1,x2,s1,RHS\r\ns1,3,0.5,1,15\r\nz,-5,-4,,0\r\n", small},
	{"decimal commas", ";x1;x2;s1;RHS\ns1;3;0,5;1;15\nz;-5;-4;0;0", small},
	{"Markdown", "| | x₁ | x_2 | s1 | b |\n|--|--|\n| s1 | **3** | 1/2 | 1 | 15 |\n| z | -5 | -4 | 0 | 0 |", small},
	{"other words", "Grundlage x1 x2 s1 Wert\ns1 3 1/2 1 15\nz -5 -4 0 0", small},
	{"values first", "x1 x2 s1\n0 -5 -4 0\ns1 = 15 3 1/2 1", "x1 x2 s1; s1: 3 1/2 1 = 15; : -5 -4 0 = 0"},
	{"box", "┌──┬──┐\n│  │ x1 x2 s1 │ b │\n├──┼──┤\n│ s1 │ 3 1/2 1 │ 15 │\n│ z │ -5 -4 0 │ 0 │\n└──┴──┘", small},
	{
		"LaTeX", `\[\begin{array}{c|ccc|c} & x_1 & x_{2} & s_1 & \text{RHS} \\ \hline % the headings
		s_1 & \boxed{3} & \tfrac12 &
		1 & 15 \\[2pt] \hline z & -5 & -\frac{8}{2} & 0 & 0 \end{array}\]`, small,
	},
	{"bmatrix", `\begin{bmatrix} 3&1&1&0&15 \\ 1&2&0&1&10 \\ -5&-4&0&0&0 \end{bmatrix}`, bare},
	{"dictionary", "x3 = 15 - 3x1 - x2/2\n-----\nz = 5 x1 + 4*x2", "x1 x2; x3: -3 -1/2 = 15; z: 5 4 = 0"},
	{"dictionary with M", "ζ = 2M + 4 - (M+1) x1 + Mx2\n\nw1 = 1 - x2", "x1 x2; w1: 0 -1 = 1; ζ: -M-1 M = 2M+4"},
	{
		"dictionary in LaTeX",
		`\begin{align*} x_3 &= 15 &-& 3x_1 &-& \frac{1}{2}x_2 \\ z &= && 5x_1 &+& 4x_2 \end{align*}`,
		"x1 x2; x3: -3 -1/2 = 15; z: 5 4 = 0",
	},
	{"quoted", "> | | x1 | x2 | s1 | b |\n>|:-:|:-:|\n>| s1 | 3 | 1/2 | 1 | 15 |\n>| z | -5 | -4 | 0 | 0 |", small},
	{"no outer bars", "In | x1 | x2 | s1 | b\n- | - | - | - | -\ns1 | 3 | 1/2 | 1 | 15\nz | -5 | -4 | 0 | 0", small},
	{"long headings", "In der Basis,x1 (chairs),x2,s1,Rechte Seite\ns1 (wood),3,1/2,1,15\nz,-5,-4,0,0", small},
	{"row operations", "x1 x2 s1 rhs Row operation\ns1 3 1/2 1 15 R1/2\nz -5 -4 0 0 R2+R1", small},
	{"sum beside a label", "b | x1 s1\nz (M+1) | -5 0\ns1 15 | 3 1", "x1 s1; s1: 3 1 = 15; z: -5 0 = M+1"},
	{"iterations", "Iteration Basic x1 x2 s1 rhs\n0 z -5 -4 0 0\ns1 3 1/2 1 15", small},
	{"equations", "(0) z - 5x1 - 4x2 = 0\n(1) 3x1 + x2/2 + s1 = 15", "x1 x2 s1; : 3 1/2 1 = 15; z: -5 -4 0 = 0"},
	{"remark", "x3 = 15 - 3x1 - x2/2 (from row 1)\nz = 5x1 + 4x2", "x1 x2; x3: -3 -1/2 = 15; z: 5 4 = 0"},
	{
		"mixed number", "| | x1 | s1 | b | ratio |\n| s1 | 1 1/2 | 1 | 15 | |\n| z | -5 | 0 | 0 | |",
		"x1 s1; s1: 3/2 1 = 15; z: -5 0 = 0",
	},
	{
		"z in the corner", "x1 s1 b\nx1 1 1/3 5\nCj-Zj 0 -2 z = 30", "x1 s1; x1: 1 1/3 = 5; Cj-Zj: 0 -2 = -30",
	},
	{
		"z before Zj, and a dash", "B XB x1 s1\ns1 15 3 1\nZ=0 Zj 0 0\nZj-Cj -5 0 --",
		"x1 s1; s1: 3 1 = 15; Zj: 0 0 = 0, Zj-Cj: -5 0 = 0",
	},
	{
		"a variable called w", "x1 s1 w b\ns1 1 1 0 8\nw 2 0 1 4\n-2 0 0 -4",
		"x1 s1 w; s1: 1 1 0 = 8, w: 2 0 1 = 4; : -2 0 0 = -4",
	},
	{"surplus after a number", "y = 2 + 0.2e3\nz = 1 - 2e3", "e3; y: 1/5 = 2; z: -2 = 1"},
	{"free variable in ASCII", "s1 = 2 - x+ + x-\nz = 3 x+ - 3 x-", "x⁺ x⁻; s1: -1 1 = 2; z: 3 -3 = 0"},
	{"w above the rule", "s1 = 2 - x\nw = 1 + x\n---\nz = 3 x", "x; s1: -1 = 2, w: 1 = 1; z: 3 = 0"},
	{
		"long names in one cell", "| b | oak elm ash | ratio\nz | 0 | 2 1/3 1 |\ns1 | 8 | 1 1/2 2 |",
		"oak elm ash; s1: 1 1/2 2 = 8; z: 2 1/3 1 = 0",
	},
	{"scores", "x1 x2 s1 b\ns1 3 1/2 1 15\nz -5 -4 0 0\nscore 25 120*", small},
	{"bare", "3 1 1 0 15\n1 2 0 1 10\n-5 -4 0 0 0", bare},
	{"bare, on top", "-5 -4 0 0 0\n3 1 1 0 15\n1 2 0 1 10", bare},
	{
		"equation numbers", "Basic Variable  Eq.  Z  x1  x2  s1  Right Side\nZ (0) 1 -5 -4 0 0\ns1 (1) 0 3 1/2 1 15",
		"x1 x2 s1; s1: 3 1/2 1 = 15; Z: -5 -4 0 = 0",
	},
	{
		"x, y, z and P", "x y z r P value\nz 1 2 1 3 0 4\nP -1 2M - 1 0 1 1 8",
		"x y z r; z: 1 2 1 3 = 4; P: -1 2M-1 0 1 = 8",
	},
	{
		"Cj and Zj", "Cj 5 4 0\nCB Basis x1 x2 s1 b\n0 s1 3 1 1 15\nZj 0 0 0 0\nCj - Zj 5 4 0",
		"x1 x2 s1; s1: 3 1 1 = 15; Cj: 5 4 0 = 0, Zj: 0 0 0 = 0, Cj-Zj: 5 4 0 = 0",
	},
}

func TestSpellings(t *testing.T) {
	for _, c := range spellings {
		sheets, err := ReadAll(c.text)
		if err != nil || len(sheets) != 1 || brief(sheets[0]) != c.want {
			t.Errorf("%s: got %v and %v, want %s", c.name, sheets, err, c.want)
			continue
		}
		again, err := ReadAll(sheets[0].String())
		if err != nil || len(again) != 1 || brief(again[0]) != c.want || again[0].CostsOnTop != sheets[0].CostsOnTop {
			t.Errorf("%s: does not read back (%v):\n%s", c.name, err, sheets[0])
		}
	}
}

const (
	firstTable      = "x1 x2 s1 s2 b\ns1 3 1 1 0 15\ns2 1 2 0 1 10\nz -5 -4 0 0 0\n"
	secondRows      = "x1 1 1/3 1/3 0 5\ns2 0 5/3 -1/3 1 5\nz 0 -7/3 5/3 0 25\n"
	secondTable     = "x1 x2 s1 s2 b\n" + secondRows
	withoutLastRow  = "x1 x2 s1 s2 b\nz -5 -4 0 0 0\ns1 3 1 1 0 15\n"
	shortDictionary = "z = 5x1 + 4x2\ns1 = 15 - 3x1 - x2\n"
)

func TestNoRowIsLeftOutSilently(t *testing.T) {
	for text, want := range map[string]string{
		withoutLastRow + "s2 ? ? ? ? ?":                           `line 4: "?" is not a number`,
		withoutLastRow + "? ? ? ?\ns2 1 2 0 1 10":                 `line 4: "?" is not a number`,
		withoutLastRow + "s2 1 2 p 1 q":                           `line 4: "p" is not a number`,
		withoutLastRow + "s2 1 NaN 0 1 10":                        `line 4: "NaN" is not a number`,
		withoutLastRow + "(pivot row)\ns2 1 2 0 1 10":             "line 5: this row stands apart",
		shortDictionary + "s2 = ? - x1":                           `line 3: "?" is not a term`,
		shortDictionary + "s2 - 10 - x1 - 2x2":                    "line 3: this line is not an equation",
		firstTable + "\nx1 x2 s1 s2 b\nx1 1 1/3 1/3 0 5":          "line 6: this tableau is not finished",
		shortDictionary + "\nx1 = 5 - x2/3 - s1/3\ns2 = 5 + s1/3": "line 4: this tableau is not finished",
		"z - 5x1 = 0\nx1 + s1 = 4\nx1 + s2 = b":                   "line 3: this equation is not in the form",
	} {
		_, err := ReadAll(text)
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s, for\n%s", err, want, text)
		}
	}
}

func TestWhatStandsBetweenTableaux(t *testing.T) {
	const want = "x1 x2 s1 s2; x1: 1 1/3 1/3 0 = 5, s2: 0 5/3 -1/3 1 = 5; z: 0 -7/3 5/3 0 = 25"
	for _, rest := range []string{
		secondRows,
		"-----\n" + secondRows,
		"min(15/3, 10/1) = 5\n" + secondTable,
		"min\n\\noindent\\kern-2em{}max z\\par\n" + secondTable,
		"x1 enters and s1 leaves\n" + secondTable,
		"\nold s2 1 2 0 1 10\n-R1 -1 -1/3 -1/3 0 -5\nnew s2 0 5/3 -1/3 1 5\n\n" + secondTable,
		"\nx1 x2 s1 s2 b\nx1 1 1/3 1/3 0 5\n\n\n" + secondTable,
	} {
		sheets, err := ReadAll("max\n" + firstTable + rest)
		if err != nil || len(sheets) != 2 || brief(sheets[1]) != want || sheets[1].Sense != Max {
			t.Errorf("got %v and %v for\n%s", sheets, err, rest)
		}
	}
}

func TestLocateEndsAfterTheLastCell(t *testing.T) {
	for _, c := range []struct{ line, cells, before string }{
		{"s1 1 -1 1/2 11 1 4", "1 -1 1/2 11 1", "s1 1 -1 1/2 11 1"},
		{"x₁ │ −2 [2] │ 2", "-2 2", "x₁ │ −2 [2"},
		{"x1,0,0,3", "0 0", "x1,0,0"},
		{`x_1 & \frac{1}{2} & 3`, "1/2", `x_1 & \frac{1}{2} & 3`},
		{"z 1 2", "", "z 1 2"},
	} {
		if got := string([]rune(c.line)[:Locate(c.line, strings.Fields(c.cells))]); got != c.before {
			t.Errorf("%q: the cursor follows %q, want %q", c.line, got, c.before)
		}
	}
}
