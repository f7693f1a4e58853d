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
}

// habits has the mistakes that are more than one misspelled word. The first match wins.
var habits = sync.OnceValue(func() []habit {
	on := func(pattern, advice string) habit { return habit{regexp.MustCompile(`(?m)` + pattern), advice} }
	return []habit{
		on(`^(spelling|value) .*\n.*‸(if|do|else|elseif|end|while|whilst|for|for_\w+|select|case|fcase|try|catch|return|break|continue|assert)\.`,
			`control words belong to later J; in 1990 write (test){no,yes to choose a value, or in a definition $.=.>(test){no;yes to go to the label no) or yes)`),
		on(`^spelling .*\n.*[/\\,]‸\[ *\d+ *\]`, `brackets do not choose an axis; write a rank, as in +/"1 y to sum each row`),
		on(`^spelling .*\n.*[\w)']‸\[.*\] *(=[.:]|←)`, `brackets do not index; for a[i]←x write a=.x (i)}a, counting from 0`),
		on(`^spelling .*\n.*[\w)']‸\[.*\]`, `brackets do not index; for a[i] write i{a, and for a[i;j] write (<i;j){a, counting from 0`),
		on(`^spelling .*\n.*‸\[[\d_][\d_., ]*\]`, `a list has no brackets; write 1 2 3`),
		on(`^spelling .*\n.*\b[34] +‸:`, `3 : and 4 : belong to later J; in 1990 write 'y.+1'::'' for a monad, and ''::'x.+y.' for a dyad`),
		on(`^spelling .*\n.*/ +‸\.`, `u/ . v belongs to later J; in 1990 write u..v, as in +..* for the matrix product`),
		on(`^spelling .*\n.*‸∘\.`, `∘. belongs to APL; for x∘.+y write x+\y`),
		on(`^value .*\n.*\{\{.*\}\}`, `for the {{y+1}} of later J, write 'y.+1'::''`),
		on(`^value error: [xy] .*\nline `, `the arguments of a definition are x. and y.`),
		on(`^value .*\n *‸[a-zA-Z]\w* *=($|[^.:])`, `= compares, and =. assigns`),
		on(`^domain error: \+: has no monad`, `to double y, write 2*y or +~y`),
		on(`^domain error: \*: has no monad`, `to square y, write y*y or *~y`),
		on(`^domain error: -: has no monad`, `to halve y, write y%2`),
		on(`^domain error: \+\. has no monad`, `for the real and imaginary parts of y, write y o.~\9 11`),
		on(`^domain error: \*\. has no monad`, `for the length and angle of y, write y o.~\10 12`),
		on(`^domain error: / does not apply to a noun`, `to compress, write 1 0 1#y`),
		on(`^domain error: \\ does not apply to a noun`, `to expand y by the marks m, write (m*+\m){0,y`),
		on(`^(domain|length|rank) .*\n.*/ *‸\\`, `\ inserts by itself: for +/\y write +\y, and for x+/\y write x+/y`),
		on(`^domain error: there is no window`, `x u/y inserts in windows; for a table write x u\y, and for +/\y write +\y`),
		on(`^(domain|syntax) .*\n.*\^: *(‸|_?\d+ *‸?\()`, `^: is the root; to repeat a verb n times, write u..n`),
		on(`^(domain|syntax) .*\n.*;\. *‸?_?[0-3]\b`, `to cut, put the kind first: for <;._1 y write _1"<y`),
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
		if e.Class == SpellingError {
			e.Cause = h.advice
		} else {
			e.Cause += "; " + h.advice
		}
		return
	}
}

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
