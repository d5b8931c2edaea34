package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui"
)

func resumeCommand() *cobra.Command {
	o := newOptions()
	cmd := &cobra.Command{
		Use:   "resume",
		Short: "Reopen the latest work",
		Long: `Every move is autosaved. Resume reopens the latest work where you left it; the
home screen lists earlier work. With --format it prints as replay does.`,
		Example: `  pivotlab resume
  pivotlab resume --output homework.tex`,
		Args: cobra.NoArgs,
		RunE: action(o.resume),
	}
	o.addReplayFlags(cmd)
	return o.withPreferences(cmd)
}

// resume takes the latest autosave that can be read. An editor's text has no
// moves, so it is printed only where there is no session to print.
func (o *options) resume(cmd *cobra.Command, _ []string) error {
	entries := store.Autosaves(host.UserDisk()).Recent()
	if entries == nil {
		return errors.New("there is no work to resume yet; run 'pivotlab' and make a move, and it is saved as you go")
	}
	var drafts []string
	for _, entry := range entries {
		isDraft := filepath.Ext(entry.Path) == store.DraftFile
		if isDraft && prints(cmd) {
			drafts = append(drafts, entry.Path)
			continue
		}
		opening, err := o.reopen(cmd, entry.Path, isDraft)
		if c, ok := errors.AsType[*source.Coursework](err); ok {
			return o.openCoursework(cmd, c)
		}
		_, partlyIntact := source.Recovered(err)
		switch {
		case !prints(cmd) && (err == nil || partlyIntact):
			return o.show(cmd, opening, err)
		case err != nil:
			o.warning = "an autosave cannot be read, so it is skipped"
			notice(cmd, o.warning+": "+err.Error())
			continue
		case drafts != nil:
			notice(cmd, "this is the latest session; there is newer text from the editor in "+drafts[0])
		}
		return o.printRecorded(cmd, opening.Input)
	}
	if drafts == nil {
		return errors.New("none of the autosaves can be read")
	}
	return o.printDraft(cmd, drafts[0])
}

func (o *options) reopen(cmd *cobra.Command, path string, isDraft bool) (tui.Opening, error) {
	if isDraft {
		_, err := host.Read(host.UserDisk(), path)
		return tui.Opening{Path: path}, err
	}
	in, err := o.read(cmd, path)
	_, refused := errors.AsType[*source.Refusal](err)
	if refused || err == nil && in.Saved == nil {
		return tui.Opening{}, fmt.Errorf("%s is not a saved session", path)
	}
	if err == nil {
		o.override(cmd, in.Saved)
	}
	return tui.Opening{Input: in}, err
}

// printDraft prints an editor's text as a session with no moves.
func (o *options) printDraft(cmd *cobra.Command, path string) error {
	if store.IsGrid(path) {
		return errors.New("the latest work is a tableau that is still being typed; " +
			"to continue it, run 'pivotlab resume' in a terminal")
	}
	in, err := o.open(cmd, path)
	if err != nil {
		return fmt.Errorf("the latest work is text from the editor that is not a complete problem yet; "+
			"to continue it, run 'pivotlab resume' in a terminal\n%w", err)
	}
	notice(cmd, "the latest work is text from the editor, so it has no moves yet; its first tableau follows")
	if in.Saved.Source.Title == filepath.Base(path) {
		in.Saved.Source.Title = "New problem"
	}
	return o.printRecorded(cmd, in)
}
