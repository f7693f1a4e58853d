package report

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// TestDiffOfSwappedLines takes a failure that has two shortest diffs. It must always get the same one.
func TestDiffOfSwappedLines(t *testing.T) {
	const want = "  output:   - wanted, + got\n    - 0 1\n      2 3\n    + 0 1\n"
	if got := outcome("", []string{"0 1", "2 3"}, []string{"2 3", "0 1"}); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestDiffHoldsBothOutputsWhole(t *testing.T) {
	lines := rapid.SliceOfN(rapid.SampledFrom([]string{"", "0", "1", " 2", "+++ got", "@@ -9", "- 3", `\`}), 0, 9)
	rapid.Check(t, func(t *rapid.T) {
		var want, got []string
		for range 3 {
			shared := lines.Draw(t, "shared")
			want = slices.Concat(want, lines.Draw(t, "wanted"), shared)
			got = slices.Concat(got, lines.Draw(t, "got"), shared)
		}
		var b strings.Builder
		writeDiff(&b, want, got)
		for leftOut, whole := range map[byte][]string{'+': want, '-': got} {
			var shown []string
			for line := range strings.Lines(b.String()) {
				if line[4] != leftOut {
					shown = append(shown, line[6:len(line)-1])
				}
			}
			if !slices.Equal(shown, whole) {
				t.Fatalf("without its %c lines, this is not %q:\n%s", leftOut, whole, &b)
			}
		}
	})
}
