// Package heap suits the Go heap to a batch run, in which every pivot makes
// a tableau's worth of garbage and very little stays alive.
package heap

import (
	"runtime"
	"runtime/debug"
	"sync"
)

// ballast is never touched, so it takes no memory, but the collector counts it
// as alive and so waits for that much more garbage. Unlike a higher GOGC, this
// has a ceiling: the heap stays within twice what is alive, plus the ballast.
var ballast []byte

var prepared sync.Once

// Prepare makes collections rarer and fresh memory cheaper for the rest of the
// process. It costs a collection, which is more than a small problem would gain.
func Prepare() {
	prepared.Do(func() {
		const ballastBytes, roomBytes = 24 << 20, 48 << 20
		defer debug.SetGCPercent(debug.SetGCPercent(-1))
		ballast = make([]byte, ballastBytes)
		// The room is garbage at once, and then the first that the allocator hands out.
		// It begins partway through a huge page, of which the ballast has the rest.
		preferHugePages(ballast)
		preferHugePages(make([]byte, roomBytes))
		runtime.GC()
	})
}
