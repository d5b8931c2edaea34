// Package link carries a file in the fragment of an address, which a browser never sends to a server.
//
// A fragment is KIND=VALUE. Under the kind lesson the value is a built-in lesson's name. Under any other it
// is the file in gzip, written in base64url with no padding. The gzip header has the file's name,
// percent-encoded, and its checksum shows whether the link has arrived whole.
package link

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strings"
)

// A Kind tells the person who gets a link what it carries. The program goes by the content, as with a file.
type Kind string

// The kinds.
const (
	Lesson     Kind = "lesson" // built in
	LessonFile Kind = "lesson-file"
	Problem    Kind = "problem"
	Session    Kind = "session"
	Assignment Kind = "assignment"
)

// MaxLength is that of a whole link, in bytes. Browsers refuse an address that is much longer.
const MaxLength = 1_000_000

const longestName = 100 // bytes, of which three times as many still fit a gzip header

// ErrDamaged is the error for a link that has not arrived as it was made.
var ErrDamaged = errors.New("the link is cut short or was changed; copy all of it, or ask for the file itself")

// A Link is what a fragment says.
type Link struct {
	Kind    Kind
	Name    string    // of the lesson, or what to call the file; never a path to open
	Content io.Reader // nil for a built-in lesson. Whoever reads it must set a limit.
}

// Is reports whether a text is meant as a link: a page's address with a fragment.
func Is(text string) bool {
	address, fragment, _ := strings.Cut(strings.TrimSpace(text), "#")
	return CheckAddress(address) == nil && strings.Contains(fragment, "=")
}

// CheckAddress says why a text cannot be the address of the page.
func CheckAddress(address string) error {
	scheme, rest, _ := strings.Cut(address, "://")
	isSpace := func(r rune) bool { return r <= ' ' }
	switch {
	case !slices.Contains([]string{"https", "http", "file"}, strings.ToLower(scheme)) || rest == "":
		return errors.New("give the whole address of the page, as in https://example.edu/pivotlab.html")
	case strings.ContainsFunc(address, isSpace):
		return errors.New("an address cannot have a space in it; copy it from the browser's address bar")
	}
	return nil
}

// Make returns the page's address with a fragment in place of any that it had.
func Make(address string, l Link) (string, error) {
	page, _, _ := strings.Cut(address, "#")
	if err := CheckAddress(page); err != nil {
		return "", err
	}
	value := l.Name
	if l.Kind != Lesson {
		packed, err := pack(l)
		if err != nil {
			return "", err
		}
		value = base64.RawURLEncoding.EncodeToString(packed)
	}
	whole := page + "#" + string(l.Kind) + "=" + value
	if len(whole) > MaxLength {
		return "", tooLong()
	}
	return whole, nil
}

func tooLong() error {
	return fmt.Errorf("a link cannot have more than %d characters; send the file itself", MaxLength)
}

func pack(l Link) ([]byte, error) {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	w.Name = url.PathEscape(strings.ToValidUTF8(l.Name[:min(len(l.Name), longestName)], ""))
	_, err := io.Copy(w, l.Content)
	if err := cmp.Or(err, w.Close()); err != nil {
		return nil, err
	}
	return packed.Bytes(), nil
}

// Read takes a link apart. It unpacks nothing yet.
func Read(text string) (Link, error) {
	if len(text) > MaxLength {
		return Link{}, tooLong()
	}
	_, fragment, _ := strings.Cut(text, "#")
	key, value, _ := strings.Cut(fragment, "=")
	kind := Kind(key)
	switch kind {
	case Lesson:
		return Link{Kind: kind, Name: tidied(value)}, nil
	case LessonFile, Problem, Session, Assignment:
		return unpack(kind, tidied(value))
	}
	return Link{}, fmt.Errorf("this link has #%.30s=, which pivotlab does not know; "+
		"a link to a lesson ends as in #lesson=beale", key)
}

// tidied undoes what a mail or a message does to a link: it breaks the line, and ends the sentence.
func tidied(value string) string {
	if unescaped, err := url.PathUnescape(value); err == nil {
		value = unescaped
	}
	return strings.TrimRight(strings.Join(strings.Fields(value), ""), `=.,;:!?)]>"'`)
}

func unpack(kind Kind, value string) (Link, error) {
	packed, err := base64.RawURLEncoding.DecodeString(value)
	if err != nil {
		return Link{}, ErrDamaged
	}
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return Link{}, ErrDamaged
	}
	name, _ := url.PathUnescape(r.Name) // a name that cannot be read is as good as none
	name = cmp.Or(strings.ToValidUTF8(name, ""), string(kind))
	return Link{Kind: kind, Name: name, Content: content{r}}, nil
}

// content words the faults of unpacking for the user.
type content struct{ unpacked io.Reader }

func (c content) Read(into []byte) (int, error) {
	count, err := c.unpacked.Read(into)
	if err != nil && !errors.Is(err, io.EOF) {
		return count, ErrDamaged
	}
	return count, err
}
