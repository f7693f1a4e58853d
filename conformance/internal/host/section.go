package host

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// section is a section of a script, as it was saved.
type section struct {
	path   string // to which testscript unpacks it
	marker string // the line "-- NAME --", with its end
	above  string // all the script before its text, to the end of the marker
	text   string
	below  string
}

// sections returns those of the script's file as it is now, from the last. Of two
// that have the same path, it is the last that testscript leaves there.
func (s Script) sections() (sections []section) {
	saved, _ := os.ReadFile(s.path) // a script that cannot be read has none
	script, archive := string(saved), txtar.Parse(saved)
	at := len(archive.Comment)
	for _, f := range archive.Files {
		marker := strings.SplitAfterN(script[at:], "\n", 2)[0]
		start := at + len(marker)
		at = min(start+len(f.Data), len(script)) // Parse ends the last line, if the file does not
		path := os.Expand(f.Name, s.ts.Getenv)
		if !filepath.IsAbs(path) {
			path = filepath.Join(s.ts.Getenv("WORK"), path)
		}
		sections = append(sections, section{
			path: filepath.Clean(path), marker: marker,
			above: script[:start], text: script[start:at], below: script[at:],
		})
	}
	slices.Reverse(sections)
	return sections
}

// lineEnd returns the end of line with which s was saved.
func (s section) lineEnd() string {
	if strings.HasSuffix(s.marker, "\r\n") {
		return "\r\n"
	}
	return "\n"
}

// padding returns a blank line for each line of the script above the text of s.
func (s section) padding() string { return strings.Repeat(s.lineEnd(), strings.Count(s.above, "\n")) }

// holds reports whether text is that of s, but for the ends of its lines.
func (s section) holds(text string) bool {
	return strings.TrimSuffix(withLF(text), "\n") == strings.TrimSuffix(withLF(s.text), "\n")
}

func withLF(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

// File is a file that a command of the script names.
type File struct {
	Path      string // of the script, if the file is a section of it; or else as it was named
	Text      string // for a section, after enough blank lines to give each line its number in the script
	CanUpdate bool   // whether it is a section, and UpdateScripts is set

	section section
}

// File reads a file of the current folder. It is a section if it was unpacked from one, and has not changed since.
func (s Script) File(name string) File {
	text := s.ts.ReadFile(name)
	path := filepath.Clean(s.ts.MkAbs(name))
	for _, section := range s.sections() {
		if section.path == path && section.holds(text) {
			return File{Path: s.path, Text: section.padding() + section.text, CanUpdate: s.isUpdating, section: section}
		}
	}
	return File{Path: name, Text: text}
}

// Update gives a new Text to a file that CanUpdate, both in the script and where it was unpacked.
// Every other byte of the script stays as it is.
func (s Script) Update(f File, text string) {
	old := f.section
	text = strings.TrimPrefix(text, old.padding())
	s.ts.Check(os.WriteFile(old.path, []byte(text), 0o666))
	s.ts.Check(s.replace(old, text))
	s.ts.Logf("%s updated", s.path)

	// If cmp updates a section too, testscript ends by writing the whole script as it first read it.
	s.ts.Defer(func() {
		if err := s.replace(old, text); err != nil {
			s.ts.Logf("cannot update the script: %v", err)
		}
	})
}

// replace writes the script with a new text for a section, if that still has its old one.
func (s Script) replace(old section, text string) error {
	for _, now := range s.sections() {
		if now.path == old.path && now.holds(old.text) {
			return os.WriteFile(s.path, []byte(now.above+text+now.below), 0o666)
		}
	}
	return nil
}

// NormalizeLineEnds gives the files of a script that was saved with CRLF the bytes that j90 conform
// gives them, with LF. It changes each file under $WORK that is still such a section, or a copy of one.
func (s Script) NormalizeLineEnds() {
	withCRLF := map[string]bool{}
	for _, section := range s.sections() {
		if section.lineEnd() == "\r\n" {
			withCRLF[strings.TrimSuffix(section.text, "\n")+"\n"] = true // testscript ends the last line, if the script does not
		}
	}
	if len(withCRLF) == 0 {
		return
	}
	s.ts.Check(filepath.WalkDir(s.ts.Getenv("WORK"), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil || !withCRLF[string(text)] {
			return err
		}
		return os.WriteFile(path, []byte(withLF(string(text))), 0o666)
	}))
}
