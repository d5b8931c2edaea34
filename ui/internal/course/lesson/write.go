package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/work/bounded"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
	"pivotlab/ui/internal/work/traits"
)

// Write makes a lesson of the moves that end at a session's position. A note
// becomes the text of its step; a step without one gets the program's explanation.
func Write(s *session.Session) (string, error) {
	line, goesBack := movesOf(s)
	if len(line) > maxMoves/2 {
		return "", fmt.Errorf("a lesson made from a session can have at most %d moves", maxMoves/2)
	}
	var out strings.Builder
	put := func(key, value string) {
		if value != "" {
			fmt.Fprintf(&out, "%s: %s\n", key, oneLine(value))
		}
	}
	options := s.Settings.Options
	put("title", s.Source.Title)
	source := withIntegersStated(s.Source)
	problem := source.Text // a tableau says how it begins
	if options.Given != nil {
		put("from", "tableau")
	} else {
		problem = problemText(source)
		start := cmp.Or(options.Start, tableau.TwoPhase)
		if start != cmp.Or(textbook.Of(s.Settings).Options.Start, tableau.TwoPhase) {
			put("start", string(start))
		}
		put("basis", strings.Join(options.Basis, ", "))
		put("method", string(options.Method))
		put("bounds", string(bounded.Written(options)))
	}
	for _, setting := range setup.Settings() {
		if value := setting.Value(options); value != setting.Value(textbook.Of(s.Settings).Options) {
			put(setting.Key, value)
		}
	}
	if s.Settings.Book != "" {
		fmt.Fprintf(&out, "book: %s\n", strings.ReplaceAll(textbook.Of(s.Settings).Storable(), "\n", "\n  "))
	}
	put("notation", s.Settings.Notation)
	problem = strings.TrimRight(problem, "\n")
	fmt.Fprintf(&out, "\nproblem:\n  %s\n", strings.ReplaceAll(problem, "\n", "\n  "))

	if usesCuts(s) {
		put("integer", string(tableau.Cuts))
	}

	current := firstStrategy
	for k, n := range line {
		out.WriteString("\n")
		if k > 0 {
			put("move", goesBack[n])
			put("move", moveTexts[n.Arrival().Kind](n))
		}
		if k+1 < len(line) && line[k+1].Parent() == n {
			current = prepareMove(line[k+1], current, put)
		}
		if strings.TrimSpace(n.Note()) == "" {
			out.WriteString("explain:\n")
		}
		put("say", noteText(s, n))
	}
	if goesBack != nil {
		out.WriteString("\n")
		put("view", string(TreeView))
		out.WriteString("explain:\n")
	}
	needed := s.Copy().Snapshot().Version() // the two formats have grown together
	return fmt.Sprintf("%s %d\n%s", firstWords, needed, out.String()), nil
}

// oneLine makes a user's text into one line, with no character that a terminal would obey.
func oneLine(text string) string { return draw.Harmless(strings.Join(strings.Fields(text), " ")) }

// prepareMove sets the rule and the cursor for the move that leads on to n.
func prepareMove(n *session.Node, current tableau.Strategy, put func(key, value string)) tableau.Strategy {
	a := n.Arrival()
	wanted := current
	wanted.Rule = cmp.Or(a.Strategy.Rule, current.Rule)
	wanted.Tie = cmp.Or(a.Strategy.Tie, current.Tie)
	if wanted.Rule != current.Rule {
		put("rule", string(wanted.Rule))
	}
	if wanted.Tie != current.Tie {
		put("tie", string(wanted.Tie))
	}
	if traits.Of(a.Strategy.Rule).Seeded && a.Strategy.Seed != current.Seed {
		wanted.Seed = a.Strategy.Seed
		put("seed", fmt.Sprint(wanted.Seed))
	}
	if a.Kind == tableau.HandPivot || a.Kind == tableau.HandFlip {
		put("cursor", prose.MoveName(n).String())
	}
	return wanted
}

// withIntegersStated returns the source, with a line that says so if every variable was taken as integer.
func withIntegersStated(source session.Source) session.Source {
	if slices.Contains(source.Notices, session.AllIntegerNotice) {
		source.Text = strings.TrimRight(source.Text, "\n") + "\nall variables integer\n"
	}
	return source
}

// problemText is the problem as typed, if that still reads as the same problem.
func problemText(source session.Source) string {
	canonical, _, _ := lpfile.WriteInteger(source.Problem, lpfile.Text) // plain text holds any problem
	if file, err := lpfile.Read([]byte(source.Text), lpfile.Detect); err == nil {
		if again, _, _ := lpfile.WriteInteger(file.Problem, lpfile.Text); again == canonical {
			return file.Text // the reader has taken any control characters out
		}
	}
	return canonical
}

// noteText is a note as it stands. A sentence that would fail a check, or would not show as it is, goes in backticks.
func noteText(s *session.Session, n *session.Node) string {
	trial := &rehearsal{
		Script: Script{Lesson: &Lesson{Options: s.Settings.Options}},
		work:   s.ForkAt(n),
		style:  textbook.StyleOf(s.Settings),
	}
	note := oneLine(n.Note())
	sentences := strings.SplitAfter(note, ". ")
	if strings.ContainsAny(note, "`|") { // markup could span sentences
		return "`" + strings.ReplaceAll(note, "`", "``") + "`"
	}
	for k, sentence := range sentences {
		trial.Faults = nil
		trial.checkLine(trial.position(), 1, sentence)
		if trial.Faults != nil {
			sentences[k] = "`" + strings.TrimSpace(sentence) + "` "
		}
	}
	return strings.Join(sentences, "")
}
