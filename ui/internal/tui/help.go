package tui

import (
	"slices"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/tui/commands"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// showHelp lists the main keys, and those that the menu cannot offer.
func (s *shell) showHelp() {
	var terms []kit.Term
	for _, action := range reachable(s.actions()) {
		text := action.Help()
		inMenuOnly := action.Name != "" && !action.Main || action.Name == keys.Help.Name
		if text.Desc != "" && !inMenuOnly {
			terms = append(terms, kit.Term{Name: text.Key, Meaning: text.Desc})
		}
	}
	s.Push(kit.NewGlossary(s, "Help", keys.Help, terms))
}

// showMenu offers the top screen's named actions, and then its commands.
func (s *shell) showMenu() {
	var items []kit.Item
	for _, action := range reachable(s.actions()) {
		if action.Topic != "" {
			items = append(items, kit.Heading(action.Topic))
		}
		if action.Name != "" {
			items = append(items, kit.Item{
				Label:    action.Name,
				Detail:   action.Label(),
				Preview:  kit.Describe(sentenceOf(action.Help().Desc)),
				Keywords: action.Brief,
				Choose:   action.Do,
			})
		}
	}
	s.Push(commands.New(s, slices.Concat(items, s.top().Commands(), s.links.items())))
}

func sentenceOf(clause string) string { return phrase.Capital(clause) + "." }

// reachable blanks each action whose key reaches an earlier one that is listed. It keeps the headings.
func reachable(actions []kit.Action) []kit.Action {
	listed := map[string]bool{}
	for k, action := range actions {
		switch label := action.Label(); {
		case action.Help().Desc == "":
		case listed[label]:
			actions[k] = action.Unlisted()
		default:
			listed[label] = true
		}
	}
	return actions
}
