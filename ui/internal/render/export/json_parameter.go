package export

import (
	"math/big"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/parametric"
)

// parametricFields take the place of verdictFields where there is an answer for every value of a parameter.
func parametricFields(problem *tableau.Problem, stretches []parametric.Stretch) []string {
	end := func(x *big.Rat, infinite string) string {
		if x == nil {
			return encoded(infinite)
		}
		return exact(x)
	}
	linear := func(l parametric.Linear) string {
		return `{"constant": ` + exact(l.Constant) + `, "slope": ` + exact(l.Slope) + "}"
	}
	variable := func(k int) string { return problem.Variables[k].Name }
	intervals := make([]string, len(stretches))
	for k, s := range stretches {
		members := []string{
			`"from": ` + end(s.Low, "-inf"),
			`"to": ` + end(s.High, "inf"),
			`"status": ` + encoded(string(s.Status)),
		}
		if s.Status == tableau.Optimal {
			members = append(members, `"objective": `+linear(s.Objective))
			members = append(members, `"values": `+byName(variable, s.Values, linear))
		}
		intervals[k] = "    {" + strings.Join(members, ", ") + "}"
	}
	return []string{
		field("status", encoded("parametric")),
		field("parameter", encoded(problem.Parameter.Name)),
		field("intervals", "[\n"+strings.Join(intervals, ",\n")+"\n  ]"),
	}
}

// parameterValue is empty where there is no parameter.
func parameterValue(t *tableau.Parameter) string {
	if t == nil {
		return ""
	}
	return t.Value.RatString()
}
