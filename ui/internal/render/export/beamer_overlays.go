package export

import (
	"fmt"
	"strconv"
	"strings"
)

// overlays are the slides of one frame. A stage has one, or more if its words do not fit the room.
type overlays struct {
	room   room
	stages []Stage
	texts  []slideText // by slide
	starts []int       // the first slide of each stage, counted from 1, and one past the last
}

func (d *deck) overlaysOf(stages []Stage, r room) overlays {
	o := overlays{room: r, stages: stages, starts: []int{1}}
	for _, stage := range stages {
		texts := r.filledWith(stage.Blocks)
		if texts == nil {
			texts = []slideText{{scale: 1}}
		}
		for _, text := range texts {
			d.noteScale(text.scale)
		}
		o.texts = append(o.texts, texts...)
		o.starts = append(o.starts, len(o.texts)+1)
	}
	return o
}

// A variant is LaTeX that only some slides show.
type variant struct {
	slides string // as beamer writes them: 1,3-4
	tex    string
	always bool
}

// variants groups the stages by what they show in one place. It leaves out those that show nothing there.
func (o overlays) variants(at func(stage int) string) []variant {
	var found []variant
	place := map[string]int{}
	for s := 0; s < len(o.stages); {
		first, tex := s, at(s)
		for s < len(o.stages) && at(s) == tex {
			s++
		}
		slides := strconv.Itoa(o.starts[first])
		if last := o.starts[s] - 1; last > o.starts[first] {
			slides += "-" + strconv.Itoa(last)
		}
		k, seen := place[tex]
		switch {
		case tex == "":
		case seen:
			found[k].slides += "," + slides
		default:
			place[tex] = len(found)
			found = append(found, variant{slides, tex, s-first == len(o.stages)})
		}
	}
	return found
}

// only shows each stage's LaTeX, which takes no room at the other stages.
func (o overlays) only(at func(stage int) string) string {
	return joinEach(o.variants(at), func(v variant) string {
		if v.always {
			return v.tex
		}
		return `\only<` + v.slides + ">{" + v.tex + "}"
	}, "")
}

// held shows each stage's LaTeX in the room of the widest.
func (o overlays) held(at func(stage int) string, left bool) string {
	variants := o.variants(at)
	on := func(v variant) string { return `\on<` + v.slides + ">{" + v.tex + "}" }
	switch {
	case len(variants) == 0:
		return ""
	case variants[0].always:
		return variants[0].tex
	case len(variants) == 1:
		return on(variants[0])
	case left:
		return `\either{` + joinEach(variants, on, `\hfil\cr`) + `\hfil}`
	}
	return `\either{\hfil` + joinEach(variants, on, `\cr\hfil`) + "}"
}

// names gives each slide its stage's name, or if a frame has only one stage, marks the slides after the first.
func (o overlays) names() string {
	if len(o.stages) == 1 && o.stages[0].Name.Empty() && len(o.texts) > 1 {
		return `\only<2->{` + continuedMark + "}"
	}
	return o.only(func(s int) string { return latexLabel(o.stages[s].Name) })
}

func (o overlays) words() string {
	if len(o.texts) == 1 {
		return o.room.words(o.texts[0].tex)
	}
	var tex strings.Builder
	for k, text := range o.texts {
		fmt.Fprintf(&tex, "\\only<%d>{%s}%%\n", k+1, strings.TrimSpace(text.tex))
	}
	return o.room.words(tex.String())
}
