package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/solution"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
)

// branchFlags are those of branch and bound.
type branchFlags struct {
	rule     session.BranchRule
	maxNodes int
}

func (f *branchFlags) addTo(cmd *cobra.Command) {
	f.rule = f.rule.Filled()
	addChoice(cmd, &f.rule.Variable, "branch-on", "the variable to branch on", session.BranchVariables())
	addChoice(cmd, &f.rule.Order, "node-order", "the open node to take next", session.NodeOrders())
	cmd.Flags().IntVar(&f.maxNodes, "max-nodes", branching.DefaultMaxNodes, "stop branch and bound after `N` nodes")
}

// apply puts the flags that were given in a session's settings.
func (f *branchFlags) apply(cmd *cobra.Command, s *session.Session) error {
	if err := branching.Possible(s); err != nil && s.Settings.Strategy.Integer == tableau.Branch {
		return usageError{err}
	}
	given := cmd.Flags().Changed
	for _, name := range []string{"branch-on", "node-order", "max-nodes"} {
		if given(name) && !branching.Applies(s) {
			return misuse("--%s is for branch and bound; add --integer branch", name)
		}
	}
	if given("max-nodes") && f.maxNodes < 1 {
		return misuse("--max-nodes must be 1 or more")
	}
	if given("branch-on") {
		s.Settings.Branching.Variable = f.rule.Variable
	}
	if given("node-order") {
		s.Settings.Branching.Order = f.rule.Order
	}
	return nil
}

// solveByBranching finishes the search before it prints, since a later node can close an earlier one.
func (o *options) solveByBranching(cmd *cobra.Command, s *session.Session, plan session.Plan) error {
	search := branching.Of(s)
	if err := search.Run(cmd.Context(), branching.Plan{Plan: plan, MaxNodes: o.branch.maxNodes}); err != nil {
		return err
	}
	outcome, err := o.printAndSave(cmd, solution.Work{Session: s, Walk: search.Walk, Search: search})
	if err != nil || outcome.Status != tableau.Limit {
		return err
	}
	if search.Trial != nil {
		search = search.Trial
	}
	if search.Stopped == branching.AtPivotLimit {
		return o.limitError()
	}
	return errorAfterResult{fmt.Errorf("no verdict after %s; raise --max-nodes, or try another --node-order",
		phrase.Count(len(search.Nodes), "node"))}
}
