package cli

import (
	"bufio"
	"cmp"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/export"
)

// A printer has the flags that say how a result is written.
type printer struct {
	format export.Format
	ascii  bool
	title  string
}

func newPrinter() printer { return printer{format: export.Text} }

func addFormatFlag(cmd *cobra.Command, format *export.Format, formats []export.Format) {
	addChoice(cmd, format, "format", "the format of the result", formats)
}

func (p *printer) addASCIIFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&p.ascii, "ascii", false, "draw with ASCII characters only")
}

func (p *printer) addTitleFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&p.title, "title", "", "use `TEXT` as the document's title")
}

// write gives a writer the command's output, and the flags that say how to write.
func (p *printer) write(cmd *cobra.Command, writer func(io.Writer, export.Options) error) error {
	out := bufio.NewWriter(cmd.OutOrStdout())
	options := export.Options{Format: p.format, ASCII: p.pen(cmd).ASCII, Width: textWidth(cmd)}
	options.Notice = func(text string) { notice(cmd, text) }
	if err := writer(out, options); err != nil {
		return err
	}
	return out.Flush()
}

// textWidth is the terminal's, or one that suits a file.
func textWidth(cmd *cobra.Command) int {
	const narrowest = 40
	if width := terminalWidth(cmd.OutOrStdout()); width > 0 {
		return max(width-1, narrowest)
	}
	return export.FileWidth
}

// pen draws in ASCII if --ascii says so, or else if the locale does. A file from --output is UTF-8 in any locale.
func (p *printer) pen(cmd *cobra.Command) draw.Pen {
	given := cmd.Flags().Changed
	if given("ascii") || given("output") {
		return draw.Pen{ASCII: p.ascii}
	}
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
	return draw.Pen{ASCII: namesOtherCharset(locale)}
}

// namesOtherCharset reports whether a locale, such as de_DE.ISO-8859-15@euro, names a character set other than UTF-8.
func namesOtherCharset(locale string) bool {
	locale, _, _ = strings.Cut(locale, "@")
	_, charset, _ := strings.Cut(locale, ".")
	return charset != "" && !strings.EqualFold(strings.ReplaceAll(charset, "-", ""), "utf8")
}
