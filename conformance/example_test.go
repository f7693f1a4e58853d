package conformance_test

import (
	"context"
	"fmt"
	"strings"

	"example.org/j90/conformance"
)

func ExampleTarget_Run() {
	script, _ := conformance.Read("mine", "mine.txtar", strings.NewReader(`transcript cases
-- cases --
@case sum
   +/1 2 3
6
@case scan
   +\1 2 3
6 5 3
`))
	conformance.Target{}.Run(context.Background(), script.Cases, func(r conformance.Result) {
		fmt.Println(r.Case.Name, r.Status, r.Got)
	})
	// Output:
	// mine/sum passed []
	// mine/scan failed [1 3 6]
}
