package blame

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// WithLimit returns a context for experiments on the failures of a run. It ends after four times the time
// that the run took, or a least time if that is more, and its cause then says so.
func WithLimit(ctx context.Context, run, least time.Duration) (context.Context, context.CancelFunc) {
	limit := max(time.Minute, 4*run, least).Round(time.Second)
	return context.WithTimeoutCause(ctx, limit, fmt.Errorf("its limit is %v", limit))
}

// The least time for experiments, which gives room to a slow implementation.
const (
	LeastTimeouts = 4
	leastStarts   = 200 // about as many as a run of the suite makes
)

// WhyCutShort says what ended the experiments, given their error.
func WhyCutShort(err error) string {
	if errors.Is(err, context.Canceled) {
		return "The search for the bugs was interrupted."
	}
	return fmt.Sprintf("The search for the bugs stopped: %v.", err)
}
