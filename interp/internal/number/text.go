package number

import (
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// Digits is the number of significant digits that display shows.
const Digits = 6

// AllDigits asks Format for as many digits as it takes to read the number back.
const AllDigits = -1

// String returns n as it is displayed.
func (n Number) String() string { return string(n.Format(nil, Digits)) }

// Format appends n to text. An exact whole number is written in full.
func (n Number) Format(text []byte, digits int) []byte {
	switch {
	case n.exact:
		start := len(text)
		text = strconv.AppendInt(text, n.whole, 10)
		if n.whole < 0 {
			text[start] = '_'
		}
		return text
	case !n.IsReal():
		return Real(n.im).Format(append(Real(n.re).Format(text, digits), 'j'), digits)
	case n.re < 0:
		return Real(-n.re).Format(append(text, '_'), digits)
	case n.IsInfinite():
		return append(text, '_')
	}
	return append(text, respell(strconv.FormatFloat(n.re, 'g', digits, 64))...)
}

// Fixed returns the real number n with so many decimals. A tie rounds away
// from zero, and a result of zero has no sign.
func (n Number) Fixed(decimals int) string {
	f := n.Real()
	var text string
	switch halves := math.Ldexp(f, decimals+1); {
	case n.IsInfinite():
		return n.String()
	case n.exact:
		text = strings.TrimSuffix(strconv.FormatInt(n.whole, 10)+"."+strings.Repeat("0", decimals), ".")
	case math.Abs(math.Mod(halves, 2)) == 1: // a tie, which strconv would round to even
		text = new(big.Rat).SetFloat64(f).FloatString(decimals)
	default:
		text = strconv.FormatFloat(f, 'f', decimals, 64)
	}
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	return respell(text)
}

// Exponential returns the real number n with one digit before the point and so
// many after it. A tie rounds away from zero.
func (n Number) Exponential(decimals int) string {
	value := big.NewFloat(n.Real()).SetPrec(256)
	if n.IsInfinite() {
		return n.String()
	} else if n.exact {
		value.SetInt64(n.whole)
	}
	value.Add(value, new(big.Float).SetMantExp(value, -192)) // just enough to break a tie
	return respell(value.Text('e', decimals))
}

// respell turns Go's -1.5e-07 into _1.5e_7.
func respell(text string) string {
	if mantissa, exponent, ok := strings.Cut(text, "e"); ok {
		e, _ := strconv.Atoi(exponent)
		text = mantissa + "e" + strconv.Itoa(e)
	}
	return strings.ReplaceAll(text, "-", "_")
}

// Parse reads one number as it is spelled in a sentence.
func Parse(text string) (Number, bool) {
	realText, imaginaryText, isComplex := strings.Cut(text, "j")
	re, ok := parseReal(realText)
	if !isComplex || !ok {
		return re, ok
	}
	im, ok := parseReal(imaginaryText)
	if im == Zero {
		return re, ok
	}
	return Complex(complex(re.re, im.re)), ok
}

var decimal = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^_?(\d+|\d*\.\d+)([eE]_?\d+)?$`)
})

func parseReal(text string) (Number, bool) {
	signed := strings.ReplaceAll(text, "_", "-")
	if n, err := strconv.ParseInt(signed, 10, 64); err == nil {
		return Whole(n), true
	}
	switch {
	case text == "_":
		return Infinity, true
	case text == "__":
		return Negate(Infinity), true
	case !decimal().MatchString(text):
		return Zero, false
	}
	f, _ := strconv.ParseFloat(signed, 64) // out of range gives an infinity
	if size := math.Abs(f); size >= ExactBelow && size <= 1<<63 && len(text) < 100 {
		if r, ok := new(big.Rat).SetString(signed); ok && r.IsInt() && r.Num().IsInt64() {
			return Whole(r.Num().Int64()), true // such as 1e18
		}
	}
	return Real(f), true
}
