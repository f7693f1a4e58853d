// Package source reads text a line at a time, in any of the encodings and line ends that editors
// commonly save.
package source

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// longest is the most bytes that a line may have.
const longest = 256 << 20

// Reader reads lines that end with LF, CRLF, CR or the end of the input. The text
// may be UTF-8 or UTF-16, with a byte-order mark or without, and a line that is
// not valid UTF-8 is read as Windows-1252. A Reader never waits for more input than
// the line in hand.
//
// A first line that names a program, as #!/usr/bin/env j90 does, comes back empty.
// A sentence such as #!i.3 or #!/1 2 does not.
type Reader struct {
	KeepFirst bool // give the first line even if it names a program

	in      *bufio.Reader
	started bool
	afterCR bool
}

// NewReader returns a Reader of r.
func NewReader(r io.Reader) *Reader { return &Reader{in: bufio.NewReaderSize(r, 64<<10)} }

// Line returns the next line without its ending, or io.EOF if there is none.
func (r *Reader) Line() (string, error) {
	first := !r.started
	r.started = true
	if first {
		r.detectUTF16()
	}
	line, err := r.bytes()
	if err != nil {
		return "", err
	}
	line = bytes.TrimPrefix(line, []byte("\ufeff")) // on any line, for files get joined
	if first && !r.KeepFirst && namesProgram(line) {
		return "", nil
	}
	if !utf8.Valid(line) {
		line, err = charmap.Windows1252.NewDecoder().Bytes(line)
	}
	return string(line), err
}

// namesProgram reports whether a line is #! and then a path that starts with a folder or ends with j90.
func namesProgram(line []byte) bool {
	return bytes.HasPrefix(line, []byte("#!")) &&
		regexp.MustCompile(`^#![ \t]*((\.\.?|~)?/+\.?\pL([\pL\d_.-]*[\pL\d])?/[^\s/]|(\S*[/\\])?j90(\.exe)?(\s|$))`).Match(line)
}

// detectUTF16 looks for a byte-order mark, or for the zero half of an ASCII character.
func (r *Reader) detectUTF16() {
	if head, _ := r.in.Peek(1); len(head) == 0 || r.in.Buffered() == 1 && strings.Contains("\r\n", string(head)) {
		return
	}
	head, _ := r.in.Peek(2)
	order := unicode.LittleEndian
	switch {
	case len(head) < 2:
		return
	case string(head) == "\xfe\xff" || head[0] == 0 && head[1] != 0:
		order = unicode.BigEndian
	case string(head) != "\xff\xfe" && (head[0] == 0 || head[1] != 0):
		return
	}
	r.in = bufio.NewReader(unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Reader(r.in))
}

func (r *Reader) bytes() (line []byte, err error) {
	for {
		if _, err := r.in.Peek(1); err == io.EOF && len(line) > 0 {
			return bytes.TrimSuffix(line, []byte("\x1a")), nil // DOS ends a file with Ctrl-Z
		} else if err != nil {
			return nil, err
		}
		buffered, _ := r.in.Peek(r.in.Buffered())
		secondHalf := r.afterCR && buffered[0] == '\n'
		r.afterCR = false
		if secondHalf {
			r.in.Discard(1)
			continue
		}
		if end := bytes.IndexAny(buffered, "\r\n"); end >= 0 {
			line, r.afterCR = append(line, buffered[:end]...), buffered[end] == '\r'
			r.in.Discard(end + 1)
			return line, nil
		}
		line = append(line, buffered...)
		if len(line) > longest {
			return nil, errors.New("a line is longer than 256 MiB")
		}
		r.in.Discard(len(buffered))
	}
}

// Lines returns all the lines of r, as a Reader reads them.
func Lines(r io.Reader) (lines []string, err error) {
	for reader := NewReader(r); ; {
		line, err := reader.Line()
		if err == io.EOF {
			return lines, nil
		} else if err != nil {
			return nil, err
		}
		lines = append(lines, line)
	}
}
