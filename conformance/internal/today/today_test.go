package today

import (
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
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
		`+.1`:                      `!that the verb lacked`,
		`1 (1..+) 2`:               `!this use of Tie`,
		`+`:                        `!open choice`,
		`1+`:                       `!ill formed`,
		`unset+1`:                  `!no value`,
		`('y=.2*y.'::'') 1`:        `!now named x y`,
		`('$:y.'::'') 1`:           `!Control words`,
		`t=.'1' ⋄ ".t`:             `!not a plain string`,
		`twice=.1::'x.' ⋄ twice 1`: `!no plain way`,

		`1 .5 _.25j1`:                   `1 0.5 _0.25j1`,
		`c_=.4`:                         `!marks a locale`,
		`a__b=.4`:                       `!marks a locale`,
		`(('a=.1';'a=:2')::'') 0`:       `!a local one hides`,
		`f=.+ ⋄ g=.f/ ⋄ f=.* ⋄ g 3 4`:   `!keeps the name`,
		`f=.+ ⋄ g=.f/ ⋄ g 3 4 ⋄ f=.*`:   `f=.+ ⋄ g=.f/ ⋄ g 3 4 ⋄ f=.*`,
		`a=.1 ⋄ f=.'a=:y.'::'' ⋄ a+f 5`: `!before a verb on its right`,
		`a=.1 ⋄ f=.'a=.y.'::'' ⋄ a+f 5`: `a=.1 ⋄ f=.3 : 'a=.y' ⋄ a+f 5`,
		`(1&}.::'') 1 2`:                `}. 1 2`,
		`1&}. 1 2`:                      `1&}. 1 2`,
		`1 (''::(-@({."_))) 2`:          `1 (-@:{.) 2`,
		`(-@({."_)::'') 2`:              `(-@:~.) 2`,
		`(-@(+/"_)::'') 2`:              `(-@:(+/)) 2`,
		`((1 2"_ {. {.)::'') 2`:         `(1 2 {. ~.) 2`,
		`1 2 (''::(=@}: {.@# {:)) 3 4`:  `1 2 (~./.) 3 4`,
		`(<$0),<1`:                      `a:,<1`,
	} {
		expect(t, Translate, old, want)
	}
}

func expect(t *testing.T, translate func([][]string) []Translation, sentences, want string) {
	t.Helper()
	result := translate([][]string{strings.Split(sentences, " ⋄ ")})[0]
	if reason, isRefused := strings.CutPrefix(want, "!"); isRefused && (result.Sentences != nil || !strings.Contains(result.Refusal, reason)) {
		t.Errorf("%s gives %q and %q; want a refusal that says %q", sentences, result.Sentences, result.Refusal, reason)
	} else if got := strings.Join(result.Sentences, " ⋄ "); !isRefused && got != want {
		t.Errorf("%s gives %s%s; want %s", sentences, got, result.Refusal, want)
	}
}

// Each value is what J 9 prints for the sentence.
func TestPhrases(t *testing.T) {
	for sentences, want := range map[string]string{
		`|.1 2 3`:                     `3 2 1`,
		`-.0 1`:                       `1 0`,
		`{.}.1{.~3`:                   `0`,
		`+/\1 2 3`:                    `1 3 6`,
		`2+/\1 2 3`:                   `3 5`,
		`,1 2+/3 4`:                   `4 5 5 6`,
		`#\.'abc'`:                    `3 2 1`,
		`1 0 1#;.1'abc'`:              `2 1`,
		`1 2+/ . *3 4`:                `11`,
		`(1+#)5 6`:                    `3`,
		`((i.2),1+#)5 6`:              `0 1 3`,
		`(2*(-"1)+#)5 6`:              `_6 _8`,
		`([:+/*:)3 4`:                 `25`,
		`1 2+/@:*3 4`:                 `11`,
		`+/&.:*:3 4`:                  `5`,
		`+:^:3]1`:                     `8`,
		`_3:"0 i.2`:                   `_3 _3`,
		`1 2 1+//.1 2 3`:              `4 2`,
		`#>a:`:                        `0`,
		`mean=.+/%# ⋄ mean 1 2 NB. ;`: `1.5`,
		`y=.2 ⋄ y(4 : 'x|.y')i.3`:     `2 0 1`,
		`a*a=.3`:                      `9`,
		`".'%:4'`:                     `2`,
		`q:12`:                        `!no short phrase for q: y`,
		`2<\1 2 3`:                    `!no short phrase for x <\ y`,
		`b+1`:                         `!b has no value`,
		`1 +`:                         `!ill formed`,
		`- 1 +`:                       `!ill formed`,
		`(1+`:                         `!ill formed`,
		`)1+(`:                        `!ill formed`,
	} {
		got, err := valueOf(t, strings.Split(sentences, " ⋄ "))
		if reason, isRefused := strings.CutPrefix(want, "!"); isRefused && (err == nil || !strings.Contains(err.Error(), reason)) || !isRefused && got != want {
			t.Errorf("%s gives %q and %v; want %s", sentences, got, err, want)
		}
	}
}

func valueOf(t *testing.T, sentences []string) (string, error) {
	phrases, err := Phrases(sentences)
	in := interp.New(interp.Options{})
	var r interp.Result
	for _, phrase := range phrases {
		r, err = in.Eval(t.Context(), phrase)
	}
	if err != nil {
		return "", err
	}
	return r.String(), nil
}

func TestWhatIsReadIsSentAgain(t *testing.T) {
	for _, sentence := range []string{
		`{.1 2`, `1{.1 2`, `+/\1 2`, `(<\)1 2`, `1(-@:+)2`, `([: - |.)1`, `(1 + #)1`, `a:,a:`, `1,.2`, `,.2`, `3:"0 i.2`, `(3 : '}:y')1 2`,
	} {
		expect(t, func(blocks [][]string) []Translation { return Translate([][]string{Read(blocks)[0].Sentences}) }, sentence, sentence)
	}
}

func TestALaterWordHidesItsPhrase(t *testing.T) {
	got := Translate([][]string{{`(0&{@(1&{.)::'') 0{i.2 2`}})[0]
	if !slices.Equal(got.Later, []string{"Head y"}) || !slices.Equal(got.Unsent, strings.Split("&, '', (, ), 1, ::, @, m&v y, m::n y, u@v y, x {. y, {.", ", ")) {
		t.Errorf("got %+v", got)
	}
}

func TestFormOf(t *testing.T) {
	for sentence, want := range map[string]string{
		`(1&}.::'') 1 2`: "Behead y", `1(''::(+/@(*"_)))2`: "x At y", `(2&}.::'') 1 2`: "m::n y", `('y.'::'') 1`: "m::n y", `-1`: "- y",
	} {
		got := ""
		interp.New(interp.Options{Watch: func(a interp.Application) { got = FormOf(a) }}).Eval(t.Context(), sentence)
		if got != want {
			t.Errorf("the last application of %s is %q; want %q", sentence, got, want)
		}
	}
}

func TestFind(t *testing.T) {
	for text, want := range map[string]string{
		`-.`: `~. y, x ~. y`, `{.`: `x {. y, Head y`, `{.y`: `Head y`, `x {. y`: `x {. y`, `u@:v y`: `At y`, `@:`: `At y, x At y`,
		`\`: `x u/ y, u\ y, Prefix y`, `7:`: `Constant y, x Constant y`, `a:`: `Ace`, `hook`: `(u v) y, x (u v) y`, `q:`: ``,
	} {
		var forms []string
		for _, m := range Find(text) {
			forms = append(forms, m.Form)
		}
		if got := strings.Join(forms, ", "); got != want {
			t.Errorf("%s finds %s; want %s", text, got, want)
		}
	}
}

func TestSenses(t *testing.T) {
	for text, want := range map[string][2]string{
		`-.`: {"Reverse, Rotate", "Not, Less"}, `{. y`: {"Nub", "Head"}, `@.`: {"DirCyc, Permute", ""}, `x {. y`: {}, `+`: {}, `+:`: {}, `|.`: {},
	} {
		if then, now := Senses(text); then != want[0] || now != want[1] {
			t.Errorf("%s was %q and is %q; want %q", text, then, now, want)
		}
	}
}
