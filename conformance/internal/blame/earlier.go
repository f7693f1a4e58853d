package blame

// History tells what a failure that passes alone needs before it.
type History int

// The histories.
const (
	Unsteady  History = iota // the same run does not always fail, or never does again
	SpoiledBy                // one earlier case
	NeedsMany                // all the earlier cases from some one
)

// Earlier finds what made a case fail that passes alone. It ran after n others. The function fails
// runs those from first up to end, and then the case, on a new interpreter, and reports whether the
// case fails. Earlier returns the history, and the index of the case to blame or of the first of many.
//
// It claims only what it has seen Tries times in a row: that the case fails after those, and passes alone.
func Earlier(n int, fails func(first, end int) bool) (_ History, first int) {
	// Take twice as many of the latest each time until it fails, and then halve the gap.
	tooFew, enough := 0, 1
	for enough < n && !fails(n-enough, n) {
		tooFew = enough
		enough *= 2
	}
	enough = min(enough, n)
	for enough-tooFew > 1 {
		if middle := (tooFew + enough) / 2; fails(n-middle, n) {
			enough = middle
		} else {
			tooFew = middle
		}
	}
	first = n - enough

	always := func(first, end int, wanted bool) bool {
		for range Tries {
			if fails(first, end) != wanted {
				return false
			}
		}
		return true
	}
	switch {
	case n == 0 || !always(n, n, false):
		return Unsteady, 0
	case always(first, first+1, true):
		return SpoiledBy, first
	case always(first, n, true):
		return NeedsMany, first
	}
	return Unsteady, 0
}
