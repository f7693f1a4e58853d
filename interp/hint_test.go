package interp_test

import (
	"errors"
	"strings"
	"testing"

	"example.org/j90/interp"
)

// TestHabitsGetThe1990Form checks that each mistake draws its advice, and that the
// advice, when followed, gives what APL or J 9 gives for the mistake.
func TestHabitsGetThe1990Form(t *testing.T) {
	const names = "a=.y=.10 20 30\nt=.i.2 2\ni=.1\nj=.0\nx=.2\nm=.1 0 1 1\ntest=.1\nno=.5\nyes=.6\nsum=.+/\\\n"
	for _, c := range []struct{ mistake, advice, followed, want string }{
		{`+/\1 2 3`, `+\y`, ``, `10 30 60`},
		{`+/\1.5 2 3`, `+\y`, ``, `10 30 60`},
		{`sum 1 2 3`, `+\y`, ``, `10 30 60`},
		{`5*/y`, `x u\y`, `5*\y`, `50 100 150`},
		{`*: 4`, `y*y`, ``, `100 400 900`},
		{`+/*:&>1;2`, `*~y`, ``, `100 400 900`},
		{`+: 4`, `2*y`, ``, `20 40 60`},
		{`-: 4`, `y%2`, ``, `5 10 15`},
		{`+. 3j4`, `y o.~\9 11`, `3j4 o.~\9 11`, `3 4`},
		{`*. 0j2`, `y o.~\10 12`, `0j2 o.~\10 12`, `2 1.5708`},
		{`if. 1 do. 2 end.`, `(test){no,yes`, ``, `6`},
		{`while. 1 do.`, `assign $. to branch`, `(('$.=.>(test){no;yes';'no) $.=.9';'yes) 7')::'') 0`, `7`},
		{`else. 3`, `control words`, `1`, `1`},
		{`('for_k. y. do.'::'') 1`, `control words`, `1`, `1`},
		{`a[1]`, `i{a`, ``, `20`},
		{`1+(t)[1;0]`, `(<i;j){a`, `(<i;j){t`, `2`},
		{`a[1]←2`, `a=.x (i)}a`, `{:a=.x (i)}a`, `10 2 30`},
		{`+/[1]t`, `+/"1 y`, `+/"1 t`, `1 5`},
		{`[1, 2, 3]`, `1 2 3`, ``, `1 2 3`},
		{`1 0 1/y`, `1 0 1#y`, ``, `10 30`},
		{`m\y`, `(m*+\m){0,y`, ``, `10 0 20 30`},
		{`f=.3 : 'y+1'`, `'y.+1'::''`, `('y.+1'::'') 1`, `2`},
		{`f=.4 : 'x+y'`, `''::'x.+y.'`, `1 (''::'x.+y.') 2`, `3`},
		{`{{z+1}}`, `'y.+1'::''`, `('y.+1'::'') 1`, `2`},
		{`a +/ .* a`, `+..*`, `a+..*a`, `1400`},
		{`x∘.+y`, `x+\y`, ``, `12 22 32`},
		{`b=1`, `=. assigns`, `{:b=.1`, `1`},
		{`>:^:3 (1)`, `u..n`, `>:..3 (1)`, `4`},
		{`<;._1 ' a b'`, `_1"<y`, `#_1"<' a b'`, `2`},
		{`{{y+1}} 3`, `'y.+1'::''`, `('y.+1'::'') 3`, `4`},
		{`1.5e-3`, `1e_3`, ``, `0.001`},
		{`1r4`, `1%3`, `1%4`, `0.25`},
		{`!20x`, `leave out the x`, `!20`, `2432902008176640000`},
		{`1p1`, `o.1`, ``, `3.14159`},
		{`16bff`, `16#.15 15`, ``, `255`},
		{`2*3.`, `3.0`, ``, `3`},
		{`#>a:`, `<''`, `#><''`, `0`},
		{`a := 1`, `a=.1`, `{:a=.1`, `1`},
		{`b <- 1`, `a=.1`, `{:a=.1`, `1`},
		{"+`-", `(test){no,yes`, ``, `6`},
		{`quit`, `)off`, `1`, `1`},
		{`help`, `)help`, `1`, `1`},
		{`"Hello, world"`, `'abc'`, ``, `abc`},
		{`s=."abc"`, `'abc'`, ``, `abc`},
		{`4/2`, `x%y`, `4%2`, `2`},
		{`|: t`, `\.y`, `,\.t`, `0 2 1 3`},
		{`1 0|:t`, `\.y`, `,\.t`, `0 2 1 3`},
		{`1 2 +/@:* 3 4`, `u@(v"_)`, `1 2+/@(*"_)3 4`, `11`},
		{`1 2 1 +//. y`, `(=x)u@#y`, `(=1 2 1)+/@#y`, `40 20`},
		{`'p q'=.1 2`, `a=.1`, `{:a=.1`, `1`},
		{`(2*-) 3`, `(2"_ * -)`, `(2"_ * -) 3`, `_6`},
		{`f=.1+-`, `(2"_ * -)`, `(1"_ + -) 3`, `_2`},
		{`(1,{:) 3`, `a fork cannot start with a noun`, `(1"_,{:) 3`, `1 3`},
		{`(- a + *) 3`, `a fork cannot start with a noun`, `(- 2"_ + *) 3`, `0`},
		{`(i.3 2)i.2 3`, `(<"1 x)i.<"1 y`, `(<"1 i.3 2)i.<"1 (2 3)`, `1`},
		{`(1 2)(3 4)`, `x;y`, `#1 2;3 4`, `2`},
		{`b=.1 ⋄ b+1`, `(b)}:(a)`, `(b+1)}:(b=.1)`, `2`},
	} {
		in := interp.New(interp.Options{})
		_, err := in.Run(t.Context(), nil, names+c.mistake)
		if e, ok := errors.AsType[*interp.Error](err); !ok || !strings.Contains(e.Cause, c.advice) {
			t.Errorf("%s: got %v, want the advice %s", c.mistake, err, c.advice)
		}
		if c.followed == "" {
			c.followed = c.advice
		}
		var got strings.Builder
		if _, err := in.Run(t.Context(), &got, c.followed); err != nil || got.String() != c.want+"\n" {
			t.Errorf("%s: got %q and %v, want %s", c.followed, &got, err, c.want)
		}
	}
}

func TestAdviceReplacesWhatWouldMislead(t *testing.T) {
	for sentence, misleading := range map[string]string{`(1,{:) 3`: "partner", `(i.3 2)i.2 3`: "frames"} {
		if _, err := interp.New(interp.Options{}).Eval(t.Context(), sentence); err == nil || strings.Contains(err.Error(), misleading) {
			t.Errorf("%s: %v", sentence, err)
		}
	}
}

func TestOtherErrorsGetNoAdvice(t *testing.T) {
	for _, sentence := range []string{`1 2+i.3`, `'if. a[1] +/\'+1`, `b+1 NB. if. +/\`, `2 2 2+/\b`, `1+b=1`,
		`1.5@:'abc'`, `(0.5)@:'abc'`, `/.1 2`, `+|:3`, `+"a"b`, `(2*3`, `=|:2 (1)`} {
		if _, err := interp.New(interp.Options{}).Eval(t.Context(), sentence); err == nil || strings.Contains(err.Error(), ";") {
			t.Errorf("%s: %v", sentence, err)
		}
	}
}
