package main

import (
	"bufio"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/nyaosorg/go-readline-ny/keys"
)

// escapeWait is the longest pause after ESC within the bytes of one key.
const escapeWait = 500 * time.Millisecond

// readKey reads all that a terminal sends for one key: a character, a control sequence
// as ECMA-48 defines it, or either of them after an ESC that stands for Alt.
func readKey(r *bufio.Reader) (string, error) {
	first, _, err := r.ReadRune()
	if err != nil || string(first) != keys.Escape {
		return string(first), err
	}
	began := time.Now()
	next, err := r.Peek(1)
	if err != nil || time.Since(began) > escapeWait || strings.ContainsAny(string(next), keys.Enter+keys.CtrlJ+keys.CtrlC) {
		return keys.Escape, err
	}
	rest, err := readKey(r)
	if rest == "[" || rest == "O" {
		return readSequence(r, keys.Escape+rest)
	}
	return keys.Escape + rest, err
}

// readSequence reads the parameters and the final byte of a control sequence that has begun.
func readSequence(r *bufio.Reader, sequence string) (string, error) {
	for {
		c, err := r.ReadByte()
		if err != nil {
			return "", err
		}
		if c < ' ' || c > '~' { // the sequence was cut short
			return sequence, r.UnreadByte()
		}
		sequence += string(c)
		isFinal := c >= '@' || c == '$' // rxvt ends its shifted keys with $
		if isFinal && sequence != linuxFunctionKey {
			return sequence, nil
		}
	}
}

// linuxFunctionKey and a letter is what the console of Linux sends for F1 to F5.
const linuxFunctionKey = "\x1b[["

// editorKey returns the editor's own name for a key, of which terminals have many.
// With Shift, a key does what it does alone. With Ctrl or Alt, Left and Right move by words.
func editorKey(key string) string {
	if same, ok := sameKeys[key]; ok {
		return same
	}
	parts := controlSequence.FindStringSubmatch(key)
	if parts == nil {
		return key
	}
	alt, number, modifier, final := parts[1], parts[2], parts[3], parts[4]
	plain, isKnown := plainKeys[final]
	if strings.Contains("~$^@", final) { // rxvt has the other three, for Shift, Ctrl and both
		plain, isKnown = plainKeys[number+"~"]
	}
	isByWord := alt != "" || !slices.Contains([]string{"", "1", "2"}, modifier) // 1 is none, and 2 is Shift
	switch {
	case !isKnown:
		return key
	case plain == keys.Left && isByWord:
		return keys.CtrlLeft
	case plain == keys.Right && isByWord:
		return keys.CtrlRight
	}
	return plain
}

var controlSequence = regexp.MustCompile(`^(\x1b*)\x1b[\[O](\d*);?(\d*)(.)$`)

// plainKeys gives the key for the end of a control sequence, without its modifier.
var plainKeys = map[string]string{
	"A": keys.Up, "B": keys.Down, "C": keys.Right, "D": keys.Left, "H": keys.Home, "F": keys.End,
	"1~": keys.Home, "7~": keys.Home, "4~": keys.End, "8~": keys.End, "3~": keys.Delete,
}

var sameKeys = map[string]string{
	keys.CtrlJ:                   keys.Enter, // as it arrives if it was typed during a computation
	keys.Escape + keys.Backspace: keys.AltBackspace,
	"\x1bOM":                     keys.Enter,    // on the keypad
	"\x1bOd":                     keys.CtrlLeft, // in rxvt
	"\x1bOc":                     keys.CtrlRight,
}

// isText reports whether a key types itself.
func isText(key string) bool {
	first, _ := utf8.DecodeRuneInString(key)
	return first == '\t' || !unicode.IsControl(first)
}
