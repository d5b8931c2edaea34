package stepper

import (
	"cmp"
	"strconv"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// A strategyMenu has the entries that choose the rule and the tie-break.
type strategyMenu struct {
	shell  kit.Shell
	state  *state
	travel *travel
}

var ruleKeys = map[tableau.Rule]keys.Binding{
	tableau.Bland:           keys.Bland,
	tableau.MostNegative:    keys.MostNegative,
	tableau.LargestDecrease: keys.LargestDecrease,
}

func (m strategyMenu) ruleItems() []kit.Item {
	w, now := m.state.position.View.Words, m.state.strategy()
	items := []kit.Item{kit.Heading("Which column enters")}
	for _, rule := range tableau.Rules() {
		words := rules.Of(rule)
		item := kit.Option("Rule: "+words.Name(w).String(), words.About(w).String(), rule == now.Rule,
			func() { m.travel.setRule(rule) })
		item.Keywords = string(rule)
		if key, has := ruleKeys[rule]; has {
			item.Detail = key.Keys()[0]
		}
		items = append(items, item)
	}
	return append(items, kit.Item{
		Label:   "Seed of the random rule…",
		Preview: kit.Describe("The same seed gives the same random pivots."),
		Choose:  m.askForSeed,
	})
}

func (m strategyMenu) askForSeed() {
	strategy := m.state.strategy()
	const question = "A number, or any text, for the random rule to start from:"
	now := strconv.FormatUint(strategy.Seed, 10)
	m.shell.Push(kit.NewPrompt(m.shell, "Seed", question, now, func(answer string) error {
		strategy.Seed = exercise.Seed(cmp.Or(answer, now))
		m.travel.setStrategy(strategy)
		return nil
	}).Suggesting())
}

func (m strategyMenu) tieItems() []kit.Item {
	items := []kit.Item{kit.Heading("Which row leaves in a tie")}
	for _, tie := range tableau.Ties() {
		strategy := m.state.strategy()
		set := tie == strategy.Tie
		strategy.Tie = tie
		items = append(items, kit.Option("Tie-break: "+rules.TieName(tie).String(), rules.AboutTie(tie), set,
			func() { m.travel.setStrategy(strategy) }))
	}
	return items
}
