package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/export"
)

// ownFormat is the annotation that names the format that a command writes unless a flag chooses another.
// It is text too, so .txt does not choose another. Plain text needs no annotation.
const ownFormat = "own-format"

// formatFlags are those that choose a format.
var formatFlags = []string{"format", "to"}

// A fileType is a value of one of formatFlags, with the extensions that name it, the usual one first.
type fileType struct {
	format     string
	extensions []string
}

var fileTypes = []fileType{
	{string(export.Text), []string{".txt"}},
	{string(export.JSON), []string{".json"}},
	{string(export.CSV), []string{".csv"}},
	{string(export.Markdown), []string{".md", ".markdown"}},
	{string(export.LaTeX), []string{".tex"}},
	{string(export.HTML), []string{".html", ".htm"}},
	{string(export.Lesson), []string{".lesson"}},
	{string(lpfile.CPLEX), []string{".lp"}},
	{string(lpfile.MPS), []string{".mps"}},
	// No command writes these, and text under such a name would not open.
	{"", []string{".pdf", ".doc", ".docx", ".odt", ".xls", ".xlsx", ".ods", ".pptx", ".png", ".jpg", ".svg"}},
}

// setFormatByExtension chooses the format that a file's extension names, unless a flag has chosen one.
// An extension that names no format leaves the default.
func setFormatByExtension(cmd *cobra.Command, path string) error {
	extension := strings.ToLower(filepath.Ext(path))
	k := slices.IndexFunc(fileTypes, func(t fileType) bool { return slices.Contains(t.extensions, extension) })
	if k < 0 || slices.ContainsFunc(formatFlags, cmd.Flags().Changed) {
		return nil
	}
	flag, writes := flagForFormat(cmd, fileTypes[k].format)
	_, writesLaTeX := flagForFormat(cmd, string(export.LaTeX))
	switch {
	case extension == ".pdf" && writesLaTeX:
		return misuse("for a PDF, write a .tex file and run pdflatex on it, " +
			"or write an .html file and print it from a browser")
	case !writes:
		return misuse("this command cannot write a %s file; give --output a name that ends in %s",
			extension, phrase.Alternatives(extensionsOf(cmd)))
	case flag != "":
		return cmd.Flags().Set(flag, fileTypes[k].format)
	}
	return nil
}

// flagForFormat reports whether a command writes a format, and which flag, if any, must ask for it.
func flagForFormat(cmd *cobra.Command, format string) (name string, writes bool) {
	if format == string(export.Text) && cmd.Annotations[ownFormat] != "" {
		return "", true
	}
	for _, name := range formatFlags {
		flag := cmd.Flags().Lookup(name)
		if flag == nil {
			continue
		}
		if c, ok := flag.Value.(chooser); ok && slices.Contains(c.choices(), format) {
			return name, true
		}
	}
	return "", format == string(export.Text) || format != "" && format == cmd.Annotations[ownFormat]
}

func extensionsOf(cmd *cobra.Command) []string {
	var extensions []string
	for _, t := range fileTypes {
		if _, writes := flagForFormat(cmd, t.format); writes {
			extensions = append(extensions, t.extensions[0])
		}
	}
	return extensions
}
