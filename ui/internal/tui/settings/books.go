package settings

import (
	"cmp"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/filedialog"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// A bookList offers the textbooks, each with a tableau as that book sets it.
type bookList struct {
	*kit.List
	keeper Keeper
}

func newBookList(keeper Keeper) kit.Screen {
	const width = 26
	l := &bookList{List: kit.NewList(keeper.Shell, "Your textbook", keys.Back, nil), keeper: keeper}
	l.Width = width
	l.Hint = "Choose the one that looks like your course. It is kept for next time."
	l.fill()
	l.SelectFunc(func(item kit.Item) bool { return item.Mark != "" })
	return l
}

// View implements [kit.Screen]. A screen that it opened may have changed the book.
func (l *bookList) View(room kit.Size) kit.Frame {
	l.fill()
	return l.List.View(room)
}

func (l *bookList) fill() {
	shell, now := l.keeper.Shell, l.keeper.book()
	items := bookItems(l.keeper, "", shell.Back)
	if now.Name == "" {
		items = append(items, kit.Item{
			Label: "your own", Mark: kit.Tick(true), Preview: preview(now.Title, showPlain, now), Choose: shell.Back,
		})
	}
	l.SetItems(append(items, kit.Heading(""), kit.Item{
		Label:   "Change a detail…",
		Preview: kit.Describe("Your course may differ from its book. Change the signs, the names or the layout."),
		Choose:  func() { shell.Push(newConventions(l.keeper)) },
	}, kit.Item{
		Label:   "Open a book file…",
		Preview: kit.Describe("Use a file that your instructor has handed out."),
		Choose:  func() { shell.Push(filedialog.NewTextPicker(shell, l.keeper.Files, l.openFile)) },
	}, kit.Item{
		Label:   "Save as a book file…",
		Preview: kit.Describe("Write your settings to a small text file, to edit or to hand out."),
		Choose:  l.saveFile,
	}))
}

// bookItems lists the built-in books. Close is called before one is put to use.
func bookItems(k Keeper, prefix string, closeList func()) []kit.Item {
	var items []kit.Item
	now := k.book()
	for _, b := range textbook.Builtin() {
		items = append(items, kit.Item{
			Label:    prefix + b.Name,
			Mark:     kit.Tick(b.Name == now.Name),
			Keywords: b.Title,
			Preview:  preview(b.Title, showPlain, b),
			Choose: func() {
				closeList()
				k.UseAndTell(b)
			},
		})
	}
	return items
}

// UseAndTell makes a book the user's, and says so unless there is more pressing news.
func (k Keeper) UseAndTell(b textbook.Book) {
	k.Shell.Tell(draw.Normal, "Your book is set: "+cmp.Or(b.Name, b.Title, "your own")+". It is kept for next time.")
	k.useBook(b)
}

func (l *bookList) openFile(path string) {
	b, err := source.OpenBook(l.keeper.Files, path)
	if err != nil {
		why := []page.Block{page.SayWords(page.Caution, err.Error())}
		l.keeper.Shell.Push(kit.NewPage(l.keeper.Shell, "That did not open", keys.Choose, why))
		return
	}
	l.keeper.UseAndTell(b)
}

func (l *bookList) saveFile() {
	text := l.keeper.book().Template()
	l.keeper.Shell.Push(filedialog.SaveAs(l.keeper.Shell, l.keeper.Files, filedialog.Request{
		Title:     "Save the book",
		Suggested: "course.book",
		Content:   func() ([]byte, error) { return []byte(text), nil },
	}))
}

// BookCommands returns the menu's entries for the books.
func BookCommands(k Keeper) []kit.Item {
	return append([]kit.Item{kit.Heading("Your textbook"), BookItem(k, "Book: choose your textbook…")},
		bookItems(k, "Book: ", func() {})...)
}

// BookItem returns the item that opens the list of books.
func BookItem(k Keeper, label string) kit.Item {
	return kit.Item{
		Label:    label,
		Keywords: "textbook conventions",
		Preview:  kit.Describe("Show each tableau with the layout, the signs and the names of your own course."),
		Choose:   func() { k.Shell.Push(newBookList(k)) },
	}
}
