package kit

import (
	"slices"
	"strconv"
	"strings"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/work/lazy"
)

// CutTo keeps at most height lines, and ends with the notice if any were dropped.
func CutTo(lines []draw.Line, height int, notice string) []draw.Line {
	if len(lines) <= height {
		return lines
	}
	if height < 1 {
		return nil
	}
	return append(lines[:height-1:height-1], draw.Text(draw.Accent, notice))
}

// FitText fits sentences to the room, giving up spacing first, then the
// background, and only then the end of the main text itself.
func FitText(pen draw.Pen, room Size, background, main []page.Block) []draw.Line {
	all := slices.Concat(page.Asides(background), main)
	if lines := pen.Page(all, room.Width); len(lines) < room.Height-1 {
		return append([]draw.Line{nil}, lines...)
	}
	var lines []draw.Line
	for _, blocks := range [][]page.Block{all, main} {
		lines = pen.Packed(blocks, room.Width)
		if len(lines) < room.Height {
			return append([]draw.Line{nil}, lines...)
		}
		if len(lines) == room.Height {
			break
		}
	}
	return CutTo(lines, room.Height, "… press w for the rest")
}

// Excerpt is as much of a text as any preview could show, set as it is.
func Excerpt(text string) page.Block {
	const most = 60
	lines := strings.SplitN(strings.TrimRight(text, "\n"), "\n", most+1)
	return page.Quote(page.Plain, strings.Join(lines[:min(len(lines), most)], "\n"))
}

const answerGap = "    "

var numberedAnswer = lazy.Pattern(`^ *\[([1-9])\] `)

// AnswerAt returns the digit of the answer at a cell of a line that [Numbered] has set.
func AnswerAt(line draw.Line, x int) (digit string, ok bool) {
	text := line.String()
	answers := strings.TrimLeft(text, " ")
	x -= len(text) - len(answers)
	for answer := range strings.SplitSeq(answers, answerGap) {
		number := numberedAnswer().FindStringSubmatch(answer)
		if number == nil || x < 0 {
			break
		}
		if x < draw.Width(answer) {
			return number[1], true
		}
		x -= draw.Width(answer + answerGap)
	}
	return "", false
}

// Numbered sets the answers that digits give, on one line if they fit.
func Numbered(answers []string, width int) page.Block {
	var choices []string
	for k, answer := range answers {
		choices = append(choices, "["+strconv.Itoa(k+1)+"] "+answer)
	}
	listed := strings.Join(choices, answerGap)
	if draw.Width(listed) > width-4 {
		listed = strings.Join(choices, "\n")
	}
	return page.Quote(page.Note, listed)
}
