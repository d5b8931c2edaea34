package cli

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
)

func lessonsCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "lessons",
		Short:   "List the built-in lessons",
		Example: "  pivotlab lessons",
		Args:    cobra.NoArgs,
		RunE: action(func(cmd *cobra.Command, _ []string) error {
			out := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, lesson := range lessons.All() {
				fmt.Fprintf(out, "%s\t%s\n", lesson.Name, lesson.Summary)
			}
			return out.Flush()
		}),
	}
}
