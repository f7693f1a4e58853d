package definition_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

func ExampleRead() {
	dictionary, err := definition.Read()
	if err != nil {
		log.Fatal(err)
	}
	for _, entry := range dictionary.Entries {
		for _, m := range entry.Meanings {
			if m.Name == "IndexOf" {
				fmt.Println(m.Form, "is", m.Definitions[0].Lines[0], "at ranks", m.Definitions[0].Ranks)
				fmt.Printf("It uses %q\n", m.Uses)
			}
		}
	}
	// Output:
	// x i. y is +/*.\x.~:y. at ranks 1 0
	// It uses ["u/ y" "u\\ y" "x *. y" "x + y" "x ~: y"]
}

func ExampleScript() {
	const sentences = `
'banana' IndexOf 'nab'
u=.+
Scan 1 2 3`
	in := interp.New(interp.Options{})
	if _, err := in.Run(context.Background(), os.Stdout, definition.Script()+sentences); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 2 1 0
	// 1 3 6
}
