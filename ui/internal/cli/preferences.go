package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/export"
	"pivotlab/ui/internal/store"
)

// preferring makes a command take the user's settings for the flags that were
// not given. JSON is for scripts, and is the same whatever a user has set.
func (o *options) preferring(cmd *cobra.Command) *cobra.Command {
	cmd.PreRun = func(cmd *cobra.Command, _ []string) {
		if o.format == export.JSON {
			return
		}
		p, err := store.UserPreferences().Load()
		if err != nil {
			notice(cmd, err.Error()+"; going on with the defaults")
		}
		for _, setting := range [][2]string{{"notation", p.Notation}, {"slacks", p.Slacks}, {"rule", p.Rule}, {"theme", p.Theme}} {
			name, value := setting[0], setting[1]
			if flag := cmd.Flags().Lookup(name); flag != nil && !flag.Changed && value != "" {
				if err := flag.Value.Set(value); err != nil {
					notice(cmd, fmt.Sprintf("%s: %s cannot be %q: %v", store.UserPreferences(), name, value, err))
				}
			}
		}
	}
	return cmd
}
