package lesson

import (
	"fmt"
	"strings"

	"pivotlab/ui/internal/course/working"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/work/keyfile"
)

// checkWorking makes a part of a student's tableaux, one of each mistake in them, and one of how the work stands.
func (r *rehearsal) checkWorking(e keyfile.Entry) (exhibit, error) {
	const mostChecks, mostBytes = 10, 4000 // so that a lesson opens at once
	text := strings.Trim(keyfile.Dedented(e.Lines), "\n")
	r.workingsChecked++
	if r.workingsChecked > mostChecks || len(text) > mostBytes {
		return nil, fmt.Errorf("a lesson can check at most %d pieces of working, of %d characters each",
			mostChecks, mostBytes)
	}
	result, err := working.Check(r.work, text)
	if err != nil {
		return nil, fmt.Errorf("in this working, %w", err)
	}
	return append(exhibit{{page.Quote(page.Plain, text)}}, result.Parts()...), nil
}
