package source

import (
	"strings"
	"testing"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/link"
)

func follow(t *testing.T, l link.Link) (Input, error) {
	t.Helper()
	text, err := link.Make("https://example.edu/p.html", l)
	if err != nil {
		t.Fatal(err)
	}
	return Open(host.Disk{}, text, nil, lpfile.Detect)
}

func TestALinkHasTheLimitsOfAFileOnceUnpacked(t *testing.T) {
	for content, want := range map[string]string{
		"max x\nx <= 1\n" + strings.Repeat(" ", lpfile.MaxBytes): "10 MB",
		"max x\nx <= 1e999": "500",
		"pivotlab book 1\n": "cannot carry a book",
	} {
		_, err := follow(t, link.Link{Kind: link.Session, Content: strings.NewReader(content)})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, want %q", content, err, want)
		}
	}
}

func TestALinkToAProblemKeepsItsNumbersAndItsTitle(t *testing.T) {
	for _, test := range []struct {
		title, text string
		want        link.Kind
	}{
		{"max 1/2 x", "max 1/2 x\nx <= 3\n", link.Problem},
		{"not a.lesson", "max 1/2 x\nx <= 3\n", link.Session},
		{"shop", "max 9x\nx <= 3\n", link.Session}, // as if an older reader had read it otherwise
	} {
		problem, err := Parse("", []byte("max 1/2 x\nx <= 3\n"), lpfile.Detect)
		if err != nil {
			t.Fatal(err)
		}
		problem.Title, problem.Text = test.title, test.text
		l, err := ProblemLink(problem)
		if err != nil || l.Kind != test.want {
			t.Fatalf("%s goes as %q, %v", test.title, l.Kind, err)
		}
		in, err := follow(t, l)
		if err != nil || in.Title != test.title || in.Problem.Variables[0].Cost.RatString() != "1/2" {
			t.Errorf("%s opens as %+v, %v", test.title, in.Source, err)
		}
	}
}
