package definition

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

// Find is spec.Find, with an error if there is no entry. That gives the 1990 form of a word of
// later J or of APL.
func Find(query string) ([]spec.Entry, error) {
	if entries := spec.Find(query); entries != nil {
		return entries, nil
	}
	words := interp.Words(query)
	if isControl := len(words) == 2 && strings.HasSuffix(query, "."); len(words) == 1 || isControl { // if. is i and f.
		_, err := interp.New(interp.Options{Limits: interp.Limits{Time: time.Second}}).Eval(context.Background(), query)
		if e, ok := errors.AsType[*interp.Error](err); ok && (e.Class == interp.SpellingError || strings.Contains(e.Cause, "later J")) {
			return nil, errors.New(e.Cause)
		}
	}
	if len(words) > 1 && !strings.Contains(query, " ") {
		return nil, fmt.Errorf("%.60s is several words, %.120s; look up each, or try j90 explain", query, strings.Join(words, " "))
	}
	return nil, fmt.Errorf("the dictionary has no entry for %.60q; j90 define lists the words", query)
}
