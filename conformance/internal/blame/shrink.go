package blame

import (
	"fmt"

	"example.org/j90/interp"
)

// longExample is the length of a sentence that is worth some more questions to shorten.
const longExample = 40

// smallest returns, for each manner among the first faults of some diagnoses, the fault with the smallest example.
func smallest(found []Diagnosis) (faults []*Fault) {
	places := map[manner]int{}
	for _, d := range found {
		if len(d.Faults) == 0 || d.Faults[0].question == nil {
			continue
		}
		f := &d.Faults[0]
		i, isSeen := places[f.manner()]
		if !isSeen {
			places[f.manner()] = len(faults)
			faults = append(faults, f)
		} else if Compare(f.Example, faults[i].Example) < 0 {
			faults[i] = f
		}
	}
	return faults
}

// shrinkExamples shortens the smallest example of each bug, by halving its arguments for as long as it stays wrong.
func (l *lab) shrinkExamples(found []Diagnosis) {
	faults := smallest(found)
	l.each(len(faults), func(i int) {
		q := &inquiry{lab: l}
		for f := faults[i]; f.wrongStep != nil && len(f.Sent) > longExample; {
			half, ok := q.halved(*f)
			if !ok {
				return
			}
			*f = half
		}
	})
}

// halved returns a fault like f, but on half the items of one argument or of both.
func (q *inquiry) halved(f Fault) (_ Fault, ok bool) {
	s := f.wrongStep
	if written(s.Y) == "" || s.isDyad() && written(s.X) == "" {
		return Fault{}, false
	}
	for _, x := range halves(s.X) {
		for _, y := range halves(s.Y) {
			half := q.stepOf(s.meaning, s.on(x, y))
			if half == nil || half.class() != s.class() || half.X.Equal(s.X) && half.Y.Equal(s.Y) {
				continue
			}
			for _, other := range withoutExcused(q.examine(half)) {
				if other.manner() == f.manner() && Compare(other.Example, f.Example) < 0 {
					return other.Fault, true
				}
			}
		}
	}
	return Fault{}, false
}

// halves returns phrases for each half of the items of a noun, if it has several, and then for the whole.
func halves(v interp.Value) []string {
	whole := written(v)
	if len(v.Shape()) == 0 || v.Shape()[0] < 2 {
		return []string{whole}
	}
	n := v.Shape()[0] / 2
	return []string{fmt.Sprintf("(%d{.%s)", n, whole), fmt.Sprintf("(%d}.%s)", n, whole), whole}
}
