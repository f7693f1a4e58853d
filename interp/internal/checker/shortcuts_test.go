package checker

import (
	"fmt"
	"strings"
	"testing"

	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut"
)

const (
	atomicMonads = `- % <: >: ~. | * <. >. + ^ ^. ^: ! o. 1&o. (>:*<:) (+%) *~ 2&| -&0.5 -@| %&>: -"0 (1&<+.<&5) <.|:0`
	atomicDyads  = `+ + + - * % <. >. | *. +. < = > <: ~: >: +: *: ! ^ ^. o. -~ +~ (+%) (+*-) +&- -@* +"0 =|:0.25 <|:0 <.|:0 >.|:0.25 o.|:90`

	// Huge, tiny and infinite atoms, and whole numbers where tolerance and exactness begin to matter.
	poolExtreme atomPool = "1e308 _1e308 1e200 1e_200 5e_324 _ __ 0 1 _1 1e20 _1e20 0.5"
	poolEdge    atomPool = "94906267 4294967296 17592186044416 17592186044417 9007199254740991 _4611686018427387904 1 2 0 _3"
)

// shortcutCase is a sentence, and the shortcut that it must be seen to take.
type shortcutCase struct{ sentence, taken string }

// casesOf reads lines that each name a shortcut, as Shortcuts.Taken does, and then
// give sentences that take it. Three blanks part them.
func casesOf(text string) (cases []shortcutCase) {
	for line := range strings.Lines(strings.TrimSpace(text)) {
		fields := strings.Split(strings.TrimSpace(line), "   ")
		for _, sentence := range fields[1:] {
			cases = append(cases, shortcutCase{sentence, fields[0]})
		}
	}
	return cases
}

// TestShortcuts runs sentences with the shortcuts on and off, on small arguments of
// every type. f is an atomic monad, and u and v are atomic dyads.
func TestShortcuts(t *testing.T) {
	for _, c := range casesOf(`
		<. atoms y   f y   (<.,f)"0 y
		u..n atoms y   f..k y
		u..n y   (1&}.).._ y   {..._ y   (<.@(%&2)@|@,).._ y
		u"v atoms y   f"-y   -"^.y
		u"v atoms x y   x u"(1&+)y
		+ atoms x y   x u y   (<y)(x&u@>)@{:"0(1 2+k)
		# y   #y
		# x y   k#w   x#y   (0<,y)#,y
		, x y   x,y   (40$,y),x   x,40$,y   ((40$y),y),0{y   (0{y),y,40$y   (40$y),0$x   '',40$y
		; x y   x;y
		$ y   $y
		< y   <y
		,: y   ,:y
		,: x y   x,:y   y,:-.y
		-: x y   x-:y   y-:y+0   (<x)-:<y
		": y   ":y   ":0{,y   ":k-2
		". y   ".":y   ".' 00',(":k),(k$' '),(k#'9999 '),(16+k)$'9'   ".k{.'7 '
		$ x y   (k,2)$y   70$y   (9 9$k<2),0{,y
		{ x y   (k-1){,y   (<k|$y){y
		%. y   %.y   %.(i.3 2),2$,y
		= y   =<"0 y   (=|:0.25)<"_1 y
		u\ y   {:\y   }:\y   >.&f\y   u&|\y   u&<.\y   *.\0,,y
		m} x y   (0{,x)(<(0 _1);k-1)}y   w(<,<_1 0)}y   x''}y   (0{,x)''}y
		m"v x y   (2 2$1 1,k,_2)3"(+/@,)5 6$,y   (2 2$1 2 2 3)3"{:5 6$,y   (k+1)3"(u/)20$y
		-. y   -.y
		-. x y   (k-2)-.y   x-.y   (k-i.1}.$y)-.y
		\. y   \.y
		\. x y   (k|i.#$y)\.y   x\.y
		{ y   {w;,x
		{ frames x y   x{y   ((k-2),_1){y   (x<1){y   (<"1(2 2$k,_1 0)){y
		{. x y   (k-2){.y   (3 _1 2-k){.y   (2 _4+k){.y
		}. y   }.y   }.x;y;x;<w
		}. x y   (k-2)}.y   (1 _2+k)}.y
		i. y   i.k,2-k
		i. frames x y   (,x)i.y   (20$,x)(i.|:0.25)20$,y
		m&v frames y   (,x)&i.y
		u~ frames x y   y i.~,x
		i. x y   (,x)i.0{,y   (,x)(i.|:0)0{,y
		e. frames x y   x e.y
		u&n frames y   e.&x y
		e. x y   (0{,x)e.y   x(e.|:0.25)0{,y
		E. x y   w E.y   (2{.,y)E.,y   (1{.y)(E.|:0)y
		= y   =y   (=|:0.25),y
		~: y   ~:y   {.y   (~:|:0)y
		~. x y   x~.y   (,x)(~.|:0),w
		/: y   /:y   x/:y
		\: y   \:y
		/: x y   /:~,y   /:~(,y),,y
		\: x y   \:~,y
		#. x y   (,x)#.,y   k#.,y
		#. frames x y   x#.y   2 #.y
		#: y   #:y
		#: frames x y   (k+1 2 3)#:y   (,w)#:y   (0,k,_2)#:y
		@. y   @./:,y   @.@./:,y   @.x;y   @.(k,0);1 0 3
		@. x y   (k,_1)@.y   ((0 _1);k-2)@.y   x@.y
		@: y   @:/:,y   @:(0{,x)@:i.23
		@: frames x y   x@:i.k   x@:i.23
		? frames y   ?y   ?1+k+i.2 2
		? x y   k?0{,y   k?k+3   (k+1)?1000
		u/ y   u/y   ,/y   ;/y
		u/ x y   k u/y   k u/,y,y   k,/y   (17+k)u/40$,y
		u\ y   u\y
		u\ x y   x u\w   x(u/@,"1)\y   x(-:"1)\y   x(,"0)\w
		m..v x y   x(1..u)y
		m} y   (2|k+i.1}.$y)}y   (k-i.1}.$y)}y   k}y
		m} x y   (0{,x)(k-2)}y   w(0 _1)}y   (0{,x)(<0 _1)}y   x(<<'')}y
		u} x y   x-.}y   (0{,x)(0&{)}y
		u..v x y   ((3$,y),..*3$,x);(1 3$,y),..*3$,x   y u..v \.y   y+..*\.y   y u..v(_1{$y)$,x
		m"v y   (k-2)"<,y   _1"#,y   (k-2)"(u/),y
		m"v x y   (2|k+i.#y)((k-2)"<)y   (0<3|k+i.#y)((k-2)"(u/))y   (k<2)(1"#)y   (k,:_2 1)3"< y   (k+1 1)_3"(+/@,)y   (2 1$2,k)_3"< y
		u"n frames y   u/"0 y   u/"1 y   u/"_1 y   u\"1 y   ,/"2 y   ;/"2 y   <"1 y   (+/%#)"1 y   (-f@(u/))"1 y   -."1 y   \."2 y   /:"1 y   /:~"1 y   \:~"_1 y
		u"n frames y   (k-2)&{."1 y   1&}."_1 y   k&-."1 y   (0 _1&{,u/)"1 y   w&,"1 y   ,&w"_1 y   ($,#)"2 y   +\"-."1 y   (,:7"1)"1 y   #."2 y
		u"n frames x y   x u"1 y   w u"0 1 y   w u"1 _1 y   x,"1 y   x,"0 y   x,:"_1 y   x-:"1 y   (k-2){"1 y   (2|i.$y){"1 y   x(u,v)"0 y   x u&(v/)"1 y
		u"n frames x y   x}:"1 y   w{:"_ 1 y   x(u..v)"1 y   k$"1 y   k#"1 y   x/:"1 y   (,w)i."1 y   x(<@,)"1 y   y i."1 (0{,x)   (0{,x)e."1 y   (0{"1 x)e."0 1 y   (0{"1 x)i."1 0~y   (k-0{"1 i.$y)-."0 1 y   (0{"_1 x)-."_1 y
		u"n frames x y   x i."1 y   x e."1 y   y i."1 _ w   w e."_ 1 y   y e."1 -."1 y   y i."1 2 y,:"1 y
		u"n frames y   ~:"1 y   ~:"2 y
		u"v frames y   #">y   f">y
		u&v frames y   $&>y   #&>y   f&>y
		> frames y   >y   >x;y
	`) {
		t.Run(c.sentence, func(t *testing.T) {
			compareShortcuts(t, 250, c, func(s sampler) []string {
				shape := s.shape(0, 3)
				pool := drawOneOf(s, s.numbers(), s.reals(), poolIntegers, poolCounts, poolLarge, poolEdge, poolExtreme, poolAwkward, s.anyPool(), s.anyPool())
				y := s.noun(shape, pool)
				if pool == poolCounts && s.oneIn(2) {
					y = "1<" + y // stored as bits
				}
				return []string{
					"f=." + s.word(atomicMonads), "u=." + s.word(atomicDyads), "v=." + s.word(atomicDyads), fmt.Sprint("k=.", s.between(0, 4)),
					"y=." + y, "x=." + s.noun(s.agreeing(shape), drawOneOf(s, pool, pool, s.numbers())), "w=." + s.noun(s.frame(), pool),
				}
			})
		})
	}
}

// longLists draws x and y as lists of n atoms of one pool, in which some are rare.
func (s sampler) longLists(n int, verbs string) []string {
	pool := drawOneOf(s, poolBits, poolIntegers, poolCounts, poolFractions, poolNear, poolComplex, poolLetters, poolLarge, poolEdge, poolExtreme)
	list := func() string {
		text := fmt.Sprintf("%d$(<.11*(1|%d*^:i.%d)^%d){%s", n, s.between(1, 99), min(n, 1100), s.between(1, 3), s.noun([]int{11}, pool))
		if pool == poolBits && s.oneIn(2) {
			return "0<" + text // stored as bits
		}
		return text
	}
	return []string{"f=." + s.word(atomicMonads), "u=." + s.word(verbs), "v=." + s.word(verbs), "x=." + list(), "y=." + list()}
}

// TestShortcutsAboveThresholds reaches the methods that short arguments do not.
func TestShortcutsAboveThresholds(t *testing.T) {
	const verbs = `+ + - * % <. >. *. +. | ^ = ~: < >: +:`
	for _, c := range casesOf(`
		<. atoms y   f y   (<.;f)y   (<.;f)y=0{y
		+ atoms x y   x u y   (0{x)u y   (x+0)u 1=y
		| atoms x y   (0{x)|y   (3,3,(1097$x),3)|y   9223372036854775807|y
		u/ y   u/y   u/2 1100$y   u/300 3$y
		u/ y   +/600 11$y=0{y
		u/ x y   3 u/40$y   2 u/6 300$y   20 u/50$y   7<./60$y   9>./30 2$y
		{. x y   90{.9$y   _90{.1 0,:0{y   9 _9{.2 2$y=0{y
		{ frames x y   (90$x=0{x){2$y   (90$x=0{x){1 0
		, x y   (90$x=0{x),3$y   0 1,90$x=0{x
		m} x y   (0{y)(3 70)}90$x=0{x   1 0(3 70)}90$0
		m"v x y   (90$x=0{x)(2"#)90$y
		u\ y   u\60$y   u\30 3$y   u\0+60$y=0{y   u\43$y=0{y   =\43$y=0{y   ~:\43$y=0{y
		# x y   (150$x=0{x)#150$y
		u\ x y   (3$x)u\y
		u"n frames y   u/"1(100 11$y)   u/"1(50 3$y=0{y)   u/"1(50 13$y=0{y)   u\"1(20 11$y)
		u"n frames y   +/"2(2 300 9$y=1{y)   -."1(9 70$y)
		u"n frames x y   (100$x)u"0 1(100 11$y)   (11$x)u"1(100 11$y)
		i. frames x y   (30$x)i.30$y   (<"1(20 2$x))i.<"1(20 2$y)
		~: y   {.60$y   {.40 2$y   ~:20 3$0.5*y
		/: x y   /:~60$y
		E. x y   (2$y)E.40$y   (3$x)E.80$y=0{y   (3$x=0{x)E.80$y=0{y   (0{x)E.70$y=0{y
		u..v x y   (9 9$x)+..*9 9$y   (9 9$x=0{x)+...*.9 9$y=0{y   (2 3$x)u..v 3 1100$y   (9 70$x=0{x)u..v 70 9$y=0{y
		u"n frames x y   (i.20)-."0 1(20 11$y)   (20 40$x),"1(20 3$y)
	`) {
		t.Run(c.sentence, func(t *testing.T) {
			compareShortcuts(t, 40, c, func(s sampler) []string { return s.longLists(1100, verbs) })
		})
	}
}

// TestShortcutsOnLongCuts has pieces enough to be grouped by length. The definition is slow on those, so the samples are few.
func TestShortcutsOnLongCuts(t *testing.T) {
	for _, c := range casesOf(`
		m"v x y   (360$1 1 1 1 1 1 1 1 0 0 1 0)(1"(u/@f))360$y   (300$1 1 0 1 1 1 1 1)(2"$)300 2$y
		m"v x y   (580$1 0 1 0 1 0 1 0 0)(_1"(0&{))580$y
	`) {
		t.Run(c.sentence, func(t *testing.T) {
			compareShortcuts(t, 10, c, func(s sampler) []string { return s.longLists(600, `+ - * >. =`) })
		})
	}
}

// TestShortcutsOnLongGrades has items enough to be sorted by counting.
func TestShortcutsOnLongGrades(t *testing.T) {
	onlyIfLong(t)
	for _, c := range []shortcutCase{{`/:130$y`, `/: y`}, {`\:130 3$y`, `\: y`}, {`/:"1(2 130$y)`, `u"n frames y`}} {
		compareShortcuts(t, 16, c, func(s sampler) []string { return s.longLists(400, `+`) })
	}
}

// TestShortcutsOnSeveralCores has arguments so long that the loops share them out.
func TestShortcutsOnSeveralCores(t *testing.T) {
	for _, c := range casesOf(`
		+ atoms x y   (x+y)u y
		u"n frames y   u/"1(14000 10$y)   -."1(700 200$y)
		u/ y   u/2 70000$y
		{ frames x y   (140000$3 _1 70000){y
	`) {
		t.Run(c.sentence, func(t *testing.T) {
			compareShortcuts(t, 6, c, func(s sampler) []string {
				return []string{"u=." + s.word(`+ - >. <`), "x=.140000$" + s.noun([]int{7}, poolIntegers), "y=.140000$" + s.noun([]int{11}, poolFractions)}
			})
		})
	}
}

// TestErrorsOnSeveralCores puts the one faulty atom in the last core's share.
func TestErrorsOnSeveralCores(t *testing.T) {
	for _, sentence := range []string{`/:(i.140000),0j1`, `/:"1(14000 10$(i.139999),0j1)`, `((140000$0),2){0 1`, `((139999$0),2)}i.2 140000`} {
		if quick := newQuickMachine(); quick.run(sentence).fault == nil {
			t.Errorf("%s gives no error", sentence)
		}
	}
}

// TestShortcutsOnCloseNumbers searches among numbers that each equal many others.
func TestShortcutsOnCloseNumbers(t *testing.T) {
	compareShortcuts(t, 60, shortcutCase{"x i.y", "i. frames x y"}, func(s sampler) []string {
		centre := s.word(`1 _1 0.3 1e_310 1e13 1.7e13 1e15 9007199254740992 1e300 3j4`)
		list := func(n int) string {
			return fmt.Sprintf("0.5 _ __ 0,%s*1+1e_15*_150+300|<.%d*^:i.%d", centre, s.between(1, 999), n)
		}
		return []string{"x=." + list(drawOneOf(s, 30, 100)), "y=." + list(8)}
	})
}

// TestShortcutsOnCloseRows takes the nub of rows whose atoms lie close together, about the edge of a bucket.
func TestShortcutsOnCloseRows(t *testing.T) {
	compareShortcuts(t, 60, shortcutCase{"~:y", "~: y"}, func(s sampler) []string {
		offsets := s.noun([]int{6, drawOneOf(s, 1, 2)}, "0 0 _700 _200 200 700")
		return []string{fmt.Sprintf("y=.1.5+(2^_52)*%s+%s", s.word(`0 699051`), offsets)}
	})
}

// TestLongScans holds the rulings on rounding. The first 256 items of a scan are as
// defined. A later one may round otherwise, but is finite if it is so defined, and
// does not depend on those after it.
func TestLongScans(t *testing.T) {
	plain, quick := newPlainMachine(), newQuickMachine()
	checkSamples(t, samples(150), func(s sampler) {
		sentences := s.longLists(290, `+ + - * * <. *. +. = <`)
		if s.oneIn(2) { // nothing happens until the short way has begun
			sentences = append(sentences, "y=.(250$u/''),40$y")
		}
		for _, sentence := range sentences {
			plain.run(sentence)
			quick.run(sentence)
		}
		want, got := plain.run(`want=.u\y`), quick.run(`got=.u\y`)
		if want.fault != nil {
			return
		} else if got.fault != nil {
			s.Fatalf("%s\ngives %s", strings.Join(sentences, "\n"), quick.show(got))
		}
		quick.Assign("want", want.value, true)
		for _, law := range []string{
			`(256{.got)(-:|:0)256{.want`,
			`*./(_=|want)+._>|got`,
			`(270{.got)-:u\270{.y`,
			`*./(1e9<>./|y)+.(_=|want)+.1e_9>(|got-(_>|want)*want)%1+|want`,
		} {
			if z := quick.run(law); z.fault == nil && quick.show(z) != "1" {
				s.Fatalf("%s\n%s is false", strings.Join(sentences, "\n"), law)
			}
		}
	})
}

// TestScansAtTheEdgeOf64Bits has scans in which the order of the arithmetic decides what is exact.
func TestScansAtTheEdgeOf64Bits(t *testing.T) {
	for _, sentence := range []string{
		`+.\6 _9223372036854775808 0 0`, `*.\0,1e15+i.30`, `+\(256$0),_9223372036854775807 9223372036854775806 5`,
	} {
		plain := newPlainMachine()
		if want, got := plain.run(sentence), newQuickMachine().run(sentence); want.fault != nil || !plain.same(want, got) {
			t.Errorf("%s\nplain: %.80s\nquick: %.80s", sentence, plain.show(want), plain.show(got))
		}
	}
}

// TestScansPastAZero has products whose factors after a 0 are multiplied first, and may have no product.
func TestScansPastAZero(t *testing.T) {
	plain, quick := newPlainMachine(), newQuickMachine()
	for _, sentence := range []string{
		`*\(256$1),0 _j_ 1j1`, `*\0,300$1e2j1`, `*\0,(300$1e2j1),0`, `*\0,300$_1e2`, `*\1e300j1 1e300 0,300$0j1`, `*\(256$1),0 _ 0j1 0 2`,
	} {
		if want, got := plain.run(sentence), quick.run(sentence); !plain.same(want, got) {
			t.Errorf("%s\nplain: %.80s\nquick: %.80s", sentence, plain.show(want), quick.show(got))
		}
	}
	if quick.Taken[`u\ y`] == 0 {
		t.Error("the shortcut was never taken")
	}
}

// TestShortcutsOnLargeDeterminants expects elimination to agree with expansion by minors.
func TestShortcutsOnLargeDeterminants(t *testing.T) {
	for _, pool := range []atomPool{poolIntegers, poolFractions, poolComplex} {
		quick := newQuickMachine()
		checkSamples(t, samples(3), func(s sampler) {
			quick.must(s, "y=.(3*=i.7)+"+s.noun([]int{7, 7}, pool))
			before := quick.Taken["u..v y"]
			if got, want := quick.run("-..*y"), quick.run(`(-"0)..*y`); !got.agrees(want) || quick.Taken["u..v y"] != before+1 {
				s.Fatalf("elimination gives %s, and minors %s", quick.show(got), quick.show(want))
			}
		})
	}
}

// quickMachine is a machine that takes shortcuts, and counts them.
type quickMachine struct {
	plainMachine
	Taken map[string]int
}

func newQuickMachine() quickMachine {
	m := quickMachine{newPlainMachine(), map[string]int{}}
	shortcut.Install(m.Machine, m.j).Taken = m.Taken
	m.j.Teach()
	return m
}

// compareShortcuts expects the very same value with shortcuts and without, or the same
// class of error. Only a limit error may come sooner without them.
func compareShortcuts(t *testing.T, n int, c shortcutCase, draw func(sampler) []string) {
	plain, quick := newPlainMachine(), newQuickMachine()
	plain.MaxMemory, quick.MaxMemory = 32<<20, 32<<20
	taken := 0
	checkSamples(t, samples(n), func(s sampler) {
		sentences := draw(s)
		for _, sentence := range sentences { // the same nouns, stored in the same way
			quick.must(s, sentence)
			if name, _, _ := strings.Cut(sentence, "=."); strings.Contains("fuv", name) {
				plain.must(s, sentence)
			} else {
				plain.Assign(name, quick.Find(name), true)
			}
		}
		clear(quick.Taken)
		got := quick.run(c.sentence)
		taken += quick.Taken[c.taken]
		if got.isLimit() || got.value != nil && got.value.(machine.Array).Len() > 200_000 {
			return
		}
		if want := plain.run(c.sentence); !want.isLimit() && !plain.same(want, got) {
			s.Fatalf("%s\n%s\nplain: %.300s\nquick: %.300s", strings.Join(sentences, "\n"), c.sentence, plain.show(want), quick.show(got))
		}
	})
	if taken == 0 && isLong() { // fewer samples may all miss it
		t.Errorf("the shortcut %s was never taken", c.taken)
	}
}

func (z valueOrFault) isLimit() bool { return z.fault != nil && z.fault.Class == fault.Limit }

func (m plainMachine) same(a, b valueOrFault) bool {
	return a.agrees(b) && (a.fault != nil || m.show(a) == m.show(b))
}
