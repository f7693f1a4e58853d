package fromkernel

import (
	"sync"

	"example.org/j90/interp"
)

// application is a primitive, and the small whole atoms that it is applied to. A monad has -1 for x.
type application struct {
	spelling string
	x, y     int64
}

// results holds the noun of each application that some kernel has worked out.
var results sync.Map

// remember makes each loaded primitive run its text only once for the same small whole atoms.
// That saves most of the time, since one x i.y works out 1*.1 by Euclid's algorithm again and again.
func (k *kernel) remember() {
	for spelling, word := range k.words {
		v, isVerb := word.(*verb)
		if !isVerb || spelling == "?" || spelling == `".` {
			continue
		}
		for valence, run := range v.cases {
			if run != nil && !v.hosted[valence] {
				v.cases[valence] = once(spelling, valence, run)
			}
		}
	}
}

func once(spelling string, valence int, run func(x, y noun) noun) func(x, y noun) noun {
	return func(x, y noun) noun {
		key := application{spelling: spelling, x: small(x), y: small(y)}
		if key.y < 0 || key.x < 0 && valence == 1 {
			return run(x, y)
		}
		z, known := results.Load(key)
		if !known {
			z = run(x, y)
			results.Store(key, z)
		}
		return z.(noun)
	}
}

// small returns a whole atom from 0 to 255, and -1 for anything else.
func small(y noun) int64 {
	if y.Kind() != interp.Numbers || len(y.Shape()) > 0 {
		return -1
	}
	atoms, err := interp.Atoms[int64](y.Value)
	if err != nil || atoms[0] > 255 {
		return -1
	}
	return max(-1, atoms[0])
}
