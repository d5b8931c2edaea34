package assignment

import (
	_ "embed"
	"strings"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/textbook"
)

//go:embed template.assignment
var template string

// Template returns a first assignment to edit, whose comments say what each key can be.
func Template(title string, book textbook.Book) string {
	letters := []rune(strings.Join(strings.Fields(title), " "))
	return strings.NewReplacer(
		"{title}", string(letters[:min(len(letters), longestTitle)]),
		"{book}", bookValue(book),
		"{tasks}", listed(tutor.Tasks()),
		"{books}", listed(textbook.Names()),
		"{starts}", listed(starts()),
		"{rules}", listed(rules()),
		"{ties}", listed(ties()),
		"{kinds}", listed(Kinds()),
	).Replace(template)
}

// bookValue is what follows the key: a built-in book's name, or another's text, since students lack its file.
func bookValue(book textbook.Book) string {
	if book.Name != "" {
		return " " + book.Name
	}
	return strings.ReplaceAll("\n"+strings.TrimSpace(book.String()), "\n", "\n  ")
}

// listed writes names as the lines of a comment.
func listed[T ~string](names []T) string {
	const width = 76
	lines := []string{"#  "}
	for _, name := range names {
		if len(lines[len(lines)-1])+len(name) > width {
			lines = append(lines, "#  ")
		}
		lines[len(lines)-1] += " " + string(name) + ","
	}
	return strings.TrimSuffix(strings.Join(lines, "\n"), ",")
}
