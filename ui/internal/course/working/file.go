package working

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/sheet"
	"pivotlab/ui/internal/work/textfile"
)

// MaxBytes is the longest text that is checked.
const MaxBytes = sheet.MaxBytes

var errTooLong = fmt.Errorf("the working is longer than %d KB; check it in parts", MaxBytes>>10)

// Read returns a student's working as text, whatever encoding it was saved in.
func Read(r io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	switch {
	case err != nil:
		return "", err
	case len(data) > MaxBytes:
		return "", errTooLong
	}
	return textfile.Text(data), nil
}

// ReadFile is Read for a file. Its errors do not name the file.
func ReadFile(files host.Files, path string) (text string, err error) {
	file, err := files.Open(path)
	if err == nil {
		defer file.Close()
		text, err = Read(file)
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return "", cause.Err
	}
	return text, err
}
