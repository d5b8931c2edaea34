package exam

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/duality"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/render/export"
)

// trials is how many ids an assignment is tried with.
const trials = 20

// Check tries an assignment as students would get it, and says what it sets. Its error names the line.
func Check(ctx context.Context, a *assignment.Assignment) (export.Document, error) {
	count := 1
	if a.DependsOnID() {
		count = trials
	}
	var variants []Variant
	for number := 1; number <= count; number++ {
		v, err := Numbered(a, number)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return export.Document{}, err
		}
		variants = append(variants, v)
	}
	whole := page.Sayf(page.Good, "%s is ready: %s, %s in all.", phrase.Words(a.Title),
		phrase.Count(len(a.Items), "problem"), phrase.Words(assignment.PointsText(a.Points())))
	blocks := []page.Block{
		whole,
		page.SayWords(page.Plain, "Give out the file. A student opens it with 'pivotlab FILE'."),
	}
	for k, item := range a.Items {
		about, err := checkItem(ctx, variants, k)
		if err != nil {
			return export.Document{}, variants[0].fault(k, err)
		}
		blocks = append(append(blocks, problemHeading(k, item.Terms)), about...)
	}
	return export.DocumentOf("", []export.Page{{Blocks: blocks}}), nil
}

func checkItem(ctx context.Context, variants []Variant, index int) ([]page.Block, error) {
	item := variants[0].Assignment.Items[index]
	var texts []string
	var papers []paper
	for _, v := range variants {
		p := v.Problems[index]
		if slices.Contains(texts, p.Source.Text) {
			continue
		}
		written, err := paperOf(ctx, p)
		if err != nil {
			return nil, err
		}
		texts = append(texts, p.Source.Text)
		papers = append(papers, written)
	}
	who := phrase.Words("Everyone gets this problem. On paper it reads:")
	if item.Fixed == nil {
		who = phrase.Words("Each student gets a different problem. On paper, that of the id 1 reads:")
	}
	about := variants[0].Problems[index].About()
	blocks := append([]page.Block{page.Say(page.Plain, who)}, papers[0].question...)
	blocks = append(blocks, page.SayWords(page.Plain, "On the screen it reads:"), page.Say(page.Plain, about))
	if count := pivotCount(item, papers[0]); !count.Empty() {
		blocks = append(blocks, page.Say(page.Plain, count))
	}
	if papers[0].spare > 0 {
		blocks = append(blocks, page.Say(page.Caution, earlyVerdict(papers[0])))
	}
	blocks = append(blocks, termsTable(item.Terms))
	if item.Fixed != nil {
		return append(blocks, prose.Notices(item.Fixed.Notices)...), nil
	}
	asked := item.Request.Pivots
	countsAll := item.Task == tutor.Primal && item.Request.Kind != exercise.Cycling || item.Task == tutor.DualMethod
	if countsAll && papers[0].pivots != asked {
		blocks = append(blocks, page.Sayf(page.Caution, "Few such problems take %s under this start and rule, "+
			"so everyone gets %s.", phrase.Count(asked, "pivot"), phrase.Int(papers[0].pivots)))
	}
	if len(texts) < trials {
		blocks = append(blocks, page.SayWords(page.Caution, fmt.Sprintf("%d ids got only %d different problems. "+
			"For more, raise vars or rows.", trials, len(texts))))
	}
	return blocks, nil
}

func pivotCount(item assignment.Item, first paper) phrase.Text {
	pivots := phrase.Count(first.pivots, "pivot")
	switch {
	case first.pivots == 0:
		return nil
	case item.Task == tutor.Cut:
		return phrase.Format("With that row it takes %s after the cut; on the screen a student may choose another.",
			pivots)
	case item.Rule == "":
		return phrase.Format("It takes %s by the default rule. No rule is set, so any right pivot is accepted, "+
			"and a student's way may be shorter or longer.", pivots)
	case item.Rule == tableau.Bland: // it leaves no choice
		return phrase.Format("It takes %s.", pivots)
	}
	return phrase.Format("It takes %s. If the rule leaves a tie, a student's choice there may change that number.",
		pivots)
}

func earlyVerdict(p paper) phrase.Text {
	if p.spare == p.pivots {
		return phrase.Words("The verdict can be seen at the start, so a student may give it with no pivot.")
	}
	return phrase.Format("The verdict can be seen after %s, so a student may stop there.",
		phrase.Count(p.pivots-p.spare, "pivot"))
}

// termsTable has the keys that bear on the task, with the defaults filled in.
func termsTable(t assignment.Terms) page.Block {
	var keys []phrase.Text
	var values []page.Cell
	add := func(key, value string) {
		keys = append(keys, phrase.Words(key))
		values = append(values, page.WordCell(value))
	}
	add("task", string(t.Task))
	add("book", cmp.Or(t.Book.Name, t.Book.Title, "your own"))
	if duality.MakerFor(t.Task.Kind()) == nil {
		add("level", string(t.Level))
		add("rule", cmp.Or(string(t.Rule), "any"))
	}
	if t.Task == tutor.Primal {
		add("tie", cmp.Or(string(t.Tie), "any"))
		add("start", string(cmp.Or(t.Start, t.Book.Options.Start, tableau.TwoPhase)))
	}
	return page.Show(page.TableOf(keys, [][]page.Cell{values}))
}
