package script

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/rogpeppe/go-internal/txtar"

	"example.org/j90/conformance/internal/dialect"
)

// Read reads a script, and gives it a name. An error names the path and the line.
func Read(name, path string, r io.Reader) (*Script, error) {
	return newReader(name, path).read(r)
}

// ReadDraft is Read for a script that is to be updated, whose cases may have no output yet.
func ReadDraft(name, path string, r io.Reader) (*Script, error) {
	rd := newReader(name, path)
	rd.isDraft = true
	return rd.read(r)
}

// ReadTranscript reads a transcript that is a file of its own.
func ReadTranscript(name, path, text string) (*Script, error) {
	return ReadSection(name, path, path, text, false)
}

// ReadSection reads a transcript that is a section of another file, perhaps as a draft.
func ReadSection(name, path, section, text string, isDraft bool) (*Script, error) {
	rd := newReader(name, path)
	rd.section, rd.archive.Files, rd.isBare, rd.isDraft = section, []txtar.File{{Name: section}}, true, isDraft
	return rd.read(strings.NewReader(text))
}

// Reread reads a new text for the file of s.
func (s *Script) Reread(text []byte) (*Script, error) {
	if s.isBare {
		return ReadSection(s.Name, s.Path, s.section, string(text), false)
	}
	return Read(s.Name, s.Path, bytes.NewReader(text))
}

func newReader(name, path string) *reader {
	return &reader{Script: &Script{Name: name, Path: path, archive: &txtar.Archive{}, outputLines: map[int][]int{}}, names: map[string]bool{}}
}

func (r *reader) read(in io.Reader) (_ *Script, err error) {
	path := r.Path
	r.lines, err = readLines(in)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for i, l := range r.lines {
		r.line = i + 1
		if err := r.archiveLine(l); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, r.line, err)
		}
	}
	err = r.endBlock()
	if len(r.Cases) > 0 { // sentences after the last case are checked with it
		last := r.Cases[len(r.Cases)-1]
		for _, setup := range r.blocks[slices.Index(r.blocks, last)+1:] {
			last.Steps = append(last.Steps, setup.Steps...)
		}
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s:%d: %w", path, r.line, err)
	case len(r.Cases) == 0:
		return nil, fmt.Errorf("%s: no case: a script needs the line \"transcript NAME\", and a section \"-- NAME --\" with a sentence and its output", path)
	}
	if r.IsToday {
		if err := r.translate(); err != nil {
			return nil, err
		}
	}
	r.depends = sync.OnceValue(r.findDependence)
	return r.Script, nil
}

// reader is a script, part read.
type reader struct {
	*Script
	line          int
	isDraft       bool   // whether a case may lack output
	sectionEnd    string // the end of the line that began this section
	entry, source string
	block         *Case     // being read, or nil
	loose         bool      // whether no directive began it
	output        *[]string // where lines of output go, if any may come
	owesOutput    bool      // whether an @or awaits its first line
	blanks        []int     // the numbers of the blank lines since the last output, which count only if more follows
	names         map[string]bool
}

var (
	sectionLine = regexp.MustCompile(`^-- (.* )?--$`)
	fileName    = regexp.MustCompile(`^\w[\w.-]*(/\w[\w.-]*)*$`)
	laterCheck  = regexp.MustCompile(`^\s*(!\s+)?(grep|cmp|exists)\s`)
	label       = regexp.MustCompile(`^\w[\w.-]*$`)
)

// archiveLine reads a line of the txtar archive. A script may hold one command, and
// then some of testscript's checks on files, so that it can do nothing but run sentences.
func (r *reader) archiveLine(l line) error {
	a, line, fields := r.archive, l.text, strings.Fields(l.text)
	isData := len(a.Files) > 0 && a.Files[len(a.Files)-1].Name != r.section
	afterBareCR := isData && r.sectionEnd == "\n" && r.lines[r.line-2].end() == "\r" // which ends no line of data
	switch {
	case strings.HasPrefix(line, "--") && sectionLine.MatchString(strings.Join(fields, " ")) && !r.isBare && !afterBareCR:
		name := strings.Join(fields[1:len(fields)-1], " ")
		if !fileName.MatchString(name) || !filepath.IsLocal(name) {
			return fmt.Errorf("%q cannot name a section; if this line is output, put | before it", name)
		}
		for _, f := range a.Files {
			if strings.HasPrefix(f.Name+"/", name+"/") || strings.HasPrefix(name, f.Name+"/") {
				return fmt.Errorf("the section %s clashes with the section %s", name, f.Name)
			}
		}
		a.Files = append(a.Files, txtar.File{Name: name})
		r.sectionEnd = l.end()
	case isData:
		r.dataLine(l)
	case len(a.Files) > 0:
		f := &a.Files[len(a.Files)-1]
		f.Data = append(append(f.Data, line...), '\n')
		return r.transcriptLine(strings.TrimRightFunc(line, unicode.IsSpace))
	case len(fields) == 0 || fields[0][0] == '#':
		a.Comment = append(a.Comment, strings.TrimSpace(line)+"\n"...)
	case r.section == "" && transcriptName(line) != "":
		r.section = transcriptName(line)
		a.Comment = append(a.Comment, strings.Join(fields, " ")+"\n"...)
	case r.section != "" && laterCheck.MatchString(line):
		a.Comment, r.HasChecks = append(a.Comment, strings.TrimSpace(line)+"\n"...), true
	default:
		return errors.New(`before its sections, a script holds only # comments and one line "transcript NAME"`)
	}
	return nil
}

// transcriptName returns the section that a line "transcript NAME" names, or "" for any
// other line. As in testscript, the name may be quoted, and # begins a comment.
func transcriptName(line string) string {
	command, _, _ := strings.Cut(line, "#")
	fields := strings.Fields(command)
	if len(fields) != 2 || fields[0] != "transcript" || strings.Count(fields[1], "'")%2 != 0 {
		return ""
	}
	name := path.Clean(strings.Trim(fields[1], "'"))
	if !fileName.MatchString(name) {
		return ""
	}
	return name
}

// dataLine adds a line to a file, byte for byte. But where the line that began the
// section ends with CR or CRLF, the script was saved so, and that end stands for LF.
func (r *reader) dataLine(l line) {
	f := &r.archive.Files[len(r.archive.Files)-1]
	data, wasEnded := bytes.CutSuffix(l.saved, []byte(r.sectionEnd))
	f.Data = append(f.Data, data...)
	if wasEnded || r.line == len(r.lines) && !bytes.HasSuffix(data, []byte("\n")) {
		f.Data = append(f.Data, '\n')
	}
}

func (r *reader) transcriptLine(line string) error {
	text := strings.TrimLeftFunc(line, unicode.IsSpace)
	switch {
	case line == "":
		r.blanks = append(r.blanks, r.line)
	case strings.HasPrefix(text, "NB."):
	case r.owesOutput && (line[0] == '@' || isIndented(line)):
		return errOwesOutput
	case line[0] == '@':
		return r.directive(strings.Fields(line))
	case isIndented(line):
		return r.sentence(text)
	case r.block == nil || len(r.block.Steps) == 0:
		return errors.New("output with no sentence above it; indent a sentence by a tab or three spaces")
	case r.block.Name == "" && !r.loose:
		return errors.New("a setup prints nothing; begin a case with @case NAME")
	case r.output == nil:
		return errors.New("output belongs just under its sentence, or under a line @or")
	default:
		if step := r.block.Steps[len(r.block.Steps)-1]; step.Allowed == nil {
			r.outputLines[step.Line] = append(append(r.outputLines[step.Line], r.blanks...), r.line)
		}
		*r.output = append(append(*r.output, make([]string, len(r.blanks))...), strings.TrimPrefix(line, "|"))
		r.blanks, r.owesOutput = nil, false
	}
	return nil
}

var errOwesOutput = errors.New("the @or above has no output under it; to allow none, write @or nothing")

// isIndented reports whether a line starts with a tab or three blanks.
func isIndented(line string) bool {
	indent := strings.TrimSuffix(line, strings.TrimLeftFunc(line, unicode.IsSpace))
	return strings.Contains(indent, "\t") || len([]rune(indent)) >= 3
}

// sentence adds a step. Outside any @case or @setup, a case ends with its first output.
func (r *reader) sentence(text string) error {
	if r.block == nil || r.loose && len(r.block.Steps[len(r.block.Steps)-1].Output) > 0 {
		if err := r.begin("", nil); err != nil {
			return err
		}
		r.loose = true
	}
	r.block.Steps, r.blanks = append(r.block.Steps, Step{Line: r.line, Sentence: dialect.PlainBlanks(text)}), nil
	r.output = &r.block.Steps[len(r.block.Steps)-1].Output
	return nil
}

func (r *reader) directive(fields []string) error {
	switch directive, args := fields[0], fields[1:]; {
	case directive == "@case" && len(args) > 0 && !slices.ContainsFunc(args, func(s string) bool { return !label.MatchString(s) }):
		if r.names[args[0]] {
			return fmt.Errorf("there is already a case named %s", args[0])
		}
		r.names[args[0]] = true
		return r.begin(r.Name+"/"+args[0], args[1:])
	case directive == "@or" || directive == "@within" || directive == "@only":
		return r.allowance(directive, args)
	case directive == "@setup" && len(args) == 0:
		return r.begin("", nil)
	case directive == "@spelling" && slices.Equal(args, []string{"today"}):
		r.IsToday = true
	case directive == "@entry" && len(args) == 1:
		r.entry = args[0]
	case directive == "@source" && len(args) > 0 && slices.Contains([]string{"paper", "dictionary", "release", "ruling"}, args[0]):
		r.source = strings.Join(args, " ")
	default:
		return errors.New("the directives are @case NAME [FEATURE...], in ASCII letters, digits and _.-, @setup, @entry NAME, @spelling today, " +
			"@source paper|dictionary|release|ruling [DETAIL], @or, @within and @only; if this line is output, put | before it")
	}
	return r.endBlock()
}

func (r *reader) begin(name string, features []string) error {
	err := r.endBlock()
	r.block = &Case{Name: name, Entry: r.entry, Source: r.source, Features: features, Script: r.Script}
	return err
}

func (r *reader) endBlock() error {
	if r.owesOutput {
		return errOwesOutput
	}
	c, loose := r.block, r.loose
	r.block, r.loose = nil, false
	if c == nil {
		return nil
	}
	checks := r.isDraft && len(c.Steps) > 0 && (loose || c.Name != "") || slices.ContainsFunc(c.Steps, func(s Step) bool { return len(s.Output) > 0 })
	if loose && checks {
		c.Name = fmt.Sprintf("%s/line:%d", r.Name, c.Steps[len(c.Steps)-1].Line)
	}
	c.place, r.blocks = len(r.blocks), append(r.blocks, c)
	if c.Name == "" {
		return nil
	}
	if !checks {
		return fmt.Errorf("the case %s, which ends here, has no output to check", c.Name)
	}
	if slices.ContainsFunc(c.Steps, func(s Step) bool { return dialect.ErrorClass(s.Output) != "" }) && !slices.Contains(c.Features, "error") {
		c.Features = append(c.Features, "error")
	}
	r.Cases = append(r.Cases, c)
	return nil
}
