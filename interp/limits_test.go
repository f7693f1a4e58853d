package interp_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"example.org/j90/interp"
)

func TestLimitsLeaveTheInterpreterWorking(t *testing.T) {
	in := interp.New(interp.Options{Limits: interp.Limits{Memory: 32 << 20}})
	expect(t, in, "", "kept=.7", `double=.'y.;<y.'::''`)
	for _, sentence := range []string{
		`i.1e15`, `1e10 1e10 1e10$0`, `+\~i.1e6`, `(300$1)$0`, `<"0 i.1e6`, `1e12 0$0`, `1e9":1`,
		`('$:y.'::'') 0`, `".s=.'".s'`,
		strings.Repeat("(", 2e6) + "1" + strings.Repeat(")", 2e6), `<..20000 (0)`, "+" + strings.Repeat("/", 20000),
		`double..60 (1)`, `":double..60 (1)`, `(double..60 (1))&,`,
		`('$.=.0 }: y.=.y.,y.'::'') 1`, `('$.=.0 }: y.=.y.;1e4$0.5'::'') 1`,
	} {
		expect(t, in, "limit error\n7", sentence, "kept")
	}
}

func TestMemoryCountsWhatIsHeld(t *testing.T) {
	in := interp.New(interp.Options{Limits: interp.Limits{Memory: 20 << 20}})
	expect(t, in, "limit error", "a=.i.1e6", "b=.<i.1e6", "same=.a;a;b", "c=.i.1e6")
	expect(t, in, "1000000", "a=.same=.0", "#c=.i.1e6")
}

func TestLimitsAreAdjustable(t *testing.T) {
	const count = `(('$.=.1+y.>0';'0';'1+$:y.-1')::'') `
	expect(t, interp.New(interp.Options{}), "20000", count+"20000")
	expect(t, interp.New(interp.Options{Limits: interp.Limits{Calls: 10, Nesting: 2, Rank: 2, Time: 50 * time.Millisecond}}),
		"9"+strings.Repeat("\nlimit error", 4), count+"9", count+"10", "(((1)))", "i.1 1 1", `'0'".'-.._ (1)'`)
}

func TestCancelStopsAnySentence(t *testing.T) {
	in := interp.New(interp.Options{})
	expect(t, in, "", "kept=.7", `double=.'y.;<y.'::''`)
	for _, sentence := range []string{
		`('$.=.0'::'') 0`, `>:..1e18 (0)`, `%\1+i.1e6`, `+..*i.20 20`, `%.?1500 1500$9`, `m+..*m=.i.2000 2000`,
		`(1e5$'a')E.1e7$'a'`, `(double..60 (1))-:double..60 (1)`, `'0'".'-.._ (1)'`, `(-.._)@>:"0 i.0`,
		`(f=:('$.=.1+20000>n=:n+1';'-.._ (1)';'f"0 i.0')::'') n=:0`, `(f=:('$.=.1+y.>0';'-.._ (1)';'''0''".''f y.-1''')::'') 20000`,
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		start := time.Now()
		_, err := in.Eval(ctx, "kept=."+sentence)
		cancel()
		if !errors.Is(err, context.DeadlineExceeded) || time.Since(start) > 10*time.Second {
			t.Errorf("%s gives %v after %v", sentence, err, time.Since(start))
		}
		expect(t, in, "7", "kept")
	}
}
