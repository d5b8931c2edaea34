package home

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/grid"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
)

// continueItems lists the work that is open, and then the latest autosaves of other runs.
func (h *Screen) continueItems(autosaves []store.Entry) []kit.Item {
	const onHomeScreen = 2
	var items []kit.Item
	for _, a := range h.space.Assignments {
		items = append(items, a.HomeItem())
	}
	for _, work := range h.space.Open() {
		s := work.Document().Session
		pivots := phrase.Count(s.Current().Tableau().Pivots(), "pivot").String()
		if s.Practice != nil || s.Root().HadPhaseOne() { // there is room for only one of the two
			pivots = ""
		}
		items = append(items, kit.Item{
			Label:   s.Source.Title,
			Detail:  detail(s.Heading(), pivots),
			Preview: func() []page.Block { return previewWork(work) },
			Choose:  func() { h.router.Show(work) },
		})
	}
	earlier := ownWorkFirst(autosaves)
	items = append(items, autosavedItems(h.router, h.space.Files, earlier[:min(len(earlier), onHomeScreen)])...)
	if len(earlier) > onHomeScreen {
		items = append(items, kit.Item{
			Label:   "Earlier work…",
			Preview: kit.Describe("All that was autosaved: your own work, and then the lessons that you opened."),
			Choose: func() {
				all := autosavedItems(h.router, h.space.Files, earlier)
				list := kit.NewList(h.shell, "Earlier work", keys.Back, all)
				list.Width = h.Shown.Width
				h.shell.Push(list)
			},
		})
	}
	if items == nil {
		return nil
	}
	return append([]kit.Item{kit.Heading("Continue")}, items...)
}

// ownWorkFirst keeps the latest entry at the top, and moves the other visits to lessons to the end.
func ownWorkFirst(entries []store.Entry) []store.Entry {
	var own, visits []store.Entry
	for k, e := range entries {
		if k > 0 && store.IsVisit(e.Path) {
			visits = append(visits, e)
		} else {
			own = append(own, e)
		}
	}
	return append(own, visits...)
}

// detail tells a piece of work from others on the same problem.
func detail(h session.Heading, rest string) string {
	way := h.Way()
	if way == "" || rest == "" {
		return way + rest
	}
	return way + ", " + rest
}

// shortTime gives the hour of a time today, and the day of an earlier one.
func shortTime(t time.Time) string {
	if t.Format(time.DateOnly) == time.Now().Format(time.DateOnly) {
		return t.Format("15:04")
	}
	return t.Format("2 Jan")
}

func previewWork(work workspace.Work) []page.Block {
	problem := work.Document().Session.Source
	return []page.Block{page.SayWords(page.Plain, work.Status()), kit.Excerpt(problem.Text)}
}

func autosavedItems(router Router, files host.Files, entries []store.Entry) []kit.Item {
	var items []kit.Item
	for _, e := range entries {
		item := kit.Item{Preview: sync.OnceValue(func() []page.Block {
			when := page.SayWords(page.Plain, "Last changed "+e.Modified.Format("Mon 2 Jan 2006, 15:04")+".")
			if store.IsGrid(e.Path) {
				return []page.Block{when, kit.Excerpt(grid.Readable(beginningOf(files, e.Path)))}
			}
			return append([]page.Block{when}, filedialog.Preview(files, e.Path, e.Size)...)
		})}
		if filepath.Ext(e.Path) == store.DraftFile {
			first, _, _ := strings.Cut(strings.TrimSpace(string(beginningOf(files, e.Path))), "\n")
			item.Label = strings.TrimPrefix(first, "# ")
			item.Keywords = "editor"
			item.Detail = "text, " + shortTime(e.Modified)
			if store.IsGrid(e.Path) {
				item.Detail = "grid, " + shortTime(e.Modified)
			}
		} else {
			heading := session.HeadingOf(beginningOf(files, e.Path))
			item.Label = cmp.Or(heading.Title, "A damaged session")
			item.Detail = detail(heading, shortTime(e.Modified))
		}
		item.Choose = func() { router.OpenFile(e.Path) }
		items = append(items, item)
	}
	return items
}

func beginningOf(files host.Files, path string) []byte {
	const enough = 16 << 10
	file, err := files.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, enough)) // opening the work will report any fault
	return data
}
