package lesson

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/typed"
)

var (
	// marked matches `text as it stands`, in which `` is a backtick, and [value|what it is].
	marked = lazy.Pattern("`((?:[^`]|``)*)`|\\[([^\\[\\]|]+)\\|([^\\[\\]]+)\\]")
	// assignment matches "x1 = 3", with enough round it to tell if it is part of a longer formula.
	assignment = lazy.Pattern(`([-+−*/0-9] ?)?(\pL[\pL\pN_'⁺⁻]*) ?= ?([-−]?\d+(?:[/.]\d+)?)` +
		`(\pL| ?[-+−*/] ?[\pL\pN]| \pL[\pL\pN_'⁺⁻]*)?`)
	unclosed = lazy.Pattern(`\[[^\[\]|]+\|[^\]]*$|^[^\[]*\|[^\[\]|]+\]`)
	indexed  = lazy.Pattern(`^\pL\d+$`)
	number   = lazy.Pattern(`(?:^|[^\pL\pN])(\d+(?:[/.]\d+)?)`)
)

// A paragraph is a block of a lesson's text, and the line of the file where it begins.
type paragraph struct {
	page.Block
	line int
}

// paragraphs reads an entry's lines, and checks the values that they state.
// A blank line starts a paragraph, and a line that begins with | keeps its spacing.
func (r *rehearsal) paragraphs(p *step.Position, firstLine int, lines []string) []paragraph {
	verbatim := func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "|") }
	var all []paragraph
	for k := 0; k < len(lines); {
		end := k
		for end < len(lines) && strings.TrimSpace(lines[end]) != "" && verbatim(lines[end]) == verbatim(lines[k]) {
			end++
		}
		if end == k {
			k++
			continue
		}
		var joined []string
		for _, line := range lines[k:end] {
			joined = append(joined, strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(line), "|"), " "))
		}
		text := r.checkLine(p, firstLine+k, strings.Join(joined, "\n"))
		block := page.SayWords(page.Plain, strings.ReplaceAll(text, "\n", " "))
		if verbatim(lines[k]) {
			block = page.Quote(page.Plain, text)
		}
		all = append(all, paragraph{block, firstLine + k})
		k = end
	}
	return all
}

// blocksOf returns the paragraphs as the screen shows them, and those of them that are for paper too.
func (l *Lesson) blocksOf(paragraphs []paragraph) (shown, printed []page.Block) {
	for _, p := range paragraphs {
		shown = append(shown, p.Block)
		if !l.screenOnly[p.line] {
			printed = append(printed, p.Block)
		}
	}
	return shown, printed
}

// checkLine checks a text that begins at the given line, and returns it as it is shown.
func (r *rehearsal) checkLine(p *step.Position, line int, text string) string {
	flat := strings.ReplaceAll(text, "\n", " ")
	var breaks []int
	for k := range len(text) {
		if text[k] == '\n' {
			breaks = append(breaks, k)
		}
	}
	lineAt := func(offset int) int {
		before, _ := slices.BinarySearch(breaks, offset)
		return line + before
	}
	done := 0
	for _, at := range append(marked().FindAllStringSubmatchIndex(flat, -1), []int{len(flat), len(flat), -1, -1, -1}) {
		r.checkProse(p, flat[done:at[0]], func(offset int) int { return lineAt(done + offset) })
		done = at[1]
		if at[4] >= 0 {
			r.check(p, lineAt(at[0]), flat[at[4]:at[5]], flat[at[6]:at[7]])
		}
	}
	return unmarked(text)
}

// checkProse checks each "x1 = 3" that names a variable or the objective, and
// notes the other numbers. 0 and 1 are part of the language, as in "a ratio of 0".
func (r *rehearsal) checkProse(p *step.Position, text string, lineAt func(offset int) int) {
	checked := map[int]bool{}
	for _, at := range assignment().FindAllStringSubmatchIndex(text, -1) {
		name, value, follows := text[at[4]:at[5]], text[at[6]:at[7]], ""
		if at[8] >= 0 {
			follows = text[at[8]:at[9]]
		}
		word, spaced := strings.CutPrefix(follows, " ")
		ends := follows == "" || spaced && !strings.ContainsAny(word, "-+−*/") && !r.isName(p, word)
		switch {
		case at[2] >= 0 || !ends:
		case r.isName(p, name):
			checked[at[7]] = true
			r.check(p, lineAt(at[4]), value, name)
		case indexed().MatchString(name):
			checked[at[7]] = true
			r.Unchecked = append(r.Unchecked, keyfile.Fault{Line: lineAt(at[4]), Cause: name + " = " + value})
		}
	}
	if at := unclosed().FindStringIndex(text); at != nil {
		r.Faults = append(r.Faults, keyfile.Fault{Line: lineAt(at[0]),
			Cause: "a [value|what it is] is missing a bracket; to show a [ or a ] next to a |, put it in backticks"})
	}
	for _, at := range number().FindAllStringSubmatchIndex(text, -1) {
		if digits := text[at[2]:at[3]]; !checked[at[3]] && !slices.Contains([]string{"0", "1"}, digits) {
			r.Unchecked = append(r.Unchecked, keyfile.Fault{Line: lineAt(at[2]), Cause: digits})
		}
	}
}

func (r *rehearsal) check(p *step.Position, line int, stated, what string) {
	r.Checked++
	what = strings.Join(strings.Fields(what), " ")
	faults := &r.Faults
	if countsVertices().MatchString(what) && notation.ColumnsOfKind(p.Tableau, tableau.PositivePart) != nil {
		faults = &r.Contradictions // the first release took every feasible basis for a vertex
	}
	switch actual, err := r.measure(p, what); {
	case err != nil:
		*faults = append(*faults, keyfile.FaultOn(line, "cannot check [%.40s|%.60s]: %v", stated, what, err))
	case !same(stated, actual):
		*faults = append(*faults, keyfile.FaultOn(line, "%s is %s here, not %s", what, actual, stated))
	}
}

var countsVertices = lazy.Pattern(`^(vertices|outside|diameter|shortest)\b`)

var countWords = strings.Fields("zero one two three four five six seven eight nine ten eleven twelve")

// same allows for spacing, for another spelling of a number, and for a small count in words.
func same(stated, actual string) bool {
	squeezed := func(text string) string { return strings.ReplaceAll(strings.ReplaceAll(text, " ", ""), "−", "-") }
	if count := slices.Index(countWords, strings.ToLower(stated)); count >= 0 {
		stated = fmt.Sprint(count)
	}
	if squeezed(stated) == squeezed(actual) {
		return true
	}
	x, err := typed.Number(stated)
	return err == nil && x.RatString() == actual
}

func unmarked(text string) string {
	return marked().ReplaceAllStringFunc(text, func(match string) string {
		parts := marked().FindStringSubmatch(match)
		return strings.ReplaceAll(parts[1], "``", "`") + parts[2]
	})
}
