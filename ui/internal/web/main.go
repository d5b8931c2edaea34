//go:build js

// Web is pivotlab's screen as a WebAssembly module. It runs in a worker of the page in the folder page,
// and .ci/web makes one HTML file of the two.
package main

import (
	"log"

	"pivotlab/ui/internal/tui"
	"pivotlab/ui/internal/web/bridge"
)

func main() {
	page := bridge.Connect()
	err := tui.RunInPage(tui.Page{
		Browser: page,
		Keys:    page.Keys(),
		Screen:  page.Screen(),
		Events:  page.Events(),
		Open:    page.Opening(),
	})
	log.Fatal(err) // the page tells the user, and offers to start again
}
