package host

// A Browser is the host of a program that runs in a web page. It keeps the files in its [Places]
// from one visit to the next. A file that is written anywhere else is a download.
type Browser interface {
	Files
	// Address is the page's own.
	Address() string
	// ChooseFile opens the browser's picker. A file that is chosen arrives later, as a [Given].
	ChooseFile()
	// Copy puts a text on the clipboard. If the browser refuses, the page shows the text, to be copied by hand.
	Copy(text string) (copied bool)
	// Paint gives the page a dark or a light background.
	Paint(dark bool)
	// OfferKeyboard says whether a touch screen should show one.
	OfferKeyboard(offered bool)
	// Forget has a reload open the page's address again. Until then it opens the autosave that was written last.
	Forget()
	// Yield lets keys in and frames out. A page has one thread, so long work must call it often.
	Yield()
}

// InBrowser reports whether the files are those of a [Browser].
func InBrowser(files Files) bool {
	_, is := files.(Browser)
	return is
}

// An Event is news from a [Browser].
type Event interface{ isEvent() }

// The events.
type (
	// Resized has the size of the screen, in cells.
	Resized struct{ Columns, Rows int }
	// Recoloured has the colours that the user's system prefers.
	Recoloured struct{ Dark bool }
	// Given has a file that was chosen or dropped, or a link that was followed.
	Given struct{ Path string }
)

func (Resized) isEvent()    {}
func (Recoloured) isEvent() {}
func (Given) isEvent()      {}
