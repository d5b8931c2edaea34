package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/host"
)

// rosterFlags name the file that lists a class.
type rosterFlags struct {
	path     string
	idColumn string
}

func (f *rosterFlags) addTo(cmd *cobra.Command, about string) {
	cmd.Flags().StringVar(&f.path, "roster", "", about)
	cmd.Flags().StringVar(&f.idColumn, "id-column", "", "take the roster's ids from the column with this `HEADING`")
}

// open reads the roster, which is empty without the flag, and reports its notices.
func (f *rosterFlags) open(cmd *cobra.Command) (assignment.Roster, error) {
	given := cmd.Flags().Changed
	switch {
	case given("id-column") && !given("roster"):
		return assignment.Roster{}, misuse("--id-column needs --roster FILE")
	case !given("roster"):
		return assignment.Roster{}, nil
	}
	roster, err := assignment.OpenRoster(host.UserDisk(), f.path, f.idColumn)
	for _, text := range roster.Notices {
		notice(cmd, text)
	}
	return roster, err
}
