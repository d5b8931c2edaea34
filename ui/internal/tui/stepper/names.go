package stepper

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/settings"
	"pivotlab/ui/internal/work/setup"
)

// nameMenu offers other names for the added variables.
type nameMenu struct {
	starts starts
	looks  *looks
	keeper settings.Keeper
}

func (m nameMenu) items() []kit.Item {
	now := m.starts.work.Settings.Options
	items := []kit.Item{kit.Heading("Names")}
	for _, setting := range setup.Names() {
		for _, choice := range setting.Choices {
			renamed := now
			_ = setting.Set(&renamed, choice.Value) // a setting takes its own choices
			set := choice.Value == setting.Value(now)
			items = append(items, kit.Option(setting.Title+": "+choice.Example, choice.About, set, func() {
				m.rename(renamed)
				if setting.Key == setup.Slacks.Key {
					m.keeper.UseSlacks(choice.Value)
				}
			}))
		}
	}
	return items
}

// rename keeps the moves. It begins again only where they, or a lesson's text, rest on the old names.
func (m nameMenu) rename(options tableau.Options) {
	work := m.starts.work
	if setup.SameNames(options, work.Settings.Options) {
		return
	}
	if work.Settings.Lesson == "" && m.looks.useNames(options) {
		return
	}
	if err := m.starts.begin(options); err != nil {
		m.starts.shell.Tell(draw.Caution, "Not done: "+err.Error()+".")
	}
}
