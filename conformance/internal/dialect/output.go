package dialect

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.org/j90/interp"
)

const boxLines = "┌┬┐├┼┤└┴┘│─"

var (
	errorLine = regexp.MustCompile(`^((?:domain|length|rank|index|value|syntax|spelling|limit|file) error)\b`)
	digitRun  = regexp.MustCompile(`[\w.]+`)
	million   = regexp.MustCompile(`^_?\d{7,}$`)
	lineEnds  = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	toASCII   = strings.NewReplacer("┌", "+", "┬", "+", "┐", "+", "├", "+", "┼", "+", "┤", "+", "└", "+", "┴", "+", "┘", "+", "│", "|", "─", "-")
)

// ErrorClass returns the class of error that expected output consists of, or "".
func ErrorClass(output []string) string {
	if len(output) == 1 && errorLine.FindString(output[0]) == output[0] {
		return output[0]
	}
	return ""
}

// TrimEnd takes the blanks off the end of a line.
func TrimEnd(line string) string { return strings.TrimRightFunc(line, unicode.IsSpace) }

// Lines cuts output into lines.
func Lines(text string) (lines []string) {
	for line := range strings.Lines(lineEnds.Replace(text)) {
		lines = append(lines, TrimEnd(line))
	}
	return lines
}

// IsLine reports whether a line of output is the given text, after any prompts.
func (d *Dialect) IsLine(line, text string) bool {
	before, ok := strings.CutSuffix(TrimEnd(line), text)
	for ok && before != "" {
		rest := d.afterPrompt(before)
		before, ok = rest, rest != before
	}
	return ok
}

func (d *Dialect) afterPrompt(line string) string {
	if d.prompt == nil {
		return line
	}
	return line[len(d.prompt.FindString(line)):]
}

// Clean takes the prompt off the output of one sentence, or else the echoes of the
// sentence and of its delimiter, and draws its boxes as the reference does.
func (d *Dialect) Clean(lines []string, echoed bool) []string {
	if echoed {
		lines = lines[1 : len(lines)-1]
	}
	for i, line := range lines {
		if i == 0 && !echoed {
			line = d.afterPrompt(line)
		}
		if d.boxes != nil {
			line = d.boxes.Replace(line)
		}
		lines[i] = TrimEnd(line)
	}
	for i := 0; d.ignored != nil && i < len(lines); i++ {
		if end := i + 1; d.ignored.MatchString(lines[i]) {
			if end < len(lines) && quotedCode.MatchString(lines[end]) {
				end++
			}
			lines, i = slices.Delete(lines, i, end), i-1
		}
	}
	return lines
}

// quotedCode matches the line of its own source that a program shows under a warning.
var quotedCode = regexp.MustCompile(`^\s+.*[A-Za-z]{2}`)

// Same reports whether two outputs are alike. A non-breaking space counts as a space.
func Same(want, got []string) bool {
	return slices.EqualFunc(want, got, func(a, b string) bool {
		return strings.ReplaceAll(a, "\u00a0", " ") == strings.ReplaceAll(b, "\u00a0", " ")
	})
}

// Agrees reports whether another implementation's output for a sentence is as
// wanted, but for the choices of display that spec/choices.md allows.
func (d *Dialect) Agrees(sentence string, want, got []string) bool {
	if class := ErrorClass(want); class != "" && (d.Class(got) == class || d.AnyError && d.Class(got) != "") {
		return true
	}
	if d.echoes && isAssignment(sentence) && ErrorClass(want) == "" && len(got) > len(want) {
		if echo := got[len(want):]; d.Class(echo) == "" && !d.SaysUnwritten(echo) {
			got = got[:len(want)] // what the sentence wrote to the screen
		}
	}
	alike := func(same func(want, got string) bool) bool { return slices.EqualFunc(want, got, same) }
	if Same(want, got) || alike(func(a, b string) bool { return toASCII.Replace(a) == toASCII.Replace(b) }) {
		return true
	}
	// Whole numbers shown to six digits move the columns and borders too. Digits
	// that may be characters must stay as they are.
	return slices.ContainsFunc(want, func(line string) bool { return shortened(line) != line }) && !strings.Contains(sentence, "'") && !strings.Contains(sentence, `":`) &&
		alike(func(a, b string) bool {
			return slices.Equal(tokens(shortened(a)), tokens(b))
		})
}

// shortened shows each whole number from a million up to six digits, in the parts of a complex number too.
func shortened(line string) string {
	return digitRun.ReplaceAllStringFunc(line, func(number string) string {
		parts := strings.Split(number, "j")
		for i, part := range parts {
			if million.MatchString(part) {
				parts[i] = sixDigits(part)
			}
		}
		return strings.Join(parts, "j")
	})
}

func sixDigits(whole string) string {
	digits := strings.TrimPrefix(whole, "_")
	f, _ := strconv.ParseFloat(digits, 64)
	return strings.TrimSuffix(whole, digits) + strings.NewReplacer("e+0", "e", "e+", "e").Replace(strconv.FormatFloat(f, 'g', 6, 64))
}

// isAssignment reports whether a sentence begins by assigning a name.
func isAssignment(sentence string) bool {
	words := interp.Words(sentence)
	return len(words) > 2 && (words[1] == "=." || words[1] == "=:")
}

// FromError returns output from its first line that reports an error, or nil.
func (d *Dialect) FromError(output []string) []string {
	for i, line := range output {
		for rest := ""; rest != line; line = d.afterPrompt(line) {
			rest = line
			if d.Class([]string{line}) != "" || d.SaysUnwritten([]string{line}) {
				return append([]string{line}, output[i+1:]...)
			}
		}
	}
	return nil
}

// SaysUnwritten reports whether output means "not implemented".
func (d *Dialect) SaysUnwritten(output []string) bool {
	return d.unwritten != nil && slices.ContainsFunc(output, d.unwritten.MatchString)
}

// SaysError reports whether text holds the word "error", in either case.
func SaysError(text string) bool { return strings.Contains(strings.ToLower(text), "error") }

// Class returns the error that another implementation's output reports, or "".
func (d *Dialect) Class(output []string) string {
	pattern := errorLine
	if d.failure != nil {
		pattern = d.failure
	}
	if len(output) == 0 {
		return ""
	}
	m := pattern.FindStringSubmatch(output[0])
	if m == nil && d.AnyError && SaysError(output[0]) {
		return "error"
	} else if m == nil {
		return ""
	}
	name := cmp.Or(m[1:]...)
	return cmp.Or(d.classes[name], name)
}
