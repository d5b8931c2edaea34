package cli

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/adrg/xdg" //nolint:depguard // it must be told of the test's own folders
	"github.com/spf13/cobra"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func run(t *testing.T, args ...string) (stdout, stderr string, err error) {
	var out, messages strings.Builder
	err = Run(t.Context(), args, strings.NewReader(""), &out, &messages)
	return out.String(), messages.String(), err
}

// inFolder moves to an empty folder, where the user has no settings and this session as the only autosave.
func inFolder(t *testing.T, session []byte) {
	t.Chdir(t.TempDir())
	home := t.TempDir()
	t.Setenv("XDG_STATE_HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	xdg.Reload()
	autosaves := filepath.Join(home, "pivotlab", "autosave")
	must(t, os.MkdirAll(autosaves, 0o700))
	must(t, os.WriteFile(filepath.Join(autosaves, "work.json"), session, 0o600))
	must(t, os.WriteFile("work.json", session, 0o600))
}

// printingCommands lists the command and those under it, but for any that only opens the screen.
func printingCommands(cmd *cobra.Command) []*cobra.Command {
	var commands []*cobra.Command
	if cmd.Name() != "practice" {
		commands = append(commands, cmd)
	}
	for _, sub := range cmd.Commands() {
		commands = append(commands, printingCommands(sub)...)
	}
	return commands
}

// sampleLine returns a command line that makes the command print, about work.json where it can.
func sampleLine(t *testing.T, cmd *cobra.Command) []string {
	arguments, known := map[string]string{
		"pivotlab":   "work.json",
		"solve":      "work.json",
		"replay":     "work.json",
		"resume":     "",
		"lessons":    "",
		"books":      "",
		"check":      "first-pivots",
		"show":       "beale",
		"generate":   "",
		"grade":      ".",
		"link":       "work.json https://example.edu/pivotlab.html",
		"compare":    "work.json",
		"experiment": "--vars 2 --trials 1",
		"dual":       "work.json",
		"convert":    "work.json",
		"assignment": "",
		"new":        "",
		"variants":   "week.assignment --count 2",
	}[cmd.Name()]
	if cmd.CommandPath() == "pivotlab books show" { // lessons has a show too
		arguments = "taha"
	}
	if cmd.CommandPath() == "pivotlab check" { // lessons has a check too
		arguments = "first-pivots --point 0,0,5,8"
	}
	if cmd.CommandPath() == "pivotlab assignment check" {
		arguments = "week.assignment"
	}
	if !known {
		t.Fatalf("%s needs its arguments in sampleLine", cmd.CommandPath())
	}
	return strings.Fields(cmd.CommandPath() + " " + arguments)[1:]
}

func TestEveryCommandWritesToAFileWhatItWouldPrint(t *testing.T) {
	session, err := os.ReadFile("../../../testdata/sessions/version-1.json")
	must(t, err)
	inFolder(t, session)
	must(t, os.WriteFile("week.assignment", []byte("pivotlab assignment 1\ntitle: A\nproblem: max x; x <= 1"), 0o600))
	for _, cmd := range printingCommands(rootCommand()) {
		for _, kind := range fileTypes {
			path := filepath.Join(t.TempDir(), "result"+kind.extensions[0])
			line := sampleLine(t, cmd)
			printed, _, err := run(t, slices.Concat(line, []string{"--output", path})...)
			got, readErr := os.ReadFile(path)
			flag, writes := flagForFormat(cmd, kind.format)
			if !writes {
				if !errors.Is(err, ErrUsage) || readErr == nil {
					t.Errorf("%s into %s: %v, and the file holds %q", line, path, err, got)
				}
				continue
			}
			must(t, errors.Join(err, readErr))
			if flag != "" {
				line = append(line, "--"+flag, kind.format)
			}
			want, _, err := run(t, line...)
			must(t, err)
			if kind.format == "csv" {
				want = "\xef\xbb\xbf" + want
			}
			if printed != "" || len(got) == 0 || !bytes.Equal(got, []byte(want)) {
				t.Errorf("%s printed %q and wrote\n%s\nwant\n%s", line, printed, got, want)
			}
		}
	}
}
