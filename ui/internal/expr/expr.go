// Package expr has the two expressions that Go offers only as statements.
package expr

// If returns a if the condition holds, and otherwise b. Both are worked out first.
func If[T any](condition bool, a, b T) T {
	if condition {
		return a
	}
	return b
}

// Map converts each item. Its result is never nil.
func Map[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for k, item := range items {
		converted[k] = convert(item)
	}
	return converted
}
