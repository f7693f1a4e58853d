package source_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"example.org/j90/interp/source"
)

func TestLinesAsPeopleSaveThem(t *testing.T) {
	const text = "\n'é€'\n\n\t2\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		saved, _ := unicode.UTF16(order, mark).NewEncoder().String("#!j90\r\n'é€'\r\n\r\n\t2\r\n")
		return saved
	}
	for name, saved := range map[string]string{
		"LF":               text,
		"CRLF":             strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(text, "\n", "\r"),
		"no final newline": strings.TrimSuffix(text, "\n"),
		"byte-order mark":  "\ufeff" + text,
		"#! line":          "#!/usr/bin/env j90" + text,
		"Windows-1252":     "\n'\xe9\x80'\n\n\t2\n",
		"UTF-16LE":         utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":         utf16(unicode.BigEndian, unicode.UseBOM),
		"bare UTF-16LE":    utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"bare UTF-16BE":    utf16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, r := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
			got, err := source.Lines(r)
			if diff := cmp.Diff([]string{"", "'é€'", "", "\t2"}, got); diff != "" || err != nil {
				t.Errorf("%s: %v\n%s", name, err, diff)
			}
		}
	}
}

func TestLongLine(t *testing.T) {
	line := strings.Repeat("1 ", 4<<20)
	if got, err := source.Lines(strings.NewReader(line + "\r\n2")); err != nil || len(got) != 2 || got[0] != line {
		t.Errorf("got %d lines, %v", len(got), err)
	}
}

func TestLineDoesNotWaitForTheNext(t *testing.T) {
	for _, typed := range []string{"\n", "1\n", "1\r"} {
		r := source.NewReader(io.MultiReader(strings.NewReader(typed), readerFunc(func() { t.Errorf("it read beyond %q", typed) })))
		if line, err := r.Line(); line != strings.TrimSpace(typed) || err != nil {
			t.Errorf("%q is read as %q, %v", typed, line, err)
		}
	}
}

type readerFunc func()

func (f readerFunc) Read([]byte) (int, error) {
	f()
	return 0, io.EOF
}

func TestFirstLineIsSkippedOnlyIfItNamesAProgram(t *testing.T) {
	for line, skipped := range map[string]bool{
		"#!/usr/bin/env j90": true, "#! /usr/bin/env -S j90 -ascii": true, "#!/opt/j-1.0/run": true, "#!/c/bin/j": true,
		"#!/j90": true, "#!./j90 -ascii": true, "#!../bin/j": true, `#!C:\bin\j90.exe`: true, "#!j90": true,
		"#!i.3": false, "#!3": false, "#!/1 2 3": false, "#!/i.3": false, "#!/+/i.2 2": false, "#!/i./2 2$1": false,
		"#!/y": false, "#!/a-+/b": false, "#! 1 2": false, "#!": false, "#!j900": false,
	} {
		want := []string{line, line}
		if skipped {
			want[0] = ""
		}
		got, _ := source.Lines(strings.NewReader(line + "\n" + line))
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}
