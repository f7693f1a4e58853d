package dialect

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const boxLines = "┌┬┐├┼┤└┴┘│─"

var (
	errorLine = regexp.MustCompile(`^((?:domain|length|rank|index|value|syntax|spelling|limit|file) error)\b`)
	millions  = regexp.MustCompile(`\b_?\d{7,}\b`)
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

// Clean takes the prompt off the output of one sentence, and draws its boxes as
// the reference does.
func (d *Dialect) Clean(lines []string) []string {
	for i, line := range lines {
		if i == 0 {
			line = d.afterPrompt(line)
		}
		if d.boxes != nil {
			line = d.boxes.Replace(line)
		}
		lines[i] = TrimEnd(line)
	}
	return lines
}

// Same reports whether two outputs are alike. A non-breaking space counts as a space.
func Same(want, got []string) bool {
	return slices.EqualFunc(want, got, func(a, b string) bool {
		return strings.ReplaceAll(a, "\u00a0", " ") == strings.ReplaceAll(b, "\u00a0", " ")
	})
}

// Agrees reports whether another implementation's output is as wanted, but for
// the choices of display that spec/choices.md allows.
func (d *Dialect) Agrees(want, got []string) bool {
	if Same(want, got) {
		return true
	}
	if class := ErrorClass(want); class != "" {
		return d.Class(got) == class
	}
	a, b := toASCII.Replace(strings.Join(want, "\n")), toASCII.Replace(strings.Join(got, "\n"))
	if len(want) != len(got) || Same([]string{a}, []string{b}) {
		return len(want) == len(got)
	}
	// Whole numbers shown to six digits also move the columns.
	short := millions.ReplaceAllStringFunc(a, sixDigits)
	return short != a && slices.EqualFunc(strings.Split(short, "\n"), strings.Split(b, "\n"), func(a, b string) bool {
		return slices.Equal(strings.Fields(a), strings.Fields(b))
	})
}

func sixDigits(whole string) string {
	digits := strings.TrimPrefix(whole, "_")
	f, _ := strconv.ParseFloat(digits, 64)
	return strings.TrimSuffix(whole, digits) + strings.NewReplacer("e+0", "e", "e+", "e").Replace(strconv.FormatFloat(f, 'g', 6, 64))
}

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
	if m == nil {
		return ""
	}
	if class, ok := d.classes[m[1]]; ok {
		return class
	}
	return m[1]
}
