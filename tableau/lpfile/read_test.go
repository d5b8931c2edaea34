package lpfile_test

import (
	"errors"
	"flag"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
)

var update = flag.Bool("update", false, "rewrite the expected results in testdata")

// A sample is one entry of a file in testdata/read: "=== name", the text,
// "--- gives", and the result as outcome prints it.
type sample struct{ name, text, want string }

const (
	sampleMark = "=== "
	resultMark = "\n--- gives\n"
)

func samplesIn(tb testing.TB, path string) []sample {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	var samples []sample
	for _, entry := range strings.Split("\n"+strings.ReplaceAll(string(data), "\r\n", "\n"), "\n"+sampleMark)[1:] {
		name, rest, _ := strings.Cut(entry, "\n")
		text, want, _ := strings.Cut(rest, resultMark)
		samples = append(samples, sample{name, text, strings.TrimSpace(want)})
	}
	return samples
}

func sampleFiles(tb testing.TB) []string {
	tb.Helper()
	paths, err := filepath.Glob("testdata/read/*.txt")
	if err != nil || len(paths) == 0 {
		tb.Fatal("no samples", err)
	}
	return paths
}

func span(lower, upper *big.Rat) string {
	low, high := "-inf", "inf"
	if lower != nil {
		low = lower.RatString()
	}
	if upper != nil {
		high = upper.RatString()
	}
	return "[" + low + ", " + high + "]"
}

// describe prints every part of a problem without the help of Write.
func describe(p *tableau.Problem) string {
	var out strings.Builder
	sense := map[tableau.Sense]string{tableau.Minimize: "min", tableau.Maximize: "max"}[p.Sense]
	fmt.Fprintf(&out, "%s %q, constant %s, title %q\n", sense, p.ObjectiveName, p.Constant.RatString(), p.Name)
	for _, v := range p.Variables {
		fmt.Fprintf(&out, "var %s: cost %s in %s\n", v.Name, v.Cost.RatString(), span(v.Lower, v.Upper))
	}
	for _, c := range p.Constraints {
		fmt.Fprintf(&out, "row %s:", c.Name)
		for _, t := range c.Terms {
			fmt.Fprintf(&out, " %s*%s", t.Coefficient.RatString(), p.Variables[t.Variable].Name)
		}
		fmt.Fprintf(&out, " in %s", span(c.Lower, c.Upper))
		if c.Defines != "" {
			fmt.Fprintf(&out, ", defines %s", c.Defines)
		}
		out.WriteByte('\n')
	}
	return out.String()
}

func outcome(text string, from lpfile.Format) string {
	file, err := lpfile.Read([]byte(text), from)
	if err != nil {
		return "error: " + err.Error()
	}
	result := string(file.Format) + ": " + describe(file.Problem)
	for _, notice := range file.Notices {
		result += "notice: " + notice.String() + "\n"
	}
	return strings.TrimSpace(result)
}

func refusal(t *testing.T, data string) *lpfile.Error {
	t.Helper()
	_, err := lpfile.Read([]byte(data), lpfile.Detect)
	e, ok := errors.AsType[*lpfile.Error](err)
	if !ok {
		t.Fatalf("got the error %v, want an *Error", err)
	}
	return e
}

func TestSamples(t *testing.T) {
	for _, path := range sampleFiles(t) {
		var entries []string
		for _, s := range samplesIn(t, path) {
			got := outcome(s.text, lpfile.Detect)
			entries = append(entries, sampleMark+s.name+"\n"+s.text+resultMark+got+"\n")
			t.Run(filepath.Base(path)+"/"+s.name, func(t *testing.T) {
				if got != s.want && !*update {
					t.Errorf("%s\ngives:\n%s\nwant:\n%s", s.text, got, s.want)
				}
			})
		}
		if *update {
			if err := os.WriteFile(path, []byte(strings.Join(entries, "\n")), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

// The editor reads after every keystroke, so every prefix of a text is an input.
func TestHalfTypedText(t *testing.T) {
	for _, path := range sampleFiles(t) {
		for _, s := range samplesIn(t, path) {
			for end := range s.text {
				checkRead(t, []byte(s.text[:end]), lpfile.Detect)
			}
		}
	}
}

func TestFormatOverridesContent(t *testing.T) {
	const text = "max: x; x <= 4;"
	for from, want := range map[lpfile.Format]string{
		lpfile.Detect:  "var x: cost 1 in [0, 4]",
		lpfile.LPSolve: "var x: cost 1 in [0, 4]",
		lpfile.Text:    "row r1: 1*x in [-inf, 4]",
		lpfile.MPS:     "error: ",
		"gams":         `error: there is no format named "gams"`,
	} {
		if got := outcome(text, from); !strings.Contains(got, want) {
			t.Errorf("from %q: got\n%s\nwant %s", from, got, want)
		}
	}
}
