package lpfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Notice reports a reading that was chosen or a change that was made.
type Notice struct {
	Line int // from 1; 0 for the whole file
	Text string
}

// String returns the text, after "line 3: " if the notice has a line.
func (n Notice) String() string {
	if n.Line == 0 {
		return n.Text
	}
	return fmt.Sprintf("line %d: %s", n.Line, n.Text)
}

// A notebook gathers notices, merging those that share a sentence.
type notebook struct{ notes []*note }

type note struct {
	at       int
	sentence string
	subjects []string // the first few
	seen     map[string]bool
}

const (
	namedSubjects   = 4
	maxSubjectBytes = 120
)

// add notes a sentence, in which %s stands for all the subjects it is given.
func (b *notebook) add(at int, sentence, subject string) {
	i := slices.IndexFunc(b.notes, func(n *note) bool { return n.sentence == sentence })
	if i < 0 {
		i = len(b.notes)
		b.notes = append(b.notes, &note{at: at, sentence: sentence, seen: map[string]bool{}})
	}
	n := b.notes[i]
	if subject = oneLine(subject); n.seen[subject] || len(n.seen) == maxMentions {
		return
	}
	n.seen[subject] = true
	if len(n.subjects) < namedSubjects {
		if len(subject) > maxSubjectBytes {
			subject = clip(subject)
		}
		n.subjects = append(n.subjects, subject)
	}
}

// notices returns the notes in the order of their places in text.
func (b *notebook) notices(text string) []Notice {
	slices.SortStableFunc(b.notes, func(x, y *note) int { return cmp.Compare(x.at, y.at) })
	var notices []Notice
	for _, n := range b.notes {
		notice := Notice{Text: strings.Replace(n.sentence, "%s", n.list(), 1)}
		if n.at != nowhere {
			notice.Line = lineNumber(text, n.at)
		}
		notices = append(notices, notice)
	}
	return notices
}

func (n *note) list() string {
	items := n.subjects
	if more := len(n.seen) - len(items); more > 0 {
		items = append(slices.Clip(items), fmt.Sprintf("%d more", more))
	}
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}
