package filedialog

import (
	"errors"
	"path/filepath"
	"strings"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// An upload waits for the file that is chosen in a browser's own picker.
type upload struct {
	kit.Passive
	shell   kit.Shell
	browser host.Browser
	open    func(path string)
}

func newUpload(shell kit.Shell, browser host.Browser, open func(path string)) kit.Screen {
	browser.ChooseFile()
	return &upload{shell: shell, browser: browser, open: open}
}

// A Taker is a screen that has its own use for a file that is chosen or dropped in a browser.
type Taker interface{ TakeFile(path string) }

func (u *upload) TakeFile(path string) { u.open(path) }

func (u *upload) Actions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Choose, u.browser.ChooseFile).
			Described("choose a file", "open the browser's file window").InFooter(),
		kit.On(keys.Back, u.shell.Back).InFooter(),
	}
}

func (u *upload) View(room kit.Size) kit.Frame {
	const text = "Choose a file in the browser's window, or drop one on this page. " +
		"It stays on your computer: nothing is sent to a server."
	body := append([]draw.Line{nil}, u.shell.Pen().Wrap(draw.Normal, text, room.Prose())...)
	return kit.Frame{
		Title: "Open a file",
		Body:  draw.Indented(body, kit.Margin),
		Hint:  draw.Text(draw.Accent, "If you see no window, press enter."),
	}
}

// downloadPrompt never asks about replacing a file, since a browser gives a second one another name.
func downloadPrompt(shell kit.Shell, files host.Files, request Request, name string) *kit.Prompt {
	const question = "Name the file. Your browser will download it."
	return kit.NewPrompt(shell, request.Title, question, filepath.Base(name), func(name string) error {
		if strings.Trim(name, ".") == "" || strings.ContainsAny(name, `/\`) {
			return errors.New("type a name for the file, with no folder")
		}
		err := request.write(files, typedPath(files, name))
		if err == nil {
			shell.Tell(draw.Good, "Look for "+name+" in your browser's downloads.")
		}
		return err
	})
}
