package today

import (
	"strings"
	"testing"
)

// Each translation gives in J 9 what its sentences give in 1990. A ⋄ parts sentences.
func TestTranslate(t *testing.T) {
	for old, want := range map[string]string{
		`{.1 1 2`:                  `~.1 1 2`,
		`1{.1 2`:                   `1{.1 2`,
		`+\1 2 3`:                  `+/\1 2 3`,
		`1 2+\3 4`:                 `1 2+/3 4`,
		`2+/1 2 3`:                 `2+/\1 2 3`,
		`1"<1 2 1`:                 `<;.1(1 2 1)`,
		`{.">'aa';'bb' NB. why`:    `~.&.>'aa';'bb'`,
		`2{.">'abc';'def'`:         `2{.&.>'abc';'def'`,
		`1 2+..*3 4`:               `1 2+/ . *3 4`,
		`2({.,}.)1 2 3`:            `2({.,}.)1 2 3`,
		`({.,;)1 1`:                `(~.,,.)1 1`,
		`1({.{.)1 1`:               `1({.~.)1 1`,
		`f=.{. ⋄ f 1 1`:            `f=.~. ⋄ f 1 1`,
		`f=.{. ⋄ 1 f 1 1`:          `f=.{. ⋄ 1 f 1 1`,
		`('-.y.'::'') 1 2`:         `(3 : '|.y') 1 2`,
		`1 (''::'x.-.y.') 1 2`:     `1 (4 : 'x|.y') 1 2`,
		`".'~.0'`:                  `".'-.0'`,
		`'{.'`:                     `'{.'`,
		`f=.{. ⋄ (f 1),1 f 1`:      `!spelled in two ways`,
		`+.1`:                      `!no plain way to write +. y`,
		`1 (1..+) 2`:               `!no plain way to write x m..v y`,
		`+`:                        `!open choice`,
		`1+`:                       `!ill formed`,
		`unset+1`:                  `!no value`,
		`('y=.2*y.'::'') 1`:        `!now named x y`,
		`('$:y.'::'') 1`:           `!Control words`,
		`t=.'1' ⋄ ".t`:             `!not a plain string`,
		`twice=.1::'x.' ⋄ twice 1`: `!no plain way`,
	} {
		sent, refusals := Translate([][]string{strings.Split(old, " ⋄ ")})
		if reason, isRefused := strings.CutPrefix(want, "!"); isRefused && (sent[0] != nil || !strings.Contains(refusals[0], reason)) {
			t.Errorf("%s gives %q and %q; want a refusal that says %q", old, sent[0], refusals[0], reason)
		} else if got := strings.Join(sent[0], " ⋄ "); !isRefused && got != want {
			t.Errorf("%s gives %s%s; want %s", old, got, refusals[0], want)
		}
	}
}
