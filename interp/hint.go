package interp

import (
	"regexp"
	"strings"
	"sync"
)

// A habit is a mistake that users of APL or of later J make. Its pattern is matched
// against the class and cause of an error, and on a second line the sentence, with a
// ‸ before the word at fault.
type habit struct {
	pattern *regexp.Regexp
	advice  string
	isWhole bool // whether the advice takes the place of the cause, which would only mislead
}

// habits has the mistakes that are more than one misspelled word. The first match wins.
var habits = sync.OnceValue(func() []habit {
	on := func(pattern, advice string) habit {
		return habit{pattern: regexp.MustCompile(`\A(?m)` + pattern), advice: advice}
	}
	instead := func(pattern, advice string) habit {
		h := on(pattern, advice)
		h.isWhole = true
		return h
	}
	return []habit{
		on(`^(spelling|value) .*\n.*‸(if|do|else|elseif|end|while|whilst|for|for_\w+|select|case|fcase|try|catch|return|break|continue|assert)\.`,
			`control words belong to later J; in 1990 write (test){no,yes to choose a value, and assign $. to branch or loop (see j90 define scope)`),
		on(`^spelling .*\n.*[/\\,]‸\[ *\d+ *\]`, `brackets do not choose an axis; write a rank, as in +/"1 y to sum each row`),
		on(`^spelling .*\n.*[\w)']‸\[.*\] *(=[.:]|←)`, `brackets do not index; for a[i]←x write a=.x (i)}a, counting from 0`),
		on(`^spelling .*\n.*[\w)']‸\[.*\]`, `brackets do not index; for a[i] write i{a, and for a[i;j] write (<i;j){a, counting from 0`),
		on(`^spelling .*\n.*‸\[[\d_][\d_., ]*\]`, `a list has no brackets; write 1 2 3`),
		on(`^spelling .*\n.*\b[34] +‸:`, `3 : and 4 : belong to later J; in 1990 write 'y.+1'::'' for a monad, and ''::'x.+y.' for a dyad`),
		on(`^spelling .*\n.*/ +‸\.`, `u/ . v belongs to later J; in 1990 write u..v, as in +..* for the matrix product`),
		on(`^spelling .*\n.*‸∘\.`, `∘. belongs to APL; for x∘.+y write x+\y`),
		on(`^spelling .*\n.*‸[_\d.]+[eE][-+]\d`, `an exponent takes no - or +; write 1e_3 or 1e3`),
		on(`^spelling .*\n.*‸_?\d+r_?\d`, `rational numbers belong to later J; for 1r3 write 1%3`),
		on(`^spelling .*\n.*‸_?\d+x\b`, `extended numbers belong to later J; leave out the x, for whole numbers are exact to 64 bits`),
		on(`^spelling .*\n.*‸_?[\d.]+p_?\d`, `1p1 belongs to later J; for pi write o.1`),
		on(`^spelling .*\n.*‸\d+b\w`, `16bff belongs to later J; in 1990 write 16#.15 15`),
		on(`^spelling .*\n.*‸\d\.($|[^.:])`, `a decimal point needs a digit after it; write 3 or 3.0`),
		on(`^spelling .*\n.*‸a:`, `a: belongs to later J; in 1990 write <''`),
		on(`^spelling .*\n.*\w *‸:=`, `to assign, write a=.1`),
		on("^spelling .*\n.*‸`", `gerunds belong to later J; in 1990 write (test){no,yes to choose a value`),
		on(`^(value|index|domain|length|syntax) .*\n.*\{‸?\{[^.:].*\}‸?\}`, `for the {{y+1}} of later J, write 'y.+1'::''`),
		on(`^value .*\n *‸(exit|quit)\b`, `to leave, type )off`),
		on(`^value .*\n *‸help\b`, `for help, type )help`),
		on(`^(value|syntax) .*\n(.*(=[.:]|[(,;]))? *‸?"‸?[a-zA-Z][^"]*"`, `a string takes single quotes, as in 'abc'`),
		on(`^value .*\n *‸[a-zA-Z]\w* *<-`, `to assign, write a=.1`),
		on(`^value error: [xy] .*\nline `, `the arguments of a definition are x. and y.`),
		on(`^value .*\n *‸[a-zA-Z]\w* *=($|[^.:])`, `= compares, and =. assigns`),
		on(`^domain error: \+: has no monad`, `to double y, write 2*y or +~y`),
		on(`^domain error: \*: has no monad`, `to square y, write y*y or *~y`),
		on(`^domain error: -: has no monad`, `to halve y, write y%2`),
		on(`^domain error: \+\. has no monad`, `for the real and imaginary parts of y, write y o.~\9 11`),
		on(`^domain error: \*\. has no monad`, `for the length and angle of y, write y o.~\10 12`),
		on(`^domain error: / does not apply to a noun`, `to compress, write 1 0 1#y, and to divide, x%y`),
		on(`^domain error: \\ does not apply to a noun`, `to expand y by the marks m, write (m*+\m){0,y`),
		on(`^(domain|length|rank) .*\n.*/ *‸\\`, `\ inserts by itself: for +/\y write +\y, and for x+/\y write x+/y`),
		on(`^domain error: there is no window`, `x u/y inserts in windows; for a table write x u\y, and for +/\y write +\y`),
		on(`^(domain|syntax) .*\n.*\^: *(‸|_?\d+ *‸?\()`, `^: is the root; to repeat a verb n times, write u..n`),
		on(`^(domain|syntax) .*\n.*;\. *‸?_?[0-3]\b`, `to cut, put the kind first: for <;._1 y write _1"<y`),
		on(`^(domain|syntax) .*\n(.*(=[.:]|[(\d]))? *‸?\|: *‸?[\w(]`, `|: customizes a verb; to transpose, write \.y`),
		on(`^(domain|index) .*\n.*[^\w )'] *‸@:`, `@: permutes; for the u@:v of later J, write u@(v"_)`),
		on(`^domain .*\n.*[^\w ('.] *‸/\.`, `/. forms words; for the key x u/.y of later J, write (=x)u@#y`),
		on(`^syntax .*\n *'[a-zA-Z][\w ]*' *‸=[.:]`, `assign one name at a time, without quotes, as in a=.1`),
		instead(`^length error: the shapes .* give the frames .*\n.*‸i\.`,
			`i. looks up atoms in a list, and not rows in a table; to look up rows, box them, as in (<"1 x)i.<"1 y`),
		on(`^syntax error: no rule joins this noun to the noun`, `to join two nouns write x,y, and to box them x;y`),
	}
})

// advise adds the 1990 form to the cause of an error that comes of a habit. For a
// spelling error it takes the place of the cause, which could only mislead: the f.
// of if. is not at fault alone.
func (e *Error) advise() {
	if len(e.Places) == 0 || e.Class == LimitError {
		return
	}
	const reach = 100 // bytes on each side of the word
	p := e.Places[len(e.Places)-1]
	before, after := p.Sentence[max(p.Offset-reach, 0):p.Offset], p.Sentence[p.Offset:min(p.Offset+reach, len(p.Sentence))]
	start := len(before)
	if len(after) > 1 && after[1] == '.' && strings.Contains(letters, after[:1]) {
		start = len(strings.TrimRight(before, letters))
	}
	if p.Line >= 0 {
		before, start = "line "+before, start+len("line ")
	}
	text := e.Error() + "\n" + before[:start] + "‸" + before[start:] + after
	for _, h := range habits() {
		if !h.pattern.MatchString(text) {
			continue
		}
		if h.isWhole || e.Class == SpellingError {
			e.Cause = h.advice
		} else {
			e.Cause += "; " + h.advice
		}
		return
	}
}

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
