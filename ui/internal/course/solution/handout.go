package solution

import (
	"io"
	"slices"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// A Handout is a lesson as a document, with its own words, moves and questions.
type Handout struct {
	Script *lesson.Script // which has no faults
	Title  string

	// Answers puts the answer and the replies after each question. Without them a question ends its side of the
	// paper, since the lesson goes on from its answer.
	Answers bool
}

// HandoutFormats lists those that a handout can be written in.
func HandoutFormats() []export.Format {
	return []export.Format{export.Text, export.Markdown, export.LaTeX, export.LaTeXFragment, export.Beamer, export.HTML}
}

// Write writes the handout in any of HandoutFormats.
func (h Handout) Write(out io.Writer, o export.Options) error {
	pages := func(write func(export.Page) error) error {
		if o.Format == export.Text { // the other formats set the title themselves
			if err := write(export.Page{Heading: phrase.Words(h.Title)}); err != nil {
				return err
			}
		}
		w := &handoutWriter{Handout: h, options: o}
		w.views.firstRule = h.Script.Scenes[0].Strategy.Rule
		scenes := slices.DeleteFunc(slices.Clone(h.Script.Scenes), isForScreenOnly)
		for len(scenes) > 0 {
			count := w.sharingPage(scenes)
			if err := export.DocumentOf("", w.pages(scenes[:count], count < len(scenes))).Pages(write); err != nil {
				return err
			}
			scenes = scenes[count:]
		}
		return nil
	}
	return export.Document{Title: h.Title, Pages: pages}.Write(out, o)
}

func isForScreenOnly(s lesson.Scene) bool { return s.Text != nil && s.Printed == nil }

// A handoutWriter is a handout being written.
type handoutWriter struct {
	Handout
	options   export.Options
	views     sceneViews
	questions int         // so far
	heading   phrase.Text // the latest
	overleaf  bool        // the next page begins a new side
}

func (w *handoutWriter) leavesOpen(s lesson.Scene) bool { return s.Choices != nil && !w.Answers }

// sharingPage counts the first scenes that go on one page. On paper they have the same picture. On a
// slide they have the same tableau, whose marks may change. A web page shows one scene at a time.
func (w *handoutWriter) sharingPage(scenes []lesson.Scene) int {
	first := scenes[0]
	differs := func(s lesson.Scene) bool {
		if s.View != first.View || s.Node != first.Node || s.Style != first.Style || s.Search != first.Search {
			return true
		}
		if w.options.Format == export.Beamer {
			return s.View != lesson.TableauView
		}
		isQuestion := s.Choices != nil
		return !s.View.IsWords() && (s.Focus != first.Focus || s.Strategy != first.Strategy) ||
			s.View == lesson.GeometryView && (isQuestion || s.Text == nil || first.Text == nil)
	}
	if w.options.Format == export.HTML {
		return 1
	}
	count := 1
	for count < len(scenes) && !differs(scenes[count]) && !w.leavesOpen(scenes[count-1]) {
		count++
	}
	return count
}

// pages sets scenes that share one view.
func (w *handoutWriter) pages(scenes []lesson.Scene, moreFollow bool) []export.Page {
	path := w.views.pathTo(scenes[0])
	shown := w.views.show(scenes[0], w.Script.Problem, w.options)
	if w.options.Format == export.Beamer {
		return []export.Page{w.slides(shown, path, scenes)}
	}
	var words []page.Block
	for _, scene := range scenes {
		text, answer := w.words(scene)
		words = slices.Concat(words, text, answer)
	}
	shown.Blocks = append(path, shown.Blocks...)
	shown.Overleaf = w.overleaf
	w.overleaf = moreFollow && w.leavesOpen(scenes[len(scenes)-1])
	if w.overleaf {
		words = append(words, page.SayWords(page.Aside, "Choose your answer before you turn the page."))
	}
	if w.options.Format == export.HTML {
		shown.Heading = w.orTitle(shown.Heading)
		shown.Blocks = append(shown.Blocks, words...)
		return []export.Page{shown}
	}
	if shown.Heading.Equal(w.heading) && !shown.Overleaf {
		shown.Heading = nil
	} else if !shown.Heading.Empty() {
		w.heading = shown.Heading
	}
	shown.Together = true // a question must not be parted from its tableau
	return []export.Page{shown, {Blocks: words}}
}

func (w *handoutWriter) orTitle(heading phrase.Text) phrase.Text {
	if heading.Empty() {
		return phrase.Words(w.Title)
	}
	return heading
}

// slides gives a stage to each scene, and another to each answer.
func (w *handoutWriter) slides(shown export.Page, path []page.Block, scenes []lesson.Scene) export.Page {
	shown.Heading = w.orTitle(shown.Heading)
	for k, scene := range scenes {
		above := shown.Blocks
		if k > 0 {
			above, path = w.views.show(scene, w.Script.Problem, w.options).Blocks, nil
		}
		text, answer := w.words(scene)
		shown.Stages = append(shown.Stages, export.Stage{Blocks: slices.Concat(above, path, text)})
		if answer == nil {
			continue
		}
		if scene.View.IsWords() { // there is room to keep the question in view
			above = slices.Concat(above, text)
		}
		shown.Stages = append(shown.Stages, export.Stage{Blocks: slices.Concat(above, answer)})
	}
	return shown
}

// words returns what a scene says, and the answer to its question if that is wanted.
func (w *handoutWriter) words(scene lesson.Scene) (text, answer []page.Block) {
	if scene.Text == nil {
		return w.views.explain(scene), nil
	}
	if scene.Choices == nil {
		return scene.Printed, nil
	}
	w.questions++
	number := phrase.Int(w.questions)
	text = slices.Clone(scene.Printed)
	// The question is the last paragraph: a part of a working, or some facts, may lead up to it.
	asked := len(text) - 1
	for asked > 0 && text[asked].Kind != page.Paragraph {
		asked--
	}
	if text[asked].Kind == page.Paragraph {
		text[asked].Text = phrase.Format("Question %s. %s", number, text[asked].Text)
	} else {
		text = slices.Insert(text, asked, page.Sayf(page.Plain, "Question %s.", number))
	}
	choices := make([]phrase.Text, len(scene.Choices))
	for k := range choices {
		choices[k] = lettered(scene.Choices, k)
	}
	listed := phrase.Join(choices, phrase.Words(";  "))
	if len(listed.String()) > shortChoices {
		listed = phrase.Lines(choices...)
	}
	text = append(text, page.Say(page.Plain, listed))
	if w.Answers {
		answer = answerTo(number, scene.Choices)
	}
	return text, answer
}

// shortChoices is the length up to which the choices of a question share a line.
const shortChoices = 60

func lettered(choices []lesson.Choice, k int) phrase.Text {
	return phrase.Format("%s %s", letter(k), phrase.Words(choices[k].Text))
}

func letter(k int) phrase.Text { return phrase.Words("(" + string(rune('a'+k)) + ")") }

// answerTo gives each right answer with its reply, and then the reply to each wrong one.
func answerTo(question phrase.Text, choices []lesson.Choice) []page.Block {
	var right, wrong []page.Block
	for k, choice := range choices {
		switch {
		case choice.Right && right == nil:
			right = append(right, page.Sayf(page.Good, "Answer %s: %s", question, lettered(choices, k)))
			right = append(right, choice.PrintedReply...)
		case choice.Right:
			right = append(right, page.Sayf(page.Good, "Also right: %s", lettered(choices, k)))
			right = append(right, choice.PrintedReply...)
		case choice.PrintedReply != nil:
			reply := page.Asides(choice.PrintedReply)
			if reply[0].Kind != page.Paragraph {
				reply = slices.Insert(reply, 0, page.Say(page.Aside, nil))
			}
			reply[0].Text = phrase.Sentences(phrase.Format("If you chose %s:", lettered(choices, k)), reply[0].Text)
			wrong = append(wrong, reply...)
		}
	}
	return append(right, wrong...)
}
