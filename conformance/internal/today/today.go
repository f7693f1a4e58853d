// Package today translates sentences of 1990 into the plain J of today. It goes by
// meaning: {.y is ~.y, while x{.y stays. spec/later-j.md has the two side by side.
package today

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// primitives gives today's spelling of the monad and of the dyad of each verb, or "" if there is none.
var primitives = func() map[string][2]string {
	table := map[string][2]string{
		`-.`: {`|.`, `|.`}, `~.`: {`-.`, `-.`}, `^:`: {`%:`, `%:`}, `\.`: {`|:`, `|:`}, `@.`: {`C.`, `C.`}, `@:`: {`A.`, `A.`},
		`{.`: {`~.`, `{.`}, `}.`: {`;`, `}.`}, `;`: {`,.`, `;`}, `{:`: {`]`, `]`}, `}:`: {`[`, `[`},
		`;.`: {`<"_1`, ``}, `/.`: {`;:`, ``}, `".`: {`".`, ``},
	}
	for word := range strings.FieldsSeq(`= < <. <: > >. >: + * - % %. ^ ^. $ ~: | , ,: # #. #: /: \: { ": ! ? i. o.`) {
		table[word] = [2]string{word, word}
	}
	for word := range strings.FieldsSeq(`+. +: *. *: -: e. E.`) {
		table[word] = [2]string{``, word}
	}
	return table
}()

// forms gives today's phrase for the monad and for the dyad of each derived verb. In it, a
// small letter is an operand's monad, or a noun, and a capital is its dyad.
var forms = map[string][2]string{
	`u~`: {`U ~`, `U ~`}, `u/`: {`U /`, `U / \`}, `u\`: {`U / \`, `U /`}, `m}`: {`m }`, `m }`},
	`u&v`: {`u & v`, `U & v`}, `m&v`: {`m & V`, ``}, `u&n`: {`U & n`, ``},
	`u@v`: {`u @ v`, `u @ V`}, `u@n`: {`u @: ( n & |: )`, `( U n & |: )`}, `m@v`: {`v @: ( m & |: )`, ``},
	`m"n`: {`m " n`, `m " n`}, `u"n`: {`u " n`, `U " n`}, `m"v`: {`v ;. m`, `v ;. m`}, `u"v`: {`u &. v`, `U &. v`},
	`u..v`: {`U / . V`, `U / . V`}, `u..n`: {`u ^: n`, ``}, `m..v`: {``, `V /`}, `u:.v`: {`u :. v`, `U :. v`}, `u|:n`: {`u !. n`, `U !. n`},
	`mX.n`: {`m !: n`, `m !: n`}, `m::n`: {`3 : m`, `4 : n`}, `u::v`: {`u : V`, `u : V`},
	`(u v)`: {`U v`, `U v`}, `(f g h)`: {`f G h`, `F G H`},
}

// valence chooses the monad or the dyad.
type valence int

const (
	monad valence = iota
	dyad
)

// refusal is why a sentence has no plain form. It is raised as a panic, and comes to rest in try.
type refusal string

func refuse(why string) { panic(refusal(why)) }

func try(f func()) (why string) {
	defer func() {
		if cause := recover(); cause != nil {
			r, ok := cause.(refusal)
			if !ok {
				panic(cause)
			}
			why = string(r)
		}
	}()
	f()
	return ""
}

// Translate returns blocks of sentences, which run in order, as they would be typed today.
// For a block that has no plain form it gives no sentences, but a reason.
func Translate(blocks [][]string) (sent [][]string, refusals []string) {
	s, trees := scope{globals: map[string]*binding{}}, make([][]*node, len(blocks))
	sent, refusals = make([][]string, len(blocks)), make([]string, len(blocks))
	for i, sentences := range blocks { // first learn how each named verb is used
		for _, sentence := range sentences {
			refusals[i] = cmp.Or(refusals[i], try(func() {
				tree := s.parse(sentence)
				if trees[i] = append(trees[i], tree); tree != nil && tree.class == noun {
					s.spell(tree, monad)
				} else if tree != nil && tree.shape != isAssignment {
					refuse("How a verb is displayed is an open choice.")
				}
			}))
		}
	}
	for i := range blocks {
		var texts []string
		if refusals[i] = cmp.Or(refusals[i], try(func() {
			for _, tree := range trees[i] {
				texts = append(texts, s.sentence(tree))
			}
		})); refusals[i] == "" {
			sent[i] = texts
		}
	}
	return sent, refusals
}

// Spelling returns today's spelling of a meaning, such as "~. y" for "{. y", or "" if it has none.
func Spelling(meaning string) string {
	form, x, v := strings.TrimSuffix(meaning, " y"), "", monad
	if rest, isDyad := strings.CutPrefix(form, "x "); isDyad {
		form, x, v = rest, "x ", dyad
	}
	text := primitives[form][v]
	switch template := forms[strings.Replace(form, " X. ", "X.", 1)][v]; {
	case strings.HasPrefix(form, "("):
		return meaning
	case template != "":
		text = strings.NewReplacer("/.", "/ . ", "3:", "3 : ", "4:", "4 : ").Replace(strings.ToLower(strings.ReplaceAll(template, " ", "")))
	case text == "":
		return ""
	}
	return x + text + " y"
}

func (s scope) sentence(tree *node) string {
	if tree == nil {
		return ""
	}
	return written(s.spell(tree, monad))
}

// spell returns the words for a noun, or for one case of a verb.
func (s scope) spell(n *node, v valence) []token {
	switch parts := n.parts; {
	case n.shape == isWord && n.class == verb && n.named != nil:
		s.use(n.named, v)
	case n.shape == isWord && n.class == verb:
		return s.primitive(n, v)
	case n.shape == isParenthesized:
		return slices.Concat([]token{parts[0].word}, s.spell(parts[1], v), []token{parts[2].word})
	case n.shape == isAssignment && n.class == verb:
		if n.named.spelled == nil && try(func() { s.use(n.named, v) }) != "" { // no use has chosen a case
			s.use(n.named, 1-v)
		}
		return slices.Concat([]token{s.name(parts[0].word), parts[1].word}, n.named.spelled)
	case n.shape == isAssignment:
		return slices.Concat([]token{s.name(parts[0].word), parts[1].word}, s.spell(parts[2], v))
	case n.shape == isApplication && len(parts) == 2 && parts[0].word.text == `".`:
		return append([]token{parts[0].word}, s.text(parts[1])...)
	case n.shape == isApplication && len(parts) == 2:
		return slices.Concat(s.spell(parts[0], monad), s.spell(parts[1], monad))
	case n.shape == isApplication:
		return slices.Concat(s.spell(parts[0], monad), s.spell(parts[1], dyad), s.spell(parts[2], monad))
	case n.shape != isWord:
		return s.derived(n, v)
	}
	return []token{s.name(n.word)}
}

// name spells the arguments of a definition as today.
func (s scope) name(t token) token {
	if s.locals == nil && (t.text == "x." || t.text == "y.") || s.locals != nil && len(t.text) == 1 && strings.Contains("xyuvmn", t.text) {
		refuse("The arguments and operands of a definition are now named x y u v m n.")
	} else if t.text == "x." || t.text == "y." {
		t.text = t.text[:1]
	}
	return t
}

// use notes that a named verb is applied in one case. All its uses must need the same spelling.
func (s scope) use(b *binding, v valence) {
	if b.busy { // it applies itself
		return
	}
	b.busy = true
	defer func() { b.busy = false }()
	spelled := scope{globals: s.globals}.spell(b.value, v)
	if b.spelled != nil && written(b.spelled) != written(spelled) {
		refuse("A named verb is used as a monad and as a dyad, which are now spelled in two ways.")
	}
	b.spelled = spelled
}

func (s scope) primitive(n *node, v valence) []token {
	text := primitives[n.word.text][v]
	if text == "" || text == `".` {
		refuse(noForm(n.word.text, v))
	}
	tokens := []token{{text, n.word.gap}}
	if strings.Contains(text, `"_`) {
		tokens = []token{{"(", n.word.gap}, {text: text}, {text: ")"}}
	}
	return tokens
}

func noForm(form string, v valence) string {
	return "There is no plain way to write " + [2]string{"", "x "}[v] + form + " y of 1990."
}

func (s scope) derived(n *node, v valence) (tokens []token) {
	form, operands := formOf(n)
	template := forms[form][v]
	if template == "" || form == "m..v" && operands['m'].word.text != "0" || form == "m::n" && isNumber(firstWord(n).text) {
		refuse(noForm(form, v))
	}
	for part := range strings.FieldsSeq(template) {
		switch letter := rune(part[0]); {
		case !unicode.IsLetter(letter):
			tokens = append(tokens, token{text: part})
		case form == "m::n":
			tokens = append(tokens, s.inner([]string{"y.", "x."}[:v+1]...).text(operands[letter])...)
			tokens[len(tokens)-1].gap = tokens[len(tokens)-1].text != ")"
		case unicode.IsUpper(letter):
			tokens = append(tokens, s.spell(operands[unicode.ToLower(letter)], dyad)...)
		default:
			tokens = append(tokens, s.spell(operands[letter], monad)...)
		}
	}
	tokens[0].gap = firstWord(n).gap
	return tokens
}

// formOf returns the form of a derived verb, and its operands by their letters in that.
func formOf(n *node) (form string, operands map[rune]*node) {
	if n.shape == isTrain && len(n.parts) == 2 {
		return "(u v)", map[rune]*node{'u': n.parts[0], 'v': n.parts[1]}
	} else if n.shape == isTrain {
		return "(f g h)", map[rune]*node{'f': n.parts[0], 'g': n.parts[1], 'h': n.parts[2]}
	}
	operands = map[rune]*node{}
	for i, part := range n.parts {
		letter := map[class]string{noun: "m n", verb: "u v"}[part.class]
		if i == 1 {
			form += part.word.text
		} else {
			form, operands[rune(letter[i])] = form+letter[i:i+1], part
		}
	}
	return form, operands
}

func firstWord(n *node) token {
	for n.parts != nil {
		n = n.parts[0]
	}
	return n.word
}

// text spells a noun that is to be run: a string, or strings that are linked by ;.
func (s scope) text(n *node) []token {
	switch parts := n.parts; {
	case n.shape == isParenthesized:
		return slices.Concat([]token{parts[0].word}, s.text(parts[1]), []token{parts[2].word})
	case n.shape == isApplication && len(parts) == 3 && parts[1].word.text == ";":
		return slices.Concat(s.text(parts[0]), []token{parts[1].word}, s.text(parts[2]))
	case n.shape != isWord || !isString(n.word.text) || n.word.text == "''":
		refuse("Its text is not a plain string, or it defines an operator or lacks a case.")
	}
	if n.text == nil {
		n.text = []*node{s.parse(strings.ReplaceAll(n.word.text[1:len(n.word.text)-1], "''", "'"))}
	}
	return []token{{"'" + strings.ReplaceAll(s.sentence(n.text[0]), "'", "''") + "'", n.word.gap}}
}

// written puts words side by side, with a blank wherever there was one or one is now needed.
func written(tokens []token) string {
	var b strings.Builder
	last := " "
	for _, t := range tokens {
		end, start := last[len(last)-1], t.text[0]
		switch {
		case b.Len() == 0:
		case isNumber(last) && isNumber(t.text): // they would be one list
			t.text = "(" + t.text + ")"
		case t.gap, start == '.' || start == ':', last == "." || last == ":" || last == ":.", end == start && strings.IndexByte("{}'", end) >= 0,
			isAlphanumeric(start) && (isAlphanumeric(end) || isNumber(last)):
			b.WriteByte(' ')
		}
		b.WriteString(t.text)
		last = t.text
	}
	return b.String()
}

func isAlphanumeric(c byte) bool {
	return c == '_' || unicode.IsDigit(rune(c)) || unicode.IsLetter(rune(c))
}
