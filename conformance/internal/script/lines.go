package script

import (
	"bytes"
	"errors"
	"io"
	"regexp"

	"example.org/j90/interp/source"
)

// line is a line of a script.
type line struct {
	text  string
	saved []byte // as it stood in the file, with its end
}

var lineEnd = regexp.MustCompile(`\r\n?|\n`)

// readLines reads text in any common encoding. Of UTF-16, it keeps each line as UTF-8.
func readLines(r io.Reader) ([]line, error) {
	saved, err := io.ReadAll(io.LimitReader(r, longestScript+1))
	if err != nil {
		return nil, err
	} else if len(saved) > longestScript {
		return nil, errTooLong
	}
	texts, err := source.Lines(bytes.NewReader(saved))
	head := saved[:min(len(saved), 2)]
	isWide := bytes.IndexByte(head, 0) >= 0 || string(head) == "\xff\xfe" || string(head) == "\xfe\xff"
	lines := make([]line, len(texts))
	for i, text := range texts {
		end := len(saved)
		if at := lineEnd.FindIndex(saved); at != nil {
			end = at[1]
		}
		lines[i], saved = (line{text, saved[:end]}), saved[end:]
		if isWide {
			lines[i].saved = []byte(text + "\n")
		}
	}
	return lines, err
}

const longestScript = 256 << 20

var errTooLong = errors.New("a script may not be longer than 256 MiB")

// end returns the bytes that end l.
func (l line) end() string { return string(lineEnd.Find(l.saved)) }
