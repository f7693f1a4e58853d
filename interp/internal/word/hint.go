package word

import (
	"fmt"
	"unicode/utf8"

	"example.org/j90/interp/internal/fault"
)

// laterJ pairs each spelling of a later J with what to write in its place.
var laterJ = map[string]string{
	"|.": "-.", "%:": "^:", "A.": "@:", "C.": "@.", "&.": `"`, "&:": `& at rank _, as in u&(v"_)`,
	"]": "{:", "[": "}:", ";:": "/.", ",.": `,"_1`, "!:": "X.", ":": "::", ".": "..", ".:": `" (for &.:)`,
	"0:": `0"_`, "1:": `1"_`, "2:": `2"_`, "3:": `3"_`, "4:": `4"_`, "5:": `5"_`, "6:": `6"_`, "7:": `7"_`,
	"8:": `8"_`, "9:": `9"_`, "_:": `_"_`, "[:": "@ (f@g for [: f g)", "!.": "|:", "j.": "0j1&*",
	"r.": "_12&o.", "I.": "(#i.@#)", "?.": "?", "m.": "x.", "n.": "y.", "u.": "x.", "v.": "y.",
}

// classicAPL pairs each glyph of APL with what to write in its place.
var classicAPL = map[string]string{
	"⍳": "i.", "⍴": "$", "×": "*", "÷": "%", "⌈": ">.", "⌊": "<.", "⍟": "^.", "○": "o.", "∊": "e.",
	"∈": "e.", "⍷": "E.", "⌽": `-."1`, "⊖": "-.", "⍉": `\.`, "↑": "{.", "↓": "}.", "⍋": "/:", "⍒": `\:`,
	"⊥": "#.", "⊤": "#:", "⍎": `".`, "⍕": `":`, "⌹": "%.", "≤": "<:", "≥": ">:", "≠": "~:", "≡": "-:",
	"≢": "#", "∧": "*.", "∨": "+.", "⍲": "*:", "⍱": "+:", "⊢": "{:", "⊣": "}:", "←": "=.", "→": "$.=.",
	"¯": "_", "⍝": "NB.", "⍺": "x.", "⍵": "y.", "∇": "::", "⍤": `"`, "⍥": "&", "¨": `">`, "⍨": "~",
	"⍣": "..", "∘": `& (u\ for the outer product)`, "⌿": "/", "⍀": `\`, "⍪": ",", "⊂": "<", "⊃": ">",
	"∪": "{.", "⌷": "{", "⍬": "i.0", "⎕": "X.", "∣": "|", "∼": "~.", "⋆": "^",
	"⋄": "(b)}:(a) for a⋄b, since the right runs first",
}

// pasted names the characters that typesetting puts in the place of ASCII.
var pasted = map[string]string{
	"‘": "a curly quote: type '", "’": "a curly quote: type '", "′": "a prime: type '",
	"´": "an accent: type '", "“": `a curly double quote: type "`, "”": `a curly double quote: type "`,
	"″": `a double prime: type "`, "…": "an ellipsis: type ...",
	"−": "a Unicode minus: type - to subtract, or _ in a negative number",
	"–": "an en dash: type - to subtract, or _ in a negative number",
	"—": "an em dash: type - to subtract, or _ in a negative number", "‐": "a Unicode hyphen: type -",
	"‑": "a Unicode hyphen: type -", "∗": "a Unicode asterisk: type *", "ˆ": "a circumflex accent: type ^",
	"˜": "a small tilde: type ~",
}

// Misspelled returns the error for a word that the language does not hold.
// Where it can, the cause says what to write instead.
func Misspelled(text string) *fault.Error {
	first, size := utf8.DecodeRuneInString(text)
	if instead, ok := laterJ[text]; ok {
		return fault.Spelling.Because("%s belongs to later J; in 1990 write %s", text, instead)
	}
	if instead, ok := classicAPL[text[:size]]; ok {
		return fault.Spelling.Because("%c belongs to APL; in this language write %s", first, instead)
	}
	if what, ok := pasted[text[:size]]; ok {
		return fault.Spelling.Because("%c (%U) is %s", first, first, what)
	}
	if first < ' ' || first > '~' {
		text = fmt.Sprintf("%q (%U)", text, first)
	}
	return fault.Spelling.Because("%s is not a word of the language", fault.Brief(text))
}
