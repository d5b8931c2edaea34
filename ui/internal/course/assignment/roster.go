package assignment

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/textfile"
)

// The limits of a roster.
const (
	MaxRosterBytes = 5 << 20
	MaxStudents    = 5000
)

// A Roster lists a class.
type Roster struct {
	Students []Student
	Notices  []string // what the reader assumed or left out

	aliases map[string][]Match // by the key of the id
}

// A Student is a row of a roster.
type Student struct {
	ID   ID
	Name string // any text, or none
}

// The headings that gradebooks use, in small letters with nothing else, the likeliest first.
var (
	idHeadings = []string{
		"studentid", "studentnumber", "studentno", "idnumber", "sisuserid", "orgdefinedid", "sid", "matrikelnummer",
		"rollnumber", "rollno", "registrationnumber", "regno", "id", "userid", "netid", "username", "sisloginid",
		"loginid", "login", "email", "emailaddress",
	}
	nameHeadings      = []string{"name", "fullname", "studentname", "student"}
	firstNameHeadings = []string{"firstname", "givenname", "vorname"}
	lastNameHeadings  = []string{"lastname", "surname", "familyname", "nachname"}
)

var roundedPattern = lazy.Pattern(`^\d[.,]\d+E\+\d+$`)

// OpenRoster is ParseRoster for a file. Its errors name the file.
func OpenRoster(files host.Files, path, idColumn string) (Roster, error) {
	data, err := readFile(files, path, MaxRosterBytes)
	if err != nil {
		return Roster{}, err
	}
	roster, err := ParseRoster(data, idColumn)
	if err != nil {
		return roster, fmt.Errorf("%s: %w", path, err)
	}
	return roster, nil
}

// ParseRoster reads a gradebook's CSV, or a list with an id on each line and perhaps a name after a comma.
// The heading of the ids' column is idColumn (the flag --id-column), or if that is empty the likeliest.
func ParseRoster(data []byte, idColumn string) (Roster, error) {
	if len(data) > MaxRosterBytes {
		return Roster{}, fmt.Errorf("the file is over a roster's limit of %d MB", MaxRosterBytes>>20)
	}
	if strings.HasPrefix(string(data), "PK\x03\x04") {
		return Roster{}, errors.New("this is a spreadsheet's own file; save it as CSV")
	}
	rows, err := rowsOf(keyfile.Lines(data))
	if err != nil {
		return Roster{}, err
	}
	headings, rows, err := splitHeadings(rows, idColumn)
	if err != nil {
		return Roster{}, err
	}
	roster := Roster{aliases: map[string][]Match{}}
	if textfile.InCodePage(data) {
		roster.note("the roster is not in UTF-8, so its letters are guessed; if names look wrong, save it as CSV UTF-8")
	}
	ids := 0
	if headings.cells != nil {
		candidates := idColumns(headings, rows, idColumn)
		ids = candidates[0]
		if len(candidates) > 1 {
			roster.note("the ids are taken from the column %.40q; for another, use --id-column", headings.cells[ids])
		}
	}
	lineOf := map[string]int{}
	for _, row := range rows {
		name := row.name(headings)
		text := strings.TrimPrefix(row.cell(ids), "#") // as Brightspace writes them
		if text == "" {
			roster.addAliases(headings, row, Student{Name: name})
			if name != "" && plainHeading(name) != "pointspossible" { // a row of Canvas's
				roster.note("line %d of the roster has no id, so %.40q is left out", row.line, name)
			}
			continue
		}
		if roundedPattern().MatchString(text) {
			return Roster{}, fmt.Errorf("line %d: %.30s is an id that a spreadsheet has rounded; "+
				"export the roster again, and do not save it from the spreadsheet", row.line, text)
		}
		id, err := ParseID(text)
		if err != nil {
			return Roster{}, fmt.Errorf("line %d: %w", row.line, err)
		}
		if earlier := lineOf[id.Key()]; earlier > 0 {
			return Roster{}, fmt.Errorf("line %d: the id %s is on line %d already; delete one of the two",
				row.line, id, earlier)
		}
		lineOf[id.Key()] = row.line
		roster.Students = append(roster.Students, Student{id, name})
		roster.addAliases(headings, row, Student{id, name})
	}
	if n := len(roster.Students); n == 0 || n > MaxStudents {
		return Roster{}, fmt.Errorf("a roster needs from 1 to %d ids, each on a line of its own", MaxStudents)
	}
	return roster, nil
}

func (r *Roster) note(format string, args ...any) {
	r.Notices = append(r.Notices, fmt.Sprintf(format, args...))
}

// A row is a line of a roster that is not empty.
type row struct {
	line  int
	cells []string
}

func (r row) cell(k int) string {
	if k < 0 || k >= len(r.cells) {
		return ""
	}
	return r.cells[k]
}

// columns lists those that have one of the headings, in the order of the headings.
func (r row) columns(headings []string) []int {
	var found []int
	for _, heading := range headings {
		if k := slices.IndexFunc(r.cells, func(cell string) bool { return plainHeading(cell) == heading }); k >= 0 {
			found = append(found, k)
		}
	}
	return found
}

func (r row) name(headings row) string {
	if headings.cells == nil {
		return strings.TrimSpace(strings.Join(r.cells[1:], " "))
	}
	under := func(names []string) string { return r.cell(append(headings.columns(names), -1)[0]) }
	return cmp.Or(strings.TrimSpace(under(firstNameHeadings)+" "+under(lastNameHeadings)), under(nameHeadings))
}

func plainHeading(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !isLetterOrDigit(r) })
	return strings.ToLower(strings.Join(words, ""))
}

func rowsOf(lines []string) ([]row, error) {
	if strings.HasPrefix(lines[0], "sep=") { // Excel's
		lines[0] = ""
	}
	reader := csv.NewReader(strings.NewReader(strings.Join(lines, "\n")))
	reader.Comma = separatorOf(lines)
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = reader.Comma != '\t'
	var rows []row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if fault, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, fmt.Errorf("line %d: a quotation mark is missing or out of place", fault.StartLine)
		}
		for k, cell := range cells {
			cells[k] = strings.Join(strings.Fields(cell), " ")
		}
		if strings.Join(cells, "") != "" && !strings.HasPrefix(cells[0], "# ") {
			line, _ := reader.FieldPos(0)
			rows = append(rows, row{line, cells})
		}
	}
}

// separatorOf returns the one that the most lines have. A comma comes last, since names have them too.
func separatorOf(lines []string) rune {
	counts := map[rune]int{}
	separators := []rune{'\t', ';', ','}
	for _, line := range lines {
		for _, separator := range separators {
			if strings.ContainsRune(line, separator) {
				counts[separator]++
			}
		}
	}
	return slices.MaxFunc(separators, func(a, b rune) int { return counts[a] - counts[b] })
}

func wantedHeadings(idColumn string) []string {
	if idColumn == "" {
		return idHeadings
	}
	return []string{plainHeading(idColumn)}
}

// splitHeadings finds the headings, which may stand under a title. A plain list has none.
func splitHeadings(rows []row, idColumn string) (headings row, rest []row, err error) {
	const titleRows = 5
	for k, r := range rows[:min(len(rows), titleRows)] {
		if len(r.columns(wantedHeadings(idColumn))) > 0 {
			return r, rows[k+1:], nil
		}
	}
	if idColumn != "" {
		return row{}, nil, fmt.Errorf("no column has the heading %.40q; check --id-column against the first line",
			idColumn)
	}
	if len(rows) > 1 && looksLikeHeadings(rows) {
		return row{}, nil, fmt.Errorf("line %d: it is not clear which column has the ids; "+
			"give that column the heading \"id\", or name it with --id-column", rows[0].line)
	}
	return row{}, rows, nil
}

// looksLikeHeadings reports whether the first row names a column of names, or alone has no digit.
func looksLikeHeadings(rows []row) bool {
	hasDigit := func(r row) bool { return strings.ContainsFunc(strings.Join(r.cells, ""), unicode.IsDigit) }
	hasNone := func(r row) bool { return !hasDigit(r) }
	names := rows[0].columns(slices.Concat(nameHeadings, firstNameHeadings, lastNameHeadings))
	idIsLater := !strings.ContainsFunc(rows[0].cells[0], unicode.IsDigit) && hasDigit(rows[0]) &&
		!strings.ContainsFunc(rows[1].cells[0], unicode.IsDigit)
	return len(names) > 0 || idIsLater || hasNone(rows[0]) && !slices.ContainsFunc(rows[1:], hasNone)
}

// idColumns lists those that could have the ids, the likeliest first. One that is all empty counts only by itself.
func idColumns(headings row, rows []row, idColumn string) []int {
	all := headings.columns(wantedHeadings(idColumn))
	isEmpty := func(k int) bool { return !slices.ContainsFunc(rows, func(r row) bool { return r.cell(k) != "" }) }
	if filled := slices.DeleteFunc(slices.Clone(all), isEmpty); len(filled) > 0 {
		return filled
	}
	return all
}
