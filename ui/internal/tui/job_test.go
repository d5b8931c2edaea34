package tui

import (
	"context"
	"sync/atomic"
	"testing"
)

// stalled starts a job that lasts until the returned function is called, which also delivers its news.
func stalled(d driver, finish func()) (release func()) {
	patience, gate := d.patience, make(chan struct{})
	d.patience = 0
	d.await("Pivoting", func(_ context.Context, pivots *atomic.Int64) func() {
		<-gate
		pivots.Add(1)
		return finish
	})
	j := d.job
	d.patience = patience
	return func() {
		close(gate)
		d.send(jobNews{j, <-j.result})
	}
}

func TestKeysWaitForALongJobAndThenAct(t *testing.T) {
	d := drive(t, wyndor)
	release := stalled(d, d.top().(*stepper).nextStep)
	d.keys("n w").shows("Pivoting…", "2 keys waiting. esc stops", "z = 0")
	release()
	d.shows("Optimal: z = 36", "Proof")
}

func TestACancelledJobChangesNothing(t *testing.T) {
	d := drive(t, wyndor)
	release := stalled(d, d.top().(*stepper).nextStep)
	d.keys("n esc").shows("Stopped")
	release()
	d.shows("z = 0").lacks("pivot 1")
}

func TestOnlyTheBeginningOfALargeProblemIsLaidOut(t *testing.T) {
	drive(t, crowded(160)).keys("p").shows("only the beginning of a large problem", "max + ")
}
