package tui

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
)

// A job is a task that has outlasted a frame. The screen stays as it was, and
// keys wait their turn, so that each meets the tableau that it was meant for.
type job struct {
	doing   string
	began   time.Time
	pivots  atomic.Int64
	cancel  func()
	result  chan func()
	waiting []tea.KeyMsg
}

// jobNews says that a job has ended, or with no finish that it is time to redraw.
type jobNews struct {
	job    *job
	finish func()
}

func (s *shell) Await(doing string, task kit.Task) {
	ctx, cancel := context.WithCancel(context.Background())
	if s.browser != nil {
		ctx = yielding{ctx, s.browser}
	}
	j := &job{doing: doing, began: time.Now(), cancel: cancel, result: make(chan func(), 1)}
	go func() { j.result <- task(ctx, &j.pivots) }()
	if finish, ended := j.waitFor(s.patience); ended {
		cancel()
		finish()
		return
	}
	s.job = j
	s.Run(j.watch)
}

// waitFor returns what finishes the job, if that ends in time. With no time it never does, however quick the job.
func (j *job) waitFor(limit time.Duration) (finish func(), ended bool) {
	if limit == 0 {
		return nil, false
	}
	select {
	case finish := <-j.result:
		return finish, true
	case <-time.After(limit):
		return nil, false
	}
}

// endJob cancels the job, if it has not ended by itself.
func (s *shell) endJob() {
	s.job.cancel()
	s.job = nil
}

// stopJob gives the job up, and tells the screen that was waiting for it.
func (s *shell) stopJob() {
	s.endJob()
	s.top().JobStopped()
}

func (j *job) watch() tea.Msg {
	const redraw = 100 * time.Millisecond
	finish, _ := j.waitFor(redraw)
	return jobNews{j, finish}
}

func (j *job) line() draw.Line {
	text := fmt.Sprintf("%s… %.1f s", j.doing, time.Since(j.began).Seconds())
	if pivots := j.pivots.Load(); pivots > 0 {
		text += ", " + phrase.Count(int(pivots), "pivot").String()
	}
	if len(j.waiting) > 0 {
		text += ", " + phrase.Count(len(j.waiting), "key").String() + " waiting"
	}
	return draw.Text(draw.Accent, text+". esc stops.")
}
