package probe

import "sync"

// PlainUses returns a few plain sentences that apply a meaning, such as "x + y".
func PlainUses(meaning string) []string { return usesByMeaning()[meaning] }

var usesByMeaning = sync.OnceValue(func() map[string][]string {
	uses := map[string][]string{}
	for _, m := range append(meanings(), laterWords()...) {
		uses[m.name] = m.uses
	}
	return uses
})
