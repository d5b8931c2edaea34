package link

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const page = "https://example.edu/pivotlab.html"

// byGzip was made by: printf 'max x\nx <= 4\n' > shop.txt; gzip -c shop.txt | basenc --base64url
const byGzip = page + "#problem=H4sICM0fJ2sAA3Nob3AudHh0AMtNrFCo4KpQsLFVMOECAC6jUvkNAAAA"

func contentOf(text string) (string, error) {
	l, err := Read(text)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(l.Content)
	return string(data), err
}

func TestALinkMadeByOtherToolsOpens(t *testing.T) {
	l, err := Read(byGzip)
	if err != nil || l.Kind != Problem || l.Name != "shop.txt" {
		t.Fatalf("got %+v, %v", l, err)
	}
	broken := byGzip[:60] + "\r\n  " + byGzip[60:]
	for _, text := range []string{byGzip, byGzip + ".", byGzip + ")", byGzip + "%3D", byGzip + "\n", broken} {
		if got, err := contentOf(text); !Is(text) || got != "max x\nx <= 4\n" || err != nil {
			t.Errorf("%q has %q, %v", text, got, err)
		}
	}
}

func TestAnyFileComesBackWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		content := rapid.SliceOf(rapid.Byte()).Draw(t, "content")
		name := rapid.StringMatching(`[\pL %#&]{1,25}`).Draw(t, "name")
		text, err := Make(page+"#old", Link{Kind: Session, Name: name, Content: bytes.NewReader(content)})
		if err != nil || !strings.HasPrefix(text, page+"#session=") {
			t.Fatalf("got %q, %v", text, err)
		}
		l, _ := Read(text)
		if got, err := contentOf(text); got != string(content) || l.Name != name || err != nil {
			t.Fatalf("got %q in %q, %v", got, l.Name, err)
		}
	})
}

func TestALinkThatIsCutAnywhereIsRefused(t *testing.T) {
	whole := strings.TrimRight(byGzip, "=")
	for length := len(page + "#problem="); length < len(whole); length++ {
		if got, err := contentOf(whole[:length]); !errors.Is(err, ErrDamaged) {
			t.Errorf("%s has %q, %v", whole[:length], got, err)
		}
	}
}

func TestAChangedLetterNeverChangesTheContent(t *testing.T) {
	for at := len(page + "#problem="); at < len(byGzip); at++ {
		changed := byGzip[:at] + "Q" + byGzip[at+1:]
		if got, err := contentOf(changed); err == nil && got != "max x\nx <= 4\n" {
			t.Errorf("%s has %q", changed, got)
		}
	}
}

func TestALinkHasALimit(t *testing.T) {
	noise := io.LimitReader(rand.NewChaCha8([32]byte{}), MaxLength)
	_, makeErr := Make(page, Link{Kind: Session, Content: noise})
	_, readErr := Read(page + "#lesson=" + strings.Repeat("a", MaxLength))
	for _, err := range []error{makeErr, readErr} {
		if err == nil || !strings.Contains(err.Error(), "1000000 characters") {
			t.Errorf("got %v", err)
		}
	}
}

func TestWhatIsMeantAsALink(t *testing.T) {
	for text, want := range map[string]bool{
		page + "#lesson=beale":            true,
		" file:///C:/p.html#lesson=beale": true,
		page:                              false,
		page + "#top":                     false,
		"homework#a=b.txt":                false,
		"# lesson=beale":                  false,
		"max x # see " + page + "#a=b":    false,
	} {
		if Is(text) != want {
			t.Errorf("Is(%q) is %t", text, !want)
		}
	}
}
