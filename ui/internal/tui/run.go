//go:build !js

package tui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"

	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/colours"
	"pivotlab/ui/internal/tui/keyboard"
	"pivotlab/ui/internal/tui/kit"
)

// Run shows the screen until the user quits, and restores the terminal however it ends.
func Run(ctx context.Context, config Config, stdin io.Reader, stdout io.Writer) error {
	ctx, stop := untilSignal(ctx)
	defer stop()
	input := tea.WithInputTTY() // the problem may have come down a pipe
	if file, ok := stdin.(*os.File); ok && term.IsTerminal(file.Fd()) {
		input = tea.WithInput(file)
	}
	// A long history is many small things that stay alive, so the heap should not double round them.
	// With 65,535 pivots open, this takes the peak from about 160 MB to 140 MB.
	const heapGrowth = 40
	defer debug.SetGCPercent(debug.SetGCPercent(heapGrowth))
	environment := colours.Environment(os.Getenv)
	config.Depth = environment.Depth(runtime.GOOS)
	a := newApp(config, aFrame)
	a.shell.learnBackground(environment.Background())
	a.shell.jobControl = hasJobControl()
	a.shell.terminal = stdout
	a.keyboard = keyboard.New(a, keyboard.Options{Windows: runtime.GOOS == "windows", Clock: keyboard.WallClock})
	err := show(ctx, a, input, stdout)
	if unsaved := a.finish(); unsaved != nil {
		fmt.Fprintln(stdout, "pivotlab: not everything was autosaved:", draw.Harmless(unsaved.Error()))
	}
	for _, open := range a.space.Assignments {
		if reminder := open.Reminder(); reminder != "" {
			fmt.Fprintln(stdout, "pivotlab:", draw.Harmless(reminder))
		}
	}
	if signalled, ok := errors.AsType[SignalError](context.Cause(ctx)); ok {
		return signalled
	}
	return err
}

// show runs the app, and asks the terminal for its background if the colours depend on that.
func show(ctx context.Context, a *app, input tea.ProgramOption, output io.Writer) error {
	// A frame is shown only at the renderer's next tick, and this is its fastest.
	const framesASecond = 120
	var model tea.Model = a
	file, isFile := output.(*os.File)
	if isFile && colours.CanAsk && a.shell.styles.Depth == kit.Colours256 {
		asking := &askingApp{app: a, terminal: colours.NewTerminal(file)}
		defer asking.discardReply()
		model, output = asking, asking.terminal
	}
	_, err := tea.NewProgram(model, input, tea.WithOutput(output), tea.WithContext(ctx),
		tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(framesASecond)).Run()
	return err
}

// untilSignal is signal.NotifyContext with the signal itself as the cause.
func untilSignal(parent context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(parent)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	go func() {
		select {
		case received := <-signals:
			number, _ := received.(syscall.Signal)
			cancel(SignalError{number})
		case <-ctx.Done():
		}
	}()
	return ctx, func() {
		signal.Stop(signals)
		cancel(nil)
	}
}
