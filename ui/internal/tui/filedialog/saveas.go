// Package filedialog asks the user which file to open, and where to save one.
package filedialog

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// A Request is something to write to a file of the user's choosing.
type Request struct {
	Title     string
	Suggested string   // the name on offer, unless the work has a file of its own
	Own       *OwnFile // it is replaced without asking if unchanged, and saving updates it; nil for an export
	Content   func() ([]byte, error)
}

// write saves the content, and makes that file the work's own.
func (r Request) write(files host.Files, path string) error {
	data, err := r.Content()
	if err == nil {
		err = host.Save(files, path, data, host.WriteOptions{})
	}
	if err == nil && r.Own != nil {
		*r.Own = OwnFile{path, data}
	}
	return err
}

// SaveAs returns a prompt for a name, which asks again before it replaces anyone else's work.
func SaveAs(shell kit.Shell, files host.Files, request Request) kit.Screen {
	name := request.Suggested
	if request.Own != nil {
		name = cmp.Or(request.Own.Path, name)
	}
	if host.InBrowser(files) {
		return downloadPrompt(shell, files, request, name).Suggesting()
	}
	return saver{shell, files, request}.prompt(name).Suggesting()
}

type saver struct {
	shell   kit.Shell
	files   host.Files
	request Request
}

func (s saver) prompt(name string) *kit.Prompt {
	folder, _ := s.files.Abs(".") // without it the question merely names no folder
	question := "Name the file. With no path, it is saved in " + folder + "."
	return kit.NewPrompt(s.shell, s.request.Title, question, name, s.submit)
}

func (s saver) submit(name string) error {
	if name == "" {
		return errors.New("type a name for the file")
	}
	path := typedPath(s.files, name)
	info, err := s.files.Stat(path)
	own := s.request.Own
	switch {
	case err != nil || info.IsDir(): // it is new, or writing will say what is wrong
		return s.write(path)
	case !info.Mode().IsRegular(): // writing to a pipe or a device could wait for ever
		return errors.New(path + " is not an ordinary file")
	case own == nil || path != own.Path:
		s.shell.Push(kit.NewQuestion(s.shell, s.request.Title, name+" exists already. Replace it?", s.reopen(name)))
	case own.changed(s.files):
		s.shell.Push(s.conflictMenu(name))
	default:
		return s.write(path)
	}
	return nil
}

// reopen shows the prompt again, for a question on top of it to come back to.
// It returns what answers that question by replacing the file.
func (s saver) reopen(name string) (replace func()) {
	again := s.prompt(name)
	s.shell.Push(again)
	return func() {
		again.Refusal = s.write(typedPath(s.files, name))
		if again.Refusal == nil {
			s.shell.Back()
		}
	}
}

// conflictMenu asks what to do about a file that has changed. The choice that loses nothing comes first.
func (s saver) conflictMenu(name string) kit.Screen {
	replace := s.reopen(name)
	why := filepath.Base(name) + " has changed since you opened or saved it. " +
		"Another program, or another copy of pivotlab, has written to it. "
	choice := func(label, effect string, then func()) kit.Item {
		return kit.Item{Label: label, Preview: kit.Describe(why + effect), Choose: func() {
			s.shell.Back()
			then()
		}}
	}
	return kit.NewList(s.shell, "The file has changed", keys.Back, []kit.Item{
		choice("Save under another name", "With another name, you keep both versions.", func() {
			s.shell.Back()
			s.shell.Push(s.prompt(s.unusedName(name)))
		}),
		choice("Replace the file", "If you replace it, those changes are lost.", replace),
		choice("Go back", "If you go back, nothing is saved.", s.shell.Back),
	})
}

// unusedName numbers a name, as in work-2.json.
func (s saver) unusedName(name string) string {
	path := typedPath(s.files, name)
	extension := filepath.Ext(path)
	for number := 2; ; number++ {
		numbered := fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), number, extension)
		if _, err := s.files.Stat(numbered); err != nil {
			return numbered
		}
	}
}

func (s saver) write(path string) error {
	if err := s.request.write(s.files, path); err != nil {
		return errors.New(err.Error() + ". Nothing is lost: try another name or folder.")
	}
	s.shell.Tell(draw.Good, "Saved "+filepath.Base(path)+" in "+filepath.Dir(path))
	return nil
}

// typedPath makes a name absolute, allowing for a leading ~ and for the quotes
// that a terminal puts round a file dropped on it.
func typedPath(files host.Files, name string) string {
	quoted := len(name) > 1 && strings.ContainsAny(name[:1], `'"`) && name[0] == name[len(name)-1]
	if quoted {
		name = name[1 : len(name)-1]
	}
	home := files.Places().Home
	if rest, ok := strings.CutPrefix(name+"/", "~/"); ok && home != "" {
		name = filepath.Join(home, rest)
	}
	if path, err := files.Abs(name); err == nil {
		return path
	}
	return name
}

// extensionOf is empty for a title that merely has a full stop in it.
func extensionOf(title string) string {
	if extension := filepath.Ext(title); !strings.Contains(extension, " ") {
		return extension
	}
	return ""
}

// FileName makes a title into a name that every system allows.
func FileName(title, extension string) string {
	const mostWords = 6
	stem := strings.TrimSuffix(strings.ReplaceAll(title, "'", ""), extensionOf(title))
	separatesWords := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := strings.FieldsFunc(strings.ToLower(stem), separatesWords)
	return cmp.Or(strings.Join(words[:min(len(words), mostWords)], "-"), "problem") + extension
}
