package assignment

import (
	"fmt"
	"io"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
)

// Open is Parse for a file. Its errors name the file.
func Open(files host.Files, path string) (*Assignment, error) {
	data, err := readFile(files, path, MaxBytes)
	if err != nil {
		return nil, err
	}
	a, err := Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return a, nil
}

// ReadEither reads a hand-in, or an assignment as a hand-in with no id and no work. Its errors name the file.
func ReadEither(c *source.Coursework) (*HandIn, error) {
	if source.IsHandIn(c.Data) {
		h, err := ReadHandIn(c.Data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.Name, err)
		}
		return h, nil
	}
	a, err := Parse(c.Data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", c.Name, err)
	}
	return NewHandIn(a, ID{}), nil
}

// readFile reads up to one byte past the limit, which is enough to refuse the file.
func readFile(files host.Files, path string, limit int64) ([]byte, error) {
	var data []byte
	file, err := files.Open(path)
	if err == nil {
		defer file.Close()
		data, err = io.ReadAll(io.LimitReader(file, limit+1))
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, host.Cause(err))
	}
	return data, nil
}
