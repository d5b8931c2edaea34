package tui

import (
	"context"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/charmbracelet/x/ansi"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/link"
)

// A linker copies links to what is on the screen.
type linker struct {
	shell *shell
	space *workspace.Workspace
}

// A packer makes what a link carries. It runs as a job, so it must share nothing that changes.
type packer func() (link.Link, error)

// items lists the links that the menu offers now.
func (l linker) items() []kit.Item {
	heading := kit.Heading("Links for a browser")
	for _, screen := range slices.Backward(l.shell.screens) {
		if a, ok := screen.(workspace.Assignment); ok {
			return []kit.Item{heading, l.assignmentItem(a)}
		}
	}
	for _, screen := range slices.Backward(l.shell.screens) {
		if work, ok := screen.(workspace.Work); ok {
			return []kit.Item{heading, l.workItem(work.Document()), l.startItem(work.Document())}
		}
	}
	return nil
}

func (l linker) assignmentItem(a workspace.Assignment) kit.Item {
	text := a.Text()
	return l.item("Copy a link to this assignment", "It has no id, and none of your work.",
		func() (link.Link, error) { return source.AssignmentLink(text), nil })
}

func (l linker) workItem(d *workspace.Document) kit.Item {
	snapshot := d.Session.Snapshot()
	return l.item("Copy a link to this step", "It has all your moves and notes, and any tableaux that you typed.",
		func() (link.Link, error) { return source.SnapshotLink(snapshot) })
}

func (l linker) startItem(d *workspace.Document) kit.Item {
	if guide := d.Lesson; guide != nil {
		return l.item("Copy a link to this lesson", "It opens the lesson at its beginning.",
			func() (link.Link, error) { return source.LessonLink(guide), nil })
	}
	problem := d.Session.Source
	return l.item("Copy a link to this problem", "It opens at the first tableau, with none of your moves.",
		func() (link.Link, error) { return source.ProblemLink(problem) })
}

func (l linker) item(label, about string, pack packer) kit.Item {
	return kit.Item{
		Label:    label,
		Preview:  kit.Describe(about + " Everything is in the link itself, and nothing is sent to a server."),
		Keywords: "share url",
		Choose:   func() { l.copy(pack) },
	}
}

// copy puts a link on the clipboard. In a terminal it must first ask where the page is.
func (l linker) copy(pack packer) {
	if l.shell.browser != nil {
		l.makeLink(l.shell.browser.Address(), pack, l.copyInBrowser)
		return
	}
	const question = "A link opens pivotlab.html, which is this program as one web page. " +
		"Type the address where your course has that page."
	file := store.UserPreferences(l.space.Files)
	kept, _ := file.Load() // then there is merely no address to offer
	l.shell.Push(kit.NewPrompt(l.shell, "Copy a link", question, kept.Page, func(address string) error {
		if err := link.CheckAddress(address); err != nil {
			return err
		}
		kept.Page = address
		_ = file.Save(kept) // or it is asked for again
		l.makeLink(address, pack, l.copyInTerminal)
		return nil
	}).Suggesting())
}

func (l linker) makeLink(address string, pack packer, then func(text string)) {
	l.shell.Await("Making the link", func(context.Context, *atomic.Int64) func() {
		carried, err := pack()
		text := ""
		if err == nil {
			text, err = link.Make(address, carried)
		}
		if err != nil {
			return func() { l.shell.Tell(draw.Bad, phrase.Capital(err.Error())+".") }
		}
		return func() { then(text) }
	})
}

func (l linker) copyInBrowser(text string) {
	copied := l.shell.browser.Copy(text)
	switch {
	case !copied:
		l.shell.Tell(draw.Caution, "The browser did not copy the link. Copy it from the top of the page.")
	case strings.HasPrefix(text, "file:"):
		l.shell.Tell(draw.Caution, "The link is copied. It leads to a page on this computer, not on the web.")
	default:
		l.shell.Tell(draw.Good, "The link is copied. Paste it into a message or a course page.")
	}
}

// copyInTerminal cannot know whether it has worked: a terminal that refuses OSC 52 does not say so.
func (l linker) copyInTerminal(text string) {
	if l.shell.terminal != nil {
		_, _ = io.WriteString(l.shell.terminal, ansi.SetSystemClipboard(text)) // the next frame would fail too
	}
	l.shell.Tell(draw.Normal, "Paste the link now. If your terminal did not copy it, use 'pivotlab link'.")
}
