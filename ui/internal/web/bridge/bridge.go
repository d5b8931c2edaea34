//go:build js

// Package bridge is the program's side of its messages to and from the page. The other side is page/worker.js.
package bridge

import (
	"io"
	"syscall/js"
	"time"

	"pivotlab/ui/internal/host"
)

// A Page is the browser, as a [host.Browser].
type Page struct {
	port     js.Value
	keys     *io.PipeReader
	events   chan host.Event
	lastTurn time.Time // when the page last had one; there is one thread, so it needs no lock
}

// Connect starts to listen to the page.
func Connect() *Page {
	keys, keyboard := io.Pipe()
	p := &Page{port: js.Global().Get("port"), keys: keys, events: make(chan host.Event)}
	go p.listen(keyboard)
	return p
}

// listen hands on the page's news in its order.
func (p *Page) listen(keyboard io.Writer) {
	for {
		news := await(p.port.Call("next"))
		switch kind := news.Get("kind").String(); kind {
		case "keys":
			_, _ = io.WriteString(keyboard, news.Get("text").String()) // the pipe is never closed
		case "resized":
			p.events <- host.Resized{Columns: news.Get("columns").Int(), Rows: news.Get("rows").Int()}
		case "recoloured":
			p.events <- host.Recoloured{Dark: news.Get("dark").Bool()}
		case "given":
			p.events <- host.Given{Path: news.Get("path").String()}
		default:
			panic("unknown news from the page: " + kind)
		}
	}
}

// await waits for a promise. Those of the port are never rejected.
func await(promise js.Value) js.Value {
	result := make(chan js.Value, 1)
	settle := js.FuncOf(func(_ js.Value, values []js.Value) any {
		result <- values[0]
		return nil
	})
	defer settle.Release()
	promise.Call("then", settle)
	return <-result
}

// ask calls one of the services in page/page.js, and waits for its answer.
func (p *Page) ask(service string, arguments ...js.Value) (js.Value, error) {
	answer := await(p.port.Call("ask", service, arrayOf(arguments)))
	if fault := answer.Get("fault"); !fault.IsUndefined() {
		return js.Undefined(), faultNamed(fault.String())
	}
	return answer.Get("value"), nil
}

// tell is ask without the wait.
func (p *Page) tell(service string, arguments ...js.Value) {
	p.port.Call("tell", service, arrayOf(arguments))
}

func arrayOf(values []js.Value) js.Value {
	array := js.Global().Get("Array").New()
	for _, value := range values {
		array.Call("push", value)
	}
	return array
}

func bytesOf(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// Keys has all that the terminal sends.
func (p *Page) Keys() io.Reader { return p.keys }

// Events has the page's other news.
func (p *Page) Events() <-chan host.Event { return p.events }

// Screen writes to the terminal.
func (p *Page) Screen() io.Writer { return screen{p} }

type screen struct{ page *Page }

func (s screen) Write(data []byte) (int, error) {
	s.page.tell("draw", bytesOf(data))
	return len(data), nil
}

// Opening returns the link or the autosave to begin with, if any.
func (p *Page) Opening() string { return p.port.Get("opening").String() }

// Address implements [host.Browser].
func (p *Page) Address() string { return p.port.Get("address").String() }

// ChooseFile implements [host.Browser].
func (p *Page) ChooseFile() { p.tell("chooseFile") }

// Copy implements [host.Browser].
func (p *Page) Copy(text string) bool {
	copied, err := p.ask("copy", js.ValueOf(text))
	return err == nil && copied.Bool()
}

// Paint implements [host.Browser].
func (p *Page) Paint(dark bool) { p.tell("paint", js.ValueOf(dark)) }

// OfferKeyboard implements [host.Browser].
func (p *Page) OfferKeyboard(offered bool) { p.tell("offerKeyboard", js.ValueOf(offered)) }

// Forget implements [host.Browser].
func (p *Page) Forget() { p.tell("forget") }

// Yield implements [host.Browser]. Go returns to the browser only when every goroutine waits, so once
// the time is up, each that comes here waits until the page has answered.
func (p *Page) Yield() {
	const longestTurn = 30 * time.Millisecond
	if time.Since(p.lastTurn) > longestTurn {
		_, _ = p.ask("nothing") // any answer will do
		p.lastTurn = time.Now()
	}
}
