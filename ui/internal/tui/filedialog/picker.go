package filedialog

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/textfile"
)

// A picker browses folders for a file to open. Bubbles' file picker would
// print names as they are, escape sequences and all.
type picker struct {
	kit.FilterMenu
	shell  kit.Shell
	files  host.Files
	open   func(path string)
	folder string

	preview previewer
}

// A previewer says what a file of the given size holds.
type previewer func(files host.Files, path string, size int64) []page.Block

// Item is the way to the picker, for a list or the menu.
func Item(pick func()) kit.Item {
	const about = "A problem, a saved session or an assignment. A problem may be plain text, a CSV table, " +
		"CPLEX LP, lp_solve, LINDO or MPS."
	return kit.Item{Label: "Open a file", Preview: kit.Describe(about), Choose: pick}
}

// NewPicker returns a screen that begins in the working folder, and calls open with the file chosen.
func NewPicker(shell kit.Shell, files host.Files, open func(path string)) kit.Screen {
	return newPicker(shell, files, open, Preview)
}

// NewTextPicker is NewPicker for a file that need not be a problem. It previews each as it stands.
func NewTextPicker(shell kit.Shell, files host.Files, open func(path string)) kit.Screen {
	return newPicker(shell, files, open, previewText)
}

func newPicker(shell kit.Shell, files host.Files, open func(path string), preview previewer) kit.Screen {
	if browser, ok := files.(host.Browser); ok {
		return newUpload(shell, browser, open)
	}
	p := &picker{FilterMenu: kit.NewFilterMenu(shell), shell: shell, files: files, open: open, preview: preview}
	p.enter(typedPath(files, "."))
	return p
}

const largestPreviewed = 128 << 10

func previewText(files host.Files, path string, size int64) []page.Block {
	if size > largestPreviewed {
		return nil
	}
	data, _ := host.Read(files, path) // opening the file will report any fault
	return []page.Block{kit.Excerpt(string(textfile.UTF8(data)))}
}

func (p *picker) enter(folder string) {
	entries, err := p.files.List(folder)
	if err != nil {
		p.shell.Tell(draw.Bad, "Cannot list "+folder+": "+host.Cause(err).Error()+".")
		if p.folder != "" {
			return
		}
	}
	var folders, files []kit.Item
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		info, err := p.files.Stat(path)
		if err != nil || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		switch {
		case info.IsDir():
			folders = append(folders, kit.Item{Label: entry.Name() + "/", Choose: func() { p.enter(path) }})
		case info.Mode().IsRegular():
			files = append(files, kit.Item{
				Label:   entry.Name(),
				Preview: sync.OnceValue(func() []page.Block { return p.preview(p.files, path, info.Size()) }),
				Choose:  func() { p.open(path) },
			})
		}
	}
	ways := []kit.Item{
		{
			Label:   "Type a path…",
			Preview: kit.Describe("Type or paste the path of a file or a folder, or drop a file on the window."),
			Choose:  p.askForPath,
		},
		{Label: "../", Preview: kit.Describe("The folder above this one."), Choose: p.leave},
	}
	p.folder = folder
	p.SetItems(slices.Concat(ways, files, folders))
	p.Select(len(ways))
}

func (p *picker) leave() {
	from := filepath.Base(p.folder) + "/"
	p.enter(filepath.Dir(p.folder))
	p.SelectLabel(from)
}

func (p *picker) askForPath() {
	here := p.folder + string(filepath.Separator)
	p.shell.Push(kit.NewPrompt(p.shell, "Open a file", "The path of a file or a folder:", here, p.goToPath))
}

func (p *picker) goToPath(name string) error {
	path := typedPath(p.files, name)
	info, err := p.files.Stat(path)
	switch {
	case err != nil:
		return errors.New(path + ": " + host.Cause(err).Error())
	case info.IsDir():
		p.enter(path)
	case info.Mode().IsRegular():
		p.open(path)
	default: // reading a pipe or a device could wait for ever
		return errors.New(path + " is not an ordinary file")
	}
	return nil
}

func (p *picker) Actions() []kit.Action {
	if p.Typing() {
		return p.FilterMenu.Actions()
	}
	return append(p.FilterMenu.Actions(),
		kit.On(keys.Left, p.leave).Described("folder above", "go to the folder above"),
		kit.On(keys.Back, p.shell.Back).InFooter(),
	)
}

func (p *picker) View(room kit.Size) kit.Frame {
	const listWidth = 32
	return kit.Frame{
		Title: "Open a file",
		Body:  p.Body(room, listWidth),
		Hint:  p.Hint(room, draw.Text(draw.Normal, "In "+p.folder)),
	}
}

// Preview says what a file of the given size holds.
func Preview(files host.Files, path string, size int64) []page.Block {
	if size > largestPreviewed {
		return []page.Block{page.SayWords(page.Plain, "A large file. Press enter to read it.")}
	}
	if data, err := host.Read(files, path); err == nil && session.Recognise(data) && !source.IsHandIn(data) {
		text, moves := session.Glance(data)
		about := page.SayWords(page.Plain, "A session of "+phrase.Count(moves, "move").String()+".")
		return []page.Block{about, kit.Excerpt(text)}
	}
	in, err := source.Open(files, path, nil, lpfile.Detect)
	if refusal, ok := errors.AsType[*source.Refusal](err); ok {
		why := refusal.Place() + refusal.Fault.Cause
		return []page.Block{page.SayWords(page.Caution, "Not read as a problem: "+why)}
	}
	if c, ok := errors.AsType[*source.Coursework](err); ok {
		return previewCoursework(c)
	}
	if errors.Is(err, source.ErrBook) {
		return []page.Block{page.SayWords(page.Plain, "A book: the conventions of a course. Press enter to use it.")}
	}
	if err != nil {
		return []page.Block{page.SayWords(page.Caution, err.Error())}
	}
	return []page.Block{kit.Excerpt(in.Text)}
}

func previewCoursework(c *source.Coursework) []page.Block {
	h, err := assignment.ReadEither(c)
	if err != nil {
		return []page.Block{page.SayWords(page.Caution, err.Error())}
	}
	title := phrase.Words(h.Assignment.Title)
	if h.ID.IsZero() {
		problems := phrase.Count(len(h.Rounds), "problem")
		return []page.Block{page.Sayf(page.Plain, "An assignment of %s: %s", problems, title)}
	}
	id := phrase.Words(h.ID.String())
	return []page.Block{
		page.Sayf(page.Plain, "The work of %s on an assignment: %s", id, title),
		page.Sayf(page.Plain, "It has %s.", phrase.Count(h.Answers(), "answer")),
	}
}
