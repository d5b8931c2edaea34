package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/explain/phrase"
)

// A pivotLimit is the flag --max-pivots.
type pivotLimit struct{ maxPivots int }

func (l *pivotLimit) addLimitFlag(cmd *cobra.Command) {
	cmd.Flags().IntVar(&l.maxPivots, "max-pivots", defaultMaxPivots, "stop a run after `N` pivots")
}

func (l *pivotLimit) limitError() error {
	pivots := phrase.Count(l.maxPivots, "pivot")
	return errorAfterResult{fmt.Errorf("a run had no verdict after %s; raise --max-pivots", pivots)}
}
