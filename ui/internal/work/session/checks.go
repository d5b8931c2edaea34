package session

// Checks are what the student last asked to have checked, as it was typed.
// A session keeps no verdict: they are checked again whenever they are shown.
type Checks struct {
	Working   string `json:"working,omitempty"`
	Grid      string `json:"grid,omitempty"` // the working's next tableau, while that is being typed
	Point     string `json:"point,omitempty"`
	DualPoint string `json:"dual_point,omitempty"`
}
