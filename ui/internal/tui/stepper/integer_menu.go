package stepper

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/search"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// An integerMenu has the entries that choose an integer method.
type integerMenu struct {
	state       *state
	travel      *travel
	tree        *treeControls
	forgetNodes func()
}

func (m integerMenu) cutItems() []kit.Item {
	const about = "Solve in whole numbers: a row with a fractional value gives a new constraint, " +
		"and the dual method goes on."
	inUse := m.state.strategy().Integer == tableau.Cuts
	item := kit.Option("Gomory cuts", about, inUse, func() { m.use(tableau.Cuts, nil) })
	item.Keywords = "integer cutting"
	if integer.Relaxes(m.state.strategy().Integer) {
		return []kit.Item{item}
	}
	relax := kit.Option("Relax the integer restrictions", "Allow fractional values again.", false,
		func() { m.use(tableau.Relax, nil) })
	return []kit.Item{item, relax}
}

// searchItems are the menu's entries for branch and bound. Its rules are there only during a search.
func (m integerMenu) searchItems() []kit.Item {
	items := []kit.Item{{
		Label:    "Branch and bound",
		Mark:     kit.Tick(m.state.search.Search != nil),
		Preview:  kit.Describe("Find the best integer point by splitting the problem, and see the tree of nodes."),
		Keywords: "integer tree",
		Choose:   m.beginSearch,
	}}
	if m.state.search.Search == nil || m.state.replaying {
		return items
	}
	n := m.state.search.Current()
	if m.state.showsTree() {
		n = m.tree.selectedNode()
	}
	if n.Splits() {
		items = append(items, m.tree.branchItems(n, func() {})...)
	}
	now := m.state.search.Rule()
	option := func(label string, words search.Wording, rule session.BranchRule) {
		items = append(items, kit.Option(label+words.Name, "The rule takes "+words.Takes+".", rule == now, func() {
			m.state.session.Settings.Branching = rule
		}))
	}
	for _, variable := range session.BranchVariables() {
		option("Branching variable: ", search.VariableWording(variable),
			session.BranchRule{Variable: variable, Order: now.Order})
	}
	for _, order := range session.NodeOrders() {
		option("Node order: ", search.OrderWording(order), session.BranchRule{Variable: now.Variable, Order: order})
	}
	return items
}

// beginSearch makes branch and bound the method, and shows its tree.
func (m integerMenu) beginSearch() {
	if err := branching.Possible(m.state.session); err != nil {
		m.travel.refuse(err)
		return
	}
	m.use(tableau.Branch, m.state.display.showTree)
}

// use changes the integer method, and calls then unless it is nil or the method is refused.
func (m integerMenu) use(method tableau.IntegerMethod, then func()) {
	allInteger, err := m.state.session.UseIntegerMethod(method)
	if err != nil {
		m.travel.refuse(err)
		return
	}
	if allInteger {
		m.forgetNodes()
		m.travel.shell.Tell(draw.Caution, "No variable was marked as integer, so all are taken as integer.")
	}
	if method != tableau.Branch { // the rule's path is another
		m.state.board.foreseen = false
	}
	m.travel.jumpThen(m.state.node(), then)
}
