package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

func (o *options) addBookFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.bookName, "book", "",
		"follow a textbook's conventions: a book's `FILE`, or one of "+strings.Join(textbook.Names(), ", "))
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc("book",
		cobra.FixedCompletions(textbook.Names(), cobra.ShellCompDirectiveDefault))
}

// openBook reads the book that a flag or an argument names. A name that is neither a book nor a file is wrong usage.
func openBook(name string) (textbook.Book, error) {
	b, err := source.OpenBook(host.UserDisk(), name)
	if errors.Is(err, fs.ErrNotExist) {
		return b, misuse("there is no book or file named %q; the books are %s%s",
			name, phrase.ListWords(textbook.Names()), suggestion(name, textbook.Names()))
	}
	return b, err
}

// useBook makes a book's settings those of the flags that were not given.
func (o *options) useBook(cmd *cobra.Command, b textbook.Book) {
	given := cmd.Flags().Changed
	o.book = b
	if !given("notation") {
		o.notation = b.Showing(session.Settings{}).Notation
	}
	if !given("start") && !given("basis") && !given(setup.M.Key) && o.method != tableau.Dual {
		o.start = cmp.Or(b.Options.Start, o.start)
	}
}

// adoptBook puts saved work in the book that --book names.
func (o *options) adoptBook(cmd *cobra.Command, saved *session.Session) {
	switch {
	case !cmd.Flags().Changed("book"):
	case saved.Practice != nil:
		o.warn(cmd, "a saved round keeps its own book")
	default:
		o.book.Adopt(saved, o.setup.given(cmd).over(o.book.Options))
	}
}

func booksCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "books",
		Short: "List the textbooks whose conventions --book can follow",
		Long: `A book sets the layout, signs and names of a tableau, and the order of the row
operations. To make one for your course, write the nearest to a file and edit it.`,
		Example: `  pivotlab books
  pivotlab books show taha --output course.book
  pivotlab solve two-phase --steps --book course.book`,
		Args: cobra.NoArgs,
		RunE: action(listBooks),
	}
	cmd.AddCommand(&cobra.Command{
		Use:       "show NAME",
		Short:     "Print a book's file, with every setting and what it can be",
		Args:      oneArgument("NAME"),
		ValidArgs: textbook.Names(),
		RunE:      action(showBook),
	})
	return cmd
}

func listBooks(cmd *cobra.Command, _ []string) error {
	pen := new(printer).pen(cmd)
	out := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	for _, b := range textbook.Builtin() {
		fmt.Fprintf(out, "%s\t%s\n", b.Name, pen.Spell(b.Title))
	}
	return out.Flush()
}

func showBook(cmd *cobra.Command, args []string) error {
	b, err := openBook(args[0])
	if err != nil {
		return err
	}
	_, err = io.WriteString(cmd.OutOrStdout(), b.Template())
	return err
}
