//go:build unix

package ui_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pivotlab/tableau"
)

var (
	shellBlock = regexp.MustCompile("(?s)```sh\n(.*?)```")
	// These run the tests themselves, so it is .ci/run that runs them.
	runByCI      = regexp.MustCompile(`^((CGO_ENABLED=0 )?go test |\.ci/)`)
	optionalTool = regexp.MustCompile(`\b(pdflatex|glpsol) `)
)

// readersFolder has the files that the manual takes a reader to have.
func readersFolder(t *testing.T) string {
	t.Helper()
	home := t.TempDir()
	const problem = "max z = 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\n"
	session, err := os.ReadFile("../testdata/sessions/version-1.json")
	must(t, err)
	must(t, os.Mkdir(filepath.Join(home, "handed-in"), 0o700))
	for name, content := range map[string]string{
		"homework.txt":       problem,
		"shop.txt":           problem,
		"exercise.txt":       problem,
		"working.txt":        "x1 x2 s1 s2 s3 rhs\n1 0 1 0 0 4\n0 2 0 1 0 12\n3 2 0 0 1 18\n-3 -5 0 0 0 0\n",
		"class.csv":          "Name,Student ID\nAda,s1\n",
		"table.csv":          "max,3,5,,\n,1,2,<=,4\n",
		"lecture.json":       string(session),
		"handed-in/ada.json": string(session),
	} {
		must(t, os.WriteFile(filepath.Join(home, name), []byte(content), 0o600))
	}
	return home
}

// shell is sh with the program on its path.
func shell(t *testing.T, home string, args ...string) *exec.Cmd {
	cmd := exec.Command("sh", args...)
	cmd.Dir = home
	cmd.Env = command(t, home).Env
	cmd.Env = append(cmd.Env, "PS1=ready>", "PATH="+filepath.Dir(program(t))+":"+os.Getenv("PATH"))
	return cmd
}

// typeIn runs a line on a terminal. It must succeed, or open the full screen and quit from it.
func typeIn(t *testing.T, home, line string) {
	t.Helper()
	tool := optionalTool.FindStringSubmatch(line)
	if tool != nil && os.Getenv("PIVOTLAB_REQUIRE_TOOLS") == "" {
		if _, err := exec.LookPath(tool[1]); err != nil {
			t.Logf("skipped, for want of %s: %s", tool[1], line)
			return
		}
	}
	cmd := shell(t, home, "-c", line+"\necho status=$?.")
	if strings.HasPrefix(strings.TrimPrefix(line, "CGO_ENABLED=0 "), "go ") {
		cmd.Dir = moduleRoot
		cmd.Env = append(os.Environ(), "GOBIN="+home, "XDG_STATE_HOME="+home, "TERM=xterm")
	}
	u := start(t, cmd)
	quit := false
	u.await("the end of "+line, func(screen, raw string) bool {
		if !quit && strings.Contains(screen, "q quit") {
			quit = true
			u.press("q")
		}
		return strings.Contains(raw, "status=") && strings.HasSuffix(strings.TrimSpace(raw), ".")
	})
	if screen, raw := u.output(); !strings.Contains(raw, "status=0.") {
		t.Errorf("%s\n%s", line, screen)
	}
}

func TestEveryCommandInTheManualRuns(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md") // the pattern is sound
	for _, page := range append(pages, "../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, err := os.ReadFile(page)
			must(t, err)
			home := readersFolder(t)
			for _, block := range shellBlock.FindAllStringSubmatch(string(text), -1) {
				for line := range strings.SplitSeq(strings.TrimSpace(block[1]), "\n") {
					if !runByCI.MatchString(line) {
						typeIn(t, home, line)
					}
				}
			}
		})
	}
}

func TestEveryExampleInTheHelpRuns(t *testing.T) {
	example := regexp.MustCompile(`(?m)^  ((?:pivotlab|echo)(?: \S+)*)`)
	home := readersFolder(t)
	u := start(t, command(t, home, "first-pivots"))
	u.press("nq") // so that there is work to resume
	u.expectEnd(0)
	const commands = "solve replay resume lessons practice generate assignment grade link compare dual convert help"
	for name := range strings.FieldsSeq(commands) {
		help, err := command(t, home, "help", strings.TrimPrefix(name, "help")).Output()
		_, examples, _ := strings.Cut(string(help), "Examples:")
		lines := example.FindAllStringSubmatch(examples, -1)
		if err != nil || lines == nil {
			t.Fatalf("%s has no examples: %v", name, err)
		}
		for _, line := range lines {
			typeIn(t, home, line[1])
		}
	}
}

func TestTheManualDefinesEveryRuleTieBreakAndStart(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(moduleRoot, "docs", "method.md"))
	if err != nil {
		t.Fatal(err)
	}
	names := slices.Concat(quoted(tableau.Rules()), quoted(tableau.Ties()), quoted(tableau.Starts()))
	for _, name := range names {
		if !strings.Contains(string(page), name) {
			t.Errorf("docs/method.md does not define %s", name)
		}
	}
}

func quoted[Name ~string](names []Name) []string {
	var inBackticks []string
	for _, name := range names {
		inBackticks = append(inBackticks, "`"+string(name)+"`")
	}
	return inBackticks
}
